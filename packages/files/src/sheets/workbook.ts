/** The sheets of an xlsx workbook. Errors and formulas without a result stay visible as text. */
import { InputError } from '@gmxb/model';
import { partsOf, piecesOf, visit, type Attributes, type Part } from './archive.ts';
import { dayOfSerial, isoDate } from './dates.ts';
import { NO_STORED_VALUE, type Row, type SheetSource } from './rows.ts';

const MOST_COLUMNS = 16_384;
/** The bytes of XML in a row of three numbers. */
const SHORT_ROW = 50;
/** Unpacked. */
const MOST_MEGABYTES = { sheet: 2000, strings: 500, other: 100 };

type Format = 'date' | 'percent' | 'number';
type Book = Awaited<ReturnType<typeof bookIn>>;

const isTrue = (value?: string): boolean => value === '1' || value === 'true';

/** The attributes of each tag, under "parent/tag". */
async function tagsIn(part?: Part): Promise<Partial<Record<string, Attributes[]>>> {
  const tags: Record<string, Attributes[]> = {};
  await visit(part, MOST_MEGABYTES.other, {
    open: (tag, attributes, parent) => (tags[`${parent}/${tag}`] ??= []).push(attributes),
  });
  return tags;
}

/** What all sheets share, and the part that holds each. */
async function bookIn(bytes: Uint8Array) {
  const parts = await partsOf(bytes);
  const index = await tagsIn(parts.get('xl/workbook.xml'));
  const sheets = index['sheets/sheet'];
  if (!sheets) throw new Error('it has no list of sheets. Save it as .xlsx or CSV');
  const links = await tagsIn(parts.get('xl/_rels/workbook.xml.rels'));
  function linked(key: string, ending?: string): Part | undefined {
    const target = links['Relationships/Relationship']
      ?.find((link) => `/${link[key]}`.endsWith(`/${ending}`))
      ?.Target?.toLowerCase();
    return parts.get(target?.startsWith('/') ? target.slice(1) : `xl/${target}`);
  }
  return {
    strings: await stringsIn(linked('Type', 'sharedStrings') ?? parts.get('xl/sharedstrings.xml')),
    formats: await formatsIn(linked('Type', 'styles')),
    from1904: isTrue(index['workbook/workbookPr']?.[0].date1904),
    /** Its writer asks for every formula to be calculated on opening, so what is stored is no result. */
    uncalculated: isTrue(index['workbook/calcPr']?.[0].fullCalcOnLoad),
    sheets: sheets.map((sheet) => {
      const part = linked('Id', Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!part) throw new Error(`its sheet "${sheet.name}" is missing`);
      return { part, name: sheet.name ?? '', hidden: /hidden/i.test(sheet.state ?? '') };
    }),
  };
}

export async function workbookSheets(bytes: Uint8Array, name: string): Promise<SheetSource[]> {
  function refuse(error: Error): never {
    throw new InputError(`${name} is not a readable xlsx workbook: ${error.message}.`);
  }
  const book = await bookIn(bytes).catch(refuse);
  return book.sheets.map(({ part, ...tab }) => ({
    ...tab,
    from1904: book.from1904,
    read: (most = Infinity) =>
      rowsIn(part, most, book).then((rows) => ({ rows, warnings: [] }), refuse),
    hasMoreRowsThan: (most) => hasMoreRowsThan(most, part).catch(refuse),
  }));
}

/** Rich text is a run of `t` tags, and so is its phonetic guide. */
const isText = (tag: string, parent?: string): boolean => tag === 't' && parent !== 'rPh';

