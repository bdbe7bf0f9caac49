/** `released/` was saved by release 14cca24, and is never regenerated. Later releases may only add. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { committed } from './committed.ts';
import { inProcess } from './in-process.ts';
import { fieldsOf, flagsIn, FOLDER } from './released/interface.ts';

const saved = (name) => JSON.parse(readFileSync(`${FOLDER}${name}.json`, 'utf8'));
const { exports, flags, fields, prices } = saved('offered');
const missing = (released, now) => released.filter((name) => !now.includes(name));

test('the exports remain', () => expect(missing(exports, Object.keys(library))).toEqual([]));

test.each(Object.keys(flags))('the flags of %s remain', async (command) => {
  const { stdout } = await inProcess(`${command} --help`);
  expect(missing(flags[command], flagsIn(stdout))).toEqual([]);
});

test.each(Object.keys(fields))('the JSON fields of "%s" remain', async (line) => {
  const { json } = await inProcess(`${line} --json`, { cwd: `${FOLDER}scenarios` });
  expect(missing(fields[line], fieldsOf(json()))).toEqual([]);
});

test("the report's JSON fields remain", () =>
  expect(missing(fieldsOf(saved('report')), fieldsOf(committed))).toEqual([]));

test.each(Object.keys(prices))('%s opens whole, and keeps its value', async (name) => {
  const scenario = library.parseScenario(readFileSync(`${FOLDER}scenarios/${name}`, 'utf8'));
  const now = await library.price(scenario, { tolerance: 0.1 });
  expect(now.scenario).toMatchObject(prices[name].scenario);
  expect(Math.abs(now.value - prices[name].value)).toBeLessThanOrEqual(
    now.error + prices[name].error,
  );
});
