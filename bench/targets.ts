/** The targets for speed and memory, and how each solver's time grows. */
import { showError } from '@gmxb/report';
import type { PriceOptions, ValidScenario } from '../src/index.ts';
import { example, gmxb, type Case } from './case.ts';

const gbm = await example('glwb-gbm');
const heston = await example('glwb-heston');
const threeHalves = await example('glwb-three-halves');
const continuous = await example('gmwb-continuous', { 'contract.fee': 0 });
const hestonCir = await example('gmwb-heston-cir');
const table3 = await example('glwb-accumulation', {
  'contract.withdrawalRate': 0.05,
  'contract.accumulation': {},
});
const table5 = await example('glwb-accumulation', {
  'contract.withdrawalRate': Array.from({ length: 15 }, (_, n) => (51 + n) / 1000),
});
const hedged = await example('glwb-three-halves', {
  'contract.fee': 0.0228,
  'contract.bonus': 0.04,
  'contract.ratchetEvery': 1,
});
const curve = [1, 2, 5, 10, 20, 30].map((time) => ({ time, rate: 0.03 + time / 3000 }));
const onCurve = await example('glwb-gbm', { 'market.rate': { curve } });

const bates = {
  'market.fund.model': 'bates',
  'market.fund.jumpIntensity': 0.15,
  'market.fund.jumpMean': -0.2,
  'market.fund.jumpVolatility': 0.15,
};
const hullWhite = { 'market.rate': (await example('glwb-hull-white')).market.rate };
const spouse = { 'holder.spouse': { age: 62, mortality: 'dav2004r-female' } };
const simpleBonus = { 'contract.bonusCompounding': 'simple', 'contract.bonusYears': 10 };
const deathGuarantee = { 'contract.deathGuarantee': { rollUp: 0.04, growthUntilAge: 81 } };

/** A price at the default tolerance, within 1,000 MB. */
const PRICES: [name: string, seconds: number, example: string, changes?: object][] = [
  ['markets: two regimes', 0.05, 'glwb-regimes'],
  ['markets: Bates', 0.3, 'glwb-heston', bates],
  ['markets: Hull–White', 0.5, 'glwb-hull-white'],
  ['markets: Heston with Hull–White', 10, 'glwb-heston', hullWhite],
  ['riders: optimal GMAB', 0.05, 'gmab-ratchet'],
  ['riders: optimal GMDB', 0.05, 'gmdb-roll-up'],
  ['riders: optimal GLWB, quarterly', 0.05, 'glwb-gbm', { 'contract.withdrawalsPerYear': 4 }],
  ['riders: optimal GLWB, two lives', 0.2, 'glwb-gbm', spouse],
  ['riders: optimal GLWB, simple bonus', 1, 'glwb-gbm', simpleBonus],
  ['riders: optimal GLWB, death guarantee', 1, 'glwb-gbm', deathGuarantee],
  ['riders: optimal GLWB, death guarantee, Heston', 10, 'glwb-heston', deathGuarantee],
];

type Options = PriceOptions & { findsFee?: boolean };
type Solve = [name: string, ValidScenario, Options, seconds?: number, megabytes?: number];

const BY_METHOD: Record<string, Solve[]> = {
  'penalty-fd': [
    ['no fee, to 0.01', continuous, { tolerance: 0.01 }, 2],
    ["the paper's level 5", continuous, { level: 5 }, 90, 300],
  ],
  'splitting-pde': [
    ['static Heston–CIR fee to 0.1 bp', hestonCir, { findsFee: true, tolerance: 1e-5 }, 3],
    ['3/2 GLWB to 0.01', threeHalves, { tolerance: 0.01 }, 1],
  ],
  lsmc: [['Table 2, 100,000 paths, both passes', gbm, { paths: 1e5, basis: 11 }, 1]],
  'monotone-fourier': [
    ['GBM to 0.001', gbm, { tolerance: 1e-3 }, 0.01, 300],
    ['Heston to 0.001', heston, { tolerance: 1e-3 }, 0.3, 300],
    ['Heston fair fee to 0.02 bp', heston, { findsFee: true, tolerance: 2e-6 }, 1, 300],
  ],
  'fourier-transform': [
    ['Table 3, base case, to 0.001', table3, { tolerance: 1e-3 }, 0.3, 500],
    ['Table 5, Withdraw 3, to 0.003', table5, { tolerance: 3e-3 }, 2, 500],
  ],
};

