/** Picks the sheet, and the curve in it. */
import { InputError } from '@gmxb/model';
import type { Sheet } from '../sheet.ts';
import { dayIn, orderShownBy, type DateOrder } from '../sheets/dates.ts';
import { layoutOf, type Layout, type Series } from './layout.ts';

const MOST_LISTED = 60;
const NO_CURVE =
  'has no curve. It needs tenors, such as 0.5, 6M or 10 Yr, down a column or along a row, and numbers beside them.';

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]+/gu, '');

export function listed(names: readonly string[], most = MOST_LISTED): string {
  const more = names.length - most;
  return names.slice(0, most).join(', ') + (more > 0 ? `, and ${more} more` : '');
}

export function chosenLayout(
  sheets: readonly Sheet[],
  wanted: string | undefined,
  path: string,
): Layout {
  const namesOf = (some: readonly Sheet[]): string => listed(some.map(({ name }) => `"${name}"`));
  let among = sheets.filter(({ hidden }) => !hidden);
  if (wanted !== undefined && sheets[0].name !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name = '' }) => plain(name) === plain(wanted)) ??
      sheets.find((_, k) => String(k + 1) === wanted);
    if (!sheet)
      throw new InputError(`${path} has no sheet "${wanted}". It has ${namesOf(sheets)}.`);
    among = [sheet];
  }
  const layouts = among.flatMap((sheet) => layoutOf(sheet) ?? []);
  if (layouts.length === 1) return layouts[0];
  if (layouts.length === 0) throw new InputError(`${path} ${NO_CURVE}`);
  throw new InputError(
    `${path} has curves on several sheets. Set market.rate.sheet to one of ${namesOf(layouts.map(({ sheet }) => sheet))}.`,
  );
}

/** Unless the file's dates prove the order of day and month, either order may match. */
function onDate(series: readonly Series[], wanted: string): Series[] {
  if (/^\d{1,7}$/.test(wanted)) return [];
  const shown = new Set(series.flatMap(({ labels }) => labels.map(orderShownBy)));
  const both: DateOrder[] = ['dmy', 'mdy'];
  const proved = both.filter((order) => shown.has(order));
  const own = both.find((order) => order === orderShownBy(wanted));
  const latest = Date.UTC(2069, 0) / 86_400_000;
  return series.filter(({ labels }) =>
    (proved.length > 0 ? proved : both).some((order) => {
      const day = dayIn(wanted, { order: own ?? order, latest });
      return labels.some((label) => dayIn(label, { order, latest }) === day);
    }),
  );
}

function matching(series: readonly Series[], wanted: string): readonly Series[] {
  const labelled = (test: (label: string) => boolean) => (): Series[] =>
    series.filter(({ labels }) => labels.some(test));
  const isWord = (label: string): boolean =>
    label.split(/[^\p{L}\d]+/u).some((word) => plain(word) === plain(wanted));
  const ways = [
    labelled((label) => label.toLowerCase() === wanted.toLowerCase()),
    () => onDate(series, wanted),
    () => series.filter(({ number }) => String(number) === wanted),
    ...(/\p{L}/u.test(wanted)
      ? [labelled((label) => plain(label) === plain(wanted)), labelled(isWord)]
      : []),
  ];
  return ways.reduce<readonly Series[]>((found, way) => (found.length > 0 ? found : way()), []);
}

export function chosenSeries(
  { series, along }: Layout,
  wanted: string | undefined,
  path: string,
): Series {
  const found = wanted === undefined ? series : matching(series, wanted.trim());
  if (found.length === 1) return found[0];
  const choices = (found.length > 0 ? found : series).map(({ number, labels }) =>
    labels.length > 0 ? `"${labels[0]}" (${number})` : String(number),
  );
  const problem =
    wanted === undefined
      ? `has ${series.length} curves, one in each ${along ? 'row' : 'column'}`
      : `has ${found.length > 0 ? 'several curves that match' : 'no curve'} "${wanted}"`;
  throw new InputError(
    `${path} ${problem}. Set market.rate.column to one of these, by name or number: ${listed(choices, along ? 12 : undefined)}.`,
  );
}
