/** The best action along one line of accounts. */
import type { Timeline } from '@gmxb/paths';
import { spaced } from '../sweep/vary.ts';

/** The best action between two thresholds. */
export interface Region {
  readonly from: number;
  readonly to: number;
  readonly action: string;
}

export interface StrategyRow {
  readonly regions: readonly Region[];
  /**
   * For a GMWB with withdrawals on dates: points [account, amount withdrawn], to be joined by
   * straight lines. A threshold has two points, one for each side.
   */
  readonly amounts?: readonly (readonly [number, number])[];
}

type Choice = ReturnType<NonNullable<Timeline['choice']>>;

const SCAN = 125;
/** Thresholds are found to this share of the range. */
const PRECISION = 1e-5;
/** Amounts tried below the contractual one and above it, and the halvings that then refine the best. */
const [LESSER, EXCESS, HALVINGS] = [4, 24, 7];

/** The stretches of [0, highest] on which `actionAt` is constant. */
export function regionsOf(actionAt: (x: number) => string, highest: number): Region[] {
  const regions: Region[] = [];
  const step = highest / SCAN;
  let [from, action] = [0, actionAt(step / 2)];
  for (let k = 1; k < SCAN; k++) {
    const end = (k + 0.5) * step;
    const last = actionAt(end);
    // A narrow region may lie between two points of the scan.
    for (let low = end - step; action !== last;) {
      let high = end;
      while (high - low > PRECISION * highest) {
        if (actionAt((low + high) / 2) === action) low = (low + high) / 2;
        else high = (low + high) / 2;
      }
      regions.push({ from, to: low, action });
      [from, action, low] = [low, actionAt(high), high];
    }
  }
  return [...regions, { from, to: highest, action }];
}

/** The best of `steps` even steps from `low` to `high`, refined. Ties go to the amount nearest `low`. */
function bestBetween({ worthOf }: Choice, low: number, high: number, steps: number, noise: number) {
  let best = { share: 0, worth: worthOf(low) };
  const attempt = (share: number): void => {
    if (share < 0 || share > 1) return;
    const worth = worthOf(low + share * (high - low));
    if (worth > best.worth + noise) best = { share, worth };
  };
  for (let k = 1; k <= steps; k++) attempt(k / steps);
  for (let k = 1; k <= HALVINGS; k++) {
    const [centre, step] = [best.share, 2 ** -k / steps];
    attempt(centre - step);
    attempt(centre + step);
  }
  return { amount: low + best.share * (high - low), worth: best.worth };
}

/** Neighbours with the same action become one region. */
function merged(regions: readonly Region[]): Region[] {
  const starts = regions.filter(({ action }, k) => action !== regions[k - 1]?.action);
  const end = regions[regions.length - 1].to;
  return starts.map((region, k) => ({ ...region, to: starts.at(k + 1)?.from ?? end }));
}

/**
 * The best withdrawal of a GMWB as the account rises. Where amounts are worth the same, the errors
 * of the grid would choose among them. So a region is kept only if somewhere in it the holder gains
 * more than `tie` over the contractual amount, which leaves the thresholds of true regions in place.
 */
export function withdrawalRow(
  choiceAt: (account: number) => Choice,
  guarantee: number,
  highest: number,
  tie: number,
): StrategyRow {
  const noise = 1e-3 * tie;
  function bestAt(account: number) {
    const choice = choiceAt(account);
    const { usual, worthOf } = choice;
    const less = bestBetween(choice, usual, 0, LESSER, noise);
    const more = guarantee > usual ? bestBetween(choice, usual, guarantee, EXCESS, noise) : less;
    const { amount, worth } = more.worth > less.worth + noise ? more : less;
    // A part of the contractual amount counts as waiting: whether it beats none at all turns on
    // how near the guarantee is to one that was solved for.
    const action = amount < usual || amount === 0 ? 'wait' : amount > usual ? 'excess' : 'withdraw';
    return { action, amount, usual, gain: worth - worthOf(usual) };
  }

  const margin = 2 * PRECISION * highest;
  const found = regionsOf((account) => bestAt(account).action, highest).map((region) => {
    const { from, to } = region;
    const inset = Math.min(margin, (to - from) / 2);
    const inner = spaced(from, to, 1 + Math.ceil((SCAN * (to - from)) / highest)).slice(1, -1);
    const accounts = [from, ...inner, to];
    const best = accounts.map((x) => bestAt(Math.min(Math.max(x, from + inset), to - inset)));
    const tied = best.every(({ gain }) => gain <= tie);
    return {
      region: tied && guarantee > 0 ? { ...region, action: 'withdraw' } : region,
      points: best.map(({ amount, usual }, k) => [accounts[k], tied ? usual : amount] as const),
    };
  });
  const amounts = found
    .flatMap(({ points }) => points)
    .map(([account, amount]) => [account, Number(amount.toPrecision(6))] as const)
    .filter(([, amount], k, all) => amount !== all[k - 1]?.[1] || amount !== all[k + 1]?.[1]);
  return { regions: merged(found.map(({ region }) => region)), amounts };
}
