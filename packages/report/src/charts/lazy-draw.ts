import type { Chart } from './chart.ts';

/** One SVG with a panel for each chart. The plotting library is loaded only now. */
export const drawCharts = async (charts: readonly Chart[]): Promise<string> =>
  (await import('./draw.ts')).draw(charts);
