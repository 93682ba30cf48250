import { error, Impossible, type Fix } from '../../findings';
import { rounded } from '../../numerics/rounding';
import type { RollOperation } from '../../project/schema/roll';
import { PHASE_COUNT } from '../../simulation/turned/ground';
import { swingOf } from '../turned';
import { bandOf, isNominal } from './check';
import type { Cycle } from './march/cycle';
import { hasOwnDepths } from './march/depths';
import { KEPT_HEAT_SHARE, wheelLossRatio, type Caution, type Roll } from './march/job';
import { proofOf, type Proof } from './report/proof';
import { refuseLimit, refuseShape } from './report/review';

/** What a first try leaves for the phases of the revolution that the march does not follow. */
export const USUAL_CAUTION: Caution = {
  depthShare: 0.82,
  powerShare: 0.93,
  finishShare: 1,
  mayDress: true,
};
/** A proof must leave this much of each limit for the phases that it did not try, and for rounding. */
const KEPT = { form: 0.8, size: 0.8, heat: KEPT_HEAT_SHARE, power: 0.985 };
/** With less to spare than this, the check's other phases would decide by chance. */
const LEAST_KEPT = { form: 1, size: 1, heat: 0.99, power: 0.99 };
const MOST_ROUNDS = 5;
/** The temperature goes with the root of the depth, but the hottest cut is partly chance. */
const HEAT_EXPONENT = 1.4;
/** The power grows more slowly than the depth, and the first passes are seldom as deep as they may be. */
const POWER_EXPONENT = 3;
/** Each round backs off at least this far. */
const LEAST_BACK_OFF = 0.95;
/** Where form or size is at fault, the last passes keep this share of their marks and depths. */
const FINISH_BACK_OFF = 0.6;
/** A roll this far from its tolerance is not brought in by lighter last passes. */
const HOPELESS_FORM_SHARE = 6;
/** No round backs off further than this. */
const MOST_BACK_OFF = 0.5;
/** A round aims a little inside the limit, so that one is usually enough. */
const AIM_SHARE = 0.98;

/** A way's cycle; or its refusal; or nothing, if it has lost on time. */
export type MarchOutcome = Cycle | Impossible | undefined;

/** How much of each limit a proof uses: over 1 where it breaks it. */
interface Shares {
  form: number;
  size: number;
  heat: number;
  power: number;
  isBurnt: boolean;
}

function sharesOf({ cycle, assumed, blendUm, pathErrors }: Proof): Shares {
  const { roll, setup } = cycle.job;
  const { machine, material } = setup;
  const { peaks, damage } = assumed;
  const { formErrorUm, sizeErrorUm } = bandOf(assumed, blendUm);
  const riseK = (temperatureC: number): number => temperatureC - machine.coolantTemperatureC;
  const pathShare = Math.max(0, ...pathErrors.map(({ values }) => +values.um / +values.allowedUm));
  // A rough stage leaves its form, its size and its damage to the stages after it.
  const isRough = cycle.job.caution.leaveMm !== undefined;
  // A few phases meet only a few places in the swing of the work's speed.
  const swing = 1 + swingOf(machine) / 2;
  return {
    form: isRough ? 0 : isNominal(roll) ? pathShare : formErrorUm / roll.formToleranceUm,
    size: isRough || isNominal(roll) ? 0 : Math.abs(sizeErrorUm) / roll.sizeToleranceUm,
    // A caller that eases single passes mends the heat itself, at less cost in time.
    heat: cycle.job.caution.easingAt
      ? 0
      : riseK(peaks.temperatureC.temperatureC) / riseK(material.maxSurfaceTemperatureC),
    power:
      swing *
      Math.max(
        peaks.powerW.powerW / 1000 / machine.spindlePowerKw,
        peaks.normalForceN.normalForceN / machine.maxNormalForceN,
      ),
    isBurnt: !isRough && damage.um > 0,
  };
}

function isWithin(shares: Shares, kept = LEAST_KEPT): boolean {
  const names = ['form', 'size', 'heat', 'power'] as const;
  return !shares.isBurnt && names.every((name) => shares[name] <= kept[name]);
}

/** A nominal path has no other phases, and a proof at many leaves little of the heat to chance. */
function keptBy({ cycle, assumed }: Proof): typeof KEPT {
  return {
    ...KEPT,
    form: isNominal(cycle.job.roll) ? 1 : KEPT.form,
    heat: assumed.hottestC.length > PHASE_COUNT ? LEAST_KEPT.heat : KEPT.heat,
  };
}

