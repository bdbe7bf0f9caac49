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
import { lifetimeOf } from '../mortality/mortality.ts';
import { positionOf, type Scenario } from '../scenario.ts';
import { openActions, type Action, type Phase } from './glwb-actions.ts';
import { rateForStart, type Glwb } from './glwb-terms.ts';

export interface Period {
  /** The anniversary that ends the period. */
  readonly year: number;
  /** One year, except for the first period of a policy valued between anniversaries. */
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

export function glwbSchedule(scenario: Scenario): GlwbSchedule {
  const { contract, holder } = scenario;
  const { time, account, benefitBase, incomeStart } = positionOf(scenario);
  const lifetime = lifetimeOf(holder.mortality);
  const age = holder.age ?? 0;
  const accountFee = contract.feeBase === 'account' ? contract.fee : 0;
  const accumulating = contract.accumulation !== undefined && incomeStart === undefined;
  const phase = accumulating ? 'accumulation' : rateForStart(contract, incomeStart ?? 1);

  const distinct = new Map<string, readonly Action[]>();
  const actionsOn = (year: number, from: Phase): readonly Action[] => {
    const actions = openActions(contract, holder.behaviour, year, from);
    const key = actions
      .map((action) => `${action.phase} ${action.ratchet} ${action.payout}`)
      .join();
    if (!distinct.has(key)) distinct.set(key, actions);
    return distinct.get(key) ?? actions;
  };

  const periods: Period[] = [];
  let phases = new Set<Phase>([phase]);
  for (let from = time, survival = 1; survival > 0; from = Math.floor(from) + 1) {
    const year = Math.floor(from) + 1;
    const duration = year - from;
    survival = lifetime.survival(age + from, age + year);
    const actions = new Map([...phases].map((each) => [each, actionsOn(year, each)]));
    const deathBenefit = (1 - survival) * shareLeftAtDeath(contract, accountFee * duration);
    periods.push({ year, duration, survival, deathBenefit, actions });
    phases = new Set([...actions.values()].flat().map((action) => action.phase));
  }
  return { periods, accountFee, start: { phase, ratio: account / benefitBase, benefitBase } };
}

/** The discounted account is a martingale but for the fee, so only the fee until payment counts. */
function shareLeftAtDeath(contract: Glwb, periodFee: number): number {
  if (contract.deathBenefit === 'year-end' || periodFee === 0) return Math.exp(-periodFee);
  return -Math.expm1(-periodFee) / periodFee;
}
