/**
 * The master's branch flows in one scenario. Each arc has P, Q, ℓ and u, all times its binary y. Every bus takes at
 * least its least draw if it is fed, and ℓ·u ≥ P² + Q² is held by tangents, which are perspective cuts as they stand.
 * Every AC solution that keeps the limits is a point of it, whatever the signs of the loads.
 */
import { combine, ONE, rowOf, valueOf, valueOfTerms, variable } from '../../lp/linear';
import type { Linear, Term } from '../../lp/linear';
import type { Column, Row } from '../../lp/solver';
import type { Loading } from '../../model/loading';
import { BOUND_MARGIN } from '../../proof/tolerances';
import type { Blackout } from './blackout';
import { boundsIn } from './draws';
import type { ScenarioBounds } from './draws';
import type { FeedArc, RestoreModes } from './modes';

/** Squared voltages are held in this unit, and powers in this share of all the load. */
const VOLTAGE_UNIT = 0.02;
const POWER_SHARE = 0.05;
/** A row is added once it is broken by this many units. */
const VIOLATION = 1e-3;

interface ArcFlow extends Readonly<Record<'y' | 'P' | 'Q' | 'ell' | 'v', Linear>> {
  /** The squared voltage at the series impedance's receiving end, and at the tail bus. */
  readonly u: Linear;
  readonly w: Linear;
  readonly hasCone: boolean;
}

export class RestoreFlows {
  /** They follow the modes' columns. */
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  /** By mode: the columns that are 0 with it. */
  readonly owned: Map<number, number[]> = new Map();
  private readonly lazyRows: Row[] = [];
  private readonly flows = new Map<FeedArc, ArcFlow>();
  private readonly blackout: Blackout;
  private readonly modes: RestoreModes;
  private readonly bounds: ScenarioBounds;
  private readonly unit: number;
  /** By bus, with the folded laterals: the least draws, and the range of its squared voltage. */
  private readonly p: Float64Array;
  private readonly q: Float64Array;
  private readonly lo: Float64Array;
  private readonly hi: Float64Array;

  constructor(blackout: Blackout, modes: RestoreModes, loading: Loading) {
    this.blackout = blackout;
    this.modes = modes;
    this.bounds = boundsIn(blackout.network, loading);
    const { draws, limits, drawn } = this.bounds;
    this.unit = POWER_SHARE * Math.max(1e-3, drawn.p[1] - drawn.p[0], drawn.q[1] - drawn.q[0]);
    [this.p, this.q] = [draws.pMin.slice(), draws.qMin.slice()];
    const ceiling = this.ceiling();
    this.lo = limits.lo.map((lo) => Math.max(0, lo - BOUND_MARGIN));
    this.hi = limits.hi.map((hi) => Math.min(hi, ceiling) + BOUND_MARGIN);
    this.foldLaterals();
    for (const arc of modes.arcs) this.flows.set(arc, this.addArc(arc));
    for (const arc of modes.arcs) this.addSending(arc);
    this.addBalances();
  }

  /** The size of what an arc carries at a point, in units. */
  carried(arc: FeedArc, point: Float64Array): number {
    const { P, Q } = this.flowOf(arc);
    return Math.hypot(valueOf(P, point), valueOf(Q, point)) / this.unit;
  }

  /** The rows and tangents that a point breaks. */
  cutsAt(point: Float64Array): Row[] {
    const cuts = this.lazyRows.filter(
      (row) => valueOf({ ...row, constant: 0 }, point) > row.upper + VIOLATION,
    );
    for (const { P, Q, ell, u, hasCone } of this.flows.values()) {
      const atU = valueOf(u, point);
      if (!hasCone || atU < 1e-4) continue;
      const [a, b] = [valueOf(P, point) / atU, valueOf(Q, point) / atU];
      const terms: Term[] = [
        [2 * a, P],
        [2 * b, Q],
        [-(a * a + b * b), u],
        [-1, ell],
      ];
      const size = this.unit ** 2 + a * a + b * b;
      if (valueOfTerms(terms, point) > VIOLATION * size) cuts.push(rowOf(terms, -Infinity, 0, size));
    }
    return cuts;
  }

  private flowOf(arc: FeedArc): ArcFlow {
    const flow = this.flows.get(arc);
    if (!flow) throw new Error('an arc has no flow');
    return flow;
  }

  /** No voltage exceeds the highest source's by more than all the taps and all that buses give can raise it. */
  private ceiling(): number {
    const { r, x, tap, sources } = this.blackout.network;
    const { drawn, limits } = this.bounds;
    if (x.some((each) => each < 0)) return Infinity;
    const highest = sources.reduce((most, i) => Math.max(most, limits.hi[i]), 0);
    const rise = r.reduce((sum, each, e) => sum - 2 * (each * drawn.p[0] + x[e] * drawn.q[0]), 0);
    return tap.reduce((v, t) => v * Math.max(t, 1 / t) ** 2, highest + rise);
  }

