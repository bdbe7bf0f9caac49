import { existsSync, readFileSync } from 'node:fs';
import { withOverrides } from '@gmxb/model';
import { expect } from 'vitest';
import { fairFee, price } from '../../src/index.ts';

export function referenceCells(name) {
  const file = [`${name}.json`, `../../experiments/${name}/reference.json`]
    .map((path) => new URL(path, import.meta.url))
    .find((url) => existsSync(url));
  const { scenarios, cells } = JSON.parse(readFileSync(file, 'utf8'));
  return cells.map((cell) => ({
    ...cell,
    name: `${cell.table} ${cell.scenario} ${JSON.stringify(cell.set)} ${cell.quantity}`.trim(),
    input: withOverrides(scenarios[cell.scenario], cell.set),
  }));
}

export const everyNth = (cells, n) => cells.filter((_, i) => i % n === 0);

/** `slack` multiplies the stated error: a 95% interval is allowed twice its width. */
export async function expectToHold(cell, options, slack = 1) {
  const result = await (cell.quantity === 'fee' ? fairFee : price)(cell.input, options);
  expect(Math.abs(result[cell.quantity] - cell.reference)).toBeLessThanOrEqual(
    slack * result.error + cell.referenceError,
  );
  return result;
}
