import type { Keep, Solution, SolverOptions, Valuation } from '@gmxb/core';
import type { Request } from './request.ts';

export type Solved = Valuation & { readonly solution: Solution };

/** A valuation together with its value function. */
export async function solve({ scenario, pricer, options }: Request, keep: Keep): Promise<Solved> {
  const asked: SolverOptions = { ...options, keep };
  const valuation = await pricer.price(scenario, asked);
  if (!valuation.solution) throw new Error(`${pricer.name} did not return its solution.`);
  return { ...valuation, solution: valuation.solution };
}
