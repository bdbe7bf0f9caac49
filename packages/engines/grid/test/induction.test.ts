/** The inductions in a market of one or two outcomes, where a value is a sum that needs no grid. */
import { validateScenario } from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import { plainRun } from '@gmxb/pricer';
import { expect, test } from 'vitest';
import { datedContract, stretchedAxis, valueOn } from '../src/index.ts';

const RATE = 0.03;

/** In each period the fund moves up or down by `move`, with even chances. */
async function valueOf(terms, holder, move = 0) {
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
    const after = (x, side) => valueOn(axis, rest, growth * x * (1 + side * move));
    now.rest.set(axis.accounts.map((x) => (weight * (after(x, 1) + after(x, -1))) / 2));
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

/** The value of a GMWB of 30 a year, when every multiple of 5 is tried on every path. */
function byEveryAmount(fee, charge, move, account = 100, guarantee = 100, dates = 4) {
  const cash = (amount) => amount - charge * Math.max(amount - 30, 0);
  function best(grown) {
    if (dates === 1) return Math.max(grown, cash(guarantee));
    const amounts = Array.from({ length: guarantee / 5 + 1 }, (_, k) => 5 * k);
    const later = (amount) =>
      byEveryAmount(fee, charge, move, Math.max(grown - amount, 0), guarantee - amount, dates - 1);
    return Math.max(...amounts.map((amount) => cash(amount) + later(amount)));
  }
  const grown = account * Math.exp(RATE - fee);
  return (Math.exp(-RATE) * (best(grown * (1 + move)) + best(grown * (1 - move)))) / 2;
}

test.each([
  [0.01, 0.02, 0.4],
  [0.05, 0.035, 0.5],
  [0.04, 0.1, 0.2],
])(
  'with a fee of %s, a charge of %s and moves of %s, no amount beats those tried',
  async (fee, charge, move) => {
    const terms = { ...gmwb(fee, charge), withdrawalRate: 0.3, term: 4 };
    const value = await valueOf(terms, { behaviour: 'optimal' }, move);
    expect(value).toBeCloseTo(byEveryAmount(fee, charge, move), 4);
  },
);

test.each([0.01, 0.1])('a GMAB with a fee of %s pays the account or the premium', async (fee) => {
  const value = await valueOf({ type: 'gmab', term: 5, fee }, { behaviour: 'static' });
  expect(value).toBeCloseTo(100 * Math.exp(-5 * Math.min(fee, RATE)), 6);
});
