/** Serves the page's own files on loopback, and nothing else. */
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { causeOf } from '@gmxb/files';
import { InputError } from '@gmxb/model';

const HOST = '127.0.0.1';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};
const HEADERS = {
  'Cache-Control': 'no-cache',
  'X-Content-Type-Options': 'nosniff',
  // The page has its own policy. A worker gets only this one.
  'Content-Security-Policy':
    "connect-src 'self'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
};

/** A request's path is only ever a key of `files`, so it cannot reach the disk. */
function serverOf(files: ReadonlyMap<string, string>): Server {
  return createServer(({ method, url = '', headers }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html';
    // Another site can point a name of its own at this address.
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '');
    const reads = method === 'GET' || method === 'HEAD';
    const status = !isLocal ? 403 : !reads ? 405 : files.has(name) ? 200 : 404;
    const type = (status === 200 && TYPES[extname(name)]) || 'text/plain';
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` });
    response.end(status === 200 ? files.get(name) : `${response.statusMessage}\n`);
  });
}

/** Returns the page's address. Port 0 is any that is free. The server stops with `signal`. */
export async function servePage(
  files: ReadonlyMap<string, string>,
  ports: readonly number[],
  signal: AbortSignal,
): Promise<string> {
  const [port, ...others] = ports;
  const server = serverOf(files);
  try {
    await new Promise<void>((resolve, reject) =>
      server.once('error', reject).listen({ port, host: HOST, signal }, resolve),
    );
  } catch (error) {
    if (others.length > 0) return servePage(files, others, signal);
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new InputError(
      `--port: cannot listen on ${port}: ${inUse ? 'it is in use' : causeOf(error)}. Choose another, or 0 for any that is free.`,
    );
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
