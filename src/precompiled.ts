/**
 * Compiling the command takes longer than a quick price does. So the build also bundles it as one
 * script, and keeps the code that V8 made for it. That is only ever read, so an install may be read-only.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

/** These never use the queue or reproduce, so the script leaves both out. */
const QUICK_COMMANDS = ['price', 'fee', 'solve', 'greeks', 'hedge', 'simulate'];

/** The script leaves out drawing. A plugin may import the library, and must then find the same modules as the command has. */
const isQuick = (args: readonly string[]): boolean =>
  QUICK_COMMANDS.includes(args[0]) && !args.some((word) => /^--(plot|plugin)/.test(word));

/** Runs the command from that script. It does nothing, and gives false, where the modules must run instead. */
export function runPrecompiled(folder: string, require: NodeJS.Require): boolean {
  const filename = join(folder, 'command-script.js');
  const code = join(folder, `command-${process.version}-${process.arch}.cache`);
  if (!isQuick(process.argv.slice(2)) || !existsSync(code)) return false;
  const source = readFileSync(filename, 'latin1');
  const script = new Script(source, { filename, cachedData: readFileSync(code) });
  const command = script.runInThisContext() as (require: NodeJS.Require, url: string) => void;
  command(require, pathToFileURL(filename).href);
  return true;
}
