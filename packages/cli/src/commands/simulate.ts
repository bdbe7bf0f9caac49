import {
  actionsOf,
  capitalised,
  showError,
  simulationCharts,
  textTable,
  withError,
} from '@gmxb/report';
import { simulate } from '@gmxb/workbench';
import { defineCommand, PATH_FLAGS } from '../scenario-command.ts';

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

const PARTS = {
  livingClaims: 'Claims on living',
  deathClaims: 'Claims on death',
  riderFees: 'Rider fees',
  surrenderCharges: 'Surrender charges',
  value: 'Guarantee: claims less those two',
  managementFees: 'Management fees',
};

export const addSimulate = defineCommand({
  name: 'simulate',
  description: "follow the holder's policy on simulated paths, year by year",
  example: 'glwb-heston --drift 7% --plot paths.svg',
  flags: PATH_FLAGS,
  words: ['seed'],
  run: simulate,
  text(result) {
    const actions = actionsOf(result);
    const managed = result.years.some(({ managementFees }) => managementFees > 0);
    const rows = result.years.map(({ year, account, ...each }) => [
      String(year),
      ...[...actions.map((action) => each.actions[action] ?? 0), each.surrendered, each.empty].map(
        percent,
      ),
      ...[each.fees, each.claims, ...(managed ? [each.managementFees] : [])].map((amount) =>
        amount.toFixed(3),
      ),
      ...[account.p5, account.p50, account.p95].map((amount) => amount.toFixed(1)),
    ]);
    return [
      textTable(
        [
          'Year',
          ...actions.map(capitalised),
          'Leave now',
          'Empty',
          'Fees',
          'Claims',
          ...(managed ? ['Manager'] : []),
          'Account 5%',
          'Median',
          '95%',
        ],
        rows,
      ),
      textTable(
        ['Discounted', 'Amount', 'Error'],
        Object.entries(PARTS).map(([part, name]) => {
          const { value, error } = result.guarantee[part as keyof typeof PARTS];
          return [name, value.toFixed(3), showError(error, 3)];
        }),
      ),
      `Discounted cash flows${managed ? ', with management fees' : ''}: ${withError(result.discounted.value, result.discounted.error)}, on ${result.paths} paths under the policy of ${result.method}.`,
    ];
  },
  charts: simulationCharts,
});
