/** The improvement of mortality as a scenario gives it: a rate, a scale or a file, or one for each sex. */
import {
  either,
  entryOf,
  fileWarnings,
  isRecord,
  label,
  list,
  number,
  path,
  readNumber,
  record,
  refuse,
  schedule,
  section,
  unread,
  word,
  type Field,
  type ValueOf,
} from '../scenario/fields.ts';
import { oneOrPair, SEXES } from './mortality.ts';

/**
 * Yearly falls in q. A file is read into this form. A year's rate takes q from the year before to
 * that year, and an age's last rate is repeated.
 */
export type ImprovementScale = ValueOf<typeof scaleKeys>;
export type Improvement = 'none' | 'dav2004r' | ValueOf<typeof constant> | ImprovementScale;

/** In one year of a scale, either way. */
export const LARGEST_IMPROVEMENT = 0.2;

export const calendarYear = number({ min: 1800, max: 2300, whole: true });
const baseYear = calendarYear.describe('The calendar year of the mortality table.');
const named = word(['dav2004r', 'none']);

const constant = section({
  rate: number({ min: -0.1, max: 0.1, percent: true, unit: 'a year' }).describe(
    'The yearly fall in every death probability.',
  ),
  baseYear,
});

export const improvementFileField = section({
  file: path.describe('A CSV, xlsx or XTbML file, relative to the scenario file.'),
  baseYear,
  column: label.optional().describe('A heading, or a number from 1.'),
  sheet: label.optional().describe('A sheet of a workbook, by name or by number from 1.'),
  compounding: word(['annual', 'continuous'])
    .optional()
    .describe('A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say.'),
  years: word(['calendar', 'birth'])
    .optional()
    .describe('Whether the years of a scale are calendar years or years of birth.'),
});
const file = unread(improvementFileField);

const rate = number({ min: -LARGEST_IMPROVEMENT, max: LARGEST_IMPROVEMENT, percent: true });
const scaleKeys = section({
  name: label.optional().describe('Shown at the head of a result.'),
  baseYear,
  firstAge: number({ min: 0, max: 150, whole: true, unit: 'years of age' }).describe(
    'The age of the first rate.',
  ),
  firstYear: calendarYear.optional().describe('The year of the first rate, if rates go by year.'),
  rates: list(schedule(rate, 1), 1).describe(
    'For each age, the yearly fall in q; or a list of them from firstYear.',
  ),
  sex: word(SEXES).optional().describe('Whose lives these are.'),
  warnings: fileWarnings,
});

/** A scale by year has thousands of rates, so the cohorts of a portfolio share one that is checked once. */
const checked = new WeakSet<object>();
const asItIs = record() as Field<unknown> as Field<ImprovementScale>;

export const improvementScaleField: Field<ImprovementScale> = scaleKeys.transform(
  (scale, context) => {
    if (scale.firstYear === undefined && scale.rates.some(Array.isArray))
      return refuse(context, 'missing; rates by year need the year of the first.', ['firstYear']);
    for (const part of [scale, scale.rates, ...scale.rates]) Object.freeze(part);
    checked.add(scale);
    return scale;
  },
);

const entry = either<Improvement>([named, constant, scaleKeys, improvementFileField], (value) => {
  // A bare path or a bare rate is told which section it belongs in.
  if (typeof value === 'string' && /\.[a-z]+$/i.test(value)) return file;
  if (typeof value === 'string' && Number.isNaN(readNumber(value))) return named;
  if (isRecord(value) && checked.has(value)) return asItIs;
  if (entryOf(value, 'file') !== undefined) return file;
  return entryOf(value, 'rates') === undefined ? constant : improvementScaleField;
});

export const improvementField = oneOrPair(entry);
