import type { Closed } from '../model/network';
import { LIMIT_TOLERANCE } from '../powerflow/limits';
import type { Multipliers } from '../powerflow/radial';
import type { Tree } from '../powerflow/tree';

/** Something to be kept low all over a budget set: the loss, or `sign` times one unknown of the power flow. */
export interface Quantity {
  readonly of: 'loss' | 'v' | 'ell' | 'P' | 'Q';
  readonly node: number;
  readonly sign: 1 | -1;
  /** Above this, a limit is broken. */
  readonly ceiling: number;
  /** A high voltage or a low source power: concave in the loads, so it can peak between vertices. */
  readonly concave: boolean;
}

export const LOSS: Quantity = { of: 'loss', node: 0, sign: 1, ceiling: Infinity, concave: false };

/** One quantity for each limit of a tree. */
export function limitsOf({ network, size, roots, bus, branch }: Tree, closed: Closed): Quantity[] {
  // The rating of a cable open at its far end is an upper limit on the voltage at its near one.
  const hi = network.hi.slice();
  for (const e of network.charged) {
    const i = network.hangsFrom[e];
    if (!closed[e] && i >= 0) hi[i] = Math.min(hi[i], network.ellMax[e] / network.ellHanging[e]);
  }
  const limits: Quantity[] = [];
  const add = (of: Quantity['of'], node: number, min: number, max: number): void => {
    const allowance = of === 'ell' ? max * LIMIT_TOLERANCE : LIMIT_TOLERANCE;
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
      add('ell', k, -Infinity, network.ellMax[branch[k]]);
    }
  }
  return limits;
}

/** Makes a quantity the output that `multipliers` will be taken of. */
export function aim({ of, node, sign }: Quantity, tree: Tree, multipliers: Multipliers): Multipliers {
  const { onV, onEll, lambda, mu } = multipliers.clear(tree.size);
  if (of === 'loss') {
    onEll.set(tree.r.subarray(0, tree.size));
    onV.set(tree.gLoss.subarray(0, tree.size));
  } else {
    ({ v: onV, ell: onEll, P: lambda, Q: mu })[of][node] = sign;
  }
  return multipliers;
}
