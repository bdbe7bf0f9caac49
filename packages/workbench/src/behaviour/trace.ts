/** The ledger of one path that the user supplies, for a holder who stays alive. */
import {
  actionName,
  asStates,
  deathClaim,
  fields,
  InputError,
  isContinuous,
  isOwnContract,
  ownBehaviourOf,
  positionOf,
  randomFactors,
  fundProcess,
  rulesOf,
  scenarioWarnings,
  stateOf,
  totalFee,
  validateScenario,
  type Period,
  type Scenario,
  type StatePeriod,
} from '@gmxb/model';
import { intervalOf } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { startingPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import { requestOf, type PriceOptions } from '../methods/request.ts';
import { everyDate, solve } from '../solution/solve.ts';
import { varied } from '../sweep/vary.ts';

export interface FundLevel {
  /** In years from the valuation date. */
  readonly time: number;
  readonly fund: number;
}

export interface TraceOptions extends PriceOptions {
  /** The fund's index, which grows at a constant rate between these times. */
  readonly returns: readonly FundLevel[];
}

type LedgerState = Readonly<Record<string, number>>;

export interface LedgerRow {
  /** In years from issue. */
  readonly time: number;
  readonly fund: number;
  /** The account and the bases, before anything happens on the date and after all of it. */
  readonly before: LedgerState;
  readonly after: LedgerState;
  readonly action: string;
  readonly cash: number;
  /** What a death since the last date would have paid in its place. */
  readonly deathBenefit: number;
  /** For built-in contracts. A continuous fee is what the account lacks on the date for having borne it since the last. */
  readonly fee?: number;
  readonly managementFee?: number;
  readonly surrenderCharge?: number;
  /** The part of the cash that the account could not pay. */
  readonly claim?: number;
}

export interface TraceResult {
  readonly rows: readonly LedgerRow[];
  /** The method that found the best actions, if the holder chooses. */
  readonly method?: string;
  readonly warnings: readonly string[];
}

/** A time that was rounded to six decimals still reaches its date. */
const ROUNDING = 1e-6;

const levelsField = fields.list(
  fields.section({
    time: fields.number({ min: -1000, max: 1000 }),
    fund: fields.number({ above: 0, max: 1e100 }),
  }),
);

function fundPath(returns: unknown) {
  const levels = fields.readAt('returns', levelsField, returns);
  const times = levels.map(({ time }) => time);
  const late = times.findIndex((time, k) => k > 0 && time <= times[k - 1]);
  if (late > 0)
    throw new InputError(
      `returns: time ${times[late]} follows ${times[late - 1]}; expected rising times.`,
    );
  if (times.length < 2 || times[0] > 0)
    throw new InputError(
      "returns: expected the fund's level at time 0, the valuation date, and at least one later.",
    );
  function levelAt(time: number): number {
    const k = intervalOf(times, time);
    const [from, to] = [levels[k], levels[k + 1]];
    if (to.time - time < ROUNDING) return to.fund;
    if (time - from.time < ROUNDING) return from.fund;
    return from.fund * (to.fund / from.fund) ** ((time - from.time) / (to.time - from.time));
  }
  return { levelAt, years: times[times.length - 1] };
}

async function strategyOf(scenario: Scenario, options: PriceOptions) {
  if (!rulesOf(scenario).chooses) {
    const idle = (options.method ?? options.tolerance) !== undefined;
    const unused = idle ? ['The holder does not choose, so no method is used.'] : [];
    return { warnings: [...scenarioWarnings(scenario), ...unused] };
  }
  const { method, warnings, solution } = await solve(
    requestOf(scenario, options),
    everyDate(scenario),
  );
  const random = randomFactors(scenario) > 0 || fundProcess(scenario.market.fund).regimes;
  const held = random
    ? ["The holder decides as if the variance, the regime and the rate kept today's levels."]
    : [];
  return { method, value: solution.value, warnings: [...warnings, ...held] };
}

/** The holder who is followed is not among those who lapse. */
const withoutLapses = (scenario: Scenario): Scenario =>
  fields.entryOf(scenario.holder.behaviour, 'startYear') && !ownBehaviourOf(scenario.holder)
    ? varied(scenario, { 'holder.behaviour.lapse': 0 })
    : scenario;

function stateReader(scenario: Scenario): (at: Position) => LedgerState {
  const rules = rulesOf(scenario);
  const { bases } = asStates(rules);
  const shown = ['account', ...bases].filter(
    (name) => name !== 'premium' || isOwnContract(scenario.contract),
  );
  return (at) => {
    const state = (rules.form === 'states' ? stateOf(bases, at) : at) as LedgerState;
    return Object.fromEntries(shown.map((name) => [name, isOver(at) ? 0 : state[name]]));
  };
}

const isOver = ({ account, benefitBase }: Position): boolean => account + benefitBase === 0;

function claimOnDeath(period: Period, at: Position): number {
  const cover = (period as StatePeriod).statedCover ?? period.cover;
  return cover ? deathClaim(cover, at) : 0;
}

/** Replays one path of the fund, and gives a row for each date that it reaches. */
export async function trace(
  input: unknown,
  { returns, ...options }: TraceOptions,
): Promise<TraceResult> {
  const scenario = withoutLapses(validateScenario(input));
  const { levelAt, years } = fundPath(returns);
  const timeline = timelineOf(scenario, everyDate(scenario).dates?.perYear);
  const [{ periods }, rules] = [timeline, rulesOf(scenario)];
  const [{ fees }, { time: start }] = [rules, positionOf(scenario)];
  const dates = [...periods.entries()].filter(
    ([, { event, end }]) => event && end - start <= years + ROUNDING,
  );
  if (dates.length === 0)
    throw new InputError(
      `returns: the path ends at time ${years}, before the contract's next date.`,
    );
  const { value, method, warnings } = await strategyOf(scenario, options);
  const later: ValueFunction = Object.assign(
    (date: number, at: Position) => (value && date < periods.length ? value(date, at) : 0),
    { guarantees: value?.guarantees },
  );

  const [at, stateAt] = [startingPosition(scenario), stateReader(scenario)];
  const mayEnd = rules.form !== 'withdrawals' || rules.endsWhenExhausted;
  const rows: LedgerRow[] = [];
  for (const [n, period] of dates) {
    if (isOver(at) && mayEnd) break;
    const { time: last = start, fund: level = levelAt(0) } = rows.at(-1) ?? {};
    // Half of a continuous withdrawal leaves at the start of its period, and is booked at the end.
    const { toHolder: early = 0, claim: earlyClaim = 0 } = timeline.open?.(n, at) ?? {};
    const fund = levelAt(period.end - start);
    const grown = (at.account * fund) / level;
    at.account = grown * Math.exp(-totalFee(fees) * (period.end - last));
    const borne = totalFee(fees) && (grown - at.account) / totalFee(fees);

    const before = early
      ? {
          account: at.account + early - earlyClaim,
          benefitBase: rows.at(-1)?.after.benefitBase ?? positionOf(scenario).benefitBase,
        }
      : stateAt(at);
    const [onDeath, { phase }] = [before.account + claimOnDeath(period, at), at];
    const { kind, toHolder, claim, toWriter, fee } = timeline.act(n, at, later);
    rows.push({
      ...{ time: period.end, fund, before, action: actionName(kind, phase, at.phase) },
      ...{ cash: early + toHolder, after: stateAt(at), deathBenefit: onDeath },
      ...(!isOwnContract(scenario.contract) && {
        fee: fee + borne * fees.toWriter,
        managementFee: borne * fees.toManager,
        surrenderCharge: toWriter - fee > 1e-12 * grown ? toWriter - fee : 0,
        claim: earlyClaim + claim,
      }),
    });
  }
  const monthly = isContinuous(scenario)
    ? ['Continuous withdrawals are followed month by month.']
    : [];
  return { rows, method, warnings: [...warnings, ...monthly] };
}
