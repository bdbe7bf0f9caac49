/** Replaces the files that a life's `improvement` names by their scales. */
import {
  fields,
  improvementFileField,
  improvementScaleField,
  SEXES,
  type ImprovementScale,
} from '@gmxb/model';
import { fileIn, type Folder } from '../source.ts';
import { readScales } from './index.ts';

const readAt = <Value>(key: string, field: fields.Field<Value>, value: unknown): Value =>
  fields.read(fields.section({ [key]: field }), { [key]: value }, 'scenario')[key];

async function scalesAt(key: string, entry: unknown, folder: Folder): Promise<ImprovementScale[]> {
  if (fields.entryOf(entry, 'file') === undefined) return [];
  const { file, baseYear, ...choice } = readAt(key, improvementFileField, entry);
  const scales = await readScales(fileIn(folder, file), choice);
  return scales.map((scale) => readAt(key, improvementScaleField, { ...scale, baseYear }));
}

/** What to set, by dotted key. A file with both sexes gives both scales, so that a portfolio's rows or a sweep can still choose. */
export async function scalesFor(
  key: string,
  improvement: unknown,
  folder: Folder,
): Promise<Record<string, unknown>> {
  const whole = await scalesAt(key, improvement, folder);
  if (whole.length > 0)
    return { [key]: whole.length === 1 ? whole[0] : { male: whole[0], female: whole[1] } };
  const found: Record<string, unknown> = {};
  for (const sex of SEXES) {
    const scales = await scalesAt(`${key}.${sex}`, fields.entryOf(improvement, sex), folder);
    if (scales.length > 0)
      found[`${key}.${sex}`] = scales.find((scale) => scale.sex === sex) ?? scales[0];
  }
  return found;
}
