/** The commands that value a scenario, or make it fair. */
import * as report from '@gmxb/report';
import { describeScenario, withError } from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { numeric } from '../command.ts';
import { facts } from '../output.ts';
import { scenarioCommand, TOLERANCE_FLAG } from '../scenario-command.ts';
import { warningLines } from '../terminal.ts';

/** What was valued, what was found, and how. */
const answer = (
  about: string[][],
  by: { method: string; seconds: number },
  ...rows: string[][]
) => [facts([...about, [], ...rows, ['Method', `${by.method}, ${report.duration(by.seconds)}`]])];

export const price = scenarioCommand({
  name: 'price',
  description: 'value a contract, with a bound on the error',
  example: 'price glwb-heston --set holder.age=70 --tolerance 0.001',
  flags: TOLERANCE_FLAG,
  run: workbench.price,
  text: ({ scenario, value, guaranteeValue, error, ...run }) =>
    answer(
      describeScenario(scenario),
      run,
      ['Value', withError(value, error)],
      ['Guarantee', `${report.toError(guaranteeValue, error)} (the value less the account)`],
    ),
});

export const fee = scenarioCommand({
  name: 'fee',
  description: 'find the fee at which the value equals the premium',
  example: 'fee glwb-heston --set holder.behaviour=static',
  flags: { '--tolerance <error>': numeric('the error of the fee to aim for (default: 0.1bp)') },
  run: workbench.fairFee,
  text({ fee, error, ...run }, scenario) {
    const found = `${withError(fee, error)} (${report.basisPoints(fee, error)})`;
    return answer(describeScenario(scenario, false), run, ['Fair fee', found]);
  },
});

export const solve = scenarioCommand({
  name: 'solve',
  description: 'find the value of any numeric key that makes the contract fair',
  example: 'solve glwb-gbm --set contract.fee=1% --for contract.withdrawalRate',
  flags: {
    '--for <key>': 'the scenario key to solve for, such as contract.withdrawalRate',
    '--tolerance <error>': numeric(
      'the error of the solution to aim for (default: about four digits)',
    ),
  },
  run: workbench.solveFor,
  text({ key, solution, error, ...run }, scenario) {
    const found = `${key} = ${withError(solution, error)}`;
    return answer(describeScenario(scenario, key !== 'contract.fee'), run, ['Fair at', found]);
  },
});

export const compare = scenarioCommand<workbench.CompareResult>({
  name: 'compare',
  description: 'run every method that supports a scenario, and check that they agree',
  flags: {
    '--quantity <value|fee>': 'compare values (the default) or fair fees',
    '--tolerance <error>': numeric("the error to aim for (default: each method's own)"),
  },
  everyMethod: true,
  run: (scenario, options) => workbench.compare(scenario, options),
  text: (result, scenario) => [
    facts(describeScenario(scenario, !('fee' in result.results[0]))),
    report.comparisonSheet(result).table,
    result.skipped.map(report.skippedLine).join('\n'),
    warningLines(report.comparisonWarnings(result)),
    report.comparisonVerdict(result),
  ],
  charts: (result) => [report.comparisonChart(result)],
  failed: ({ agree, skipped }) => !agree || skipped.some(({ failed }) => failed),
});

export const converge = scenarioCommand({
  name: 'converge',
  description: "show value, change, ratio and time on each of the paper's grids",
  flags: { '--max-level <level>': numeric('the last level to solve') },
  run: (scenario, options) => workbench.converge(scenario, options),
  text: (result) => [
    facts([...describeScenario(result.scenario), ['Method', result.method]]),
    report.convergenceSheet(result).table,
  ],
  charts: report.convergenceCharts,
});
