import { times } from '../../../proof/interval';
import type { Interval } from '../../../proof/interval';
import { combine, leastOf, ONE, rowOf, variable, ZERO } from '../../../lp/linear';
import type { Linear, Term } from '../../../lp/linear';
import type { Column, Row } from '../../../lp/solver';
import type { Loading } from '../../../model/loading';
import type { OperatingLimits } from '../../../model/limits';
import { deriveBounds } from './bounds';
import type { Bounds } from './bounds';
import { reactiveFloor, survey, voltageCeiling } from './floors';
import type { LossKind } from './floors';
import { guideOf } from '../sections/guide';
import type { FeedPoint } from '../sections/guide';
import { modesOf } from '../sections/modes';
import type { Mode, ModedSection, Modes } from '../sections/modes';
import type { HubPrice } from './scope';
import type { Feed, Inequality, ModelSetting, ScenarioGroup, SectionLosses, Stubs } from './terms';
import { LARGEST_COEFFICIENT } from './units';
import type { Allowed } from '../sections/modes';
import type { SectionSlave } from '../sections/section-slave';
import type { Units } from './units';

/** In its own units, the widest range that a column is given; a wider one would cost the solver accuracy. */
const LARGEST_ROOM = 1e7;

/**
 * The master's flow model of one loading. A column holds a quantity's distance from a bound or a first cut that nearly
 * always binds, so that inequality needs no row. The other bounds are `lazy`, and added only when broken.
 */
export class FlowModel {
  readonly loading: Loading;
  readonly members: readonly Loading[];
  /** The loosest of the members' limits. */
  readonly limits: OperatingLimits;
  readonly bounds: Bounds;
  readonly units: Units;
  /** Whether it also takes cuts from above, which keep it from wasting power to meet a limit. They about double its work. */
  readonly withUpperCuts: boolean;
  readonly feeds: Feed[] = [];
  readonly stubs: Stubs[] = [];
  readonly rows: Row[] = [];
  readonly lazy: Inequality[] = [];
  /** By junction: its squared voltage. */
  readonly v = new Map<number, Linear>();
  /** By mode: the columns that are 0 whenever it is. */
  readonly owned = new Map<number, number[]>();
  /** With what it pays at hubs, if it is a part. */
  readonly loss: Linear;
  readonly sectionCount: number;

  private readonly modes: Modes;
  private readonly slave: SectionSlave;
  private readonly guide: (mode: Mode) => FeedPoint;
  private readonly columns: Column[];
  /** By junction: all that leaves it less what arrives, and the shares that arrive. */
  private readonly balances = new Map<number, { p: Term[]; q: Term[]; u: Term[] }>();
  private readonly losses: Term[] = [];

  /** The flow model's columns are appended to `columns`. */
  constructor(
    modes: Modes,
    slave: SectionSlave,
    { loading, members }: ScenarioGroup,
    { units, withUpperCuts, around, allowed, scope }: ModelSetting,
    columns: Column[],
    prices: readonly HubPrice[] = [],
  ) {
    this.modes = modes;
    this.slave = slave;
    this.loading = loading;
    this.members = members;
    this.units = units;
    this.withUpperCuts = withUpperCuts;
    this.columns = columns;
    this.guide = guideOf(modes.network, around, loading);
    this.limits = loading.limits ?? modes.network;
    this.bounds = deriveBounds(modes, allowed, members, this.limits);
    const { junctions, sections } = scope ?? {
      junctions: modes.reduction.junctions,
      sections: modes.sections,
    };
    for (const { hub, lo } of prices) this.bounds.lo[hub] = Math.min(lo, this.bounds.hi[hub]);
    for (const j of new Set([...junctions, ...sections.flatMap(({ a, b }) => [a, b])]))
      this.v.set(j, this.share(j, ONE));
    for (const j of junctions) this.addJunction(j);
    for (const section of sections) this.addSection(section, allowed);
    for (const j of junctions) this.addBalances(j, !prices.some(({ hub }) => hub === j));
    for (const price of prices) this.addCharges(price);
    this.sectionCount = sections.length;
    this.loss = combine(this.losses);
  }

  /** Whether taking more power than physics does could lower its loss, or help it to keep a limit. */
  get mayWaste(): boolean {
    return this.withUpperCuts || this.bounds.givesQ;
  }

  private column(unit: number, lower: number = 0, upper: number = Infinity, implied?: Interval): Linear {
    const column = {
      cost: 0,
      lower: lower / unit,
      upper: upper / unit,
      implied: implied && times(implied, 1 / unit),
    };
    return variable(this.columns.push(column) - 1, unit);
  }

