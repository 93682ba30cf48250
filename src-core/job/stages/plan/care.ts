import { hasError } from '../../../findings';
import { clamp, intervalOf, minOf, UM_PER_MM } from '../../../numerics/scalars';
import type { Setup } from '../../../operations/plan';
import { KEPT_HEAT_SHARE, type Caution } from '../../../operations/roll/march/job';
import { USUAL_CAUTION } from '../../../operations/roll/proving';
import type { RollPlan } from '../../../operations/roll/types';
import type { TracedMove } from '../../../simulation/moves';
import type { Strain } from './proof';

/** A proof must leave this much of each limit for the phases and the constants that it did not try. */
const KEPT = { heat: KEPT_HEAT_SHARE, power: 0.975 };
/** Each round backs off by a factor between these. The temperature goes with about the root of the depth. */
const BACK_OFF = [0.6, 0.92];
const HEAT_EXPONENT = 2;
/** A traverse's hot cut is partly chance, and the next round finds another. What it backs off for heat adds up, so each time is slight. */
const TRAVERSE_BACK_OFF = 0.97;
/** From this round on, every pass backs off as well. */
const FIRST_WHOLE_ROUND = 8;
/** From this one on, few rounds are left, so a traverse backs off as far as any other. */
const FIRST_HARSH_ROUND = 11;
/** A stop for dressing is given up if a pass after it takes this share of a limit. */
const DRESSING_OVERLOAD = 1.15;
/** A rough stage is planned to keep its damage this much higher than it must, on the diameter, at first and at most. */
const [DAMAGE_SPARE_UM, MOST_DAMAGE_SPARE_UM] = [6, 40];

/** What a stage is to do. Heights are on the diameter. */
export interface Aim {
  /** The part that is planned for lies this far above the target. */
  raisedUm: number;
  /** A rough stage stops this far above that part, and no damage may come nearer to it than `soundUm`. */
  rough?: { leaveUm: number; soundUm: number };
  finishShare: number;
  mayDress: boolean;
}

/** The passes that leave an allowance between two, and the share of their depth that they keep. */
interface Easing {
  fromMm: number;
  toMm: number;
  share: number;
}

function backOff(share: number, slightest = BACK_OFF[1]): number {
  return share > 1 ? clamp(slightest / share, BACK_OFF[0], 1) : 1;
}

/** Gives the index of the pass in which a line of the program cuts, by the time that has passed. */
function passFinder({ passes }: RollPlan, trace: readonly TracedMove[]): (line: number) => number {
  const cuts = trace.filter(({ kind, from, to }) => kind === 'feed' && from.zMm !== to.zMm);
  const sharesOf = (timesS: number[]): number[] => {
    let totalS = 0;
    return [0, ...timesS.map((timeS) => (totalS += timeS))].map((timeS) => timeS / totalS);
  };
  const [cutShares, passShares] = [cuts, passes].map((all) =>
    sharesOf(all.map(({ timeS }) => timeS)),
  );
  const byLine = new Map(cuts.map(({ line }, i) => [line, (cutShares[i] + cutShares[i + 1]) / 2]));
  return (line) => intervalOf(passShares, byLine.get(line) ?? 0);
}

/**
 * How gently a stage is marched. It grows only where a proof finds a fault, as lighter passes
 * throughout cost time.
 */
export class Care {
  caution: Caution;
  /** How far above its floor the planner is to keep a rough stage's damage. */
  spareUm = DAMAGE_SPARE_UM;
  private easings: Easing[] = [];
  private round = 0;
  /** The care as it stood before the first plan that stopped for dressing. */
  private undressed?: { depthShare: number; easingCount: number };

  constructor(
    private readonly setup: Setup,
    private readonly aim: Aim,
  ) {
    const { finishShare, mayDress, rough } = aim;
    const leaveMm = rough && rough.leaveUm / 2 / UM_PER_MM;
    const easingAt = (allowanceMm: number): number =>
      this.easings
        .filter(({ fromMm, toMm }) => allowanceMm >= fromMm && allowanceMm <= toMm)
        .reduce((all, { share }) => all * share, 1);
    this.caution = { ...USUAL_CAUTION, finishShare, mayDress, leaveMm, easingAt };
  }