  /** A folded lateral adds its draw to its bus, which must stand high enough for the lateral's lossless drop. */
  private foldLaterals(): void {
    const { p, q, lo, blackout } = this;
    const { from, to, r, x, tap, isSource } = blackout.network;
    for (const i of blackout.laterals) {
      if (!this.modes.folded[i]) continue;
      const e = blackout.stem[i];
      const above = from[e] + to[e] - i;
      if (tap[e] === 1 && x[e] >= 0 && !isSource[above])
        lo[above] = Math.max(lo[above], lo[i] + 2 * (r[e] * p[i] + x[e] * q[i]));
      p[above] += p[i];
      q[above] += q[i] + (x[e] < 0 ? x[e] * this.bounds.ellMax[e] : 0);
    }
  }

  private addArc({ mode, branch: e, head }: FeedArc): ArcFlow {
    const { r, x, to, tap } = this.blackout.network;
    const { drawn, series, ellMax } = this.bounds;
    const [y, owned] = [variable(mode), [] as number[]];
    this.owned.set(mode, owned);
    const add = (least: number, most: number, unit: number): Linear => {
      const column = this.modes.count + this.columns.length;
      const quantity = variable(column, unit);
      this.columns.push({ cost: 0, lower: least / unit, upper: most / unit });
      owned.push(column);
      const side = (sign: number, bound: number): Term[] => [
        [sign, quantity],
        [-sign * bound, y],
      ];
      if (most > 0) this.lazyRows.push(rowOf(side(1, most), -Infinity, 0, unit));
      if (least < 0) this.lazyRows.push(rowOf(side(-1, least), -Infinity, 0, unit));
      return quantity;
    };
    const seen = 1 / tap[e] ** 2;
    const [alpha, gamma] = to[e] === head ? [seen, 1] : [1, seen];
    const hasCone = ellMax[e] < Infinity;
    const apparent = Math.sqrt(ellMax[e] * gamma * this.hi[head]);
    const [P, Q] = (['p', 'q'] as const).map((side) =>
      add(
        Math.max(-apparent, (drawn[side][0] + series[side][0]) * (1 + BOUND_MARGIN)),
        Math.min(apparent, (drawn[side][1] + series[side][1]) * (1 + BOUND_MARGIN)),
        this.unit,
      ),
    );
    const ell = add(0, hasCone ? ellMax[e] : 0, this.unit ** 2);
    const v = combine([
      [this.lo[head], y],
      [1, add(0, Math.max(0, this.hi[head] - this.lo[head]), VOLTAGE_UNIT)],
    ]);
    const u = combine([[gamma, v]]);
    const w = combine([
      [1 / alpha, u],
      [(2 * r[e]) / alpha, P],
      [(2 * x[e]) / alpha, Q],
      [(r[e] ** 2 + x[e] ** 2) / alpha, ell],
    ]);
    return { y, P, Q, ell, v, u, w, hasCone };
  }

  /** An arc sends at no more than its tail's voltage, which comes by another branch. */
  private addSending(arc: FeedArc): void {
    const { tail, branch } = arc;
    const { y, w } = this.flowOf(arc);
    const above = (limit: number): Term[] => [
      [1, w],
      [-limit, y],
    ];
    this.rows.push(rowOf(above(this.hi[tail]), -Infinity, 0, VOLTAGE_UNIT));
    if (this.blackout.network.isSource[tail]) return;
    const feeding = this.modes.into[tail]
      .filter((each) => each.branch !== branch)
      .map((each) => this.flowOf(each));
    const room = feeding.flatMap((flow): Term[] => [
      [-1, flow.v],
      [this.lo[tail], flow.y],
    ]);
    this.rows.push(rowOf([...above(this.lo[tail]), ...room], -Infinity, 0, VOLTAGE_UNIT));
  }

  private addBalances(): void {
    const { modes, unit } = this;
    const { network, reachable } = this.blackout;
    const { limits } = this.bounds;
    const sides = [
      ['P', this.p, network.r, limits.pMax],
      ['Q', this.q, network.x, limits.qMax],
    ] as const;
    for (const [name, draws, z, supply] of sides) {
      const taken = Array.from(draws, (draw, i): Term[] => [[draw, modes.fed(i)]]);
      for (const [{ tail, head, branch }, flow] of this.flows) {
        taken[tail].push([1, flow[name]], [z[branch], flow.ell]);
        taken[head].push([-1, flow[name]]);
      }
      for (const [i, terms] of taken.entries()) {
        const given = network.isSource[i] ? supply[i] + BOUND_MARGIN : 0;
        if (reachable[i] && !modes.folded[i] && given < Infinity)
          this.rows.push(rowOf([...terms, [-given, ONE]], -Infinity, 0, unit));
      }
    }
  }
}
