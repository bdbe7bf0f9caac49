/** Policies that differ only in their state, valued from one solve. */
import { counting, PARTS, partsOf, rulesOf, SIGNS } from '@gmxb/model';
import type { Counted, Part, Scenario, State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { mapWithPauses } from '@gmxb/pricer';
import type { Solution, SolutionRequest, ValueFunction } from '@gmxb/pricer';
import { accountSlope, gridStencils, weighted } from '../greeks/account-slopes.ts';
import { gridScale, scalesIn, type GridScale } from '../greeks/kink-scale.ts';
import { parametersOf, slopeOnGrid, type Reading } from '../greeks/market-slopes.ts';
import { solve } from '../solution/solve.ts';
import { correctionOf, own, timeReaders } from '../solution/time-readers.ts';
import type { Quantity, TimeReader } from '../solution/time-readers.ts';
import { furtherSolves, gridRequest, sharedSolve } from './cohort-plan.ts';
import { GREEKS, type Asked, type Figures } from './figures.ts';

export interface Solving extends Asked {
  /** How many states each policy has: its own, and one for each shock to its account. */
  readonly copies: number;
  /** Those of every solve are added to these. */
  readonly methods: Set<string>;
  readonly warnings: Set<string>;
}

/** A policy that the shared solve cannot resolve gets a solve of its own. */
export async function valuesOf(
  terms: Scenario,
  states: readonly State[],
  solving: Solving,
): Promise<Figures[]> {
  const shared = await cohortReader(terms, states, solving);
  // In the order of time, each date's values are read while they are in the processor's cache.
  const order = [...states.keys()].sort((a, b) => states[a].time - states[b].time);
  const values = new Array<Figures>(states.length);
  await mapWithPauses(
    order,
    (k) => (values[k] = shared.valueOf(states[k])),
    solving.options.signal,
  );
  for (const indices of furtherSolves(terms, states, shared.state, shared.ownGuaranteeOnly)) {
    const some = indices.map((k) => states[k]);
    const own = await cohortReader(terms, some, solving);
    for (const k of indices) values[k] = own.valueOf(states[k]);
  }
  return values;
}

/** Stands in for the width of a kink where the fund has hardly any volatility. */
const NARROWEST = 1e-4;
/** Beside the grid's error, this share of it is not worth work to remove. */
const NEGLIGIBLE = 0.1;

type GridSolution = Required<Solution>;

/** Adds to a policy's figures, given its values in the cohort's own solve. */
type Adder = (
  figures: Figures,
  state: State,
  reader: TimeReader,
  valueIn: (value: ValueFunction) => Quantity,
) => void;

async function cohortReader(terms: Scenario, states: readonly State[], solving: Solving) {
  const { state, keep } = sharedSolve(terms, states, solving.copies);
  const request = gridRequest({ ...terms, state }, solving.options, keep);
  const { scenario } = request;
  const oneTime = states.every(({ time }) => time === state.time);
  const shared = oneTime ? gridScale(scenario, keep) : undefined;
  const solved = await solve(request, { accountStep: shared?.accountStep, ...keep });
  solving.methods.add(solved.method);
  for (const warning of solved.warnings) solving.warnings.add(warning);

  const solution = solved.solution as GridSolution;
  const [readerOf, scaleOver] = [timeReaders(scenario, keep), scalesIn(scenario.market)];
  const adders = [
    ...(solving.greeks ? [await marketSlopes(scenario, solution, keep)] : []),
    ...(solving.split ? [await guaranteeParts(scenario, solution, keep)] : []),
  ];
  function ownScale(years: number): GridScale {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    return { width, resolved: width };
  }

  function valueOf(policy: State): Figures {
    const reader = readerOf(policy);
    const scale = shared ?? ownScale(reader.years);
    const stencils = gridStencils(policy, scale);
    const accounts = stencils.accounts.concat(policy.account);
    const valueIn = once((value: ValueFunction) => reader.quantityOf(value, accounts));
    const valuesOn = once((value: ValueFunction) => reader.read(valueIn(value)));
    const finest = valueIn(solution.value);
    const value = solution.estimate((each) => own(valuesOn(each)));
    const delta = accountSlope('delta', solution, stencils, scale, {
      valuesOn,
      smooth: reader.smooth(finest),
      finestAt: (others) => reader.read(reader.quantityOf(solution.value, others)),
    });
    const [toValue, toDelta] = reader.corrections(finest, [
      { name: 'value', of: own, negligible: NEGLIGIBLE * value.error },
      {
        name: 'delta',
        of: (values) => weighted(stencils.delta, values),
        negligible: NEGLIGIBLE * delta.error,
      },
    ]);
    const figures = {
      value: value.value + toValue.value,
      error: value.error + toValue.error,
      delta: delta.value + toDelta.value,
      deltaError: delta.error + toDelta.error,
    };
    for (const add of adders) add(figures, policy, reader, valueIn);
    return figures;
  }
  return { valueOf, state, ownGuaranteeOnly: solved.solution.ownGuaranteeOnly };
}

/** Four more solves give every policy's vega and rho. */
async function marketSlopes(
  scenario: Scenario,
  base: Solution,
  keep: SolutionRequest,
): Promise<Adder> {
  const parameters = parametersOf(scenario);
  const slopes = {
    vega: await slopeOnGrid(parameters.vega, scenario, base),
    rho: await slopeOnGrid(parameters.rho, scenario, base),
  };
  const readersIn = once((moved: Scenario) => timeReaders(moved, keep));
  return (figures, state) => {
    const readerIn = once((moved: Scenario) => readersIn(moved)(state));
    const reading: Reading = {
      read: (value, moved) => own(readerIn(moved).read(readerIn(moved).quantityOf(value))),
      // The corrections are subtracted from one another, so none may be left out.
      correction: (value, moved) =>
        correctionOf(readerIn(moved), readerIn(moved).quantityOf(value), 0),
    };
    for (const name of GREEKS) {
      const { value, error } = slopes[name](reading);
      [figures[name], figures[`${name}Error`]] = [value, error];
    }
  };
}

/** The share of a part that is counted. Its second-order effect, and the rounding in so small a change, are each a few times this share of the value. */
const COUNTED = { share: 1e-7, error: 1e-6 };

/** One more solve gives each part of every policy's guarantee. The last part is what the others leave. */
async function guaranteeParts(
  scenario: Scenario,
  { value: finest, estimate, nearby, floor }: GridSolution,
  keep: SolutionRequest,
): Promise<Adder> {
  const [rules, { share }] = [rulesOf(scenario), COUNTED];
  const parts = partsOf(scenario, rules);
  async function solveFor(part: Counted['part']) {
    const counted = counting(scenario, rules, { part, share });
    return { part, from: await nearby(counted), readerOf: timeReaders(counted, keep) };
  }
  const [rest, solves] = [parts[parts.length - 1], [] as Awaited<ReturnType<typeof solveFor>>[]];
  for (const part of parts.slice(0, -1)) solves.push(await solveFor(part as Counted['part']));
  const errorKey = once((part: Part) => `${part}Error` as const);

  return (figures, state, reader, valueIn) => {
    function set(part: Part, value: number, error: number): void {
      [figures[part], figures[errorKey(part)]] = [value, error];
    }
    for (const part of PARTS) set(part, 0, 0);
    const left = { value: figures.value - state.account, error: figures.error };
    for (const { part, from, readerOf } of solves) {
      const { quantityOf } = readerOf(state);
      const partIn = once((value: ValueFunction): Quantity => {
        const [plain, counted] = [valueIn(value), quantityOf(from(value))];
        return {
          on: (date) => [(own(counted.on(date)) - own(plain.on(date))) / share],
          beforeEvent: (x) => (counted.beforeEvent(x) - plain.beforeEvent(x)) / share,
        };
      });
      const onGrid = estimate((value) => own(reader.read(partIn(value))));
      const inTime = correctionOf(reader, partIn(finest), NEGLIGIBLE * onGrid.error);
      const error = onGrid.error + inTime.error + (floor + COUNTED.error) * Math.abs(figures.value);
      set(part, onGrid.value + inTime.value, error);
      left.value -= SIGNS[part] * (onGrid.value + inTime.value);
      left.error += error;
    }
    set(rest, SIGNS[rest] * left.value, left.error);
  };
}
