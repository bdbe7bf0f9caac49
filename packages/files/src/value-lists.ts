import { fields, InputError } from '@gmxb/model';
import { parseValue } from './scenario-text.ts';
import { takesLabel } from './yaml.ts';

/** `from:to:step`, or a list with commas, as the values of `key` in a sweep. `name` says where it was typed. */
export function valuesOf(text: string, name: string, most: number, key = ''): unknown[] {
  // YAML would drop an empty entry at the end of a list.
  if (/(^|,)\s*(,|$)/.test(text.replace(/"[^"]*"|'[^']*'/g, 'quoted')))
    throw new InputError(
      `${name}: found "${text}", which has an empty entry. Give a value, or write null to remove the key.`,
    );
  if (!/^[^,[{"']*:[^,[{"']*$/.test(text))
    return (parseValue(`[${text}]`, name, key) as unknown[]).map((value) =>
      takesLabel(key) || Number.isNaN(fields.readNumber(value)) ? value : fields.readNumber(value),
    );
  const [from, to, step, ...extra] = text.split(':').map(fields.readNumber);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(count >= 1) || extra.length > 0 || step === 0)
    throw new InputError(
      `${name}: found "${text}"; expected from:to:step, with a step that leads from one to the other.`,
    );
  if (count > most)
    throw new InputError(`${name}: this is ${count} rows, and the limit is ${most}.`);
  return Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(12)));
}
