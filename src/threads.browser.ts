import { inThisThread, type Runner } from '@gmxb/pricer';

/** In a browser, work runs in the thread that asks for it. */
export const runnerWith = (): Runner => inThisThread;
