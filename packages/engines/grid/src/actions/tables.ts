/** The continuation values of a date, and how to read them. */
import type { Phase } from '@gmxb/model';
import { lagrangeStencil } from '@gmxb/numerics';
import type { ValueFunction } from '@gmxb/pricer';
import type { LevelValues } from '../backward.ts';
import type { Curve, KeptCurves } from '../curve.ts';
import { marketCount, type Stepper } from '../stepper.ts';
import { curveReader, surfaceReader } from '../surface.ts';
import { excessOver, sizeOf, type SecondBase } from './second-base.ts';

export type DateValues<Layer = readonly Curve[]> = ReadonlyMap<Phase, LevelValues<Layer>>;

/** At the start of each period that was kept. */
export type CurvesByDate = readonly DateValues<KeptCurves>[];

const byLevel = new Float64Array(4);

/** The value at an account `x` and a second base `size`, given how to `read` one level. */
export function betweenLevels<Layer>(
  { levels, curves }: LevelValues<Layer>,
  x: number,
  size: number,
  read: (curves: Layer, x: number) => number,
): number {
  if (levels.length === 1) return read(curves[0], x);
  const [first, excess] = [lagrangeStencil(levels, size, byLevel, 0), excessOver(levels, size)];
  let sum = 0;
  for (let k = 0; k < 4; k++) sum += byLevel[k] * read(curves[first + k], x / excess);
  return excess * sum;
}

export function valueByPhase(
  dates: CurvesByDate,
  { axis, factors }: Pick<Stepper, 'axis' | 'factors'>,
  base?: SecondBase,
): ValueFunction {
  const read = surfaceReader(axis);
  // A phase is mostly a fraction, which is slow to look up.
  let [lastDate, lastPhase, values]: [number, Phase, LevelValues<KeptCurves>?] = [-1, 0];
  const value: ValueFunction = (date, at) => {
    if (date !== lastDate || at.phase !== lastPhase)
      values = dates[(lastDate = date)]?.get((lastPhase = at.phase));
    if (!values || !(at.benefitBase > 0)) return 0;
    const ratio = at.account / at.benefitBase;
    if (values.levels.length === 1)
      return at.benefitBase * read(values.curves[0], factors[date], ratio, at);
    return (
      at.benefitBase *
      betweenLevels(values, ratio, sizeOf(base, at), (curves, x) =>
        read(curves, factors[date], x, at),
      )
    );
  };
  const readAlong = curveReader(axis);
  const along: ValueFunction['along'] = (date, { phase, alive, benefitBase }, accounts) => {
    const values = dates[date]?.get(phase);
    return values?.levels.length === 1 && marketCount(factors[date]) === 1 && benefitBase > 0
      ? readAlong(values.curves[0], alive, accounts, benefitBase)
      : undefined;
  };
  return Object.assign(value, { along });
}
