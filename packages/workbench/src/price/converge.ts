import { fields, InputError, scenarioWarnings, type Scenario } from '@gmxb/model';
import type { Pricer } from '@gmxb/pricer';
import { namingOnly } from '../methods/methods.ts';
import { withoutCode } from '../methods/own-method.ts';
import { requestOf, type PriceOptions } from '../methods/request.ts';
import { now } from '../methods/time-limit.ts';

export interface ConvergeOptions extends Omit<PriceOptions, 'level' | 'tolerance'> {
  /** The last level to solve. */
  readonly maxLevel?: number;
}

export interface ConvergenceRow {
  readonly level: number;
  readonly value: number;
  /** From the level before. */
  readonly change?: number;
  /** The change before over this one: 4 for a second-order scheme. */
  readonly ratio?: number;
  readonly seconds: number;
  readonly details: Readonly<Record<string, unknown>>;
}

export interface ConvergeResult {
  readonly method: string;
  readonly warnings: readonly string[];
  readonly rows: readonly ConvergenceRow[];
  readonly scenario: Scenario;
}

function withLevels(pricer: Pricer): Required<Pricer> {
  if (pricer.levels) return pricer as Required<Pricer>;
  throw new InputError(
    `method: ${pricer.name} has no levels. Use benchmark to see how its error falls.`,
  );
}

/** The paper's scheme on one grid, and nothing else: there is no estimate of its error. */
export async function valueOnGrid(
  input: unknown,
  { level, ...given }: PriceOptions & { readonly level: number },
): Promise<Pick<ConvergenceRow, 'value' | 'seconds' | 'details'>> {
  const { scenario, pricer, options } = requestOf(input, given);
  const started = now();
  const { value, details, seconds } = await withLevels(pricer).valueAt(scenario, level, options);
  return { value, seconds: seconds ?? now() - started, details: { ...details } };
}

/** For a caller that shows the rows as they finish, and may go on from those of a run that was stopped. */
interface RowByRow {
  readonly soFar?: ConvergeResult;
  readonly onRows?: (soFar: ConvergeResult) => void;
}

/** The paper's scheme on each of its grids in turn. */
export async function converge(
  input: unknown,
  { maxLevel, ...given }: ConvergeOptions = {},
  { soFar, onRows }: RowByRow = {},
): Promise<ConvergeResult> {
  const { scenario, pricer } = requestOf(input, given);
  const { first, last, highest } = withLevels(pricer).levels;
  const end = fields.numberIn(
    { min: first, max: highest, whole: true },
    maxLevel ?? last,
    'maxLevel',
  );
  const on = (level: number) =>
    valueOnGrid(scenario, { ...namingOnly(given), method: pricer.name, level });
  // A program's start is no part of its first level's time.
  if (pricer.family === 'own') await on(first);
  const [rows, warnings] = [[...(soFar?.rows ?? [])], scenarioWarnings(scenario)];
  warnings.push(...withoutCode(pricer, scenario));
  const result = { method: pricer.name, warnings, rows, scenario };
  for (let level = first + rows.length; level <= end; level++) {
    const { value, seconds, details } = await on(level);
    const previous = rows.at(-1);
    const change = previous && value - previous.value;
    const ratio = previous?.change !== undefined && change ? previous.change / change : undefined;
    rows.push({ level, value, change, ratio, seconds, details });
    onRows?.(result);
  }
  if (pricer.family === 'own' && rows.length > 1 && rows.every(({ change }) => !change))
    warnings.push(`${pricer.name} gave one value on every level. Does it read "level"?`);
  return result;
}
