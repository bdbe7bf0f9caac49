import { rhoParameter, validateScenario, withOverrides } from '@gmxb/model';
import { halfInterval, Stream, tallyOf } from '@gmxb/numerics';
import { plainRun } from '@gmxb/pricer';
import { splittingPde } from '@gmxb/splitting-pde';
import { expect, test } from 'vitest';
import { testFirst } from '../../../../test/slow.ts';
import { searchFrom, WIDEN } from '../src/default/beam.ts';
import { dualGap, dualPass, foreseenPaths } from '../src/default/dual.ts';
import { latticeValue, train } from '../src/default/train.ts';
import { followBlock } from '../src/follow.ts';
import { lsmc } from '../src/index.ts';
import { glwb, gmwb, HESTON, MERTON } from './scenarios.ts';

const OLDER = { 'holder.age': 95, 'contract.withdrawalRate': 0.12 };
const ROLL_UP = { 'contract.deathGuarantee': { rollUp: 0.05 } };
const VASICEK = { model: 'vasicek', initial: 0.02, mean: 0.05, reversion: 0.2, volatility: 0.015 };
const stepping = { scheme: 'accurate', stepsPerYear: 4 };

/** A holder who was trained on the wrong fee, and the sequences of actions on each path. */
async function misled(scenario) {
  const wrong = validateScenario(withOverrides(scenario, { 'contract.fee': 0.05 }));
  const sampling = { scenario, stepping, reduced: true };
  const run = plainRun(wrong, {});
  const value = latticeValue(
    await train({ ...sampling, scenario: wrong }, 'training', 500, 0, run),
  );
  return { sampling, value, rootOf: foreseenPaths(sampling, value, 'dual', 4) };
}

test('over its draw, the search finds the best of all sequences, however they are rated', async () => {
  const stream = new Stream('trees');
  function tree(depth) {
    const next = depth > 0 ? [0, 1, 2].map(() => tree(depth - 1)) : [];
    const rating = stream.normal();
    const best = depth > 0 ? Math.max(...next.map((each) => each.best)) : rating;
    return { rating, best, stake: 1, over: depth === 0, next: () => next, meets: () => false };
  }
  const root = tree(6);
  const found = [];
  // The seventh beam holds all 243 sequences of the last date.
  for (let level = 0; level <= 6; level++) {
    const { policy, gap } = await searchFrom(root, 0.9 * WIDEN ** level, { width: 4, doubt: 0.01 });
    found.push({ value: policy + gap, chance: (level < 6 ? 1 - WIDEN : 1) * WIDEN ** level });
  }
  expect(found[0].value).toBeLessThan(root.best);
  expect(found.reduce((sum, { value, chance }) => sum + chance * value, 0)).toBeCloseTo(
    root.best,
    9,
  );
});

testFirst(1, [
  ['purchases', glwb({ ...OLDER, 'contract.accumulation': { years: 5, purchaseCap: 0.3 } })],
  ['a growing death base', glwb({ ...OLDER, ...ROLL_UP, 'holder.age': 100 })],
  [
    'half-yearly dates',
    glwb({ ...OLDER, ...ROLL_UP, 'holder.age': 108, 'contract.withdrawalsPerYear': 2 }),
  ],
  ['jumps', glwb({ ...OLDER, 'market.fund': MERTON })],
  [
    'amounts',
    gmwb({
      'contract.withdrawalRate': 0.25,
      'contract.surrenderCharge': 0.03,
      'contract.fee': 0.028,
    }),
  ],
  ['Heston', glwb({ ...OLDER, 'market.fund': HESTON })],
  ['a random rate', glwb({ ...OLDER, 'market.rate': VASICEK })],
])('the bounds of a badly trained holder enclose the value on a grid: %s', async (_, scenario) => {
  const { sampling, value, rootOf } = await misled(scenario);
  const low = await followBlock(sampling, value, { stream: 'low', draws: 6000 });
  const width = value.guarantees?.length ?? 4;
  const [draws, found] = [new Stream('beams'), []];
  for (let p = 0; p < 200; p++)
    found.push(await searchFrom(rootOf(p), (p + draws.uniform()) / 200, { width, doubt: 0.01 }));
  const [policy, gap] = ['policy', 'gap'].map((key) => tallyOf(found.map((each) => each[key])));
  const noise = (tally) => 1.5 * Math.hypot(halfInterval(tally), halfInterval(low));

  // The penalty has mean zero.
  expect(Math.abs(policy.mean - low.mean)).toBeLessThan(noise(policy));
  const loss = (await splittingPde.price(scenario, { tolerance: 0.02 })).value - low.mean;
  expect(loss).toBeGreaterThan(noise(gap));
  expect(gap.mean).toBeGreaterThan(loss - noise(gap));
  expect(gap.mean).toBeLessThan(3 * loss);
});

