/** One period backwards: who lives through it, what deaths claim, and then the method's expectation. */
import type { Period } from '@gmxb/model';
import { once, type Team } from '@gmxb/numerics';
import { zeroCurves, type Curve } from './curve.ts';
import { marketCount, type Expect, type Stepper } from './stepper.ts';

/** `values` are those just before the period's end. `claims`, by node of the market, are what a death then costs the writer. */
export type StepBack = (
  n: number,
  period: Period,
  values: readonly Curve[],
  out: readonly Curve[],
  claims?: (j: number) => Curve,
) => Promise<void> | void;

export function stepBackOn(team: Team, { axis, factors }: Stepper, expect: Expect): StepBack {
  const { fill, scaleAndAdd } = team.space;
  const mixture = once(() => zeroCurves(team, axis, Math.max(...factors.map(marketCount))));
  function add(sum: Curve, weight: number, { slope, rest }: Curve): void {
    if (weight === 0) return;
    sum.slope += weight * slope;
    scaleAndAdd(sum.rest.byteOffset, 1, weight, rest.byteOffset, rest.length);
  }

  async function mixing(...[n, period, values, out, claims]: Parameters<StepBack>): Promise<void> {
    const [now, later, mixed] = [
      marketCount(factors[n]),
      marketCount(factors[n + 1]),
      mixture(undefined),
    ];
    for (const [alive, { survival, paid, covered = 0 }] of (
      period.lives?.each ?? [period]
    ).entries()) {
      const ends =
        period.lives && alive === 0 ? [...period.lives.fromBoth.entries()] : [[alive, survival]];
      for (const [from, to] of team.share(later)) {
        for (let j = from; j < to; j++) {
          mixed[j].slope = 0;
          fill(mixed[j].rest.byteOffset, 0, mixed[j].rest.length);
          for (const [k, chance] of ends) add(mixed[j], chance, values[k * later + j]);
          if (claims) add(mixed[j], covered, claims(j));
        }
      }
      await expect(n, { survival: 1, paid }, mixed, out.slice(alive * now));
    }
  }

  return (n, period, values, out, claims) =>
    period.lives || claims
      ? mixing(n, period, values, out, claims)
      : expect(n, period, values, out);
}

/** A method's nodes, with a set of curves for each case of who is alive. */
export const withSurvivors = <Nodes extends Pick<Stepper, 'factors'>>(
  nodes: Nodes,
  survivors: number,
): Nodes =>
  survivors === 1
    ? nodes
    : { ...nodes, factors: nodes.factors.map((each) => ({ ...each, survivors })) };
