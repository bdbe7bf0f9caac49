import { fields, fundProcess, InputError, rulesOf, stateOrIssue, type Scenario } from '@gmxb/model';
import {
  startingPosition,
  valuesAlong,
  type Estimate,
  type Solution,
  type ValueFunction,
} from '@gmxb/pricer';
import { accountSlope, gridStencils, stencilsAt } from './account-slopes.ts';
import { gridScale, kinkScale, type GridScale } from './kink-scale.ts';
import { parametersOf, slopeOnGrid, stencilOf, type Parameter } from './market-slopes.ts';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { rhoByPointOf, type PointRho } from './rho-by-point.ts';
import { solve, type Solved } from '../solution/solve.ts';
import { spaced, varied } from '../sweep/vary.ts';

const NAMES = ['value', 'delta', 'gamma', 'vega', 'rho'] as const;
type Name = (typeof NAMES)[number];

/** Delta and gamma are in the account, with the benefit base fixed. Vega is per unit of `volatility`, or of `variance`. */
export interface Greeks extends Readonly<Record<Name, number>> {
  readonly errors: Readonly<Record<Name, number>>;
}

export interface GreeksOptions extends PriceOptions {
  /** Adds a `curve`. Under a model with constant volatility, `variance` varies that. */
  readonly against?: 'account' | 'variance';
  /** False skips rho by point, which costs two solves for each point of a curve. */
  readonly rhoByPoint?: boolean;
}

export interface GreeksResult extends Greeks {
  readonly method: string;
  readonly warnings: readonly string[];
  /** With a yield curve: the slope in each of its zero rates. They add up to `rho`. */
  readonly rhoByPoint?: readonly PointRho[];
  /** `key` is the scenario key that varies along it. */
  readonly curve?: {
    readonly key: string;
    readonly rows: readonly (Greeks & { readonly at: number })[];
  };
}

/** The value and its slopes at one account. */
type SlopesAt = (
  account: number,
) => Promise<Record<Name, Estimate> & { rhoIn: (shift: Parameter) => Promise<Estimate> }>;

const withAccount = (scenario: Scenario, account: number): Scenario =>
  varied(scenario, { state: { ...stateOrIssue(scenario), account } });

/** A grid method: delta and gamma from its value function, vega and rho from two more solves each. */
async function onGrid(scenario: Scenario, solution: Solution, scale: GridScale): Promise<SlopesAt> {
  const base = solution as Required<Solution>;
  const positionIn = (of: Scenario, account: number) => ({ ...startingPosition(of), account });
  async function slopeIn(parameter: Parameter): Promise<(account: number) => Estimate> {
    const slope = await slopeOnGrid(parameter, scenario, base);
    return (account) => slope({ read: (value, moved) => value(0, positionIn(moved, account)) });
  }
  const parameters = parametersOf(scenario);
  const [vega, rho] = [await slopeIn(parameters.vega), await slopeIn(parameters.rho)];
  return (account) => {
    const at = positionIn(scenario, account);
    const stencils = gridStencils(at, scale);
    const valuesOn = (value: ValueFunction) => valuesAlong(value, 0, at, stencils.accounts);
    const finestAt = (accounts: readonly number[]) => valuesAlong(base.value, 0, at, accounts);
    const values = { valuesOn, finestAt, smooth: valuesOn(base.value) };
    return Promise.resolve({
      value: base.estimate((value) => value(0, at)),
      delta: accountSlope('delta', base, stencils, scale, values),
      gamma: accountSlope('gamma', base, stencils, scale, values),
      vega: vega(account),
      rho: rho(account),
      rhoIn: async (parameter) => (await slopeIn(parameter))(account),
    });
  };
}

/** Paths need a wider bump than a grid does, since the noise grows as it shrinks. */
const PATH_BUMP = { least: 1e-6, most: 0.04, ofWidth: 1 / 2 };
/** A kink that so small a share of the paths would reach may not show in a sample at all. */
const UNSEEN = 4e-4;

/** `effect` is what a path that reaches a kink adds to the slope. */
const orUnseen = ({ value, error }: Estimate, effect: number): Estimate => ({
  value,
  error: error + UNSEEN * effect,
});

