import { convergenceCharts, convergenceTable, describeScenario, textTable } from '@gmxb/report';
import { converge } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';

export const addConverge = defineCommand({
  name: 'converge',
  description: "show value, change, ratio and time on each of the paper's grids",
  flags: { '--max-level <level>': 'the last level to solve' },
  run: (scenario, options) => converge(scenario, options),
  text: (result) => [
    textTable(undefined, [...describeScenario(result.scenario), ['Method', result.method]]),
    textTable(...convergenceTable(result)),
  ],
  charts: convergenceCharts,
});
