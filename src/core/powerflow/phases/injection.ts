import { AndersonMixer } from './anderson';
import type { PhaseDemand, PowerPort } from './demand';
import type { SparseFactor } from './factor';
import { STEADY_IMPEDANCE } from './load-law';
import { PortTable } from './ports';
import type { NortonSource } from './sources';

/** The largest change of a port's voltage, in per unit, at which the iteration ends. */
const TOLERANCE = 1e-10;
/** Between two moves of the controls. */
const CONTROL_TOLERANCE = 1e-6;
/** What is enough after `PATIENCE` iterations, where rounding may be all that still moves. */
const ROUGH_TOLERANCE = 1e-8;
const PATIENCE = 60;
const MOST_ITERATIONS = 200;

/** Mixing starts once the voltages are this near, so that it carries no load across a jump in its law. */
const MIX_BELOW = 1e-2;
const MOST_PLAIN_ITERATIONS = 8;

/**
 * The fixed point of current injection for one demand. Its unknowns are the ports' voltages, and after them each
 * holder's susceptance, measured by the voltage that it raises. A solution always starts from the loads as impedances: a load
 * beside a jump in its law can rest on either side, and an earlier state must not choose which.
 */
export class CurrentInjection {
  iterations = 0;
  private readonly table: PortTable;
  private readonly x: Float64Array;
  private readonly mixer: AndersonMixer;
  /** No current enters a row before this. */
  private readonly firstRow: number;
  /** Where each holder's ports start in the table, and then where the skew sources' do. */
  private readonly firstPort: number[];
  /** By holder: the rise of its voltage, in per unit for each siemens. */
  private readonly rise: Float64Array;

  constructor(
    private readonly demand: PhaseDemand,
    private readonly sources: readonly NortonSource[],
    private readonly ground: number,
  ) {
    const { holders } = demand;
    const probes = sources.flatMap((source) => (source.skew ? probesOf(source, ground) : []));
    const ports = [...demand.ports, ...holders.flatMap((holder) => holder.ports), ...probes];
    this.table = new PortTable(ports);
    this.x = new Float64Array(2 * ports.length + holders.length);
    this.mixer = new AndersonMixer(this.x.length);
    const firstOfSources = Math.min(ground, ...sources.flatMap(({ rows }) => [...rows]));
    this.firstRow = ports.reduce((first, { from, to }) => Math.min(first, from, to), firstOfSources);
    this.firstPort = [demand.ports.length];
    holders.forEach((holder, h) => this.firstPort.push(this.firstPort[h] + holder.ports.length));
    this.rise = new Float64Array(holders.length);
  }

  /** Leaves the voltages by row in `v`, and says whether they converged. */
  run(factor: SparseFactor, live: Uint8Array, v: Float64Array): boolean {
    const { table } = this;
    table.start(live, false);
    if (this.fromImpedances(factor, v)) return true;
    // A load that a dark phase half feeds must not cost the state its solution.
    table.start(live, true);
    return table.works.includes(0) && this.fromImpedances(factor, v);
  }

  /** Goes on from the last solution, in the same switch state, and only as far as a control can tell. */
  follow(factor: SparseFactor, live: Uint8Array, v: Float64Array): boolean {
    this.table.start(live, false);
    return this.iterate(factor, v, CONTROL_TOLERANCE) || this.run(factor, live, v);
  }

  private fromImpedances(factor: SparseFactor, v: Float64Array): boolean {
    this.injectSources(v);
    this.solve(factor, v, this.x);
    this.gaugeHolders(factor, v);
    return this.iterate(factor, v, TOLERANCE);
  }

  private iterate(factor: SparseFactor, v: Float64Array, tolerance: number): boolean {
    const { table, x, mixer, firstRow } = this;
    mixer.forget();
    for (this.iterations = 1; this.iterations <= MOST_ITERATIONS; this.iterations++) {
      const image = mixer.nextImage();
      this.applyHolders();
      this.injectSources(v);
      this.injectSkew(v);
      table.inject(x, v);
      this.solve(factor, v, image);
      this.steerHolders(image);
      const change = mixer.measure(x);
      if (Number.isNaN(change)) break;
      if (change < tolerance || (this.iterations >= PATIENCE && change < ROUGH_TOLERANCE)) {
        factor.complete(v, firstRow);
        return true;
      }
      if (change < MIX_BELOW || this.iterations > MOST_PLAIN_ITERATIONS) mixer.mix(x);
      else x.set(image);
    }
    mixer.clear();
    return false;
  }

