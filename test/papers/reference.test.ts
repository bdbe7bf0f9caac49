import { describe, test } from 'vitest';
import { expectToHold } from '../reference/cells.ts';
import { SUITES } from '../reference/suites.ts';

describe.each(SUITES)('$method on $source', ({ method, cells, slack }) => {
  test.each(cells)('$name', (cell) => expectToHold(cell, { method }, slack));
});