  /**
   * A quantity between a floor and a ceiling, held as the floor plus a new column. The ceiling is too loose to bind,
   * but a safe dual bound needs it, and without it HiGHS cannot stop at the cut-off. Bounds too wide for the solver
   * are only noted as implied.
   */
  private above(floor: readonly Term[], ceiling: number, unit: number): Linear {
    const [lowest, highest] = [leastOf(floor, this.columns), Math.max(0, ceiling)];
    const usable = floor.every(([factor]) => Math.abs(factor) < LARGEST_COEFFICIENT * unit);
    if (!usable) return this.column(unit, -Infinity, Infinity, [lowest - unit, highest + unit]);
    const room = Math.max(0, highest - lowest) + unit;
    const excess =
      room < LARGEST_ROOM * unit ? this.column(unit, 0, room) : this.column(unit, 0, Infinity, [0, room]);
    return combine([...floor, [1, excess]]);
  }

  /** A share of a squared voltage that is at most a ceiling. */
  private below(ceiling: readonly Term[]): Linear {
    const negated = ceiling.map(([factor, expression]): Term => [-factor, expression]);
    return combine([[-1, this.above(negated, 0, this.units.voltage)]]);
  }

  private holdBelow(quantity: Linear, max: number, y: Linear, unit: number): void {
    if (max < Infinity)
      this.lazy.push({
        terms: [
          [max, y],
          [-1, quantity],
        ],
        unit,
      });
  }

  /** A share of junction j's voltage: hi·y less a sag. */
  private share(j: number, y: Linear): Linear {
    const { lo, hi } = this.bounds;
    if (lo[j] === hi[j]) return combine([[hi[j], y]]);
    return combine([
      [hi[j], y],
      [-1, this.column(this.units.voltage, 0, hi[j] - lo[j])],
    ]);
  }

  private holdAboveLo(
    j: number,
    share: Linear,
    y: Linear,
    lo: number = Math.max(this.limits.lo[j], this.bounds.lo[j]),
  ): void {
    if (this.modes.network.isSource[j]) return;
    this.lazy.push({
      terms: [
        [1, share],
        [-lo, y],
      ],
      unit: this.units.voltage,
    });
  }

  private at(j: number): { p: Term[]; q: Term[]; u: Term[] } {
    const balance = this.balances.get(j) ?? { p: [], q: [], u: [] };
    this.balances.set(j, balance);
    return balance;
  }

  private addJunction(j: number): void {
    const { network, hanging, reduction } = this.modes;
    const v = this.v.get(j) ?? ZERO;
    const { p, q } = this.at(j);
    p.push([this.loading.p[j], ONE], [network.gShunt[j], v]);
    q.push([this.loading.q[j], ONE], [-network.bShunt[j], v]);
    for (const { g, b } of hanging.get(j) ?? []) {
      p.push([g, v]);
      q.push([-b, v]);
      this.losses.push([g, v]);
    }
    this.addDevices(j, v);
    if (reduction.laterals[j].length === 0) return;
    this.addStubs(j, [{ piece: { junction: j, mode: null, fromA: true }, y: ONE }], ONE, v);
  }

  /** A placed capacitor gives its size times a share z·v, which is held exactly where its binary z is whole. */
  private addDevices(j: number, v: Linear): void {
    const { controls, sites } = this.modes.network;
    const { power, voltage } = this.units;
    const { p, q } = this.at(j);
    for (const { bus, qMin, qMax } of controls) if (bus === j) q.push([-1, this.column(power, qMin, qMax)]);
    for (const [k, { bus, kind, size }] of sites.entries()) {
      if (bus !== j) continue;
      const z = variable(this.modes.placed(k));
      if (kind === 'generator') {
        p.push([-size * this.loading.output, z]);
        continue;
      }
      const share = this.share(j, z);
      const [rest, unplaced] = [
        combine([
          [1, v],
          [-1, share],
        ]),
        combine([
          [1, ONE],
          [-1, z],
        ]),
      ];
      q.push([-size, share]);
      this.holdAboveLo(j, share, z);
      this.holdAboveLo(j, rest, unplaced);
      this.holdBelow(rest, this.bounds.hi[j], unplaced, voltage);
    }
  }

  private addSection(section: ModedSection, allowed: Allowed): void {
    const { a, b } = section;
    const indices = modesOf(section).filter((m) => allowed[m]);
    const feeds = indices.filter((m) => this.modes.all[m].feeds >= 0).map((m) => this.addFeed(m));
    const opens = indices.filter((m) => this.modes.all[m].feeds < 0);
    const y = combine([[1, ONE], ...feeds.map((feed): Term => [-1, feed.y])]);
    for (const fromA of [true, false]) {
      const junction = fromA ? a : b;
      const w = combine([
        [1, this.v.get(junction) ?? ZERO],
        ...feeds.map((feed): Term => [-1, feed.piece.fromA === fromA ? feed.w : feed.u]),
      ]);
      if (!this.modes.network.isSource[junction]) {
        this.rows.push(
          rowOf(
            [
              [this.bounds.hi[junction], y],
              [-1, w],
            ],
            0,
            Infinity,
            this.units.voltage,
          ),
        );
      }
      this.holdAboveLo(junction, w, y, this.bounds.lo[junction]);
      const options = opens.map((m) => ({
        piece: { junction, mode: this.modes.all[m], fromA },
        y: variable(m),
      }));
      this.addStubs(junction, options, y, w);
    }
  }

