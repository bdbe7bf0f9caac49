import { halfInterval, Stream, tallyOf } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import { testFirst } from '../../../../test/slow.ts';
import { CALLS } from '../../../../test/european.ts';
import { advanceOver, usualSteps } from '../src/advance.ts';
import { marketPath } from '../src/scheme.ts';

function simulated({ fund, term, strike, rate, dividend }, scheme, pairs) {
  const market = { rate, fund };
  const advance = advanceOver(market, term, {
    scheme,
    stepsPerYear: scheme === 'euler' ? 200 : Math.max(usualSteps(market), 16),
  });
  const stream = new Stream('calls');
  const forward = 100 * Math.exp((rate - dividend) * term);
  const put = (draw, mirrored) => {
    const path = marketPath({ variance: fund.variance ?? 0, regime: 0, rate });
    stream.restart(draw, mirrored);
    advance(path, stream);
    return Math.max(strike - forward * Math.exp(path.logReturn), 0);
  };
  const calls = Array.from(
    { length: pairs },
    (_, draw) =>
      Math.exp(-rate * term) * ((put(draw, false) + put(draw, true)) / 2 + forward - strike),
  );
  return tallyOf(calls);
}

testFirst(2, CALLS)('the accurate scheme prices a European call: $name', (call) => {
  const tally = simulated(call, 'accurate', 40_000);
  expect(Math.abs(tally.mean - call.value)).toBeLessThan(1.7 * halfInterval(tally));
});

test.each(CALLS.filter(({ fund, term }) => fund.variance && term === 1))(
  "so does Euler's: $name",
  (call) => {
    const tally = simulated(call, 'euler', 10_000);
    expect(Math.abs(tally.mean - call.value)).toBeLessThan(1.7 * halfInterval(tally));
  },
);

test('normals have the right moments and tails, and a stream repeats', () => {
  const stream = new Stream('normals');
  const draws = Float64Array.from({ length: 2e6 }, () => stream.normal());
  const mean = (f) => draws.reduce((sum, z) => sum + f(z), 0) / draws.length;
  expect(mean((z) => z)).toBeCloseTo(0, 2);
  expect(mean((z) => z * z)).toBeCloseTo(1, 2);
  expect(mean((z) => z ** 4)).toBeCloseTo(3, 1);
  expect(mean((z) => Math.abs(z) > 3.5) / 4.6526e-4).toBeCloseTo(1, 0.7);
  stream.restart(0, true);
  expect(stream.normal()).toBe(-draws[0]);
});

test.each([
  ['Huang and Kwok', 32.8837, 7.9115],
  ['little reversion', 3, 12],
  ['no noise', 32.8837, 0],
])("two steps of the 3/2 walk keep the mean of its noise, and Itô's isometry: %s", (_, ...pace) => {
  const [reversion, volOfVariance] = pace;
  const fund = { model: 'three-halves', meanVariance: 0.1147, reversion, volOfVariance };
  const market = { rate: 0, fund: { ...fund, variance: 0.1147, correlation: -0.7 } };
  const advance = advanceOver(market, 1, { scheme: 'accurate', stepsPerYear: 2 });
  const stream = new Stream('isometry');
  const paths = Array.from({ length: 30_000 }, () => {
    const path = marketPath({ variance: 0.1147, regime: 0, rate: 0 });
    return (advance(path, stream), path);
  });
  for (const meanZero of [(p) => p.varianceNoise, (p) => p.varianceNoise ** 2 - p.integral]) {
    const tally = tallyOf(paths.map(meanZero));
    expect(Math.abs(tally.mean)).toBeLessThan(1.7 * halfInterval(tally));
    expect(halfInterval(tally)).toBeLessThan(0.005);
  }
});

test('on the same random numbers, the 3/2 integral is smooth in the variance, as a vega needs', () => {
  const fund = { model: 'three-halves', meanVariance: 0.1, reversion: 30, volOfVariance: 8 };
  const market = { rate: 0, fund: { ...fund, variance: 0.1, correlation: -0.7 } };
  const advance = advanceOver(market, 0.25, { scheme: 'accurate', stepsPerYear: 8 });
  const stream = new Stream('smooth');
  const logs = Array.from({ length: 2000 }, (_, k) => {
    const path = marketPath({ variance: 0.02 * 1.002 ** k, regime: 0, rate: 0 });
    stream.restart(0);
    advance(path, stream);
    return Math.log(path.integral);
  });
  const bends = logs.slice(2).map((each, k) => Math.abs(each - 2 * logs[k + 1] + logs[k]));
  expect(logs.at(-1) - logs[0]).toBeGreaterThan(0.5);
  expect(Math.max(...bends)).toBeLessThan(1e-5);
});
