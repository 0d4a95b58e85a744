/** The slave's verdicts on restorations, and the best one so far. */
import { eachViolation, excessOf } from '../../evaluation/limits/violations';
import { Slave } from '../../evaluation/slave/slave';
import { compareDecisions, copyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import type { LimitKind } from '../../model/limits';
import type { Loading } from '../../model/loading';
import { BASE_KVA } from '../../model/per-unit';
import type { OperatingPoint } from '../../powerflow/state';
import { tieKw } from '../../proof/tolerances';
import { settingOf } from './blackout';
import type { Blackout } from './blackout';

/** The first two aims: the weight left dark, and the switchings. */
export interface Merit {
  readonly dark: number;
  readonly switchings: number;
}

export interface Restored extends Merit {
  readonly decision: Decision;
  readonly lossKw: number;
}

/** Where a state fails. */
export interface Failing {
  readonly loading: Loading;
  /** Null where there is no solution. */
  readonly kind: LimitKind | null;
  /** The bus at which it is worst. */
  readonly bus: number;
  /** What must change to mend it: that bus's feeder, all that its source feeds, or anything. */
  readonly extent: 'feeder' | 'source' | 'network';
}

export class Judge {
  readonly slave: Slave;
  best: Restored | null = null;
  /** The best of the states that the slave could neither accept nor rule out. */
  unresolved: Merit | null = null;
  /** The scenario that last turned a state down, which is likely to turn down the next. */
  critical: Loading;
  /** The power flows so far. */
  flows = 0;
  private readonly blackout: Blackout;

  constructor(blackout: Blackout) {
    this.blackout = blackout;
    this.slave = new Slave(blackout.network);
    [this.critical] = blackout.loadings;
  }

  /** Negative where `a` is better. */
  compare(a: Merit, b: Merit): number {
    return Math.abs(a.dark - b.dark) > this.blackout.tie ? a.dark - b.dark : a.switchings - b.switchings;
  }

  /** Solves the fed part of a state, which must be radial, and keeps the state if it is the best. Null if it keeps the limits. */
  try(decision: Decision): Failing | null {
    const { slave, critical } = this;
    const { loadings } = this.blackout;
    slave.setTopology(decision);
    let lossKw = 0;
    let doubt: Failing | null = null;
    for (let s = -1; s < loadings.length; s++) {
      const loading = s < 0 ? critical : loadings[s];
      if (s >= 0 && loading === critical) continue;
      this.flows++;
      const point = slave.solve(loading);
      const breach = point ? this.breachAt(point, loading) : this.collapseIn(loading);
      if (!breach) lossKw += (point?.loss ?? 0) * BASE_KVA;
      else if (!this.isCertain(point, loading)) doubt ??= breach;
      else {
        this.critical = loading;
        return breach;
      }
    }
    this.record(decision, doubt ? null : lossKw);
    return doubt;
  }

  /** Newton's failure proves nothing, and a dispatch is only the best nearby. */
  private isCertain(point: OperatingPoint | null, loading: Loading): boolean {
    if (point && (!point.dispatch || point.dispatch.floor === Infinity)) return true;
    return this.slave.lossAtLeast(loading) === Infinity;
  }

  /** Feeders meet only at sources, whose voltages are held, so a feeder's limits are mended within it. */
  private breachAt(point: OperatingPoint, loading: Loading): Failing | null {
    const { network } = this.blackout;
    let worst: Failing | null = null;
    let largest = -1;
    eachViolation(network, point, (kind, index, value, limit) => {
      const isLocal = kind === 'current' || kind === 'vmin' || kind === 'vmax';
      const size = excessOf(value, limit) + (isLocal ? 2 : 0);
      if (size <= largest) return;
      largest = size;
      const bus = kind === 'current' ? this.lowerEnd(network.ratings[index].carrier, index) : index;
      const own = isLocal && !network.isSource[bus] ? 'feeder' : 'source';
      worst = { loading, kind, bus, extent: point.dispatch ? 'network' : own };
    });
    return worst;
  }

  /** The end that a closed branch feeds, or the one that an open branch hangs from. */
  private lowerEnd(e: number, rating: number): number {
    const { from, to, ratings } = this.blackout.network;
    const { position } = this.slave.forest;
    if (!this.slave.decision.closed[e]) return ratings[rating].bus;
    return position[from[e]] > position[to[e]] ? from[e] : to[e];
  }

  /** Points at the bus that the lossless flow leaves lowest. */
  private collapseIn(loading: Loading): Failing {
    const { size, roots, parent, bus, r, x, p, q } = this.slave.tree.load(loading);
    const [P, Q, drop] = [p.slice(), q.slice(), new Float64Array(size)];
    for (let k = size - 1; k >= roots; k--) {
      P[parent[k]] += P[k];
      Q[parent[k]] += Q[k];
    }
    let lowest = 0;
    for (let k = roots; k < size; k++) {
      drop[k] = drop[parent[k]] + r[k] * P[k] + x[k] * Q[k];
      if (drop[k] > drop[lowest]) lowest = k;
    }
    return { loading, kind: null, bus: bus[lowest], extent: 'network' };
  }

  /** Takes the state with every switch between two dark buses put back, if it feeds all that it must. */
  private record(given: Decision, lossKw: number | null): void {
    const { network, kept, weights, start, maxSwitchings } = this.blackout;
    const { position } = this.slave.forest;
    let [dark, switchings] = [0, 0];
    for (let i = 0; i < position.length; i++) {
      if (position[i] >= 0) continue;
      if (kept[i]) return;
      dark += weights[i];
    }
    if (this.best && dark > this.best.dark + this.blackout.tie) return;
    const decision = copyOf(given);
    for (let e = 0; e < network.branchCount; e++) {
      const isLive = position[network.from[e]] >= 0 || position[network.to[e]] >= 0;
      if (!isLive) decision.closed[e] = start.closed[e];
      if (!isLive || decision.closed[e]) decision.parted[e] = start.parted[e];
      if (settingOf(decision, e) !== settingOf(start, e)) switchings++;
    }
    if (switchings > maxSwitchings) return;
    const merit = { dark, switchings };
    if (lossKw !== null) this.offer({ ...merit, decision, lossKw });
    else if (!this.unresolved || this.compare(merit, this.unresolved) < 0) this.unresolved = merit;
  }

  private offer(found: Restored): void {
    const { best } = this;
    const byLoss = (other: Restored): number =>
      Math.abs(found.lossKw - other.lossKw) > tieKw(other.lossKw)
        ? found.lossKw - other.lossKw
        : compareDecisions(found.decision, other.decision);
    if (!best || (this.compare(found, best) || byLoss(best)) < 0) this.best = found;
  }
}
