import { expect, it } from 'vitest';
import { ZERO_POSE } from '@core/geometry/pose';
import { SweptProfile } from '@core/geometry/swept-profile';
import { wheelShape } from '@core/geometry/wheel-shape';
import { runOperation } from '@core/job/run-operation';
import { setupOf } from '@core/operations/kinds';
import { barrelOf } from '@core/operations/roll/barrel';
import { bandOf, rollWork } from '@core/operations/roll/check';
import { realGrinder } from '@core/operations/turned';
import { readBack } from '@core/program/read-back';
import { grindTurned } from '@core/simulation/turned';
import { SECTIONS_ACROSS_WHEEL } from '@core/simulation/wheel-state';
import { loadExample } from '../support/jobs/examples';
import { searchContact } from '../support/methods/direct-search';
import { interpret } from '../support/methods/rs274';
import { grindWearing, wearingJob } from '../support/methods/wearing-search';
import { timed } from '../support/running/timing';
import { MOST_MS_PER_REVOLUTION, ROLL_EXAMPLES } from './yardstick';

function report(name, ownMs, searchMs) {
  const ratio = searchMs / ownMs;
  console.log(
    `${name}: ${ownMs.toPrecision(3)} ms, search ${searchMs.toPrecision(3)} ms, ratio ${ratio.toFixed(0)}`,
  );
  return ratio;
}

it('finds the contact line 100 times faster than the direct search', () => {
  const profile = [
    [-8, 375],
    [72, 375],
  ];
  const wheel = wheelShape(profile);
  const swept = new SweptProfile(wheel);
  const poses = Array.from({ length: 200 }, (_, i) => ({
    ...ZERO_POSE,
    xMm: 225,
    aDeg: 5 + i / 10,
  }));
  const inner = wheel.face.slice(1, -1);
  const [ownMs] = timed(() => poses.forEach((pose) => swept.place(pose)), 200);
  const [searchMs, lines] = timed(
    () => poses.map((pose) => inner.map(({ uMm }) => searchContact(profile, pose, uMm))),
    3,
  );
  poses.forEach((pose, i) => {
    for (const [zMm, radiusMm] of lines[i])
      expect(swept.place(pose).radiusAtMm(zMm)).toBeCloseTo(radiusMm, 6);
  });
  expect(report('contact line', ownMs, searchMs)).toBeGreaterThan(100);
});

const LEAST_RATIO = 20;
const ROUNDS = 5;

// Both grind one section of the roll with the same program, on the same cells and sections.
it.each(ROLL_EXAMPLES)('grinds %s faster than the direct search with wear', (name) => {
  const project = loadExample(name);
  const [roll] = project.operations;
  const { plan, programs } = runOperation(project, 0);
  const [{ text }] = programs;

  const setup = setupOf(project, 0);
  const barrel = barrelOf(setup, roll);
  const work = rollWork(setup, roll, barrel, plan);
  const { trace } = readBack([text], project.machine, plan.toolpath);
  const grind = (phaseCount) =>
    grindTurned(work, realGrinder(setup, roll.wheel, barrel.complianceMmPerN), trace, phaseCount);

  const job = {
    ...wearingJob(JSON.parse(JSON.stringify(project)), plan.wheelProfile),
    cellMm: roll.wheel.widthMm / SECTIONS_ACROSS_WHEEL,
    sections: SECTIONS_ACROSS_WHEEL,
  };
  const moves = interpret(text);
  // They take turns, as the machine's speed may drift. The round with the middle ratio counts.
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [ownMs, ground] = timed(() => grind(1), 15);
    const [searchMs, found] = timed(() => grindWearing(job, moves), 1);
    const countedMs = Math.min(searchMs, MOST_MS_PER_REVOLUTION * found.revolutions);
    return { ownMs, ground, searchMs, found, countedMs };
  }).sort((a, b) => a.countedMs / a.ownMs - b.countedMs / b.ownMs);
  const { ownMs, ground, searchMs, found, countedMs } = rounds[ROUNDS >> 1];
  const [checkMs] = timed(() => grind(), 4);

  const { formErrorUm, sizeErrorUm } = bandOf(ground, 0);
  console.log(
    `${name}: form ${formErrorUm.toFixed(1)} µm, search ${found.formUm.toFixed(1)} µm;`,
    `a revolution ${((1000 * ownMs) / found.revolutions).toFixed(1)} µs, search ${((1000 * searchMs) / found.revolutions).toFixed(0)} µs;`,
    `ratio ${(countedMs / ownMs).toFixed(0)}, and ${(countedMs / checkMs).toFixed(1)} for all four phases`,
  );
  expect(Math.abs(formErrorUm - found.formUm)).toBeLessThan(1.5);
  expect(Math.abs(sizeErrorUm - found.sizeUm)).toBeLessThan(1.5);
  expect(countedMs / ownMs).toBeGreaterThan(LEAST_RATIO);
});
