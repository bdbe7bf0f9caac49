/**
 * A GLWB laid out in time, from the valuation date to the end of the mortality table.
 *
 * Values are per unit of benefit base and for a holder who is alive. With x the account ratio, the
 * value at the start of a period, and the value just before the anniversary that ends it, are
 *
 *     continuation(x) = deathBenefit · x + survival · discount · E[value(x′)]
 *     value(x)        = max over actions of cash + benefit base · next continuation(new ratio)
 *
 * A solver supplies the expectation and nothing else.
 */
import { once } from '@gmxb/numerics';
import { mortalityOf } from '../../mortality/by-sex.ts';
import { lifetimeOf } from '../../mortality/mortality.ts';
import { positionOf, type Scenario } from '../../scenario/scenario.ts';
import { dateTime } from '../dates.ts';
import { shareLeftAtDeath } from '../death-benefit.ts';
import { TIME_SLACK } from '../surrender-charge.ts';
import { noEvent, openActions, type Action, type Phase } from './actions.ts';
import { rateForStart, type Glwb } from './terms.ts';

export interface Period {
  /** When the period ends, in years from issue. */
  readonly end: number;
  /** One year, unless the policy is valued between anniversaries or further dates were asked for. */
  readonly duration: number;
  /** The probability of living through the period. Zero in the last one. */
  readonly survival: number;
  /** The value of what is paid on a death in the period, per unit of account at its start. */
  readonly deathBenefit: number;
  /**
   * For each phase the policy can be in during the period, the actions open at its end.
   * Equal lists are one object, so a solver can prepare each once.
   */
  readonly actions: ReadonlyMap<Phase, readonly Action[]>;
}

export interface GlwbSchedule {
  readonly periods: readonly Period[];
  /** The fee that leaves the account continuously. */
  readonly accountFee: number;
  /** The policy on the valuation date. */
  readonly start: { readonly phase: Phase; readonly ratio: number; readonly benefitBase: number };
}

export function startingPhase({ contract, state }: Scenario<Glwb>): Phase {
  const accumulating = contract.accumulation !== undefined && state?.incomeStart === undefined;
  return accumulating ? 'accumulation' : rateForStart(contract, state?.incomeStart ?? 1);
}

/** All that can differ between two lists of one contract's actions. */
const keyOf = (actions: readonly Action[]): string =>
  actions
    .map(
      (action) =>
        `${action.kind} ${action.phase} ${action.ratchet} ${action.payout} ${action.lapse?.share} ${action.lapse?.surrender.payout}`,
    )
    .join();

/** There are `count` dates in each year, spaced as `Keep` describes. */
export function glwbSchedule(scenario: Scenario<Glwb>, count = 1, graded = false): GlwbSchedule {
  const { contract, holder } = scenario;
  const { time, account, benefitBase } = positionOf(scenario);
  const age = holder.age ?? 0;
  const lifetime = lifetimeOf(mortalityOf(holder), age);
  const accountFee = contract.feeBase === 'account' ? contract.fee : 0;
  const phase = startingPhase(scenario);

  const distinct = once((actions: readonly Action[]) => actions, keyOf);
  const actionsAt = (end: number, from: Phase): readonly Action[] =>
    distinct(end % 1 === 0 ? openActions(contract, holder.behaviour, end, from) : [noEvent(from)]);

  // Deaths are spread evenly up to the anniversary, so that a date without an event changes no value.
  const paidAtOnce = (from: number, anniversary: number): number =>
    (1 - lifetime.survival(age + from, age + anniversary)) *
    shareLeftAtDeath(accountFee, anniversary - from);

  const periods: Period[] = [];
  let phases = new Set<Phase>([phase]);
  let from = time;

  for (let date = Math.floor((time + TIME_SLACK) * count) + 1, survival = 1; survival > 0; date++) {
    const end = dateTime(date, count, graded);
    const duration =
      periods.length === 0
        ? end - from
        : graded
          ? dateTime(((date - 1) % count) + 1, count, true) -
            dateTime((date - 1) % count, count, true)
          : 1 / count;
    survival = lifetime.survival(age + from, age + end);
    const actions = new Map([...phases].map((each) => [each, actionsAt(end, each)]));
    const wait = contract.deathBenefit === 'year-end' ? Math.ceil(end) - from : undefined;
    const deathBenefit =
      wait !== undefined || end % 1 === 0
        ? (1 - survival) * shareLeftAtDeath(accountFee, duration, wait)
        : paidAtOnce(from, Math.ceil(end)) -
          (survival &&
            survival * Math.exp(-accountFee * duration) * paidAtOnce(end, Math.ceil(end)));
    periods.push({ end, duration, survival, deathBenefit, actions });
    phases = new Set([...actions.values()].flat().map((action) => action.phase));
    from = end;
  }
  return { periods, accountFee, start: { phase, ratio: account / benefitBase, benefitBase } };
}
