import {
  dynamicsOf,
  fields,
  InputError,
  isGlwb,
  lifetimeOf,
  positionOf,
  startingPosition,
  timelineOf,
  type Position,
  type Scenario,
} from '@gmxb/core';
import { requestOf, type PriceOptions, type Request } from './request.ts';
import { everyDate, solveForPolicy } from './solve.ts';
import { spaced, varied } from './vary.ts';

const AXES = ['variance', 'guarantee', 'year', 'age'] as const;
export type PolicyAxis = (typeof AXES)[number];

export interface PolicyOptions extends PriceOptions {
  /** In years from issue. The first date at or after it is shown; by default, the next date. */
  readonly time?: number;
  /** What varies from row to row. By default the variance for a GLWB, and the guarantee for a GMWB. */
  readonly by?: PolicyAxis;
  /** The variance and the rate on the date, where they are random. By default, today's. */
  readonly variance?: number;
  readonly rate?: number;
}

/** The best action between two thresholds. */
export interface Region {
  readonly from: number;
  readonly to: number;
  readonly action: string;
}

export interface PolicyResult {
  readonly method: string;
  readonly time: number;
  /** What the thresholds measure, just before the event: for a GLWB, the account over the benefit base. */
  readonly over: 'account ratio' | 'account';
  readonly by: PolicyAxis;
  readonly rows: readonly { readonly at: number; readonly regions: readonly Region[] }[];
}

const HIGHEST = 2.5;
const SCAN = 125;

/** The stretches of [0, highest] on which `actionAt` is constant. */
function regionsOf(actionAt: (x: number) => string, highest: number): Region[] {
  const regions: Region[] = [];
  const step = highest / SCAN;
  let [from, action] = [0, actionAt(step / 2)];
  for (let k = 1; k < SCAN; k++) {
    let [low, high] = [(k - 0.5) * step, (k + 0.5) * step];
    const next = actionAt(high);
    if (next === action) continue;
    while (high - low > 1e-5 * highest) {
      if (actionAt((low + high) / 2) === action) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    regions.push({ from, to: low, action });
    [from, action] = [low, next];
  }
  return [...regions, { from, to: highest, action }];
}

/** Solves once, and returns a reader of the regions on any event date. */
async function policyReader(request: Request) {
  const { scenario } = request;
  const keep = everyDate(scenario);
  const [key, { cache }] = [`policy ${JSON.stringify(scenario)}`, request.options];
  const cached = cache?.get(key) as Awaited<ReturnType<typeof solveForPolicy>> | undefined;
  const { method, solution } = cached ?? (await solveForPolicy(request, keep));
  cache?.set(key, { method, solution });
  const timeline = timelineOf(scenario, keep.datesPerYear);
  const start = startingPosition(scenario);
  const unit = isGlwb(scenario) ? 1 : scenario.contract.premium;
  // The last period ends with death or maturity, and offers no choice.
  const times = timeline.periods.slice(0, -1).map((period) => period.end);

  function regionsOn(time: number, where: Partial<Position>): Region[] {
    const n = times.indexOf(time);
    const base = { ...start, benefitBase: isGlwb(scenario) ? 1 : start.benefitBase, ...where };
    return regionsOf((account) => {
      const at = { ...base, account };
      if (solution.control) return solution.control(n + 1, at);
      const { kind } = timeline.act(n, at, solution.value);
      return base.phase === 'accumulation' && at.phase !== 'accumulation' && kind !== 'surrender'
        ? 'start income'
        : kind;
    }, HIGHEST * unit);
  }
  function dateAt(time: number): number {
    const found = times.find((each) => each > time - 1e-9);
    if (found !== undefined) return found;
    throw new InputError(
      times.length > 0
        ? `time: found ${time}; the last date with a choice is ${times[times.length - 1]}.`
        : 'time: this contract has no date with a choice left.',
    );
  }
  return { method, times, regionsOn, dateAt };
}

/** What the optimal holder does on a date, with the thresholds between actions. */
export async function policy(
  input: unknown,
  { time, by, variance, rate, ...given }: PolicyOptions = {},
): Promise<PolicyResult> {
  const request = requestOf(input, given);
  const { scenario } = request;
  const glwb = isGlwb(scenario);
  const axis = fields.read(
    fields.word(AXES.filter((each) => (glwb ? each !== 'guarantee' : each !== 'age'))),
    by ?? (glwb ? 'variance' : 'guarantee'),
    'by',
  );
  const wanted = fields.read(
    fields.number({ min: positionOf(scenario).time, max: 200 }),
    time ?? positionOf(scenario).time,
    'time',
  );
  const start = startingPosition(scenario);
  const where = {
    variance: fields.read(
      fields.number({ min: 0, max: 2.25 }),
      variance ?? start.variance,
      'variance',
    ),
    rate: fields.read(fields.number({ min: -0.2, max: 0.5 }), rate ?? start.rate, 'rate'),
  };
  const { method, times, regionsOn, dateAt } = await policyReader(request);
  const date = dateAt(wanted);

  const rows: { at: number; regions: Region[] }[] = [];
  for (const at of pointsOn(axis, scenario, times)) {
    if (axis === 'age') {
      const other = await policyReader({
        ...request,
        options: { ...request.options, cache: undefined },
        scenario: varied(scenario, { 'holder.age': at }),
      });
      rows.push({ at, regions: other.regionsOn(other.dateAt(date), where) });
    } else {
      const moved =
        axis === 'variance' ? { variance: at } : axis === 'guarantee' ? { benefitBase: at } : {};
      rows.push({ at, regions: regionsOn(axis === 'year' ? at : date, { ...where, ...moved }) });
    }
  }
  return { method, time: date, over: glwb ? 'account ratio' : 'account', by: axis, rows };
}

function pointsOn(axis: PolicyAxis, scenario: Scenario, times: readonly number[]): number[] {
  const { variance, benefitBase, phase } = startingPosition(scenario);
  const { contract, holder, market } = scenario;
  if (axis === 'guarantee') return spaced(benefitBase / 20, benefitBase, 20);
  if (axis === 'age')
    return spaced(50, 90, 21).filter(
      (age) => age + times[0] + 2 < lifetimeOf(holder.mortality).endAge,
    );
  if (axis === 'year') {
    const lastStart =
      contract.type === 'glwb' && phase === 'accumulation'
        ? (contract.accumulation?.years ?? Infinity) + 1
        : Infinity;
    return times.filter(
      (time) =>
        time <= Math.min(lastStart, times[0] + 29) && (contract.type === 'gmwb' || time % 1 === 0),
    );
  }
  const dynamics = dynamicsOf(market.fund);
  if (dynamics.kind === 'jump-diffusion') return [variance];
  const highest = 3 * Math.max(variance, dynamics.meanVariance);
  return spaced(highest / 24, highest, 24);
}
