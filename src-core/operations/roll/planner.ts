import { attempt } from '../../attempts';
import { error, Impossible } from '../../findings';
import { METHODS, type Method, type RollOperation } from '../../project/schema/roll';
import { allowsLightPasses, coneChoice, crossedChoice, deepCycle, lightCycle } from '../crossed';
import type { Setup } from '../plan';
import { traverseCycle } from '../traverse';
import { barrelOf } from './barrel';
import { isNominal } from './check';
import { checkInputs } from './feasibility';
import type { Cycle } from './march/cycle';
import { hasOwnDepths } from './march/depths';
import { rollOf, wheelLossRatio, type Caution, type Roll } from './march/job';
import { TooSlow } from './march/pass';
import { proved, USUAL_CAUTION, type MarchOutcome } from './proving';
import { assemblePlan } from './report/assemble';
import type { Proof } from './report/proof';
import { LEAST_LOAD_SHARE } from './report/review';
import { sweepsNeeded } from './roughness';
import type { RollPlan, MethodOutcome } from './types';

/** A crossed wheel's widest feed as a share of its width: so that most of it cuts, and where that is not asked. */
const LOADED_FEED_SHARE = 1 / 8;
const NARROW_FEED_SHARE = 1 / 20;
const WIDE_FEED_SHARE = 1 / 4;
/** The further caution for a wheel that loses more radius than the roll. */
const SOFT_DEPTH_SHARE = 0.75;
const SOFT_FINISH_SHARE = 0.7;
/** A plan that loads less of the wheel than this is not tried again to load most of it. */
const HOPELESS_LOAD_SHARE = 0.6;

/** One way to grind the roll. It gives up once it has taken longer than the deadline. */
interface Way {
  method: Method;
  /** Tried only where the ways before it are refused. */
  isLastResort?: boolean;
  march(caution: Caution, deadlineS: number): Cycle;
}

function crossedWay(common: Roll, feedShare: number): Way {
  return {
    method: 'crossed',
    march: (caution, deadlineS) => deepCycle(crossedChoice(common, caution, feedShare), deadlineS),
  };
}

function waysOf(common: Roll, method: Method): Way[] {
  if (method === 'traverse') {
    return [{ method, march: (caution, deadlineS) => traverseCycle(common, caution, deadlineS) }];
  }
  if (method === 'cone') {
    return [
      { method, march: (caution, deadlineS) => deepCycle(coneChoice(common, caution), deadlineS) },
    ];
  }
  const deep = crossedWay(common, isNominal(common.roll) ? LOADED_FEED_SHARE : WIDE_FEED_SHARE);
  const light: Way = {
    method,
    isLastResort: true,
    march: (caution, deadlineS) => lightCycle(common, caution, deadlineS),
  };
  return allowsLightPasses(common) && common.roll.method === 'crossed' ? [deep, light] : [deep];
}

/**
 * A wheel that loses more radius than the roll reshapes itself many times within a deep pass. The
 * heat then depends on wear steps as fine as the simulation's own, so it is given more room.
 */
function cautionFor(common: Roll, way: Way, caution: Caution): Caution {
  if (way.method === 'traverse' || way.isLastResort || wheelLossRatio(common) <= 1) return caution;
  const { depthShare, finishShare } = caution;
  return {
    ...caution,
    depthShare: SOFT_DEPTH_SHARE * depthShare,
    finishShare: SOFT_FINISH_SHARE * finishShare,
  };
}

function marched(common: Roll, way: Way, caution: Caution, deadlineS: number): MarchOutcome {
  try {
    return attempt(() => way.march(caution, deadlineS));
  } catch (failure) {
    if (!(failure instanceof TooSlow)) throw failure;
    if (deadlineS < Infinity) return undefined;
    const values = {
      limit: `t:limit.${failure.limit === 'air' ? 'feed' : failure.limit}`,
      zMm: Math.round(failure.zMm),
    };
    return new Impossible(error('roll.tooSlow', values, `${common.setup.field}.blank`));
  }
}

/** The cycle leaves the roll rougher than was asked, where more sweeps of this wheel would not. */
function missesRa({ cycle }: Proof): boolean {
  const { roll, speed } = cycle.job;
  return cycle.raUm > roll.raUm && sweepsNeeded(cycle.job, speed.rpm) > 0;
}

