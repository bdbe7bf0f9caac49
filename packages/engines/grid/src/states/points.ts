/** The accounts at which one layer is valued: the nodes of a grid, and two flanks on each side of every break. */
import { addKink, addStep, FLANK, type SamplePoints } from '@gmxb/numerics';
import type { AccountAxis } from '../curve.ts';
import { breaksOn, type Known } from './breaks.ts';
import type { Sample } from './samples.ts';

interface Flanked {
  readonly position: number;
  /** From `position` to the inner flanks, in cells. */
  readonly reach: number;
  /** The points of the outer and inner flank on the left, and of the inner and outer one on the right. */
  readonly flanks: number[];
  /** A node between the inner flanks. It may be on either side of the break, so it has the sample of a flank. */
  node?: number;
}

export interface Points extends SamplePoints {
  readonly samples: Sample[];
  readonly breaks: readonly Flanked[];
}

export function pointsOn(
  axis: Omit<AccountAxis, 'stencilAt'>,
  accounts: readonly number[],
  sample: (account: number) => Sample,
  known?: Known,
): Points {
  const atNodes = accounts.map((account) => sample(account));
  const spans = axis.smooth ? breaksOn(axis, atNodes, sample, known) : [];
  const samples: Sample[] = [];
  const positions = new Float64Array(axis.nodes + 4 * spans.length);
  const nodes = new Int32Array(axis.nodes);
  let node = 0;
  function add(each: Sample, position: number): number {
    positions[samples.length] = position;
    return samples.push(each) - 1;
  }
  function addNodesBelow(end: number): void {
    for (; node < end; node++) nodes[node] = add(atNodes[node], node);
  }

  const breaks = spans.map(([from, to]) => {
    const [position, reach] = [(from + to) / 2, (to - from) / 2 + FLANK];
    const flanked: Flanked = { position, reach, flanks: [] };
    // The points next to a break share its position, so that no further kink is sought between them.
    for (const offset of [-reach - FLANK, -reach, reach, reach + FLANK]) {
      const inner = Math.abs(offset) === reach;
      if (offset !== reach) addNodesBelow(position + offset);
      const each = sample(axis.accountAt(position + offset));
      if (offset === reach && node < position + reach) {
        nodes[node] = add(node <= position ? samples[samples.length - 1] : each, position);
        flanked.node = node++;
      }
      flanked.flanks.push(add(each, inner ? position : position + offset));
    }
    return flanked;
  });
  addNodesBelow(axis.nodes);
  return { samples, positions, nodes, corners: [], breaks };
}

/** Adjusts `values` at the nodes beside each break, by the lines through its flanks. */
export function smoothBreaks({ nodes, breaks }: Points, values: Float64Array): void {
  for (const { position, reach, flanks, node } of breaks) {
    const left = (values[flanks[1]] - values[flanks[0]]) / FLANK;
    const right = (values[flanks[3]] - values[flanks[2]]) / FLANK;
    if (node !== undefined)
      values[nodes[node]] +=
        node <= position ? left * (node - position + reach) : right * (node - position - reach);
    addKink(nodes, values, position, right - left);
    const step = values[flanks[2]] - values[flanks[1]] - reach * (left + right);
    addStep(nodes, values, position, step);
  }
}
