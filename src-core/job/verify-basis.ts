import { refusalsOf } from '../attempts';
import { checkDressing } from '../operations/dressing/check';
import { dressingMachine } from '../operations/dressing/formed-roll/drive';
import { planDressing } from '../operations/dressing/plan';
import { withStatedPlace } from '../operations/dressing/site';
import type { DressingCheck } from '../operations/dressing/types';
import { kindOf, setupOf, type Plan } from '../operations/kinds';
import type { DressedWheel } from '../operations/plan';
import { cuttingTimeS, type Toolpath, type TracedMove } from '../simulation/moves';
import type { Removal } from '../simulation/removal';
import type { Operation, Project } from '../project/schema/project';
import { fittedProfile, notedHandSet, type ListedProgram } from './dressed-wheel';
import { settledPlan } from './run-operation';

/** What a program is for. */
export interface Purpose {
  operationIndex: number;
  isDressing: boolean;
}

/** What is known of a program's wheel. With neither, the operation is planned again to find it. */
export interface WheelOptions {
  /** The dressed wheel, as the user gives it. */
  wheel?: DressedWheel;
  /** What the `plan.json` beside the program says of it. */
  listed?: ListedProgram;
}

/** A dressing program's check has no removal rate and no section. */
export type ProgramCheck = DressingCheck & Partial<Removal>;

type Given = Pick<Basis, 'wheel' | 'wheelSource'>;

/** What a program is checked against, and where its wheel came from. */
export interface Basis {
  /** Present where the operation had to be planned again. */
  plan?: Plan;
  wheelSource: 'file' | 'plan.json' | 'replanned';
  wheel: DressedWheel;
  toolpath: Toolpath;
  /** In place of the project's, where the program has codes of its own. */
  machine?: Project['machine'];
  plannedS?: number;
  check(trace: TracedMove[]): ProgramCheck;
}

/** A plan's wheel counts only for the operation that lists it, and only if it is still that wheel. */
function givenWheel(operation: Operation, { wheel, listed }: WheelOptions): Given | undefined {
  const fitted = (given: DressedWheel): DressedWheel => ({
    ...given,
    wheelProfile: fittedProfile(given.wheelProfile, operation.wheel),
  });
  if (wheel) return { wheel: fitted({ handSet: listed?.handSet, ...wheel }), wheelSource: 'file' };
  if (listed?.operationId !== operation.id) return undefined;
  if (refusalsOf(() => fitted(listed)).length > 0) return undefined;
  return { wheel: fitted(listed), wheelSource: 'plan.json' };
}

export function basisOf(
  project: Project,
  purpose: Purpose,
  options: WheelOptions,
  text: string,
): Basis {
  const operation = project.operations[purpose.operationIndex];
  const kind = kindOf(operation);
  const setup = setupOf(project, purpose.operationIndex);
  const given = givenWheel(operation, options);
  const isByHand = operation.kind === 'roll' && project.machine.tiltDrive === 'hand';
  const handSet = given?.wheel.handSet ?? (isByHand ? notedHandSet(text) : undefined);
  if (given) given.wheel.handSet = handSet;
  const { fromWheel } = kind;
  const setting = given && !purpose.isDressing && fromWheel?.setting(setup, operation, given.wheel);
  if (setting && fromWheel) {
    const check = (trace: TracedMove[]): Removal =>
      fromWheel.grind(setup, operation, given.wheel, trace);
    return { ...given, toolpath: setting, plannedS: options.listed?.cuttingTimeS, check };
  }

  // The plan gives the wheel's profile. Its own moves take no part in the check.
  const own = given ? kind.plan(setup, operation) : settledPlan(project, purpose.operationIndex);
  const plan = {
    ...own,
    wheelProfile: given?.wheel.wheelProfile ?? own.wheelProfile,
    toolpath: { ...own.toolpath, handSet: handSet ?? own.toolpath.handSet },
  };
  const dressing = purpose.isDressing
    ? planDressing(setup, withStatedPlace(operation, text), plan)
    : undefined;
  const { toolpath } = dressing ?? plan;
  return {
    plan,
    wheel: plan,
    wheelSource: given?.wheelSource ?? 'replanned',
    toolpath,
    machine: dressing && dressingMachine(project.machine, dressing),
    plannedS: cuttingTimeS(toolpath.moves),
    check: (trace) =>
      dressing ? checkDressing(dressing, trace) : kind.grind(setup, operation, plan, trace),
  };
}
