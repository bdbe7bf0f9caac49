import { InputError } from '@gmxb/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAddress } from '../src/queue/address.ts';
import { decode, encode } from '../src/queue/encoding.ts';
import { queueJob } from '../src/queue/job.ts';
import { outputOf, threadRunner } from '../src/threads.ts';

test('every number and text comes back from its encoding as it was', () => {
  const odd = fc.constantFrom(NaN, -0, Infinity, -Infinity, null, '\0', '\0NaN', '\0\0-0');
  const items = fc.array(fc.oneof(odd, fc.double(), fc.string({ unit: 'binary' }), fc.boolean()));
  fc.assert(
    fc.property(items, (list) => void expect(decode(encode({ list }))).toEqual({ list })),
    { seed: 1 },
  );
});

test.each([new Map(), new Date(0), () => 1, new Float64Array(1)])(
  'what JSON would spoil is refused: %o',
  (input) => expect(() => encode({ input })).toThrow(/^input: only numbers/),
);

test('a job gives its output or its refusal, and a fault stays a fault', async () => {
  const inverse = (x) => {
    if (x < 0) throw new InputError('x: negative.');
    return 1 / x;
  };
  const job = queueJob([{ name: 'inverse', run: inverse }]);
  const run = async (task, input) => outputOf(decode(await job.run(encode({ task, input }))));
  expect(await run('inverse', 0)).toBe(Infinity);
  await expect(run('inverse', -1)).rejects.toStrictEqual(new InputError('x: negative.'));
  await expect(run('other', 1)).rejects.not.toBeInstanceOf(InputError);
});

test.each([0, 1.5, 257, 'many'])('%s threads are refused', (threads) =>
  expect(() => threadRunner(new URL('file:///worker.js'), threads)).toThrow(/^threads: /),
);

test.each([
  ['redis://host', { host: 'host', port: undefined, db: 0, tls: undefined }],
  ['REDISS://host.example.:7000/2', { port: 7000, db: 2, tls: { servername: 'host.example' } }],
  ['redis://[::1]?db=3&username=me', { host: '::1', db: 3, username: 'me' }],
])('the address %s is read', (address, options) =>
  expect(readAddress(address).options).toMatchObject(options),
);

test('any password can be written in an address, and is no part of its name', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (password) => {
      const { name, options } = readAddress(`redis://:${encodeURIComponent(password)}@host:1`);
      expect([name, options.password]).toEqual(['host:1', password]);
    }),
    { seed: 1 },
  ));
