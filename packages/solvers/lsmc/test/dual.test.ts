import { expect, test } from 'vitest';
import { validateScenario, withOverrides } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { plainRun } from '@gmxb/pricer';
import { glwb, gmwb } from '../../../../test/scenarios.ts';
import { dualGap } from '../src/default/dual.ts';
import { latticeValue, train } from '../src/default/train.ts';
import { followBlock } from '../src/follow.ts';

const OLDER = { 'holder.age': 90, 'contract.withdrawalRate': 0.1 };
const VASICEK = { model: 'vasicek', initial: 0.02, mean: 0.05, reversion: 0.2, volatility: 0.015 };
const stepping = { scheme: 'accurate', stepsPerYear: 4 };

test.each([
  [
    'amounts',
    gmwb({ 'contract.withdrawalRate': 0.25, 'contract.term': 4, 'contract.surrenderCharge': 0.03 }),
  ],
  ['purchases', glwb({ ...OLDER, 'contract.accumulation': { years: 5, purchaseCap: 0.3 } })],
  ['a random rate', glwb({ ...OLDER, 'market.rate': VASICEK })],
])('the dual bound sees what a badly trained holder loses: %s', async (_, scenario) => {
  const wrong = validateScenario(withOverrides(scenario, { 'contract.fee': 0.05 }));
  const trained = await train(
    wrong,
    undefined,
    { stepping, stream: 'a', pairs: 2000 },
    0,
    plainRun(wrong, {}),
  );
  const lattice = { ...trained, scenario };
  const low = await followBlock({ scenario, stepping, reduced: true }, latticeValue(lattice), {
    stream: 'b',
    draws: 4000,
  });
  const gap = await dualGap.run({
    scenario,
    lattice,
    sample: { stepping, stream: 'c', pairs: 2000 },
    paths: 60,
  });
  const loss = (await monotoneFourier.price(scenario)).value - low.mean;
  expect(loss).toBeGreaterThan(0.2);
  expect(gap).toBeGreaterThan(0.7 * loss);
  expect(gap).toBeLessThan(3 * loss);
});
