import { policyChart, textTable, withdrawalChart } from '@gmxb/report';
import { policy, type PolicyOptions } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  numbersFrom,
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  TOLERANCE_HELP,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import type { Terminal } from '../terminal.ts';

const short = (x: number): string => String(Number(x.toPrecision(4)));

export function addPolicy(program: Command, terminal: Terminal): void {
  withPlotFlag(
    withMethodFlags(
      scenarioCommand(
        program,
        'policy',
        "show the holder's best action, and the thresholds between actions",
      ),
    ),
  )
    .option('--time <years>', 'the date, in years from issue (default: the next)')
    .option(
      '--by <axis>',
      'variance, guarantee, year or age (default: variance for a GLWB, guarantee for a GMWB)',
    )
    .option('--rows <count>', 'how many rows; more draw a finer chart (default: about 20)')
    .option('--variance <v>', "the variance on the date (default: today's)")
    .option('--rate <r>', "a random rate's value on the date (default: today's)")
    .option('--tolerance <error>', TOLERANCE_HELP)
    .addHelpText(
      'after',
      '\nExample, the region where income should start:\n  gmxb policy glwb-accumulation --by year --plot start.svg',
    )
    .action(
      async (source: string, flags: ScenarioFlags & PlotFlags & Pick<PolicyOptions, 'by'>) => {
        const options = {
          ...optionsFrom(flags, terminal),
          ...numbersFrom(flags, ['time', 'variance', 'rate', 'rows']),
          by: flags.by,
        };
        const result = await policy(await scenarioFrom(source, flags), options);
        const rows = result.rows.map(({ at, regions }) => [
          Number(short(at)),
          regions
            .map(({ from, action }, k) => (k === 0 ? action : `${short(from)} ${action}`))
            .join('  ‹ '),
        ]);
        terminal.result(flags.json, result, () => [
          `${result.by === 'year' ? 'By year' : `At time ${short(result.time)}`}, by ${result.method}. Each action holds from the ${result.over} before it.`,
          textTable([result.by, `Best action, as the ${result.over} rises`], rows),
        ]);
        await plotIfAsked(flags, () => [
          policyChart(result),
          ...(result.rows[0].amounts ? [withdrawalChart(result)] : []),
        ]);
      },
    );
}
