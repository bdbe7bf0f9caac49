import { actionsOf, simulationCharts, textTable, withError } from '@gmxb/report';
import { simulate } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { pathOptionsFrom, withPathFlags, type PathFlags } from '../path-flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import type { Terminal } from '../terminal.ts';

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function addSimulate(program: Command, terminal: Terminal): void {
  withPlotFlag(
    withPathFlags(
      withMethodFlags(
        scenarioCommand(
          program,
          'simulate',
          "follow the holder's policy on simulated paths, year by year",
        ),
      ),
    ),
  )
    .addHelpText('after', '\nExample:\n  gmxb simulate glwb-heston --drift 7% --plot paths.svg')
    .action(async (source: string, flags: ScenarioFlags & PlotFlags & PathFlags) => {
      const result = await simulate(await scenarioFrom(source, flags), {
        ...optionsFrom(flags, terminal),
        ...pathOptionsFrom(flags),
      });
      const actions = actionsOf(result);
      const managed = result.years.some(({ managementFees }) => managementFees > 0);
      const rows = result.years.map(({ year, account, ...each }) => [
        String(year),
        ...[
          ...actions.map((action) => each.actions[action] ?? 0),
          each.surrendered,
          each.empty,
        ].map(percent),
        ...[each.fees, each.claims, ...(managed ? [each.managementFees] : [])].map((amount) =>
          amount.toFixed(3),
        ),
        ...[account.p5, account.p50, account.p95].map((amount) => amount.toFixed(1)),
      ]);
      terminal.result(flags.json, result, () => [
        textTable(
          [
            'Year',
            ...actions,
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
        `Discounted cash flows${managed ? ', with management fees' : ''}: ${withError(result.discounted.value, result.discounted.error)}, on ${result.paths} paths under the policy of ${result.method}.`,
      ]);
      await plotIfAsked(flags, () => simulationCharts(result));
    });
}
