import { valueOf, valueOfTerms } from '../../../lp/linear';
import type { Term } from '../../../lp/linear';
import type { FlowModel } from '../model/flow-model';
import type { Stubs } from '../model/terms';
import { ABSENT, LARGEST_KAPPA, lossTerms, targetsOf } from './cuts';
import type { CutList, CutSink, CutTarget } from './cuts';
import { aggregationRange } from '../../../proof/sign-check';
import type { Output, SectionSlave } from '../sections/section-slave';
import { StubLimits } from './stub-limits';

/** Tangents are taken at multiples of these squared voltages, and kept: fine for the stubs in question. */
const FINE = 0.002;
const COARSE = 0.04;

interface StubTangent {
  readonly constant: number;
  readonly slope: number;
}

/** One stub at one voltage. `f + κ·partner` lies above its tangent for κ within `range`. */
interface StubSample {
  readonly byTarget: readonly { readonly f: StubTangent; readonly range: readonly [number, number] }[];
  readonly partner: StubTangent;
  readonly breaksLimit: boolean;
}

/** The cuts on one output of some stubs: one for each slope. */
interface Family {
  readonly own: readonly Term[];
  readonly slopeOf: (t: number) => number;
  readonly floorOf: (t: number, slope: number) => number;
  readonly offer: (slope: number, sink: CutSink) => void;
}

/** The cuts on the stubs at one end of a section. A stub's outputs depend on its junction's voltage alone. */
export class StubCutter {
  private readonly slave: SectionSlave;
  private readonly flowModel: FlowModel;
  private readonly stubs: Stubs;
  private readonly targets: readonly CutTarget[];
  private readonly partner: Output;
  private readonly lo: number;
  private readonly hi: number;
  /** By option, then by voltage. Null where the power flow has no solution. */
  private readonly samples: Map<number, StubSample | null>[];
  private readonly limits: StubLimits;
  /** By target: the κ that every option needs at the highest voltage. */
  private readonly kappas: number[] = [];

  constructor(slave: SectionSlave, flowModel: FlowModel, stubs: Stubs) {
    this.slave = slave;
    this.flowModel = flowModel;
    this.stubs = stubs;
    this.targets = targetsOf(stubs, flowModel);
    this.lo = flowModel.bounds.lo[stubs.junction];
    this.hi = flowModel.bounds.hi[stubs.junction];
    this.samples = stubs.options.map(() => new Map());
    this.limits = new StubLimits(slave, flowModel, stubs);
    // The longest stub holds every branch of the others.
    const { options } = stubs;
    const { size, r, x } = slave.take(
      options[options[0].piece.fromA ? options.length - 1 : 0].piece,
      flowModel.loading,
    );
    const resistive = r.subarray(1, size).every((each, k) => each > 0 || x[k + 1] === 0);
    this.partner = resistive ? { lp: 1 } : slave.lossPartner();
  }

  /** Offers for each output the deepest cut at the master's solution, of those with a present stub's slope. */
  cut(list: CutList): void {
    const { options } = this.stubs;
    const weights = options.map((option) => valueOf(option.y, list.point));
    const present = [...weights.keys()].filter((t) => weights[t] >= ABSENT);
    if (present.length === 0) return;
    const w = valueOf(this.stubs.w, list.point);
    const v = w / valueOf(this.stubs.y, list.point);
    for (const [k, { worth }] of this.targets.entries()) {
      const family = this.family(k, present, v);
      if (!family) continue;
      const held = valueOfTerms(family.own, list.point);
      let [deepest, violation] = [0, 0];
      for (const slope of present.map(family.slopeOf)) {
        const depth = present.reduce(
          (sum, t) => sum + weights[t] * family.floorOf(t, slope),
          slope * w - held,
        );
        if (depth > violation) [deepest, violation] = [slope, depth];
      }
      if (list.matters(violation, this.flowModel.units.loss, worth)) family.offer(deepest, list);
    }
    const suspects = present.filter((t) => this.sample(t, v, FINE)?.breaksLimit !== false);
    this.limits.cut(suspects, list);
  }

