/** What a build offers to programs: its exports, its flags and the fields of its JSON. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** Every path to a value, with its type. The entries of a list share their paths. */
export function fieldsOf(data, path = '') {
  if (!(data instanceof Object)) return [`${path}: ${typeof data}`];
  const inner = Object.entries(data).flatMap(([key, value]) =>
    fieldsOf(value, Array.isArray(data) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set(inner)];
}

export const outputOf = (command, line) =>
  spawnSync(process.execPath, [command, ...line.split(' ')], {
    cwd: `${FOLDER}scenarios`,
    encoding: 'utf8',
    maxBuffer: 1e8,
  }).stdout;

export const flagsIn = (help) => [...new Set(help.match(/(?<=^ +(?:-\w, )?)--[\w-]+/gm))];
