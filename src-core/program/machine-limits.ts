import { error, warning, type Finding, type FindingValues } from '../findings';
import type { Axis, Pose } from '../geometry/pose';
import { maxOf, minOf } from '../numerics/scalars';
import { rimSpeedMPerS } from '../process/force';
import type { Machine } from '../project/schema/machine';
import type { Wheel } from '../project/schema/wheel';
import { axisNames, decimalsOf, isRotary } from '../simulation/axes';
import type { Toolpath, TracedMove } from '../simulation/moves';
import type { Reading } from './readers';

/** F and S are rounded, so a plan that runs at a limit may read back this much above it. */
const ROUNDING_SHARE = 1.001;
/** With no rated speed known, the planned one may be passed by no more than this. */
const UNRATED_SHARE = 1.02;

/** The most that shops run each kind of wheel at, unless its label allows more. */
const USUAL_SPEEDS_M_PER_S: Record<Wheel['abrasive'], number> = {
  alumina: 50,
  'silicon-carbide': 45,
  cbn: 80,
};

/** The wheel that a program drives. */
export interface MountedWheel {
  wheel: Wheel;
  /** [[u, radius], …] in mm. */
  profile: [number, number][];
  /** The wheel's own path for findings, such as `operations.0.wheel`. */
  field: string;
}

/** Gives a finding for a move that breaks the rule. */
type Rule = (move: TracedMove) => Finding | undefined;

function ceiling(
  code: string,
  field: string,
  limit: number,
  measure: (move: TracedMove) => number,
  more: FindingValues = {},
): Rule {
  return (move) => {
    const value = measure(move);
    if (value <= limit * ROUNDING_SHARE) return undefined;
    return error(`check.${code}`, { value, limit, ...more }, field);
  };
}

/** Each axis's lowest and highest place, and the two settings that give them. */
function travelOf({
  kinematics: ends,
  maxTiltDeg,
  maxSwivelDeg,
}: Machine): Record<Axis, [number, number, string, string]> {
  return {
    xMm: [ends.minXMm, ends.maxXMm, 'kinematics.minXMm', 'kinematics.maxXMm'],
    yMm: [ends.minYMm, ends.maxYMm, 'kinematics.minYMm', 'kinematics.maxYMm'],
    zMm: [ends.minZMm, ends.maxZMm, 'kinematics.minZMm', 'kinematics.maxZMm'],
    aDeg: [-maxTiltDeg, maxTiltDeg, 'maxTiltDeg', 'maxTiltDeg'],
    bDeg: [-maxSwivelDeg, maxSwivelDeg, 'maxSwivelDeg', 'maxSwivelDeg'],
    cDeg: [ends.minCDeg, ends.maxCDeg, 'kinematics.minCDeg', 'kinematics.maxCDeg'],
  };
}

function travelRules(machine: Machine, { firstLines }: Reading, path: Toolpath): Rule[] {
  const slack = 10 ** -decimalsOf(machine);
  // The slides' travel is given from the part's datum, and says nothing in another offset.
  const isPartOffset = (path.workOffset ?? machine.post.workOffset) === machine.post.workOffset;
  const known = axisNames(machine).filter(({ axis }) => isPartOffset || isRotary(axis));
  return known.map(({ axis, letter }) => {
    const [low, high, lowField, highField] = travelOf(machine)[axis];
    // The block at fault is one that has named the axis.
    const firstLine = firstLines.get(axis) ?? 0;
    return ({ to, line }) => {
      const value = to[axis];
      if (line < firstLine) return undefined;
      if (value >= low - slack && value <= high + slack) return undefined;
      const [limit, field] = value < low ? [low, lowField] : [high, highField];
      return error('check.overtravel', { axis: letter, value, limit }, `machine.${field}`);
    };
  });
}

function speedRules(machine: Machine): Rule[] {
  const perMin =
    (travel: (from: Pose, to: Pose) => number) =>
    ({ kind, from, to, timeS }: TracedMove): number =>
      kind === 'feed' && timeS > 0 ? (60 * travel(from, to)) / timeS : 0;
  const slideMm = (from: Pose, to: Pose): number =>
    Math.hypot(to.xMm - from.xMm, to.yMm - from.yMm, to.zMm - from.zMm);
  const turnDeg = (from: Pose, to: Pose): number =>
    Math.max(
      Math.abs(to.aDeg - from.aDeg),
      Math.abs(to.bDeg - from.bDeg),
      Math.abs(to.cDeg - from.cDeg),
    );
  const { maxFeedMmPerMin, maxRotaryDegPerMin } = machine;
  return [
    ceiling('feed', 'machine.maxFeedMmPerMin', maxFeedMmPerMin, perMin(slideMm)),
    ceiling('rotarySpeed', 'machine.maxRotaryDegPerMin', maxRotaryDegPerMin, perMin(turnDeg)),
  ];
}