function tightened(caution: Caution, { form, size, heat, power, isBurnt }: Shares): Caution {
  const backOff = (share: number, exponent: number): number =>
    share > 1
      ? Math.max(MOST_BACK_OFF, Math.min(LEAST_BACK_OFF, AIM_SHARE / share ** exponent))
      : 1;
  // If a slower feed has not mended the power, the wheel is sinking in with its whole width.
  const needsLessDepth = caution.powerShare < USUAL_CAUTION.powerShare;
  return {
    ...caution,
    depthShare:
      caution.depthShare *
      (needsLessDepth ? backOff(power / KEPT.power, POWER_EXPONENT) : 1) *
      Math.min(backOff(heat / KEPT.heat, HEAT_EXPONENT), isBurnt ? LEAST_BACK_OFF ** 3 : 1),
    powerShare: caution.powerShare * backOff(power / KEPT.power, 1),
    finishShare: caution.finishShare * (form > KEPT.form || size > KEPT.size ? FINISH_BACK_OFF : 1),
  };
}

/** Says which limit the best try breaks, and what would help. */
function refuseProof(proof: Proof, shares: Shares): never {
  const { job, passes, state } = proof.cycle;
  const { setup, roll, tooling, budget } = job;
  const broken = passes.find((pass) => pass.broken)?.broken;
  if (broken && !job.grinder.wears) refuseLimit(job, broken.limit, broken.zMm);
  // Stock that the march itself could not reach is no fault of wear or of phase.
  const unreachedMm = job.grinder.wears ? budget.toleranceMm : budget.cuspMm;
  if (
    shares.form > 1 &&
    state.deepestStockMm() > unreachedMm &&
    !(job.grinder.wears && wheelLossRatio(job) > 1)
  ) {
    refuseShape(job, Math.round(state.deepestZMm()));
  }
  const limit =
    (['form', 'size', 'power'] as const).find((name) => shares[name] > LEAST_KEPT[name]) ?? 'heat';
  const { formErrorUm, sizeErrorUm } = bandOf(proof.assumed, proof.blendUm);
  const { highest, peaks } = proof.assumed;
  const values = {
    method: `t:field.roll.method.option.${tooling.method}`,
    formUm: rounded(formErrorUm, 1),
    sizeUm: rounded(sizeErrorUm, 1),
    toleranceUm: limit === 'size' ? roll.sizeToleranceUm : roll.formToleranceUm,
    zMm: rounded(limit === 'heat' ? peaks.temperatureC.zMm : highest.zMm, 1),
  };
  const field = (input: string): string => `${setup.field}.${input}`;
  const fixes: Fix[] = [
    ...(roll.method === 'auto' ? [] : [{ field: field('method'), value: 'auto' }]),
    ...(limit === 'form'
      ? [{ field: field('formToleranceUm'), value: Math.ceil(formErrorUm / KEPT.form) }]
      : []),
  ];
  throw new Impossible({
    ...error(`roll.notHeld.${limit}`, values, field('wheel.grindingRatio')),
    fixes,
  });
}

export function hasOwnFeeds(roll: RollOperation): boolean {
  return [roll, ...(roll.passes ?? [])].some(({ feedMmPerRev }) => feedMmPerRev !== undefined);
}

/**
 * A cycle that breaks a limit is still a plan where the check is the one to speak: of what the user's
 * own feeds leave, and of a nominal path's heat, which is a warning.
 */
function isLeftToCheck({ roll }: Roll, { form }: Shares): boolean {
  const isOwn = hasOwnFeeds(roll) || (roll.sparkOutCount !== undefined && hasOwnDepths(roll));
  return isOwn || (isNominal(roll) && form <= 1);
}

/**
 * Proves a marched cycle, and marches it again with more caution until it keeps every limit with
 * something to spare. Throws `Impossible` where none does.
 */
export function proved(first: Cycle, march: (caution: Caution) => MarchOutcome): Proof {
  let cycle: MarchOutcome = first;
  let best: { proof: Proof; shares: Shares; worst: number } | undefined;
  for (let round = 1; cycle && !(cycle instanceof Impossible); round++) {
    const proof = proofOf(cycle);
    const shares = sharesOf(proof);
    if (isWithin(shares, keptBy(proof))) return proof;
    const { form, size, heat, power, isBurnt } = shares;
    const worst = Math.max(form, size, heat, power, isBurnt ? 1 + Number.EPSILON : 0);
    // Caution does nothing for a pass that runs at the user's own feed.
    const isStuck =
      best && worst >= best.worst && cycle.passes.some(({ order }) => order.feedMmPerRev);
    if (!best || worst < best.worst) best = { proof, shares, worst };
    if (isStuck || round === MOST_ROUNDS || (round > 1 && form > HOPELESS_FORM_SHARE)) break;
    cycle = march(tightened(cycle.job.caution, shares));
  }
  const { proof, shares } = best!;
  if (isWithin(shares) || isLeftToCheck(first.job, shares)) return proof;
  // Lighter cuts would mend the heat, and what rules them out is their time.
  const isOnlyHot = isWithin({ ...shares, heat: 0, isBurnt: false });
  if (isOnlyHot && cycle instanceof Impossible && cycle.findings[0].code === 'roll.tooSlow')
    throw cycle;
  return refuseProof(proof, shares);
}
