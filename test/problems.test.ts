/** The problem set and users' solvers, through the command. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

const cwd = scratchFolder();
const read = (...path) => readFileSync(join(...path), 'utf8');
const set = JSON.parse(read(ROOT, 'problems/problems.json'));
const { version } = JSON.parse(read(ROOT, 'package.json'));

test('the command lists the file, and takes a problem as a scenario', async () => {
  expect((await inProcess('problems --json')).json()).toEqual(set);
  const { scenario, fee } = set.problems.find(({ id }) => id === 'gmab-static');
  const priced = (
    await inProcess(`price problem:gmab-static --set contract.fee=${fee} --json`)
  ).json();
  expect(priced.scenario).toEqual({ ...scenario, contract: { ...scenario.contract, fee } });
  expect(Math.abs(priced.value - 100)).toBeLessThan(priced.error + 1e-4);
});

test.each([
  ['benchmark', 'either a scenario or --problems'],
  ['benchmark glwb-gbm --problems quick', 'either a scenario or --problems'],
  ['benchmark --problems quick --set contract.fee=0', 'no known value'],
  ['benchmark --problems quick --budget 0', 'budget: found 0'],
  ['benchmark --problems quick --method lsmc --option sead=1', 'Did you mean seed?'],
  ['benchmark --problems hardest', 'neither a tag nor an id'],
])('%s is refused', async (line, message) =>
  expect(await inProcess(line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  }),
);

test('the citation and the changelog are of this version', () => {
  expect(read(ROOT, 'CITATION.cff')).toContain(`\nversion: ${version}\n`);
  expect(/^## (\S+)/m.exec(read(ROOT, 'CHANGELOG.md'))[1]).toBe(version);
});

writeFileSync(
  join(cwd, 'solver.cjs'),
  `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
    const { id, scenario, deathRates, tolerance, ...more } = JSON.parse(line);
    console.error(JSON.stringify(more));
    const reply = 'level' in more ? { value: 100 + 4 ** -more.level } : { value: 100, error: 0 };
    console.log(JSON.stringify({ id, ...reply, seconds: 7, delta: 0.5 }));
  });`,
);
const withSolver = (line) =>
  gmxb(
    [...`${line} --method own --json --solver`.split(' '), `own="${process.execPath}" solver.cjs`],
    { cwd },
  );

test('a program is sent no further key unless it is given, and may say its time and delta', () => {
  const { stderr, json } = withSolver('price glwb-gbm');
  expect(JSON.parse(stderr)).toEqual({});
  expect(json()).toMatchObject({ seconds: 7, details: { delta: 0.5 } });
});

test('converge sends a program each level, with the seed and the options', () => {
  const { stderr, json } = withSolver('converge glwb-gbm --option seed=3 --option Nodes=[1,2]');
  expect(JSON.parse(stderr.split('\n')[0])).toEqual({
    level: 0,
    seed: 3,
    options: { Nodes: [1, 2] },
  });
  expect(json().rows.at(-1)).toMatchObject({ level: 3, ratio: 4, seconds: 7 });
});

const python = ['python3', '/usr/bin/python3'].find(
  (each) => spawnSync(each, ['-c', 'import numpy']).status === 0,
);

test.runIf(python)('the numpy example, with rules of its own, confirms the set', SLOW, () => {
  const solver = `numpy=${python} "${join(ROOT, 'examples/own/convolution.py')}"`;
  const line = 'benchmark --problems quick --method numpy --out s.csv --plot s.svg --json --solver';
  const { status, json } = gmxb([...line.split(' '), solver], { cwd });
  expect([status, json().version, json().setVersion]).toEqual([0, version, set.version]);
  expect(json().scores).toHaveLength(3);
  for (const { seconds, held, deltaError } of json().scores)
    expect([seconds[0.001] > 0, held, deltaError < 1e-3]).toEqual([true, true, true]);
  expect(read(cwd, 's.csv')).toContain('glwb-optimal,numpy,');
  expect(read(cwd, 's.svg')).toContain('Performance profile');
});
