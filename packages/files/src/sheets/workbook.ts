/** The sheets of an xlsx workbook. Errors and formulas without a result stay visible as text. */
import { InputError } from '@gmxb/model';
import { dayOfSerial, isoDate } from './dates.ts';
import { NO_STORED_VALUE, type Row, type SheetSource } from './source.ts';
import { attribute, elements, piecesEndingIn, unescaped, wholeText } from './xml-stream.ts';
import { partsOf, type Part } from './zip.ts';

const [ROW, CELL, TEXT, STRING] = ['row', 'c', 't', 'si'].map(elements);
const [PLACE, TYPE, STYLE] = ['r', 't', 's'].map(attribute);
const MOST_COLUMNS = 16_384;

interface Book {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  readonly percentStyles: readonly boolean[];
  readonly from1904: boolean;
}

const valueOf = (name: string, attributes = ''): string =>
  unescaped(attribute(name).exec(attributes)?.[2] ?? '');
const tagsIn = (xml: string, tag: string): string[] =>
  xml.match(new RegExp(`<${tag}\\s(?:"[^"]*"|[^>"])*>`, 'g')) ?? [];

export async function workbookSheets(bytes: Uint8Array, name: string): Promise<SheetSource[]> {
  const explained = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: Error) => {
      throw new InputError(`${name} is not a readable xlsx workbook: ${error.message}.`);
    });
  return explained(open());

  async function open(): Promise<SheetSource[]> {
    const parts = partsOf(bytes);
    const index = await wholeText(parts.get('xl/workbook.xml'));
    if (!index) throw new Error('it has no list of sheets. Save it as .xlsx or CSV');
    const links = tagsIn(await wholeText(parts.get('xl/_rels/workbook.xml.rels')), 'Relationship');
    function linked(key: string, ending: string): Part | undefined {
      const link = links.find((each) => `/${valueOf(key, each)}`.endsWith(`/${ending}`));
      const target = valueOf('Target', link).toLowerCase();
      return parts.get(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    }
    const from1904 = /date1904=["'](1|true)/.test(index);
    const formats = formatsIn(await wholeText(linked('Type', 'styles')));
    const dateStyles = formats.map(isDateFormat);
    const percentStyles = formats.map(isPercentFormat);
    const strings = sharedStrings(
      linked('Type', 'sharedStrings') ?? parts.get('xl/sharedstrings.xml'),
    );

    return tagsIn(index, 'sheet').map((tag) => {
      const part = linked('Id', valueOf('\\w+:id', tag));
      if (!part) throw new Error(`its sheet "${valueOf('name', tag)}" is missing`);
      return {
        name: valueOf('name', tag),
        hidden: /hidden/i.test(valueOf('state', tag)),
        from1904,
        read: async (most = Infinity) => ({
          rows: await explained(
            rowsIn(part, most, strings, { dateStyles, percentStyles, from1904 }),
          ),
          warnings: [],
        }),
        hasMoreRowsThan: (most) => explained(hasMoreRowsThan(most, part)),
      };
    });
  }
}

/** Reads the shared strings up to the one asked for, so that a look at the first rows is quick. */
function sharedStrings(part: Part | undefined): (last: number) => Promise<readonly string[]> {
  const strings: string[] = [];
  const pieces = piecesEndingIn('si', part)[Symbol.asyncIterator]();
  return async (last) => {
    while (strings.length <= last) {
      const piece = await pieces.next();
      if (piece.done) throw new Error('some of its text is missing');
      for (const [, , xml] of piece.value.matchAll(STRING)) strings.push(textIn(xml));
    }
    return strings;
  };
}

/** Joins the runs of rich text, without their phonetic guides. */
function textIn(xml = ''): string {
  const simple = /^(?:<is>)?<t>([^<]*)<\/t>(?:<\/is>)?$/.exec(xml);
  if (simple) return unescaped(simple[1]).trim();
  const runs = xml.replace(/<rPh[^]*?<\/rPh>/g, '').matchAll(TEXT);
  return Array.from(runs, ([, , text = '']) => unescaped(text))
    .join('')
    .trim();
}

/** A number format. A built-in one has no code. */
interface Format {
  readonly id: string;
  readonly code?: string;
}

const isDateFormat = ({ id, code }: Format): boolean =>
  code === undefined
    ? /^(1[4-7]|2[27-9]|3[016]|5[0-8])$/.test(id)
    : /[dy]/i.test(code) && !/[#?]|standard/i.test(code);

const isPercentFormat = ({ id, code }: Format): boolean =>
  code?.includes('%') ?? (id === '9' || id === '10');

function formatsIn(styles: string): Format[] {
  const codes = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [valueOf('numFmtId', tag), valueOf('formatCode', tag)]),
  );
  return tagsIn(
    elements('cellXfs').exec(styles)?.[2].replaceAll('<xf/>', '<xf />') ?? '',
    'xf',
  ).map((tag) => {
    const id = valueOf('numFmtId', tag);
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    return { id, code };
  });
}

