/** What ships beside the code, in a checkout and in an installed package alike. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, suggest } from '@gmxb/model';
import { machine } from '@gmxb/runner';
import { version } from '@gmxb/workbench';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'examples')) || dirname(folder) === folder
    ? folder
    : findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of each example, by name. */
export function examplePaths(): Map<string, string> {
  const folder = join(root, 'examples');
  const files = readdirSync(folder).filter((file) => file.endsWith('.yaml'));
  return new Map(files.map((file) => [file.replace(/\.yaml$/, ''), join(folder, file)]));
}

/** `otherwise` is what a name that is not known is said to be. */
export function examplePath(name: string, otherwise: string): string {
  const path = examplePaths().get(name.toLowerCase());
  if (path) return path;
  throw new InputError(`"${name}" is ${otherwise}. ${suggest(name, [...examplePaths().keys()])}`);
}

/** Files of policies and of option quotes to start from. */
export const EXAMPLE_TABLES = new Map([
  ['policies', join(root, 'examples', 'policies.csv')],
  ['quotes', join(root, 'examples', 'dax-2002-07-05.csv')],
]);

/** The text of each file of the page, by name. */
export function pageFiles(): Map<string, string> {
  const folder = join(root, 'dist', 'page');
  return new Map(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

/** What each worker thread loads. */
export const threadScript = (): URL => pathToFileURL(join(root, 'dist', 'gmxb-worker.js'));

/** The program that runs a plugin's methods. */
export const PLUGIN_HOST = join(root, 'dist', 'plugin-host.js');

/** Changes with any change to the code. The build writes it. */
export const fingerprint = (): string => readFileSync(join(root, 'dist', 'fingerprint'), 'utf8');

export const origin = () => ({
  version,
  commit: readFileSync(join(root, 'dist', 'commit'), 'utf8') || undefined,
  machine: machine(),
});

export const exactVersion = (): string => `${version}+${fingerprint()}`;
