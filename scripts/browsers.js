/** The machine's own browsers, for the tests and benchmarks of pages. They can reach only 127.0.0.1. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** @satisfies {Record<string, import('puppeteer-core').LaunchOptions>} */
const OPTIONS = {
  chromium: {
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      // A container's root user cannot have the sandbox.
      '--no-sandbox',
      '--disable-gpu',
    ],
  },
  'firefox-esr': {
    browser: 'firefox',
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      'dom.ipc.processPrelaunch.enabled': false,
      // The panel of downloads would take the next click.
      'browser.download.alwaysOpenPanel': false,
      'browser.download.panel.shown': true,
    },
  },
};

/** @typedef {keyof typeof OPTIONS} BrowserName */

export const BROWSERS = /** @type {BrowserName[]} */ (Object.keys(OPTIONS));

/** Nothing, if it is not installed. @param {BrowserName} name */
export const pathOf = (name) =>
  spawnSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).stdout?.trim();

/** @param {BrowserName} name */
export async function launch(name) {
  const puppeteer = await import('puppeteer-core');
  return puppeteer.launch({ ...OPTIONS[name], executablePath: pathOf(name), timeout: 120_000 });
}

/**
 * Runs `gmxb ui` on a free port.
 * @param {string} command The built command, which may be that of an installed package.
 */
export async function startUi(command = 'dist/gmxb.cjs') {
  const server = spawn(process.execPath, [command, 'ui', '--no-open', '--port', '0']);
  const [first] = /** @type {[Buffer]} */ (await once(server.stdout, 'data'));
  return { address: String(/http\S+/.exec(String(first))), stop: () => server.kill() };
}
