/**
 * Loads the bundle of `command.ts`. Compiling it would take a fifth of a quick command's time, so
 * the build saves V8's bytecode. Under any other Node, the source is compiled as usual.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

/** A script from saved bytecode cannot import modules, so it is handed the means. */
type Command = (require: unknown, importModule: (name: string) => unknown, url: string) => void;

export function compileCommand(folder: string): { run(): void; save(): void } {
  const filename = join(folder, 'command.js');
  const saved = join(folder, `command-${process.version}-${process.platform}-${process.arch}.bin`);
  // The build leaves only ASCII, so that nothing needs decoding.
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
  });
  return {
    run: () =>
      (script.runInThisContext() as Command)(
        createRequire(filename),
        (name) => import(name),
        pathToFileURL(filename).href,
      ),
    save: () => writeFileSync(saved, script.createCachedData()),
  };
}
