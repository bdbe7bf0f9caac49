import { describeScenario, greeksCharts, textTable, toError, withError } from '@gmxb/report';
import { greeks, type GreeksOptions } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  TOLERANCE_HELP,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { warningLines, type Terminal } from '../terminal.ts';

const NAMES = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export function addGreeks(program: Command, terminal: Terminal): void {
  withPlotFlag(
    withMethodFlags(
      scenarioCommand(program, 'greeks', 'show delta, gamma, vega and rho, each with an error'),
    ),
  )
    .option(
      '--against <account|variance>',
      'add curves against the account or the variance (--plot implies account)',
    )
    .option('--tolerance <error>', TOLERANCE_HELP)
    .action(
      async (source: string, flags: ScenarioFlags & PlotFlags & Pick<GreeksOptions, 'against'>) => {
        const scenario = await scenarioFrom(source, flags);
        const result = await greeks(scenario, {
          ...optionsFrom(flags, terminal),
          against: flags.against ?? (flags.plot ? 'account' : undefined),
        });
        const { curve } = result;
        terminal.result(flags.json, result, () => [
          textTable(undefined, [
            ...describeScenario(scenario),
            [],
            ...NAMES.map((name) => [
              capitalised(name),
              withError(result[name], result.errors[name]),
            ]),
            ['Method', result.method],
          ]),
          curve &&
            textTable(
              [curve.key, ...NAMES.map(capitalised)],
              curve.rows.map((row) => [
                row.at,
                ...NAMES.map((name) => toError(row[name], result.errors[name])),
              ]),
            ),
          warningLines(result.warnings),
        ]);
        await plotIfAsked(flags, () => (curve ? greeksCharts(curve) : []));
      },
    );
}
