import { describe, test } from 'vitest';
import { everyNth, expectToHold } from './reference/cells.ts';
import { SUITES } from './reference/suites.ts';

describe.each(SUITES)('$method on $source', ({ method, cells, stride, slack }) => {
  test.each(everyNth(cells, stride))('$name', (cell) => expectToHold(cell, { method }, slack));
});
