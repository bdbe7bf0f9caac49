import {
  comparisonChart,
  comparisonTable,
  comparisonVerdict,
  comparisonWarnings,
  describeScenario,
  textTable,
} from '@gmxb/report';
import { compare, type CompareResult } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';
import { skippedLines, warningLines } from '../terminal.ts';

export const addCompare = defineCommand({
  name: 'compare',
  description: 'run every method that supports a scenario, and check that they agree',
  flags: {
    '--quantity <value|fee>': 'compare values (the default) or fair fees',
    '--tolerance <error>': "the error to aim for (default: each method's own)",
  },
  words: ['quantity'],
  everyMethod: true,
  run: (scenario, options): Promise<CompareResult> => compare(scenario, options),
  text: (result, scenario) => [
    textTable(undefined, describeScenario(scenario, !('fee' in result.results[0]))),
    textTable(...comparisonTable(result)),
    skippedLines(result.skipped),
    warningLines(comparisonWarnings(result)),
    comparisonVerdict(result),
  ],
  charts: (result) => [comparisonChart(result)],
  failed: ({ agree, skipped }) => !agree || skipped.some(({ failed }) => failed),
});
