/** Measures the benchmark named on the command line, or lists them all. */
import { Bench } from 'tinybench';
import { duration } from '@gmxb/report';
import { KERNELS } from './kernels.ts';
import { PAGE } from './page.ts';
import { TARGETS } from './targets.ts';

const CASES = [PAGE, ...TARGETS, ...KERNELS];

const chosen = CASES.find(({ name }) => name === process.argv[2]);
if (chosen) {
  const { name, seconds = Infinity, megabytes = Infinity, repeated = seconds <= 10 } = chosen;
  const bench = new Bench({
    iterations: repeated ? 5 : 1,
    time: 1000,
    warmup: repeated,
    warmupIterations: 1,
    warmupTime: 500,
    throws: true,
  });
  let remark = '';
  bench.add(name, async () => void (remark = await chosen.run()), { async: true });
  const [{ result }] = await bench.run();
  const time = result.state === 'completed' ? result.latency.p50 / 1000 : NaN;
  const memory = process.resourceUsage().maxRSS / 1000;
  const targets = [
    seconds < Infinity && duration(seconds),
    megabytes < Infinity && `${megabytes} MB`,
  ].filter(Boolean);
  const verdict =
    targets.length === 0 ? '' : time <= seconds && memory <= megabytes ? 'met' : 'MISSED';
  const target = targets.length > 0 ? `(target ${targets.join(', ')}) ` : '';
  console.log(
    `${verdict.padEnd(6)} ${name.padEnd(58)} ${duration(time).padStart(7)} ${memory.toFixed(0).padStart(5)} MB  ${target}${remark}`,
  );
} else {
  console.log(CASES.map(({ name }) => name).join('\n'));
}