async function hasMoreRowsThan(most: number, part: Part): Promise<boolean> {
  let count = 0;
  for await (const piece of piecesEndingIn('row', part)) {
    const value = /<v>[^<]|<is>/g;
    while (value.test(piece)) {
      if (++count > most) return true;
      value.lastIndex = piece.indexOf('</row>', value.lastIndex) + 1 || piece.length;
    }
  }
  return false;
}

async function rowsIn(
  part: Part,
  most: number,
  stringsUpTo: ReturnType<typeof sharedStrings>,
  formats: Omit<Book, 'strings'>,
): Promise<Row[]> {
  const rows: Row[] = [];
  const book = { ...formats, strings: await stringsUpTo(-1) };
  let line = 0;
  for await (const piece of piecesEndingIn('row', part))
    for (const [, attributes = '', xml = ''] of piece.matchAll(ROW)) {
      line = Number(PLACE.exec(attributes)?.[2] ?? line + 1);
      let row = rowFrom(xml, line, book);
      while (typeof row === 'number') {
        await stringsUpTo(row);
        row = rowFrom(xml, line, book);
      }
      if (row.cells.length > 0 && rows.push(row) >= most) return rows;
    }
  return rows;
}

/** The row, or the index of a shared string that has to be read first. */
function rowFrom(xml: string, line: number, book: Book): Row | number {
  const cells: string[] = [];
  let typedAsText: number[] | undefined;
  let column = -1;
  CELL.lastIndex = 0;
  for (let match; (match = CELL.exec(xml));) {
    const [, attributes = '', content = ''] = match;
    column = columnOf(PLACE.exec(attributes)?.[2]) ?? column + 1;
    const type = TYPE.exec(attributes)?.[2] ?? 'n';
    const value = /<v(?:\s[^>]*)?>([^<]*)</.exec(content)?.[1].trim() ?? '';
    if (type === 's' && value && Number(value) >= book.strings.length) return Number(value);
    const cell = value === '' ? withoutValue(type, content) : shown(type, value, attributes, book);
    if (cell === '') continue;
    if (type !== 'n' && /\d[.,]\d/.test(cell)) (typedAsText ??= []).push(column);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }
  // A copy has no spare capacity, which counts over a million rows.
  return typedAsText ? { line, cells: cells.slice(), typedAsText } : { line, cells: cells.slice() };
}

function columnOf(place: string | undefined): number | undefined {
  if (!place) return undefined;
  let column = 0;
  for (let i = 0; place.charCodeAt(i) > 64; i++) column = 26 * column + (place.charCodeAt(i) & 31);
  if (column < 1 || column > MOST_COLUMNS) throw new Error(`it has a cell at ${place}`);
  return column - 1;
}

function withoutValue(type: string, content: string): string {
  if (content.includes('<is')) return textIn(content);
  if (type === 'e') return '#N/A';
  const emptyText = type === 'str' && content.includes('<v');
  return /<f[\s/>]/.test(content) && !emptyText ? NO_STORED_VALUE : '';
}

function shown(type: string, value: string, attributes: string, book: Book): string {
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value === '1' || value === 'true');
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
  const style = Number(STYLE.exec(attributes)?.[2] ?? 0);
  if (book.percentStyles[style]) return `${Number((100 * number).toPrecision(15))}%`;
  const isDate = book.dateStyles[style] && Math.abs(number) < 2e6;
  return isDate ? isoDate(dayOfSerial(number, book.from1904)) : String(number);
}
