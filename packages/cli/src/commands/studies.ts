/** The commands that study one contract: its Greeks, its holder's strategy, and its paths. */
import { readReturns } from '@gmxb/files';
import * as report from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { numeric } from '../command.ts';
import { facts } from '../output.ts';
import { scenarioCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

const PATH_FLAGS = {
  '--drift <return>': numeric(
    "the fund's expected return, such as 7% (default: the interest rate)",
  ),
  '--paths <count>': numeric('paths to simulate (default: 10000)'),
  '--seed <seed>': 'a number or a word (default: 1)',
  '--tolerance <error>': numeric(
    'of the solve that gives the strategy (default: 0.001 of the premium)',
  ),
};

export const greeks = scenarioCommand({
  name: 'greeks',
  description: 'show delta, gamma, vega and rho, each with an error',
  flags: {
    '--against <account|variance>':
      'add curves against the account or the variance (--plot implies account)',
    '--no-rho-by-point': 'skip rho for each point of a yield curve, which costs two solves a point',
    ...TOLERANCE_FLAG,
  },
  run: (scenario, options, { plot }) =>
    workbench.greeks(scenario, { against: plot ? 'account' : undefined, ...options }),
  text(result, scenario) {
    const [, rows] = report.greeksSheet(result).table;
    return [
      facts([...report.describeScenario(scenario), [], ...rows, ['Method', result.method]]),
      result.rhoByPoint && report.rhoTable(result.rhoByPoint),
      report.greekCurveSheet(result)?.table,
    ];
  },
  charts: report.greeksCharts,
});

export const policy = scenarioCommand({
  name: 'policy',
  description: "show the holder's best action, and the thresholds between actions",
  example: 'policy glwb-accumulation --by year --plot start.svg',
  flags: {
    '--time <years>': numeric('the date, in years from issue (default: the next)'),
    '--by <axis>':
      'variance, rate, regime, guarantee, year or age (default: guarantee for a GMWB, else what is random)',
    '--rows <count>': numeric('how many rows; more draw a finer chart (default: about 20)'),
    '--variance <v>': numeric("the variance on the date (default: today's)"),
    '--rate <r>': numeric("a random rate's value on the date (default: today's)"),
    '--regime <number>': numeric("the regime on the date (default: today's)"),
    ...TOLERANCE_FLAG,
  },
  run: workbench.policy,
  text: (result) => [report.strategyHeading(result), report.strategySheet(result).table],
  charts: (result) => report.strategyCharts(result),
});

export const simulate = scenarioCommand({
  name: 'simulate',
  description: "follow the holder's strategy on simulated paths, year by year",
  example: 'simulate glwb-heston --drift 7% --plot paths.svg',
  flags: PATH_FLAGS,
  run: workbench.simulate,
  text: (result) => [
    report.yearSheet(result).table,
    report.guaranteeSheet(result).table,
    report.simulationSummary(result),
  ],
  records: (result) => report.yearSheet(result).records(),
  charts: report.simulationCharts,
});

export const trace = scenarioCommand({
  name: 'trace',
  description: 'replay one path of the fund, and print the ledger of each date',
  example: 'trace glwb-gbm --returns examples/returns.csv',
  flags: {
    '--returns <file>': {
      help: 'a table with the columns time, in years from the valuation date, and fund, an index level',
      required: true,
    },
    '--sheet <name>': 'the sheet of a workbook, by name or place',
    '--tolerance <error>': numeric("of the solve that gives an optimal holder's actions"),
  },
  async run(scenario, given) {
    const { returns: path, sheet, ...options } = given as { returns: string; sheet?: string };
    const { returns, warnings } = await readReturns(path, sheet);
    const result = await workbench.trace(scenario, { ...options, returns });
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
  text: (result, scenario) => [
    facts(report.describeScenario(scenario)),
    report.ledgerSheet(result).table,
  ],
  records: (result) => report.ledgerSheet(result).records(),
});

export const hedge = scenarioCommand({
  name: 'hedge',
  description: "simulate the writer's profit and loss under three hedges",
  flags: {
    ...PATH_FLAGS,
    '--rebalance <times>': numeric('times a year, up to 365 (default: 12)'),
    '--confidence <level>': numeric('of VaR and CTE (default: 95%)'),
  },
  run: workbench.hedge,
  text: (result) => [
    `The writer's discounted profit on ${result.paths} paths, rebalancing ${result.rebalance} times a year, by ${result.method}.`,
    report.hedgeTable(result),
  ],
  charts: (result) => [report.hedgeChart(result)],
});
