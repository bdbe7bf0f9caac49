import { expect, test } from 'vitest';
import { huangForsyth, paperScheme } from '../huang-forsyth/tables.ts';

const jobNamed = (name) => huangForsyth.tables[0].jobs.find((job) => job.name === name);

test("only the paper's first guess gives its count of iterations", async () => {
  const job = jobNamed('σ = 0.2, implicit, central, level 1, Iterations');
  const { verdict, published, tolerance } = await job.run({});
  const other = paperScheme({ differencing: 'central', timeStepping: 'implicit' }, 1);
  const { details } = await other({ scenario: job.scenario, quantity: 'value' }, {});
  expect(verdict).toBe('match');
  expect(Math.abs(details.iterationsPerStep - published)).toBeGreaterThan(tolerance);
});

test('each differencing matches only the ratio printed for it', { tags: 'slow' }, async () => {
  const central = await jobNamed('σ = 0.2, implicit, central, level 3, Ratio').run({});
  const oneSided = await jobNamed('σ = 0.2, implicit, one-sided, level 3, Ratio').run({});
  for (const [{ verdict, published, tolerance }, other] of [
    [central, oneSided],
    [oneSided, central],
  ]) {
    expect(verdict).toBe('match');
    expect(Math.abs(other.computed - published)).toBeGreaterThan(tolerance);
  }
});
