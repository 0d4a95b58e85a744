/**
 * A second three-phase power flow, which shares no code with the first. It inverts no impedance: every conductor and
 * coil has its current as an unknown beside the voltages, transformers are ideal coils behind a star of impedances, loads
 * are stated by their power, and Newton's method solves it all in one dense real matrix.
 */
import type { Case } from '../../src/core/model/case';
import type {
  Circuit,
  CircuitGenerator,
  CircuitLoad,
  CircuitTerminal,
  CircuitTransformer,
  PowerElement,
} from '../../src/core/model/circuit';
import { type Complex, conjugate, inverse, magnitude, plus, times } from '../../src/core/model/complex';

const GROUND = -1;
/** To ground at every node, so that a dark island has a solution. */
const LEAK = 1e-13;

/** Between two unknown voltages; its power in VA at a voltage in per unit of `volts`. */
interface Consumer {
  readonly ends: [number, number];
  readonly volts: number;
  readonly power: (v: number) => Complex;
}

class Equations {
  size = 0;
  readonly terms: [row: number, column: number, Complex][] = [];
  readonly constants = new Map<number, Complex>();
  readonly nodes = new Map<string, number>();
  readonly consumers: Consumer[] = [];
  /** By element: currents that flow through it from one node to another, as the sum of unknowns with factors. */
  readonly paths: { id: string; ends: [number, number]; unknown: number; factor: Complex }[] = [];

  node(name: string) {
    if (name.endsWith('.0')) return GROUND;
    if (!this.nodes.has(name)) {
      this.nodes.set(name, this.size);
      this.term(this.size, this.size++, [LEAK, 0]);
    }
    return this.nodes.get(name)!;
  }

  at({ bus, nodes }: CircuitTerminal) {
    return nodes.map((node) => this.node(`${bus}.${node}`));
  }

  term(row: number, column: number, value: Complex) {
    if (row !== GROUND && column !== GROUND) this.terms.push([row, column, value]);
  }

  /** A current of `factor` times an unknown leaves one node and enters another. */
  path(id: string, ends: [number, number], unknown: number, factor: Complex) {
    this.term(ends[0], unknown, factor);
    this.term(ends[1], unknown, times(factor, -1));
    if (unknown !== GROUND) this.paths.push({ id, ends, unknown, factor });
  }

  admittance(id: string, ends: [number, number], y: Complex) {
    this.path(id, ends, ends[0], y);
    this.path(id, ends, ends[1], times(y, -1));
  }

  /** V(from) − V(to) = Z I, and gives the rows of those equations. */
  conductors(id: string, from: number[], to: number[], z: (i: number, j: number) => Complex) {
    const currents = from.map(() => this.size++);
    currents.forEach((row, i) => {
      this.path(id, [from[i], to[i]], row, [1, 0]);
      this.term(row, from[i], [1, 0]);
      this.term(row, to[i], [-1, 0]);
      currents.forEach((column, j) => this.term(row, column, times(z(i, j), -1)));
    });
    return currents;
  }
}

function addLines(eq: Equations, circuit: Circuit, isOpen: (branch?: string) => boolean) {
  for (const line of circuit.lines) {
    const open = isOpen(line.branch);
    if (open && line.disabled) continue;
    const [from, to] = (['from', 'to'] as const).map((end) => {
      const parts = [end, 'both'].includes(line.openAt ?? 'from');
      const loose = (k: number) => parts && (open || line.openConductors?.includes(k));
      return eq.at(line[end]).map((node, k) => (loose(k) ? eq.node(`${line.id} ${end} ${k}`) : node));
    });
    const { rOhm, xOhm, cNf } = circuit.codes[line.code];
    const n = from.length;
    eq.conductors(line.id, from, to, (i, j) => times([rOhm[i * n + j], xOhm[i * n + j]], line.length));
    cNf.forEach((c, k) => {
      const b = Math.PI * circuit.frequencyHz * c * 1e-9 * line.length;
      for (const end of [from, to]) eq.path(line.id, [end[Math.floor(k / n)], GROUND], end[k % n], [0, b]);
    });
  }
}

