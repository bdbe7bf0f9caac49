/** Says why no value of a key is reported as fair. */
import { positionOf, type Scenario } from '@gmxb/model';
import type { NoRoot } from './key-root.ts';
import { closestOf, ROUNDING, sideOf } from './outward-search.ts';
import { ROUGH_ERROR, signOf, type Trial } from './root-bracket.ts';

/** What surpluses are shares of. */
export function sizeOf(scenario: Scenario): number {
  const { account, benefitBase } = positionOf(scenario);
  return Math.max(account, benefitBase) || scenario.contract.premium;
}

export const brief = (x: number, digits = 4): number => Number(x.toPrecision(digits));

/** The text of the refusal, which follows the name of the key. */
export function whyNotFair(key: string, outcome: NoRoot, scenarioAt: (x: number) => Scenario) {
  const account = ({ x }: Trial): string =>
    `the ${scenarioAt(x).state ? 'account' : 'premium'} of ${positionOf(scenarioAt(x)).account}`;
  function worth({ x, surplus, error, details }: Trial): string {
    const size = sizeOf(scenarioAt(x));
    const value = positionOf(scenarioAt(x)).account + surplus * size;
    return details ? `${brief(value, 7)} ± ${brief(error * size, 2)}` : `about ${brief(value, 3)}`;
  }

  if (outcome.kind === 'jump') {
    const { x, low, high } = outcome;
    return `no fair value was found. Near ${brief(x)} the contract's worth jumps from ${worth(low)} to ${worth(high)}, past ${account(low)}.`;
  }
  const { trials, refusals } = outcome.survey;
  if (key === 'contract.fee' && refusals.length === 0) {
    const [first, last] = [trials[0], trials[trials.length - 1]];
    const atMost = `no fee is fair. Even at 100% a year the contract is worth ${worth(last)}`;
    return signOf(first) < 0
      ? `no fee is fair. Even with no fee the contract is worth ${worth(first)}, less than ${account(first)}: the holder loses more in charges than the guarantee is worth. Lower contract.surrenderCharge.`
      : last.surplus > ROUGH_ERROR
        ? `${atMost}, no less than ${account(last)}: the guarantee alone is worth that much. Make it smaller, or raise market.rate.`
        : `${atMost}, which is not clearly below ${account(last)}. A value levels off there if the guarantee alone repays it, as at a market.rate of 0, or if the holder can take it back at once with no contract.surrenderCharge.`;
  }
  const tried = `from ${brief(trials[0].x)} to ${brief(trials[trials.length - 1].x)}`;
  if (outcome.kind === 'no effect') {
    const { trial } = outcome;
    const fair = Math.abs(trial.surplus) <= trial.error + ROUNDING;
    return `${fair ? 'every value is fair, since it changes nothing' : 'no value is fair, since it changes nothing'}. At ${brief(trial.x)} the contract is worth ${worth(trial)} against ${account(trial)}, and that ratio is the same ${tried}.`;
  }
  const side = trials.map(sideOf).find(Boolean);
  if (!side)
    return `every value tried is fair, ${tried}: the contract is worth ${account(trials[0])} within the error of each valuation.`;

  const closest = closestOf(trials);
  const [here, there] = side > 0 ? ['more', 'less'] : ['less', 'more'];
  const found =
    sideOf(closest) === 0
      ? `no fair value can be bracketed. At ${brief(closest.x)} the contract is worth ${worth(closest)}, which may be fair, but no value tried ${tried} makes it clearly ${there} than ${account(closest)}.`
      : `no value tried is fair, ${tried}. The closest is ${brief(closest.x)}, where the contract is worth ${worth(closest)}, ${here} than ${account(closest)}.`;
  return [found, ...refusals.map((reason) => `Further out: ${reason}`)].join('\n');
}
