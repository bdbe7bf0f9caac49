import { hedgeChart, textTable } from '@gmxb/report';
import { hedge } from '@gmxb/workbench';
import { defineCommand, PATH_FLAGS } from '../scenario-command.ts';

export const addHedge = defineCommand({
  name: 'hedge',
  description: "simulate the writer's profit and loss under three hedges",
  flags: {
    ...PATH_FLAGS,
    '--rebalance <times>': 'times a year, up to 365 (default: 12)',
    '--confidence <level>': 'of VaR and CTE (default: 95%)',
  },
  words: ['seed'],
  run: hedge,
  text(result) {
    const level = `${Number((100 * result.confidence).toFixed(2))}%`;
    const rows = result.strategies.map(({ strategy, mean, meanError, ...risk }) => [
      strategy,
      { value: mean, error: meanError, show: 'both' as const },
      ...[risk.standardDeviation, risk.valueAtRisk, risk.conditionalTailExpectation].map(
        (value) => ({ value, error: meanError }),
      ),
    ]);
    return [
      `The writer's discounted profit on ${result.paths} paths, rebalancing ${result.rebalance} times a year, by ${result.method}.`,
      textTable(['Hedge', 'Mean', 'Standard deviation', `VaR ${level}`, `CTE ${level}`], rows),
    ];
  },
  charts: (result) => [hedgeChart(result)],
});
