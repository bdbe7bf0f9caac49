/** Says why no value of a key is reported as fair. */
import { InputError, positionOf, type Scenario } from '@gmxb/model';
import { accountOf } from './fee-bracket.ts';
import type { NoRoot } from './key-root.ts';
import { closestOf, ROUNDING } from './outward-search.ts';
import { clearSide, ROUGH_ERROR, type Trial } from './root-bracket.ts';

/** What surpluses are shares of. */
export function sizeOf(scenario: Scenario): number {
  const { account, benefitBase } = positionOf(scenario);
  return Math.max(account, benefitBase) || scenario.contract.premium;
}

export const brief = (x: number, digits = 4): number => Number(x.toPrecision(digits));

export function noFairValue(
  key: string,
  outcome: NoRoot,
  scenarioAt: (x: number) => Scenario,
): InputError {
  const refusal = (text: string): InputError => new InputError(`${key}: ${text}`);
  const account = ({ x }: Trial): string => accountOf(scenarioAt(x));
  function worth({ x, surplus, error }: Trial): string {
    const size = sizeOf(scenarioAt(x));
    const value = positionOf(scenarioAt(x)).account + surplus * size;
    return error >= ROUGH_ERROR
      ? `about ${brief(value, 3)}`
      : `${brief(value, 7)} ± ${brief(error * size, 2)}`;
  }

  if (outcome.kind === 'jump') {
    const { x, low, high } = outcome;
    return refusal(
      `no fair value was found. Near ${brief(x)} the contract's worth jumps from ${worth(low)} to ${worth(high)}, past ${account(low)}.`,
    );
  }
  const { trials, refusals } = outcome.survey;
  const tried = `from ${brief(trials[0].x)} to ${brief(trials[trials.length - 1].x)}`;
  if (outcome.kind === 'no effect') {
    const { trial } = outcome;
    const fair = Math.abs(trial.surplus) <= trial.error + ROUNDING;
    return refusal(
      `${fair ? 'every value is fair, since it changes nothing' : 'no value is fair, since it changes nothing'}. At ${brief(trial.x)} the contract is worth ${worth(trial)} against ${account(trial)}, and that ratio is the same ${tried}.`,
    );
  }
  const side = trials.map(clearSide).find(Boolean);
  if (!side)
    return refusal(
      `every value tried is fair, ${tried}: the contract is worth ${account(trials[0])} within the error of each valuation.`,
    );

  const closest = closestOf(trials);
  const [here, there] = side > 0 ? ['more', 'less'] : ['less', 'more'];
  const found =
    clearSide(closest) === 0
      ? `no fair value can be bracketed. At ${brief(closest.x)} the contract is worth ${worth(closest)}, which may be fair, but no value tried ${tried} makes it clearly ${there} than ${account(closest)}.`
      : `no value tried is fair, ${tried}. The closest is ${brief(closest.x)}, where the contract is worth ${worth(closest)}, ${here} than ${account(closest)}.`;
  return refusal([found, ...refusals.map((reason) => `Further out: ${reason}`)].join('\n'));
}
