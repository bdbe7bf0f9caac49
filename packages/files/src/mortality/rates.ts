/** Decides what a series' numbers are, and turns them into death probabilities. */
import { InputError } from '@gmxb/model';
import { perIn, thatApply, words } from '../table/index.ts';
import { isAgeRange, meaningOf, notMortality, type Kind } from './headings.ts';
import { checkedEntries, exact, plainValue, requireEveryAge } from './series.ts';
import type { Entry, Quantity, Series } from './series.ts';
import { curveWarnings, neverRises } from './shape.ts';

type Found = Quantity & { warning?: string };
type IsHuman = (kind: Kind, per: number) => boolean;

function kindOf(series: Series, values: readonly number[], human: IsHuman): Kind {
  const { file, place, label, titles } = series;
  const isHuman = (kind: Kind): boolean => human(kind, perIn(label) ?? 1);
  const falls = neverRises(values);
  const [first, last] = [values[0], values[values.length - 1]];
  const titled = titles.map(meaningOf).find(Boolean);
  // A title speaks of the whole sheet, so it counts only where the numbers bear it out.
  const fits =
    typeof titled === 'object'
      ? !isHuman('q') || /rates/.test(titled.other)
      : titled === 'q'
        ? !falls
        : titled !== 'survivors' || falls;
  const meaning = series.meaning ?? (fits ? titled : undefined);
  if (typeof meaning === 'object') throw notMortality(file, meaning.other);
  const whole = Number.isInteger(Math.log10(first));
  const conflict = (looks: string): InputError =>
    new InputError(
      `${file}: column ${place} (${label || 'no heading'}) falls with age, like ${looks}. Head it "lx" for survivors or "px" for one-year survival probabilities, or choose another column.`,
    );
  if (meaning === 'survival') {
    if (falls && (whole || first > 1) && !perIn(label)) return 'survivors';
    return falls && (whole || !isHuman('p')) && isHuman('survivors') ? 'survivors' : 'p';
  }
  if (meaning === 'p' && last > first && first < 0.5)
    throw new InputError(
      `${file}: column ${place} is headed as survival probabilities, but rises with age like death probabilities. If it holds those, head it "qx".`,
    );
  if (meaning === 'survivors' || meaning === 'p') return meaning;
  if (!meaning && falls && first >= 1) {
    if (whole || first > 120) return 'survivors';
    throw conflict('life expectancies');
  }
  if (first > 0.5 && last < first && (falls || values.length > 20)) throw conflict('survival');
  if (values.length > 20 && last < Math.max(...values) / 4 && last > 0)
    throw notMortality(file, 'numbers that fall at old ages');
  return meaning ?? 'q';
}

/** The heading says, and the shape must agree. */
function quantityOf(series: Series, entries: readonly Entry[], isHuman: IsHuman): Found {
  const values = entries.map(({ value }) => value);
  const kind = kindOf(series, values, isHuman);
  const largest = Math.max(...values.filter((_, i) => !entries[i].hasUnit));
  if (kind === 'survivors' || largest < 0) return { kind, per: 1 };
  const texts = largest > 1 ? [...series.headings, ...series.titles] : series.headings;
  const stated = texts.map(perIn).find(Boolean);
  // A spreadsheet may export what it shows as 1% as 0.01.
  if (stated === 100 && largest <= 1)
    return { kind, per: !isHuman(kind, 1) && isHuman(kind, 100) ? 100 : 1 };
  if (stated) return { kind, per: stated };
  const mayPassOne = kind === 'force' || kind === 'central rate';
  if (largest <= 1 || (mayPassOne && largest <= 10 && isHuman(kind, 1))) return { kind, per: 1 };
  if (largest === 1000 || ([1e4, 1e5].includes(largest) && isHuman(kind, largest)))
    return { kind, per: largest };
  const warning = 'The heading gives no scale, so the rates are taken as per thousand.';
  if (largest > 100 && largest < 1000 && (isHuman(kind, 1000) || !isHuman(kind, 1e4)))
    return { kind, per: 1000, warning };
  const [scales, headings] =
    largest <= 100
      ? ['cent or per thousand', '"q %" or "q per 1000"']
      : ['10,000 or per 100,000', '"q per 10000" or "q per 100000"'];
  throw new InputError(
    `${series.file}: the rates reach ${largest}, so they may be per ${scales}. Name the column ${headings}.`,
  );
}

