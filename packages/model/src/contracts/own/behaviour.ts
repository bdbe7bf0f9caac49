/** A user's own behaviour: it turns the actions that are open into the shares of holders who take each. */
import { isRecord, section, show, word } from '../../scenario/fields.ts';
import type { Holder } from '../annuity.ts';
import type { Outcome, StatePeriod, StateRules } from '../rules.ts';
import { Fault, reasonOf, refusal, stateOf, withAge } from './calls.ts';
import { checkBehaviour, keyFields } from './declared.ts';
import { checkScaling } from './scaling.ts';
import type { OwnBehaviour, OwnKeys } from './types.ts';

function named(open: readonly Outcome[], name: string): Outcome {
  const exact = open.filter((each) => each.name === name);
  if (exact.length > 1) throw new Fault(`it chose ${name}, but several actions have that name.`);
  const found = exact.at(0) ?? open.find(({ kind }) => kind === name);
  if (found) return found;
  const names = open.map((each) => each.name).join(', ');
  throw new Fault(`it chose ${show(name)}, but the actions open are ${names}.`);
}

function taken(open: readonly Outcome[], choice: unknown): Outcome[] {
  if (typeof choice === 'string') return [named(open, choice)];
  if (!isRecord(choice))
    throw new Fault(`it returned ${show(choice)}; expected an action's name, or shares by name.`);
  const outcomes: Outcome[] = [];
  let sum = 0;
  for (const name in choice) {
    const share = choice[name];
    if (typeof share !== 'number' || !(share >= 0))
      throw new Fault(`the share of ${name} is ${show(share)}; expected a number from 0 to 1.`);
    if (share > 0) outcomes.push({ ...named(open, name), share });
    sum += share;
  }
  if (Math.abs(sum - 1) > 1e-9)
    throw new Fault(`its shares sum to ${Number(sum.toPrecision(12))}; expected 1.`);
  return outcomes;
}

export function ownBehaviour(behaviour: OwnBehaviour) {
  checkBehaviour(behaviour);

  /** `rules` are those of a holder who may take any action. */
  function follow(rules: StateRules, holder: Holder, contract: string): StateRules {
    const [who, keys] = [`behaviour ${behaviour.name} on ${contract}`, holder.behaviour as unknown];
    const behaving = (period: StatePeriod, n: number, all: readonly unknown[]): StatePeriod => {
      const date = withAge({ time: period.end, last: n === all.length - 1 }, holder, period.end);
      return {
        ...period,
        outcomes(at) {
          const open = period.outcomes(at);
          if (open.length === 1) return open;
          const seen = period.seen?.(at) ?? at;
          const actions = open.map((each) => {
            const { name, cash, ends } = each;
            return { name, cash, next: stateOf(rules.bases, each), ends };
          });
          try {
            const state = stateOf(rules.bases, seen);
            return taken(open, behaviour.choose(state, date, actions, keys as OwnKeys));
          } catch (error) {
            throw refusal(who, date.time, stateOf(rules.bases, seen), reasonOf(error, 'choose'));
          }
        },
      };
    };
    const [periods, scales] = [rules.periods().map(behaving), rules.scales && !!behaviour.scales];
    const followed = {
      ...rules,
      ...{ scales, chooses: false, periods: () => periods },
      start: scales ? rules.start : { ...rules.start, benefitBase: rules.premium },
    };
    checkScaling(followed, who);
    return followed;
  }

  return { field: section({ name: word([behaviour.name]), ...keyFields(behaviour.keys) }), follow };
}
