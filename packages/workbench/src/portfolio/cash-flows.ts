/**
 * A book's expected cash flows by future year. A solve runs backwards and knows only their present
 * values, so these come from risk-neutral paths of an even sample of each cohort's policies.
 */
import { hasChoices, TIME_SLACK, type Scenario, type State } from '@gmxb/model';
import { intervalOf, once, Stream } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { pauseIfDue, type ValueFunction } from '@gmxb/pricer';
import { chargeIn, walksOf, type Observer } from '../behaviour/paths.ts';
import type { PriceOptions } from '../methods/request.ts';
import { everyDate, solve } from '../solution/solve.ts';
import { aged, yearsAmong } from './ages.ts';
import { gridRequest, sharedSolve } from './cohort-plan.ts';
import type { WithErrors } from './figures.ts';

const FLOWS = ['inForce', 'livingClaims', 'deathClaims', 'riderFees', 'surrenderCharges'] as const;
type Flow = (typeof FLOWS)[number];

/** Undiscounted, in the year that ends so many years after the valuation date. `inForce` is the count of policies then. Errors are at 95%. */
export interface PortfolioYear extends Readonly<WithErrors<Flow>> {
  readonly year: number;
}

export interface Sample {
  /** Of each policy: how many it stands for, and what its amounts are multiplied by. */
  readonly counts: readonly number[];
  readonly scales: readonly number[];
  /** Of the book's policies and money, the share in this cohort. */
  readonly share: number;
  readonly seed: string;
}

/** By flow, and then by year. */
export type Flows = Record<'means' | 'variances', Record<Flow, number[]>>;

/** Policies are drawn so many times in the whole book, and in any cohort. Each draw has a few paths. */
const DRAWS = { book: 10_000, fewest: 16, paths: 4 };

const noFlows = () =>
  Object.fromEntries(FLOWS.map((flow) => [flow, [] as number[]])) as Record<Flow, number[]>;

function addTo(byYear: number[], index: number, amount: number): void {
  while (byYear.length <= index) byYear.push(0);
  byYear[index] += amount;
}

/** Adds each path of a policy that is in force at `time` to `sums`. */
function yearlyObserver(
  periods: readonly { end: number; duration: number }[],
  time: number,
  sums: Record<Flow, number[]>,
): Observer {
  const ends = periods.map(({ end }) => end - time);
  const years = ends.map((end) => Math.max(Math.ceil(end - TIME_SLACK) - 1, 0));
  // Under assumed lapses a path stands for many holders, of whom this share has not left.
  let staying = 1;
  return {
    end: () => void (staying = 1),
    period({ n, alive, survival, payments }) {
      // No period is longer than a year, but one may begin in the year before.
      const earlier = Math.max(1 - (ends[n] - years[n]) / periods[n].duration, 0);
      const before = n > 0 && ends[n - 1] < years[n] - TIME_SLACK ? earlier : 0;
      addTo(sums.riderFees, years[n], (1 - before) * alive * payments.toWriter);
      if (before === 0) return;
      addTo(sums.riderFees, years[n] - 1, before * alive * payments.toWriter);
      addTo(sums.inForce, years[n] - 1, staying * alive * (1 - before * (1 - survival)));
    },
    death: ({ n }, claim) => addTo(sums.deathClaims, years[n], claim),
    event({ n, alive, at }, decision, closing) {
      addTo(sums.livingClaims, years[n], alive * decision.claim);
      addTo(sums.riderFees, years[n], alive * decision.fee);
      addTo(sums.surrenderCharges, years[n], alive * chargeIn(decision, at));
      staying *= 1 - decision.lapsed;
      if (closing && ends[n] > years[n] + 1 - TIME_SLACK && at.account + at.benefitBase > 0)
        addTo(sums.inForce, years[n], staying * alive);
    },
  };
}

/** For the policy at a place in the cohort, whose dates begin at these times. */
type Strategy = (k: number, starts: readonly number[]) => ValueFunction;

