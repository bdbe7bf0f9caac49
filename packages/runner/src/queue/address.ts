/**
 * A Redis address as options for ioredis. Given the address itself, ioredis would use TLS only for
 * a scheme in lower case, and would send no server name. No refusal quotes any part of an address,
 * since that part may be a password.
 */
import { isIP } from 'node:net';
import { InputError } from '@gmxb/model';
import type { RedisOptions } from 'ioredis';

const SETTINGS = ['username', 'password', 'db', 'family'];

function refuse(problem: string): never {
  throw new InputError(`--queue or GMXB_QUEUE: ${problem}.`);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse('in a password or a user name, write % as %25');
  }
}

function wholeNumber(text: string, name: string): number {
  return /^\d{0,9}$/.test(text) ? Number(text) : refuse(`expected a whole number as the ${name}`);
}

/** `name` is the host and port, for messages. */
export function readAddress(address: string): { name: string; options: RedisOptions } {
  // Each of these ends the host, so the start of the password would be taken for it.
  if (/\/\/.*[/?#].*@|#/.test(address))
    refuse('in a password or a user name, write / as %2F, ? as %3F, # as %23 and @ as %40');
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.host || !/^rediss?:$/.test(url.protocol))
    refuse('expected an address such as redis://localhost:6379, or rediss:// for TLS');
  if ([...url.searchParams.keys()].some((key) => !SETTINGS.includes(key)))
    refuse(`after "?", an address may set only ${SETTINGS.join(', ')}`);

  const setting = (key: string): string => url.searchParams.get(key) ?? '';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  // A server name is never an IP address, and has no final dot (RFC 6066, section 3).
  const tls = isIP(host) ? {} : { servername: host.replace(/\.$/, '') };
  return {
    name: url.host,
    options: {
      host,
      port: url.port ? Number(url.port) : undefined,
      username: decoded(url.username) || setting('username'),
      password: decoded(url.password) || setting('password'),
      db: wholeNumber(url.pathname.slice(1) || setting('db'), 'database'),
      family: wholeNumber(setting('family'), 'family'),
      tls: url.protocol === 'rediss:' ? tls : undefined,
    },
  };
}
