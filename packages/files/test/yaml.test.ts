import { expect, test } from 'vitest';
import { parseValue, parseYaml, selectionFrom, valuesOf } from '../src/index.ts';

const read = (text) => parseYaml(text, 'it');

test.each(['a: 1', '---\na: 1\n...\n', 'a: 1\n---\n', 'a: 1\n---\n# end\n', '---\n---\na: 1'])(
  'one document is read: %j',
  (text) => expect(read(text)).toEqual({ a: 1 }),
);

test.each([
  ['a: 1\n---\na: 2', /a second starts at line 2/],
  ['a: 1\n...\nb: 2', /a second starts at line 3/],
  ['a: 1\n---\n---\n[', /not valid YAML.* line 4/],
  ['{"a": 1}\n{"a": 2}', /line 2/],
  ['a: 1\nb: 2\na: 3', /the key "a" a second time at line 3/],
  ['a: *b', /no anchor &b/],
  ['a: &a { b: *a }', /contains itself/],
  ['a: &a { <<: *a }', /contains itself/],
  ['a: { <<: 3 }', /merges what is not a section/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

const many = (count, each) => Array.from({ length: count }, (_, k) => each(k));

test.each([
  ['keys', many(90_000, (k) => `k${k}: 1`).join('\n'), /over 10000 keys.* line 1000\d,/],
  ['keys in JSON', `{${many(90_000, (k) => `"k${k}":1`)}}`, /over 10000 keys/],
  ['brackets', '['.repeat(1e6), /nested over 50/],
  ['dashes', '- '.repeat(5e5), /nested over 50/],
  ['stray brackets', ']'.repeat(1e6), /not valid/],
  ['documents', '---\n'.repeat(25e4), /one document/],
  [
    'aliases of aliases',
    `a0: &a0 [1]\n${many(20, (k) => `a${k + 1}: &a${k + 1} [${many(9, () => `*a${k}`)}]`).join('\n')}`,
    /repeats over 300000 values/,
  ],
])('a flood of %s is stopped at its limit', (_, text, message) =>
  expect(() => read(text)).toThrow(message),
);

test("a merge gives way to the section's own keys, and to earlier merges", () => {
  const { c } = read('a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc: { x: 3, <<: [*a, *b] }');
  expect(c).toEqual({ x: 3, y: 1, z: 2 });
});

test('a thousand cells may merge one, and an alias means the anchor before it', () => {
  expect(read(`- &a { x: 1 }\n${'- { <<: *a }\n'.repeat(1000)}`).at(-1)).toEqual({ x: 1 });
  expect(read('[&a 1, &b [*a], &a 2, *b, *a]')).toEqual([1, [1], 2, [1], 2]);
});

test('labels stay as they are written, and numbers are numbers', async () => {
  const { cells, tables } = await selectionFrom(
    read(`
scenarios:
  1.10: &base
    contract: { type: gmab, term: 10 }
    market: { rate: 3%, fund: { model: gbm, volatility: 0.20 } }
  1.1: { <<: *base, contract: { type: gmab, term: 5 } }
tolerance: 0.010
tables: [{ table: 4.10, title: 2017.10 }]
cells:
  - &first { table: 4.1, row: 1e3, column: 007, scenario: 1.1, quantity: value, published: 1.50 }
  - { <<: *first, table: 4.10, row: True, scenario: 1.10 }`),
  );
  expect(tables).toEqual([{ table: '4.10', title: '2017.10' }]);
  expect(cells).toMatchObject([
    { table: '4.1', row: '1e3', column: '007', scenario: { contract: { term: 5 } } },
    { table: '4.10', row: 'True', published: 1.5, scenario: { contract: { term: 10 } } },
  ]);
  expect(parseValue('2020.10', '--set', 'market.rate.column')).toBe('2020.10');
  expect(valuesOf('2,4.10', '--vary', 9, 'market.rate.sheet')).toEqual([2, '4.10']);
  expect(valuesOf('2,4.10', '--vary', 9, 'contract.term')).toEqual([2, 4.1]);
});