/** The quickest of the ways that can be proved, with how each method fared. */
function quickest(
  common: Roll,
  ways: Way[],
  caution: Caution,
): { proof: Proof; choice: MethodOutcome[] } {
  let best: Proof | undefined;
  const refusals: Impossible[] = [];
  const choice = ways.flatMap((way): MethodOutcome | [] => {
    if (way.isLastResort && best) return [];
    const deadlineS = best && !missesRa(best) ? best.cycle.timeS : Infinity;
    const again = (more: Caution): MarchOutcome => marched(common, way, more, deadlineS);
    const first = marched(common, way, cautionFor(common, way, caution), deadlineS);
    const proof =
      first instanceof Impossible || !first ? first : attempt(() => proved(first, again));
    if (!proof) return { method: way.method, reason: 'roll.rivalSlower' };
    if (proof instanceof Impossible) {
      refusals.push(proof);
      return { method: way.method, reason: rivalReason(proof) };
    }
    if (best && missesRa(proof) && !missesRa(best))
      return { method: way.method, reason: 'roll.rivalRough' };
    const isSmoother = best && missesRa(best) && !missesRa(proof);
    if (!best || isSmoother || proof.cycle.timeS < best.cycle.timeS) best = proof;
    return { method: way.method, timeS: proof.cycle.timeS };
  });
  if (!best) throw refusals[0];
  return { proof: best, choice };
}

export function rivalReason({ findings: [{ code }] }: Impossible): string {
  if (code === 'roll.noTilt') return 'roll.rivalNoTilt';
  if (code.startsWith('roll.notHeld')) return 'roll.rivalWear';
  return code === 'roll.limit' || code === 'roll.tooSlow' ? 'roll.rivalLimit' : 'roll.rivalShape';
}

/**
 * A nominal crossed path should load most of the wheel. A narrower feed idles less of it behind the
 * forming point, and deeper passes reach further under a plain wheel on a convex roll.
 */
function loaded(common: Roll, quick: Proof, caution: Caution): Proof {
  const loadOf = ({ assumed }: Proof): number => assumed.replays[0].loadShare;
  const { roll } = common;
  const { tooling } = quick.cycle.job;
  const isWanted = isNominal(roll) && tooling.method === 'crossed' && tooling.mostTiltDeg > 0;
  if (!isWanted || loadOf(quick) >= LEAST_LOAD_SHARE || loadOf(quick) < HOPELESS_LOAD_SHARE)
    return quick;

  const count = quick.paths.filter(({ kind }) => kind !== 'spark-out').length;
  const fewer = { ...common, roll: { ...roll, stockPassCount: Math.ceil(count / 2) } };
  const ways = [crossedWay(common, NARROW_FEED_SHARE)];
  if (!hasOwnDepths(roll) && count > 1) {
    ways.push(crossedWay(fewer, LOADED_FEED_SHARE), crossedWay(fewer, NARROW_FEED_SHARE));
  }
  for (const way of ways) {
    const tried = attempt(() => quickest(common, [way], caution).proof);
    if (tried instanceof Impossible || loadOf(tried) < LEAST_LOAD_SHARE) continue;
    const { job, passes } = tried.cycle;
    if (passes.every(({ order }) => order.depthMm <= job.deepestSpreadMm!)) return tried;
  }
  return quick;
}

/** The methods that the machine can run. A choice of tilt by the user asks for crossed axes. */
function methodsFor({ setup, roll }: Roll): Method[] {
  if (roll.method !== 'auto') return [roll.method];
  if (setup.machine.maxTiltDeg === 0) return ['traverse', 'cone'];
  if (roll.fixedTiltDeg) return ['crossed'];
  return ['traverse', ...METHODS.filter((method) => method !== 'traverse')];
}

/** Marches each method, proves it, and takes the quickest. Throws `Impossible` where none holds the roll. */
export function planRoll(
  setup: Setup,
  roll: RollOperation,
  wanted: Partial<Caution> = {},
): RollPlan {
  const doubts = checkInputs(setup, roll);
  const common = rollOf(setup, roll, barrelOf(setup, roll));
  const caution = { ...USUAL_CAUTION, ...wanted };
  const ways = methodsFor(common).flatMap((method) => waysOf(common, method));
  const { proof, choice } = quickest(common, ways, caution);
  const plan = assemblePlan(loaded(common, proof, caution));
  return {
    ...plan,
    ...(roll.method === 'auto' ? { choice } : {}),
    findings: [...doubts, ...plan.findings],
  };
}
