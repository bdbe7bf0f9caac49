import { describeScenario, tableTime, textTable } from '@gmxb/report';
import { compare, estimateOf, readQuantity, type CompareResult } from '@gmxb/workbench';
import type { Command } from 'commander';
import { optionsFrom, scenarioCommand, scenarioFrom, type ScenarioFlags } from '../flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

function verdictOf({ results, agree }: CompareResult): string {
  if (results.length === 1) return 'Only one method prices this scenario, so nothing confirms it.';
  return agree
    ? `All ${results.length} methods agree within their errors.`
    : 'The methods DISAGREE by more than their errors.';
}

export function addCompare(program: Command, terminal: Terminal): void {
  scenarioCommand(
    program,
    'compare',
    'run every method that supports a scenario, and check that they agree',
  )
    .option('--quantity <value|fee>', 'compare values (the default) or fair fees')
    .option('--tolerance <error>', "the error to aim for (default: each method's own)")
    .action(async (source: string, flags: ScenarioFlags & { quantity?: string }) => {
      const scenario = await scenarioFrom(source, flags);
      const quantity = readQuantity(flags.quantity);
      const result = await compare(scenario, { ...optionsFrom(flags, terminal), quantity });
      const scale = quantity === 'fee' ? 1e4 : 1;
      const rows = result.results.map((each) => {
        const error = scale * each.error;
        return [
          each.method,
          { value: scale * estimateOf(each).value, error },
          { value: error, error, show: 'error' as const },
          { value: scale * each.distance, error },
          tableTime(each.seconds),
        ];
      });
      terminal.result(flags.json, result, () => [
        textTable(undefined, describeScenario(scenario, quantity === 'value')),
        textTable(
          ['Method', quantity === 'fee' ? 'Fair fee, bp' : 'Value', 'Error', 'From best', 'Time'],
          rows,
        ),
        result.skipped.map(({ method, reason }) => `Skipped ${method}: ${reason}`).join('\n'),
        warningLines(
          result.results.flatMap(({ method, warnings }) =>
            warnings.map((warning) => `${method}: ${warning}`),
          ),
        ),
        verdictOf(result),
      ]);
      if (!result.agree) process.exitCode = 1;
    });
}
