import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { portfolio, type PortfolioResult } from '../src/index.ts';
import { COMMAND, gmxb, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { eventually, hasRedis, startRedis, watch } from './redis.ts';
import { GLWB } from './scenarios.ts';
import { SLOW } from './slow.ts';

const rates = (k: number): string => [0.1, 0.06].map((q) => Math.min(q * 1.2 ** k, 1)).join();
const FILES = {
  'q.csv': `age,Male,Female\n${Array.from({ length: 20 }, (_, k) => `${88 + k},${rates(k)}\n`).join('')}`,
  'base.json': JSON.stringify({
    ...GLWB,
    holder: { age: 90, sex: 'male', mortality: { file: 'q.csv' } },
  }),
  'men.csv': 'id,age,time,account,benefitBase\na,90,1.5,20,100\n',
  'both.csv': 'id,age,sex,time,account,benefitBase\na,90,M,1.5,20,100\nb,90,F,2,30,100\n',
  'many.csv': `id,age,time,account,benefitBase,contract.fee\n${Array.from({ length: 6 }, (_, k) => `${k},90,1.5,30,100,${k + 1}%\n`).join('')}`,
};
const SHOCKS = '--shock account=-20% --shock market.rate=+1%';

function workplace() {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(join(cwd, name), text);
  function start(line: string) {
    const run = watch(spawn(process.execPath, [COMMAND, ...line.split(' ')], { cwd }));
    onTestFinished(() => void run.child.kill('SIGKILL'));
    return run;
  }
  return { cwd, start, read: (name: string) => fs.readFileSync(join(cwd, name), 'utf8') };
}

test.each(['men.csv', 'both.csv'] as const)(
  'the record of %s gives its figures again',
  async (name) => {
    const { cwd, read } = workplace();
    await inProcess(
      `portfolio ${name} --scenario base.json --set contract.fee=2% ${SHOCKS} --out a.csv`,
      { cwd },
    );
    const { run, totals, shocks } = JSON.parse(read('a.run.json')) as PortfolioResult;
    expect(run.files).toEqual(
      expect.arrayContaining(
        ([name, 'base.json', 'q.csv'] as const).map((file) => ({
          name: file,
          hash: createHash('sha256').update(FILES[file]).digest('hex'),
        })),
      ),
    );
    expect(run).toMatchObject({
      date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/) as unknown,
      scenario: { contract: { fee: 0.02, feeBase: 'account' }, holder: { behaviour: 'optimal' } },
    });

    // Someone else has the record, and the policies and the table in a folder of their own.
    const other = workplace();
    fs.rmSync(cwd, { recursive: true });
    fs.writeFileSync(join(other.cwd, 'base.json'), JSON.stringify(run.scenario));
    const flags = (run.options.shocks as string[]).map((shock) => `--shock ${shock}`).join(' ');
    const again = await inProcess(
      `portfolio ${name} --scenario base.json --method ${run.method} --tolerance ${run.tolerance} ${flags} --json`,
      other,
    );
    expect(again.stderr).toBe('');
    expect(again.json()).toMatchObject({ totals, shocks, warnings: [] });
  },
);

test('the library records the files that it read', async () => {
  const file = join(workplace().cwd, 'q.csv');
  const { run } = await portfolio(
    { ...GLWB, holder: { age: 90, sex: 'male', mortality: { file } } },
    { policies: [{ id: 'a', age: 90, time: 1, account: 90, benefitBase: 100 }], threads: 1 },
  );
  expect(run.files.map(({ name }) => name)).toEqual(['q.csv']);
});

test('--split adds columns, a table by year and a plot, which needs it', async () => {
  const { cwd, read } = workplace();
  const line = 'portfolio men.csv --scenario base.json --plot years.svg --out a.csv';
  expect(await inProcess(line, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/add --split/) as unknown,
  });
  const { stdout } = await inProcess(`${line} --split`, { cwd });
  expect(stdout).toMatch(/Future year +In force[^]*Guarantee delta .* for a rise of 1%/);
  expect(read('a.csv')).toMatch(/^id,value,guaranteeValue,.*,guaranteeDelta,livingClaims,/);
  expect(read('years.svg')).toMatch(/Expected claims and fees[^]*Policies in force/);
});

test('simulate --csv has the years of its JSON', async () => {
  const line = 'simulate glwb-gbm --set holder.age=95 --paths 100';
  const { years } = (await inProcess(`${line} --json`)).json() as { years: { fees: number }[] };
  const [header, ...rows] = (await inProcess(`${line} --csv`)).stdout
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  expect(rows.map((row) => Number(row[header.indexOf('fees')]))).toEqual(
    years.map(({ fees }) => fees),
  );
});

const WHOLE = `portfolio many.csv --scenario base.json --split ${SHOCKS} --threads 1`;

test('a split under shocks resumes after a kill', SLOW, async () => {
  const { cwd, start, read } = workplace();
  const { child, ended } = start(`${WHOLE} --out a.csv`);
  await eventually(() =>
    expect(fs.statSync(join(cwd, 'a.csv.partial')).size).toBeGreaterThan(2000),
  );
  child.kill('SIGKILL');
  await ended;
  expect(gmxb(`${WHOLE} --out a.csv`, { cwd }).stderr).toMatch(/^Resuming/);
  gmxb(`${WHOLE} --out b.csv`, { cwd });
  expect([read('a.csv'), read('a.run.json')]).toEqual([read('b.csv'), read('b.run.json')]);
});

test.runIf(hasRedis)(
  'it is the same through the queue, whose worker and client are killed',
  SLOW,
  async () => {
    const [{ cwd, start }, { address }] = [workplace(), await startRedis()];
    const lines = ['worker --threads 1', `${WHOLE} --json`].map(
      (line) => `${line} --queue ${address}`,
    );
    const doomed = lines.map(start);
    await eventually(() => expect(doomed[0].stderr).toMatch(/Working[^]*Working/));
    for (const { child } of doomed) child.kill('SIGKILL');
    const [, client] = lines.map(start);
    await client.ended;
    expect(JSON.parse(client.stdout)).toEqual(gmxb(`${WHOLE} --json`, { cwd }).json());
  },
);