/** Rates at every fifth age may be for one year or for five, and only the heading or the labels can tell. */
function coversInterval({ label, entries }: Series): boolean {
  const said = words(label);
  return (
    /\b(n|5|10) ?[qp] ?\(?x|(5|five|10|ten).year|between|quinquennal|funfjahr/.test(said) ||
    (entries.some(({ cell }) => isAgeRange(cell?.age)) &&
      /\b[qp] ?\(?x?\b|probab|wahrsch|quotient/.test(said))
  );
}

/** The death probability from each kind of yearly rate. */
const TO_Q = {
  q: (q: number) => q,
  p: (p: number) => Number((1 - p).toFixed(14)),
  force: (force: number) => -Math.expm1(-force),
  'central rate': (rate: number) => Math.min(1, rate / (1 + rate / 2)),
};

const ASSUMED: Partial<Record<Kind, string>> = {
  force: 'The force of mortality is taken as constant within each year of age: q = 1 − exp(−μ).',
  'central rate':
    'Central rates are converted with deaths spread evenly over each year of age: q = m / (1 + m/2).',
};

/** Survivors at the last age die within the year. A result need not be a probability. */
function ratesAs(entries: readonly Entry[], kind: Kind, per: number): number[] {
  const values = entries.map((entry) => plainValue(entry, per));
  if (kind !== 'survivors') return values.map((value) => exact(TO_Q[kind](value)));
  const living = values.slice(0, values.findLastIndex(Boolean) + 1);
  return living.map((value, i) => exact(1 - (living[i + 1] ?? 0) / value));
}

const isProbability = (rate: number): boolean => rate >= 0 && rate <= 1;

export function probabilitiesOf(entries: Entry[], { kind, per }: Quantity, name: string) {
  if (kind === 'survivors' && !neverRises(entries.map(({ value }) => value)))
    throw new InputError(`${name}: the number of survivors rises with age.`);
  const q = ratesAs(entries, kind, per);
  const odd = q.findIndex((rate) => !isProbability(rate));
  if (odd >= 0) throw notMortality(name, `a rate of ${entries[odd].value}`);
  return q;
}

/** The years that each entry covers, if ages go in steps of 5 or 10, with or without a first year of life. */
function widthsOf(entries: readonly Entry[]): number[] | undefined {
  const steps = entries.slice(1).map(({ age }, i) => age - entries[i].age);
  const step = steps.at(-1) ?? 1;
  const regular = steps.every((each, i) => each === step || (each > 0 && entries[i + 1].age <= 5));
  return steps.length > 1 && (step === 5 || step === 10) && regular ? [...steps, step] : undefined;
}

export type Converted = ReturnType<typeof converted>;

export function converted(series: Series) {
  const { file: name, meaning, declared, stray } = series;
  if (typeof meaning === 'object') throw notMortality(name, meaning.other);
  const entries = checkedEntries(series, 0);
  const widths = declared ? undefined : widthsOf(entries);
  if (!widths) requireEveryAge(entries, name);
  const [{ age: firstAge }, last] = [entries[0], entries[entries.length - 1]];
  const yearly = (rates: number[], kind: Kind): number[] =>
    rates.flatMap((rate, i) => {
      if (!widths || rate >= 1) return rate;
      const each = kind in ASSUMED ? rate : exact(1 - (1 - rate) ** (1 / widths[i]));
      return Array<number>(widths[i]).fill(each);
    });
  function isHuman(kind: Kind, per: number): boolean {
    const q = yearly(ratesAs(entries, kind, per), kind);
    return q.every(isProbability) && curveWarnings({ firstAge, q }).length === 0;
  }
  const { kind, per, warning }: Found = declared ?? quantityOf(series, entries, isHuman);
  if (widths && (kind === 'q' || kind === 'p') && !coversInterval(series))
    throw new InputError(
      `${name} has a rate only every ${widths.at(-1)} years. If each covers all of those years, head the column "n${kind}x". Otherwise give one rate for each age.`,
    );
  const warnings = thatApply(
    warning,
    ASSUMED[kind],
    widths &&
      `The table is abridged, so each rate is spread over its ${widths.at(-1)} years at a constant force.`,
    kind === 'survivors' &&
      last.value > 0 &&
      `The mortality table ends with survivors left, so it is closed at age ${last.age}.`,
    stray && `Line ${stray} of the mortality file has no age, so it is left out.`,
  );
  const q = yearly(probabilitiesOf(entries, { kind, per }, name), kind);
  return { firstAge, q, kind, per, warnings };
}
