/** The machine's own Chromium, for the tests and benchmarks of pages. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';

const executablePath = spawnSync('sh', ['-c', 'command -v chromium'], {
  encoding: 'utf8',
}).stdout?.trim();

export const hasChromium = Boolean(executablePath);

export const launchChromium = () => chromium.launch({ executablePath });

/**
 * Runs `gmxb ui` on a free port.
 * @param {string} command The built command, which may be that of an installed package.
 */
export async function startUi(command = 'dist/gmxb.cjs') {
  const server = spawn(process.execPath, [command, 'ui', '--no-open', '--port', '0']);
  const [first] = /** @type {[Buffer]} */ (await once(server.stdout, 'data'));
  return { address: String(/http\S+/.exec(String(first))), stop: () => server.kill() };
}
