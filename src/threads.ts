import { existsSync } from 'node:fs';
import { inThisThread, type Runner } from '@gmxb/pricer';
import { threadRunner } from '@gmxb/runner';
import { keepWithinAddressLimit, threadsThatFit } from './address-budget.ts';

keepWithinAddressLimit();

/**
 * Threads need this package's own worker. Code that is run from its sources, or that an application
 * has bundled, finds none and stays on one thread. In a CommonJS bundle there is no URL at all.
 */
function ownWorker(): URL | undefined {
  const here = import.meta.url as string | undefined;
  const worker = here?.startsWith('file:') ? new URL('./gmxb-worker.js', here) : undefined;
  return worker && existsSync(worker) ? worker : undefined;
}

export function runnerWith(threads?: number, plugins?: readonly string[]): Runner {
  const worker = ownWorker();
  return worker ? threadRunner(worker, threadsThatFit(threads), plugins) : inThisThread;
}
