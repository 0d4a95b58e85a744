import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Branch, Bus, Case } from '../../src/core/model/case';
import type { Circuit, Connection, PowerElement, Winding } from '../../src/core/model/circuit';

export const KV = 12.47;
export const ABC = [1, 2, 3];
export const ROOT3 = Math.sqrt(3);

type Parts = { [K in Exclude<keyof Circuit, 'frequencyHz' | 'ownStep'>]: Circuit[K][number][] };

/** Builds a case and its circuit together, as the OpenDSS reader would give them. */
export class CircuitSketch {
  readonly buses: Bus[] = [];
  readonly branches: Branch[] = [];
  readonly parts: Parts = {
    sources: [],
    codes: [],
    lines: [],
    transformers: [],
    reactors: [],
    capacitors: [],
    loads: [],
    generators: [],
    regulators: [],
    capacitorControls: [],
    protection: [],
    shapes: [],
  };

  bus(kv = KV, rest: Partial<Bus> = {}) {
    const id = `b${this.buses.length + 1}`;
    this.buses.push({ ...BUS_DEFAULTS, id, kv, ...rest });
    return id;
  }

  source(vPu = 1.03) {
    const bus = this.bus(KV, { source: true, vPu, angleDeg: 0 });
    const terminal = { bus, nodes: ABC };
    this.parts.sources.push({
      id: `vsource.${bus}`,
      terminal,
      kv: KV,
      rOhm: coupled(3, 0.05, 0.01),
      xOhm: coupled(3, 0.4, 0.1),
    });
    return bus;
  }

  /** An overhead line that is not transposed. */
  line(from: string, to: string, nodes: number[], km: number, rest: Partial<Branch> = {}, ohmPerKm = 0.3) {
    const n = nodes.length;
    const id = `line.l${this.parts.lines.length + 1}`;
    const code =
      this.parts.codes.push({
        rOhm: coupled(n, ohmPerKm + 0.1, 0.1),
        xOhm: coupled(n, 0.65, 0.3),
        cNf: coupled(n, 10, -2),
      }) - 1;
    this.parts.lines.push({
      id,
      branch: id,
      from: { bus: from, nodes },
      to: { bus: to, nodes },
      code,
      length: km,
      km,
    });
    this.branch(id, from, to, { rOhm: (ohmPerKm * km * 3) / n, xOhm: (0.35 * km * 3) / n, ...rest });
    return id;
  }

  branch(id: string, from: string, to: string, rest: Partial<Branch> = {}) {
    this.branches.push({
      ...BRANCH_DEFAULTS,
      id,
      from,
      to,
      rOhm: 0.01,
      xOhm: 0.01,
      switchable: false,
      ...rest,
    });
  }

  transformer(phases: number, windings: Winding[], rest: Partial<Parts['transformers'][number]> = {}) {
    const id = `transformer.t${this.parts.transformers.length + 1}`;
    const xPercent = windings.length === 2 ? [4] : [2.04, 2.04, 1.36];
    this.parts.transformers.push({
      id,
      branch: id,
      phases,
      windings,
      xPercent,
      noLoadPercent: 0.2,
      magnetisingPercent: 0.5,
      antiFloatPpm: 1,
      ...rest,
    });
    const [from, to] = windings.map(({ terminal }) => terminal.bus);
    const ohm = (this.buses.find((bus) => bus.id === to)!.kv ** 2 * 10) / windings[0].kva;
    const [rOhm, xOhm] = [2 * windings[0].rPercent * ohm, (rest.xPercent ?? xPercent)[0] * ohm];
    this.branch(id, from, to, { line: false, rOhm, xOhm });
    return id;
  }

  /** Three single-phase regulators in a bank. */
  regulator(from: string, to: string, rest: Partial<Parts['regulators'][number]> = {}) {
    for (const node of ABC) {
      const windings = [from, to].map((bus) =>
        winding(bus, [node, 0], 'wye', KV / ROOT3, 2000, { rPercent: 0.01 }),
      );
      const transformer = this.transformer(1, windings, {
        xPercent: [0.1],
        noLoadPercent: 0,
        magnetisingPercent: 0,
      });
      this.parts.regulators.push({
        id: transformer.replace('transformer', 'regcontrol'),
        transformer,
        winding: 1,
        tapWinding: 1,
        forward: { volts: 123, bandVolts: 2, rVolts: 1, xVolts: 2 },
        ptRatio: 60,
        ctPrimaryA: 300,
        phase: 0,
        delaySeconds: 15,
        mostTapsAtOnce: 16,
        ...rest,
      });
    }
  }

  capacitor(bus: string, microfarads: number, on = [true], to = [0, 0, 0]) {
    const id = `capacitor.c${this.parts.capacitors.length + 1}`;
    const steps = on.map((each) => ({ microfarads, on: each }));
    this.parts.capacitors.push({ id, from: { bus, nodes: ABC }, to: { bus, nodes: to }, steps });
    return id;
  }

  /** A wye's nodes end with its neutral. */
  load(bus: string, nodes: number[], kv: number, kw: number, rest: Partial<Parts['loads'][number]> = {}) {
    const id = `load.d${this.parts.loads.length + 1}`;
    this.parts.loads.push({ ...powerElement(id, bus, nodes, kv, kw, rest.connection), vLowPu: 0.5, ...rest });
  }

  generator(
    bus: string,
    nodes: number[],
    kv: number,
    kw: number,
    rest: Partial<Parts['generators'][number]> = {},
  ) {
    const id = `generator.g${this.parts.generators.length + 1}`;
    this.parts.generators.push({
      ...powerElement(id, bus, nodes, kv, kw, rest.connection),
      kvar: 0,
      ...rest,
    });
  }

  toCase(name = 'sketch'): Case {
    const sum = (elements: readonly PowerElement[], bus: string, field: 'kw' | 'kvar') =>
      elements.reduce((total, each) => total + (each.terminal.bus === bus ? each[field] : 0), 0);
    const { loads, generators } = this.parts;
    const buses = this.buses.map((bus) => ({
      ...bus,
      pKw: sum(loads, bus.id, 'kw'),
      qKvar: sum(loads, bus.id, 'kvar'),
      genKw: sum(generators, bus.id, 'kw'),
      genKvar: sum(generators, bus.id, 'kvar'),
    }));
    return {
      name,
      buses,
      branches: this.branches,
      scenarios: [],
      circuit: { frequencyHz: 60, ...this.parts },
    };
  }
}

export function winding(
  bus: string,
  nodes: number[],
  connection: Connection,
  kv: number,
  kva: number,
  rest: Partial<Winding> = {},
): Winding {
  return {
    terminal: { bus, nodes },
    connection,
    kv,
    kva,
    rPercent: 0.6,
    tap: 1,
    minTap: 0.9,
    maxTap: 1.1,
    taps: 32,
    ...rest,
  };
}

function powerElement(
  id: string,
  bus: string,
  nodes: number[],
  kv: number,
  kw: number,
  connection: Connection = 'wye',
): PowerElement {
  const phases = connection === 'delta' && nodes.length === 3 ? 3 : nodes.length - 1;
  return {
    id,
    terminal: { bus, nodes },
    phases,
    connection,
    kv,
    kw,
    kvar: 0.4 * kw,
    model: 1,
    vMinPu: 0.85,
    vMaxPu: 1.15,
  };
}

/** Conductors further apart are coupled less. */
function coupled(n: number, self: number, mutual: number) {
  return Array.from({ length: n * n }, (_, k) => {
    const apart = Math.abs(Math.floor(k / n) - (k % n));
    return apart === 0 ? self : mutual * (1.1 - 0.1 * apart);
  });
}
