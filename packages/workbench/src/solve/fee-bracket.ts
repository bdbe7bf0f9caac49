/**
 * A fair fee bracketed by full valuations: one above the premium by more than its error, and one
 * below. The value never rises with the fee, so the true fee lies between them, however flat it is.
 */
import { HIGHEST_FEE, InputError, positionOf, type Scenario } from '@gmxb/model';
import {
  clearSide,
  estimateIn,
  isAbove,
  narrow,
  widen,
  type Bracket,
  type RootEstimate,
  type RootSearch,
  type Trial,
} from './root-bracket.ts';

export interface FeeSearch extends Pick<RootSearch, 'tolerance' | 'tightest' | 'valueAt'> {
  readonly scenario: Scenario;
  /** Of a value, until the slope is known. */
  readonly valueTolerance: number;
}

export const FEES_TO_TRY = [0.01, 0.03, 0.1, 0.3, HIGHEST_FEE];

const isWellBelow = (trial: Trial): boolean => clearSide(trial) < 0;

/** A bracket may start at no fee, unless the value there is clearly below the account. */
const overFees = (search: FeeSearch): RootSearch => ({
  ...search,
  least: 0,
  most: HIGHEST_FEE,
  atLimit(trial, side) {
    if (side > 0) throw levelsOff(search.scenario, trial);
    if (trial.surplus < -trial.error) throw worthTooLittle(search.scenario, trial);
    return trial;
  },
});

/** Finds the fee from full valuations alone, or refuses. */
export const searchFee = async (search: FeeSearch): Promise<RootEstimate> =>
  narrow(overFees(search), await firstBracket(search));

/** Keeps an estimate's fee, with an error that full valuations confirm, or refuses. */
export const bracketFee = async (
  search: FeeSearch,
  estimate: RootEstimate,
): Promise<RootEstimate> => ({
  ...estimateIn(await widen(overFees(search), estimate), estimate.x),
  details: estimate.details,
});

async function firstBracket(search: FeeSearch): Promise<Bracket> {
  const { scenario, valueTolerance, tightest } = search;
  async function trialAt(fee: number): Promise<Trial> {
    const trial = await search.valueAt(fee, valueTolerance);
    return trial.surplus < 0 && !isWellBelow(trial) && trial.error > tightest
      ? search.valueAt(fee, Math.max(-trial.surplus / 3, tightest))
      : trial;
  }
  const highest = await trialAt(HIGHEST_FEE);
  let low: Trial | undefined;
  for (const fee of isAbove(highest) ? [] : FEES_TO_TRY) {
    const trial = fee === HIGHEST_FEE ? highest : await trialAt(fee);
    if (isAbove(trial)) low = trial;
    if (isWellBelow(trial))
      return { low: low ?? (await search.valueAt(0, valueTolerance)), high: trial };
  }
  throw levelsOff(scenario, highest);
}

export const accountOf = (scenario: Scenario): string =>
  `the ${scenario.state ? 'account' : 'premium'} of ${positionOf(scenario).account}`;

const worth = (scenario: Scenario, surplus: number, digits: number): string =>
  (positionOf(scenario).account + surplus).toPrecision(digits);

export const guaranteeTooRich = (scenario: Scenario, surplus: number): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even at 100% a year the contract is worth ${worth(scenario, surplus, 4)}, no less than ${accountOf(scenario)}: the guarantee alone is worth that much. Make it smaller, or raise market.rate.`,
  );

const levelsOff = (scenario: Scenario, { surplus, error }: Trial): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even at 100% a year the contract is worth ${worth(scenario, surplus, 7)} ± ${error.toPrecision(2)}, which is not clearly below ${accountOf(scenario)}. A value levels off there if the guarantee alone repays it, as at a market.rate of 0, or if the holder can take it back at once with no contract.surrenderCharge.`,
  );

const worthTooLittle = (scenario: Scenario, { surplus }: Trial): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even with no fee the contract is worth ${worth(scenario, surplus, 7)}, less than ${accountOf(scenario)}: the holder loses more in charges than the guarantee is worth. Lower contract.surrenderCharge.`,
  );