/** Monte Carlo: every difference on common random numbers. */
function onPaths(scenario: Scenario, base: Solved): SlopesAt {
  const { contrast } = base.solution as Required<Solution>;
  const contrastOf = (all: Scenario[], weights: number[], scale?: number) =>
    contrast(
      all.flatMap((each, k) => (weights[k] === 0 ? [] : { scenario: each, weight: weights[k] })),
      scale,
    );
  const { account: own, benefitBase } = startingPosition(scenario);
  const { width, years } = kinkScale(scenario);
  // A path that jumps across a kink may keep a policy that would have ended, which is like a bond of half the remaining life.
  const periods = rulesOf(scenario).periods();
  const life = periods.reduce((sum, { duration }) => sum + duration, 0);
  const { jumps } = fundProcess(scenario.market.fund);
  const duration = jumps ? Math.max(Math.min(life / 2, 10), years) : years;
  const bump = Math.min(Math.max(PATH_BUMP.ofWidth * width, PATH_BUMP.least), PATH_BUMP.most);
  return async (account) => {
    const here = withAccount(scenario, account);
    const slopeIn = (parameter: Parameter): Promise<Estimate> => {
      const { moved, weights } = stencilOf(here, parameter);
      return contrastOf([here, ...moved], weights, parameter.scale);
    };
    const rhoIn = async (parameter: Parameter) =>
      orUnseen(await slopeIn(parameter), account * duration);
    const stencils = stencilsAt({ account, benefitBase }, bump);
    const across = stencils.accounts.map((each) => withAccount(scenario, each));
    const moved =
      account === own ? { value: 0, error: 0 } : await contrastOf([here, scenario], [1, -1]);
    const parameters = parametersOf(scenario);
    return {
      value: { value: base.value + moved.value, error: base.error + moved.error },
      delta: orUnseen(await contrastOf(across, stencils.delta), 1),
      gamma: orUnseen(await contrastOf(across, stencils.gamma), 1 / stencils.step),
      vega: orUnseen(await slopeIn(parameters.vega), (3 * account * width) / parameters.vega.scale),
      rho: await rhoIn(parameters.rho),
      rhoIn,
    };
  };
}

async function prepare(request: Request) {
  const { scenario, pricer } = request;
  const scale = pricer.family === 'Monte Carlo' ? undefined : gridScale(scenario);
  const base = await solve(request, { accountStep: scale?.accountStep });
  const slopesAt = scale ? await onGrid(scenario, base.solution, scale) : onPaths(scenario, base);
  return { base, slopesAt };
}

function greeksOf(found: Record<Name, Estimate>): Greeks {
  const part = (key: keyof Estimate) =>
    Object.fromEntries(NAMES.map((name) => [name, found[name][key]])) as Record<Name, number>;
  return { ...part('value'), errors: part('error') };
}

/** The value's sensitivities, each with an error. */
export async function greeks(
  input: unknown,
  { against, rhoByPoint, ...given }: GreeksOptions = {},
): Promise<GreeksResult> {
  const request = requestOf(input, given);
  if (fundProcess(request.scenario.market.fund).levy)
    throw new InputError(
      "market.fund.model: Greeks are not offered for a plugin's model. Use sweep over the key that you want to move.",
    );
  const axis = fields.read(fields.word(['account', 'variance']).optional(), against, 'against');
  const byPoint = fields.read(fields.flag.default(true), rhoByPoint, 'rhoByPoint');
  const { scenario } = request;
  const { account, benefitBase } = startingPosition(scenario);
  const { base, slopesAt } = await prepare(request);
  const slopes = await slopesAt(account);
  const { warnings = [], ...points } = byPoint ? await rhoByPointOf(scenario, slopes.rhoIn) : {};
  const result = {
    ...greeksOf(slopes),
    ...points,
    method: base.method,
    warnings: [...base.warnings, ...warnings],
  };
  if (!axis) return result;

  const rows = [];
  if (axis === 'account') {
    const unit = benefitBase || scenario.contract.premium;
    for (const at of spaced(0.1 * unit, 2 * unit, 20))
      rows.push({ at, ...greeksOf(await slopesAt(at)) });
    return { ...result, curve: { key: 'state.account', rows } };
  }
  const { key, least, usual, movedTo } = parametersOf(scenario).vega;
  for (const at of spaced(least + 0.25 * usual, Math.min(least + 2 * usual, 1.4), 8)) {
    const moved = await prepare({ ...request, scenario: varied(scenario, { [key]: movedTo(at) }) });
    rows.push({ at, ...greeksOf(await moved.slopesAt(account)) });
  }
  return { ...result, curve: { key, rows } };
}
