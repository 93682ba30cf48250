import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { hasError } from '@core/findings';
import { runOperation } from '@core/job/run-operation';
import { verifyProgram } from '@core/job/verify';
import { roll } from '@core/operations/roll';
import { planRoll } from '@core/operations/roll/planner';
import { readProject } from '@core/project/file';
import { examplePath } from '../../../support/jobs/examples';

afterEach(() => vi.restoreAllMocks());

/** The first plan is made for twice the spindle's power, so the check must fail it. */
function overloaded() {
  const project = readProject(readFileSync(examplePath('wearing-crossed-cbn')));
  project.machine.spindlePowerKw = 22;
  vi.spyOn(roll, 'plan').mockImplementation((setup, operation) =>
    planRoll({ ...setup, machine: { ...setup.machine, spindlePowerKw: 44 } }, operation),
  );
  return project;
}

it('a plan whose cuts the check finds too heavy gives way to a gentler one', () => {
  const { findings, plan, programs } = runOperation(overloaded(), 0);
  expect(hasError(findings)).toBe(false);
  expect(Math.max(...plan.passes.map(({ powerKw }) => powerKw))).toBeLessThan(22);
  expect(programs).toHaveLength(1);
});

it('the check’s verdict stands where there is no gentler plan', () => {
  vi.spyOn(roll, 'planGentler').mockReturnValue(undefined);
  const { findings } = runOperation(overloaded(), 0);
  expect(findings).toContainEqual(
    expect.objectContaining({ code: 'turned.power', severity: 'error' }),
  );
});

it('a gentler plan’s program passes with no plan beside it, on the wheel that was dressed for it', () => {
  const project = overloaded();
  const { plan, programs, check } = runOperation(project, 0);
  const verified = verifyProgram(project, programs);
  expect(roll.plan.mock.results[0].value.wheelProfile).not.toEqual(plan.wheelProfile);
  expect(verified.wheel.wheelProfile).toEqual(plan.wheelProfile);
  expect(verified.check.formErrorUm).toBeCloseTo(check.formErrorUm, 6);
  expect(hasError(verified.findings)).toBe(false);
});
