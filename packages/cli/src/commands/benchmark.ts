import { InputError } from '@gmxb/model';
import * as report from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { defineCommand, numeric, repeated, type Given } from '../command.ts';
import { checkDestinations } from '../destinations.ts';
import { optionsFrom, SCENARIO_HELP, scenarioFrom, SET_FLAGS } from '../flags.ts';
import { origin } from '../installation.ts';
import { resuming } from '../long-run.ts';
import { facts, OUT_FLAGS, PLOT_FLAG, present } from '../output.ts';
import { PLUGIN_FLAGS } from '../plugins.ts';
import type { Terminal } from '../terminal.ts';

const FLAGS = {
  '--problems <names>': 'score the methods on these: all, or tags and ids with commas',
  '--method <name>': 'time only this method',
  '--option <key=value>': repeated("set one of that method's options"),
  '--budget <seconds>': numeric('for the whole run (default: 60, or 5 for each problem)'),
  ...SET_FLAGS,
  ...PLUGIN_FLAGS,
  ...PLOT_FLAG,
  ...OUT_FLAGS,
};
type Flags = Given<typeof FLAGS>;
type Options = workbench.BenchmarkOptions & workbench.ScoreOptions;

async function onScenario(source: string, options: Options, flags: Flags, terminal: Terminal) {
  if (flags.out) throw new InputError('--out: it needs --problems. Use --json for one scenario.');
  const scenario = await scenarioFrom(source, flags);
  const result = { ...(await workbench.benchmark(scenario, options)), ...origin() };
  const { reference: best, rows, skipped, machine } = result;
  await present(result, flags, terminal, {
    text: () => [
      facts([
        ...report.describeScenario(scenario),
        ['Reference', `${report.withError(best.value, best.error)}, by ${best.method}`],
        ['Machine', `${machine}; timed on one thread`],
      ]),
      report.benchmarkSheet(result).table,
      rows.some(({ judged }) => !judged) &&
        'A true error marked < is too small for the reference to measure.',
      skipped.map(report.skippedLine).join('\n'),
    ],
    charts: () => [report.benchmarkChart(result)],
    failed: skipped.some(({ failed }) => failed),
  });
}

async function onProblems(options: Options, flags: Flags, terminal: Terminal) {
  const result = { ...origin(), ...(await workbench.scoreProblems(flags.problems, options)) };
  const { version, setVersion, machine, budget, scores, skipped } = result;
  // Our own refusals are many, and the manual lists them.
  const told = skipped
    .filter(({ method, failed }) => failed ?? !scores.some((each) => each.method === method))
    .map((each) => report.skippedLine(each) + (each.failed ? ` (${each.problem})` : ''));
  await present(result, flags, terminal, {
    text: () => [
      facts([
        ['Versions', `gmxb ${version}, problem set ${setVersion}`],
        ['Machine', `${machine}; timed on one thread, in a budget of ${budget} s`],
      ]),
      ...(scores.length > 0 ? [report.scoresTable(result), report.scoreTotals(result)] : []),
      report.distinct(told).join('\n'),
    ],
    records: () => report.scoreRecords(result),
    charts: () => report.scoreCharts(result),
    failed: skipped.some(({ failed }) => failed),
  });
}

export const benchmark = defineCommand({
  name: 'benchmark',
  description: 'time every method against its true error, on one scenario or on the problem set',
  argument: ['[scenario]', SCENARIO_HELP],
  flags: FLAGS,
  example: 'benchmark glwb-gbm --budget 10 --plot work.svg\n  gmxb benchmark --problems quick',
  async run(flags, terminal, source?: string) {
    if ((source === undefined) === (flags.problems === undefined))
      throw new InputError('benchmark: give either a scenario or --problems.');
    if (flags.option && !flags.method)
      throw new InputError('--option: it needs --method, to say whose option it is.');
    const options = { ...optionsFrom(flags, terminal), budget: flags.budget };
    if (source !== undefined) return onScenario(source, options, flags, terminal);
    if (flags.set) throw new InputError('--set: a problem that is changed has no known value.');
    await checkDestinations(flags, []);
    await resuming(flags.out, terminal, (saving) =>
      onProblems({ ...options, saving }, flags, terminal),
    );
  },
});
