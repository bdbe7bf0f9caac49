/** Each folder of `released/` was saved by that release, and is never regenerated. Later releases may only add. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as library from '../src/index.ts';
import { ROOT } from './command.ts';
import { committed } from './committed.ts';
import { inProcess } from './in-process.ts';
import { fieldsOf, flagsIn } from './released/interface.ts';
import { SLOW } from './slow.ts';

const FOLDER = join(ROOT, 'test/released');
const RELEASES = readdirSync(FOLDER).filter((name) => !name.includes('.'));
/** Its fields include those of the releases before it, whose own tests are left to the slow run. */
const LATEST = '2843ebc';
const missing = (released, now) => released.filter((name) => !now.includes(name));

const isSlow = (line) => /^(compare|benchmark) |--(plugin|solver) /.test(line);

/** Scenarios whose saved value was wrong, as the changelog says: this one has dynamic lapses. */
const CORRECTED = ['glwb-typical-rider.yaml'];

const EXAMPLES = Object.fromEntries(
  readdirSync(join(ROOT, 'examples'))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => [name.slice(0, -5), readFileSync(join(ROOT, 'examples', name), 'utf8')]),
);

afterEach(() => vi.unstubAllGlobals());

describe.each(RELEASES)('release %s', (release) => {
  const cwd = join(FOLDER, release, 'scenarios');
  const saved = (name) => JSON.parse(readFileSync(join(FOLDER, release, `${name}.json`), 'utf8'));
  const { exports, flags, fields, prices, links = [] } = saved('offered');

  test('the exports remain', () => expect(missing(exports, Object.keys(library))).toEqual([]));

  test.each(Object.keys(flags))('the flags of %s remain', async (command) => {
    const { stdout } = await inProcess(`${command} --help`);
    expect(missing(flags[command], flagsIn(stdout))).toEqual([]);
  });

  for (const line of Object.keys(fields))
    test(
      `the JSON fields of "${line}" remain`,
      isSlow(line) || release !== LATEST ? SLOW : {},
      async () => {
        const { json } = await inProcess(`${line} --json`, { cwd });
        expect(missing(fields[line], fieldsOf(json()))).toEqual([]);
      },
    );

  test("the report's JSON fields remain", () =>
    expect(missing(fieldsOf(saved('report')), fieldsOf(committed))).toEqual([]));

  test.each(Object.keys(prices))('%s opens whole, and keeps its value', async (name) => {
    const scenario = library.parseScenario(readFileSync(join(cwd, name), 'utf8'));
    const now = await library.price(scenario, { tolerance: 0.1 });
    expect(now.scenario).toMatchObject(prices[name].scenario);
    const kept = Math.abs(now.value - prices[name].value) <= now.error + prices[name].error;
    expect(kept).toBe(!CORRECTED.includes(name));
  });

  test.each(links)('a link to the page opens whole: %#', async ({ hash, text, settings }) => {
    vi.stubGlobal('location', { hash });
    vi.stubGlobal('BUNDLED', { scenarios: EXAMPLES, returns: '' });
    const { stateInAddress } = await import('../packages/web/src/scenario/address.ts');
    expect(await stateInAddress()).toEqual({ source: expect.objectContaining({ text }), settings });
  });
});
