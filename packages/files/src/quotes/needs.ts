/** What a fit needs of a file, and the refusals that name the flag for what it lacks. */
import { InputError } from '@gmxb/model';
import { thatApply, words } from '../table/index.ts';
import type { Field, FieldMap } from './headings.ts';
import { headingsText, type QuoteTable } from './layout.ts';

type Has = (field: Field) => boolean;

/** The refusal of a sheet that lacks quotes, which another sheet may have. */
export class Incomplete extends InputError {}

/** The fields that give an option's worth. In a table by maturity, a price and a volatility must agree. */
export function worthIn(has: Has, map: FieldMap): Field[] {
  const own = (['price', 'volatility'] as const).filter(has);
  const ways: Field[][] = [['bid', 'ask'], ['price'], ['volatility'], ['last']];
  const open = [...(has('maturity') && own.length > 0 ? [own] : []), ...ways].filter((way) =>
    way.every(has),
  );
  const asked = open.find((way) => map.some(({ field }) => way.includes(field)));
  return asked ?? open.at(0) ?? [];
}

export function refuseMissing(has: Has, worth: Field[], table: QuoteTable): void {
  const timed = has('maturity') || has('days');
  const missing = Object.entries({
    strike: !has('strike') && '--map strike=HEADING',
    expiry: !timed && !has('expiry') && '--expiry YYYY-MM-DD',
    date: !timed && !has('date') && '--date YYYY-MM-DD',
    spot: !has('spot') && !has('forward') && !(has('spotBid') && has('spotAsk')) && '--spot NUMBER',
    price: worth.length === 0 && '--map price=HEADING (or bid and ask, or volatility)',
    type:
      worth.length > 0 &&
      !worth.includes('volatility') &&
      !has('type') &&
      '--type call or --type put',
  }).filter(([, flag]) => flag);
  if (missing.length === 0) return;
  const lines = thatApply(
    `${table.where}: found no column for ${missing.map(([field]) => field).join(', ')}. Add ${missing.map(([, flag]) => flag).join(', ')}.`,
    !(has('rate') || has('discount')) &&
      'There is no rate either. Add --rate, unless put–call parity is to give it.',
    `${headingsText(table)} If one of them is meant, add --map FIELD=HEADING.`,
  );
  throw new Incomplete(lines.join('\n'));
}

/** Headings over numbers that are not understood, but would change the forward or the discount. */
const DOUBTS = {
  rate: /\b(rate|discount|zins\w*|taux|sofr|libor|euribor|ois|rd|rf|(bond|treasury) (yield|yld))\b/,
  dividend:
    /\b(dividend|ausschutt|(divs?|dvd|dy|(?<!(bond|treasury|earnings) )(yield|yld)|rendite|rendement|q|carry|payout|repo|borrow|foreign|rf)\b)|^y$/,
  forward:
    /\b(forward|fwd|atmf|drift|futures?|termin(kurs|preis)|f(?= ?\())\b(?!.*(money|delta|vol|varia|\biv\b))/,
} satisfies Partial<Record<Field, RegExp>>;

/** A cost of borrowing adds to a dividend, so the file's own dividend does not settle it. */
export function refuseDoubtful(unknown: string[], settled: Has, inFile: Set<Field>, where: string) {
  const hasForward = inFile.has('forward') || inFile.has('dividend');
  for (const [field, doubt] of Object.entries(DOUBTS)) {
    const isGiven = field === 'rate' ? inFile.has('rate') || inFile.has('discount') : hasForward;
    const heading = unknown.find(
      (each) =>
        doubt.test(words(each)) &&
        (!isGiven || (/repo|borrow/i.test(each) && !inFile.has('forward'))),
    );
    if (heading && !settled(field as Field))
      throw new InputError(
        `${where}: the column "${heading}" may change the forward or the discount. Add --map "${field}=${heading}" to use it, or --map ${field}= to go without.`,
      );
  }
}
