/** The admittances, in siemens, of elements with two terminals: `from`'s conductors, then `to`'s. Each is added into `y`. */
import type { Parting } from '../../model/case';
import type {
  CircuitCapacitor,
  CircuitLine,
  CircuitReactor,
  CircuitSource,
  LineCode,
} from '../../model/circuit';
import { type Complex, inverse } from '../../model/complex';
import { addAt, type Block, blockOf, blockProduct, inverted, partConductor, symmetricPart } from './dense';

const SOLID_EARTH_SIEMENS = 1e6;

const seriesOfCode = new WeakMap<LineCode, Block>();

export function closedLine(y: Block, line: CircuitLine, code: LineCode, omega: number): void {
  const n = line.from.nodes.length;
  let series = seriesOfCode.get(code);
  if (!series) seriesOfCode.set(code, (series = inverted(blockOf(code.rOhm, code.xOhm))));
  addSeries(y, n, series, 1 / line.length);
  const half = halfCharging(line, omega);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      addAt(y, 2 * n, i, j, 0, half * code.cNf[i * n + j]);
      addAt(y, 2 * n, n + i, n + j, 0, half * code.cNf[i * n + j]);
    }
  }
  for (const k of line.openConductors ?? []) {
    if (line.openAt !== 'to') partConductor(y, k);
    if (line.openAt === 'to' || line.openAt === 'both') partConductor(y, n + k);
  }
}

/** Parted at one end, it draws B + (1 + BZ)⁻¹B at the other. Kron's reduction would lose that in a switch's rounding. */
export function openLine(y: Block, line: CircuitLine, code: LineCode, omega: number): void {
  const parting = partingOf(line);
  if (line.disabled || parting === 'both') return;
  const n = line.from.nodes.length;
  const half = halfCharging(line, omega);
  const near = blockOf(code.cNf, code.cNf).map((c, at) => (at & 1) * half * c);
  const divider = blockProduct(near, blockOf(code.rOhm, code.xOhm)).map((value) => value * line.length);
  for (let i = 0; i < n; i++) addAt(divider, n, i, i, 1, 0);
  const far = blockProduct(inverted(divider), near);
  const first = parting === 'to' ? 0 : n;
  for (let k = 0; k < n * n; k++) {
    const [i, j] = [first + Math.floor(k / n), first + (k % n)];
    addAt(y, 2 * n, i, j, far[2 * k], far[2 * k + 1] + near[2 * k + 1]);
  }
}

function partingOf({ openAt, switchControls = [] }: CircuitLine): Parting {
  const ends = new Set(switchControls.map(({ end }) => end));
  return openAt ?? (ends.size > 1 ? 'both' : ends.has('to') ? 'to' : 'from');
}

function halfCharging(line: CircuitLine, omega: number): number {
  return (omega * 1e-9 * line.length) / 2;
}

export function reactorAdmittance(y: Block, reactor: CircuitReactor): void {
  const n = reactor.from.nodes.length;
  const series = symmetricPart(inverted(blockOf(reactor.rOhm, reactor.xOhm)));
  if (reactor.parallelOhm) for (let i = 0; i < n; i++) addAt(series, n, i, i, 1 / reactor.parallelOhm, 0);
  addSeries(y, n, series, 1);
}

export function capacitorAdmittance(
  y: Block,
  capacitor: CircuitCapacitor,
  on: readonly boolean[],
  omega: number,
): void {
  const n = capacitor.from.nodes.length;
  const series = new Float64Array(2 * n * n);
  capacitor.steps.forEach(({ microfarads, rOhm = 0, xOhm = 0 }, step) => {
    if (!on[step] || microfarads === 0) return;
    const [g, b] = inverse([rOhm, xOhm - 1e6 / (omega * microfarads)]);
    for (let i = 0; i < n; i++) addAt(series, n, i, i, g, b);
  });
  addSeries(y, n, series, 1);
}

/** Between its terminal and ground. It is not symmetric where the negative sequence's impedance is not the positive's. */
export function sourceAdmittance(source: CircuitSource): Block {
  return inverted(blockOf(source.rOhm, source.xOhm));
}

export function earthing(ohm: Complex): Complex {
  return ohm[0] === 0 && ohm[1] === 0 ? [SOLID_EARTH_SIEMENS, 0] : inverse(ohm);
}

function addSeries(y: Block, n: number, series: Block, scale: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const g = series[2 * (i * n + j)] * scale;
      const b = series[2 * (i * n + j) + 1] * scale;
      addAt(y, 2 * n, i, j, g, b);
      addAt(y, 2 * n, n + i, n + j, g, b);
      addAt(y, 2 * n, i, n + j, -g, -b);
      addAt(y, 2 * n, n + i, j, -g, -b);
    }
  }
}
