import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';

/** The folder of each package of the workspace, from the root, by the name that it is imported by. */
export const PACKAGES = new Map([
  ['@gmxb/experiments', 'experiments'],
  ...['packages', 'packages/engines', 'packages/solvers'].flatMap((group) =>
    readdirSync(join(root, group))
      .filter((name) => existsSync(join(root, group, name, 'package.json')))
      .map((name) => /** @type {const} */ ([`@gmxb/${name}`, `${group}/${name}`])),
  ),
]);

/** @param {string} folder */
export const entryOf = (folder) => `${folder}${folder === 'experiments' ? '' : '/src'}/index.ts`;
