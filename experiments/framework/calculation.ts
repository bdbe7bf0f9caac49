/** The ways in which one of our numbers is made. Each says which scheme and setting it used. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import {
  estimateOf,
  fairFee,
  familyOf,
  price,
  valueOnGrid,
  type PriceOptions,
} from '@gmxb/workbench';
import { vary, type Calculation, type Subject } from './experiment.ts';

const results = new Map<string, unknown>();

/** Many cells share a limit or a solve, so each thread keeps what it has computed. */
export async function remembered<Kept>(key: unknown, work: () => Promise<Kept>): Promise<Kept> {
  const text = JSON.stringify(key);
  if (!results.has(text)) results.set(text, await work());
  return results.get(text) as Kept;
}

export const forgetCalculations = (): void => results.clear();

export const showAmount = (amount: number, quantity: Subject['quantity']): string =>
  quantity === 'fee'
    ? `${Number((1e4 * amount).toPrecision(2))} bp`
    : String(Number(amount.toPrecision(2)));

export const showOptions = (options: PriceOptions): string[] =>
  Object.entries(options).flatMap(([key, value]) =>
    key === 'tolerance' ? [] : `${key} ${String(value)}`,
  );

export const defaultScheme = (method: string): string =>
  `${familyOf(method) === 'own' ? 'The solver' : 'The default scheme of'} ${method}`;

/** The true value, by a method's default scheme. A tolerance among `options` replaces the verdict's. */
export const converged =
  (method: string, options: PriceOptions = {}): Calculation =>
  ({ scenario, quantity }, run) => {
    const tolerance = options.tolerance ?? run.tolerance;
    return remembered([scenario, quantity, method, options, tolerance], async () => {
      const solve = quantity === 'fee' ? fairFee : price;
      const result = await solve(scenario, { ...run, ...options, method, tolerance });
      const { value, error } = estimateOf(result);
      const aim = tolerance ? showAmount(tolerance, quantity) : 'the default tolerance';
      return {
        method: result.method,
        computed: value,
        error,
        scheme: defaultScheme(result.method),
        setting: [`refined to ${aim}`, ...showOptions(options)].join(', '),
        slope: result.details.slope as number | undefined,
      };
    });
  };

/** Starts a search for a fee from the one that `start` gives. */
export const after =
  (start: Calculation, search: Calculation): Calculation =>
  async (subject, run) =>
    search({ ...subject, near: await start(subject, run) }, run);

const charging = (scenario: Scenario, fee: number): Subject => ({
  scenario: vary(scenario, { 'contract.fee': fee }),
  quantity: 'value',
});

/** The slope of the value against the fee is trusted to this share. */
const SLOPE_ERROR = 0.1;

/** A fee from one valuation and Newton's step. A poor start shows as a long step, and so in the error. */
export const byOneStep =
  (valuation: Calculation): Calculation =>
  async ({ scenario, near }, run) => {
    const { computed: fee = NaN, slope = NaN } = near ?? {};
    const perValue = (1 + SLOPE_ERROR) / -slope;
    const tolerance = run.tolerance && run.tolerance / perValue;
    const value = await valuation(charging(scenario, fee), { ...run, tolerance });
    const step = (scenario.contract.premium - value.computed) / slope;
    return {
      ...value,
      computed: fee + step,
      error: perValue * value.error + SLOPE_ERROR * Math.abs(step),
      slope,
      setting: `${value.setting}, for the value at a nearby fee, and then one Newton step`,
    };
  };

/** On few paths one wild fit can make the error far too large, so they grow in bounded steps. */
const MORE_PATHS = { atOnce: 4, inAll: 16 };

/** A run that is too rough is done again, on as many paths as its error calls for and a quarter more. */
export const withEnoughPaths =
  (first: number, on: (paths: number) => Calculation): Calculation =>
  async (subject, { tolerance = Infinity, ...run }) => {
    for (let multiple = 1; ;) {
      const result = await on(multiple * first)(subject, run);
      if (!(result.error > tolerance) || multiple === MORE_PATHS.inAll) return result;
      const wanted = Math.ceil(1.25 * multiple * (result.error / tolerance) ** 2);
      multiple = Math.min(wanted, MORE_PATHS.atOnce * multiple, MORE_PATHS.inAll);
    }
  };

type GridOptions = PriceOptions & { readonly method: string; readonly level: number };

/** The secant method converges faster than linearly, so its last step leaves far less than itself in doubt. */
const SECANT = { start: 0.01, firstStep: 0.001, lastStep: 2e-4, mostSteps: 12 };

/** A scheme on the one grid that `options` fix. */
export function onGrid(options: GridOptions, scheme = '', setting = ''): Calculation {
  const described = { method: options.method, scheme, setting, fixedGrid: true };
  const solve = ({ scenario }: Subject, run: RunOptions) =>
    remembered([scenario, options], () => valueOnGrid(scenario, { ...run, ...options }));

  return async (subject, { tolerance = Infinity, ...run }) => {
    const { scenario, quantity, near } = subject;
    if (quantity === 'value') {
      const { value, seconds, details } = await solve(subject, run);
      return { ...described, computed: value, error: 0, seconds, details };
    }
    let { computed: fee = SECANT.start, slope } = near ?? {};
    let last: { fee: number; value: number } | undefined;
    for (let steps = 1; ; steps++) {
      const { value, seconds } = await solve(charging(scenario, fee), run);
      if (last) slope = (value - last.value) / (fee - last.fee);
      const step = slope ? (scenario.contract.premium - value) / slope : SECANT.firstStep;
      last = { fee, value };
      fee = Math.min(Math.max(fee + step, 0), 1);
      const settled = Math.abs(step) <= Math.min(tolerance, SECANT.lastStep) || fee === last.fee;
      if (settled || steps === SECANT.mostSteps)
        return { ...described, computed: fee, error: Math.abs(step), slope, seconds };
    }
  };
}
