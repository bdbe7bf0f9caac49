import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startUi } from '../scripts/browsers.js';
import { gmxb, scratchFolder } from './command.ts';

let ui;
beforeAll(async () => void (ui = await startUi()));
afterAll(() => ui.stop());

const statusOf = (options) =>
  new Promise((resolve) =>
    request(ui.address, options, (response) => resolve(response.resume().statusCode)).end(),
  );

test.each([
  [{ path: '/' }, 200],
  [{ path: '/papers.json' }, 200],
  [{ path: '/../gmxb.cjs' }, 404],
  [{ path: '/%2e%2e/%2e%2e/package.json' }, 404],
  [{ path: '/constructor' }, 404],
  [{ path: '/', method: 'POST' }, 405],
  [{ path: '/', headers: { host: 'example.test' } }, 403],
])('the server answers %j with %d', async (options, status) =>
  expect(await statusOf(options)).toBe(status),
);

test('it listens on loopback, and names a port that is in use', () => {
  const { hostname, port } = new URL(ui.address);
  expect(hostname).toBe('127.0.0.1');
  expect(gmxb(`ui --no-open --port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});

test("--out leaves another site's files alone", () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'site'));
  writeFileSync(join(cwd, 'site/index.html'), 'mine');
  expect(gmxb('ui --out site', { cwd }).stderr).toContain('did not write');
  expect(readFileSync(join(cwd, 'site/index.html'), 'utf8')).toBe('mine');
});
