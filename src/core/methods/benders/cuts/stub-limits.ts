import type { Term } from '../../../lp/linear';
import { enclose } from '../../../proof/enclosure';
import type { Enclosure } from '../../../proof/enclosure';
import type { Tree } from '../../../powerflow/tree';
import type { FlowModel } from '../model/flow-model';
import type { Stubs } from '../model/terms';
import { LIMIT_WORTH } from './cuts';
import type { CutSink } from './cuts';
import type { SectionSlave } from '../sections/section-slave';

/** A group of more members than this has no room proven. Those of them that break limits get models of their own. */
const MOST_MEMBERS = 100;

/** What holds whenever one stub is there and keeps its limits: on its junction's voltage, its Lp and its Lq. */
interface Room {
  readonly vMin: number;
  readonly vMax: number;
  readonly lpMax: number;
  readonly lqMax: number;
}

/** The limits of the stubs at one end of a section, proven by interval arithmetic when first needed. */
export class StubLimits {
  private readonly slave: SectionSlave;
  private readonly flowModel: FlowModel;
  private readonly stubs: Stubs;
  /** By option, for those that have been needed; null for one that cannot keep its limits at any voltage. */
  private readonly rooms = new Map<number, Room | null>();
  private roomsUsed = 0;
  private inequalities: [terms: Term[], unit: number, worth: number][] = [];

  constructor(slave: SectionSlave, flowModel: FlowModel, stubs: Stubs) {
    this.slave = slave;
    this.flowModel = flowModel;
    this.stubs = stubs;
  }

  isImpossible(t: number): boolean {
    return this.prove(t) === null;
  }

  /** `suspects` are the stubs that may break a limit at the master's solution. */
  cut(suspects: readonly number[], sink: CutSink): void {
    for (const t of this.flowModel.withUpperCuts ? this.stubs.options.keys() : suspects) this.prove(t);
    if (this.rooms.size > this.roomsUsed) this.writeInequalities();
    for (const inequality of this.inequalities) sink.offer(...inequality);
  }

  private prove(t: number): Room | null {
    if (!this.rooms.has(t)) this.rooms.set(t, this.roomOf(t));
    return this.rooms.get(t) ?? null;
  }

  private writeInequalities(): void {
    const { junction, options, w, lp, lq } = this.stubs;
    const { lo, hi } = this.flowModel.bounds;
    const { voltage, loss } = this.flowModel.units;
    const unproven = { vMin: lo[junction], vMax: hi[junction], lpMax: Infinity, lqMax: Infinity };
    const rooms = options.map((_, t) => (this.rooms.has(t) ? this.prove(t) : unproven));
    const weighted = (field: keyof Room, factor: number): Term[] =>
      options.map(({ y }, t) => [factor * (rooms[t]?.[field] ?? 0), y]);
    const all: typeof this.inequalities = [
      [options.map(({ y }, t) => [rooms[t] ? 0 : -1, y]), 1, LIMIT_WORTH],
      [[[1, w], ...weighted('vMin', -1)], voltage, LIMIT_WORTH],
      [[[-1, w], ...weighted('vMax', 1)], voltage, LIMIT_WORTH],
      // Without ceilings, the master could waste power in a stub to pull a high voltage down.
      [[[-1, lp], ...weighted('lpMax', 1)], loss, 1],
      [[[-1, lq], ...weighted('lqMax', 1)], loss, 1],
    ];
    this.inequalities = all.filter(([terms]) => terms.every(([factor]) => Number.isFinite(factor)));
    this.roomsUsed = this.rooms.size;
  }

  /** A flow model holds the mean of its members, so it takes their widest room; but any one can rule a stub out. */
  private roomOf(t: number): Room | null {
    const { lo, hi } = this.flowModel.bounds;
    const { junction, options } = this.stubs;
    if (this.flowModel.members.length > MOST_MEMBERS)
      return { vMin: lo[junction], vMax: hi[junction], lpMax: Infinity, lqMax: Infinity };
    let widest: Room = { vMin: Infinity, vMax: -Infinity, lpMax: -Infinity, lqMax: -Infinity };
    for (const member of this.flowModel.members) {
      const room = roomOf(this.slave.take(options[t].piece, member), lo[junction], hi[junction]);
      if (!room) return null;
      widest = {
        vMin: Math.min(widest.vMin, room.vMin),
        vMax: Math.max(widest.vMax, room.vMax),
        lpMax: Math.max(widest.lpMax, room.lpMax),
        lqMax: Math.max(widest.lqMax, room.lqMax),
      };
    }
    return widest;
  }
}

/** Bisects in from each end of [lo, hi] for as long as the voltages passed can be ruled out. */
function roomOf(tree: Tree, lo: number, hi: number): Room | null {
  const between = (a: number, b: number): Enclosure | null =>
    enclose(tree, { rootV: [Math.min(a, b), Math.max(a, b)] });
  const edge = (from: number, to: number): number => {
    if (between(from, from)) return from;
    let [out, unknown] = [from, to];
    while (Math.abs(unknown - out) > 1e-5) {
      const middle = (out + unknown) / 2;
      if (between(out, middle)) unknown = middle;
      else out = middle;
    }
    return out;
  };
  if (!between(lo, hi)) return null;
  const vMin = edge(lo, hi);
  const vMax = edge(hi, vMin);
  const enclosure = between(vMin, vMax);
  if (!enclosure) return null;
  const constant = (loads: Float64Array): number =>
    loads.subarray(0, tree.size).reduce((sum, load) => sum + load);
  return {
    vMin,
    vMax,
    lpMax: enclosure.P.max[0] - constant(tree.p),
    lqMax: enclosure.Q.max[0] - constant(tree.q),
  };
}
