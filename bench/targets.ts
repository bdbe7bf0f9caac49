import { showError } from '@gmxb/report';
import type * as Library from '../src/index.ts';
import { comparing, example, gmxb, solving, type Case } from './case.ts';

const gbm = await example('glwb-gbm');
const heston = await example('glwb-heston');
const monotone = { method: 'monotone-fourier', tolerance: 1e-3 };

const table3 = await example('glwb-accumulation', {
  'contract.withdrawalRate': 0.05,
  'contract.accumulation': {},
});
const rising = await example('glwb-accumulation', {
  'contract.withdrawalRate': Array.from({ length: 15 }, (_, n) => (51 + n) / 1000),
});
const transform = { method: 'fourier-transform', tolerance: 1e-3 };

const threeHalves = await example('glwb-three-halves');

const continuous = await example('gmwb-continuous', { 'contract.fee': 0 });
const hestonCir = await example('gmwb-heston-cir');
const pde = { method: 'splitting-pde' };

const hedged = await example('glwb-three-halves', {
  'contract.fee': 0.0228,
  'contract.bonus': 0.04,
  'contract.ratchetEvery': 1,
});

const greeksInPrices = comparing(
  () => gmxb.price(heston),
  () => gmxb.greeks(heston),
  (ratio) => `${ratio.toFixed(1)} prices; the target is 4`,
);

function book(
  name: string,
  scenario: Library.ValidScenario,
  count: number,
  whole: boolean,
  seconds: number,
): Case {
  const run = async (): Promise<string> => {
    const policies = Array.from({ length: count }, (_, id) => ({
      id,
      age: 50 + (id % 30),
      time: ((id * 7919) % 20_011) / 1000,
      account: 20 + (id % 181),
      benefitBase: 100,
    }));
    const { totals } = await gmxb.portfolio(scenario, {
      policies: whole
        ? policies.map((policy) => ({ ...policy, time: Math.floor(policy.time) }))
        : policies,
    });
    return `mean error ${showError(totals.error / totals.policies)}`;
  };
  return {
    name: `portfolio: ${count} policies, ${name}, ${whole ? 'whole years' : 'any time'}`,
    seconds,
    megabytes: 1000,
    run,
  };
}

async function atDefault(
  name: string,
  seconds: number,
  source: string,
  changes = {},
): Promise<Case> {
  return {
    name,
    seconds,
    megabytes: 1000,
    run: solving(gmxb.price, await example(source, changes), {}),
  };
}
const deathGuarantee = { 'contract.deathGuarantee': { rollUp: 0.04, growthUntilAge: 81 } };

const { rate: hullWhite } = (await example('glwb-hull-white')).market;
const onCurve = await example('glwb-gbm', {
  'market.rate': {
    curve: [1, 2, 5, 10, 20, 30].map((time) => ({ time, rate: 0.03 + time / 3000 })),
  },
});
const bates = {
  'market.fund.model': 'bates',
  'market.fund.jumpIntensity': 0.15,
  'market.fund.jumpMean': -0.2,
  'market.fund.jumpVolatility': 0.15,
};

export const TARGETS: readonly Case[] = [
  {
    name: 'markets: a flat rate, then a curve',
    repeated: true,
    run: comparing(
      () => gmxb.price(gbm),
      () => gmxb.price(onCurve),
      (ratio) => `${ratio.toFixed(2)} times as long; the target is 1.5`,
    ),
  },
  await atDefault('markets: two regimes', 0.05, 'glwb-regimes'),
  await atDefault('markets: Bates', 0.3, 'glwb-heston', bates),
  await atDefault('markets: Hull–White', 0.5, 'glwb-hull-white'),
  await atDefault('markets: Heston with Hull–White', 10, 'glwb-heston', {
    'market.rate': hullWhite,
  }),
  await atDefault('riders: optimal GMAB', 0.05, 'gmab-ratchet'),
  await atDefault('riders: optimal GMDB', 0.05, 'gmdb-roll-up'),
  await atDefault('riders: optimal GLWB, quarterly', 0.05, 'glwb-gbm', {
    'contract.withdrawalsPerYear': 4,
  }),
  await atDefault('riders: optimal GLWB, two lives', 0.2, 'glwb-gbm', {
    'holder.spouse': { age: 62, mortality: 'dav2004r-female' },
  }),
  await atDefault('riders: optimal GLWB, simple bonus', 1, 'glwb-gbm', {
    'contract.bonusCompounding': 'simple',
    'contract.bonusYears': 10,
  }),
  await atDefault('riders: optimal GLWB, death guarantee', 1, 'glwb-gbm', deathGuarantee),
  await atDefault(
    'riders: optimal GLWB, death guarantee, Heston',
    10,
    'glwb-heston',
    deathGuarantee,
  ),
  book('GBM', gbm, 1e5, true, 10),
  book('GBM', gbm, 1e5, false, 20),
  book('GBM', gbm, 1e6, true, 100),
  book('Heston', heston, 1e5, true, 30),
  book('Heston', heston, 1e5, false, 60),
  { name: 'greeks: one Heston price, then all four Greeks', repeated: true, run: greeksInPrices },
  {
    name: 'hedge: 3/2 model, 50,000 paths, monthly',
    seconds: 60,
    megabytes: 1000,
    run: async () => (await gmxb.hedge(hedged, { paths: 5e4, drift: 0.07 })).method,
  },
  {
    name: 'penalty-fd: no fee, to 0.01',
    seconds: 2,
    run: solving(gmxb.price, continuous, { tolerance: 0.01 }),
  },
  {
    name: "penalty-fd: the paper's level 5",
    seconds: 90,
    megabytes: 300,
    run: solving(gmxb.price, continuous, { level: 5 }),
  },
  {
    name: 'splitting-pde: static Heston–CIR fee to 0.1 bp',
    seconds: 3,
    run: solving(gmxb.fairFee, hestonCir, { ...pde, tolerance: 1e-5 }),
  },
  {
    name: 'splitting-pde: 3/2 GLWB to 0.01',
    seconds: 1,
    run: solving(gmxb.price, threeHalves, { ...pde, tolerance: 0.01 }),
  },
  {
    name: 'lsmc: Table 2, 100,000 paths, both passes',
    seconds: 1,
    run: solving(gmxb.price, gbm, { method: 'lsmc', paths: 1e5, basis: 11 }),
  },

  {
    name: 'monotone-fourier: GBM to 0.001',
    seconds: 0.01,
    megabytes: 300,
    run: solving(gmxb.price, gbm, monotone),
  },
  {
    name: 'monotone-fourier: Heston to 0.001',
    seconds: 0.3,
    megabytes: 300,
    run: solving(gmxb.price, heston, monotone),
  },
  {
    name: 'monotone-fourier: Heston fair fee to 0.02 bp',
    seconds: 1,
    megabytes: 300,
    run: solving(gmxb.fairFee, heston, { ...monotone, tolerance: 2e-6 }),
  },
  {
    name: 'fourier-transform: Table 3, base case, to 0.001',
    seconds: 0.3,
    megabytes: 500,
    run: solving(gmxb.price, table3, transform),
  },
  {
    name: 'fourier-transform: Table 5, Withdraw 3, to 0.003',
    seconds: 2,
    megabytes: 500,
    run: solving(gmxb.price, rising, { ...transform, tolerance: 3e-3 }),
  },
];
