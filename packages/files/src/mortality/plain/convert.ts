/** Turns a series into death probabilities. Its heading says what it is, and its shape must agree. */
import { InputError } from '@gmxb/model';
import { curveWarnings } from '../curve.ts';
import {
  consecutive,
  exact,
  fromSurvivors,
  neverRises,
  notMortality,
  survivorWarnings,
  type Entry,
  TO_Q,
} from '../rates.ts';
import type { Kind } from '../reading.ts';
import { ageIn, isAgeRange, meaningOf, plain, scaleIn } from './headings.ts';
import { labelOf, type Series } from './series.ts';

export interface Converted {
  readonly firstAge: number;
  readonly q: number[];
  readonly kind: Kind;
  readonly scale: number;
  readonly warnings: string[];
}

const ASSUMED: Partial<Record<Kind, string>> = {
  force: 'The force of mortality is taken as constant within each year of age: q = 1 − exp(−μ).',
  'central rate':
    'Central rates are converted with deaths spread evenly over each year of age: q = m / (1 + m/2).',
};

function entriesOf({ cells, sheet, ages, meaning }: Series, name: string): Entry[] {
  const isRate = ({ text }: Series['cells'][number]): boolean => !/^[-–—.…]+$/.test(text);
  // Only the ratios of survivors matter, so 99,419 needs no proof of its style.
  const grouped =
    meaning === 'survivors' && cells.every(({ text }) => /^\d{1,3}(,\d{3})*$/.test(text));
  return cells
    .slice(cells.findIndex(isRate), cells.findLastIndex(isRate) + 1)
    .map(({ age: label, text, line }) => {
      const [age, where] = [ageIn(label), `line ${line} ("${text}")`];
      if (!(age <= 150))
        throw new InputError(
          `${name}, ${where}: expected a whole age from 0 to 150 in column ${ages.number}.`,
        );
      const value = grouped
        ? Number(text.replaceAll(',', ''))
        : sheet.numberIn(text.replace(/‰$/, ''));
      return { age, value: text.endsWith('‰') ? exact(value / 1000) : value, where };
    })
    .sort((a, b) => a.age - b.age);
}

/** The years that each entry covers, if ages go in steps of 5 or 10, with or without a first year of life. */
function widthsOf(entries: readonly Entry[]): number[] | undefined {
  const steps = entries.slice(1).map(({ age }, i) => age - entries[i].age);
  const step = steps.at(-1) ?? 1;
  const regular = steps.every((each, i) => each === step || (each > 0 && entries[i + 1].age <= 5));
  return steps.length > 1 && (step === 5 || step === 10) && regular ? [...steps, step] : undefined;
}

function kindOf(
  series: Series,
  values: readonly number[],
  isHuman: (kind: Kind) => boolean,
  name: string,
): Kind {
  const falls = neverRises(values);
  const [first, last] = [values[0], values[values.length - 1]];
  const titled = series.titles.map(meaningOf).find(Boolean);
  // A title speaks of the whole sheet, so it counts only where the numbers bear it out.
  const fits =
    typeof titled === 'object'
      ? !isHuman('q') || /rates/.test(titled.other)
      : titled === 'q'
        ? !falls
        : titled !== 'survivors' || falls;
  const meaning = series.meaning ?? (fits ? titled : undefined);
  if (typeof meaning === 'object') throw notMortality(name, meaning.other);
  const whole = Number.isInteger(Math.log10(first));
  const conflict = (looks: string): InputError =>
    new InputError(
      `${name}: column ${series.number} (${labelOf(series) || 'no heading'}) falls with age, like ${looks}. Head it "lx" for survivors or "px" for one-year survival probabilities, or choose another column.`,
    );
  if (meaning === 'survival') {
    if (falls && (whole || first > 1) && !scaleIn(labelOf(series))) return 'survivors';
    return falls && (whole || !isHuman('p')) && isHuman('survivors') ? 'survivors' : 'p';
  }
  if (meaning === 'survivors') return meaning;
  if (meaning === 'p') {
    if (last > first && first < 0.5)
      throw new InputError(
        `${name}: column ${series.number} is headed as survival probabilities, but rises with age like death probabilities. If it holds those, head it "qx".`,
      );
    return meaning;
  }
  if (!meaning && falls && first >= 1) {
    if (whole || first > 120) return 'survivors';
    throw conflict('life expectancies');
  }
  if (first > 0.5 && last < first && (falls || values.length > 20)) throw conflict('survival');
  if (values.length > 20 && last < Math.max(...values) / 4 && last > 0)
    throw notMortality(name, 'numbers that fall at old ages');
  return meaning ?? 'q';
}

