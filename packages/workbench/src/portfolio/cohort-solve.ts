/** Policies that differ only in their state, valued from one solve. */
import { counting, PARTS, partsOf, rulesOf, SIGNS } from '@gmxb/model';
import type { Counted, Scenario, State } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { copyPosition, mapWithPauses, startingPosition } from '@gmxb/pricer';
import type { Position, Solution, SolutionRequest, ValueFunction } from '@gmxb/pricer';
import { accountSlope, gridStencils, weighted } from '../greeks/account-slopes.ts';
import { gridScale, scalesIn, type GridScale } from '../greeks/kink-scale.ts';
import { parametersOf, slopeOnGrid, type Reading } from '../greeks/market-slopes.ts';
import type { PriceOptions } from '../methods/request.ts';
import { solve } from '../solution/solve.ts';
import { timeReaders, type Quantity, type TimeReader } from '../solution/time-readers.ts';
import { furtherSolves, gridRequest, sharedSolve } from './cohort-plan.ts';
import { GREEKS, type Asked, type Figures } from './figures.ts';

export interface Solving extends Asked {
  readonly options: PriceOptions;
  /** How many states each policy has: its own, and one for each shock to its account. */
  readonly copies: number;
  /** Is told of each solve. */
  onSolved(solved: { method: string; warnings: readonly string[] }): void;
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

/** One policy in the solves of its cohort. */
interface Place {
  readonly time: number;
  readonly at: Position;
  readonly reader: TimeReader;
  readonly valueIn: (value: ValueFunction) => Quantity;
}

/** Adds to a policy's figures. */
type Adder = (place: Place, figures: Figures) => void;

const own = (atAccounts: readonly number[]): number => atAccounts[atAccounts.length - 1];

async function cohortReader(terms: Scenario, states: readonly State[], solving: Solving) {
  const { state, keep } = sharedSolve(terms, states, solving.copies);
  const request = gridRequest({ ...terms, state }, solving.options, keep);
  const { scenario } = request;
  const oneTime = states.every(({ time }) => time === state.time);
  const shared = oneTime ? gridScale(scenario, keep) : undefined;
  const solved = await solve(request, { accountStep: shared?.accountStep, ...keep });
  solving.onSolved(solved);

  const solution = solved.solution as GridSolution;
  const [start, scaleOver] = [startingPosition(scenario), scalesIn(scenario.market)];
  const { readerAt, valuesAt } = timeReaders(scenario, keep);
  const adders = [
    ...(solving.greeks ? [await marketSlopes(scenario, solution, keep)] : []),
    ...(solving.split ? [await guaranteeParts(scenario, solution, keep)] : []),
  ];
  function ownScale(years: number): GridScale {
    const width = Math.max(scaleOver(years).width, NARROWEST);
    return { width, resolved: width };
  }

  function valueOf({ time, account, benefitBase, deathBase = start.premium }: State): Figures {
    const [at, reader] = [copyPosition(start), readerAt(time)];
    [at.account, at.benefitBase, at.deathBase] = [account, benefitBase, deathBase];
    const scale = shared ?? ownScale(reader.years);
    const stencils = gridStencils(at, scale);
    const valueIn = once(valuesAt(time, at, [...stencils.accounts, account]));
    const valuesOn = once((value: ValueFunction) => reader.read(valueIn(value)));
    const finest = valueIn(solution.value);
    const value = solution.estimate((each) => own(valuesOn(each)));
    const delta = accountSlope('delta', solution, stencils, scale, {
      valuesOn,
      smooth: reader.smooth(finest),
      finestAt: (accounts) => reader.read(valuesAt(time, at, accounts)(solution.value)),
    });
    const [toValue, toDelta] = reader.corrections(finest, account, [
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
    for (const add of adders) add({ time, at, reader, valueIn }, figures);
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
  const solvedAs = once((moved: Scenario) => ({
    start: startingPosition(moved),
    ...timeReaders(moved, keep),
  }));
  return ({ time, at: { account, benefitBase, deathBase } }, figures) => {
    const placeIn = once((moved: Scenario) => {
      const { start, readerAt, valuesAt } = solvedAs(moved);
      const at = Object.assign(copyPosition(start), { account, benefitBase, deathBase });
      return { reader: readerAt(time), valueIn: valuesAt(time, at, [account]) };
    });
    const reading: Reading = {
      read: (value, moved) => own(placeIn(moved).reader.read(placeIn(moved).valueIn(value))),
      // The corrections are subtracted from one another, so none may be left out.
      correction: (value, moved) =>
        placeIn(moved).reader.corrections(placeIn(moved).valueIn(value), account, [
          { name: 'value', of: own, negligible: 0 },
        ])[0],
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
  const rest = parts[parts.length - 1];
  const solves: {
    part: Counted['part'];
    from: (value: ValueFunction) => ValueFunction;
    valuesAt: ReturnType<typeof timeReaders>['valuesAt'];
  }[] = [];
  for (const part of parts.slice(0, -1) as Counted['part'][]) {
    const counted = counting(scenario, rules, { part, share });
    solves.push({ part, from: await nearby(counted), ...timeReaders(counted, keep) });
  }
  const errorKeys = new Map(PARTS.map((part) => [part, `${part}Error` as const]));

  return ({ time, at, reader, valueIn }, figures) => {
    const set = (part: (typeof PARTS)[number], value: number, error: number): void =>
      void ([figures[part], figures[errorKeys.get(part) as `${typeof part}Error`]] = [
        value,
        error,
      ]);
    for (const part of PARTS) set(part, 0, 0);
    const left = { value: figures.value - at.account, error: figures.error };
    for (const { part, from, valuesAt } of solves) {
      const countedIn = valuesAt(time, at, [at.account]);
      const partIn = once((value: ValueFunction): Quantity => {
        const [plain, counted] = [valueIn(value), countedIn(from(value))];
        return {
          on: (date) => [(own(counted.on(date)) - own(plain.on(date))) / share],
          beforeEvent: (x) => (counted.beforeEvent(x) - plain.beforeEvent(x)) / share,
        };
      });
      const onGrid = estimate((value) => own(reader.read(partIn(value))));
      const [inTime] = reader.corrections(partIn(finest), at.account, [
        { name: 'value', of: own, negligible: NEGLIGIBLE * onGrid.error },
      ]);
      const error = onGrid.error + inTime.error + (floor + COUNTED.error) * Math.abs(figures.value);
      set(part, onGrid.value + inTime.value, error);
      left.value -= SIGNS[part] * (onGrid.value + inTime.value);
      left.error += error;
    }
    set(rest, SIGNS[rest] * left.value, left.error);
  };
}
