/** The address of a queue, against real Redis servers and a TLS server that only listens. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { loadQueue } from '@gmxb/runner';
import { describe, expect, onTestFinished, test } from 'vitest';
import { COMMAND, gmxb, scratchFolder } from './command.ts';
import { eventually, freePort, hasRedis, startRedis, watch } from './redis.ts';

const { queueRunner } = await loadQueue();

/** "connected", or the refusal. */
const outcomeOf = (address) =>
  queueRunner({ address, version: '1', signal: new AbortController().signal, note() {} }).then(
    (runner) => (runner.close(), 'connected'),
    (error) => `${error.name}: ${error.message}`,
  );

function start(line, variables) {
  const env = { ...process.env, ...variables };
  const run = watch(spawn(process.execPath, [COMMAND, ...line.split(' ')], { env }));
  onTestFinished(() => void run.child.kill('SIGKILL'));
  return run;
}

function certificate() {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(scratchFolder(), name));
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  return { key, cert };
}

test.each([
  ['http://:secret@HERE', /expected an address/],
  ['redis+tls://:secret@HERE', /expected an address/],
  [':secret@HERE', /expected an address/],
  ['redis://:secret%@HERE', /% as %25/],
  ['redis://:secret%ff@HERE', /% as %25/],
  ['redis://HERE/secret@HERE', /\/ as %2F/],
  ['redis://HERE#secret@HERE', /# as %23/],
  ['redis://HERE?secret@HERE', /\? as %3F/],
  ['redis://HERE?password=a&secret', /may set only/],
  ['redis://HERE/secret', /number as the database/],
])('%s is refused, and not quoted', async (address, reason) => {
  const outcome = await outcomeOf(address.replaceAll('HERE', `127.0.0.1:${await freePort()}`));
  expect(outcome).toMatch(/^InputError: --queue/);
  expect(outcome).toMatch(reason);
  expect(outcome).not.toContain('secret');
});

test.each(['worker --queu=', 'price ', ''])('"gmxb %sADDRESS" shows no password', async (line) => {
  const { status, stderr } = gmxb(`${line}redis://:secret@127.0.0.1:${await freePort()}`);
  expect([status, stderr]).toEqual([2, expect.not.stringContaining('secret')]);
});

describe.skipIf(!hasRedis)('an address', () => {
  test.each([
    ['REDISS://:secret@localhost', 'localhost'],
    ['Rediss://:secret@127.0.0.1', false],
  ])('such as %s uses TLS, with the server name %s', async (address, name) => {
    const { key, cert } = certificate();
    const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) });
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const names = [];
    server.on('secureConnection', (socket) => names.push(socket.end().servername));
    start(`worker --queue ${address}:${server.address().port}`, { NODE_EXTRA_CA_CERTS: cert });
    await eventually(() => expect(names[0]).toBe(name));
  });

  test('in the environment serves a worker and a client, over TLS to a known server only', async () => {
    const [{ key, cert }, port] = [certificate(), await freePort()];
    const tls = `--tls-port ${port} --tls-auth-clients no --requirepass secret`.split(' ');
    await startRedis(...tls, '--tls-key-file', key, '--tls-cert-file', cert);
    const GMXB_QUEUE = `rediss://:secret@localhost:${port}`;
    // One connection's refusal closes the other, at any point of its handshake.
    for (let k = 0; k < 60; k++) expect(await outcomeOf(GMXB_QUEUE)).toMatch(/SELF_SIGNED_CERT/);
    const variables = { GMXB_QUEUE, NODE_EXTRA_CA_CERTS: cert };
    const worker = start('worker --threads 1', variables);
    const client = start('sweep glwb-gbm --vary holder.age=85', variables);
    expect((await client.ended)[0]).toBe(0);
    expect(worker.stderr).toMatch(/Working/);
  });

  test('may have any character in its password', async () => {
    const password = 'a%41/?#@: é\\+';
    const { address } = await startRedis('--requirepass', password);
    const encoded = encodeURIComponent(password);
    for (const each of [
      address.replace('redis://', `REDIS://:${encoded}@`),
      address.replace('//', '//default:a%2541%2F%3F%23@: é\\+@'),
      `${address}?password=${encoded}&db=2&family=4`,
    ])
      expect(await outcomeOf(each)).toBe('connected');
  });

  test('keeps its password from a message of the server that quotes it', async () => {
    const { address } = await startRedis('--rename-command', 'AUTH', '');
    expect(await outcomeOf(address.replace('//', '//:secret@'))).toMatch(/command .auth.\.$/);
  });

  test('of a Cluster is refused by name', async () => {
    const { address } = await startRedis(
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      await freePort(),
    );
    expect(await outcomeOf(address)).toMatch(/^InputError: .* is part of a Redis Cluster/);
    expect(await outcomeOf(`${address}/1`)).toMatch(/^InputError: .* cluster mode/);
  });
});
