import { describeScenario, duration, textTable, withError } from '@gmxb/report';
import { solveFor } from '@gmxb/workbench';
import { defineCommand } from '../scenario-command.ts';

export const addSolve = defineCommand({
  name: 'solve',
  description: 'find the value of any numeric key that makes the contract fair',
  example: 'glwb-gbm --set contract.fee=1% --for contract.withdrawalRate',
  flags: {
    '--for <key>': 'the scenario key to solve for, such as contract.withdrawalRate',
    '--tolerance <error>': 'the error of the solution to aim for (default: about four digits)',
  },
  words: ['for'],
  run: solveFor,
  text: (result, scenario) => [
    textTable(undefined, [
      ...describeScenario(scenario, result.key !== 'contract.fee'),
      [],
      ['Fair at', `${result.key} = ${withError(result.solution, result.error)}`],
      ['Method', `${result.method}, ${duration(result.seconds)}`],
    ]),
  ],
});
