/** Checks what a user's contract or behaviour declares, which is seldom typed, and makes fields of its keys. */
import { flag, isRecord, list, number, show, text, type Field } from '../../scenario/fields.ts';
import { InputError, matchWord, suggest } from '../../scenario/refusals.ts';
import type { OwnBehaviour, OwnContract, OwnKeys } from './types.ts';

type Flaws = Generator<string, void, void>;

const MOST_BASES = 20;
const anyNumber = number({ min: -1e15, max: 1e15 });
const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^\p{L}[\p{L}\d_]*$/u.test(name);

function fieldFor(usual: unknown): Field<unknown> | undefined {
  if (Number.isFinite(usual)) return anyNumber.default(usual as number);
  if (typeof usual === 'boolean') return flag.default(usual);
  if (typeof usual === 'string') return text.default(usual);
  const numbers = Array.isArray(usual) && usual.every(Number.isFinite);
  return numbers ? list(anyNumber).default([...(usual as number[])]) : undefined;
}

export const keyFields = (keys: OwnKeys = {}): Record<string, Field<unknown>> =>
  Object.fromEntries(
    Object.entries(keys).map(([key, usual]) => [key, fieldFor(usual) as Field<unknown>]),
  );

/** Scenarios are read in any letter case, so names must differ in more than that. */
function* nameProblems(what: string, names: readonly unknown[], taken: readonly string[]) {
  const seen = [...taken];
  for (const name of names) {
    if (!isName(name)) yield `${what} has ${show(name)}; expected a name of letters and digits.`;
    else if (matchWord(name, seen)) yield `${what} has ${name}, a name that is already in use.`;
    else seen.push(name);
  }
}

function* commonProblems(given: object, parts: readonly string[], tag: string): Flaws {
  const { keys = {}, scales = false } = given as { keys?: unknown; scales?: unknown };
  // Helpers of the user's own may sit beside the parts, but a near miss would be ignored in silence.
  const absent = parts.filter((part) => !(part in given));
  for (const part of Object.keys(given).filter((each) => !parts.includes(each)))
    if (suggest(part, absent).startsWith('Did'))
      yield `${part} is not known. ${suggest(part, absent)}`;
  if (typeof scales !== 'boolean') yield `scales is ${show(scales)}; expected true or false.`;
  if (!isRecord(keys))
    return yield `keys is ${show(keys)}; expected each key with its default, such as { term: 10 }.`;
  yield* nameProblems('keys', Object.keys(keys), [tag]);
  for (const [key, usual] of Object.entries(keys))
    if (!fieldFor(usual))
      yield `keys.${key} is ${show(usual)}; expected a default: a number, a list of numbers, a text, true or false.`;
}

function* contractProblems(contract: OwnContract): Flaws {
  const parts = ['name', 'keys', 'bases', 'scales', 'dates', 'death', 'actions'];
  yield* commonProblems(contract, parts, 'type');
  const { bases = [], scales } = contract;
  if (typeof contract.dates !== 'function') yield 'it has no function "dates".';
  if (!['function', 'undefined'].includes(typeof contract.death)) yield 'death is no function.';
  if (!Array.isArray(bases) || bases.length > MOST_BASES)
    return yield `bases is ${show(bases)}; expected a list of up to ${MOST_BASES} names.`;
  yield* nameProblems('bases', bases, ['account', 'time', 'alive']);
  if (scales && bases.length === 0) yield 'scales needs a first base; give one, or leave it out.';
}

function refuseAny(what: string, [problem]: Iterable<string>): void {
  if (problem) throw new InputError(`plugins: the ${what} cannot be used: ${problem}`);
}

export const checkContract = (contract: OwnContract): void =>
  refuseAny(`contract ${contract.name}`, contractProblems(contract));

export const checkBehaviour = (behaviour: OwnBehaviour): void =>
  refuseAny(
    `behaviour ${behaviour.name}`,
    commonProblems(behaviour, ['name', 'keys', 'scales', 'choose'], 'name'),
  );
