import type { Finding } from '../../../findings';
import { interpolate, linspace, maxOf, minOf, UM_PER_MM } from '../../../numerics/scalars';
import { blendMmOf } from '../../../simulation/blend';
import type { Toolpath } from '../../../simulation/moves';
import { traceToolpath } from '../../../simulation/trace';
import { atMorePhases, grindTurned, type Ground, type Replay } from '../../../simulation/turned';
import { PHASE_COUNT } from '../../../simulation/turned/ground';
import { assumedGrinder } from '../../turned';
import { isNominal, nominalPathFindings, rollWork } from '../check';
import type { Cycle } from '../march/cycle';
import type { RollJob } from '../march/job';
import type { RollPass } from '../types';
import { blocksOf } from './blocks';
import { toolpathOf, type PassPath } from './toolpath';

const BARREL_PLACES = 181;
const WHEEL_PLACES = 41;
/** The hottest of many phases seldom passes the hottest of a few by more than this many times their spread. */
const UNTRIED_SPREADS = 1.25;
/**
 * Each pass is a chance to meet the last one's marks at their worst, however well a few phases agree.
 * On seeded rolls an untried phase was seldom hotter by more than this times the root of the passes.
 */
const UNTRIED_K = 5;
/** After many phases, an untried one is seldom hotter by more than this share of their spread. */
const LAST_UNTRIED_SPREADS = 0.6;
/** Where a hot cut may hide, the phases grow by these factors in turn: from 4 to 24, and to 48. */
const MORE_PHASES = [6, 2];

/** What the machine as it is made of one pass. */
export type Watched = Pick<RollPass, 'after' | 'wheelWearUm' | 'temperatureC'>;

/** A cycle's moves, ground again as the check will grind them. */
export interface Proof {
  cycle: Cycle;
  paths: PassPath[];
  toolpath: Toolpath;
  ranges: [number, number][];
  /** On the machine that the program is written for, and on the real one. */
  assumed: Ground;
  real: Ground;
  watched: Watched[];
  statePlaces: { zMm: number[]; uMm: number[] };
  blendUm: number;
  /** What is wrong with a nominal path. */
  pathErrors: Finding[];
}

/** Keeps the wheel and the roll as they are after each pass. */
function watcher(
  job: RollJob,
  ranges: [number, number][],
  { zMm, uMm }: Proof['statePlaces'],
  watched: Watched[],
): (replay: Replay) => void {
  return (replay) => {
    const { wheel, stock } = replay;
    let lossBeforeMm = wheel.lossMm.slice();
    let temperatureC = job.setup.machine.coolantTemperatureC;
    replay.onCut = (revolution) => (temperatureC = Math.max(temperatureC, revolution.temperatureC));
    replay.onMove = ({ line, followsDressing }) => {
      if (followsDressing) lossBeforeMm.fill(0);
      if (line !== ranges[watched.length]?.[1]) return;
      const errorUm = zMm.map((placeMm) => {
        const i = Math.round(placeMm / stock.stepMm);
        return 2 * (stock.radiusMm[i] - job.partMm[i]) * UM_PER_MM;
      });
      const wheelLossUm = uMm.map(
        (placeMm) => interpolate(wheel.uMm, wheel.lossMm, placeMm) * UM_PER_MM,
      );
      const wheelWearUm =
        maxOf(wheel.lossMm.map((lossMm, j) => lossMm - lossBeforeMm[j])) * UM_PER_MM;
      watched.push({ after: { errorUm, wheelLossUm }, wheelWearUm, temperatureC });
      lossBeforeMm = wheel.lossMm.slice();
      temperatureC = job.setup.machine.coolantTemperatureC;
    };
  };
}

/** Whether a phase that was not tried could be too hot, where none of those that were tried is. */
function mayHideHotCut({ job, passes }: Cycle, { hottestC }: Ground): boolean {
  const mostC = maxOf(hottestC);
  const spreadK = mostC - minOf(hottestC);
  const untriedK =
    hottestC.length === PHASE_COUNT
      ? Math.max(UNTRIED_SPREADS * spreadK, UNTRIED_K * Math.sqrt(passes.length))
      : LAST_UNTRIED_SPREADS * spreadK;
  const limitC = job.setup.material.maxSurfaceTemperatureC;
  return mostC <= limitC && mostC + untriedK > limitC;
}

/** The march knew where each section stood. The machine does not, so its moves are tried at other phases. */
export function proofOf(cycle: Cycle): Proof {
  const { job } = cycle;
  const { setup, roll, barrel, tooling, grinder } = job;
  const paths = cycle.passes.map((pass): PassPath => {
    const { kind, depthMm, workRpm, dressBefore = false } = pass.order;
    return { kind, depthMm, workRpm, dressBefore, stations: blocksOf(job, pass) };
  });
  const { toolpath, ranges } = toolpathOf(job, paths);
  const trace = traceToolpath(toolpath);
  const { profile } = tooling;
  const work = rollWork(setup, roll, barrel, { wheelProfile: profile });
  const statePlaces = {
    zMm: linspace(0, barrel.lengthMm, BARREL_PLACES),
    uMm: linspace(profile[0][0], profile[profile.length - 1][0], WHEEL_PLACES),
  };
  const watched: Watched[] = [];
  const isWhole = grinder.wears && grinder.yields;
  const watch = watcher(job, ranges, statePlaces, watched);
  const real = grindTurned(work, job.real, trace, isWhole ? undefined : 1, watch);
  const writtenFor = assumedGrinder(job.real, roll);
  let assumed = isWhole
    ? real
    : grindTurned(work, writtenFor, trace, isNominal(roll) ? 1 : undefined);
  for (const factor of MORE_PHASES) {
    // A burnt roll is marched again anyway, unless a later stage grinds the damage off.
    const isBurnt = assumed.damage.um > 0 && job.caution.leaveMm === undefined;
    if (job.caution.easingAt || isBurnt || !mayHideHotCut(cycle, assumed)) break;
    assumed = atMorePhases(assumed, work, writtenFor, trace, factor);
  }
  const blendUm = blendMmOf(setup.machine, roll) * UM_PER_MM;
  const pathErrors = isNominal(roll) ? nominalPathFindings(roll, assumed) : [];
  return {
    cycle,
    paths,
    toolpath,
    ranges,
    assumed,
    real,
    watched,
    statePlaces,
    blendUm,
    pathErrors,
  };
}
