import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from './command.ts';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis)
  console.warn('redis-server is not installed, so the tests of the job queue are left out.');

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

export function watch(child) {
  const run = { child, stdout: '', stderr: '', ended: once(child, 'close') };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (run[name] += data));
  return run;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** A server that saves nothing, and ends with the test. */
export async function startRedis(...options) {
  const port = await freePort();
  const place = ['--port', port, '--bind', '127.0.0.1', '--dir', scratchFolder()];
  let server;
  async function start() {
    server = watch(spawn('redis-server', [...place, '--save', '', ...options]));
    await eventually(() => expect(server.stdout).toMatch(/Ready to accept/));
  }
  async function kill() {
    server.child.kill('SIGKILL');
    await server.ended;
  }
  onTestFinished(kill);
  await start();
  const signal = (name) => server.child.kill(name);
  return { address: `redis://127.0.0.1:${port}`, start, kill, signal };
}
