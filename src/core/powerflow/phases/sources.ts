import type { Bus } from '../../model/case';
import { type Complex, conjugate, plus, times } from '../../model/complex';
import { type Block, symmetricPart } from './dense';
import { type PhaseGrid, rowsOf } from './grid';
import { sourceAdmittance } from './primitives';

/** A source as a current in parallel with its admittance. */
export interface NortonSource {
  readonly rows: Int32Array;
  readonly admittance: Block;
  /** Behind the impedance. */
  readonly volts: readonly Complex[];
  readonly amperes: readonly Complex[];
  /** What the symmetric matrix leaves out of its admittance, if anything. */
  readonly skew?: Block;
}

export function nortonSources(grid: PhaseGrid, buses: readonly Bus[]): NortonSource[] {
  return grid.circuit.sources.map((source, s) => {
    const { vPu, angleDeg = 0 } = buses[grid.busIndex.get(source.terminal.bus)!];
    const rows = rowsOf(grid, grid.firstOf.sources + s);
    const n = rows.length;
    const size = (source.kv * 1000 * vPu) / (n === 1 ? 1 : 2 * Math.sin(Math.PI / n));
    const volts = Array.from(rows, (_, k): Complex => {
      const angle = ((angleDeg - (360 * k) / n) * Math.PI) / 180;
      return [size * Math.cos(angle), size * Math.sin(angle)];
    });
    const admittance = sourceAdmittance(source);
    const skew = symmetricPart(admittance).map((value, at) => admittance[at] - value);
    const matters = skew.some((value) => Math.abs(value) > 1e-12 * Math.hypot(admittance[0], admittance[1]));
    return {
      rows,
      admittance,
      volts,
      amperes: currents(admittance, volts),
      skew: matters ? skew : undefined,
    };
  });
}

function currents(y: Block, volts: readonly Complex[]): Complex[] {
  const n = volts.length;
  return volts.map((_, i) =>
    plus(...volts.map((v, j) => times([y[2 * (i * n + j)], y[2 * (i * n + j) + 1]], v))),
  );
}

/** What it gives at its terminal, so without the loss in its own impedance. */
export function sourcePower(source: NortonSource, voltages: Float64Array): { pKw: number; qKvar: number } {
  const at = Array.from(source.rows, (row): Complex => [voltages[2 * row], voltages[2 * row + 1]]);
  const drops = at.map((v, k) => plus(source.volts[k], times(v, -1)));
  const [p, q] = plus(...currents(source.admittance, drops).map((i, k) => times(at[k], conjugate(i))));
  return { pKw: p / 1000, qKvar: q / 1000 };
}
