import { InputError } from '@gmxb/model';
import { drawCharts, type Chart } from '@gmxb/report';
import type { Command } from 'commander';
import { writeOrRescue } from './destinations.ts';

export interface PlotFlags {
  readonly plot?: string;
}

function svgPath(path: string): string {
  if (/\.svg$/i.test(path)) return path;
  throw new InputError(`--plot: found "${path}"; expected a file name that ends in .svg.`);
}

export const withPlotFlag = (command: Command): Command =>
  command.option('--plot <file.svg>', 'also draw the result', svgPath);

export async function plotIfAsked(
  { plot }: PlotFlags,
  charts: () => readonly Chart[],
): Promise<void> {
  if (plot !== undefined) await writeOrRescue(plot, await drawCharts(charts()));
}
