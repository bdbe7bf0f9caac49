/** The problem set, as the terminal and the manual show it. */
import type { Problem } from '@gmxb/workbench';
import { describeScenario } from '../describe.ts';
import { basisPoints, showError, toError, withError } from '../numbers.ts';
import type { Rows } from '../tables.ts';

/** Each number has the digits of its own error, as it would be cited. */
export const problemsTable = (problems: readonly Problem[]): [string[], Rows] => [
  ['Problem', 'Value', 'Error', 'Fair fee, bp', 'Delta'],
  problems.map(({ id, value, error, fee, feeError = 0, delta, deltaError = 0 }) => [
    id,
    toError(value, error),
    showError(error),
    // These end at the first digit of their error.
    fee === undefined ? '' : toError(1e4 * fee, 1e5 * feeError),
    delta === undefined ? '' : toError(delta, 10 * deltaError),
  ]),
];

/** All that is known of one problem. */
export function problemRows(problem: Problem): Rows {
  const { title, description, tags, scenario, published = [] } = problem;
  const quantities = [
    ['Value', problem.value, problem.error, problem.evidence, withError, 'value'],
    ['Fair fee', problem.fee, problem.feeError, problem.feeEvidence, basisPoints, 'fee'],
    ['Delta', problem.delta, problem.deltaError, problem.deltaEvidence, withError, 'delta'],
  ] as const;
  return [
    ['Problem', `${title}. ${description}`],
    ['Tags', tags.join(', ')],
    ...describeScenario(scenario),
    ...quantities.flatMap(([name, value, error = 0, evidence = [], show, quantity]) =>
      value === undefined
        ? []
        : [
            ['', ''],
            [name, show(value, error)],
            ...evidence.map((run) => ['', `${show(run.value, run.error)} by ${run.method}`]),
            ...published
              .filter((each) => each.quantity === quantity)
              .map(({ value: printed, source, note = '' }) => [
                '',
                `${quantity === 'fee' ? `${Number((1e4 * printed).toPrecision(12))} bp` : printed} in ${source}. ${note}`,
              ]),
          ],
    ),
  ];
}
