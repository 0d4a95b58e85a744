import { type ControlState, regulatedTransformers } from './control-state';
import type { PhaseDemand } from './demand';
import { symmetricPart } from './dense';
import { SparseFactor } from './factor';
import type { PhaseGrid } from './grid';
import { type PackedLists, packLists } from './lists';
import { capacitorAdmittance, closedLine, openLine, reactorAdmittance, sourceAdmittance } from './primitives';
import { transformerAdmittance } from './transformer';

/** The admittance matrix and its factors, kept in step with the switches, the controls and the demand. */
export class PhaseAdmittance {
  readonly factor: SparseFactor;
  /** By passive element. */
  readonly conducts: Uint8Array;
  /** The primitive admittance of each passive element and source, from `blockStart` on. */
  readonly blocks: Float64Array;
  readonly blockStart: Int32Array;
  /** By row: the elements at it. */
  private readonly touching: PackedLists;
  private readonly regulated: number[];
  private readonly unsummed: Uint8Array;
  private readonly placeOfRow: Int32Array;
  private demand?: PhaseDemand;

  constructor(
    readonly grid: PhaseGrid,
    closed: Uint8Array,
    private controls: ControlState,
  ) {
    const { start, items } = grid.conductors;
    const count = grid.firstOf.loads;
    const size = grid.nodes.count;
    this.factor = new SparseFactor(grid.pattern);
    this.conducts = new Uint8Array(grid.branchOf.map((e) => (e < 0 || closed[e] ? 1 : 0)));
    this.blockStart = new Int32Array(count + 1);
    for (let k = 0; k < count; k++) {
      this.blockStart[k + 1] = this.blockStart[k] + 2 * (start[k + 1] - start[k]) ** 2;
    }
    this.blocks = new Float64Array(this.blockStart[count]);
    this.touching = packLists(size + 1, (add) => {
      for (let k = 0; k < count; k++) {
        for (let c = start[k]; c < start[k + 1]; c++)
          if (items.indexOf(items[c], start[k]) === c) add(items[c], k);
      }
    });
    this.regulated = regulatedTransformers(grid.circuit);
    this.unsummed = new Uint8Array(size);
    this.placeOfRow = new Int32Array(size);
    for (let k = 0; k < count; k++) this.renew(k);
  }

  /** Whether anything moved. */
  setState(closed: Uint8Array): boolean {
    const { branchOf } = this.grid;
    let moved = false;
    for (let k = 0; k < branchOf.length; k++) {
      const conducts = branchOf[k] < 0 || closed[branchOf[k]] ? 1 : 0;
      if (conducts === this.conducts[k]) continue;
      this.conducts[k] = conducts;
      this.renew(k);
      moved = true;
    }
    return moved;
  }

  /** Brings the factors up to date. */
  prepare(demand: PhaseDemand, controls: ControlState): void {
    const { firstOf } = this.grid;
    const before = this.controls;
    this.controls = controls;
    controls.taps.forEach((tap, r) => {
      if (tap !== before.taps[r]) this.renew(firstOf.transformers + this.regulated[r]);
    });
    controls.capacitors.forEach((steps, c) => {
      if (steps.some((on, step) => on !== before.capacitors[c][step])) this.renew(firstOf.capacitors + c);
    });
    if (demand !== this.demand) this.unsummed.fill(1);
    this.demand = demand;
    this.sumChanged(demand.matrix);
    this.factor.refresh();
  }

  private sumChanged(ofLoads: Float64Array): void {
    const { unsummed } = this;
    for (let column = unsummed.indexOf(1); column >= 0; column = unsummed.indexOf(1, column)) {
      this.sum(column, ofLoads);
      unsummed[column] = 0;
    }
  }

  private renew(element: number): void {
    const { circuit, firstOf, conductors, nodes } = this.grid;
    const y = this.blocks.subarray(this.blockStart[element], this.blockStart[element + 1]).fill(0);
    const omega = 2 * Math.PI * circuit.frequencyHz;
    for (let c = conductors.start[element]; c < conductors.start[element + 1]; c++) {
      if (conductors.items[c] < nodes.count) this.unsummed[conductors.items[c]] = 1;
    }
    if (element < firstOf.reactors) {
      const line = circuit.lines[element];
      (this.conducts[element] ? closedLine : openLine)(y, line, circuit.codes[line.code], omega);
    } else if (element >= firstOf.sources) {
      y.set(symmetricPart(sourceAdmittance(circuit.sources[element - firstOf.sources])));
    } else if (!this.conducts[element]) {
      return;
    } else if (element < firstOf.capacitors) {
      reactorAdmittance(y, circuit.reactors[element - firstOf.reactors]);
    } else if (element < firstOf.transformers) {
      const c = element - firstOf.capacitors;
      capacitorAdmittance(y, circuit.capacitors[c], this.controls.capacitors[c], omega);
    } else {
      const t = element - firstOf.transformers;
      transformerAdmittance(y, circuit.transformers[t], this.tapsOf(t));
    }
  }

  private tapsOf(transformer: number): number[] {
    const { regulators, transformers } = this.grid.circuit;
    const taps = transformers[transformer].windings.map(({ tap }) => tap);
    this.regulated.forEach((t, r) => {
      if (t === transformer) taps[regulators[r].tapWinding] = this.controls.taps[r];
    });
    return taps;
  }

  /** Adds a column up from nothing, so that no rounding is left of an earlier state. */
  private sum(column: number, ofLoads: Float64Array): void {
    const { blocks, touching, placeOfRow } = this;
    const { matrix } = this.factor;
    const { size, below } = this.grid.pattern;
    const { start, items: rows } = this.grid.conductors;
    placeOfRow[column] = 2 * column;
    matrix[2 * column] = ofLoads[2 * column];
    matrix[2 * column + 1] = ofLoads[2 * column + 1];
    for (let p = below.start[column]; p < below.start[column + 1]; p++) {
      const place = (placeOfRow[below.items[p]] = 2 * (size + p));
      matrix[place] = ofLoads[place];
      matrix[place + 1] = ofLoads[place + 1];
    }
    for (let t = touching.start[column]; t < touching.start[column + 1]; t++) {
      const k = touching.items[t];
      for (let i = start[k]; i < start[k + 1]; i++) {
        if (rows[i] !== column) continue;
        let at = this.blockStart[k] + 2 * (i - start[k]) * (start[k + 1] - start[k]);
        for (let j = start[k]; j < start[k + 1]; j++, at += 2) {
          if (rows[j] < column || rows[j] === size) continue;
          matrix[placeOfRow[rows[j]]] += blocks[at];
          matrix[placeOfRow[rows[j]] + 1] += blocks[at + 1];
        }
      }
    }
    this.factor.touch(column);
  }
}
