import type { Paper } from './framework/experiment.ts';
import { gudkov } from './gudkov/index.ts';
import { huangForsyth } from './huang-forsyth/index.ts';
import { huangKwok } from './huang-kwok/index.ts';
import { huangZengKwok } from './huang-zeng-kwok/index.ts';
import { luDang } from './lu-dang/index.ts';

export const PAPERS: readonly Paper[] = [luDang, huangZengKwok, huangKwok, huangForsyth, gudkov];
