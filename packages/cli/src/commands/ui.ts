import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkWritable, writeAtomically } from '@gmxb/files';
import { fields, InputError } from '@gmxb/model';
import { defineCommand } from '../command.ts';
import { pageFiles } from '../installation.ts';
import type { Terminal } from '../terminal.ts';

/** Links to a page on this machine last as long as its port stays the same. */
const USUAL_PORT = 4692;
const portField = fields.number({ min: 0, max: 65_535, whole: true });
const OUR_PAGE = '<meta name="generator" content="gmxb"';

/** A folder that holds an earlier copy of the page is written over. No other file is. */
async function writeSite(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
  if (folder.trim() === '') throw new InputError('--out: found nothing; expected a folder.');
  const index = join(folder, 'index.html');
  for (const name of files.keys()) await checkWritable(join(folder, name));
  const taken = [...files.keys()].find((name) => existsSync(join(folder, name)));
  if (taken && !(existsSync(index) && readFileSync(index, 'utf8').includes(OUR_PAGE)))
    throw new InputError(
      `--out: ${folder} already has a file ${taken} that gmxb did not write. Choose another folder.`,
    );
  // The index goes first, so that a run that is cut short can be repeated.
  for (const name of new Set(['index.html', ...files.keys()]))
    await writeAtomically(join(folder, name), files.get(name) as string);
}

async function openBrowser(address: string, terminal: Terminal): Promise<void> {
  const { spawn } = await import('node:child_process');
  const bySystem: Partial<Record<string, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...args] = bySystem[process.platform] ?? ['xdg-open'];
  const failed = (): void =>
    terminal.note('No browser could be opened. Open that address yourself.');
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', failed)
    .on('exit', (status) => status && failed())
    .unref();
}

export const ui = defineCommand({
  name: 'ui',
  description: 'open the workbench in a browser',
  flags: {
    '--port <number>': `0 for any that is free (default: ${USUAL_PORT}, or any if that is in use)`,
    '--no-open': 'print the address, and do not open a browser',
    '--out <folder>': 'write the page as a static site, instead of serving it',
  },
  async run({ port, open, out }, terminal) {
    if (out !== undefined) {
      if (port !== undefined) throw new InputError('--port: with --out, nothing is served.');
      await writeSite(out, pageFiles());
      return terminal.print(`Wrote the page to ${out}. Any file server can host that folder.\n`);
    }
    const { signal } = terminal.run;
    const ports = port === undefined ? [USUAL_PORT, 0] : [fields.read(portField, port, '--port')];
    const { servePage } = await import('../page-server.ts');
    const address = await servePage(pageFiles(), ports, signal);
    terminal.print(`The workbench is at ${address}\n`);
    terminal.note(
      'It solves in your browser, and nothing leaves this machine. Ctrl-C stops the server.',
    );
    if (open) await openBrowser(address, terminal);
    if (!signal.aborted) await once(signal, 'abort');
  },
});
