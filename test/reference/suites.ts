import { referenceCells } from './cells.ts';

const glwbs = referenceCells('beyond-papers').filter((cell) => cell.input.contract.type === 'glwb');

/** Which method must hold on which cells. `npm test` runs every `stride`-th of them. */
export const SUITES = [
  { method: 'monotone-fourier', source: 'lu-dang', stride: 9 },
  { method: 'monotone-fourier', source: 'beyond-papers', cells: glwbs, stride: 1 },
].map((suite) => ({ cells: referenceCells(suite.source), slack: 1, ...suite }));