  private solve(factor: SparseFactor, v: Float64Array, into: Float64Array): void {
    factor.solve(v, this.firstRow);
    v.fill(0, 2 * this.ground);
    this.table.read(v, into);
  }

  private injectSources(currents: Float64Array): void {
    currents.fill(0, 2 * this.firstRow);
    for (const { rows, amperes } of this.sources) {
      for (let k = 0; k < rows.length; k++) {
        currents[2 * rows[k]] += amperes[k][0];
        currents[2 * rows[k] + 1] += amperes[k][1];
      }
    }
  }

  private injectSkew(currents: Float64Array): void {
    let first = this.firstPort[this.rise.length];
    for (const { rows, skew, volts } of this.sources) {
      if (!skew) continue;
      const rated = Math.hypot(volts[0][0], volts[0][1]);
      for (let at = 0; at < rows.length ** 2; at++) {
        const row = rows[Math.floor(at / rows.length)];
        const port = 2 * (first + (at % rows.length));
        currents[2 * row] -= rated * (skew[2 * at] * this.x[port] - skew[2 * at + 1] * this.x[port + 1]);
        currents[2 * row + 1] -= rated * (skew[2 * at] * this.x[port + 1] + skew[2 * at + 1] * this.x[port]);
      }
      first += rows.length;
    }
  }

  /** Finds how the holders' voltages rise when all push at once, so that neighbours do not overshoot together. */
  private gaugeHolders(factor: SparseFactor, v: Float64Array): void {
    const { table, x, firstPort, rise } = this;
    if (rise.length === 0) return;
    const moved = this.mixer.nextImage();
    v.fill(0);
    this.demand.holders.forEach(({ minB, maxB }, h) => {
      for (let k = firstPort[h]; k < firstPort[h + 1]; k++) table.draw(k, 0, maxB - minB, x, v);
    });
    this.solve(factor, v, moved);
    this.demand.holders.forEach(({ minB, maxB }, h) => {
      const found = this.meanVoltage(h, moved) / (maxB - minB);
      rise[h] = found > 0 && Number.isFinite(found) ? found : 1;
      x[2 * table.count + h] = Math.min(maxB, Math.max(minB, 0)) * rise[h];
    });
  }

  private applyHolders(): void {
    const { table, x, firstPort, rise } = this;
    for (let h = 0; h < rise.length; h++)
      table.b.fill(x[2 * table.count + h] / rise[h], firstPort[h], firstPort[h + 1]);
  }

  private steerHolders(image: Float64Array): void {
    for (let h = 0; h < this.rise.length; h++) {
      const { vPu, minB, maxB } = this.demand.holders[h];
      const at = 2 * this.table.count + h;
      const wanted = this.x[at] + vPu - this.meanVoltage(h, image);
      image[at] = Math.min(maxB * this.rise[h], Math.max(minB * this.rise[h], wanted));
    }
  }

  private meanVoltage(holder: number, x: Float64Array): number {
    const first = this.firstPort[holder];
    const end = this.firstPort[holder + 1];
    let sum = 0;
    for (let k = first; k < end; k++) sum += Math.sqrt(x[2 * k] ** 2 + x[2 * k + 1] ** 2);
    return sum / (end - first);
  }
}

/** Ports that draw nothing, and only carry a source's voltages through the iteration. */
function probesOf({ rows, volts }: NortonSource, to: number): PowerPort[] {
  const ratedVolts = Math.hypot(...volts[0]);
  return Array.from(rows, (from) => ({
    from,
    to,
    ratedVolts,
    g: 0,
    b: 0,
    law: STEADY_IMPEDANCE,
    generates: false,
  }));
}
