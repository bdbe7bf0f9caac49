import { InputError } from '@gmxb/model';
import {
  benchmarkChart,
  benchmarkTable,
  describeScenario,
  scoreCharts,
  scoresTable,
  scoreTotals,
  textTable,
  withError,
} from '@gmxb/report';
import { ACCURACIES, benchmark, scoreProblems, type BenchmarkOptions } from '@gmxb/workbench';
import type { Command } from 'commander';
import { checkDestinations } from '../destinations.ts';
import {
  numberFrom,
  optionsFrom,
  repeatable,
  SCENARIO_HELP,
  scenarioFrom,
  withSetFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { origin } from '../installation.ts';
import { withOutFlag, writeIfAsked, type OutFlags } from '../output.ts';
import { plotIfAsked, withPlotFlag } from '../plot.ts';
import { withPluginFlags } from '../plugins.ts';
import { resumable } from '../resume.ts';
import { skippedLines, warningLines, type Terminal } from '../terminal.ts';

interface Flags extends ScenarioFlags, OutFlags {
  readonly budget?: string;
  readonly problems?: string;
}

async function onScenario(
  source: string,
  options: BenchmarkOptions,
  flags: Flags,
  terminal: Terminal,
) {
  if (flags.out) throw new InputError('--out: it needs --problems. Use --json for one scenario.');
  const scenario = await scenarioFrom(source, flags);
  const result = { ...(await benchmark(scenario, options)), ...origin() };
  const { reference, rows, skipped, machine, warnings } = result;
  terminal.result(flags.json, result, () => [
    textTable(undefined, [
      ...describeScenario(scenario),
      ['Reference', `${withError(reference.value, reference.error)}, by ${reference.method}`],
      ['Machine', `${machine}; timed on one thread`],
    ]),
    textTable(...benchmarkTable(result)),
    rows.some(({ judged }) => !judged) &&
      'A true error marked < is too small for the reference to measure.',
    skippedLines(skipped),
    warningLines(warnings),
  ]);
  await plotIfAsked(flags, () => [benchmarkChart(result, 'True error against time')]);
  return skipped;
}

async function onProblems(
  names: string,
  options: BenchmarkOptions,
  flags: Flags,
  terminal: Terminal,
) {
  if (flags.set) throw new InputError('--set: a problem that is changed has no known value.');
  await checkDestinations(flags, []);
  const saved = await resumable(flags, terminal, { withPlugins: true });
  const scored = await saved.run({}, ({ runner }) =>
    scoreProblems(names, { ...options, saving: runner }),
  );
  const result = { ...origin(), ...scored };
  const { version, setVersion, machine, budget, scores, skipped, warnings } = result;
  const records = () => [
    [
      'problem',
      'method',
      ...ACCURACIES.map((each) => `seconds to ${each}`),
      'held',
      'version',
      'setVersion',
    ],
    ...scores.map(({ problem, method, seconds, held }) => [
      ...[problem, method, ...ACCURACIES.map((each) => seconds[each] ?? '')],
      ...[String(held), version, setVersion],
    ]),
  ];
  await writeIfAsked(flags, result, records, terminal);
  // Our own refusals are many, and the manual lists them.
  const told = skipped.filter(
    ({ method, failed }) => failed ?? !scores.some((each) => each.method === method),
  );
  terminal.result(flags.json, result, () => [
    textTable(undefined, [
      ['Versions', `gmxb ${version}, problem set ${setVersion}`],
      ['Machine', `${machine}; timed on one thread, in a budget of ${budget} s`],
    ]),
    scores.length > 0 && textTable(...scoresTable(result)),
    scores.length > 0 && textTable(...scoreTotals(result)),
    [
      ...new Set(
        told.map((each) => skippedLines([each]) + (each.failed ? ` (${each.problem})` : '')),
      ),
    ].join('\n'),
    warningLines(warnings),
  ]);
  await plotIfAsked(flags, () => scoreCharts(result));
  saved.cleanUp();
  return skipped;
}

export function addBenchmark(program: Command, terminal: Terminal): void {
  const command = program
    .command('benchmark')
    .description('time every method against its true error, on one scenario or on the problem set')
    .argument('[scenario]', SCENARIO_HELP)
    .option('--problems <names>', 'score the methods on these: all, or tags and ids with commas')
    .option('--method <name>', 'time only this method')
    .option('--option <key=value>', "set one of that method's options; may be repeated", repeatable)
    .option('--budget <seconds>', 'for the whole run (default: 60, or 5 for each problem)');
  withOutFlag(withPlotFlag(withPluginFlags(withSetFlags(command))))
    .addHelpText(
      'after',
      '\nExample:\n  gmxb benchmark glwb-gbm --budget 10 --plot work.svg\n  gmxb benchmark --problems quick',
    )
    .action(async (source: string | undefined, flags: Flags) => {
      if ((source === undefined) === (flags.problems === undefined))
        throw new InputError('benchmark: give either a scenario or --problems.');
      if (flags.option && !flags.method)
        throw new InputError('--option: it needs --method, to say whose option it is.');
      const budget = numberFrom('--budget', flags.budget);
      const options = { ...optionsFrom(flags, terminal), budget };
      const skipped =
        source === undefined
          ? await onProblems(flags.problems ?? '', options, flags, terminal)
          : await onScenario(source, options, flags, terminal);
      if (skipped.some(({ failed }) => failed)) process.exitCode = 1;
    });
}
