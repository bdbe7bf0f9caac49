/** Users' contracts and behaviours, against closed forms and against built-in contracts on a grid. */
import { loadOwn, validateScenario } from '@gmxb/model';
import { plainRun } from '@gmxb/pricer';
import { normalTail, Stream } from '@gmxb/numerics';
import { splittingPde } from '@gmxb/splitting-pde';
import { afterAll, expect, test } from 'vitest';
import { SLOW } from '../../../../test/slow.ts';
import { dualPass } from '../src/default/dual.ts';
import { flatRidges, ridgeRegression, ridgesAt } from '../src/default/ridges.ts';
import { followBlock } from '../src/follow.ts';
import { lsmc } from '../src/index.ts';
import { valueOf } from '../src/second-pass.ts';
import { CIR, glwb, HESTON, KOU } from './scenarios.ts';

const { exp, log, max, sqrt } = Math;
const yearly = (years) => Array.from({ length: years }, (_, k) => k + 1);

/** Pays the account, and a prize if that ends above the premium. */
const digital = {
  name: 'digital',
  dates: () => yearly(3),
  actions: ({ account }, { last }, { premium }) =>
    last
      ? [{ name: 'mature', cash: account + (account > premium ? 20 : 0) }]
      : [
          { name: 'stay' },
          { name: 'halve', cash: account / 2, next: { account: account / 2 } },
          { name: 'surrender', cash: 0.9 * account, ends: true },
        ],
};

/** A floor for the second and the third year, which the holder may pay 12 to double after the first. */
const cliquet = {
  name: 'cliquet',
  bases: ['first', 'second', 'floors'],
  dates: () => yearly(3),
  actions({ account, first, second, floors }, { time }) {
    if (time === 2) return [{ name: 'stay', next: { second: account } }];
    if (time === 3)
      return [
        {
          name: 'mature',
          cash: (floors / 100) * (max(first - second, 0) + max(second - account, 0)),
        },
      ];
    return [
      { name: 'stay', next: { first: account } },
      { name: 'buy', cash: -12, next: { first: account, floors: 2 * floors } },
    ];
  },
};

/** The built-in GLWB of `scenarios.ts`, which does not say that it scales. */
const lifelong = {
  name: 'lifelong',
  bases: ['benefitBase'],
  dates: (_, { horizon }) => yearly(horizon),
  actions({ account, benefitBase }, { time }) {
    const cash = 0.12 * benefitBase;
    const [left, ratchet] = [max(account - cash, 0), Number(time % 3 === 0)];
    return [
      {
        name: 'withdraw',
        cash,
        next: { account: left, benefitBase: max(benefitBase, ratchet * left) },
      },
      { name: 'wait', next: { benefitBase: max(1.06 * benefitBase, ratchet * account) } },
      { name: 'surrender', cash: cash + (1 - max(0.04 - 0.01 * time, 0)) * left, ends: true },
    ];
  },
};

const behaviours = [
  { name: 'mixed', choose: () => ({ stay: 0.5, halve: 0.3, surrender: 0.2 }) },
  { name: 'lapsing', scales: true, choose: () => ({ withdraw: 0.9, surrender: 0.1 }) },
];
afterAll(loadOwn({ contracts: [digital, cliquet, lifelong], behaviours }));

const [RATE, VOLATILITY] = [0.03, 0.2];
const own = (type, behaviour, state?) =>
  validateScenario({
    contract: { type },
    holder: { behaviour },
    market: { rate: RATE, fund: { model: 'gbm', volatility: VOLATILITY } },
    ...(state && { state }),
  });

/** Black and Scholes: the chance that the fund grows by more than `factor`, and a year's put at the money. */
const above = (factor, years, shift = -1 / 2) =>
  normalTail((log(factor) - (RATE + shift * VOLATILITY ** 2) * years) / (VOLATILITY * sqrt(years)));
const PUT = exp(-RATE) * (1 - above(1, 1)) - (1 - above(1, 1, 1 / 2));
const prize = (factor, years) => 20 * exp(-RATE * years) * above(factor, years);
/** Both floors are paid at the end. After a year they are in proportion to the account, so to buy is a call on that. */
const FLOORS = 100 * PUT * (1 + exp(-RATE));
const PURCHASE = FLOORS * above(12 / FLOORS, 1, 1 / 2) - 12 * exp(-RATE) * above(12 / FLOORS, 1);

