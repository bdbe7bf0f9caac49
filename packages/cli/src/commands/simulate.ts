import {
  guaranteeTable,
  simulationCharts,
  simulationSummary,
  textTable,
  yearRecords,
  yearTable,
} from '@gmxb/report';
import { simulate } from '@gmxb/workbench';
import { defineCommand, PATH_FLAGS } from '../scenario-command.ts';

export const addSimulate = defineCommand({
  name: 'simulate',
  description: "follow the holder's strategy on simulated paths, year by year",
  example: 'glwb-heston --drift 7% --plot paths.svg',
  flags: PATH_FLAGS,
  words: ['seed'],
  run: simulate,
  text: (result) => [
    textTable(...yearTable(result)),
    textTable(...guaranteeTable(result)),
    simulationSummary(result),
  ],
  records: yearRecords,
  charts: simulationCharts,
});
