import type { Interval } from '../../proof/interval';
import { enclose } from '../../proof/enclosure';
import type { Enclosure } from '../../proof/enclosure';
import { Tree } from '../../powerflow/tree';
import type { Probe } from './probe';

/** Squared voltages far outside any limit, within which the high-voltage solution is sought. */
const WIDE: Interval = [0.36, 2.25];

/** Ranges that hold the high-voltage solution all over the box around a budget set; null if none can be proven. */
export function encloseSet({ set, slave }: Probe): Enclosure | null {
  const { network, forest } = slave;
  const wide = (limits: Float64Array, value: number): Float64Array =>
    limits.map((limit, i) => (network.isSource[i] ? limit : value));
  const none = (limits: Float64Array, sign: number): Float64Array => limits.map(() => sign * Infinity);
  const unlimited = {
    ...network,
    lo: wide(network.lo, WIDE[0]),
    hi: wide(network.hi, WIDE[1]),
    rated: none(network.rated, 1),
    pMin: none(network.pMin, -1),
    qMin: none(network.qMin, -1),
    pMax: none(network.pMax, 1),
    qMax: none(network.qMax, 1),
  };
  const tree = new Tree(unlimited).build(forest, slave.decision).load(set.nominal);
  const spread = (side: 'dp' | 'dq'): Enclosure['P'] => {
    const max = new Float64Array(tree.size);
    for (const axis of set.axes) max[forest.position[axis.bus]] += set.reach * Math.abs(axis[side]);
    return { min: max.map((value) => -value), max };
  };
  const enclosure = enclose(tree, { extra: { p: spread('dp'), q: spread('dq') } });
  // A solution that moves with z cannot leave ranges that lie strictly inside those they were narrowed from.
  const inside = enclosure?.v.min.every((min, k) => min > WIDE[0] && enclosure.v.max[k] < WIDE[1]);
  return inside ? enclosure : null;
}
