import suite from './bauer-kling-russ/suite.json' with { type: 'json' };
import type { Paper } from './framework/experiment.ts';
import { tablesOf } from './framework/suite.ts';
import { gudkov } from './gudkov/index.ts';
import { huangForsyth } from './huang-forsyth/index.ts';
import { huangKwok } from './huang-kwok/index.ts';
import { huangZengKwok } from './huang-zeng-kwok/index.ts';
import { luDang } from './lu-dang/index.ts';

const bauerKlingRuss: Paper = {
  id: 'bauer-kling-russ',
  citation: suite.title,
  tables: tablesOf(suite),
  figures: [],
};

export const PAPERS: readonly Paper[] = [
  luDang,
  huangZengKwok,
  huangKwok,
  huangForsyth,
  gudkov,
  bauerKlingRuss,
];
