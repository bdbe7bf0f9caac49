/** A small reproduction whose numbers can be checked in the head. */
const limit = {
  method: 'pde',
  computed: 100,
  error: 2e-5,
  scheme: 'Extrapolation',
  setting: 'to 0.001',
};
const common = { paper: 'smith', method: 'pde', verdict: 'match', note: '', decimals: 3 };

const levels = [
  [101.6, 100.9, 2],
  [100.4, 100.3, 16],
  [100.1, 100.10004, 130],
].map(([published, computed, publishedSeconds], level) => ({
  ...common,
  table: '1',
  label: `Level ${level}, σ = 0.2`,
  row: `Level ${level}`,
  column: 'σ = 0.2',
  quantity: 'value',
  about: 'scheme',
  scheme: 'Upwinding',
  setting: '64 nodes',
  fixedGrid: true,
  series: 'σ = 0.2',
  published,
  computed,
  error: computed - 100,
  tolerance: 0.75,
  seconds: 0.1234 * 8 ** level,
  publishedSeconds,
  limit,
}));

const onLevel = (level, computed) => ({
  method: 'pde',
  scheme: 'Splitting',
  setting: `level ${level}: ${40 * 2 ** level} nodes`,
  fixedGrid: true,
  computed,
  error: 0.001,
});

export const AWKWARD = '[a] 5% & $1 #2 {x_y} ~^\\ <b>|</b> *é* κ_v ≤ 10⁻³ 年';

const fee = {
  ...common,
  table: '2',
  label: `${AWKWARD}, Fee`,
  row: AWKWARD,
  column: 'Fee',
  quantity: 'fee',
  about: 'limit',
  scheme: 'Extrapolation',
  setting: 'to 0.1 bp',
  decimals: 5,
  published: 0.007,
  computed: 0.006862,
  error: 4e-6,
  tolerance: 2e-5,
  verdict: 'differs',
  note: 'Grid error.',
  second: { method: 'lsmc', computed: 0.00687, error: 3e-5, scheme: 'Paths', setting: '1,000' },
  beside: [onLevel(0, 0.0075), onLevel(1, 0.00702)],
};

const count = {
  ...fee,
  label: 'A, Steps',
  row: 'A',
  column: 'Steps',
  quantity: 'iterations',
  decimals: 1,
  published: 3,
  computed: 5,
  error: 0,
  tolerance: 0.5,
  verdict: 'fail',
  note: 'Outside the tolerance.',
  second: undefined,
  beside: undefined,
};

export const madeUp = {
  formatVersion: 1,
  run: {
    version: '1.0.0',
    full: false,
    seed: '1',
    machine: '',
    date: '2020-01-01',
    computeSeconds: 1,
  },
  papers: [{ paper: 'smith', citation: 'Smith (2020)' }],
  tables: [
    { paper: 'smith', table: '1', title: 'Convergence', tolerance: 'within 0.75.' },
    { paper: 'smith', table: '2', title: AWKWARD, tolerance: 'within 0.2 bp.' },
  ],
  cells: [...levels, fee, count],
  figures: [
    {
      paper: 'smith',
      figure: '3',
      title: 'A peak',
      charts: [
        {
          kind: 'lines',
          title: 'Peak',
          x: 'x',
          y: 'y',
          series: [
            {
              name: 'y',
              points: [
                [0, 0],
                [1, 1],
                [2, 0],
              ],
            },
          ],
        },
      ],
      checks: [{ claim: 'It rises.', holds: false }],
      observations: ['The peak is at 1.'],
    },
  ],
  comparisons: [],
  speeds: [],
  skipped: [],
  ok: true,
  coverage: [],
};
