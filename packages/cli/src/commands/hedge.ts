import { hedgeChart, textTable } from '@gmxb/report';
import { hedge } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  numbersFrom,
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { pathOptionsFrom, withPathFlags, type PathFlags } from '../path-flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import type { Terminal } from '../terminal.ts';

export function addHedge(program: Command, terminal: Terminal): void {
  withPlotFlag(
    withPathFlags(
      withMethodFlags(
        scenarioCommand(
          program,
          'hedge',
          "simulate the writer's profit and loss under three hedges",
        ),
      ),
    ),
  )
    .option('--rebalance <times>', 'times a year, up to 365 (default: 12)')
    .option('--confidence <level>', 'of VaR and CTE (default: 95%)')
    .action(async (source: string, flags: ScenarioFlags & PlotFlags & PathFlags) => {
      const options = {
        ...optionsFrom(flags, terminal),
        ...pathOptionsFrom(flags),
        ...numbersFrom(flags, ['rebalance', 'confidence']),
      };
      const result = await hedge(await scenarioFrom(source, flags), options);
      const level = `${Number((100 * result.confidence).toFixed(2))}%`;
      const rows = result.strategies.map(({ strategy, mean, meanError, ...risk }) => [
        strategy,
        { value: mean, error: meanError, show: 'both' as const },
        ...[risk.standardDeviation, risk.valueAtRisk, risk.conditionalTailExpectation].map(
          (value) => ({ value, error: meanError }),
        ),
      ]);
      terminal.result(flags.json, result, () => [
        `The writer's discounted profit on ${result.paths} paths, rebalancing ${result.rebalance} times a year, by ${result.method}.`,
        textTable(['Hedge', 'Mean', 'Standard deviation', `VaR ${level}`, `CTE ${level}`], rows),
      ]);
      await plotIfAsked(flags, () => [hedgeChart(result)]);
    });
}
