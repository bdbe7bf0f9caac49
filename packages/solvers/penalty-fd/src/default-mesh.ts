/** The intervals in the guarantee and the time steps of our default grid. Amounts are per unit of premium. */
import { chargeChanges, hasChoices, termOf, type Gmwb, type Scenario } from '@gmxb/model';
import { extentOf, type Grid } from './march.ts';

/** `bias` is error that refinement cannot show, as a share of the value. */
type Mesh = Pick<Grid, 'rows' | 'lowest' | 'spacing' | 'durations'> & { readonly bias?: number };

/** Intervals on level 0, for a guarantee that is paid out over the term. */
const ROWS = 20;
/** A guarantee that takes more than this many terms to pay out has its intervals set apart from the time steps. */
const MOST_TERMS = 50;
const SLOW = { rows: 80, steps: 10 };

/** A cut this near to the end of a step, as a share of the step, is taken to be there. */
const NEAR = 1e-6;

/** A holder may wait for a lower charge and take a lump sum at once, so a time step must end there. */
export function cutAtCharges(scenario: Scenario<Gmwb>, durations: readonly number[]): number[] {
  const { contract } = scenario;
  const changes = hasChoices(scenario) ? chargeChanges(contract.surrenderCharge) : [];
  const cuts = changes.map((time) => termOf(contract) - time).reverse();
  let end = 0;
  return durations.flatMap((duration) => {
    const start = end;
    end += duration;
    const inside = cuts.filter((cut) => Math.min(cut - start, end - cut) > NEAR * duration);
    return inside.length === 0
      ? duration
      : [...inside, end].map((to, k) => to - (k > 0 ? inside[k - 1] : start));
  });
}

/** `split` divides every step of level 0. */
export function meshOn(scenario: Scenario<Gmwb>, split: number): Mesh {
  const { guarantee, contractual, horizon } = extentOf(scenario);
  const payout = Math.max(guarantee / contractual, horizon / 1000);
  if (payout > MOST_TERMS * horizon) return slowPayout(scenario, split);
  const coarse = Math.ceil(
    ROWS * Math.sqrt(payout / horizon) * Math.max(1, Math.sqrt(Math.min(payout, horizon) / 10)) -
      1e-9,
  );
  // A time step takes one interval of guarantee at the contractual rate. The step next to maturity is the odd one.
  const duration = payout / (split * coarse);
  const steps = Math.ceil(horizon / duration - 1e-9);
  const durations = Array.from({ length: steps }, (_, n) =>
    n === 0 ? horizon - (steps - 1) * duration : duration,
  );
  const spacing = contractual * duration;
  return { rows: Math.round(guarantee / spacing), spacing, durations };
}

/**
 * A static holder needs only the guarantees that the term passes through. For one who chooses, a time
 * step takes a part of an interval.
 */
function slowPayout(scenario: Scenario<Gmwb>, split: number): Mesh {
  const { guarantee, contractual, horizon } = extentOf(scenario);
  const steps = split * Math.ceil(SLOW.steps * Math.max(1, Math.sqrt(horizon / 10)));
  const [durations, free] = [Array<number>(steps).fill(horizon / steps), contractual * horizon];
  if (!hasChoices(scenario)) {
    const [rows, spacing] = [steps + 1, free / steps];
    return { rows, spacing, lowest: guarantee - rows * spacing, durations };
  }
  // A lump sum should leave what can still be drawn free of charge. Far less than an interval goes unseen.
  const charges = [scenario.contract.surrenderCharge]
    .flat()
    .map((step) => (typeof step === 'number' ? step : step.rate));
  const bias = free < guarantee / SLOW.rows / 4 ? (Math.max(0, ...charges) * free) / guarantee : 0;
  return { rows: split * SLOW.rows, spacing: guarantee / (split * SLOW.rows), durations, bias };
}
