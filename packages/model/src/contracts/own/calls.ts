/** What a user's functions are given, and how a fault in them is worded. */
import { BrokenRule, messageOf } from '../../scenario/input-error.ts';
import type { Holder } from '../annuity.ts';
import { ageAt } from '../lives.ts';
import type { Holdings } from '../rules.ts';
import type { OwnState } from './types.ts';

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
