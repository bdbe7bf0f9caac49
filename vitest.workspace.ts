import type { TestProjectConfiguration } from 'vitest/config';

/** These replace a module, so they cannot share the modules that other tests have loaded. */
const MOCKING = ['test/windows-files.test.ts'];

const sharing = (name: string, folder: string): TestProjectConfiguration => ({
  extends: true,
  test: {
    name,
    isolate: false,
    include: [`${folder}/*.test.ts`],
    exclude: ['**/node_modules/**', ...MOCKING],
  },
});

/** One project for each folder of tests, so that `npm test -- --project packages` runs a part. */
export default [
  sharing('packages', 'packages/**/test/**'),
  sharing('experiments', 'experiments/test'),
  sharing('product', 'test'),
  { extends: true, test: { name: 'mocking', include: MOCKING } },
] satisfies TestProjectConfiguration[];
