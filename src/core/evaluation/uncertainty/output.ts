import type { Decision } from '../../model/decision';
import { LIMIT_TOLERANCE } from '../../proof/tolerances';
import type { Rating } from '../../model/ratings';
import type { Multipliers, RadialFlow } from '../../powerflow/radial';
import { ratedVoltage, readingTangent } from '../../powerflow/readings';
import { hangingIn } from '../../powerflow/shunts';
import type { Tree } from '../../powerflow/tree';

/** Something to be kept low all over a budget set: the loss, a rating's reading, or `sign` times a voltage or a source's power. */
export interface FlowOutput {
  readonly of: 'loss' | 'v' | 'P' | 'Q' | Rating;
  readonly node: number;
  readonly sign: 1 | -1;
  /** Above this, a limit is broken. */
  readonly ceiling: number;
  /** A high voltage or a low source power: concave in the loads, so it can peak between vertices. */
  readonly concave: boolean;
}

export const LOSS_OUTPUT: FlowOutput = { of: 'loss', node: 0, sign: 1, ceiling: Infinity, concave: false };

/** One quantity for each limit of a tree. */
export function limitsOf({ network, size, roots, bus, branch }: Tree, decision: Decision): FlowOutput[] {
  const { ratings, ratingsOn, rated } = network;
  // The rating of a cable open at its far end is an upper limit on the voltage at its near one.
  const hi = network.hi.slice();
  for (const e of network.charged) {
    const hanging = hangingIn(network, decision, e);
    if (hanging) hi[hanging.bus] = Math.min(hi[hanging.bus], ratedVoltage(network, e, hanging));
  }
  const limits: FlowOutput[] = [];
  const add = (of: FlowOutput['of'], node: number, min: number, max: number): void => {
    const allowance = typeof of === 'object' ? max * LIMIT_TOLERANCE : LIMIT_TOLERANCE;
    if (max < Infinity) limits.push({ of, node, sign: 1, ceiling: max + allowance, concave: of === 'v' });
    if (min > -Infinity)
      limits.push({ of, node, sign: -1, ceiling: LIMIT_TOLERANCE - min, concave: of !== 'v' });
  };
  for (let k = 0; k < size; k++) {
    const i = bus[k];
    if (k < roots) {
      add('P', k, network.pMin[i], network.pMax[i]);
      add('Q', k, network.qMin[i], network.qMax[i]);
    } else {
      add('v', k, network.lo[i], hi[i]);
      for (const rating of ratingsOn[branch[k]]) add(ratings[rating], k, -Infinity, rated[rating]);
    }
  }
  return limits;
}

/** Makes a quantity the output that `multipliers` will be taken of, at a solution. */
export function aim(
  { of, node, sign }: FlowOutput,
  tree: Tree,
  flow: RadialFlow,
  multipliers: Multipliers,
): Multipliers {
  const { onV, onEll, lambda, mu } = multipliers.clear(tree.size);
  if (of === 'loss') {
    onEll.set(tree.r.subarray(0, tree.size));
    onV.set(tree.gLoss.subarray(0, tree.size));
  } else if (typeof of === 'object') {
    multipliers.add(node, readingTangent(of, tree, flow, node));
  } else {
    ({ v: onV, P: lambda, Q: mu })[of][node] = sign;
  }
  return multipliers;
}
