/** Each method has two schemes: its paper's own, and our default. */
import { fields, InputError } from '@gmxb/model';
import type { OptionSpec, Scheme } from './pricer.ts';

export interface SchemeOptions {
  /** The paper's own scheme, or ours. An option that only one of them has implies it. */
  readonly scheme?: Scheme;
}

export const SCHEME_OPTION: OptionSpec = {
  field: fields.word(['paper', 'default']),
  help: "the paper's own scheme, or our default; an option of only one implies it",
};

/** The scheme that the options name or imply, if any. Refuses an option that this scheme would ignore. */
export function schemeOf(
  specs: Readonly<Record<string, OptionSpec>>,
  options: SchemeOptions,
): Scheme | undefined {
  const needs = Object.entries(options).flatMap(([key, value]) => {
    const { only } = specs[key] ?? {};
    const scheme = value !== undefined && (typeof only === 'object' ? only[String(value)] : only);
    return scheme ? [{ key, scheme }] : [];
  });
  const chosen = options.scheme ?? needs.at(0)?.scheme;
  const ignored = needs.find(({ scheme }) => scheme !== chosen);
  if (!ignored) return chosen;
  const cause = options.scheme ? `scheme=${chosen}` : needs[0].key;
  throw new InputError(
    `${ignored.key}: this belongs to the ${ignored.scheme === 'paper' ? "paper's" : 'default'} scheme, and ${cause} asks for the other. Leave out one of them.`,
  );
}
