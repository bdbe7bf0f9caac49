import {
  InputError,
  isContinuous,
  rulesOf,
  scenarioWarnings,
  type Scenario,
  type State,
} from '@gmxb/model';
import type { SolutionRequest, Solution, SolverOptions, Valuation } from '@gmxb/pricer';
import type { Request } from '../methods/request.ts';

export type Solved = Valuation & { readonly solution: Solution };

/** Asks for the value function on every date. Continuous withdrawals are followed month by month. */
export const everyDate = (
  scenario: Scenario,
  datesPerYear = isContinuous(scenario) ? 12 : undefined,
): SolutionRequest => ({ dates: { perYear: datesPerYear } });

/** A valuation together with its value function. */
export async function solve(
  { scenario, pricer, options }: Request,
  keep: SolutionRequest,
): Promise<Solved> {
  requireSolution({ pricer });
  const asked: SolverOptions = { ...options, keep };
  const valuation = await pricer.price(scenario, asked);
  if (!valuation.solution) throw new Error(`${pricer.name} did not return its solution.`);
  const warnings = [...scenarioWarnings(scenario), ...valuation.warnings];
  return { ...valuation, warnings, solution: valuation.solution };
}

/** A strategy needs less accuracy than a price: an error in the value changes what it earns only at second order. */
export function solveForStrategy(request: Request, keep: SolutionRequest): Promise<Solved> {
  const { tolerance = 1e-3 * request.scenario.contract.premium } = request.options;
  return solve({ ...request, options: { ...request.options, tolerance } }, keep);
}

export function requireSolution({ pricer }: Pick<Request, 'pricer'>): void {
  if (pricer.family !== 'own') return;
  throw new InputError(
    `method: ${pricer.name} gives only a value, and this needs a value function. Use one of the built-in methods.`,
  );
}

/** The least and the greatest second base among some policies, over their benefit base. */
export function secondBaseRange(
  scenario: Scenario,
  policies: readonly Pick<State, 'benefitBase' | 'deathBase'>[],
): SolutionRequest['bases'] {
  const [rules, { premium }] = [rulesOf(scenario), scenario.contract];
  const base = rules.form === 'actions' && rules.secondBases.at(0);
  if (!base) return undefined;
  const sizes = policies.map(
    ({ benefitBase, deathBase = premium }) =>
      (base === 'premium' ? premium : deathBase) / benefitBase,
  );
  return [sizes.reduce((a, b) => Math.min(a, b)), sizes.reduce((a, b) => Math.max(a, b))];
}