const regression = { basis: 6, varianceBasis: 3, timeStep: 'accurate', stepsPerYear: 12 } as const;

/** Two sizes about ten times apart. A grid can only double, so it grows eightfold. */
const GROWTH: [method: string, example: string, keyof PriceOptions, number[], PriceOptions?][] = [
  ['monotone-fourier', 'glwb-gbm', 'level', [5, 8]],
  ['fourier-transform', 'glwb-gbm', 'L', [2 ** 14, 2 ** 17]],
  ['penalty-fd', 'gmwb-continuous', 'level', [3, 4]],
  ['splitting-pde', 'glwb-heston', 'level', [3, 4], { splitting: 'hundsdorfer-verwer' }],
  ['lsmc', 'glwb-three-halves', 'paths', [1e5, 1e6], regression],
];

function solving(...[name, scenario, { findsFee, ...options }, seconds, megabytes]: Solve): Case {
  async function run(): Promise<string> {
    const { error } = await (findsFee
      ? gmxb.fairFee(scenario, options)
      : gmxb.price(scenario, options));
    return `error ${showError(error)}${error > (options.tolerance ?? Infinity) ? ', ABOVE THE TOLERANCE' : ''}`;
  }
  return { name, seconds, megabytes, run };
}

function book(model: 'GBM' | 'Heston', count: number, whole: boolean, seconds: number): Case {
  async function run(): Promise<string> {
    const policies = Array.from({ length: count }, (_, id) => {
      const [age, time, account] = [50 + (id % 30), ((id * 7919) % 20_011) / 1000, 20 + (id % 181)];
      return { id, age, time: whole ? Math.floor(time) : time, account, benefitBase: 100 };
    });
    const { totals } = await gmxb.portfolio(model === 'GBM' ? gbm : heston, { policies });
    return `mean error ${showError(totals.error / totals.policies)}`;
  }
  const name = `portfolio: ${count} policies, ${model}, ${whole ? 'whole years' : 'any time'}`;
  return { name, seconds, megabytes: 1000, run };
}

/** Runs two pieces of work in turn. The remark is on the median over all runs of the second's time over the first's. */
function comparing(
  name: string,
  works: (() => Promise<unknown>)[],
  remark: (ratio: number) => string,
): Case {
  const ratios: number[] = [];
  async function run(): Promise<string> {
    const times = [performance.now()];
    for (const work of works) times.push((await work(), performance.now()));
    ratios.push((times[2] - times[1]) / (times[1] - times[0]));
    return remark(ratios.sort((a, b) => a - b)[ratios.length >> 1]);
  }
  return { name, repeated: true, run };
}

export const TARGETS: Case[] = [
  book('GBM', 1e5, true, 10),
  book('GBM', 1e5, false, 20),
  book('GBM', 1e6, true, 100),
  book('Heston', 1e5, true, 30),
  book('Heston', 1e5, false, 60),
  comparing(
    'greeks: one Heston price, then all four Greeks',
    [() => gmxb.price(heston), () => gmxb.greeks(heston)],
    (ratio) => `${ratio.toFixed(1)} prices; the target is 4`,
  ),
  {
    name: 'hedge: 3/2 model, 50,000 paths, monthly',
    seconds: 60,
    megabytes: 1000,
    run: async () => (await gmxb.hedge(hedged, { paths: 5e4, drift: 0.07 })).method,
  },
  comparing(
    'markets: a flat rate, then a curve',
    [() => gmxb.price(gbm), () => gmxb.price(onCurve)],
    (ratio) => `${ratio.toFixed(2)} times as long; the target is 1.5`,
  ),
];
for (const [name, seconds, source, changes] of PRICES)
  TARGETS.push(solving(name, await example(source, changes), {}, seconds, 1000));
for (const [method, solves] of Object.entries(BY_METHOD))
  for (const [name, scenario, options, ...targets] of solves)
    TARGETS.push(solving(`${method}: ${name}`, scenario, { ...options, method }, ...targets));
for (const [method, source, key, sizes, fixed] of GROWTH)
  for (const size of sizes) {
    const name = `growth: ${method}, ${source}, ${key} ${size}`;
    const solve = solving(name, await example(source), { ...fixed, method, [key]: size });
    TARGETS.push({ ...solve, megabytes: size === 1e6 ? 1500 : undefined });
  }
