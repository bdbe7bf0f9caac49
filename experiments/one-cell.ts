/** One cell of a bundled paper, found from its place in a report. */
import { InputError, type Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Cell } from '@gmxb/report';
import { forgetCalculations } from './framework/calculation.ts';
import type { Job } from './framework/experiment.ts';
import { PAPERS } from './papers.ts';

export type CellPlace = Pick<Cell, 'paper' | 'table' | 'row' | 'column'>;

function jobAt({ paper, table, row, column }: CellPlace): Job {
  const jobs = PAPERS.find(({ id }) => id === paper)?.tables.find(({ id }) => id === table)?.jobs;
  const job = jobs?.find(({ name }) => name === `${row}, ${column}`);
  if (job) return job;
  throw new InputError(`${paper}/${table} has no cell ${row}, ${column}.`);
}

export const scenarioOfCell = (place: CellPlace): Scenario => jobAt(place).scenario as Scenario;

export async function recomputeCell(place: CellPlace, run: RunOptions): Promise<Cell> {
  const { paper, table, row, column } = place;
  forgetCalculations();
  return { paper, table, label: `${row}, ${column}`, ...(await jobAt(place).run(run)) };
}
