/** A table of option quotes. The values are checked where they are used. */
import { InputError } from '@gmxb/model';
import { readBytes } from './disk.ts';
import { isErrorCell, sheetsFrom, type Row, type Sheet } from './sheet.ts';

const MEGABYTES = 2;

const HEADINGS = {
  maturity: /^(maturity|expiry|term|tenor|t|timeto(maturity|expiry))(in)?(years?|yrs?|y)?$/,
  strike: /^(strike(price)?|k)$/,
  spot: /^(spot(price)?|underlying(price)?|s0?)$/,
  rate: /^((interest|riskfree|zero)?rate|r)$/,
  dividend: /^(div(idends?)?(yield|rate)?|q)$/,
  volatility: /^((implied|impl)?vol(atility)?|iv)$/,
  price: /^(option|mid)?price$/,
  type: /^((option)?type|callput|putcall)$/,
};
type Key = keyof typeof HEADINGS;
const KEYS = Object.keys(HEADINGS) as Key[];
const MAY_BE_PERCENT: readonly Key[] = ['rate', 'dividend', 'volatility'];
const PERCENT = /(\bin )?(%|percent|\bpct\b)/i;

export interface QuoteFile {
  readonly quotes: readonly Record<string, unknown>[];
  readonly lines: readonly number[];
  readonly warnings: readonly string[];
}

function keyOf(heading: string): Key | undefined {
  const text = heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(PERCENT, '')
    .replace(/[^\p{L}\d]/gu, '');
  const key = KEYS.find((each) => HEADINGS[each].test(text));
  return key && PERCENT.test(heading) && !MAY_BE_PERCENT.includes(key) ? undefined : key;
}

const keysIn = ({ cells }: Row): Set<Key> => new Set(cells.flatMap((cell) => keyOf(cell) ?? []));

function missingFrom(header: Row): string[] {
  const keys = keysIn(header);
  const missing: string[] = (['maturity', 'strike', 'spot', 'rate'] as const).filter(
    (key) => !keys.has(key),
  );
  if (keys.has('volatility')) return missing;
  if (!keys.has('price')) return [...missing, 'volatility or price'];
  return keys.has('type') ? missing : [...missing, 'type'];
}

function quotesUnder(header: Row, sheet: Sheet, path: string): QuoteFile {
  const keys = header.cells.map(keyOf);
  const twice = keys.find((key, k) => key && keys.indexOf(key) < k);
  if (twice)
    throw new InputError(`${path}, line ${header.line}: two columns give the ${twice}. Keep one.`);

  const below = sheet.rows.filter((row) => row.line > header.line && missingFrom(row).length > 0);
  const isNote = ({ cells }: Row): boolean =>
    (cells[0].startsWith('#') && !isErrorCell(cells[0])) ||
    (cells.filter(Boolean).length === 1 && /^\P{N}*(\p{L}|$)/u.test(cells.join('')));
  const rows = below.filter((row) => !isNote(row));
  if (rows.length === 0) throw new InputError(`${path} has no quotes below its header.`);

  function valueIn(cell: string, column: number): unknown {
    const value = sheet.numberIn(cell);
    if (Number.isNaN(value)) return cell;
    return PERCENT.test(header.cells[column]) && !/[%％]$/.test(cell)
      ? Number((value / 100).toPrecision(15))
      : value;
  }
  function quoteIn({ line, cells }: Row): Record<string, unknown> {
    if (cells.slice(keys.length).some(Boolean))
      throw new InputError(
        `${path}, line ${line}: found ${cells.length} cells under ${keys.length} headings. A number with a comma in it needs quotes.`,
      );
    return Object.fromEntries(
      keys.flatMap((key, k) => (key && cells[k] ? [[key, valueIn(cells[k], k)]] : [])),
    );
  }

  const unused = header.cells.filter((cell, k) => cell && !keys[k]);
  const notes = below.filter(isNote).map(({ line }) => line);
  return {
    quotes: rows.map(quoteIn),
    lines: rows.map(({ line }) => line),
    warnings: [
      ...sheet.warnings,
      ...(unused.length > 0 ? [`These columns are not used: ${unused.join(', ')}.`] : []),
      ...(notes.length > 0
        ? [
            `These lines were taken for notes: ${notes.slice(0, 10).join(', ')}${notes.length > 10 ? ' and more' : ''}.`,
          ]
        : []),
    ],
  };
}

/** Reads CSV, TSV or xlsx, or standard input for "-". In a workbook, the first visible sheet of quotes is used. */
export async function readQuotes(path: string): Promise<QuoteFile> {
  const name = path === '-' ? 'standard input' : path;
  const sheets = await sheetsFrom(await readBytes(path, MEGABYTES), name);
  const headers = sheets
    .toSorted((a, b) => Number(a.hidden) - Number(b.hidden))
    .flatMap((sheet) =>
      sheet.rows.slice(0, 50).map((row) => ({ sheet, row, missing: missingFrom(row) })),
    )
    .sort((a, b) => a.missing.length - b.missing.length);
  const [{ sheet, row, missing }] = headers;
  if (missing.length > 0)
    throw new InputError(
      `${name}, line ${row.line}: found no column for ${missing.join(', ')}. Quotes need maturity (in years), strike, spot, rate, and either volatility or both price and type.`,
    );
  const file = quotesUnder(row, sheet, name);
  const others = headers.some((other) => other.sheet !== sheet && other.missing.length === 0);
  return others
    ? {
        ...file,
        warnings: [
          `Several sheets hold quotes, and only "${sheet.name}" was read.`,
          ...file.warnings,
        ],
      }
    : file;
}
