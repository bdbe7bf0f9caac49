import type { Paper } from './framework/experiment.ts';
import { luDang } from './lu-dang/index.ts';

export const PAPERS: readonly Paper[] = [luDang];

export { reproduce, select } from './framework/reproduce.ts';
