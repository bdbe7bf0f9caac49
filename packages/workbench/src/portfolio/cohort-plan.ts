/** Which solves a cohort needs: one that its policies share, and further ones for those that it cannot serve. */
import {
  choosesContinuously,
  InputError,
  requireBuiltInRules,
  randomFactors,
  rulesOf,
  scalesWithBase,
  type Scenario,
  type State,
} from '@gmxb/model';
import type { SolutionRequest, Pricer } from '@gmxb/pricer';
import { betweenGuarantees, stepForDates } from '../greeks/kink-scale.ts';
import { groupsOf } from '../groups.ts';
import { methodsFor, nameOf } from '../methods/methods.ts';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { requireSolution, secondBaseRange } from '../solution/solve.ts';
import { GRADED_DATES, isOnDate, sharesFor } from '../solution/time-readers.ts';

const isGrid = ({ family }: Pricer): boolean => family !== 'Monte Carlo';

/** Only a grid method gives an error at other states than its own, so any other is refused. */
export function gridRequest(
  scenario: Scenario,
  options: PriceOptions,
  keep?: SolutionRequest,
): Request {
  requireBuiltInRules(
    scenario,
    'portfolio',
    'Value each policy with price and its state, or with sweep.',
  );
  const request = requestOf(scenario, options, keep);
  requireSolution(request);
  if (isGrid(request.pricer)) return request;
  const { able, skipped } = methodsFor(scenario);
  const grids = able.filter(isGrid).map(({ name }) => name);
  if (grids.length === 0)
    throw new InputError(
      [
        'A portfolio needs a grid method, and none can value this scenario. Value each policy by itself, with price.',
        ...skipped.map(({ method, reason }) => `  ${method}: ${reason}`),
      ].join('\n'),
    );
  // A grid that is slow on a scenario is still better than none.
  if (nameOf(options).toLowerCase() === 'auto')
    return requestOf(scenario, { ...options, method: grids[grids.length - 1] });
  throw new InputError(
    `method: ${request.pricer.name} gives no error for other states than its own. A portfolio needs a grid method: use ${grids.join(' or ')}.`,
  );
}

export function requireSplit(scenario: Scenario): void {
  if (choosesContinuously(scenario))
    throw new InputError(
      'split: for a holder who chooses, it needs withdrawals on dates. Give contract.withdrawalsPerYear a number.',
    );
}

const largestGuarantee = (states: readonly State[]): number =>
  states.reduce((most, state) => Math.max(most, state.benefitBase), 0);

/** The state to solve from, and what to keep, so that every one of `states` can be read. Each policy has `copies` of them, its own first. */
export function sharedSolve(
  scenario: Scenario,
  states: readonly State[],
  copies = 1,
): { state: State; keep: SolutionRequest } {
  const [{ contract, market }, { eventsPerYear: events }] = [scenario, rulesOf(scenario)];
  const earliest = states.reduce((a, b) => (b.time < a.time ? b : a));
  const oneTime = states.every(({ time }) => time === earliest.time);
  const benefitBase = scalesWithBase(scenario) ? contract.premium : largestGuarantee(states);
  // A grid has a node at the account that it starts from, and is sized for it.
  const isCopy = (each: State): boolean =>
    each.benefitBase === earliest.benefitBase && each.deathBase === earliest.deathBase;
  const alone =
    states.length <= copies &&
    oneTime &&
    states.every(isCopy) &&
    earliest.account > 0 &&
    earliest.benefitBase > 0;
  const secondBase = secondBaseRange(scenario, states);
  // With a second base, the solve starts from the first policy's own bases.
  const bases = secondBase
    ? { account: earliest.benefitBase }
    : { account: contract.premium, benefitBase };
  // An empty account may be a phase of its own.
  const empty = states.every(({ account }) => account === 0) && { account: 0 };
  const state = alone ? earliest : { ...earliest, ...bases, ...empty };
  const oneGuarantee =
    scalesWithBase(scenario) || states.every((each) => each.benefitBase === benefitBase);
  if (events === Infinity || (oneTime && oneGuarantee))
    return { state, keep: { bases: alone ? undefined : secondBase } };

  const graded = !oneTime && states.some(({ time }) => !isOnDate(time, events));
  const until = states.reduce((most, { time }) => Math.max(most, time), 0);
  // Every guarantee and every variance on every date leave no memory for a finer grid.
  const roomy = scalesWithBase(scenario) || randomFactors(scenario) === 0;
  return {
    state: oneTime ? state : { ...state, time: Math.floor(earliest.time * events + 1e-9) / events },
    keep: {
      dates: graded ? { between: { shares: sharesFor(scenario), until } } : {},
      bases: scalesWithBase(scenario) ? secondBase : [0, benefitBase],
      ...(graded &&
        roomy && { accountStep: stepForDates(market, 1 / (events * GRADED_DATES ** 2)) }),
    },
  };
}

/** The places in `states` of the policies of each further solve. `shared` and `ownGuaranteeOnly` are those of the shared solve. */
export function furtherSolves(
  scenario: Scenario,
  states: readonly State[],
  shared: State,
  ownGuaranteeOnly = false,
): number[][] {
  const [isBetween, places] = [betweenGuarantees(scenario, shared), [...states.keys()]];
  const isUnknown = (k: number): boolean =>
    ownGuaranteeOnly && states[k].benefitBase !== shared.benefitBase;
  return [
    ...groupsOf(places.filter(isUnknown), (k) => states[k].benefitBase),
    ...places.filter((k) => !isUnknown(k) && isBetween(states[k])).map((k) => [k]),
  ];
}
