import { defineConfig } from 'vitest/config';
import { root } from './scripts/install.js';
import { entryOf, PACKAGES } from './scripts/packages.js';
import projects from './vitest.workspace.ts';

/** The `paths` of tsconfig.json, which does not cover the tests. */
export const alias = Object.fromEntries(
  [...PACKAGES].map(([name, folder]) => [name, root + entryOf(folder)]),
);

export const tags = [
  { name: 'slow', description: 'Left to "npm run test:papers".', timeout: 600_000 },
];

export default defineConfig({
  resolve: { alias },
  test: { tags, projects, maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
