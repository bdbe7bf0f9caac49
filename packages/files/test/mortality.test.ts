import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ratesFor } from '@gmxb/model';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { readMortality } from '../src/index.ts';

const folder = scratchFolder();
let files = 0;
function read(content, choice) {
  const path = join(folder, `table-${files++}`);
  writeFileSync(path, content);
  return readMortality(path, choice).then(({ table }) => table);
}

const RATES = { firstAge: 70, q: [0.1, 0.25, 1] };
const axis = (...names) =>
  `<MetaData><ScalingFactor>0</ScalingFactor>${names.map((name) => `<AxisDef><AxisName>${name}</AxisName></AxisDef>`).join('')}</MetaData>`;
const ULTIMATE = `<Table>${axis('Age')}<Values><Axis><Y t="70">0.1</Y><Y t="71">0.25</Y><Y t="72">1</Y></Axis></Values></Table>`;
const SELECT = `<Table>${axis('Age', 'Duration')}<Values><Axis t="69"><Axis><Y t="1">0.01</Y><Y t="2">0.05</Y></Axis></Axis><Axis t="70"><Axis><Y t="1">0.02</Y><Y t="2"></Y></Axis></Axis></Values></Table>`;
const xtbml = (type, tables) =>
  `\ufeff<?xml version="1.0"?><XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>Small</TableName></ContentClassification>${tables}</XTbML>`;
const TWO_YEARS =
  'Nowhere, Life tables (period 1x1), Males\n\n Year Age mx qx lx\n 2000 70 0.3 0.2 100\n 2000 71+ 2 1 80\n 2001 70 0.11 0.1 100\n 2001 71 0.3 0.25 90\n 2001 72+ 2 1 68\n';

test.each([
  ['plain CSV', 'age,q\n70,0.1\n71,0.25\n72,1\n'],
  ['no header', '70,0.1\n71,0.25\n72,1'],
  [
    'a title, blank rows, semicolons and decimal commas',
    'Meine Tafel;\r\n\r\nALTER;QX\r\n70;0,1\r\n;\r\n71;0,25\r\n72;1\r\n',
  ],
  ['tabs in UTF-16', Buffer.from('\ufeffAge\tq\n70\t0.1\n71\t0.25\n72\t1\n', 'utf16le')],
  ['per thousand', 'age,1000 qx\n70,100\n71,250\n72,1000\n'],
  [
    'survivors with thousands separators',
    'age,lx\n70,"100,000"\n71,"90,000"\n72,"67,500.0"\n73,0\n',
  ],
  ['XTbML', xtbml('Annuitant Mortality', ULTIMATE)],
  [
    "the Society's CSV",
    'Table Name:,Small\nContent Type:,Mortality\n\nScaling Factor:,0\n"Row, Column->AxisName:",Age\n\nRow\\Column,1\n70,0.1\n71,0.25\n72,1\n',
  ],
])('%s gives the same table', async (_, content) =>
  expect(await read(content)).toMatchObject(RATES),
);

test('a life table is read from qx, for the year given', async () =>
  expect(await read(TWO_YEARS, { year: 2001 })).toMatchObject(RATES));

test('select rates come first, and an empty cell is not a zero', async () => {
  const table = await read(xtbml('Insured Lives Mortality', SELECT + ULTIMATE));
  expect(ratesFor(table, 69).q).toEqual([0.01, 0.05, 0.25, 1]);
  expect(ratesFor(table, 70).q).toEqual([0.02, 0.25, 1]);
});

test.each([
  [TWO_YEARS, /several years.*2000, 2001/],
  ['age,male,female\n70,0.1,0.05\n71,1,1\n', /2: male\n {2}3: female/],
  [xtbml('Projection Scale', ULTIMATE), /improvement scale, not death probabilities/],
  ['age,q\n70,0.1\n72,1\n', /line 3.*age 71 is missing/],
  ['age,q\n70,0.1\n71,n/a\n72,1\n', /line 3/],
  ['age,q\n70,#DIV/0!\n71,0.5\n72,1\n', /line 2/],
  ['age,q\n70,2\n71,40\n', /per cent or per thousand/],
  ['<XTbML><Table>', /not valid XML/],
])('an ambiguous or wrong file is refused: %#', (content, message) =>
  expect(read(content)).rejects.toThrow(message),
);

test('a scenario finds its table beside it, and an open table is closed with a warning', () => {
  writeFileSync(join(folder, 'rates.csv'), 'age,q\n70,0.1\n71,0.25\n72,0.5\n');
  writeFileSync(
    join(folder, 'mine.yaml'),
    gmxb('examples glwb-gbm')
      .stdout.replace('dav2004r-male', '{ file: rates.csv }')
      .replace('65', '70'),
  );
  const { warnings, scenario } = gmxb(['price', join(folder, 'mine.yaml'), '--json']).json();
  expect(warnings[0]).toMatch(/closed at age 72/);
  expect(scenario.holder.mortality.q).toEqual([0.1, 0.25, 0.5]);
});
