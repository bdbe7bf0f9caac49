export type { Chart, Series } from './charts/chart.ts';
export { drawCharts, loadDrawing } from './charts/lazy-draw.ts';
export { strategyChart, strategyCharts, withdrawalChart } from './charts/strategy.ts';
export {
  actionsChart,
  benchmarkChart,
  benchmarkCharts,
  statedErrorChart,
  comparisonChart,
  convergenceCharts,
  greeksCharts,
  hedgeChart,
  simulationCharts,
  sweepChart,
  yearlyChart,
  type TimedError,
} from './charts/results.ts';
export { describeLife, describeScenario } from './describe.ts';
export { basisPoints, duration, fixed, showError, toError, withError } from './numbers.ts';
export { reproductionFiles } from './reproduction/files.ts';
export { reproductionHtml } from './reproduction/html.ts';
export {
  FORMAT_VERSION,
  type Calculated,
  type Cell,
  type Comparison,
  type Computed,
  type Coverage,
  type Drawn,
  type Reproduction,
  type Verdict,
  type Baseline,
} from './reproduction/model.ts';
export { reproductionMarkdown, reproductionRows, reproductionText } from './reproduction/text.ts';
export { isNumeric, markdownTable, textTable, type Rows } from './tables.ts';
export { outcomesOf, reproductionJunit } from './reproduction/outcomes.ts';
export { ledgerChart, ledgerRecords, ledgerTable } from './ledger.ts';
export { smileCharts } from './charts/smiles.ts';
export { written, type Entry } from './entries.ts';
export * from './portfolio.ts';
export * from './results.ts';
export * from './problems.ts';
export * from './scores.ts';
export { escapeLatex } from './reproduction/latex-text.ts';
export * from './records.ts';
export { OURS, PAPER, showCalculated } from './reproduction/columns.ts';
