import { normalTail } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import { glwb, gmwb } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { greeks } from '../src/index.ts';

const curveOf = (times, rateAt = (time) => 0.02 + 0.001 * time) =>
  times.map((time) => ({ time, rate: rateAt(time) }));

function expectSum({ rho, errors, rhoByPoint }: Awaited<ReturnType<typeof greeks>>, share) {
  const sum = (key) => rhoByPoint.reduce((total, point) => total + point[key], 0);
  expect(Math.abs(sum('rho') - rho)).toBeLessThan(sum('error') + errors.rho);
  expect(Math.abs(sum('rho') / rho - 1)).toBeLessThan(share);
}

async function expectPut(method) {
  const [term, volatility] = [5, 0.2];
  const result = await greeks(
    gmwb({
      contract: { type: 'gmab', term, fee: 0 },
      holder: { behaviour: 'static' },
      'market.rate': { curve: curveOf([1, 4, 8, 10, 20]) },
    }),
    { method, tolerance: method === 'lsmc' ? 0.3 : undefined },
  );
  const exponent = 0.75 * 4 * 0.024 + 0.25 * 8 * 0.028;
  const width = volatility * Math.sqrt(term);
  const slope = -100 * Math.exp(-exponent) * normalTail(exponent / width - width / 2);
  for (const [k, weight] of [0, 0.75 * 4, 0.25 * 8].entries()) {
    const { rho, error } = result.rhoByPoint[k];
    expect(Math.abs(rho - weight * slope)).toBeLessThan(error + 1e-9);
    expect(error).toBeLessThan(method === 'lsmc' ? 10 : 3);
  }
  expect(result.rhoByPoint.slice(3)).toEqual([10, 20].map((time) => ({ time, rho: 0, error: 0 })));
  expectSum(result, 0.01);
}

test('the points share the rho of a put as they share its bond', () => expectPut('auto'));
test('they do so on paths too', SLOW, () => expectPut('lsmc'));

test('the points add up to rho for a lifelong contract that outlasts the curve', async () => {
  const rate = { curve: curveOf([1 / 12, 2, 5, 10]), compounding: 'annual' };
  expectSum(await greeks(glwb({ 'holder.age': 85, 'market.rate': rate })), 0.01);
});

test('an annuity at maturity depends on the points beyond it', async () => {
  const contract = { type: 'gmib', term: 3, fee: 0.01, annuityRate: 0.07 };
  const result = await greeks(glwb({ contract, 'market.rate': { curve: curveOf([3, 10, 20]) } }));
  expect(result.rhoByPoint[2].rho).toBeLessThan(-1);
  expectSum(result, 0.01);
});

test('points a day apart, or near the highest rate, move within the range of forward rates', async () => {
  for (const level of [0.03, 0.499]) {
    const curve = curveOf([2, 2 + 1 / 365, 4], () => level);
    const terms = { 'contract.withdrawalRate': 0.25, 'contract.surrenderCharge': 0.5 };
    const scenario = gmwb({ ...terms, 'holder.behaviour': 'static', 'market.rate': { curve } });
    expectSum(await greeks(scenario), level < 0.1 ? 0.01 : 1);
  }
});

test('it is absent for a flat rate, and on request', async () => {
  const short = { 'contract.withdrawalRate': 1, 'holder.behaviour': 'static' };
  expect(await greeks(gmwb(short))).not.toHaveProperty('rhoByPoint');
  const curved = gmwb({ ...short, 'market.rate': { curve: curveOf([1, 2]) } });
  expect(await greeks(curved, { rhoByPoint: false })).not.toHaveProperty('rhoByPoint');
});