  /** Each share is over 1 where too little of the limit is kept. */
  private heatShare(temperatureC: number): number {
    const { machine, material } = this.setup;
    const mostK = material.maxSurfaceTemperatureC - machine.coolantTemperatureC;
    return (temperatureC - machine.coolantTemperatureC) / mostK / KEPT.heat;
  }

  private powerShare({ powerKw, normalForceN }: Strain): number {
    const { spindlePowerKw, maxNormalForceN } = this.setup.machine;
    return Math.max(powerKw / spindlePowerKw, normalForceN / maxNormalForceN) / KEPT.power;
  }

  private isBurnt(strain: Strain): boolean {
    const { rough } = this.aim;
    return rough ? 2 * strain.damagedUm < rough.soundUm : strain.isBurnt;
  }

  bears(strain: Strain): boolean {
    const share = Math.max(this.heatShare(strain.temperatureC), this.powerShare(strain));
    return share <= 1 && !this.isBurnt(strain) && !hasError(strain.findings);
  }

  private slightestForHeat({ method }: RollPlan): number {
    return method === 'traverse' && this.round < FIRST_HARSH_ROUND
      ? TRAVERSE_BACK_OFF
      : BACK_OFF[1];
  }

  private easeHotPasses({ hotCuts }: Strain, plan: RollPlan, trace: readonly TracedMove[]): void {
    const { passes } = plan;
    const passAt = passFinder(plan, trace);
    const shares = passes.map(() => 1);
    for (const [line, temperatureC] of hotCuts) {
      const share = backOff(
        this.heatShare(temperatureC) ** HEAT_EXPONENT,
        this.slightestForHeat(plan),
      );
      shares[passAt(line)] = Math.min(shares[passAt(line)], share);
    }
    const added = passes.flatMap(({ allowanceMm, depthMm }, i): Easing | [] => {
      // A traverse meets the marks of the pass before, so its neighbours are eased too.
      const reachMm = (plan.method === 'traverse' ? depthMm : 0) + 1 / UM_PER_MM;
      return shares[i] < 1
        ? { fromMm: allowanceMm - reachMm, toMm: allowanceMm + depthMm + reachMm, share: shares[i] }
        : [];
    });
    // Where this round's easings overlap, the strongest holds; those of earlier rounds add to it.
    const edges = added.flatMap(({ fromMm, toMm }) => [fromMm, toMm]).sort((a, b) => a - b);
    for (let i = 1; i < edges.length; i++) {
      const [fromMm, toMm] = [edges[i - 1], edges[i]];
      const over = added.filter((one) => one.fromMm <= fromMm && one.toMm >= toMm);
      if (over.length > 0)
        this.easings.push({ fromMm, toMm, share: minOf(over.map(({ share }) => share)) });
    }
  }

  /** After a stop for dressing, the wheel meets all the stock that its wear has left behind. */
  private givesUpDressing(strain: Strain, share: number): boolean {
    const { caution, easings } = this;
    const isStillBurnt = this.undressed !== undefined && this.isBurnt(strain);
    this.undressed ??= { depthShare: caution.depthShare, easingCount: easings.length };
    const isOverloaded = hasError(strain.findings) || share > DRESSING_OVERLOAD;
    if (!isOverloaded && !isStillBurnt) return false;
    // Lighter passes do not mend that, so those that were tried for it are taken back.
    Object.assign(caution, { mayDress: false, depthShare: this.undressed.depthShare });
    easings.length = this.undressed.easingCount;
    return true;
  }

  tighten(strain: Strain, plan: RollPlan, trace: readonly TracedMove[]): void {
    const { caution, aim } = this;
    const [heat, power] = [this.heatShare(strain.temperatureC), this.powerShare(strain)];
    const isLate = ++this.round >= FIRST_WHOLE_ROUND;
    if (plan.dressingCount > 0 && this.givesUpDressing(strain, Math.max(heat, power))) return;
    caution.powerShare *= backOff(power);
    this.easeHotPasses(strain, plan, trace);
    if (isLate && heat > 1) caution.depthShare *= this.slightestForHeat(plan);
    if (!this.isBurnt(strain)) return;
    const shortUm = aim.rough ? aim.rough.soundUm - 2 * strain.damagedUm : Infinity;
    const spareUm = this.spareUm + DAMAGE_SPARE_UM + shortUm;
    if (spareUm <= MOST_DAMAGE_SPARE_UM) this.spareUm = spareUm;
    else if (heat <= 1) caution.depthShare *= BACK_OFF[1];
  }
}
