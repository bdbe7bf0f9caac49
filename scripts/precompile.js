/** Runs the command's script on the arguments given, and keeps all that V8 compiled for src/precompiled.ts. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const url = new URL('../dist/command-script.js', import.meta.url);
const script = new Script(readFileSync(url, 'latin1'), { filename: fileURLToPath(url) });
const code = new URL(`command-${process.version}-${process.arch}.cache`, url);
process.once('exit', (status) => status || writeFileSync(code, script.createCachedData()));
script.runInThisContext()(createRequire(url), url.href);
