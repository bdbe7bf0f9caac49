import type { Chart } from './chart.ts';

export const loadDrawing = () => import('./draw.ts');

/** One SVG with a panel for each chart. The plotting library is loaded only now. */
export const drawCharts = async (charts: readonly Chart[]): Promise<string> =>
  (await loadDrawing()).draw(charts);
