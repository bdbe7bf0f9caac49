/** Our kernels beside C with AVX2: FFTW with a measured plan, and a plain loop. */
import { execFileSync, spawnSync } from 'node:child_process';
import { blocksOf } from '../packages/numerics/src/banded.ts';
import { complexFft } from '../packages/numerics/src/fft.ts';
import { openWorkspace, type Workspace } from '../packages/numerics/src/kernels.ts';
import { once } from '../packages/numerics/src/once.ts';
import type { Case } from './case.ts';

const PROGRAM = 'node_modules/.cache/kernels';
/** The fastest of many short batches is what a busy machine disturbs least. */
const [BATCHES, DOUBLES_IN_BATCH] = [1000, 2 ** 17];

const FLAGS = process.arch === 'x64' ? ['-mavx2', '-mfma'] : ['-march=native'];
const isCompiled = once<void, boolean>(
  () =>
    spawnSync('gcc', ['-O3', ...FLAGS, 'bench/kernels.c', '-lfftw3', '-o', PROGRAM]).status === 0,
);

function besideC(
  name: string,
  words: readonly (string | number)[],
  doubles: number,
  prepare: (space: Workspace) => () => void,
): Case {
  function run(): string {
    if (!isCompiled()) return 'SKIPPED: it needs gcc and FFTW (in Debian, gcc and libfftw3-dev)';
    const [call, calls] = [prepare(openWorkspace()), Math.ceil(DOUBLES_IN_BATCH / doubles)];
    let ours = Infinity;
    for (let batch = 0; batch < BATCHES; batch++) {
      const start = performance.now();
      for (let k = 0; k < calls; k++) call();
      ours = Math.min(ours, (performance.now() - start) / 1000 / calls);
    }
    const theirs = Number(execFileSync(PROGRAM, [BATCHES, calls, ...words].map(String)));
    const [own, other] = [ours, theirs].map((seconds) => `${(1e6 * seconds).toPrecision(3)} µs`);
    return `${own} against ${other}: ${(ours / theirs).toFixed(2)} times as long; the target is 2`;
  }
  return { name: `kernel: ${name}`, run: () => Promise.resolve(run()) };
}

const fft = (size: number): Case =>
  besideC(`FFT of ${size} complex numbers`, ['fft', size], 2 * size, (space) => {
    const [values, out] = [space.take(2 * size), space.take(2 * size)];
    const transform = complexFft(space, size);
    return () => transform(out, values);
  });

const solve = (rows: number, columns: number): Case =>
  besideC(
    `${columns} banded solves of ${rows} rows`,
    ['solve', rows, columns],
    rows * columns,
    (space) => {
      const [lu, values] = [blocksOf(space, rows, columns), space.take(rows * columns)];
      lu.matrix.fill(0.25);
      return () => lu.solve(values, [0, columns]);
    },
  );

export const KERNELS: readonly Case[] = [
  ...[512, 4096, 32_768].map(fft),
  solve(33, 181),
  solve(64, 1024),
];
