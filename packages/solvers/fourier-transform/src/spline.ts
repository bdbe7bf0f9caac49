import { logAxis, type AccountAxis, type LogGrid } from '@gmxb/grid';

/**
 * An axis whose curves hold the cubic B-spline coefficients of the damped value, exp(αw) × rest.
 * The spline runs from the second node to the last but one.
 */
export function splineAxis(grid: LogGrid, damping: number): AccountAxis {
  const { nodes, low, step } = grid;
  const lowest = Math.exp(low + step);
  return logAxis(grid, (x, weights, at) => {
    if (x <= lowest) {
      const share = (x / lowest) * lowest ** -damping;
      weights[at] = 1 - x / lowest;
      weights[at + 1] = weights[at + 3] = share / 6;
      weights[at + 2] = (4 * share) / 6;
      return 0;
    }
    const position = Math.min((Math.log(x) - low) / step, nodes - 2);
    const cell = Math.min(Math.max(Math.floor(position), 1), nodes - 3);
    const t = position - cell;
    const u = cell + 1 - position;
    const undamp = Math.exp(-damping * (low + position * step)) / 6;
    weights[at] = undamp * u * u * u;
    weights[at + 1] = undamp * (4 - 3 * t * t * (1 + u));
    weights[at + 2] = undamp * (4 - 3 * u * u * (1 + t));
    weights[at + 3] = undamp * t * t * t;
    return cell;
  });
}

/** A spline's coefficients are its samples over this, for the function exp(i · angle · n). */
export const splineGain = (angle: number): number => (2 + Math.cos(angle)) / 3;

/** The same for exp(growth · n). */
export const realSplineGain = (growth: number): number => (2 + Math.cosh(growth)) / 3;