function addTransformer(eq: Equations, { id, phases, windings, xPercent, ...rest }: CircuitTransformer) {
  const va = (windings[0].kva * 1000) / phases;
  const [x12, x13 = x12 / 2, x23 = x12 / 2] = xPercent;
  const star = [x12 + x13 - x23, x12 + x23 - x13, x13 + x23 - x12].map((x) => x / 2);
  const mixed = windings[0].connection !== windings[1].connection;
  const high = windings[0].kv >= windings[1].kv ? windings[0] : windings[1];
  // A's coil from A to C lags A by 30°, and from A to B it leads.
  const partner = mixed && (high.connection === 'delta') !== Boolean(rest.leads) ? 2 : 1;
  const cores = Array.from({ length: phases }, () => eq.size++);
  windings.forEach(({ terminal, connection, kv, tap, rPercent, neutralOhm }, w) => {
    const nodes = eq.at(terminal);
    const rated = (kv * 1000) / (connection === 'wye' && phases > 1 ? Math.sqrt(3) : 1);
    const turns = rated * tap;
    const float: Complex = [0, (-rest.antiFloatPpm * 1e-6 * va) / rated ** 2 / 2];
    cores.forEach((core, k) => {
      const ends: [number, number] = [
        nodes[k],
        nodes[connection === 'delta' && phases > 1 ? (k + partner) % 3 : phases],
      ];
      const [coil] = eq.conductors(id, [ends[0]], [ends[1]], () =>
        times([rPercent, star[w]], turns ** 2 / va / 100),
      );
      eq.term(coil, core, [-turns, 0]);
      eq.term(core, coil, [turns, 0]);
      for (const end of ends) eq.admittance(id, [end, GROUND], float);
      if (w === 1)
        eq.admittance(id, ends, times([rest.noLoadPercent, -rest.magnetisingPercent], va / turns ** 2 / 100));
    });
    if (connection === 'wye')
      eq.admittance(id, [nodes[phases], GROUND], neutralOhm ? inverse(neutralOhm) : float);
  });
}

/** The shares of its rated P and Q that a load draws at `v`. */
function loadShares(
  { model, vLowPu: low, vMinPu: min, vMaxPu: max, cvr = [1, 2], zipv }: CircuitLoad,
  v: number,
): Complex {
  const ramp = (top: number) => v * (low + ((top - low) * (v - low)) / (min - low));
  const power = v <= min ? ramp(1 / min) : v > max ? (v / max) ** 2 : 1;
  const current = v <= min ? ramp(1) : v > max ? (v * v) / max : v;
  if (model === 2 || v <= low) return [v * v, v * v];
  if (model === 5) return [current, current];
  if (zipv)
    return [
      zipv[0] * v * v + zipv[1] * current + zipv[2] * power,
      zipv[3] * v * v + zipv[4] * current + zipv[5] * power,
    ];
  if (v <= min || v > max) return model >= 6 ? [(v / (v > max ? max : min)) ** 2, v * v] : [power, power];
  if (model === 4) return [v ** cvr[0], v ** cvr[1]];
  return [1, model === 3 || model === 7 ? v * v : 1];
}

function generatorShares({ model, vMinPu: min, vMaxPu: max }: CircuitGenerator, v: number): Complex {
  const p =
    model === 2
      ? v * v
      : model === 3
        ? 1
        : model === 7
          ? Math.min(1, v / min)
          : (v / Math.min(max, Math.max(min, v))) ** 2;
  return [-p, model === 5 || (model === 4 && p !== 1) ? -v * v : -p];
}

function consumersOf(eq: Equations, element: PowerElement, shares: (v: number) => Complex): Consumer[] {
  const { phases, connection, kv, kw, kvar } = element;
  const nodes = eq.at(element.terminal);
  return nodes.slice(0, phases).map((node, k) => ({
    ends: [node, connection === 'wye' ? nodes[phases] : nodes[(k + 1) % nodes.length]],
    volts: (kv * 1000) / (connection === 'wye' && phases > 1 ? Math.sqrt(3) : 1),
    power: (v) => times([kw * shares(v)[0], kvar * shares(v)[1]], 1000 / phases),
  }));
}

function equationsOf(source: Case, circuit: Circuit, closed: Uint8Array) {
  const eq = new Equations();
  const isOpen = (branch?: string) => closed[source.branches.findIndex(({ id }) => id === branch)] === 0;
  for (const { id, terminal, kv, rOhm, xOhm } of circuit.sources) {
    const { vPu, angleDeg = 0 } = source.buses.find((bus) => bus.id === terminal.bus)!;
    const rows = eq.conductors(id, eq.at(terminal), [GROUND, GROUND, GROUND], (i, j) => [
      rOhm[3 * i + j],
      xOhm[3 * i + j],
    ]);
    rows.forEach((row, k) => {
      const angle = ((angleDeg - 120 * k) * Math.PI) / 180;
      eq.constants.set(row, times([Math.cos(angle), Math.sin(angle)], (kv * 1000 * vPu) / Math.sqrt(3)));
    });
  }
  addLines(eq, circuit, isOpen);
  for (const transformer of circuit.transformers)
    if (!isOpen(transformer.branch)) addTransformer(eq, transformer);
  for (const { id, branch, from, to, rOhm, xOhm, parallelOhm } of circuit.reactors) {
    if (isOpen(branch)) continue;
    const [p, q, n] = [eq.at(from), eq.at(to), from.nodes.length];
    eq.conductors(id, p, q, (i, j) => [rOhm[n * i + j], xOhm[n * i + j]]);
    if (parallelOhm) p.forEach((node, k) => eq.admittance(id, [node, q[k]], [1 / parallelOhm, 0]));
  }
  for (const { id, from, to, steps } of circuit.capacitors) {
    for (const { microfarads, rOhm = 0, xOhm = 0 } of steps.filter(({ on }) => on)) {
      const z: Complex = [rOhm, xOhm - 1 / (2 * Math.PI * circuit.frequencyHz * microfarads * 1e-6)];
      eq.conductors(id, eq.at(from), eq.at(to), (i, j) => (i === j ? z : [0, 0]));
    }
  }
  for (const load of circuit.loads) {
    eq.consumers.push(...consumersOf(eq, load, (v) => loadShares(load, v)));
    if (load.neutralOhm)
      eq.admittance(load.id, [eq.at(load.terminal)[load.phases], GROUND], inverse(load.neutralOhm));
  }
  for (const each of circuit.generators)
    eq.consumers.push(...consumersOf(eq, each, (v) => generatorShares(each, v)));
  return eq;
}

