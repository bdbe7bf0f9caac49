/** Each market's transitions, against closed forms that are written out here. */
import { fundProcess, rateProcess } from '@gmxb/model';
import { expect, test } from 'vitest';
import { chainsOf } from '../src/index.ts';

const chainOf = (fund, durations, rate) =>
  chainsOf(fundProcess(fund), durations, rate).build({ refinement: 3 });

/** From today's node, the sum over all paths of the product of their weights, by last node. */
const carried = ({ transitions }, weights) =>
  transitions.reduce(
    (masses, transition) =>
      Array.from({ length: transition.to }, (_, j) =>
        sum(masses.map((mass, i) => mass * transition[weights][i * transition.to + j])),
      ),
    [1],
  );
const sum = (terms) => terms.reduce((a, b) => a + b);

test("Merton's transform is that of a Poisson sum of normals", async () => {
  const [volatility, jumpIntensity, jumpMean, jumpVolatility] = [0.2, 0.5, -0.1, 0.3];
  const fund = { model: 'merton', volatility, jumpIntensity, jumpMean, jumpVolatility };
  const [transition] = chainOf(fund, [2]).transitions;
  let terms;
  const keep = (_, series) => (terms = series);
  await transition.series({ tilt: 0, step: 0.5, most: 20 }, keep)(0, () => undefined);

  const meanJump = Math.exp(jumpMean + jumpVolatility ** 2 / 2) - 1;
  const drift = -(volatility ** 2) / 2 - jumpIntensity * meanJump;
  for (let q = 0; q < 20; q++) {
    const u = q / 2;
    const jumps = jumpIntensity * Math.exp(-((u * jumpVolatility) ** 2) / 2);
    const size = Math.exp(
      2 * (jumps * Math.cos(u * jumpMean) - jumpIntensity) - (u * volatility) ** 2,
    );
    const angle = 2 * (u * drift + jumps * Math.sin(u * jumpMean));
    expect(terms[2 * q]).toBeCloseTo(size * Math.cos(angle), 12);
    expect(terms[2 * q + 1]).toBeCloseTo(size * Math.sin(angle), 12);
  }
});

test.each([0.2, 0.8])(
  "Heston's chain, with a volatility of variance of %s, has the moments of Cox, Ingersoll and Ross",
  (volOfVariance) => {
    const [variance, meanVariance, reversion] = [0.09, 0.04, 1.5];
    const fund = { model: 'heston', variance, meanVariance, reversion, volOfVariance };
    const chain = chainOf({ ...fund, correlation: -0.5 }, [1, 1]);
    const masses = carried(chain, 'probabilities');
    const moment = (power) => sum(masses.map((mass, j) => mass * chain.variances[2][j] ** power));

    const decay = Math.exp(-2 * reversion);
    const spread = variance * decay * (1 - decay) + (meanVariance * (1 - decay) ** 2) / 2;
    expect(moment(0)).toBeCloseTo(1, 7);
    expect(moment(1)).toBeCloseTo(meanVariance + (variance - meanVariance) * decay, 6);
    expect(moment(2) - moment(1) ** 2).toBeCloseTo((volOfVariance ** 2 / reversion) * spread, 6);
    expect(sum(carried(chain, 'growth'))).toBeCloseTo(1, 7);
  },
);

test('two regimes approach their long-run shares at the sum of their intensities', () => {
  const regimes = [0.1, 0.3].map((volatility) => ({ volatility, rateShift: 0 }));
  const switching = [
    [0, 0.3],
    [0.9, 0],
  ];
  const chain = chainOf({ model: 'regime-switching', regimes, switching, regime: 1 }, [0.5, 1]);
  expect(carried(chain, 'probabilities')[1]).toBeCloseTo(0.25 * (1 - Math.exp(-1.2 * 1.5)), 12);
  expect(sum(carried(chain, 'growth'))).toBeCloseTo(1, 12);
});

test("under Hull and White's rate, the discounted fund is a martingale", () => {
  const keys = { reversion: 0.2, volatility: 0.02, fundCorrelation: 0.4, varianceCorrelation: 0 };
  const { random } = rateProcess({ model: 'hull-white', initial: 0.03, ...keys });
  const chain = chainOf({ model: 'gbm', volatility: 0.2 }, [1, 1, 1], random);
  expect(chain.rates[3].length).toBeGreaterThan(4);
  expect(sum(carried(chain, 'growth'))).toBeCloseTo(1, 7);
});
