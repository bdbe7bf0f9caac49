import { expect, test } from 'vitest';
import { stretchedAxis, valueOn, zeroCurves } from '@gmxb/grid';
import { rateProcess } from '@gmxb/model';
import { alone, openWorkspace } from '@gmxb/numerics';
import { startRun } from '@gmxb/pricer';
import { CALLS } from '../../../../test/european.ts';
import { CIR, gmwb, HESTON } from '../../../../test/scenarios.ts';
import { SLOW } from '../../../../test/slow.ts';
import { europeanValue } from './european.ts';
import { factorsOf } from '../src/factors.ts';
import { splittingPde } from '../src/index.ts';
import { pdeStepper } from '../src/stepper.ts';

const run = startRun(splittingPde, gmwb(), {});

test.each(CALLS.filter(({ fund }) => !fund.jumpIntensity))(
  'a European call: $name',
  async (call) => {
    const [coarse, fine] = [await europeanValue(call, 4, run), await europeanValue(call, 8, run)];
    expect(Math.abs(fine + (fine - coarse) / 3 - call.value)).toBeLessThan(
      call.term > 1 ? 0.01 : 0.002,
    );
  },
);

test('a payment of 1 is worth the CIR bond, whose formula has the right limit', async () => {
  const market = { rate: { ...CIR, initial: 0.03 }, fund: { model: 'gbm', volatility: 0.2 } };
  const factors = factorsOf(market, 10);
  const [axis, rates] = [stretchedAxis(0.5, 0.5, 6, false), factors.rate.stretched(5, 2, 16)];
  const grid = {
    axis,
    variances: Float64Array.of(0.04),
    rates,
    upwind: false,
    stepsOver: () => 200,
  };
  const team = alone(openWorkspace());
  const curves = zeroCurves(team, axis, rates.length);
  for (const curve of curves) curve.rest.fill(1);
  await pdeStepper({ market, ...factors, fee: 0, durations: [10] }, grid, run).expectation(team)(
    0,
    { survival: 1, paid: 0 },
    curves,
    curves,
  );
  expect(
    valueOn(axis, curves[rates.findIndex((rate) => Math.abs(rate - 0.03) < 1e-12)], 1),
  ).toBeCloseTo(rateProcess(market.rate).discount(0, 10), 4);
  for (const volatility of [0, 1e-8])
    expect(rateProcess({ ...CIR, volatility }).discount(0, 10)).toBeCloseTo(Math.exp(-0.5), 12);
});

test("the paper's componentwise scheme converges to the same value", SLOW, async () => {
  const scenario = gmwb({
    'holder.behaviour': 'static',
    'contract.withdrawalsPerYear': 'continuous',
    'contract.withdrawalRate': 0.2,
    market: { rate: CIR, fund: HESTON },
  });
  const { value } = await splittingPde.price(scenario);
  const values = [];
  for (const level of [0, 1, 2]) values.push((await splittingPde.valueAt(scenario, level)).value);
  const [coarse, middle, fine] = values;
  const aitken = fine - (fine - middle) ** 2 / (fine - 2 * middle + coarse);
  expect(Math.abs(fine - value)).toBeLessThan(Math.abs(coarse - value) / 3);
  expect(Math.abs(aitken - value)).toBeLessThan(Math.abs(fine - value) / 3);
});

test('continuous withdrawals under a low variance stay stable on fine grids', SLOW, async () => {
  const fund = {
    model: 'heston',
    variance: 0.01,
    meanVariance: 0.004,
    reversion: 2,
    volOfVariance: 0.26,
    correlation: -0.3,
  };
  const scenario = gmwb({
    'contract.withdrawalRate': 0.2,
    'contract.withdrawalsPerYear': 'continuous',
    'contract.fee': 0.027,
    'holder.behaviour': 'static',
    'market.fund': fund,
  });
  const [coarse, fine] = await Promise.all(
    [3, 4].map((level) =>
      splittingPde.valueAt(scenario, level, { splitting: 'hundsdorfer-verwer' }),
    ),
  );
  expect(Math.abs(fine.value - coarse.value)).toBeLessThan(0.05);
});
