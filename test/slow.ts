import { test } from 'vitest';

/** Options that leave a test to `npm run test:papers`. */
export const SLOW = { tags: ['slow'] };

/** As `test.each`, with all but the first `quick` cases left to `npm run test:papers`. */
export const testFirst = (quick: number, cases) => (name: string, run) => {
  test.each(cases.slice(0, quick))(name, run);
  test.each(cases.slice(quick))(name, SLOW, run);
};
