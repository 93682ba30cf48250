import { reviewPlan } from '../analysis/review';
import { attempt, refusalsOf } from '../attempts';
import { hasError, Impossible } from '../findings';
import { kindOf, setupOf, type Plan } from '../operations/kinds';
import type { DressedWheel, Setup } from '../operations/plan';
import type { MountedWheel } from '../program/machine-limits';
import { postAndReadBack } from '../program/read-back';
import type { Project } from '../project/schema/project';
import { cuttingTimeS, type TracedMove } from '../simulation/moves';
import { programLabel } from './names';
import type { OperationResult, ProvedResult } from './result';
import { doubtOf } from './stages/plan/doubt';

export function mountedWheel(project: Project, index: number, plan: DressedWheel): MountedWheel {
  const { wheel } = project.operations[index];
  return { wheel, profile: plan.wheelProfile, field: `operations.${index}.wheel` };
}

/** Fills in the result stage by stage, so that a refusal leaves what came before it. Gives the moves as read back. */
function runStages(
  project: Project,
  index: number,
  setup: Setup,
  plan: Plan,
  result: OperationResult,
): TracedMove[] {
  const operation = project.operations[index];
  const kind = kindOf(operation);
  result.plan = plan;
  result.findings = [...plan.findings, ...reviewPlan(setup, operation, plan)];

  const label = programLabel(project, index);
  const wheel = mountedWheel(project, index, plan);
  const { programs, trace, findings } = postAndReadBack(plan.toolpath, setup.machine, label, wheel);
  result.programs = programs;
  result.cuttingTimeS = cuttingTimeS(trace);
  result.findings.push(...findings);

  result.check = kind.grind(setup, operation, plan, trace);
  result.findings.push(...result.check.findings);
  // Every view and file then gives the figure of the program's own text.
  const { formErrorUm = plan.formErrorUm } = result.check;
  result.plan = {
    ...(kind.withCheck?.(result.plan, result.check, setup, operation) ?? result.plan),
    formErrorUm,
  };
  return trace;
}

/**
 * Only a plan that the check has passed may leave, so one that it fails is offered back to the planner.
 * Gives the moves of the one that passed.
 */
function runPlans(
  project: Project,
  index: number,
  setup: Setup,
  result: OperationResult,
): TracedMove[] | undefined {
  const operation = project.operations[index];
  const kind = kindOf(operation);
  let plan: Plan | Impossible | undefined = kind.plan(setup, operation);
  for (let failed = 1; plan && !(plan instanceof Impossible); failed++) {
    const trace = runStages(project, index, setup, plan, result);
    const faults = result.findings.filter(({ severity }) => severity === 'error');
    if (faults.length === 0) return trace;
    plan = attempt(() => kind.planGentler?.(setup, operation, failed, faults));
  }
  return undefined;
}

/** The plan that `runOperation` would end with, whose wheel may differ from its first. Throws `Impossible` if there is none. */
export function settledPlan(project: Project, index: number): Plan {
  const operation = project.operations[index];
  const [kind, setup] = [kindOf(operation), setupOf(project, index)];
  if (!kind.planGentler) return kind.plan(setup, operation);
  const result = emptyResult(operation.id);
  const outcome = attempt(() => runPlans(project, index, setup, result));
  if (!result.plan) throw outcome;
  return result.plan;
}

function emptyResult(id: string): OperationResult {
  return { id, findings: [], programs: [], computeMs: 0 };
}

/** Plans an operation, writes its program, reads the text back and grinds the blank with it. */
export function runOperation(
  project: Project,
  operationIndex: number,
  onProgress?: Setup['onProgress'],
): OperationResult {
  const startMs = performance.now();
  const operation = project.operations[operationIndex];
  const result = emptyResult(operation.id);
  const refusals = refusalsOf(() => {
    const setup = { ...setupOf(project, operationIndex), onProgress };
    const trace = runPlans(project, operationIndex, setup, result);
    // A nominal path's verdict comes from the wearing machine too, so it rests on the same constants.
    if (trace && operation.kind === 'roll') {
      result.doubt = doubtOf({ setup, roll: operation, wheel: result.plan!, trace });
    }
  });
  result.findings.push(...refusals);
  return { ...result, computeMs: performance.now() - startMs };
}

export function isProved(result: OperationResult): result is ProvedResult {
  return result.check !== undefined && !hasError(result.findings);
}
