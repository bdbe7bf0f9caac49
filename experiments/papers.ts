/** The bundled papers. Plain tables are in a suite. Other tables, and figures, take a script. */
import bauerKlingRuss from './bauer-kling-russ/suite.json' with { type: 'json' };
import type { Paper } from './framework/experiment.ts';
import { bundledPaper } from './framework/suite.ts';
import { gudkovFigures } from './gudkov/figures.ts';
import { gudkov } from './gudkov/tables.ts';
import { huangForsythFigures } from './huang-forsyth/figures.ts';
import { huangForsyth } from './huang-forsyth/tables.ts';
import { huangKwokFigures } from './huang-kwok/figures.ts';
import { huangKwok } from './huang-kwok/tables.ts';
import { huangZengKwokFigures } from './huang-zeng-kwok/figures.ts';
import { huangZengKwok } from './huang-zeng-kwok/tables.ts';
import { luDangFigures } from './lu-dang/figures.ts';
import { luDang } from './lu-dang/tables.ts';

export const PAPERS: readonly Paper[] = [
  { ...luDang, figures: luDangFigures },
  { ...huangZengKwok, figures: huangZengKwokFigures },
  { ...huangKwok, figures: huangKwokFigures },
  { ...huangForsyth, figures: huangForsythFigures },
  { ...gudkov, figures: gudkovFigures },
  bundledPaper('bauer-kling-russ', bauerKlingRuss),
];