  private addFeed(m: number): Feed {
    const mode = this.modes.all[m];
    const { sends, feeds } = mode;
    const { power, voltage } = this.units;
    const firstColumn = this.columns.length;
    const y = variable(m);
    const piece = { junction: sends, mode, fromA: mode.at >= 0 };
    const range = this.bounds.delivered(mode);
    const P = this.above([[range.pMin, y]], range.pMax, power);
    const Q = this.above([[range.qMin, y]], range.qMax, power);
    const variables = { P, Q, y, w: this.share(sends, y) };
    const likely = this.guide(mode);
    const losses = this.addLosses([{ piece, y }], (lp) =>
      this.slave.solveMildly(likely) ? reactiveFloor(this.slave, variables, lp) : null,
    );
    const ceiling = this.slave.solveMildly(likely) && voltageCeiling(this.slave, variables);
    const u = ceiling ? this.below(ceiling) : this.share(feeds, y);
    const feed = { index: m, piece, likely, u, ...variables, ...losses };
    this.holdAboveLo(sends, feed.w, y);
    this.holdAboveLo(feeds, u, y);
    this.holdBelow(u, this.bounds.hi[feeds], y, voltage);
    this.holdBelow(P, range.pMax, y, power);
    this.holdBelow(Q, range.qMax, y, power);
    this.at(sends).p.push([1, P]);
    this.at(sends).q.push([1, Q]);
    this.at(feeds).p.push([-1, P]);
    this.at(feeds).q.push([-1, Q]);
    this.at(feeds).u.push([1, feed.u]);
    this.owned.set(
      m,
      Array.from({ length: this.columns.length - firstColumn }, (_, k) => firstColumn + k),
    );
    this.feeds.push(feed);
    return feed;
  }

  private addStubs(junction: number, options: Stubs['options'], y: Linear, w: Linear): void {
    const losses = this.addLosses(options);
    if (losses.lp !== ZERO) this.stubs.push({ junction, options, y, w, ...losses });
  }

  /** Adds one Lp and one Lq for some pieces that exclude one another, and puts them and the pieces' loads into their junction's balance. */
  private addLosses(options: Stubs['options'], betterLq?: (lp: Linear) => Term[] | null): SectionLosses {
    const surveys = options.map(({ piece }) => {
      this.slave.take(piece, this.loading);
      return survey(this.slave, this.bounds);
    });
    if (surveys.every(({ idle }) => idle)) return { lp: ZERO, lq: ZERO, loss: ZERO };
    const taking = (name: LossKind, better?: Term[] | null): Linear =>
      this.above(
        better ?? options.map(({ y }, t) => [surveys[t].floor[name], y]),
        surveys.reduce((highest, { ceiling }) => Math.max(highest, ceiling[name]), 0),
        this.units.loss,
      );
    const lp = taking('lp');
    const lq = taking('lq', betterLq?.(lp));
    const loss = surveys.some(({ drawsLoad }) => drawsLoad) ? taking('loss') : lp;
    // Without these, a piece that is not chosen could still take power, as a free reactor or a sink.
    for (const [name, taken] of [
      ['lp', lp],
      ['lq', lq],
    ] as const) {
      const ceilings = options.map(({ y }, t): Term => [Math.max(0, surveys[t].ceiling[name]), y]);
      if (this.mayWaste && ceilings.every(([ceiling]) => ceiling < Infinity))
        this.lazy.push({ terms: [...ceilings, [-1, taken]], unit: this.units.loss });
    }
    const { p, q } = this.at(options[0].piece.junction);
    p.push([1, lp], ...options.map(({ y }, t): Term => [surveys[t].p, y]));
    q.push([1, lq], ...options.map(({ y }, t): Term => [surveys[t].q, y]));
    this.losses.push([1, loss]);
    return { lp, lq, loss };
  }

  private addBalances(j: number, holdsPower: boolean): void {
    const { isSource } = this.modes.network;
    const { pMin, pMax, qMin, qMax } = this.limits;
    const { power, voltage } = this.units;
    const { p, q, u } = this.at(j);
    const [pRange, qRange] = isSource[j]
      ? [
          [pMin[j], pMax[j]],
          [qMin[j], qMax[j]],
        ]
      : [
          [0, 0],
          [0, 0],
        ];
    for (const [terms, [min, max]] of [
      [p, pRange],
      [q, qRange],
    ] as const)
      if (holdsPower && (min > -Infinity || max < Infinity)) this.rows.push(rowOf(terms, min, max, power));
    if (!isSource[j]) this.rows.push(rowOf([...u, [-1, this.v.get(j) ?? ZERO]], 0, 0, voltage));
  }

  private addCharges({ hub, lambda, mu, nu, v }: HubPrice): void {
    const { p, q } = this.at(hub);
    this.losses.push([lambda, combine(p)], [mu, combine(q)], [-nu, this.v.get(hub) ?? ZERO], [nu * v, ONE]);
  }
}
