/** The inductions in a market without chance, where a value is a sum that needs no grid. */
import { validateScenario } from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import { plainRun } from '@gmxb/pricer';
import { expect, test } from 'vitest';
import { datedContract, stretchedAxis, valueOn } from '../src/index.ts';

const RATE = 0.03;

async function valueOf(terms, holder) {
  const market = { rate: RATE, fund: { model: 'gbm', volatility: 0.2 } };
  const scenario = validateScenario({ contract: terms, holder, market });
  const contract = datedContract(scenario);
  const axis = stretchedAxis(0.5, 0.002, 1500, true);
  const nodes = { variances: Float64Array.of(0.04), rates: Float64Array.of(RATE) };

  function expectation(n, { paid, survival }, [later], [now]) {
    const growth = Math.exp((RATE - contract.accountFee) * contract.durations[n]);
    const weight = survival * Math.exp(-RATE * contract.durations[n]);
    const rest = { slope: 0, rest: later.rest };
    now.slope = paid + weight * growth * later.slope;
    now.rest.set(axis.accounts.map((x) => weight * valueOn(axis, rest, growth * x)));
  }
  const factors = [nodes, ...contract.durations.map(() => nodes)];
  const stepper = { axis, factors, expectation: () => expectation };
  const run = plainRun(scenario, {});
  return (await withTeam((team) => contract.solve(stepper, 0, team, run))).value;
}

const discounted = (payments) =>
  payments.reduce((sum, payment, k) => sum + payment * Math.exp(-RATE * (k + 1)), 0);

const gmwb = (fee, surrenderCharge) => ({
  type: 'gmwb',
  withdrawalRate: 0.25,
  fee,
  surrenderCharge,
});

test('an account that bears no fee is worth itself', async () => {
  expect(await valueOf(gmwb(0, 0.1), { behaviour: 'static' })).toBeCloseTo(100, 6);
});

test('an account that the fee empties leaves the guaranteed withdrawals', async () => {
  const value = await valueOf(gmwb(0.3, 0.1), { behaviour: 'static' });
  expect(value).toBeCloseTo(discounted([25, 25, 25, 25]), 6);
});

test.each([
  [0, [100]],
  [0.04, [25 + 0.96 * 50, 25]],
  [0.2, [25, 25, 25, 25]],
])('under a charge of %s, the holder of such an account takes %j', async (charge, payments) => {
  const value = await valueOf(gmwb(0.3, charge), { behaviour: 'optimal' });
  expect(value).toBeCloseTo(discounted(payments), 6);
});

test.each([0.01, 0.1])('a GMAB with a fee of %s pays the account or the premium', async (fee) => {
  const value = await valueOf({ type: 'gmab', term: 5, fee }, { behaviour: 'static' });
  expect(value).toBeCloseTo(100 * Math.exp(-5 * Math.min(fee, RATE)), 6);
});
