import { fourierTransform } from '@gmxb/fourier-transform';
import { lsmc } from '@gmxb/lsmc';
import { InputError, matchWord, suggest, type Scenario } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { penaltyFd } from '@gmxb/penalty-fd';
import type { Pricer } from '@gmxb/pricer';
import { splittingPde } from '@gmxb/splitting-pde';

/** Every method, in the order that `auto` prefers them: the fastest first. */
export const METHODS: readonly Pricer[] = [
  monotoneFourier,
  fourierTransform,
  penaltyFd,
  splittingPde,
  lsmc,
];

export function methodNamed(name: string): Pricer {
  const names = METHODS.map((method) => method.name);
  const found = METHODS.find((method) => method.name === matchWord(name, names));
  if (found) return found;
  throw new InputError(`method: "${name}" is not known. ${suggest(name, ['auto', ...names])}`);
}

export interface Skipped {
  readonly method: string;
  readonly reason: string;
}

/** The methods that support a scenario, and why each of the others does not. */
export function methodsFor(scenario: Scenario): { able: Pricer[]; skipped: Skipped[] } {
  const able: Pricer[] = [];
  const skipped: Skipped[] = [];
  for (const method of METHODS) {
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
  name: string,
  optionKeys: readonly string[],
): Pricer {
  if (matchWord(name, ['auto'])) {
    const hasOptions = (method: Pricer): boolean =>
      optionKeys.every((key) => matchWord(key, Object.keys(method.options)));
    const fits = (method: Pricer): boolean => hasOptions(method) && method.supports(scenario).ok;
    const chosen =
      METHODS.find((method) => fits(method) && !method.isSlowOn?.(scenario)) ??
      METHODS.find(fits) ??
      METHODS.find((method) => method.supports(scenario).ok);
    if (chosen) return chosen;
    throw noMethodFor(methodsFor(scenario).skipped);
  }
  const method = methodNamed(name);
  const support = method.supports(scenario);
  if (support.ok) return method;
  const others = methodsFor(scenario).able.map((other) => other.name);
  const advice = others.length > 0 ? `Use ${others.join(' or ')}.` : 'No other method can, either.';
  throw new InputError(`${method.name} cannot price this: ${support.reason} ${advice}`);
}
