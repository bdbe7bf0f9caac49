export { describeScenario } from './describe.ts';
export {
  basisPoints,
  decimalsFor,
  duration,
  fixed,
  showError,
  toError,
  withError,
} from './numbers.ts';
export { markdownTable, textTable, type Rows } from './tables.ts';
export {
  FORMAT_VERSION,
  type Check,
  type Comparison,
  type Coverage,
  type Drawn,
  type Cell,
  type Computed,
  type Reproduction,
  type Verdict,
} from './reproduction/model.ts';
export { reproductionMarkdown, reproductionRows, reproductionText } from './reproduction/text.ts';
export { drawCharts, type Chart, type LineChart, type Series } from './charts/chart.ts';
export {
  actionsChart,
  actionsOf,
  greeksCharts,
  hedgeChart,
  policyChart,
  simulationCharts,
  sweepChart,
  yearlyChart,
} from './charts/results.ts';
export { reproductionHtml } from './reproduction/html.ts';
