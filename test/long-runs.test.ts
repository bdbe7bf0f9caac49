import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { portfolio, sweep } from '../src/index.ts';
import { COMMAND, gmxb, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { glwb } from './scenarios.ts';
import { testFirst } from './slow.ts';

const words = (line: string): string[] => line.split(' ');
const table = (scale: number): string =>
  `age,qx\n${Array.from({ length: 61 }, (_, k) => `${50 + k},${Math.min(1, scale * 1.1 ** k)}\n`).join('')}`;
const policies = (count: number): string =>
  `id,age,time,account,benefitBase,contract.fee\n${Array.from({ length: count }, (_, k) => `p${k},95,2,90,100,${0.01 + k / 1e5}\n`).join('')}`;

function workplace(files: Record<string, string> = {}) {
  const cwd = scratchFolder();
  const at = (name: string): string => join(cwd, name);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text);
  const env = { ...process.env, TMPDIR: scratchFolder() };
  return {
    at,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    list: () => fs.readdirSync(cwd).sort(),
    run: (line: string, options = {}) => gmxb(line, { cwd, env, ...options }),
    start: (line: string) => spawn(process.execPath, [COMMAND, ...words(line)], { cwd, env }),
  };
}

describe('a timer can abort', () => {
  const soon = () => ({ signal: AbortSignal.timeout(20), threads: 1 });

  test('a sweep of quick solves', async () => {
    const fees = Array.from({ length: 2000 }, (_, k) => k / 1e5);
    const options = { ...soon(), tolerance: 1, vary: { 'contract.fee': fees } };
    await expect(sweep(glwb({ 'holder.age': 100 }), options)).rejects.toThrow(/timeout/);
  });

  test('the grouping of a portfolio, with nothing to solve', async () => {
    const bad = { age: 65, time: 1, account: -1, benefitBase: 100 };
    const options = { ...soon(), policies: Array<typeof bad>(200_000).fill(bad) };
    await expect(portfolio(glwb(), options)).rejects.toThrow(/timeout/);
  });
});

test('Ctrl-C stops a command that waits for standard input', async () => {
  const child = workplace().start('price -');
  // More than a pipe holds, so the command is reading once this is done.
  await new Promise((done) => child.stdin.write(' '.repeat(900_000), done));
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
});

describe('a stopped run', () => {
  const MORTALITY = '--set holder.mortality.file=q.csv --threads 1';

  testFirst(1, [
    [
      'SIGKILL',
      `sweep glwb-gbm --set holder.age=95 --vary contract.fee=0:0.02:0.0005 ${MORTALITY}`,
    ],
    ['SIGINT', `portfolio in.csv --scenario glwb-gbm ${MORTALITY}`],
  ] as const)('resumes after %s: %s', async (signal, line) => {
    const { at, read, list, run, start } = workplace({
      'q.csv': table(0.003),
      'in.csv': policies(40),
    });
    const child = start(`${line} --out a.csv`);
    const saved = () => fs.statSync(at('a.csv.partial'));
    await vi.waitFor(() => expect(saved().size).toBeGreaterThan(1000), {
      timeout: 30_000,
      interval: 2,
    });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual(signal === 'SIGINT' ? [130, null] : [null, signal]);
    expect(saved().mode & 0o777).toBe(0o600);
    fs.truncateSync(at('a.csv.partial'), saved().size - 5);

    expect(run(`${line} --out a.csv`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Resuming/) as unknown,
    });
    run(`${line} --out b.csv`);
    expect(read('a.csv')).toBe(read('b.csv'));
    expect(list().filter((name) => !name.endsWith('.run.json'))).toEqual([
      'a.csv',
      'b.csv',
      'in.csv',
      'q.csv',
    ]);
  });

  test.runIf(fs.existsSync('/dev/full'))(
    'reuses work only for the same inputs and build',
    { tags: 'slow' },
    () => {
      const { at, read, run } = workplace({ 'q.csv': table(0.003), 'in.csv': policies(1) });
      const line = `portfolio in.csv --scenario glwb-gbm ${MORTALITY} --out full.csv`;
      fs.symlinkSync('/dev/full', at('full.csv'));
      const resumes = (more = ''): boolean => run(line + more).stderr.includes('Resuming');
      function edit(name: string, change: (text: string) => string): void {
        fs.writeFileSync(at(name), change(fs.readFileSync(at(name), 'latin1')), 'latin1');
      }

      const { status, stderr } = run(line);
      const copy = /the disk is full\. The results are in (.*) instead/.exec(stderr)?.[1] ?? '';
      run(line.replace('full.csv', 'good.csv'));
      expect([status, fs.readFileSync(copy, 'utf8')]).toEqual([74, read('good.csv')]);

      expect([resumes(), resumes(' --tolerance 0.1'), resumes(' --set market.rate=2%')]).toEqual([
        true,
        false,
        false,
      ]);
      edit('q.csv', () => table(0.004));
      expect(resumes()).toBe(false);
      edit('in.csv', (text) => text.replace('90', '91'));
      expect(resumes()).toBe(false);
      edit('full.csv.partial', (text) => `${text.slice(0, -9)}damaged!!`);
      expect([resumes(), resumes()]).toEqual([false, true]);
      edit('full.csv.partial', (text) => text.replace(/\+./, '+x'));
      expect(resumes()).toBe(false);
    },
  );

  test('leaves alone a file of the same name as its saved work', () => {
    const { read, run } = workplace({ 'a.csv.partial': 'mine' });
    const { status, stderr } = run('sweep glwb-gbm --vary contract.fee=0 --threads 1 --out a.csv');
    expect([status, read('a.csv.partial')]).toEqual([0, 'mine']);
    expect(stderr).toMatch(/Cannot save work/);
  });
});