test(
  'a young holder with a growing death base, whom the first lattice misleads',
  { tags: ['slow'] },
  async () => {
    const { value, error, details } = await lsmc.price(
      glwb({
        contract: { type: 'glwb', withdrawalRate: 0.045, fee: 0.03, bonus: 0.07, ratchetEvery: 3 },
        'contract.deathGuarantee': { rollUp: 0.025 },
        'holder.age': 60,
        market: { rate: 0.03, fund: { model: 'gbm', volatility: 0.22 } },
      }),
    );
    const byThreeGrids = 111.018;
    expect(Math.abs(value - byThreeGrids)).toBeLessThan(error);
    expect(error).toBeLessThan(0.1);
    expect(details.high.value).toBeGreaterThan(details.low.value);
    expect(details.high.value + 2 * details.high.standardError).toBeGreaterThan(byThreeGrids);
  },
);

test('a gap that is no number is reported, and never taken for zero', async () => {
  const scenario = glwb(OLDER);
  const sampling = { scenario, stepping, reduced: true, weights: [NaN] };
  const lattice = await train(sampling, 'training', 100, 0, plainRun(scenario, {}));
  const pass = dualPass(
    { sampling, model: { lattice }, stream: 'dual', pairs: 1, width: 4 },
    plainRun(scenario, {}),
  );
  await expect(pass([{ stream: 'dual', draws: 2 }])).rejects.toThrow(/a fault/);
});

test("a path's gap does not depend on the paths that its thread took before", async () => {
  const scenario = glwb(OLDER);
  const sampling = { scenario, stepping, reduced: true };
  const lattice = await train(sampling, 'training', 10, -2, plainRun(scenario, {}));
  async function gapsOf(paths) {
    const [gapOf, gaps] = [
      dualGap.prepare({ sampling, model: { lattice }, stream: 'dual', pairs: 1, width: 4 }),
      [],
    ];
    for (const path of paths) gaps[path] = await gapOf({ path, draw: 0.5 });
    return gaps;
  }
  const paths = [...Array(12).keys()];
  const gaps = await gapsOf(paths);
  expect(Math.max(...gaps)).toBeGreaterThan(0);
  expect(await gapsOf(paths.reverse())).toEqual(gaps);
});

test(
  'the error of a slope covers a choice among amounts that are worth about the same',
  { tags: ['slow'] },
  async () => {
    const at = (rate) =>
      gmwb({
        contract: { type: 'gmwb', withdrawalRate: 0.207, withdrawalsPerYear: 2, reset: true },
        'contract.fee': 0.0202,
        'contract.surrenderCharge': 0.0167,
        market: { rate, fund: { model: 'gbm', volatility: 0.12 } },
        state: { time: 0.499882, account: 100.0018, benefitBase: 100 },
      });
    const { solution } = await lsmc.price(at(0.0573), { seed: 10896, keep: {} });
    const { value, error } = await solution.contrast(
      [
        { scenario: at(0.0583), weight: 500 },
        { scenario: at(0.0563), weight: -500 },
      ],
      rhoParameter(at(0.0573).market).scale,
    );
    const byFourier = -29.864;
    expect(Math.abs(value - byFourier)).toBeLessThan(error);
    expect(error).toBeLessThan(-byFourier / 2);
  },
);
