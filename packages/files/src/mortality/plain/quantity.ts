/** What the numbers of a plain column are. Its heading says, and its shape must agree. */
import { InputError } from '@gmxb/model';
import { perIn, words } from '../../table/index.ts';
import { isAgeRange, meaningOf, notMortality } from '../headings.ts';
import type { Kind } from '../reading.ts';
import { neverRises, type Entry, type Series } from '../series.ts';

type IsHuman = (kind: Kind, per: number) => boolean;

function kindOf(series: Series, values: readonly number[], human: IsHuman, name: string): Kind {
  const { place, label, titles } = series;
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
  if (typeof meaning === 'object') throw notMortality(name, meaning.other);
  const whole = Number.isInteger(Math.log10(first));
  const conflict = (looks: string): InputError =>
    new InputError(
      `${name}: column ${place} (${label || 'no heading'}) falls with age, like ${looks}. Head it "lx" for survivors or "px" for one-year survival probabilities, or choose another column.`,
    );
  if (meaning === 'survival') {
    if (falls && (whole || first > 1) && !perIn(label)) return 'survivors';
    return falls && (whole || !isHuman('p')) && isHuman('survivors') ? 'survivors' : 'p';
  }
  if (meaning === 'p' && last > first && first < 0.5)
    throw new InputError(
      `${name}: column ${place} is headed as survival probabilities, but rises with age like death probabilities. If it holds those, head it "qx".`,
    );
  if (meaning === 'survivors' || meaning === 'p') return meaning;
  if (!meaning && falls && first >= 1) {
    if (whole || first > 120) return 'survivors';
    throw conflict('life expectancies');
  }
  if (first > 0.5 && last < first && (falls || values.length > 20)) throw conflict('survival');
  if (values.length > 20 && last < Math.max(...values) / 4 && last > 0)
    throw notMortality(name, 'numbers that fall at old ages');
  return meaning ?? 'q';
}

export function quantityOf(
  series: Series,
  entries: readonly Entry[],
  isHuman: IsHuman,
  name: string,
): { kind: Kind; per: number; warning?: string } {
  const values = entries.map(({ value }) => value);
  const kind = kindOf(series, values, isHuman, name);
  const largest = Math.max(...values.filter((_, i) => !entries[i].hasUnit));
  if (kind === 'survivors' || largest < 0) return { kind, per: 1 };
  const stated = [...series.headings, ...(largest > 1 ? series.titles : [])]
    .map(perIn)
    .find(Boolean);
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
    `${name}: the rates reach ${largest}, so they may be per ${scales}. Name the column ${headings}.`,
  );
}

/** Rates at every fifth age may be for one year or for five, and only the heading or the labels can tell. */
export function coversInterval({ label, entries }: Series): boolean {
  const said = words(label);
  return (
    /\b(n|5|10) ?[qp] ?\(?x|(5|five|10|ten).year|between|quinquennal|funfjahr/.test(said) ||
    (entries.some(({ cell }) => isAgeRange(cell?.age)) &&
      /\b[qp] ?\(?x?\b|probab|wahrsch|quotient/.test(said))
  );
}
