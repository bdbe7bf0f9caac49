/** The published schemas, read by a validator that is not ours, against what gmxb itself accepts. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseYaml, selectionFrom, withFilesRead } from '@gmxb/files';
import { fields, InputError, matchWord, validateScenario } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changes } from './changed-inputs.ts';
import { ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';

const read = (path) => parseYaml(readFileSync(join(ROOT, path), 'utf8'), path);
const schemaOf = once((kind) =>
  new Ajv({ strictTypes: true, inlineRefs: false, code: { optimize: false } }).compile(
    JSON.parse(readFileSync(join(ROOT, `schemas/${kind}.json`), 'utf8')),
  ),
);
const fits = (kind, data) => schemaOf(kind)(data);
const accepts = {
  scenario: async (data) => validateScenario(await withFilesRead(data, '.')),
  suite: selectionFrom,
};

const [table, curve] = Object.entries({
  'table.csv': `age,q\n${Array.from({ length: 121 }, (_, age) => `${age},${(1.1 ** (age - 120)).toFixed(6)}\n`).join('')}`,
  'curve.csv': 'time,rate\n1,2%\n10,3%\n',
}).map(([name, text]) => {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
});

const STARTS = [
  ...readdirSync(join(ROOT, 'examples'))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => read(`examples/${name}`)),
  { ...GLWB, holder: { age: 65, mortality: { file: table } } },
  { ...GLWB, market: { ...GLWB.market, rate: { file: curve } } },
  { ...GLWB, state: { time: 3, account: 90, benefitBase: 100 } },
];

/** The refusals that docs/usage.md leaves to gmxb itself. */
const BEYOND_A_SCHEMA = [
  // One number against another, or against a table.
  /mortality table|the term,|at most contract|million|correlation matrix|forward rate|(time after|age above) /,
  /regimes\.$|rows of \d+ intensities|switching\[.*0 or more|state\.incomeStart: (found|missing)|the scale /m,
  // Files, names that refer to other entries, and a key in two spellings.
  /\.csv|Cannot read|is not among the scenarios|no cell is in the table|given twice/,
];

const withNumbers = (data) =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    Number.isNaN(fields.readNumber(value)) ? value : fields.readNumber(value),
  );

/** What a schema cannot see: a number written as text, and the part of a scenario that a cell sets. */
function isExcused(kind, data, refusal) {
  if (BEYOND_A_SCHEMA.some((pattern) => pattern.test(refusal))) return true;
  if (!fits(kind, withNumbers(data))) return true;
  return (
    /^(cells\[\d+\]: |scenarios\.|[\w.]+: .* has no keys)/.test(refusal) &&
    /"\s*set":\{"/i.test(JSON.stringify(data))
  );
}

/** gmxb reads only the scenarios that a cell names. */
function withoutUnused(data) {
  const valueAt = (section, key) =>
    Object.entries(section).find(([each]) => matchWord(each, [key]))?.[1];
  const [copy, cells = []] = [structuredClone(data), valueAt(data, 'cells')];
  const scenarios = valueAt(copy, 'scenarios') ?? {};
  const used = cells.map((cell) => String(valueAt(cell, 'scenario')));
  for (const name in scenarios) if (!matchWord(name, used)) delete scenarios[name];
  return copy;
}

async function compare(kind, numRuns) {
  const counts = { valid: 0, invalid: 0 };
  const agree = async (start, draws) => {
    const data = changes((n) => draws.next().value % n, [table, curve])[kind](start);
    const refusal = await accepts[kind](structuredClone(data)).then(
      () => undefined,
      (error) => (expect(error, JSON.stringify(data)).toBeInstanceOf(InputError), error.message),
    );
    const valid = fits(kind, data);
    counts[valid ? 'valid' : 'invalid']++;
    if (valid === !refusal) return;
    if (valid ? isExcused(kind, data, refusal) : fits(kind, withoutUnused(data))) return;
    expect.fail(`${refusal ?? 'Only the schema refuses it.'}\n${JSON.stringify(data)}`);
  };
  const draws = fc.infiniteStream(fc.noBias(fc.nat()));
  await fc.assert(fc.asyncProperty(fc.constantFrom(...STARTS), draws, agree), { seed: 1, numRuns });
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(numRuns / 5);
}

test('the schema and gmxb agree on what is a scenario', () => compare('scenario', 200));

test.each(['scenario', 'suite'])('they agree on thousands of a %s', { tags: 'slow' }, (kind) =>
  compare(kind, 20_000),
);

test('every example fits', () => {
  for (const start of STARTS) expect(fits('scenario', start), JSON.stringify(start)).toBe(true);
});

test('every suite fits', { tags: 'slow' }, () => {
  for (const path of ['examples/own/luo-shevchenko.yaml', 'experiments/gudkov/suite.json'])
    expect(fits('suite', read(path)), path).toBe(true);
});

test('a cell that sets one key leaves the others checked', { tags: 'slow' }, () => {
  const cells = [{ scenario: 'a', quantity: 'value', published: 1, set: { 'contract.fee': 0 } }];
  const fitsWith = (keys) =>
    fits('suite', {
      tolerance: 1,
      cells,
      scenarios: { a: { ...GLWB, contract: { ...GLWB.contract, ...keys } } },
    });
  expect([{ fee: 'any' }, { bonus: 'any' }, { bonos: 0 }].map(fitsWith)).toEqual([
    true,
    false,
    false,
  ]);
});
