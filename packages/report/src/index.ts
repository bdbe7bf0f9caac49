export type { Chart, Series } from './charts/chart.ts';
export { drawCharts } from './charts/lazy-draw.ts';
export { policyChart, withdrawalChart } from './charts/policy.ts';
export {
  actionsChart,
  actionsOf,
  benchmarkChart,
  greeksCharts,
  hedgeChart,
  simulationCharts,
  sweepChart,
  yearlyChart,
} from './charts/results.ts';
export { describeLife, describeScenario } from './describe.ts';
export {
  basisPoints,
  duration,
  fixed,
  showError,
  tableTime,
  toError,
  withError,
} from './numbers.ts';
export { reproductionFiles } from './reproduction/files.ts';
export { reproductionHtml } from './reproduction/html.ts';
export {
  FORMAT_VERSION,
  type Calculated,
  type Cell,
  type Check,
  type Comparison,
  type Computed,
  type Coverage,
  type Drawn,
  type Reproduction,
  type Verdict,
  type Baseline,
} from './reproduction/model.ts';
export { reproductionMarkdown, reproductionRows, reproductionText } from './reproduction/text.ts';
export { textTable, type Rows } from './tables.ts';
export { outcomesOf, reproductionJunit } from './reproduction/outcomes.ts';
export { smileCharts } from './charts/smiles.ts';
export { capitalised } from './tables.ts';