/** It has a value's tolerance, since its errors move the parts at first order. Values are read between the ends of a year of age. */
async function strategyOf(
  terms: Scenario,
  states: readonly State[],
  ages: readonly number[] | undefined,
  options: PriceOptions,
): Promise<Strategy> {
  if (!hasChoices(terms)) return () => () => 0;
  const { state, keep: shared } = sharedSolve(terms, states);
  const keep = { dates: {}, bases: shared.bases };
  async function solveAt(age: number | undefined): Promise<Strategy> {
    const request = gridRequest({ ...aged(terms, age), state }, options, keep);
    const { value } = (await solve(request, keep)).solution;
    const ends = timelineOf(request.scenario).periods.map(({ end }) => end);
    return (_, starts) => {
      const times = [state.time, ...ends, Infinity];
      const dates = starts.map((start) => intervalOf(times, start + TIME_SLACK));
      return (date, at) => value(dates[date], at);
    };
  }
  if (!ages) return solveAt(terms.holder.age);

  const [yearOf, solved] = [yearsAmong(ages), new Map<number, Strategy>()];
  for (const age of new Set(ages.flatMap(yearOf))) solved.set(age, await solveAt(age));
  return (k, starts) => {
    const [from, to] = yearOf(ages[k]);
    const share = (ages[k] - from) / (to - from) || 0;
    const [younger, older] = [from, to].map((age) => (solved.get(age) as Strategy)(k, starts));
    return (date, at) => (1 - share) * younger(date, at) + share * older(date, at);
  };
}

export async function cohortFlows(
  terms: Scenario,
  states: readonly State[],
  ages: readonly number[] | undefined,
  { counts, scales, share, seed }: Sample,
  options: PriceOptions,
): Promise<Flows> {
  const flows = { means: noFlows(), variances: noFlows() };
  const total = counts.reduce((a, b) => a + b);
  if (total === 0) return flows;
  const strategyFor = await strategyOf(terms, states, ages, options);
  const [stream, sums] = [new Stream(`${seed}/book`), noFlows()];
  function pathsOf(k: number): (path: number) => void {
    const scenario = { ...aged(terms, ages?.[k] ?? terms.holder.age), state: states[k] };
    const { time } = states[k];
    const timeline = timelineOf(scenario, everyDate(scenario).dates?.perYear);
    const strategy = strategyFor(k, [time, ...timeline.periods.map(({ end }) => end)]);
    const { follow } = walksOf(scenario, timeline, strategy);
    const observer = yearlyObserver(timeline.periods, time, sums);
    return (path) => follow(path, stream, observer);
  }

  // Neighbours in size are alike, so the differences between successive draws show the variance.
  const sizeOf = (k: number): number => scales[k] * (states[k].account + states[k].benefitBase);
  const order = [...states.keys()].sort((a, b) => sizeOf(a) - sizeOf(b));
  const draws = Math.max(Math.ceil(share * DRAWS.book), DRAWS.fewest);
  const [previous, offset] = [noFlows(), (stream.restart(0), stream.uniform())];
  let [place, passed, follow] = [-1, 0, once(pathsOf)];
  for (let draw = 0; draw < draws; draw++) {
    await pauseIfDue(options.signal);
    while (passed < ((draw + offset) * total) / draws && place + 1 < order.length)
      [passed, follow] = [passed + counts[order[++place]], once(pathsOf)];
    for (let path = 1; path <= DRAWS.paths; path++) follow(order[place])(draw * DRAWS.paths + path);
    for (const flow of FLOWS) {
      const weight =
        ((flow === 'inForce' ? 1 : scales[order[place]]) * total) / draws / DRAWS.paths;
      sums[flow].forEach((sum, year) => {
        const change = draw && weight * sum - (previous[flow][year] ?? 0);
        addTo(flows.means[flow], year, (previous[flow][year] = weight * sum));
        addTo(flows.variances[flow], year, (change ** 2 * draws) / (2 * (draws - 1)));
      });
      sums[flow].fill(0);
    }
  }
  return flows;
}

/** The cohorts' paths are independent, so their variances add. */
export function yearsOf(cohorts: readonly Flows[]): PortfolioYear[] {
  const length = cohorts.reduce((most, { means }) => Math.max(most, means.riderFees.length), 0);
  return Array.from({ length }, (_, index) => {
    const sum = (kind: keyof Flows, flow: Flow): number =>
      cohorts.reduce((total, each) => total + (each[kind][flow][index] ?? 0), 0);
    const figures = FLOWS.flatMap((flow) => [
      [flow, sum('means', flow)],
      [`${flow}Error`, 1.96 * Math.sqrt(sum('variances', flow))],
    ]);
    return { year: index + 1, ...Object.fromEntries(figures) } as PortfolioYear;
  });
}
