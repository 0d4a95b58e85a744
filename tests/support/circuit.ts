import type { Branch, Case } from '../../src/core/model/case';

const SIDES = ['from', 'to'] as const;

type Complex = [re: number, im: number];

const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const scale = (a: Complex, k: number): Complex => [a[0] * k, a[1] * k];
const conjugate = (a: Complex): Complex => [a[0], -a[1]];
const size = (a: Complex) => Math.hypot(a[0], a[1]);
const inverse = (a: Complex) => scale(conjugate(a), 1 / size(a) ** 2);

/** By Gauss-Jordan elimination. */
function invert(matrix: Complex[][]) {
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j): Complex => [+(i === j), 0])]);
  for (let k = 0; k < rows.length; k++) {
    const best = rows.slice(k).reduce((a, b) => (size(b[k]) > size(a[k]) ? b : a));
    rows[rows.indexOf(best)] = rows[k];
    const pivot = inverse(best[k]);
    rows[k] = best.map((cell) => times(cell, pivot));
    for (let i = 0; i < rows.length; i++) {
      const factor = scale(rows[i][k], -1);
      if (i !== k && size(factor) !== 0)
        rows[i] = rows[i].map((cell, j) => add(cell, times(factor, rows[k][j])));
    }
  }
  return rows.map((row) => row.slice(rows.length));
}

/** The ids of the buses that the branches not named join to a source. */
export function fedBuses(source: Case, open: readonly string[]) {
  const fed = new Set(source.buses.filter((bus) => bus.source).map(({ id }) => id));
  for (const bus of fed) {
    for (const { id, from, to } of source.branches)
      if (!open.includes(id) && (from === bus || to === bus)) fed.add(from).add(to);
  }
  return fed;
}

/**
 * A power flow that shares nothing with the product's: Kirchhoff's laws in kV, kA and ohms, with every branch
 * current an unknown, solved densely while the loads' currents are iterated. A parted end is a node of its own.
 */
export function solveCircuit(source: Case, open: readonly string[], openEnds: Record<string, string> = {}) {
  const kv = source.buses.map((bus) => bus.kv);
  const at = (id: string) => source.buses.findIndex((bus) => bus.id === id);
  const fed = fedBuses(source, open);
  const isParted = ({ id, openEnd, openAt }: Branch, side: 'from' | 'to') =>
    open.includes(id) &&
    [side, 'both'].includes(openEnds[id] ?? (openEnd === 'any' ? (openAt ?? 'both') : openEnd));
  const wires = source.branches
    .filter((branch) => SIDES.some((side) => fed.has(branch[side]) && !isParted(branch, side)))
    .map((branch) => {
      const end = (side: 'from' | 'to') =>
        isParted(branch, side) ? kv.push(kv[at(branch[side])]) - 1 : at(branch[side]);
      const [from, to] = [end('from'), end('to')];
      return { branch, from, to, turns: kv[to] / kv[from] / branch.tap };
    });
  const order = kv.length + wires.length;
  const matrix = Array.from({ length: order }, () => Array.from({ length: order }, (): Complex => [0, 0]));
  const put = (i: number, j: number, value: Complex) => (matrix[i][j] = add(matrix[i][j], value));
  for (const [k, { branch, from, to, turns }] of wires.entries()) {
    const half: Complex = [branch.gUs / 2e6, branch.bUs / 2e6];
    const current = kv.length + k;
    put(from, from, scale(half, turns ** 2));
    put(to, to, half);
    put(from, current, [turns, 0]);
    put(to, current, [-1, 0]);
    put(current, from, [turns, 0]);
    put(current, to, [-1, 0]);
    put(current, current, [-branch.rOhm, -branch.xOhm]);
  }
  for (const [i, bus] of source.buses.entries())
    put(i, i, scale([bus.shuntKw, bus.shuntKvar], 1e-3 / bus.kv ** 2));

  // A dark bus is held too, only so that the matrix has an inverse.
  const isHeld = (bus?: Case['buses'][number]) => bus && (bus.source || !fed.has(bus.id));
  const held = invert(
    matrix.map((row, i) => (isHeld(source.buses[i]) ? row.map((_, j): Complex => [+(i === j), 0]) : row)),
  );
  const load = source.buses.map((bus) => scale([bus.pKw - bus.genKw, bus.qKvar - bus.genKvar], 1e-3));
  let x = matrix.map((_, i): Complex => [kv[i] ?? 0, 0]);
  for (let round = 0, change = 1; change > 1e-11; round++) {
    if (round === 80) return null;
    const right = x.map((voltage, i): Complex => {
      const bus = source.buses[i];
      if (!bus) return [0, 0];
      const radians = ((bus.angleDeg ?? 0) * Math.PI) / 180;
      return isHeld(bus)
        ? scale([Math.cos(radians), Math.sin(radians)], bus.vPu * bus.kv)
        : scale(conjugate(times(load[i], inverse(voltage))), -1);
    });
    const next = held.map((row) => row.reduce((sum, cell, j) => add(sum, times(cell, right[j])), [0, 0]));
    change = Math.max(...next.map((value, i) => size(add(value, scale(x[i], -1)))));
    if (Number.isNaN(change)) return null;
    x = next;
  }

  const vPu = source.buses.map((bus, i) => (fed.has(bus.id) ? size(x[i]) / bus.kv : NaN));
  const sources = source.buses.flatMap((bus, i) => {
    const out = matrix[i].reduce((sum, cell, j) => add(sum, times(cell, x[j])), [0, 0]);
    return bus.source ? [scale(add(times(x[i], conjugate(out)), load[i]), 1000)] : [];
  });
  const drawnKw = source.buses.reduce(
    (sum, bus, i) => sum + bus.pKw - bus.genKw + bus.shuntKw * (vPu[i] || 0) ** 2,
    0,
  );
  return {
    vPu,
    sources,
    lossKw: sources.reduce((sum, power) => sum + power[0], 0) - drawnKw,
    /** By branch: the largest share of a rating at either terminal. */
    loading: new Map(
      wires.map(({ branch, from, to, turns }, k) => {
        const half: Complex = [branch.gUs / 2e6, branch.bUs / 2e6];
        const series = x[kv.length + k];
        const fromKa = size(scale(add(series, times(half, scale(x[from], turns))), turns)) / Math.sqrt(3);
        const toKa = size(add(series, scale(times(half, x[to]), -1))) / Math.sqrt(3);
        const { maxA = Infinity, maxFromA = (maxA * kv[to]) / kv[from], maxKva = Infinity } = branch;
        const mva = Math.sqrt(3) * Math.max(fromKa * size(x[from]), toKa * size(x[to]));
        return [branch.id, 1000 * Math.max(fromKa / maxFromA, toKa / maxA, mva / maxKva)];
      }),
    ),
    currentA: new Map(
      wires.map(({ branch }, k) => [branch.id, (size(x[kv.length + k]) * 1000) / Math.sqrt(3)]),
    ),
  };
}
