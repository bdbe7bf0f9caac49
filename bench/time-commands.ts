/**
 * Prints the tables of docs/speed.md. `--beside PATH` runs each command in turn with another build's
 * gmxb.cjs, and a word picks the commands whose names contain it. `reproduce` runs only when named.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { duration } from '@gmxb/report';
import { HEAVY, LONG, ON_THREADS, OTHERS, policies, type Command } from './commands.ts';

const { values, positionals } = parseArgs({
  options: { beside: { type: 'string' } },
  allowPositionals: true,
});
const OWN = resolve('dist/gmxb.cjs');
const beside = values.beside ?? process.env.GMXB_BASELINE;
if (beside && !existsSync(beside)) throw new Error(`--beside: there is no file ${beside}.`);
const isChosen = ([name]: Command): boolean =>
  name.toLowerCase().includes(positionals.at(0)?.toLowerCase() ?? '');

const scratch = mkdtempSync(join(tmpdir(), 'gmxb-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const files = {
  POLICIES: join(scratch, 'policies.csv'),
  LITERATURE: join(scratch, 'literature.mjs'),
};
writeFileSync(files.POLICIES, policies());
copyFileSync('packages/workbench/test/own/literature.ts', files.LITERATURE);

interface Run {
  readonly seconds: number;
  readonly processor: number;
  readonly megabytes: number;
  readonly error?: number;
}

/** An older build may lack a feature. */
const FAILED: Run = { seconds: NaN, processor: NaN, megabytes: NaN };

async function run(program: string, line: string): Promise<Run> {
  const paths: Record<string, string> = { ...files, FOLDER: mkdtempSync(join(scratch, 'run-')) };
  const args = line.split(' ').map((word) => word.replace(/^[A-Z]+\b/, (name) => paths[name]));
  const start = performance.now();
  const child = spawn(process.execPath, ['-r', resolve('bench/peak-use.cjs'), program, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const streams = Promise.all(child.stdio.slice(1).map((stream) => text(stream as Readable)));
  await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  const [output, notes, usage] = await streams;
  if (child.exitCode !== 0) throw new Error(`${program} ${line} failed.\n${notes}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return {
    seconds,
    processor: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1000,
    error: args.includes('--json') ? (JSON.parse(output) as Run).error : undefined,
  };
}

/** Rounds go on for so many seconds, up to so many. */
const ROUNDS = { seconds: 8, most: 9 };

/** Takes the jobs in turn, and returns the median run of each: of two, the faster. */
async function inTurn(jobs: readonly (() => Promise<Run>)[]): Promise<Run[]> {
  const [runs, end] = [jobs.map((): Run[] => []), performance.now() + 1000 * ROUNDS.seconds];
  while (runs[0].length < ROUNDS.most && performance.now() < end)
    for (const [k, job] of jobs.entries()) runs[k].push(await job());
  return runs.map((all) => all.sort((a, b) => a.seconds - b.seconds)[(all.length - 1) >> 1]);
}

const row = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);
function heading(cells: readonly string[]): void {
  console.log();
  row(cells);
  row(cells.map((_, k) => (k > 0 ? '--:' : '---')));
}

async function timeCommands(commands: readonly Command[]): Promise<void> {
  const others = beside ? ['Other build', 'Its error', 'Times as fast'] : [];
  heading(['Command', 'Time', 'Processor', 'Memory', 'Error', ...others]);
  const errorOf = ({ error }: Run): string => error?.toPrecision(2) ?? '';
  const heavyRatios = [];
  for (const command of commands) {
    const [name, line] = command;
    const jobs = [() => run(OWN, line)];
    if (beside) jobs.push(() => run(beside, line).catch(() => FAILED));
    const runs = await inTurn(jobs);
    const [own, other] = [runs[0], runs.at(1)];
    const cells = [name, duration(own.seconds), duration(own.processor)];
    cells.push(`${own.megabytes.toFixed(0)} MB`, errorOf(own));
    if (other === FAILED) cells.push('fails', '', '');
    else if (other) {
      const ratio = other.seconds / own.seconds;
      cells.push(duration(other.seconds), errorOf(other), ratio.toFixed(1));
      if (HEAVY.includes(command)) heavyRatios.push(ratio);
    }
    row(cells);
  }
  if (heavyRatios.length < HEAVY.length) return;
  const mean = heavyRatios.reduce((a, b) => a * b) ** (1 / HEAVY.length);
  console.log(
    `\nThe first ${HEAVY.length} are ${mean.toFixed(1)} times as fast, on the geometric mean.`,
  );
}

async function timeThreads(commands: readonly Command[]): Promise<void> {
  heading(['Work', 'One thread', 'Gain of two threads', 'Gain of two processes', 'Share']);
  for (const [name, line] of commands) {
    const on = (threads: number) => () => run(OWN, `${line} --threads ${threads}`);
    const pair = async (): Promise<Run> =>
      (await Promise.all([on(1)(), on(1)()])).sort((a, b) => b.seconds - a.seconds)[0];
    const [one, two, both] = (await inTurn([on(1), on(2), pair])).map(({ seconds }) => seconds);
    const [ofThreads, ofProcesses] = [one / two, (2 * one) / both];
    const ratios = [ofThreads, ofProcesses, ofThreads / ofProcesses];
    row([name, duration(one), ...ratios.map((ratio) => ratio.toFixed(2))]);
  }
}

const offered = [...HEAVY, ...OTHERS, ...(positionals.length > 0 ? LONG : [])];
const [timed, shared] = [offered.filter(isChosen), ON_THREADS.filter(isChosen)];
if (timed.length + shared.length === 0)
  throw new Error(`No command is named like ${positionals[0]}.`);
if (timed.length > 0) await timeCommands(timed);
if (shared.length > 0) await timeThreads(shared);
