import { allPossible, ifPossible } from '../../attempts';
import { FLOAT_SLACK } from '../../numerics/rounding';
import { leastBy, linspace } from '../../numerics/scalars';
import type { RollOperation } from '../../project/schema/roll';
import { isNominal } from '../roll/check';
import type { Cycle } from '../roll/march/cycle';
import { hasOwnDepths } from '../roll/march/depths';
import type { Caution, Roll } from '../roll/march/job';
import { refuseLimit } from '../roll/report/review';
import { crossedJob, type CrossedJob } from './job';
import { deepPasses, lightPasses } from './passes';
import { quickestSchedule, type Schedule } from './search';
import { coneToolings, crossedTooling } from './wheel';

/** With no tilt the cut is not spread, and a narrow feed would gain nothing. */
const UNTILTED_FEED_SHARE = 1 / 2;
/** The true largest feed lies a little above its estimate. */
const FEED_HEADROOM = 1.05;
/** Two estimates of one roll differ by less than this factor, unless a wheel holds the feed back. */
const CRAMPED_FACTOR = 1.1;
const HAND_TILTS_TRIED = 6;
/** The feed that places the forming point is a whole number of hundredths of a millimetre. */
const FEED_STEPS_PER_MM = 100;

/** A wheel, and the depths estimated to be quickest with it. */
export interface Choice {
  job: CrossedJob;
  schedule: Schedule;
}

function quickestOf(jobs: CrossedJob[]): Choice {
  const isCoarse = jobs.length > 1;
  const choices = jobs.map((job) => ({ job, schedule: quickestSchedule(job, isCoarse) }));
  const best = leastBy(choices, ({ schedule }) => schedule.minutes);
  return isCoarse ? { job: best.job, schedule: quickestSchedule(best.job) } : best;
}

function hasOwnPassesOrFeed(roll: RollOperation): boolean {
  return roll.feedMmPerRev !== undefined || roll.passes !== undefined;
}

/** The user's tilt; or, where it is set by hand, a choice of tilts; or none, for depth control. */
function fixedTilts({ setup: { machine }, roll }: Roll): (number | undefined)[] {
  if (roll.fixedTiltDeg !== undefined || machine.tiltDrive === 'axis') return [roll.fixedTiltDeg];
  const leastDeg = Math.max(roll.dressingTiltDeg ?? 0, machine.maxTiltDeg / HAND_TILTS_TRIED / 2);
  // Half degrees, which an operator can set.
  const tiltsDeg = linspace(leastDeg, machine.maxTiltDeg, HAND_TILTS_TRIED);
  return [
    ...new Set(tiltsDeg.map((tiltDeg) => Math.min(machine.maxTiltDeg, Math.ceil(2 * tiltDeg) / 2))),
  ];
}

/**
 * A crossed wheel whose widest feed is at most a share of its width. The forming point lies the
 * largest feed from the trailing face, and that feed is known only after a first estimate.
 */
export function crossedChoice(common: Roll, caution: Caution, feedShare: number): Choice {
  const { setup, roll, barrel, speed } = common;
  const chooseFor = (feedMmPerRev: number): Choice => {
    const roundedMm = Math.ceil(FEED_STEPS_PER_MM * feedMmPerRev - FLOAT_SLACK) / FEED_STEPS_PER_MM;
    return quickestOf(
      allPossible(fixedTilts(common), (tiltDeg) =>
        crossedJob(common, crossedTooling(setup, roll, barrel, roundedMm, tiltDeg), caution),
      ),
    );
  };
  const share = roll.fixedTiltDeg === 0 ? UNTILTED_FEED_SHARE : feedShare;
  const freeMm = Math.min(share * roll.wheel.widthMm, setup.machine.maxFeedMmPerMin / speed.rpm);
  const givenMm = (roll.passes ?? []).map(({ feedMmPerRev }) => feedMmPerRev ?? 0);
  const widestMm = Math.max(
    roll.feedMmPerRev ?? Math.floor(FEED_STEPS_PER_MM * freeMm) / FEED_STEPS_PER_MM,
    ...givenMm,
    1 / FEED_STEPS_PER_MM,
  );
  const choice = chooseFor(widestMm);
  const likelyMm = FEED_HEADROOM * (choice.schedule.feedMmPerRev ?? Infinity);
  if (likelyMm >= widestMm || hasOwnPassesOrFeed(roll)) return choice;
  const narrower = ifPossible(() => chooseFor(likelyMm)) ?? choice;
  // Other depths may suit the new wheel best, whose feeds it then has no room for. A nominal path keeps it for its load.
  const isCramped = narrower.schedule.minutes > CRAMPED_FACTOR * choice.schedule.minutes;
  return isCramped && !isNominal(roll) ? choice : narrower;
}

export function coneChoice(common: Roll, caution: Caution): Choice {
  const toolings = coneToolings(common.setup, common.roll);
  return quickestOf(toolings.map((tooling) => crossedJob(common, tooling, caution)));
}

/** The crossed-axis method: a few deep passes. */
export function deepCycle({ job, schedule }: Choice, deadlineS: number): Cycle {
  if (schedule.limit && !hasOwnPassesOrFeed(job.roll))
    refuseLimit(job, schedule.limit, job.typicalZMm);
  return deepPasses(job, schedule, deadlineS);
}

/** The user's own depths rule light passes out, and a wheel that keeps its shape has no need of them. */
export function allowsLightPasses({ roll, grinder }: Roll): boolean {
  return grinder.wears && !hasOwnDepths(roll);
}

export function lightCycle(common: Roll, caution: Caution, deadlineS: number): Cycle {
  const { setup, roll, barrel } = common;
  const [tiltDeg] = fixedTilts(common);
  const tooling = crossedTooling(
    setup,
    roll,
    barrel,
    UNTILTED_FEED_SHARE * roll.wheel.widthMm,
    tiltDeg,
  );
  return lightPasses(crossedJob(common, tooling, caution), deadlineS);
}
