export { queueRunner } from './client.ts';
export { serveQueue } from './worker.ts';
