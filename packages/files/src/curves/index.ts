import { fields, InputError, yieldCurve, type CurveUnit, type YieldCurve } from '@gmxb/model';
import { sheetsFrom } from '../sheet.ts';
import { chosenLayout, chosenSeries } from './choose.ts';
import { pointsOf, type Point } from './points.ts';
import { rateFrom, unitOf } from './units.ts';
import { compoundingWarnings, kindWarnings } from './wording.ts';
import { basename, contentOf, type Source } from '../source.ts';

const MOST_MEGABYTES = 50;

export interface CurveChoice {
  readonly sheet?: string;
  readonly column?: string;
  readonly unit?: CurveUnit;
  readonly compounding?: YieldCurve['compounding'];
}

function zeroRateOf({ time, value, cell, line }: Point, annual: boolean, path: string): number {
  if (!(value > 0 && value < 2))
    throw new InputError(
      `${path}, line ${line}: found ${cell}; expected a discount factor, the price today of 1 paid then.`,
    );
  const rate = -Math.log(value) / time + 0;
  return annual ? Math.expm1(rate) : rate;
}

function requireValid(keys: unknown, points: readonly Point[], unit: string, path: string): void {
  const issue = yieldCurve.field.safeParse(keys).error?.issues[0];
  if (!issue) return;
  const at = issue.path.at(1);
  const place =
    typeof at === 'number' ? `, line ${points[at].line}, tenor ${points[at].tenor}` : '';
  throw new InputError(`${path}${place}, read with the unit ${unit}: ${issue.message}`);
}

/** Reads a file of zero rates or discount factors, as zero rates with the given compounding. */
export async function readCurve(
  file: Source,
  choice: CurveChoice = {},
): Promise<{ curve: YieldCurve['curve']; warnings: string[] }> {
  const { compounding } = choice;
  const { name: path, bytes } = await contentOf(file, MOST_MEGABYTES);
  const sheets = await sheetsFrom(bytes, path);
  const layout = chosenLayout(sheets, choice.sheet, path);
  const { sheet, titles } = layout;
  const series = chosenSeries(layout, choice.column, path);
  const entries = series.entries();
  const { points: all, warnings } = pointsOf(entries, sheet.numberIn, path);
  const points = all.filter(({ time }) => time > 0);
  if (points.length === 0) throw new InputError(`${path}: the curve has no point after time 0.`);

  const wording = { heading: series.labels.join(' '), title: [...titles, sheet.name].join(' | ') };
  const named = { ...wording, title: `${wording.title} | ${basename(path)}` };
  const kind = kindWarnings(named, entries, path);
  const { unit, warning } = choice.unit
    ? { unit: choice.unit, warning: undefined }
    : unitOf(all, wording, path);
  const curve = points.map((point) => ({
    time: point.time,
    rate:
      unit === 'discount-factor'
        ? zeroRateOf(point, compounding === 'annual', path)
        : rateFrom(point, unit),
  }));
  requireValid({ curve, compounding }, points, unit, path);

  if (warning) warnings.push(warning);
  if (unit !== 'discount-factor')
    warnings.push(...kind, ...compoundingWarnings(named, entries, compounding));
  if (all[0].time === 0 && !(unit === 'discount-factor' && all[0].value === 1))
    warnings.push(`${all[0].cell} at time 0 is left out, since it discounts nothing.`);
  if (choice.sheet !== undefined && sheet.name === undefined)
    warnings.push(`it has no sheets, so the sheet ${fields.show(choice.sheet)} is ignored.`);
  return {
    curve,
    warnings: [...sheet.warnings, ...warnings.map((each) => `${basename(path)}: ${each}`)],
  };
}
