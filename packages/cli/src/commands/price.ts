import { describeScenario, duration, textTable, toError, withError } from '@gmxb/report';
import { price } from '@gmxb/workbench';
import { defineCommand, TOLERANCE_FLAG } from '../scenario-command.ts';

export const addPrice = defineCommand({
  name: 'price',
  description: 'value a contract, with a bound on the error',
  example: 'glwb-heston --set holder.age=70 --tolerance 0.001',
  flags: TOLERANCE_FLAG,
  run: price,
  text: (result) => [
    textTable(undefined, [
      ...describeScenario(result.scenario),
      [],
      ['Value', withError(result.value, result.error)],
      ['Guarantee', `${toError(result.guaranteeValue, result.error)} (the value less the account)`],
      ['Method', `${result.method}, ${duration(result.seconds)}`],
    ]),
  ],
});
