import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

const root = fileURLToPath(new URL('.', import.meta.url));

/** The `paths` of tsconfig.json, which does not cover the tests. */
export const alias = [
  { find: '@gmxb/experiments', replacement: `${root}experiments/index.ts` },
  { find: /^@gmxb\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
];

export default defineConfig({
  resolve: { alias },
  test: { projects, maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
