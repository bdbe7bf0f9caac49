import { expect, test } from 'vitest';
import { numberFrom } from '../src/command.ts';
import { assignments, optionsFrom, scenarioFrom } from '../src/flags.ts';
import { withoutPasswords } from '../src/terminal.ts';

test('an assignment is split at its first sign, and its value is YAML', () => {
  const texts = ['a=1', ' b.c =[1, 2]', 'd={e: x=y}', 'a=2'];
  expect(assignments('--set', texts)).toEqual({ a: 2, 'b.c': [1, 2], d: { e: 'x=y' } });
});

test.each(['fee', '=1'])('"%s" is no assignment', (text) =>
  expect(() => assignments('--set', [text])).toThrow(/^--set: .*expected key=value/),
);

test('a number may be in per cent or basis points, and may not be a word', () => {
  const read = (text) => numberFrom('--tolerance', text);
  expect(['1e-3', '5%', '25bp', undefined].map(read)).toEqual([0.001, 0.05, 0.0025, undefined]);
  expect(() => read('small')).toThrow('--tolerance: found "small"');
});

test("--option takes only a method's own options", () => {
  expect(optionsFrom({ option: ['paths=100'] }, { run: {} })).toMatchObject({ paths: 100 });
  expect(() => optionsFrom({ option: ['tolerance=1'] }, { run: {} })).toThrow(/not a method's/);
});

test('an example is found in any letter case, and --set changes it', async () => {
  const { contract } = await scenarioFrom('GLWB-GBM', { set: ['contract.fee=2%'] });
  expect(contract).toMatchObject({ type: 'glwb', fee: 0.02 });
  await expect(scenarioFrom('glwb-gmb', {})).rejects.toThrow(/neither a file.*glwb-gbm/);
});

test('a message shows no password', () =>
  expect(withoutPasswords("unknown 'rediss://me:secret@host:1'")).not.toContain('secret'));
