/** Calls a user's functions: what they are given, the checks on all that a contract returns, and how a fault is worded. */
import { isRecord, show } from '../../scenario/fields.ts';
import { BrokenRule, messageOf, suggest } from '../../scenario/refusals.ts';
import type { Holder } from '../annuity.ts';
import { ageAt } from '../lives.ts';
import type { Holdings, Outcome } from '../rules.ts';
import type { OwnAction, OwnContract, OwnDate, OwnKeys, OwnState, OwnTerms } from './types.ts';

/** A broken rule. The caller adds who broke it, and where. */
export class Fault extends Error {}

export function stateOf(names: readonly string[], { account, bases }: Holdings): OwnState<string> {
  const state: Record<string, number> = { account };
  for (let k = 0; k < names.length; k++) state[names[k]] = bases[k];
  return state;
}

/** Adds the age at `time`. Where there is none, reading it is a fault, since every comparison would be false in silence. */
export function withAge<Rest extends object>(rest: Rest, holder: Holder, time: number) {
  function get(): never {
    throw new Fault('it reads the age, so give holder.age.');
  }
  const age = holder.age === undefined ? { get } : { value: ageAt(holder, time), enumerable: true };
  return Object.freeze(Object.defineProperty(rest, 'age', age) as Rest & { age: number });
}

export const reasonOf = (error: unknown, call: string): string =>
  error instanceof Fault ? error.message : `its function ${call} threw "${messageOf(error)}".`;

const short = (x: number): number => Number(x.toPrecision(7));

const showState = (state: OwnState<string>): string =>
  Object.entries(state)
    .map(([name, amount]) => `${name} ${short(amount)}`)
    .join(', ');

/** `who` is "contract capped-gmab", say. */
export const refusal = (who: string, time: number, state: OwnState<string>, reason: string) =>
  new BrokenRule(`The ${who}, at time ${short(time)} with ${showState(state)}: ${reason}`);

const MOST_ACTIONS = 200;
const PARTS = ['name', 'cash', 'next', 'ends'];

function finite(x: unknown, what: string, name: string): number {
  if (Number.isFinite(x)) return x as number;
  throw new Fault(`${what} of ${name} is ${show(x)}; expected a finite number.`);
}

export function callsOn(contract: OwnContract, terms: OwnTerms<OwnKeys>, date: OwnDate) {
  const { bases: names = [], scales } = contract;
  const refused = (error: unknown, call: string, at: Holdings): Error =>
    refusal(`contract ${contract.name}`, date.time, stateOf(names, at), reasonOf(error, call));

  function outcomeOf(action: OwnAction<string>, at: Holdings): Outcome {
    if (typeof action?.name !== 'string' || !action.name)
      throw new Fault(`an action is ${show(action)} without a name; expected { name, … }.`);
    const { name, cash = 0, next, ends = false } = action;
    for (const part in action)
      if (part !== 'name' && part !== 'cash' && part !== 'next' && part !== 'ends')
        throw new Fault(`${name} has ${part}, which is not known. ${suggest(part, PARTS)}`);
    if (typeof ends !== 'boolean')
      throw new Fault(`ends of ${name} is ${show(ends)}; expected true or false.`);
    if (next !== undefined && !isRecord(next))
      throw new Fault(`next of ${name} is ${show(next)}; expected the parts that change.`);

    let { account } = at;
    let changed: number[] | undefined;
    for (const part in next) {
      const k = part === 'account' ? -1 : names.indexOf(part);
      if (k >= 0) (changed ??= at.bases.slice())[k] = finite(next[part], part, name);
      else if (part === 'account') account = finite(next[part], part, name);
      else
        throw new Fault(
          `next of ${name} has ${part}, which is not known. ${suggest(part, ['account', ...names])}`,
        );
    }
    const [bases, over] = [changed ?? at.bases, ends || date.last];
    if (account < 0) throw new Fault(`${name} leaves a negative account, ${account}.`);
    if (scales && !over && !(bases[0] > 0))
      throw new Fault(`${name} leaves ${names[0]} at ${bases[0]}, but scales needs it above zero.`);
    const paid = finite(cash, 'cash', name);
    return { name, share: 1, cash: paid, ends: over, account, bases, phase: 0 };
  }

  return {
    /** Of all the actions, or of the first `most`. */
    outcomes(at: Holdings, most = MOST_ACTIONS): Outcome[] {
      try {
        const actions: unknown = contract.actions(stateOf(names, at), date, terms);
        if (!Array.isArray(actions) || actions.length === 0 || actions.length > MOST_ACTIONS)
          throw new Fault(
            `actions returned ${show(actions)}; expected a list of 1 to ${MOST_ACTIONS} actions.`,
          );
        const outcomes: Outcome[] = [];
        for (let a = 0; a < actions.length && a < most; a++)
          outcomes.push(outcomeOf(actions[a] as OwnAction<string>, at));
        return outcomes;
      } catch (error) {
        throw refused(error, 'actions', at);
      }
    },
    /** What a death pays beyond the account. */
    claim(this: void, at: Holdings): number {
      try {
        const paid = contract.death?.(stateOf(names, at), date, terms);
        return finite(paid, 'the result', 'death') - at.account;
      } catch (error) {
        throw refused(error, 'death', at);
      }
    },
  };
}