describe('an output', () => {
  const SWEEP = 'sweep glwb-gbm --threads 1 --vary contract.fee=0';

  test.each([
    [`${SWEEP} --set holder.mortality.file=q.csv --out new/../q.csv`, /also an input/],
    [`${SWEEP} --vary holder.mortality.male.file=x.csv,q.csv --out hard.csv`, /also an input/],
    ['portfolio in.csv --scenario glwb-gbm --out q.csv', /also an input/],
    ['greeks glwb-gbm --set holder.mortality.file=q.csv --plot soft.svg', /also an input/],
    ['mortality q.csv --plot soft.svg', /also an input/],
    ['hedge glwb-gbm --plot q.csv/a.svg', /not a folder/],
    ['reproduce lu-dang --out q.csv', /not a folder/],
  ])('is refused before any work: %s', async (line, message) => {
    const { at, read } = workplace({
      'q.csv': table(0.003),
      'in.csv': 'id,age,time,account,benefitBase,holder.mortality.file\na,65,1,90,100,q.csv\n',
    });
    fs.linkSync(at('q.csv'), at('hard.csv'));
    fs.symlinkSync('q.csv', at('soft.svg'));
    const { status, stdout, stderr } = await inProcess(line, { cwd: at('.') });
    expect([status, stdout, read('q.csv')]).toEqual([2, '', table(0.003)]);
    expect(stderr).toMatch(message);
  });

  test('goes through a link, and keeps the mode of the file', () => {
    const { at, read, list, run } = workplace();
    fs.symlinkSync('real.csv', at('link.csv'));
    run(`${SWEEP} --out link.csv`);
    fs.chmodSync(at('real.csv'), 0o660);
    run(`${SWEEP},0.0123 --out link.csv`);
    expect(read('real.csv')).toMatch(/^0.0123,/m);
    expect(fs.statSync(at('real.csv')).mode & 0o777).toBe(0o660);
    expect(list()).toEqual(['link.csv', 'real.csv']);
  });

  test.runIf(fs.existsSync('/dev/full'))('on a full disk has its own status', () => {
    const stdio = ['ignore', fs.openSync('/dev/full', 'w'), 'pipe'];
    expect(workplace().run('methods', { stdio })).toMatchObject({
      status: 74,
      stderr: 'Cannot write to standard output: the disk is full.\n',
    });
  });

  test('to a closed pipe has its own status, and the file is still written', async () => {
    const { read, start } = workplace();
    const child = start(`${SWEEP} --out a.csv`);
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([141, null]);
    expect(read('a.csv')).toMatch(/^contract.fee,value/);
  });
});
