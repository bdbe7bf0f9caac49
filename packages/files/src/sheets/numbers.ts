/** Numbers as people write them: with either decimal mark, grouped digits, a currency or a percent sign. */
export type DecimalMark = '.' | ',';

/** A cell as a number. NaN if it is none, or could be read in two ways. */
export type NumberReader = (cell: string | undefined) => number;

const NUMERAL = /^[+-]?[\d.,]*\d(e[+-]?\d+)?$/i;
const CURRENCY =
  /(?:US|CA?|AU?|NZ|HK|S|R)?\p{Sc}(?:US|CA|AU|GB)?|USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|HKD|SGD|INR|KRW|ZAR|SEK|NOK|DKK|PLN|S?Fr\.|kr\.?/u;
const GROUPED = {
  '.': /^[+-]?[1-9](\d{0,2}(,\d{3})+|\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

export const isNumber = (x: number): boolean => !Number.isNaN(x);

export const currencyIn = (cell: string): string | undefined => CURRENCY.exec(cell)?.[0];

/** Without currency and spaces, and with an accountant's (5) or 5- as -5. */
function bare(cell: string): string {
  if (NUMERAL.test(cell)) return cell;
  const text = cell
    .normalize('NFKC')
    .replace(/[\s'’]|%$/g, '')
    .replace(/[−–—]/g, '-');
  const currency = CURRENCY.exec(text);
  const [before, after] = currency ? text.split(currency[0]) : [text, ''];
  if (/\d/.test(before) && /\d/.test(after)) return text;
  return text
    .replace(CURRENCY, '')
    .replace(/(?<=\d)([.,])-+$/, '$100')
    .replace(/^\((.+)\)$|^([\d.,]+)-$/, '-$1$2');
}

/** The dash that an accounting format shows for zero, as in "$ -". */
export const isAccountingZero = (cell: string): boolean => /^-{1,2}$/.test(bare(cell));

/** The decimal mark that a cell proves. 1,234 and 1.234 could have `either`; a date proves nothing. */
export function markShownBy(cell: string): DecimalMark | 'either' | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const text = bare(cell);
  if (!NUMERAL.test(text)) return undefined;
  // No rate is thousands of percent.
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text))
    return /[%％]$/.test(cell) ? (text.at(-4) as DecimalMark) : 'either';
  if (GROUPED['.'].test(text)) return '.';
  if (GROUPED[','].test(text)) return ',';
  const marks = text.match(/[.,]/g);
  return marks?.length === 1 ? (marks[0] as DecimalMark) : undefined;
}

/** The mark that most of the cells prove. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
  const votes = { '.': 0, ',': 0, either: 0 };
  for (const cell of cells) votes[markShownBy(cell) ?? 'either']++;
  return votes[','] > votes['.'] ? ',' : votes['.'] > 0 ? '.' : undefined;
}

export function numberReader(mark: DecimalMark | undefined): NumberReader {
  const ordinary = mark === ',' ? /^\d+$/ : /^\d+(\.\d+)?$/;
  return (cell = '') => {
    if (ordinary.test(cell)) return Number(cell);
    let text = bare(cell);
    if (!NUMERAL.test(text)) return NaN;
    if (mark && GROUPED[mark].test(text)) text = text.replaceAll(mark === '.' ? ',' : '.', '');
    const value = Number(mark === ',' ? text.replace(',', '.') : text);
    return /[%％]$/.test(cell) ? Number((value / 100).toPrecision(15)) : value;
  };
}
