/** Today's code against the problem set, by each grid method in its evidence. */
import { fairFee, greeks, price, problems } from '@gmxb/workbench';
import { describe, expect, test } from 'vitest';
import { problemFiles } from '../../scripts/problem-files.ts';
import { readFileSync } from 'node:fs';

describe.each(problems().problems)('$id', (problem) => {
  const { scenario, evidence } = problem;
  const expectNear = (found, error, value, own) =>
    expect(Math.abs(found - value)).toBeLessThan(error + own);

  test.each(evidence.filter(({ method }) => method !== 'lsmc'))(
    'has its value by $method',
    async ({ method, error: then }) => {
      const { value, error } = await price(scenario, { method, tolerance: 20 * then });
      expectNear(value, error, problem.value, problem.error);
    },
  );

  test.runIf(problem.fee !== undefined)('has its fair fee', async () => {
    const { fee, error } = await fairFee(scenario);
    expectNear(fee, error, problem.fee, problem.feeError);
  });

  test.runIf(problem.delta !== undefined)('has its delta', async () => {
    const { delta, errors } = await greeks(scenario, { rhoByPoint: false });
    expectNear(delta, errors.delta, problem.delta, problem.deltaError);
  });
});

test('the tables of the set are those of its file', async () => {
  for (const [path, text] of Object.entries(await problemFiles(problems())))
    expect(readFileSync(path, 'utf8').replaceAll('\r', ''), 'Run "npm run problems"').toBe(text);
});