/** A control character is written as in _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_(x00[\dA-F]{2})_/g, (_, code) => String.fromCharCode(Number(`0${code}`))).trim();

async function stringsIn(part?: Part): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await visit(part, MOST_MEGABYTES.strings, {
    close(tag, text, parent) {
      if (isText(tag, parent)) runs += text;
      if (tag !== 'si') return;
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return strings;
}

/** A built-in format has no code. One with a place for a digit, such as `0.00 USD`, is no date. */
function formatOf(id = '', code?: string): Format {
  const symbols = code?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|s[.,]0+/g, '');
  if (symbols?.includes('%') ?? /^(9|10)$/.test(id)) return 'percent';
  const isDate =
    symbols === undefined
      ? /^(1[4-7]|2[27-9]|3[016]|5[0-8])$/.test(id)
      : /[dy]/i.test(symbols) && !/[0#?]|general|standard/i.test(symbols);
  return isDate ? 'date' : 'number';
}

async function formatsIn(part?: Part): Promise<Format[]> {
  const { 'numFmts/numFmt': own = [], 'cellXfs/xf': styles = [] } = await tagsIn(part);
  const codes = new Map(own.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return styles.map(({ numFmtId }) => formatOf(numFmtId, codes.get(numFmtId)));
}

/** Counts the ends of rows that have a value, which is far quicker than parsing them. */
async function hasMoreRowsThan(most: number, part: Part): Promise<boolean> {
  if (part.uncompressedSize < most * SHORT_ROW) return false;
  let count = 0;
  for await (const piece of piecesOf(part, MOST_MEGABYTES.sheet))
    for (const row of piece.split('row>').slice(0, -1))
      if (/[^>]<\/(\w+:)?[vt]>/.test(row) && ++count > most) return true;
  return false;
}

async function rowsIn(part: Part, most: number, book: Book): Promise<Row[]> {
  const rows: Row[] = [];
  let [line, column, isFormula] = [0, -1, false];
  let cells: string[] = [];
  let typedAsText: number[] | undefined;
  let cell: Attributes = {};
  let value: string | undefined;

  function addCell(): void {
    const type = cell.t ?? 'n';
    const hasResult = !book.uncalculated && (type === 'str' ? value !== undefined : value);
    const text = isFormula && !hasResult ? NO_STORED_VALUE : shown(value?.trim(), cell, book);
    if (text === '') return;
    if (type !== 'n' && /\d[.,]\d/.test(text)) (typedAsText ??= []).push(column);
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }
  await visit(part, MOST_MEGABYTES.sheet, {
    open(tag, attributes) {
      if (tag === 'c') {
        cell = attributes;
        column = cell.r ? columnOf(cell.r) : column + 1;
        value = undefined;
        isFormula = false;
      } else if (tag === 'f') isFormula = true;
      else if (tag === 'row')
        [line, column, cells, typedAsText] = [Number(attributes.r ?? line + 1), -1, [], undefined];
    },
    close(tag, text, parent) {
      if (tag === 'v' || isText(tag, parent)) value = (value ?? '') + text;
      else if (tag === 'c') addCell();
      // A copy has no spare capacity, which counts over a million rows.
      else if (tag === 'row' && parent === 'sheetData' && cells.length > 0 && rows.length < most)
        rows.push({ line, cells: cells.slice(), ...(typedAsText && { typedAsText }) });
    },
    isDone: () => rows.length >= most,
  });
  return rows;
}

function columnOf(place: string): number {
  let column = 0;
  for (let i = 0; place.charCodeAt(i) > 64; i++) column = 26 * column + (place.charCodeAt(i) & 31);
  if (column < 1 || column > MOST_COLUMNS) throw new Error(`it has a cell at ${place}`);
  return column - 1;
}

function shown(value: string | undefined, { t: type = 'n', s }: Attributes, book: Book): string {
  if (!value) return type === 'e' ? '#N/A' : '';
  if (type === 'b') return String(isTrue(value));
  const number = Number(value);
  if (type === 's' && !(number in book.strings)) throw new Error('some of its text is missing');
  if (type === 's') return book.strings[number];
  if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
  const format = book.formats[Number(s ?? 0)];
  if (format === 'percent') return `${Number((100 * number).toPrecision(15))}%`;
  const isDate = format === 'date' && Math.abs(number) < 2e6;
  return isDate ? isoDate(dayOfSerial(number, book.from1904)) : String(number);
}
