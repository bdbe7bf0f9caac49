/** Turns a caller's scenario and options into a validated call of one method. */
import type { FourierTransformOptions } from '@gmxb/fourier-transform';
import type { LsmcOptions } from '@gmxb/lsmc';
import { fields, matchWord, validateScenario, type Scenario } from '@gmxb/model';
import type { MonotoneFourierOptions } from '@gmxb/monotone-fourier';
import { once } from '@gmxb/numerics';
import type { PenaltyFdOptions } from '@gmxb/penalty-fd';
import type { SolutionRequest, Pricer, RunOptions, SolverOptions } from '@gmxb/pricer';
import type { SplittingPdeOptions } from '@gmxb/splitting-pde';
import { chooseMethod, METHODS, type MethodChoice } from './methods.ts';

/** The options of all methods. A method refuses those that are not its own. */
export type MethodOptions = Omit<
  MonotoneFourierOptions & FourierTransformOptions & PenaltyFdOptions & SplittingPdeOptions,
  'scheme'
> &
  LsmcOptions;

export interface PriceOptions extends RunOptions, MethodOptions, MethodChoice {
  /** For a method of your own, which also gets here every other option that gmxb does not know. */
  readonly options?: Readonly<Record<string, unknown>>;
}

export interface Request {
  readonly scenario: Scenario;
  readonly pricer: Pricer;
  readonly options: SolverOptions;
}

/** The options that stay in the caller's thread. */
export const LOCAL_OPTIONS = ['signal', 'onProgress', 'cache', 'runner', 'threads'];
/** The options of a call, as against those of a method. */
export const CALL_OPTIONS = ['method', 'tolerance', ...LOCAL_OPTIONS, 'plugins', 'timeLimit'];

/** The options that are set, but for those of some `keys`. */
export const optionsBut = (keys: readonly string[], options: object): object =>
  Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== undefined && !keys.includes(key)),
  );

const toleranceField = fields.number({ above: 0, max: 1e15 }).optional();

/** `keep` is what the method will be asked for, which bears on the choice of `auto`. */
export function requestOf(
  input: unknown,
  given: PriceOptions & SolverOptions,
  keep?: SolutionRequest,
): Request {
  const scenario = validateScenario(input);
  const { signal, onProgress, runner, cache = new Map() } = given;
  const own = optionsBut(CALL_OPTIONS, given);
  const pricer = chooseMethod(scenario, given, havingOptions(own), keep);
  const read = readOptions(pricer, own);
  const tolerance = fields.read(toleranceField, given.tolerance, 'tolerance');
  return { scenario, pricer, options: { ...read, tolerance, signal, onProgress, runner, cache } };
}

/** Tells the methods that take these options. If a value suits none, the keys decide, so that the value is what is refused. */
function havingOptions(options: object): (method: Pricer) => boolean {
  function reads(method: Pricer): boolean {
    try {
      return !!readOptions(method, options);
    } catch {
      return false;
    }
  }
  if (METHODS.some(reads)) return reads;
  return (method) =>
    Object.keys(options).every((key) => matchWord(key, Object.keys(method.options)));
}

/** Building a field takes far longer than reading with it, and a portfolio asks for each solve. */
const fieldOf = once(
  ({ name, options }: Pricer) => {
    const shape = Object.entries(options).map(
      ([key, { field }]) => [key, field.optional()] as const,
    );
    return fields.section({ [`${name} option`]: fields.section(Object.fromEntries(shape)) });
  },
  ({ name }) => name,
);

export function readOptions(pricer: Pricer, given: object): object {
  const key = `${pricer.name} option`;
  const { seed, level, options = {}, ...others } = given as Record<string, unknown>;
  // An own method declares no options, so it is handed all of them.
  const all = fields.isRecord(options) ? { ...options, ...others } : options;
  const asked = pricer.family === 'own' ? { seed, level, options: all } : given;
  return fields.read(fieldOf(pricer), { [key]: asked }, key)[key];
}