function workRules({ maxWorkRpm, minWorkRpm }: Machine): Rule[] {
  return [
    ceiling('workFast', 'machine.maxWorkRpm', maxWorkRpm, ({ workRpm }) => Math.abs(workRpm)),
    ({ workRpm }) => {
      const value = Math.abs(workRpm);
      if (value === 0 || value * ROUNDING_SHARE >= minWorkRpm) return undefined;
      return error('check.workSlow', { value, limit: minWorkRpm }, 'machine.minWorkRpm');
    },
  ];
}

function wheelRules({ wheel, profile, field }: MountedWheel, { moves }: Toolpath): Rule[] {
  const plannedRpms = moves.flatMap((move) =>
    move.kind === 'spindle' && move.spindle === 'wheel' && move.rpm !== 0 ? [move.rpm] : [],
  );
  // A formed wheel is fastest at its largest radius, which need not be the forming point's.
  const radiusMm = Math.max(wheel.diameterMm / 2, maxOf(profile.map(([, radius]) => radius)));
  const rimMPerS = (rpm: number): number => rimSpeedMPerS(2 * radiusMm, rpm);
  const [code, limit] =
    wheel.ratedSpeedMPerS === undefined
      ? ['wheelUnrated', UNRATED_SHARE * Math.max(0, maxOf(plannedRpms.map(rimMPerS)))]
      : ['wheelRated', wheel.ratedSpeedMPerS];
  return [
    ceiling(code, `${field}.ratedSpeedMPerS`, limit, ({ wheelRpm }) => rimMPerS(wheelRpm)),
    ({ wheelRpm }) =>
      wheelRpm === 0 || plannedRpms.some((rpm) => rpm * wheelRpm > 0)
        ? undefined
        : error('check.wheelReversed'),
  ];
}

function unusualSpeed({ wheel, field }: MountedWheel): Finding[] {
  const [value, limit] = [wheel.speedMPerS, USUAL_SPEEDS_M_PER_S[wheel.abrasive]];
  if (wheel.ratedSpeedMPerS !== undefined || value <= limit) return [];
  const fixes = [{ field: `${field}.speedMPerS`, value: limit }];
  return [{ ...warning('check.wheelUnusual', { value, limit }, fixes[0].field), fixes }];
}

/** The other hand of tilt sweeps the mirror image, the same section, so no simulation shows it. */
function tiltRule({ moves }: Toolpath): Rule {
  const plannedDeg = moves.map((move) => ('to' in move ? (move.to.aDeg ?? 0) : 0));
  const side = Math.sign(maxOf(plannedDeg)) + Math.sign(minOf(plannedDeg));
  return ({ to }) =>
    to.aDeg * side < 0 ? error('check.tiltFlipped', { value: to.aDeg }) : undefined;
}

/** Words for an angle that no motor drives. The control would stop at them, or pass them over. */
function undrivenAxes({ firstLines }: Reading, machine: Machine, path: Toolpath): Finding[] {
  return axisNames(machine).flatMap(({ axis, letter }) => {
    const line = firstLines.get(axis);
    const isUndriven = axis in path.handSet || (axis === 'aDeg' && machine.tiltDrive === 'hand');
    return line && isUndriven ? [{ ...error('check.undriven', { axis: letter }), line }] : [];
  });
}

function firstBreaches(rules: Rule[], moves: TracedMove[]): Finding[] {
  return rules.flatMap((rule) => {
    const move = moves.find(rule);
    const finding = move && rule(move);
    return finding ? [{ ...finding, line: move.line }] : [];
  });
}

/** Travel, feed, rotary speed and spindle speeds: the first block that breaks each limit. */
export function checkLimits(
  reading: Reading,
  machine: Machine,
  toolpath: Toolpath,
  wheel?: MountedWheel,
): Finding[] {
  const spindleRules = [...workRules(machine), ...(wheel ? wheelRules(wheel, toolpath) : [])];
  return [
    ...(wheel ? unusualSpeed(wheel) : []),
    ...undrivenAxes(reading, machine, toolpath),
    ...firstBreaches(
      [...travelRules(machine, reading, toolpath), ...speedRules(machine), tiltRule(toolpath)],
      reading.moves,
    ),
    ...firstBreaches(spindleRules, reading.speedChanges),
  ];
}
