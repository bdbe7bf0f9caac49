import { existsSync } from 'node:fs';
import { inThisThread, type Runner } from '@gmxb/pricer';
import { threadRunner } from '@gmxb/runner';
import { keepWithinAddressLimit, threadsThatFit } from './address-budget.ts';

keepWithinAddressLimit();

const worker = new URL('./worker.js', import.meta.url);

/** Threads need the bundled worker. Code run from its sources stays on one. */
export const runnerWith = (threads?: number): Runner =>
  existsSync(worker) ? threadRunner(worker, threadsThatFit(threads)) : inThisThread;
