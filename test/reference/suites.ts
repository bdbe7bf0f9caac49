import { referenceCells } from './cells.ts';

const glwbs = referenceCells('beyond-papers').filter((cell) => cell.input.contract.type === 'glwb');

const riders = referenceCells('riders');
const markets = referenceCells('markets');
const hasJumps = ({ input }) => 'jumpIntensity' in input.market.fund;

/** Which method must hold on which cells. `npm test` runs every `stride`-th of them. */
export const SUITES = [
  { method: 'monotone-fourier', source: 'lu-dang', stride: 9 },
  { method: 'monotone-fourier', source: 'beyond-papers', cells: glwbs, stride: 1 },
  { method: 'monotone-fourier', source: 'huang-zeng-kwok', stride: 12 },
  { method: 'fourier-transform', source: 'huang-zeng-kwok', stride: 5 },
  { method: 'fourier-transform', source: 'lu-dang', stride: 11 },
  { method: 'fourier-transform', source: 'beyond-papers', cells: glwbs, stride: 1 },
  { method: 'lsmc', source: 'huang-kwok', stride: 100, slack: 2 },
  { method: 'penalty-fd', source: 'huang-forsyth', stride: 4 },
  { method: 'splitting-pde', source: 'huang-kwok', stride: 17 },
  { method: 'splitting-pde', source: 'gudkov', stride: 100 },
  { method: 'monotone-fourier', source: 'terms-and-markets', stride: 1 },
  { method: 'fourier-transform', source: 'terms-and-markets', stride: 2 },
  { method: 'splitting-pde', source: 'terms-and-markets', stride: 3 },
  { method: 'lsmc', source: 'terms-and-markets', stride: 4, slack: 2 },
  { method: 'auto', source: 'riders', stride: 1 },
  {
    method: 'splitting-pde',
    source: 'riders',
    cells: riders.filter((cell) => !hasJumps(cell)),
    stride: 3,
  },
  { method: 'lsmc', source: 'riders', cells: riders.toReversed(), stride: 100, slack: 2 },
  { method: 'auto', source: 'markets', stride: 1 },
  {
    method: 'splitting-pde',
    source: 'markets',
    cells: markets.filter((cell) => !hasJumps(cell)),
    stride: 2,
  },
  { method: 'lsmc', source: 'markets', cells: markets.filter(hasJumps), stride: 1, slack: 2 },
  { method: 'auto', source: 'bauer-kling-russ', stride: 4 },
  { method: 'auto', source: 'beyond-papers', stride: 1 },
].map((suite) => ({ cells: referenceCells(suite.source), slack: 1, ...suite }));
