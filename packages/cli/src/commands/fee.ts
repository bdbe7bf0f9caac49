import { basisPoints, describeScenario, duration, textTable, withError } from '@gmxb/report';
import { fairFee } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';

export const addFee = defineCommand({
  name: 'fee',
  description: 'find the fee at which the value equals the premium',
  example: 'glwb-heston --set holder.behaviour=static',
  flags: { '--tolerance <error>': 'the error of the fee to aim for (default: 0.1bp)' },
  run: fairFee,
  text: (result, scenario) => [
    textTable(undefined, [
      ...describeScenario(scenario, false),
      [],
      [
        'Fair fee',
        `${withError(result.fee, result.error)} (${basisPoints(result.fee, result.error)})`,
      ],
      ['Method', `${result.method}, ${duration(result.seconds)}`],
    ]),
  ],
});
