/** A curve as a file. */
import { label, path, section, word } from '../scenario/fields.ts';
import { compoundingField, kindKeys } from './curve.ts';
import { gaussianKeys } from './gaussian-rate.ts';

const UNITS = ['decimal', 'percent', 'basis-points', 'discount-factor'] as const;
export type CurveUnit = (typeof UNITS)[number];

const fileKeys = {
  file: path.describe(
    'A CSV or xlsx file of rates or discount factors, relative to the scenario file.',
  ),
  sheet: label.optional().describe('A sheet of a workbook, by name or by number from 1.'),
  column: label
    .optional()
    .describe(
      'A heading, or a number from 1. It may also be the date or label of a row, or of a stack of rows.',
    ),
  tenors: label.optional().describe('The column of tenors, where the file leaves doubt.'),
  unit: word(UNITS).optional().describe('Of the numbers, where the file does not say.'),
  ...kindKeys,
};
const compounding = compoundingField
  .optional()
  .describe('Of zero or forward rates; continuous unless the file says otherwise.');

/** The keys that `curve` replaces. */
export const CURVE_FILE_KEYS = Object.keys(fileKeys);

export const curveFileField = section({ ...fileKeys, compounding });

/** The models that are fitted to a curve, and the keys that each has beside it. */
export const MODELS_OF_CURVES: Readonly<Record<string, readonly string[]>> = {
  'hull-white': ['model', ...Object.keys(gaussianKeys)],
};

export const hullWhiteFileField = section({
  model: word(['hull-white']).describe('Hull and White, fitted to the curve in a file.'),
  ...gaussianKeys,
  ...fileKeys,
  compounding,
});
