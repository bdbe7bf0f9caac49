/** The scenarios that the page can name as the command does: the bundled examples, and the problem set. */
import { once } from '@gmxb/numerics';
import { problems, type Problem } from '@gmxb/workbench';
import { yamlOf } from './scenario/draft.ts';

/** The text of each file in examples/ that the page uses. The build writes it in. */
declare const BUNDLED: { readonly scenarios: Record<string, string>; readonly returns: string };

const { scenarios, returns } = BUNDLED;
export const EXAMPLES = new Map(Object.entries(scenarios));
export const FIRST_EXAMPLE = 'glwb-gbm';
export const EXAMPLE_RETURNS = returns;
export const PROBLEMS = new Map(problems().problems.map((each) => [`problem:${each.id}`, each]));

const textOf = once(({ title, description, scenario }: Problem) =>
  yamlOf(scenario, `${title}. ${description.replace(/\.$/, '')}`),
);

export function exampleText(name = ''): string | undefined {
  const problem = PROBLEMS.get(name);
  return problem ? textOf(problem) : EXAMPLES.get(name);
}
