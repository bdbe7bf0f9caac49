import { expect, test } from 'vitest';
import { halfInterval, Stream, tallyOf } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { CIR, glwb, HESTON, MERTON } from './scenarios.ts';
import { advanceOver, usualSteps } from '../../../engines/paths/src/advance.ts';
import { marketPath } from '../../../engines/paths/src/scheme.ts';
import { martingaleOf, PLAIN_WEIGHTS } from '../src/martingale.ts';

const WILD = { ...HESTON, variance: 0.1, volOfVariance: 0.6, correlation: -0.8 };

const MARKETS = [
  ['Merton', { 'market.fund': MERTON }],
  ['Heston', { 'market.fund': WILD }],
  ['3/2', { 'market.fund': { ...WILD, model: 'three-halves', reversion: 20, volOfVariance: 6 } }],
  ['Heston and CIR', { 'market.fund': WILD, 'market.rate': CIR }],
];

/** The terms of one year, with the root's first. */
function termsOf(changes, steps) {
  const scenario = glwb(changes);
  const { market } = scenario;
  const value = (_, { account, variance }) => account ** 3 * (1 + variance);
  const sums = new Float64Array(PLAIN_WEIGHTS.length);
  const martingale = martingaleOf(scenario, timelineOf(scenario), value, PLAIN_WEIGHTS, sums);
  const advance = advanceOver(market, 1, { scheme: 'accurate', stepsPerYear: steps(market) });
  const [stream, variance] = [new Stream('controls'), market.fund.variance ?? 0];
  const draws = Array.from({ length: 200_000 }, (_, draw) => {
    const path = marketPath({ variance, regime: 0, rate: 0.05 });
    stream.restart(draw, false);
    advance(path, stream);
    sums.fill(0);
    martingale.start(0, { account: 1, variance, alive: 0 }, 1);
    martingale.over(path, Math.expm1(path.logReturn));
    return [...sums];
  });
  return PLAIN_WEIGHTS.map((_, k) => tallyOf(draws.map((terms) => terms[k])));
}

test.each(MARKETS)('the polynomials have mean zero, even on two steps a year: %s', (_, changes) => {
  const [, ...tallies] = termsOf(changes, () => 2);
  expect(tallies.filter((tally) => halfInterval(tally) > 0).length).toBeGreaterThanOrEqual(2);
  for (const tally of tallies)
    expect(Math.abs(tally.mean)).toBeLessThanOrEqual(1.7 * halfInterval(tally));
});

test.each(MARKETS)("so has the fund's root, on the usual steps: %s", (_, changes) => {
  const [root] = termsOf(changes, usualSteps);
  expect(Math.abs(root.mean)).toBeLessThan(1.7 * halfInterval(root));
});
