import type { Linear, Term } from '../../../lp/linear';
import { least, most } from '../../../proof/interval';
import type { Bounds } from './bounds';
import { aggregationRange, signsHold } from '../../../proof/sign-check';
import type { SectionSlave, Tangent } from '../sections/section-slave';

/** What a piece takes beyond its constant loads, and how much of that is loss. */
export type LossKind = 'lp' | 'lq' | 'loss';

/** The variables that a feeding mode's tangents are written in. */
export type PlaneVariables = Readonly<Record<'P' | 'Q' | 'w' | 'y', Linear>>;

/** The range of a piece's losses, and the sums of its constant loads. */
export interface Survey {
  readonly p: number;
  readonly q: number;
  readonly floor: Record<LossKind, number>;
  readonly ceiling: Record<LossKind, number>;
  /** It takes nothing at all. */
  readonly idle: boolean;
  /** It has a shunt that counts as load, so its loss is not its Lp. */
  readonly drawsLoad: boolean;
}

/** Surveys the piece that a slave has taken up. A stub's floors come from its tangents, and so are nearly exact. */
export function survey(slave: SectionSlave, { lo, hi, ellMax }: Bounds): Survey {
  const { tree } = slave;
  const extreme = (end: typeof least): Record<LossKind, number> => {
    const sums = { lp: 0, lq: 0, loss: 0 };
    for (let k = 0; k < tree.size; k++) {
      const i = tree.bus[k];
      const series = k > 0 ? end(tree.r[k], 0, ellMax[tree.branch[k]]) : 0;
      sums.lp += series + end(tree.g[k], lo[i], hi[i]);
      sums.loss += series + end(tree.gLoss[k], lo[i], hi[i]);
      sums.lq += (k > 0 ? end(tree.x[k], 0, ellMax[tree.branch[k]]) : 0) + end(-tree.b[k], lo[i], hi[i]);
    }
    return sums;
  };
  const [floor, ceiling] = [extreme(least), extreme(most)];
  let [p, q, drawsLoad] = [0, 0, false];
  for (let k = 0; k < tree.size; k++) {
    p += tree.p[k];
    q += tree.q[k];
    drawsLoad ||= tree.g[k] !== tree.gLoss[k];
  }
  const [root] = tree.bus;
  if (slave.far < 0 && tree.size > 1 && slave.solve(hi[root])) {
    for (const name of drawsLoad ? (['lp', 'lq', 'loss'] as const) : (['lp', 'lq'] as const)) {
      const tangent = slave.tangent({ [name]: 1 });
      if (signsHold(tangent))
        floor[name] = Math.max(floor[name], tangent.constant + least(tangent.fv, lo[root], hi[root]));
    }
    if (!drawsLoad) floor.loss = floor.lp;
  }
  return { p, q, floor, ceiling, drawsLoad, idle: tree.size === 1 && tree.g[0] === 0 && tree.b[0] === 0 };
}

/** A tangent plane in the master's variables. Its constant goes with y, so that it vanishes with the mode. */
export function planeTerms(
  { P, Q, w, y }: PlaneVariables,
  { fP, fQ, fv, constant }: Tangent,
  factor: number,
): Term[] {
  return [
    [factor * fP, P],
    [factor * fQ, Q],
    [factor * fv, w],
    [factor * constant, y],
  ];
}

/**
 * At a feeding mode's last solution: a floor under Lq that rises with Lp, by the largest κ for which Lq − κ·Lp
 * passes the sign check. Where x/r is even it is nearly exact at any flow. Null if no κ passes.
 */
export function reactiveFloor(slave: SectionSlave, variables: PlaneVariables, lp: Linear): Term[] | null {
  const reactive = slave.tangent({ lq: 1 });
  const against = slave.tangent({ lp: -1 });
  const [smallest, largest] = aggregationRange(reactive, against);
  if (smallest > largest) return null;
  const kappa = Math.max(smallest, Math.min(largest, 100));
  return [[kappa, lp], ...planeTerms(variables, reactive, 1), ...planeTerms(variables, against, kappa)];
}

/** At a feeding mode's last solution: a ceiling over its share of the far voltage. Null if the sign check fails. */
export function voltageCeiling(slave: SectionSlave, variables: PlaneVariables): Term[] | null {
  const drop = slave.tangent({ v: -1, node: slave.far });
  return signsHold(drop) ? planeTerms(variables, drop, -1) : null;
}
