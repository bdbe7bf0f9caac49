import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCurve } from '../src/curves/index.ts';
import { readMortality, readPolicies, readQuotes } from '../src/index.ts';
import { sheetsFrom } from '../src/sheet.ts';
import { workbookOf } from './workbook-writer.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const sheetOf = async (content, name = 'a.csv') =>
  (await sheetsFrom(Buffer.from(content), name))[0];
const cellsOf = async (content, name = undefined) =>
  (await sheetOf(content, name)).rows.map(({ cells }) => cells);

test.each([
  ['t,r,source\n1,2.4,a|b|c\n5,2.9,d|e|f', ['5', '2.9', 'd|e|f']],
  ['t,r,source\n1,2.4,a;1;2;3\n5,2.9,b;4;5;6', ['5', '2.9', 'b;4;5;6']],
  ['a, b, c\nd, e, f\ng, h, i\nj, k, l\nt;r\n1;2,5', ['1', '2,5']],
  ['Zero rates, euro\nTenor, years;r\n1;2,5\n2;2,7', ['2', '2,7']],
  ['1;2,5\n2;2,7', ['2', '2,7']],
  ['60 0,005\n61 0,006', ['61', '0,006']],
  ['1 , 2.5\n2 , 2.7', ['2', '2.7']],
  ['1,\t2.5\n2,\t2.7', ['2', '2.7']],
  ['a, b, c\n1, "x, ""y""" , 3', ['1', 'x, "y"', '3']],
  ['sep=;\n1,2;3', ['1,2', '3']],
])('the separator is the one that makes a table: %j', async (text, last) => {
  expect((await cellsOf(text)).at(-1)).toEqual(last);
});

test('two separators that do equally well need a declaration', async () => {
  const text = '1|a\t2\n3|b\t4';
  await expect(cellsOf(text)).rejects.toThrow('by tabs or by bars');
  expect((await cellsOf(text, 'a.tsv'))[0]).toEqual(['1|a', '2']);
});

test('any notes in valid RFC 4180 come back as they were written', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: fc.constantFrom(...'ab ,;|"\n') }), { minLength: 1 }),
      async (notes) => {
        const quoted = (note) => (/[,"\n]/.test(note) ? `"${note.replaceAll('"', '""')}"` : note);
        const lines = notes.map((note, k) => `${k},2.5,${quoted(note)}`);
        const { rows, warnings } = await sheetOf(['t,r,note', ...lines].join('\r\n'));
        expect(rows.slice(1).map(({ cells }) => cells[2])).toEqual(notes.map((x) => x.trim()));
        expect(warnings).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 500 },
  ));

test.each(['t,r,n\n1,2,"a\n2,3,b\n3,4,c"', 't,r\n"1,2\n2",3', 't,r,n\n1Y,"2,a\n2Y,3",b\n'])(
  'stray quotes that enclose rows do not pass in silence: %j',
  async (text) => {
    const said = await sheetOf(text).then(({ warnings }) => warnings.join(), String);
    expect(said).toContain('line 2: a quote joins');
  },
);

test.each([readCurve, readMortality, readQuotes, readPolicies])(
  'a wrong checksum is refused by reader %#',
  (read) => expect(read(fixture('curves/bad-crc.xlsx'))).rejects.toThrow('it is damaged'),
);

test('a part that unpacks to too much is refused, and so is one that hides its size', async () => {
  for (const [size, message] of [
    [3e9, 'more than the limit'],
    [10, 'it is damaged'],
  ] as const) {
    const book = workbookOf('<row><c><v>1</v></c></row>');
    book.writeUInt32LE(size, book.lastIndexOf('PK\x01\x02') + 24);
    await expect(cellsOf(book)).rejects.toThrow(message);
  }
});

test.each([
  ['0.00 USD', '45000'],
  ['General DKK', '45000'],
  ['0.0" days"', '45000'],
  ['yyyy-mm-dd hh:mm:ss.000', '2023-03-15'],
  ['0.0"%"', '45000'],
  ['0.0%', '4500000%'],
])('the format %s', async (format, cell) => {
  const book = workbookOf('<row><c s="3"><v>45000</v></c></row>', { format });
  expect(await cellsOf(book)).toEqual([[cell]]);
});

test('a workbook that was never calculated has its numbers, and no results of formulas', async () => {
  const row = '<row><c><v>1</v></c><c><f>A1+1</f><v>0</v></c></row>';
  const properties = '<calcPr fullCalcOnLoad="1"/>';
  expect(await cellsOf(workbookOf(row, { properties }))).toEqual([['1', '#FORMULA!']]);
  expect(await cellsOf(workbookOf(row))).toEqual([['1', '0']]);
});
