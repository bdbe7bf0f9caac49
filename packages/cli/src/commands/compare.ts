import { describeScenario, tableTime, textTable } from '@gmxb/report';
import { compare, estimateOf, type CompareResult } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';
import { skippedLines, warningLines } from '../terminal.ts';

function verdictOf({ results, agree, confirmed }: CompareResult): string {
  if (results.length === 1) return 'Only one method prices this scenario, so nothing confirms it.';
  if (!agree) return 'The methods DISAGREE by more than their errors.';
  const agreement = `All ${results.length} methods agree within their errors.`;
  return confirmed
    ? agreement
    : `${agreement} But all are of one family (${results[0].family}), so they do not confirm each other.`;
}

/** One that every method gives, such as one about the mortality table, is shown once. */
function warningsOf({ results }: CompareResult): string[] {
  const common = results[0].warnings.filter(
    (one) => results.length > 1 && results.every(({ warnings }) => warnings.includes(one)),
  );
  const own = results.flatMap(({ method, warnings }) =>
    warnings.filter((one) => !common.includes(one)).map((one) => `${method}: ${one}`),
  );
  return [...common, ...own];
}

export const addCompare = defineCommand({
  name: 'compare',
  description: 'run every method that supports a scenario, and check that they agree',
  plugins: true,
  flags: {
    '--quantity <value|fee>': 'compare values (the default) or fair fees',
    '--tolerance <error>': "the error to aim for (default: each method's own)",
  },
  words: ['quantity'],
  everyMethod: true,
  run: (scenario, options): Promise<CompareResult> => compare(scenario, options),
  text(result, scenario) {
    const quantity = 'fee' in result.results[0] ? 'fee' : 'value';
    const scale = quantity === 'fee' ? 1e4 : 1;
    const rows = result.results.map((each) => {
      const error = scale * each.error;
      return [
        each.method,
        each.family,
        { value: scale * estimateOf(each).value, error },
        { value: error, error, show: 'error' as const },
        { value: scale * each.distance, error },
        tableTime(each.seconds),
      ];
    });
    return [
      textTable(undefined, describeScenario(scenario, quantity === 'value')),
      textTable(
        [
          'Method',
          'Family',
          quantity === 'fee' ? 'Fair fee, bp' : 'Value',
          'Error',
          'From best',
          'Time',
        ],
        rows,
      ),
      skippedLines(result.skipped),
      warningLines(warningsOf(result)),
      verdictOf(result),
    ];
  },
  failed: ({ agree, skipped }) => !agree || skipped.some(({ failed }) => failed),
});
