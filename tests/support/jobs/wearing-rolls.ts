import { expect } from 'vitest';
import { runOperation } from '@core/job/run-operation';
import { setupOf } from '@core/operations/kinds';
import { barrelOf } from '@core/operations/roll/barrel';
import { rollWork } from '@core/operations/roll/check';
import { realGrinder } from '@core/operations/turned';
import { parseProject } from '@core/project/file';
import { traceToolpath } from '@core/simulation/trace';
import { grindTurned } from '@core/simulation/turned';
import { interpret } from '../methods/rs274';
import { grindWearing, wearingJob } from '../methods/wearing-search';
import { PROFILE_KINDS, randomRoll } from './rolls';

const GOLDEN = (Math.sqrt(5) - 1) / 2;

function seeded(seed, machine, method, [leastRatio, mostRatio], sizes) {
  const { project } = randomRoll(seed, PROFILE_KINDS[seed % PROFILE_KINDS.length], sizes);
  const [roll] = project.operations;
  const grindingRatio = leastRatio * (mostRatio / leastRatio) ** ((seed * GOLDEN) % 1);
  const wheel = { ...roll.wheel, grindingRatio, abrasive: grindingRatio > 300 ? 'cbn' : 'alumina' };
  return parseProject({
    ...project,
    machine: { ...project.machine, ...machine },
    operations: [{ ...roll, wheel, method, compensateWear: true, compensateDeflection: true }],
  });
}

/** Seeds go through the profile kinds in turn, and spread the grinding ratio over its range. */
export const crossedRoll = (seed, sizes?) => seeded(seed, {}, 'crossed', [30, 3000], sizes);
export const ordinaryRoll = (seed, sizes?) =>
  seeded(seed, { maxTiltDeg: 0, maxSwivelDeg: 0 }, 'traverse', [2, 60], sizes);

/** A program's text, read by LinuxCNC and ground by the direct search, with the limits that it breaks. */
export function searched(project, { wheelProfile, toolpath }, text, options = { phase: 0.37 }) {
  const [roll] = project.operations;
  const job = wearingJob(JSON.parse(JSON.stringify(project)), wheelProfile);
  const moves = interpret(text).map((move) => ({
    ...move,
    from: { ...move.from, ...toolpath.handSet },
    to: { ...move.to, ...toolpath.handSet },
  }));
  const ground = grindWearing(job, moves, options);
  const broken = Object.entries({
    form: ground.formUm > roll.formToleranceUm,
    size: Math.abs(ground.sizeUm) > roll.sizeToleranceUm,
    power: ground.peakPowerKw > project.machine.spindlePowerKw,
    force: ground.peakForceN > project.machine.maxNormalForceN,
    temperature: ground.peakTemperatureC > 700,
    burn: ground.damageUm > 0,
    rapid: ground.rapidDepthMm > 0,
  });
  return { ...ground, moves, broken: broken.filter(([, is]) => is).map(([name]) => name) };
}

/** The roll keeps every limit, and its verdict is no better than what the search finds. */
export function expectHeld(project, options?) {
  const result = runOperation(project, 0);
  expect(result.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const ground = searched(project, result.plan, result.programs[0].text, options);
  expect(ground.broken).toEqual([]);
  const slackUm = Math.max(1.5, 0.3 * project.operations[0].formToleranceUm);
  expect(ground.formUm - result.plan.formErrorUm).toBeLessThanOrEqual(slackUm);
  expect(result.cuttingTimeS / ground.timeS).toBeCloseTo(1, 2);
  expect(ground.dressings).toBe(result.plan.dressingCount);
  return { ...result, ground, minutes: ground.timeS / 60 + 2 * ground.dressings };
}

/** A roll's plan as the simulation takes it: the work, the grinder and the moves. */
export function simulated(project) {
  const [setup, [roll]] = [setupOf(project, 0), project.operations];
  const { plan } = runOperation(project, 0);
  const barrel = barrelOf(setup, roll);
  const grinder = realGrinder(setup, roll.wheel, barrel.complianceMmPerN);
  return [rollWork(setup, roll, barrel, plan), grinder, traceToolpath(plan.toolpath)];
}

/** The hottest cut of a roll's plan, at 30 phases that neither its proof nor its check tries. */
export function hottestAtAnyPhaseC(project) {
  return grindTurned(...simulated(project), 31).peaks.temperatureC.temperatureC;
}
