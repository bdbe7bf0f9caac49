import { defineConfig } from 'vitest/config';
import { alias } from './vitest.config.ts';

/** The long suite: every published number and every reference value. */
export default defineConfig({
  resolve: { alias },
  test: { include: ['test/papers/*.test.ts'], testTimeout: 3_600_000 },
});
