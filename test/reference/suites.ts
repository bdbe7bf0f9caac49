import { referenceCells } from './cells.ts';

const glwbs = referenceCells('beyond-papers').filter((cell) => cell.input.contract.type === 'glwb');

const riders = referenceCells('riders');
const markets = referenceCells('markets');
const hasJumps = ({ input }) => 'jumpIntensity' in input.market.fund;

/** Which method must hold on which cells. `npm test` runs every `stride`-th of them. */
export const SUITES = [
  { method: 'monotone-fourier', source: 'lu-dang', stride: 27 },
  { method: 'monotone-fourier', source: 'beyond-papers', cells: glwbs, stride: 3 },
  { method: 'monotone-fourier', source: 'huang-zeng-kwok', stride: 36 },
  { method: 'fourier-transform', source: 'huang-zeng-kwok', stride: 15 },
  { method: 'fourier-transform', source: 'lu-dang', stride: 33 },
  { method: 'fourier-transform', source: 'beyond-papers', cells: glwbs, stride: 3 },
  { method: 'lsmc', source: 'huang-kwok', stride: 100, slack: 2 },
  { method: 'penalty-fd', source: 'huang-forsyth', stride: 12 },
  { method: 'splitting-pde', source: 'huang-kwok', stride: 51 },
  { method: 'splitting-pde', source: 'gudkov', stride: 100 },
  { method: 'monotone-fourier', source: 'terms-and-markets', stride: 3 },
  { method: 'fourier-transform', source: 'terms-and-markets', stride: 6 },
  { method: 'splitting-pde', source: 'terms-and-markets', stride: 9 },
  { method: 'lsmc', source: 'terms-and-markets', stride: 12, slack: 2 },
  { method: 'auto', source: 'riders', stride: 3 },
  {
    method: 'splitting-pde',
    source: 'riders',
    cells: riders.filter((cell) => !hasJumps(cell)),
    stride: 9,
  },
  { method: 'lsmc', source: 'riders', cells: riders.toReversed(), stride: 100, slack: 2 },
  { method: 'auto', source: 'markets', stride: 3 },
  {
    method: 'splitting-pde',
    source: 'markets',
    cells: markets.filter((cell) => !hasJumps(cell)),
    stride: 6,
  },
  { method: 'lsmc', source: 'markets', cells: markets.filter(hasJumps), stride: 3, slack: 2 },
  { method: 'auto', source: 'bauer-kling-russ', stride: 12 },
  { method: 'auto', source: 'beyond-papers', stride: 3 },
].map((suite) => ({ cells: referenceCells(suite.source), slack: 1, ...suite }));