async function expectPrice(scenario, truth, options = {}) {
  const { value, error, details } = await lsmc.price(scenario, options);
  expect(Math.abs(value - truth)).toBeLessThan(1.5 * error);
  expect(error).toBeLessThanOrEqual(0.1);
  expect(details.high.value).toBeGreaterThanOrEqual(details.low.value);
}

test('a payoff that jumps, in force', () =>
  expectPrice(own('digital', 'static', { time: 1.5, account: 90 }), 90 + prize(1 / 0.9, 1.5)));

test('shares of holders who go on in different ways', () => {
  // Each date loses 2% of the account that is left, and leaves 65% of it.
  const prizes = 0.25 * prize(1, 3) + 0.3 * prize(2, 3) + 0.09 * prize(4, 3);
  return expectPrice(own('digital', { name: 'mixed' }), 100 - 2 - 2 * 0.65 + prizes);
});

test('a purchase, with three bases', SLOW, () =>
  expectPrice(own('cliquet', 'optimal'), FLOORS + PURCHASE),
);

test('the bounds enclose the value even if the fit is worthless', async () => {
  const stepping = { scheme: 'accurate', stepsPerYear: 1 };
  const sampling = { scenario: own('cliquet', 'optimal'), stepping, reduced: true };
  const model = { ridges: { used: [0], dates: yearly(3).map(() => flatRidges(1, 1)) } };
  const low = await followBlock(sampling, valueOf(model, sampling), { stream: 'low', draws: 4000 });
  const pass = dualPass(
    { sampling, model, stream: 'dual', pairs: 2, width: 4 },
    plainRun(sampling.scenario, {}),
  );
  const [gap] = await pass([{ stream: 'dual', draws: 400 }]);
  expect(Math.abs(low.mean - FLOORS)).toBeLessThan(PURCHASE / 3);
  expect(gap.mean).toBeGreaterThan(PURCHASE);
});

const OLD = { 'holder.age': 95, 'contract.withdrawalRate': 0.12 };
const REGIMES = {
  model: 'regime-switching',
  regimes: [{ volatility: 0.1 }, { volatility: 0.3, rateShift: -0.01 }],
  switching: [
    [0, 0.3],
    [0.6, 0],
  ],
};

test.each([
  ['in force', { state: { time: 4.3, account: 70, benefitBase: 110 } }],
  ['jumps', { 'market.fund': KOU }],
  ['Heston', { 'market.fund': HESTON }],
  ['a random rate', { 'market.rate': { ...CIR, varianceCorrelation: 0 } }],
  ['regimes', { 'market.fund': REGIMES }],
  ['two lives', { 'holder.spouse': { age: 97, mortality: 'dav2004r-female' } }],
])('an own GLWB is worth what the built-in one is on a grid: %s', SLOW, async (_, changes) => {
  const builtIn = glwb({ ...OLD, ...changes });
  const { value } = await splittingPde.price(builtIn, { tolerance: 0.005 });
  const contract = { type: 'lifelong', fee: builtIn.contract.fee };
  await expectPrice(validateScenario({ ...builtIn, contract }), value);
});

test("a plugin's lapses are worth what assumed ones are", SLOW, async () => {
  // Assumed lapses fade out as the account empties, which this small income never lets it.
  const small = { 'holder.age': 95, 'contract.withdrawalRate': 0.01 };
  const { value } = await splittingPde.price(
    glwb({ ...small, 'holder.behaviour': { lapse: 0.1 } }),
  );
  await expectPrice(glwb({ ...small, 'holder.behaviour': { name: 'lapsing' } }), value);
});

test('ridges turn to find kinks along planes', () => {
  const stream = new Stream('ridges');
  const kinks = ([x, y, z]) => Math.hypot(0.3, x - 2 * y) - Math.hypot(0.5, y + z - 1) + z;
  const point = () => [0, 1, 2].map(() => stream.normal());
  const points = Array.from({ length: 400 }, point);
  const regression = ridgeRegression(3, Float64Array.from(points.flat()), stream);
  const fixed = regression.fitHeights(flatRidges(3, 6), points.map(kinks));
  const turned = regression.fitPlanes(fixed, points.map(kinks), 0);
  const fresh = Array.from({ length: 50 }, point);
  const miss = (fit) =>
    max(...fresh.map((u) => Math.abs(ridgesAt(fit, Float64Array.from(u)) - kinks(u))));
  expect(miss(fixed)).toBeGreaterThan(0.3);
  expect(miss(turned)).toBeLessThan(0.02);
});