function scaleOf(
  series: Series,
  kind: Kind,
  largest: number,
  isHuman: (scale: number) => boolean,
  name: string,
): { scale: number; warning?: string } {
  if (kind === 'survivors' || series.cells.some(({ text }) => /[%‰]$/.test(text)))
    return { scale: 1 };
  const texts = [...series.headings.toReversed(), ...(largest > 1 ? series.titles : [])];
  const stated = texts.map(scaleIn).find(Boolean);
  // A spreadsheet stores what it shows as 1% as 0.01.
  if (stated === 100 && largest <= 1) return { scale: !isHuman(1) && isHuman(100) ? 100 : 1 };
  if (stated) return { scale: stated };
  if (
    largest <= 1 ||
    ((kind === 'force' || kind === 'central rate') && largest <= 10 && isHuman(1))
  )
    return { scale: 1 };
  if ([1e3, 1e4, 1e5].includes(largest) && isHuman(largest)) return { scale: largest };
  if (largest === 1000) return { scale: 1000 };
  if (largest > 100 && largest < 1000 && (isHuman(1000) || !isHuman(1e4)))
    return {
      scale: 1000,
      warning: 'The heading gives no scale, so the rates are taken as per thousand.',
    };
  const [scales, headings] =
    largest <= 100
      ? ['cent or per thousand', '"q %" or "q per 1000"']
      : ['10,000 or per 100,000', '"q per 10000" or "q per 100000"'];
  throw new InputError(
    `${name}: the rates reach ${largest}, so they may be per ${scales}. Name the column ${headings}.`,
  );
}

/** Rates at every fifth age may be for one year or for five, and only the heading or the labels can tell. */
function coversInterval({ headings, cells }: Series): boolean {
  const words = plain(headings.join(' '));
  return (
    /\b(n|5|10) ?[qp] ?\(?x|(5|five|10|ten).year|between|quinquennal|funfjahr/.test(words) ||
    (cells.some(({ age }) => isAgeRange(age)) &&
      /\b[qp] ?\(?x?\b|probab|wahrsch|quotient/.test(words))
  );
}

export function converted(series: Series, name: string): Converted {
  if (typeof series.meaning === 'object') throw notMortality(name, series.meaning.other);
  const entries = entriesOf(series, name);
  const widths = widthsOf(entries);
  const firstAge = entries.at(0)?.age ?? 0;
  const bad = entries.find(({ value }) => !(value >= 0));
  if (bad)
    throw new InputError(
      `${name}, ${bad.where}: expected a number of 0 or more for age ${bad.age}.`,
    );
  const values = widths ? entries.map(({ value }) => value) : consecutive(entries, name).values;
  function ratesAs(kind: Kind, scale: number): number[] {
    const rates =
      kind === 'survivors'
        ? fromSurvivors(values, name)
        : values.map((value) => exact(TO_Q[kind](value / scale)));
    if (!widths) return rates;
    return rates.flatMap((rate, i) => {
      if (rate >= 1) return [rate];
      const yearly = kind in ASSUMED ? rate : exact(1 - (1 - rate) ** (1 / widths[i]));
      return Array<number>(widths[i]).fill(yearly);
    });
  }
  const isHuman = (kind: Kind, scale = scaleIn(labelOf(series)) ?? 1): boolean => {
    const q = ratesAs(kind, scale);
    return q.every((rate) => rate >= 0 && rate <= 1) && curveWarnings({ firstAge, q }).length === 0;
  };
  const kind = kindOf(series, values, isHuman, name);
  if (widths && (kind === 'q' || kind === 'p') && !coversInterval(series))
    throw new InputError(
      `${name} has a rate only every ${widths.at(-1)} years. If each covers all of those years, head the column "n${kind}x". Otherwise give one rate for each age.`,
    );
  const largest = Math.max(...values);
  const { scale, warning } = scaleOf(series, kind, largest, (each) => isHuman(kind, each), name);
  if ((kind === 'q' || kind === 'p') && largest > scale)
    throw notMortality(name, `a rate of ${largest}`);
  const lastAge = entries[entries.length - 1].age;
  const { stray } = series;
  const warnings = [
    warning,
    ASSUMED[kind],
    widths &&
      `The table is abridged, so each rate is spread over its ${widths.at(-1)} years at a constant force.`,
    ...(kind === 'survivors' ? survivorWarnings(lastAge - values.length + 1, values) : []),
    stray &&
      `Line ${stray.line} of the mortality file ("${stray.cells[0].slice(0, 40)}") has no age, so it is left out.`,
  ];
  return {
    firstAge,
    q: ratesAs(kind, scale),
    kind,
    scale,
    warnings: warnings.filter((each) => each !== undefined),
  };
}
