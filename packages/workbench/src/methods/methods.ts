import { fourierTransform } from '@gmxb/fourier-transform';
import { lsmc } from '@gmxb/lsmc';
import { BrokenRule, InputError, matchWord, suggest, type Scenario } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { penaltyFd } from '@gmxb/penalty-fd';
import { SolverFailure, Unsupported, type SolutionRequest, type Pricer } from '@gmxb/pricer';
import { splittingPde } from '@gmxb/splitting-pde';
import { ownPricer, type OwnMethod } from './own-method.ts';
import { checkedMethod, offeredBy, type PluginOptions } from './plugins.ts';
import { timeLimitOf } from './time-limit.ts';

/** Every method, in the order that `auto` prefers them: the fastest first. */
export const METHODS: readonly Pricer[] = [
  monotoneFourier,
  fourierTransform,
  penaltyFd,
  splittingPde,
  lsmc,
];

export interface MethodChoice extends PluginOptions {
  /** A method's name, a method of your own, or `auto` (the default) for the fastest of ours that is reliable. */
  readonly method?: string | OwnMethod;
}

const namesOf = (methods: readonly { name: string }[]): string[] => methods.map(({ name }) => name);

/** The user's own methods among a call's options. */
export function ownMethods(choice: MethodChoice): Pricer[] {
  const direct = typeof choice.method === 'object' ? [checkedMethod(choice.method)] : [];
  const own = [...new Set([...offeredBy(choice).methods, ...direct])];
  const taken = own.find(({ name }, k) =>
    matchWord(name, ['auto', ...namesOf([...METHODS, ...own.slice(0, k)])]),
  );
  if (taken) throw new InputError(`method: another method is already named ${taken.name}.`);
  const timeLimit = timeLimitOf(choice);
  return own.map((method) => ownPricer(method, timeLimit));
}

export const nameOf = ({ method = 'auto' }: MethodChoice): string =>
  typeof method === 'object' ? checkedMethod(method).name : String(method);

/** Whether a call on every method is to run only one. A method that is given directly joins the others. */
export const namesOne = ({ method }: MethodChoice): boolean =>
  typeof method === 'string' && !matchWord(method, ['auto']);

export function methodNamed(name: string, own: readonly Pricer[] = []): Pricer {
  const all = [...METHODS, ...own];
  const found = all.find((method) => method.name === matchWord(name, namesOf(all)));
  if (found) return found;
  throw new InputError(
    `method: "${name}" is not known. ${suggest(name, ['auto', ...namesOf(all)])}`,
  );
}

export const familyOf = (name: string): Pricer['family'] =>
  METHODS.find((method) => method.name === name)?.family ?? 'own';

export interface Skipped {
  readonly method: string;
  readonly reason: string;
  /** Set for a user's own method that crashed, hung or gave no usable answer. */
  readonly failed?: true;
}

/** Those of the `methods` that support a scenario, and why each of the others does not. */
export function methodsFor(scenario: Scenario, methods = METHODS) {
  const [able, skipped]: [Pricer[], Skipped[]] = [[], []];
  for (const method of methods) {
    const support = method.supports(scenario);
    if (support.ok) able.push(method);
    else skipped.push({ method: method.name, reason: support.reason });
  }
  return { able, skipped };
}

export function noMethodFor(skipped: readonly Skipped[]): InputError {
  const reasons = skipped.map(({ method, reason }) => `  ${method}: ${reason}`);
  return new InputError(['No method can price this scenario.', ...reasons].join('\n'));
}

/** The method asked for. `auto` takes the first that supports the scenario, has the options given and is not slow on it. */
export function chooseMethod(
  scenario: Scenario,
  choice: MethodChoice,
  accepts: (method: Pricer) => boolean = () => true,
  keep?: SolutionRequest,
): Pricer {
  const [name, own] = [nameOf(choice), ownMethods(choice)];
  if (matchWord(name, ['auto'])) {
    const fits = (method: Pricer): boolean => accepts(method) && method.supports(scenario).ok;
    const chosen =
      METHODS.find((method) => fits(method) && !method.isSlowOn?.(scenario, keep)) ??
      METHODS.find(fits) ??
      METHODS.find((method) => method.supports(scenario).ok);
    if (chosen) return chosen;
    throw noMethodFor(methodsFor(scenario).skipped);
  }
  const method = methodNamed(name, own);
  const support = method.supports(scenario);
  if (support.ok) return method;
  const others = methodsFor(scenario).able.map((other) => other.name);
  const advice = others.length > 0 ? `Use ${others.join(' or ')}.` : 'No other method can, either.';
  throw new Unsupported(method.name, support.reason, advice);
}

/** How a method's refusal or failure is listed beside the results of others. Any other error goes on up. */
export function skippedFor(method: string, error: unknown): Skipped {
  if (!(error instanceof InputError) || error instanceof BrokenRule) throw error;
  if (error instanceof SolverFailure) return { method, reason: error.message, failed: true };
  return { method, reason: error instanceof Unsupported ? error.reason : error.message };
}

/** The same options with any method that is given directly among the plugins, so that `method` may name another. */
export const namingOnly = <Options extends MethodChoice>(options: Options): Options =>
  typeof options.method === 'object'
    ? {
        ...options,
        method: nameOf(options),
        plugins: [...(options.plugins ?? []), { methods: [options.method] }],
      }
    : options;
