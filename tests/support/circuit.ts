import type { Case } from '../../src/core/model/case';

type Complex = [re: number, im: number];

const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const scale = (a: Complex, k: number): Complex => [a[0] * k, a[1] * k];
const conjugate = (a: Complex): Complex => [a[0], -a[1]];
const size = (a: Complex) => Math.hypot(a[0], a[1]);
const inverse = (a: Complex) => scale(conjugate(a), 1 / size(a) ** 2);

function solveDense(matrix: Complex[][], right: Complex[]) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  for (let k = 0; k < rows.length; k++) {
    const best = rows.slice(k).reduce((a, b) => (size(b[k]) > size(a[k]) ? b : a));
    rows[rows.indexOf(best)] = rows[k];
    rows[k] = best.map((cell) => times(cell, inverse(best[k])));
    for (let i = 0; i < rows.length; i++) {
      const factor = scale(rows[i][k], -1);
      if (i !== k) rows[i] = rows[i].map((cell, j) => add(cell, times(factor, rows[k][j])));
    }
  }
  return rows.map((row) => row[rows.length]);
}

/**
 * A power flow that shares nothing with the product's: Kirchhoff's laws in kV, kA and ohms, with every branch
 * current an unknown, solved densely while the loads' currents are iterated. A parted end is a node of its own.
 */
export function solveCircuit(source: Case, open: readonly string[]) {
  const kv = source.buses.map((bus) => bus.kv);
  const at = (id: string) => source.buses.findIndex((bus) => bus.id === id);
  const wires = source.branches
    .filter((branch) => !open.includes(branch.id) || branch.openEnd !== 'both')
    .map((branch) => {
      const end = (side: 'from' | 'to') =>
        open.includes(branch.id) && branch.openEnd === side
          ? kv.push(kv[at(branch[side])]) - 1
          : at(branch[side]);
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

  const held = matrix.map((row, i) =>
    source.buses[i]?.source ? row.map((_, j): Complex => [+(i === j), 0]) : row,
  );
  const load = source.buses.map((bus) => scale([bus.pKw - bus.genKw, bus.qKvar - bus.genKvar], 1e-3));
  let x = matrix.map((_, i): Complex => [kv[i] ?? 0, 0]);
  for (let round = 0, change = 1; change > 1e-12; round++) {
    if (round === 80) return null;
    const right = x.map((voltage, i): Complex => {
      const bus = source.buses[i];
      if (!bus) return [0, 0];
      return bus.source ? [bus.vPu * bus.kv, 0] : scale(conjugate(times(load[i], inverse(voltage))), -1);
    });
    const next = solveDense(held, right);
    change = Math.max(...next.map((value, i) => size(add(value, scale(x[i], -1)))));
    if (Number.isNaN(change)) return null;
    x = next;
  }

  const vPu = source.buses.map((bus, i) => size(x[i]) / bus.kv);
  const sources = source.buses.flatMap((bus, i) => {
    const out = matrix[i].reduce((sum, cell, j) => add(sum, times(cell, x[j])), [0, 0]);
    return bus.source ? [scale(add(times(x[i], conjugate(out)), load[i]), 1000)] : [];
  });
  const drawnKw = source.buses.reduce(
    (sum, bus, i) => sum + bus.pKw - bus.genKw + bus.shuntKw * vPu[i] ** 2,
    0,
  );
  return {
    vPu,
    sources,
    lossKw: sources.reduce((sum, power) => sum + power[0], 0) - drawnKw,
    currentA: new Map(
      wires.map(({ branch }, k) => [branch.id, (size(x[kv.length + k]) * 1000) / Math.sqrt(3)]),
    ),
  };
}
