import { expect, test } from 'vitest';
import { SLOW } from '../../test/slow.ts';
import { drawScenario } from '../coverage/draw.ts';
import { overshoot, summarise } from '../coverage/summary.ts';
import { ownTrials, portfolioTrials, trialsOf } from '../coverage/trials.ts';

/** The first random scenarios that have one factor, and so are quick. */
const sample = Array.from({ length: 40 }, (_, index) => index).filter((index) => {
  const { market, contract } = drawScenario(index);
  return (
    'volatility' in market.fund &&
    typeof market.rate === 'number' &&
    contract.withdrawalsPerYear !== 'continuous'
  );
});

const errorsHold = (trials) => async (index) => {
  for (const trial of await trials(index, {}))
    expect(overshoot(trial), trial.method).toBeLessThanOrEqual(trial.method === 'lsmc' ? 2 : 1);
};

const NAME = 'on random scenario %d, each method is within its error of another';
test.each(sample.slice(-2, -1))(NAME, errorsHold(trialsOf));
test.each(sample.toSpliced(-2, 1))(NAME, SLOW, errorsHold(trialsOf));
test.each([0, 1, 2, 3])('so it is on random own contract %d', SLOW, errorsHold(ownTrials));

test('the policies of a portfolio are judged in rows of their own', SLOW, async () => {
  expect(summarise(await portfolioTrials(24, {}))).toMatchObject([
    { quantity: 'portfolio value', cases: 4, inside: 4 },
    { quantity: 'portfolio delta', cases: 4, inside: 4 },
  ]);
});
