import { converged, type Calculation } from '../framework/calculation.ts';
import { each } from '../framework/figure.ts';
import { vary } from '../framework/vary.ts';

const DATES = [1, 2, 4, 8];
/** Extrapolation from three frequencies, each twice the last, that removes errors in 1/n and 1/n². */
const WEIGHTS = [1 / 3, -2, 8 / 3];

export const NOT_CONVERGED = "The paper's finest level has not converged.";

/** The value on n dates a year tends to the continuous one as 1/n. Each is refined on its own here, which is slower and sharper than the method's own limit. */
export const limitOfDates: Calculation = async ({ scenario, quantity }, run) => {
  const method = 'monotone-fourier';
  const results = await each(DATES, (dates) =>
    converged(method)(
      { scenario: vary(scenario, { 'contract.withdrawalsPerYear': dates }), quantity },
      run,
    ),
  );
  const [earlier, later] = [0, 1].map((first) =>
    WEIGHTS.reduce((sum, weight, k) => sum + weight * results[first + k].computed, 0),
  );
  const noise = WEIGHTS.reduce(
    (sum, weight, k) => sum + Math.abs(weight) * results[k + 1].error,
    0,
  );
  return {
    method,
    computed: later,
    error: Math.abs(later - earlier) + noise,
    scheme: 'Withdrawals on dates, extrapolated to continuous ones',
    setting: `${DATES.join(', ')} dates a year, each ${results[0].setting}`,
  };
};
