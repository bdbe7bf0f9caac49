import {
  CURVE_FILE_KEYS,
  curveFileField,
  fields,
  InputError,
  matchWord,
  MODELS_OF_CURVES,
  withOverrides,
} from '@gmxb/model';
import { fileIn, type Folder } from '../source.ts';
import { readCurve } from './index.ts';

const KEY = 'market.rate';

/** A scenario with the file that `market.rate` names replaced by its points. The rate's other keys stay. */
export async function withCurveRead(scenario: unknown, folder: Folder): Promise<unknown> {
  const rate = fields.entryAt(scenario, KEY);
  const given = (key: string): unknown => fields.entryOf(rate, key) ?? undefined;
  if (!fields.isRecord(rate) || given('file') === undefined) return scenario;
  const model = given('model');
  const fitted = Object.keys(MODELS_OF_CURVES);
  if (model !== undefined && !(typeof model === 'string' && matchWord(model, fitted)))
    throw new InputError(
      `${KEY}.file: the model ${fields.show(model)} takes no curve. Use ${fitted.join(', ')}, or no model.`,
    );
  const rival = ['curve', 'initial'].find((key) => given(key) !== undefined);
  if (rival) throw new InputError(`${KEY}: has both file and ${rival}. Give one of them.`);

  const entries = Object.entries(rate).filter(([, value]) => value !== null);
  const own = entries.filter(
    ([key]) => !model || matchWord(key, [...CURVE_FILE_KEYS, 'compounding']),
  );
  const { file, ...choice } = fields.readAt(KEY, curveFileField, Object.fromEntries(own));
  const { curve, warnings } = await readCurve(fileIn(folder, file), choice);
  const kept = Object.fromEntries(entries.filter(([key]) => !matchWord(key, CURVE_FILE_KEYS)));
  return withOverrides(scenario, {
    [KEY]: { ...kept, curve, ...(warnings.length > 0 && { warnings }) },
  });
}
