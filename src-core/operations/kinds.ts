import { resolveMaterial } from '../process/materials';
import type { Operation, Project } from '../project/schema/project';
import { blendMmOf } from '../simulation/blend';
import { blade } from './blade';
import { withCorrection } from './inspection/corrected';
import type { OperationKind, Setup } from './plan';
import { plunge } from './plunge';
import { roll } from './roll';

const KINDS = { roll, plunge, blade: withCorrection(blade) };

export type Plan = ReturnType<(typeof KINDS)[Operation['kind']]['plan']>;

/** Every plan's toolpath blends within its share of the tolerance, unless its planner chose. */
export function kindOf(operation: Operation): OperationKind<Operation, Plan> {
  const kind: OperationKind<Operation, Plan> = KINDS[operation.kind];
  return {
    ...kind,
    plan(setup, inputs) {
      const plan = kind.plan(setup, inputs);
      plan.toolpath.blendMm ??= blendMmOf(setup.machine, inputs);
      return plan;
    },
    planGentler:
      kind.planGentler &&
      ((setup, inputs, ...failures) => {
        const plan = kind.planGentler!(setup, inputs, ...failures);
        if (plan) plan.toolpath.blendMm ??= blendMmOf(setup.machine, inputs);
        return plan;
      }),
  };
}

export function setupOf(project: Project, operationIndex: number): Setup {
  const material = resolveMaterial(project.material);
  const creepFeedHeatShare = material.creepFeedHeatShare ?? project.creepFeedHeatShare;
  return {
    machine: project.machine,
    material: { ...material, creepFeedHeatShare },
    field: `operations.${operationIndex}`,
  };
}
