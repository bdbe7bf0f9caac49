import { loadOwn } from '@gmxb/model';
import { expect } from 'vitest';

/** Runs `work` with some plugins loaded. */
export async function loaded(plugins, work) {
  const unloads = [plugins].flat().map(loadOwn);
  try {
    return await work();
  } finally {
    for (const unload of unloads) unload();
  }
}

export const expectAgreement = (a, b, message) =>
  expect(Math.abs(a.value - b.value), message).toBeLessThanOrEqual(a.error + b.error);

export const MARKET = { rate: 0.04, fund: { model: 'gbm', volatility: 0.2 } };
export const SLOW = { tags: ['slow'] };
