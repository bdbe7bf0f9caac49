/** Every command gives a result on every example, or refuses it as bad input. None crashes. */
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readScenario } from '@gmxb/files';
import { choiceDates, policy } from '@gmxb/workbench';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { SLOW } from './slow.ts';

const EXAMPLES = readdirSync(join(ROOT, 'examples'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));
const scenarioOf = (name) => readScenario(join(ROOT, 'examples', `${name}.yaml`));

/** The flags that make each command that takes a scenario quick. */
const COMMANDS = {
  price: '--tolerance 0.2',
  fee: '--tolerance 0.001',
  solve: '--for contract.fee --tolerance 0.001',
  compare: '--tolerance 0.5',
  benchmark: '--budget 0.5',
  converge: '--max-level 1',
  greeks: '--tolerance 0.2',
  policy: '--rows 2',
  simulate: '--paths 200',
  trace: `--returns ${join(ROOT, 'examples/returns.csv')} --tolerance 0.2`,
  hedge: '--paths 100',
  sweep: '--vary contract.fee=0.01,0.02 --tolerance 0.2',
};

/** A policy in force may have no fair fee, and a slow machine no time for a benchmark. */
const RIGHTLY_REFUSED = /^contract.fee: no fee is fair.*the account of|^budget: .* too short/;

test('the commands that take a scenario are all tried here', () => {
  const listed = [...gmxb('--help').stdout.matchAll(/^ {2}(\w+) \[options\] [<[]scenario[>\]]/gm)];
  expect(listed.map(([, name]) => name).sort()).toEqual(Object.keys(COMMANDS).sort());
});

describe.for(EXAMPLES)('%s', (name) => {
  test.for(Object.entries(COMMANDS))('runs in %s', SLOW, ([command, flags]) => {
    const { status, stdout, stderr } = gmxb(`${command} ${name} ${flags}`);
    expect(status, stderr).toBe(RIGHTLY_REFUSED.test(stderr) ? 2 : 0);
    expect(stdout).not.toMatch(/NaN|undefined|Infinity/);
  });

  test('runs in portfolio', SLOW, async () => {
    const { holder, state } = await scenarioOf(name);
    const path = join(scratchFolder(), 'policies.csv');
    const row = ['A', holder.age, state?.time ?? 0, 90, 100, 100];
    writeFileSync(path, `id,age,time,account,benefitBase,deathBase\n${row.join()}\n`);
    const { status, stderr } = gmxb(['portfolio', path, '--scenario', name, '--tolerance', '0.2']);
    expect(status, stderr).toBe(0);
  });

  test('has a best action on every date', name.includes('rider') ? {} : SLOW, async () => {
    const [scenario, cache] = [await scenarioOf(name), new Map()];
    for (const time of choiceDates(scenario)) {
      const result = await policy(scenario, { time, rows: 2, tolerance: 1, cache });
      expect([result.time, result.rows[0].regions.length > 0]).toEqual([time, true]);
    }
  });
});
