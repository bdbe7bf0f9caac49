/**
 * A fair fee bracketed by full valuations: one above the premium by more than its error, and one
 * below. The value never rises with the fee, so the true fee lies between them, however flat it is.
 */
import { HIGHEST_FEE, InputError, positionOf, type Scenario } from '@gmxb/model';
import { findRoot } from '@gmxb/numerics';

interface Trial {
  readonly fee: number;
  /** The value less the account. */
  readonly surplus: number;
  readonly error: number;
  readonly details: object;
}

export interface FeeSearch {
  readonly scenario: Scenario;
  /** Of the fee. */
  readonly tolerance: number;
  /** Of a value, until the slope is known. */
  readonly valueTolerance: number;
  /** The tightest tolerance of a value: a flat one would ask for any precision. */
  readonly tightest: number;
  valueAt(fee: number, tolerance: number): Promise<Trial>;
}

export interface FeeEstimate {
  readonly fee: number;
  readonly error: number;
  /** The change in value per unit of fee. */
  readonly slope: number;
  readonly details: object;
}

export const FEES_TO_TRY = [0.01, 0.03, 0.1, 0.3, HIGHEST_FEE];

const isAbove = ({ surplus, error }: Trial): boolean => surplus > error;
/** A 95% interval tried at several fees misses too often, so to prove a root it counts twice. */
const isWellBelow = ({ surplus, error }: Trial): boolean => surplus < -2 * error;

const toleranceAt = ({ tolerance, tightest }: FeeSearch, slope: number): number =>
  Math.max(0.3 * tolerance * -slope, tightest);

/** `low` is above the account by more than its error, or else at no fee; `high` is below it. */
interface Bracket {
  readonly low: Trial;
  readonly high: Trial;
}

const slopeOf = ({ low, high }: Bracket): number =>
  (high.surplus - low.surplus) / (high.fee - low.fee);

const estimateIn = (bracket: Bracket, fee: number): FeeEstimate => ({
  fee,
  error: Math.max(fee - bracket.low.fee, bracket.high.fee - fee),
  slope: slopeOf(bracket),
  details: bracket.high.details,
});

/** Finds the fee from full valuations alone, or refuses. */
export async function searchFee(search: FeeSearch): Promise<FeeEstimate> {
  for (let bracket = await firstBracket(search); ;) {
    const slope = slopeOf(bracket);
    const root = await rootIn(search, bracket);
    bracket = await widen(search, { ...root, slope });
    const estimate = estimateIn(bracket, root.fee);
    // Near the root the value may be flatter than across the last bracket, and need more precision.
    const tighter = toleranceAt(search, estimate.slope) < 0.7 * toleranceAt(search, slope);
    if (estimate.error <= search.tolerance || !tighter) return estimate;
  }
}

/** Keeps an estimate's fee, with an error that full valuations confirm, or refuses. */
export const bracketFee = async (
  search: FeeSearch,
  estimate: FeeEstimate,
): Promise<FeeEstimate> => ({
  ...estimateIn(await widen(search, estimate), estimate.fee),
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

/** A fee at which the value is within its error of the account, and a first guess at its error. */
async function rootIn(
  search: FeeSearch,
  bracket: Bracket,
): Promise<Omit<FeeEstimate, 'slope' | 'details'>> {
  const { low, high } = bracket;
  const slope = slopeOf(bracket);
  let last = low;
  async function clearSurplus(fee: number): Promise<number> {
    last = await search.valueAt(fee, toleranceAt(search, slope));
    return Math.abs(last.surplus) > last.error ? last.surplus : 0;
  }
  const point = ({ fee, surplus }: Trial) => ({ x: fee, y: surplus });
  if (!isAbove(low)) return { fee: 0, error: 0.9 * search.tolerance };
  const fee = await findRoot(clearSurplus, point(low), point(high), search.tolerance / 4);
  return { fee, error: Math.max(0.9 * search.tolerance, (2 * last.error) / -slope) };
}

/** Widens an estimate's interval until the values at its ends lie on either side of the account. */
async function widen(search: FeeSearch, estimate: Omit<FeeEstimate, 'details'>): Promise<Bracket> {
  async function end(side: 1 | -1): Promise<Trial> {
    for (let width = estimate.error; ; width *= 2) {
      const fee = Math.min(Math.max(estimate.fee + side * width, 0), HIGHEST_FEE);
      const trial = await search.valueAt(fee, toleranceAt(search, estimate.slope));
      if (fee === 0 && trial.surplus < -trial.error) throw worthTooLittle(search.scenario, trial);
      if (fee === 0 || -side * trial.surplus > trial.error) return trial;
      if (side > 0 && fee === HIGHEST_FEE) throw levelsOff(search.scenario, trial);
    }
  }
  return { low: await end(-1), high: await end(1) };
}

const accountOf = (scenario: Scenario): string =>
  `the ${scenario.state ? 'account' : 'premium'} of ${positionOf(scenario).account}`;

const worth = (scenario: Scenario, surplus: number, digits: number): string =>
  (positionOf(scenario).account + surplus).toPrecision(digits);

export const guaranteeTooRich = (scenario: Scenario, surplus: number): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even at 100% a year the contract is worth ${worth(scenario, surplus, 4)}, no less than ${accountOf(scenario)}: the guarantee alone is worth that much. Lower contract.withdrawalRate.`,
  );

const levelsOff = (scenario: Scenario, { surplus, error }: Trial): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even at 100% a year the contract is worth ${worth(scenario, surplus, 7)} ± ${error.toPrecision(2)}, which is not clearly below ${accountOf(scenario)}. A value levels off there if the guarantee alone repays it, as at a market.rate of 0, or if the holder can take it back at once with no contract.surrenderCharge.`,
  );

const worthTooLittle = (scenario: Scenario, { surplus }: Trial): InputError =>
  new InputError(
    `contract.fee: no fee is fair. Even with no fee the contract is worth ${worth(scenario, surplus, 7)}, less than ${accountOf(scenario)}: the holder loses more in charges than the guarantee is worth. Lower contract.surrenderCharge.`,
  );
