import { expect, test } from 'vitest';
import { toCsv } from '../src/csv-writer.ts';

test.each(['-5', '+44 20 7946', '-1.5e-3', '-5%', '-', '--', '007', 'a-1', 'Müller', "'a"])(
  '%s is no formula, and is written as it is',
  (id) => expect(toCsv([[id]])).toBe(`${id}\n`),
);

test.each(['=5', '-5+1', '-A1', '+f(1)', '@SUM(1)', ' =1', '--1', '-e1', "-2+3+cmd|' /C calc'!A0"])(
  '%s would be run, and is guarded',
  (id) => expect(toCsv([[id]])).toBe(`'${id}\n`),
);

test('no separator or line end can start a cell with a formula', () => {
  expect(toCsv([['a;=1', '\t=1', '-5\n=1', '\tb']])).toBe(`"a;=1","'\t=1","'-5\n=1","\tb"\n`);
});

test('a byte-order mark comes only on request', () => {
  const bytes = (options) => Buffer.from(toCsv([['é']], options)).toString('hex');
  expect([bytes({}), bytes({ bom: true })]).toEqual(['c3a90a', 'efbbbfc3a90a']);
});
