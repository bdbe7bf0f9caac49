import type { Paper } from './framework/experiment.ts';
import { huangKwok } from './huang-kwok/index.ts';
import { huangZengKwok } from './huang-zeng-kwok/index.ts';
import { luDang } from './lu-dang/index.ts';

export const PAPERS: readonly Paper[] = [luDang, huangZengKwok, huangKwok];

export { reproduce, select } from './framework/reproduce.ts';
