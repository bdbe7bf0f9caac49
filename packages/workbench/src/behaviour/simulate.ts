import { PARTS, positionOf } from '@gmxb/model';
import { emptyTally, halfInterval, quantile, record, type Tally } from '@gmxb/numerics';
import type { Estimate } from '@gmxb/pricer';
import { chargeIn, prepareSimulation, type PathOptions, type PathResult } from './paths.ts';

export type SimulateOptions = PathOptions;

export interface SimulatedYear {
  readonly year: number;
  /** Among policies with an event in the year, the share of each action. */
  readonly actions: Readonly<Record<string, number>>;
  /** For a holder who lives: the probability of surrendering in this year. */
  readonly surrendered: number;
  /** Among policies still in force at the year's end, the share whose account is empty. */
  readonly empty: number;
  /** Expected amounts, with mortality and without discounting. Fees are the writer's, and include surrender charges. */
  readonly fees: number;
  readonly claims: number;
  readonly managementFees: number;
  /** Percentiles of the account of policies still in force. */
  readonly account: Readonly<Record<'p5' | 'p25' | 'p50' | 'p75' | 'p95', number>>;
}

/** What each path adds up, discounted. */
const SUMS = [...PARTS, 'managementFees', 'value', 'discounted'] as const;
type Sum = (typeof SUMS)[number];

export interface SimulateResult extends PathResult {
  /** The holder's cash flows and any management fees, discounted at the rate. Under the risk-neutral drift this is the price. */
  readonly discounted: { readonly value: number; readonly error: number };
  /** Discounted, each with its 95% error. `value` is the two claims less the rider fees and the surrender charges; management fees are no part of it. */
  readonly guarantee: Readonly<Record<Exclude<Sum, 'discounted'>, Estimate>>;
  readonly years: readonly SimulatedYear[];
}

const counts = (): Record<string, number> => ({});
const bySum = <Value>(valueOf: (sum: Sum) => Value) =>
  Object.fromEntries(SUMS.map((sum) => [sum, valueOf(sum)])) as Record<Sum, Value>;
const estimateOf = (tally: Tally): Estimate => ({ value: tally.mean, error: halfInterval(tally) });

/** Follows the holder's strategy on simulated paths, and sums up each policy year. */
export async function simulate(
  input: unknown,
  options: SimulateOptions = {},
): Promise<SimulateResult> {
  const { scenario, timeline, basis, run } = await prepareSimulation(input, options);
  const [{ periods }, { paths }] = [timeline, basis];
  const yearOf = periods.map(({ end }) => Math.ceil(end - 1e-9));
  const closesYear = yearOf.map((year, n) => yearOf[n + 1] !== year);
  const firstYear = Math.floor(positionOf(scenario).time + 1e-9) + 1;
  const years = Array.from({ length: yearOf[yearOf.length - 1] - firstYear + 1 }, () => ({
    actions: counts(),
    ...{ inForce: 0, empty: 0, fees: 0, claims: 0, managementFees: 0, seen: 0 },
    accounts: new Float32Array(paths),
  }));
  const [tallies, own] = [bySum(() => emptyTally()), bySum(() => 0)];
  // Under assumed lapses a path stands for a cohort, of which `staying` is still in force.
  let staying = 1;

  await run({
    end() {
      own.value = own.livingClaims + own.deathClaims - own.riderFees - own.surrenderCharges;
      for (const sum of SUMS) {
        record(tallies[sum], own[sum]);
        own[sum] = 0;
      }
      staying = 1;
    },
    death({ n, discount }, claim) {
      years[yearOf[n] - firstYear].claims += claim;
      own.discounted += discount * claim;
      own.deathClaims += discount * claim;
    },
    period({ n, alive, discount, payments }) {
      const year = years[yearOf[n] - firstYear];
      year.fees += alive * payments.toWriter;
      year.managementFees += alive * payments.toManager;
      own.riderFees += alive * discount * payments.toWriter;
      own.managementFees += alive * discount * payments.toManager;
      own.discounted += alive * discount * (payments.toHolder + payments.toManager);
    },
    event({ n, alive, discount, at }, decision, closing) {
      const { kind, toHolder, claim, toWriter, fee, lapsed } = decision;
      const { account, benefitBase } = at;
      const year = years[yearOf[n] - firstYear];
      own.discounted += alive * discount * toHolder;
      year.fees += alive * toWriter;
      year.claims += alive * claim;
      own.livingClaims += alive * discount * claim;
      own.riderFees += alive * discount * fee;
      own.surrenderCharges += alive * discount * chargeIn(decision, at);
      if (!closing) return;
      if (kind !== 'none') year.actions[kind] = (year.actions[kind] ?? 0) + staying * (1 - lapsed);
      if (lapsed > 0) year.actions.surrender = (year.actions.surrender ?? 0) + staying * lapsed;
      staying *= 1 - lapsed;
      if (!closesYear[n] || account + benefitBase === 0) return;
      year.inForce += staying;
      if (account === 0) year.empty += staying;
      year.accounts[year.seen++] = account / staying;
    },
  });

  const summaries = years.map(({ actions, inForce, ...sums }, k): SimulatedYear => {
    const events = Object.values(actions).reduce((a, b) => a + b, 0);
    const sorted = sums.accounts.subarray(0, Math.max(sums.seen, 1)).sort();
    const at = (share: number): number => quantile(sorted, share);
    return {
      year: firstYear + k,
      actions: Object.fromEntries(
        Object.entries(actions).map(([kind, count]) => [kind, count / events]),
      ),
      surrendered: (actions.surrender ?? 0) / paths,
      empty: inForce > 0 ? sums.empty / inForce : 0,
      fees: sums.fees / paths,
      claims: sums.claims / paths,
      managementFees: sums.managementFees / paths,
      account: { p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95) },
    };
  });
  const { discounted, ...guarantee } = bySum((sum) => estimateOf(tallies[sum]));
  const withEvents = summaries.filter(({ actions }) => Object.keys(actions).length > 0);
  return { ...basis, discounted, guarantee, years: withEvents };
}
