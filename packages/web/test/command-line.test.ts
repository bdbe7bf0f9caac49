import { expect, test } from 'vitest';
import { commandLine } from '../src/scenario/command-line.ts';

test.each([
  ['fee=1%', 'fee=1%'],
  ['rate=3%,4%', '"rate=3%,4%"'],
  ['fund={model: gbm}', '"fund={model: gbm}"'],
  ['file=$HOME', "'file=$HOME'"],
  [`file="it's"`, `'file="it'\\''s"'`],
])('%s is written as %s', (word, written) => expect(commandLine([word])).toBe(`gmxb ${written}`));