  /** The cuts f ≥ s·w + Σ y_t · min (f_t(v) − s·v) on target k, aggregated so as to hold for every stub. */
  private family(k: number, present: readonly number[], v: number): Family | null {
    const { stubs } = this;
    const { output, worth } = this.targets[k];
    this.kappas[k] ??= this.kappaOf([...stubs.options.keys()], k, Infinity);
    // Tangents at other voltages need a slightly larger κ than these.
    const kappa = 1.02 * Math.max(this.kappas[k], this.kappaOf(present, k, v));
    if (kappa > LARGEST_KAPPA) return null;
    const own = [...lossTerms(stubs, output, 1), ...lossTerms(stubs, this.partner, kappa)];
    const floorOf = (t: number, slope: number): number =>
      lowest(this.lines(t, k, kappa, v, present.includes(t) ? FINE : COARSE), slope, this.lo, this.hi);
    const offer = (slope: number, sink: CutSink): void => {
      const terms: Term[] = [...own, [-slope, stubs.w]];
      for (const [t, { y }] of stubs.options.entries()) {
        const floor = floorOf(t, slope);
        if (floor > -Infinity) terms.push([-floor, y]);
        else if (!this.limits.isImpossible(t)) return;
      }
      sink.offer(terms, this.flowModel.units.loss, worth);
    };
    return { own, floorOf, offer, slopeOf: (t) => this.lines(t, k, kappa, v, FINE)[0]?.slope ?? 0 };
  }

  /** The least κ that serves all of some stubs. */
  private kappaOf(options: readonly number[], k: number, v: number): number {
    return options.reduce(
      (kappa, t) => Math.max(kappa, this.sample(t, v, FINE)?.byTarget[k].range[0] ?? 0),
      0,
    );
  }

  /** Stub t's tangents that pass the sign check: the one near v first, then those at the ends of the range. */
  private lines(t: number, k: number, kappa: number, v: number, step: number): StubTangent[] {
    const lines: StubTangent[] = [];
    for (const sample of [
      this.sample(t, v, step),
      this.sample(t, -Infinity, step),
      this.sample(t, Infinity, step),
    ]) {
      if (!sample) continue;
      const { f, range } = sample.byTarget[k];
      if (kappa < range[0] || kappa > range[1]) continue;
      lines.push({
        constant: f.constant + kappa * sample.partner.constant,
        slope: f.slope + kappa * sample.partner.slope,
      });
    }
    return lines;
  }

  private sample(t: number, near: number, step: number): StubSample | null {
    const v = Math.min(this.hi, Math.max(this.lo, Math.round(near / step) * step));
    let sample = this.samples[t].get(v);
    if (sample === undefined) {
      sample = this.solve(t, v);
      this.samples[t].set(v, sample);
    }
    return sample;
  }

  private solve(t: number, v: number): StubSample | null {
    const { slave } = this;
    const { bus, size, limits } = slave.take(this.stubs.options[t].piece, this.flowModel.loading);
    if (!slave.solve(v)) return null;
    // Anything within a step of a limit may break it at the master's own voltage.
    let breaksLimit = (slave.mostLoaded()?.share ?? 0) * (1 + FINE) > 1;
    for (let k = 1; k < size; k++) {
      const at = slave.flow.v[k];
      if (at < 0.4 * v) return null;
      breaksLimit ||= at - FINE < limits.lo[bus[k]] || at + FINE > limits.hi[bus[k]];
    }
    const partner = slave.tangent(this.partner);
    const byTarget = this.targets.map(({ output }) => {
      const f = slave.tangent(output);
      return { f: { constant: f.constant, slope: f.fv }, range: aggregationRange(f, partner) };
    });
    return { byTarget, partner: { constant: partner.constant, slope: partner.fv }, breaksLimit };
  }
}

/** The least over [lo, hi] of (the highest of the lines) − slope·v: at an end, or where two lines cross. */
function lowest(lines: readonly StubTangent[], slope: number, lo: number, hi: number): number {
  let floor = -Infinity;
  for (const falling of lines) {
    const tilt = falling.slope - slope;
    floor = Math.max(floor, falling.constant + tilt * (tilt < 0 ? hi : lo));
    if (tilt >= 0) continue;
    for (const rising of lines) {
      const lift = rising.slope - slope;
      if (lift > 0)
        floor = Math.max(floor, (falling.constant * lift - rising.constant * tilt) / (lift - tilt));
    }
  }
  return floor;
}
