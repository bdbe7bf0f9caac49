/** Which algorithm the options ask for, and with what time step. */
import { fundProcess, InputError, rulesOf, type Scenario } from '@gmxb/model';
import { hasEmptyValues, usualSteps, type Stepping } from '@gmxb/paths';
import { schemeOf, type Scheme, type SolverOptions } from '@gmxb/pricer';
import { description, PAPER, type LsmcOptions } from './description.ts';

/** Why the paper's algorithm cannot do this, if it cannot. */
function beyondPaper(
  scenario: Scenario,
  { keep, varianceReduction }: LsmcOptions & SolverOptions,
): string | undefined {
  const rules = rulesOf(scenario);
  if (
    rules.form !== 'actions' ||
    rules.purchases ||
    fundProcess(scenario.market.fund).regimes ||
    !hasEmptyValues(rules, scenario.market)
  )
    return 'takes only a GLWB on one life with one base, and no purchases, regimes or random rate';
  return keep?.dates?.perYear && !varianceReduction
    ? 'needs varianceReduction for values between the dates of the contract'
    : undefined;
}

export function schemeFor(
  scenario: Scenario,
  options: LsmcOptions & SolverOptions,
): { scheme: Scheme; stepping: Stepping } {
  const { scheme: word, paths, stepsPerYear } = options;
  const [named, step] = word === 'accurate' || word === 'euler' ? [undefined, word] : [word];
  if (step && options.timeStep && options.timeStep !== step)
    throw new InputError(`timeStep: scheme=${step} sets the time step too. Leave out one of them.`);
  const given = { ...options, scheme: named };
  const [asked, obstacle] = [schemeOf(description.options, given), beyondPaper(scenario, options)];
  if (asked === 'paper' && obstacle) {
    const key = named
      ? 'scheme'
      : (['basis', 'varianceBasis'] as const).find((each) => options[each] !== undefined);
    throw new InputError(
      `${key ?? 'varianceReduction'}: this asks for the paper's scheme, which ${obstacle}. Leave it out.`,
    );
  }
  const scheme = asked ?? (paths !== undefined && !obstacle ? 'paper' : 'default');
  const timeStep = options.timeStep ?? step ?? (scheme === 'paper' ? 'euler' : 'accurate');
  const usual = timeStep === 'euler' ? PAPER.stepsPerYear : usualSteps(scenario.market);
  return { scheme, stepping: { scheme: timeStep, stepsPerYear: stepsPerYear ?? usual } };
}
