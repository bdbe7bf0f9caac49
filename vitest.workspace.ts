import type { TestProjectConfiguration } from 'vitest/config';

/** One project for each folder of tests, so that `npm test -- --project packages` runs a part. */
export default [
  // These mock nothing, so they can share the modules that they load.
  {
    extends: true,
    test: { name: 'packages', isolate: false, include: ['packages/**/test/**/*.test.ts'] },
  },
  { extends: true, test: { name: 'experiments', include: ['experiments/test/*.test.ts'] } },
  { extends: true, test: { name: 'product', include: ['test/*.test.ts'] } },
] satisfies TestProjectConfiguration[];
