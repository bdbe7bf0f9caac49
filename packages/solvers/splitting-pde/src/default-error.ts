/** The limit of the default grids' values, and its error. */
import type { DatedContract } from '@gmxb/grid';
import { fundProcess, hasChoices, searchesAmounts, type Scenario } from '@gmxb/model';
import { extrapolate, ratioOfChanges, type Limit, type Uncertainty } from '@gmxb/pricer';
import { CERTAIN, type Factors } from './factors.ts';

/** Each date leaves kinks, which make the error erratic. */
const UNCERTAINTY = {
  /** Of the value itself, with its neighbours to show what cancels by luck. */
  atNode: { ofDisagreement: 0.35, ofCorrection: 0.08 },
  /** Of a slope, another policy, or the account after a free choice of amount. */
  betweenNodes: { ofDisagreement: 0.7, ofCorrection: 0.3 },
  /** The integral term reads between nodes once more. */
  jumps: { ofDisagreement: 1, ofCorrection: 0.4 },
  /** Where the variance lingers near zero, a holder's choices leave an error of first order behind the second. */
  sharpKinks: { ofDisagreement: 1, ofCorrection: 2 },
};

/** Errors in different directions can cancel in the changes. On level 0 this share of the value is allowed for that. */
const CANCELLED = 2e-6;
/** Under this ratio of changes, a term of lower order may be left. */
const SECOND_ORDER = 3.4;

const cautiousLimit =
  (uncertainty: Uncertainty): Limit =>
  (values) => {
    const { value, error } = extrapolate(values, uncertainty);
    return { value, error: error + (CANCELLED * Math.abs(value)) / 4 ** (values.length - 1) };
  };

export function defaultRefinement(
  scenario: Scenario,
  { bias, axes, convergence, hidden, start, evenBelow }: DatedContract,
  { variance, rate }: Factors,
) {
  const sharpKinks = hasChoices(scenario) && variance.usualShare < 1;
  const { jumps } = fundProcess(scenario.market.fund);
  const limit = cautiousLimit(
    UNCERTAINTY[sharpKinks ? 'sharpKinks' : jumps ? 'jumps' : 'betweenNodes'],
  );
  // A small account lies within a few cells of the kink where it empties.
  const regular = !sharpKinks && !searchesAmounts(scenario) && start > evenBelow / 2;
  const limitAtNode: Limit = (values, beside) =>
    regular && ratioOfChanges(values) >= SECOND_ORDER
      ? extrapolate(values, UNCERTAINTY.atNode, beside)
      : limit(values);
  // A factor taken as certain moves the value at most in proportion to its randomness.
  const ignored = [variance, rate].reduce(
    (sum, { randomness }) => sum + (randomness < CERTAIN ? randomness : 0),
    0,
  );
  return {
    axes: ['domain', ...axes],
    convergence,
    hidden,
    limit,
    limitAtNode,
    bias: bias + 0.05 * ignored,
  };
}
