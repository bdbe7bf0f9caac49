/** What a user waits for, as whole commands. With GMXB_BASELINE set to another build's gmxb.cjs, each runs in turn with that. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { duration } from '@gmxb/report';
import { comparing, type Case } from './case.ts';

const baseline = process.env.GMXB_BASELINE;

const HESTON =
  'market.fund={"model":"heston","variance":0.04,"meanVariance":0.04,"reversion":1,"volOfVariance":0.2,"correlation":-0.5}';
const CIR =
  'market.rate={"model":"cir","initial":0.04,"mean":0.04,"reversion":0.5,"volatility":0.05,"fundCorrelation":0.2}';
const QUARTERLY = 'gmwb-yearly --set contract.withdrawalsPerYear=4';

function runWith(program: string, args: readonly string[]): Promise<string> {
  execFileSync(process.execPath, [program, ...args], { stdio: ['ignore', 'ignore', 'inherit'] });
  return Promise.resolve('');
}

function command(name: string, seconds: number | undefined, line: string): Case {
  const own = () => runWith('dist/gmxb.cjs', line.split(' '));
  if (!baseline) return { name: `command: ${name}`, seconds, repeated: true, run: own };
  return {
    name: `command: ${name}, then the baseline`,
    repeated: true,
    run: comparing(
      own,
      () => runWith(baseline, line.split(' ')),
      (ratio, first) => `${duration(first)}, ${ratio.toFixed(2)} times as fast`,
    ),
  };
}

export const COMMANDS: readonly Case[] = [
  command('price glwb-gbm', undefined, 'price glwb-gbm'),
  command('fair fee, quarterly GMWB, 10 years', 0.6, `fee ${QUARTERLY}`),
  command(
    'fair fee, quarterly GMWB, 20 years',
    1,
    `fee ${QUARTERLY} --set contract.withdrawalRate=5%`,
  ),
  command('monthly GMWB', 1, 'price gmwb-yearly --set contract.withdrawalsPerYear=12'),
  command('quarterly GMWB, Heston', 2, `price ${QUARTERLY} --set ${HESTON}`),
  command('fair fee, continuous GMWB', 1.5, 'fee gmwb-continuous'),
  command('GLWB, Heston and CIR', 1, `price glwb-heston --set ${CIR}`),
  command('GLWB, Heston, to 0.00001', 2, 'price glwb-heston --tolerance 0.00001'),
  command('lsmc, Heston, to 0.01', 1.2, 'price glwb-heston --method lsmc --tolerance 0.01'),
  {
    name: 'reproduce: every paper',
    seconds: 240,
    // A new folder has no saved work to resume from.
    run: () =>
      runWith('dist/gmxb.cjs', ['reproduce', '--out', mkdtempSync(join(tmpdir(), 'gmxb-'))]),
  },
];
