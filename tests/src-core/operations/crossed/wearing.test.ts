import { describe, expect, it } from 'vitest';
import { runOperation } from '@core/job/run-operation';
import { loadExample } from '../../../support/jobs/examples';
import { PROFILE_KINDS, rollProject } from '../../../support/jobs/rolls';
import { crossedRoll, expectHeld } from '../../../support/jobs/wearing-rolls';
import { hasRs274 } from '../../../support/methods/rs274';

describe.skipIf(!hasRs274)('a crossed wheel that wears, on a machine that yields', () => {
  it.each([
    ['wearing-crossed-cbn', 21],
    ['wearing/wearing-crossed-iron', 81],
  ])('holds %s, in at most %d minutes', (name, mostMinutes) => {
    const { minutes, plan, ground } = expectHeld(loadExample(name), { phase: 0.6, seed: 1 });
    expect(minutes).toBeLessThanOrEqual(mostMinutes);
    expect(minutes).toBeGreaterThan(plan.leastTimeS / 60);
    expect(Math.max(...ground.moves.map(({ to }) => to.aDeg))).toBeGreaterThan(5);
  });

  it.each(PROFILE_KINDS.map((kind, i) => [kind, 14 + i]))('holds a %s roll, seed %d', (_, seed) => {
    expectHeld(crossedRoll(seed, { leastWidths: 5, mostWidths: 8 }));
  });

  it('is no slower when left to choose its passes than when told how many', () => {
    const project = crossedRoll(9);
    const { minutes } = expectHeld(project);
    for (const stockPassCount of [1, 2, 3]) {
      const operations = [{ ...project.operations[0], stockPassCount }];
      const { cuttingTimeS } = runOperation({ ...project, operations }, 0);
      expect(minutes).toBeLessThan((1.05 * cuttingTimeS) / 60);
    }
  });

  const short = { barrelLengthMm: 500, blank: { kind: 'even', stockMm: 0.15 } };
  const chamfers = {
    leftChamfer: { shape: 'ramp', lengthMm: 60, depthMm: 0.2 },
    rightChamfer: { shape: 'arc', lengthMm: 80, depthMm: 0.4 },
  };

  it.each([
    ['a deep hollow', rollProject('roll-concave')],
    ['chamfers', rollProject('wearing-crossed-cbn', { ...short, ...chamfers })],
    ['a tilt set by hand', rollProject('wearing-crossed-cbn', short, { tiltDrive: 'hand' })],
    ['a lead-in cone', rollProject('wearing-crossed-cbn', { ...short, method: 'cone' })],
  ])('holds a roll with %s', (_, project) => void expectHeld(project));
});