/** Gaussian elimination with row exchanges. Each row ends with its right-hand side. */
function solveRows(rows: Float64Array[]) {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    for (let i = k + 1; i < n; i++) {
      const [row, pivot] = [rows[i], rows[k]];
      const share = row[k] / pivot[k];
      if (share !== 0) for (let j = k; j <= n; j++) row[j] -= share * pivot[j];
    }
  }
  const x = new Float64Array(n);
  for (let i = n - 1; i >= 0; i--) {
    let rest = rows[i][n];
    for (let j = i + 1; j < n; j++) rest -= rows[i][j] * x[j];
    x[i] = rest / rows[i][i];
  }
  return x;
}

function newton(eq: Equations) {
  const n = 2 * eq.size;
  const x = new Float64Array(n);
  const value = (k: number): Complex => (k === GROUND ? [0, 0] : [x[2 * k], x[2 * k + 1]]);
  const across = ([p, q]: [number, number]) => plus(value(p), times(value(q), -1));
  for (let round = 0; round < 40; round++) {
    const rows = Array.from({ length: n }, () => new Float64Array(n + 1));
    const add = (row: number, column: number, [re, im]: Complex, sign = 1) => {
      if (row === GROUND || column < 0) return;
      rows[2 * row][column] += sign * re;
      rows[2 * row + 1][column] += sign * im;
    };
    for (const [row, constant] of eq.constants) add(row, n, constant);
    for (const [row, column, y] of eq.terms) {
      add(row, 2 * column, y);
      add(row, 2 * column + 1, times(y, [0, 1]));
      add(row, n, times(y, value(column)), -1);
    }
    for (const { ends, volts, power } of eq.consumers) {
      const current = (u: Complex) => {
        const v = round === 0 ? 1 : Math.max(magnitude(u) / volts, 1e-9);
        return times(conjugate(power(v)), times(u, 1 / (v * volts) ** 2));
      };
      const [u, h] = [across(ends), volts * 1e-7];
      ends.forEach((row, i) => {
        add(row, n, current(u), i ? 1 : -1);
        for (const part of [0, 1]) {
          const slope = times(plus(current(plus(u, part ? [0, h] : [h, 0])), times(current(u), -1)), 1 / h);
          ends.forEach((column, j) => add(row, 2 * column + part, slope, i === j ? 1 : -1));
        }
      });
    }
    const step = solveRows(rows);
    step.forEach((change, k) => (x[k] += change));
    if (step.every((change) => Math.abs(change) < 1e-5)) return { value, across };
  }
  throw new Error('The dense power flow did not converge.');
}

/** With the circuit's own powers, taps and capacitor steps. A generator of model 3 gives its stated kvar. */
export function densePhases(source: Case, closed: Uint8Array) {
  const eq = equationsOf(source, source.circuit!, closed);
  const { value, across } = newton(eq);
  const current = ({ unknown, factor }: Equations['paths'][number]) => times(value(unknown), factor);
  const pathsOf = (id: string) => eq.paths.filter((path) => path.id === id);
  const takenKva = (id: string) =>
    times(plus(...pathsOf(id).map((path) => times(across(path.ends), conjugate(current(path))))), 1e-3);
  const volts = (name: string) => value(eq.nodes.get(name) ?? GROUND);
  /** Into an element at a node. */
  const amperes = (id: string, name: string) => {
    const node = eq.nodes.get(name);
    return plus(
      ...pathsOf(id).map((path) =>
        times(current(path), Number(path.ends[0] === node) - Number(path.ends[1] === node)),
      ),
    );
  };
  const lossKw = source.branches.reduce((sum, { id }) => sum + takenKva(id)[0], 0);
  return { volts, amperes, takenKva, lossKw };
}
