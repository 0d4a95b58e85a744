import type { Branch, Bus, Case } from './case';
import type {
  CapacitorControl,
  Circuit,
  CircuitLine,
  CircuitTerminal,
  CircuitTransformer,
  PowerElement,
  RegulatorControl,
  SeriesElement,
} from './circuit';
import type { Fault } from './faults';

/** One slip in a program that writes cases may repeat on every element. */
export const MOST_FAULTS = 100;

/** An element's admittance is a dense matrix, so its size has a bound. */
const MOST_CONDUCTORS = 100;
const MOST_NODE = 1_000_000;

type Terminals = readonly CircuitTerminal[];

/** Gathers faults, each at a path inside the element that `each` is at. */
class CircuitCheck {
  readonly faults: Fault[] = [];
  readonly buses: ReadonlyMap<string, Bus>;
  readonly branches: ReadonlyMap<string, Branch>;
  /** The elements met so far. */
  readonly terminals = new Map<string, Terminals>();
  /** The branches that some element stands behind. */
  readonly backed = new Set<string>();
  private readonly file?: string;
  private path = '';

  constructor({ buses, branches }: Case, file?: string) {
    this.buses = new Map(buses.map((bus) => [bus.id, bus]));
    this.branches = new Map(branches.map((branch) => [branch.id, branch]));
    this.file = file;
  }

  each<Item>(list: string, items: readonly Item[], visit: (item: Item) => void): void {
    items.forEach((item, index) => {
      this.path = `${list}[${index}]`;
      visit(item);
    });
  }

  add(field: string, fault: Fault): void {
    if (this.faults.length < MOST_FAULTS)
      this.faults.push({ ...fault, place: { file: this.file, field: `${this.path}.${field}` } });
  }

  count(field: string, { length }: readonly unknown[], expected: number): void {
    if (length !== expected) this.add(field, { code: 'wrong-count', expected, found: length });
  }

  range(field: string, value: number | string | undefined, least: number, most: number): void {
    if (typeof value !== 'number' || (value >= least && value <= most)) return;
    if (most < least) this.add(field, { code: 'not-allowed', value: String(value) });
    else this.add(field, { code: 'out-of-range', value, least, most });
  }

  terminal(field: string, { bus, nodes }: CircuitTerminal, conductors: number = nodes.length): void {
    if (!this.buses.has(bus)) this.add(`${field}.bus`, { code: 'unknown-id', entity: 'bus', id: bus });
    this.count(`${field}.nodes`, nodes, Math.min(Math.max(conductors, 1), MOST_CONDUCTORS));
    for (const node of nodes) this.range(`${field}.nodes`, node, 0, MOST_NODE);
  }

  matrices<Field extends string>(
    item: Record<Field, readonly number[]>,
    fields: Field[],
    order: number,
  ): void {
    for (const field of fields) this.count(field, item[field], order * order);
  }

  element(id: string, terminals: Terminals): void {
    if (id.trim() === '') this.add('id', { code: 'missing-value' });
    else if (this.terminals.has(id)) this.add('id', { code: 'repeated-column', column: id });
    this.terminals.set(id, terminals);
  }

  branch(id: string): Branch | undefined {
    const branch = this.branches.get(id);
    if (!branch) this.add('branch', { code: 'unknown-id', entity: 'branch', id });
    return branch;
  }
}

function orderOf(matrix: readonly number[]): number {
  return Math.max(1, Math.round(Math.sqrt(matrix.length)));
}

/** Its branches must join just the buses that it does, or the search and the power flow would see two networks. */
function checkSeries(check: CircuitCheck, { id, branch }: SeriesElement, terminals: Terminals): void {
  check.element(id, terminals);
  const buses = new Set(terminals.map(({ bus }) => bus));
  const own = branch === undefined ? undefined : check.branch(branch);
  if (branch !== undefined && !own) return;
  const third = terminals.length > 2 ? check.branches.get(`${id}#3`) : undefined;
  const branches = [own ?? [], third ?? []].flat();
  for (const one of branches) check.backed.add(one.id);
  if (![...buses].every((bus) => check.buses.has(bus))) return;
  if (branches.length === 0)
    return buses.size > 1 ? check.add('branch', { code: 'missing-value' }) : undefined;
  const ends = new Set(branches.flatMap(({ from, to }) => [from, to]));
  if (ends.size !== buses.size || ![...ends].every((bus) => buses.has(bus)))
    check.add('branch', { code: 'circuit-differs', id });
}

function checkEnds(
  check: CircuitCheck,
  element: SeriesElement & Pick<CircuitLine, 'from' | 'to'>,
  conductors: number,
): void {
  check.terminal('from', element.from, conductors);
  check.terminal('to', element.to, conductors);
  checkSeries(check, element, [element.from, element.to]);
}

function checkLine(check: CircuitCheck, line: CircuitLine, { codes }: Circuit): void {
  check.range('code', line.code, 0, codes.length - 1);
  const conductors = line.code < codes.length ? orderOf(codes[line.code].rOhm) : line.from.nodes.length;
  checkEnds(check, line, conductors);
  for (const conductor of line.openConductors ?? [])
    check.range('openConductors', conductor, 0, conductors - 1);
}

function checkTransformer(check: CircuitCheck, transformer: CircuitTransformer): void {
  const { phases, windings, xPercent } = transformer;
  check.range('phases', phases, 1, MOST_CONDUCTORS - 1);
  check.count('xPercent', xPercent, (windings.length * (windings.length - 1)) / 2);
  windings.forEach(({ terminal, minTap, maxTap }, index) => {
    check.terminal(`windings[${index}].terminal`, terminal, phases + 1);
    check.range(`windings[${index}].minTap`, minTap, 0, maxTap);
  });
  const terminals = windings.map(({ terminal }) => terminal);
  checkSeries(check, transformer, terminals);
}

function checkPower(check: CircuitCheck, element: PowerElement, { shapes }: Circuit, models: number): void {
  const { id, terminal, phases, connection, model } = element;
  check.element(id, [terminal]);
  check.range('phases', phases, 1, MOST_CONDUCTORS - 1);
  check.terminal('terminal', terminal, connection === 'delta' && phases > 2 ? phases : phases + 1);
  check.range('model', model, 1, models);
  for (const field of ['daily', 'yearly'] as const) check.range(field, element[field], 0, shapes.length - 1);
}

function checkRegulator(
  check: CircuitCheck,
  control: RegulatorControl,
  transformer?: CircuitTransformer,
): void {
  if (control.remote) check.terminal('remote', control.remote);
  if (!transformer) return check.add('transformer', { code: 'unknown-element', id: control.transformer });
  for (const field of ['winding', 'tapWinding'] as const)
    check.range(field, control[field], 0, transformer.windings.length - 1);
  check.range('phase', control.phase, 0, transformer.phases - 1);
}

function checkCapacitorControl(
  check: CircuitCheck,
  control: CapacitorControl,
  known: ReadonlySet<string>,
): void {
  if (!known.has(control.capacitor))
    check.add('capacitor', { code: 'unknown-element', id: control.capacitor });
  const watched = check.terminals.get(control.element);
  if (!watched) return check.add('element', { code: 'unknown-element', id: control.element });
  check.range('terminal', control.terminal, 0, watched.length - 1);
  for (const field of ['ptPhase', 'ctPhase'] as const)
    check.range(field, control[field], 0, watched[0].nodes.length - 1);
}

function checkElements(check: CircuitCheck, circuit: Circuit): void {
  check.each('circuit.sources', circuit.sources, (source) => {
    const { id, terminal } = source;
    check.element(id, [terminal]);
    check.terminal('terminal', terminal);
    check.matrices(source, ['rOhm', 'xOhm'], terminal.nodes.length);
    if (check.buses.get(terminal.bus)?.source === false)
      check.add('terminal', { code: 'circuit-differs', id });
  });
  check.each('circuit.codes', circuit.codes, (code) =>
    check.matrices(code, ['rOhm', 'xOhm', 'cNf'], orderOf(code.rOhm)),
  );
  check.each('circuit.lines', circuit.lines, (line) => checkLine(check, line, circuit));
  check.each('circuit.transformers', circuit.transformers, (one) => checkTransformer(check, one));
  check.each('circuit.reactors', circuit.reactors, (reactor) => {
    checkEnds(check, reactor, reactor.from.nodes.length);
    check.matrices(reactor, ['rOhm', 'xOhm'], reactor.from.nodes.length);
  });
  check.each('circuit.capacitors', circuit.capacitors, (one) => checkEnds(check, one, one.from.nodes.length));
  check.each('circuit.loads', circuit.loads, (load) => {
    checkPower(check, load, circuit, 8);
    if (load.model === 8 && !load.zipv) check.add('zipv', { code: 'missing-value' });
  });
  check.each('circuit.generators', circuit.generators, (generator) => {
    checkPower(check, generator, circuit, 7);
    if (generator.model === 3 && !generator.holds) check.add('holds', { code: 'missing-value' });
  });
  check.each('circuit.shapes', circuit.shapes, ({ p, q = p }) => check.count('q', q, p.length));
}

function checkControls(check: CircuitCheck, circuit: Circuit): void {
  const transformers = new Map(circuit.transformers.map((one) => [one.id, one]));
  const capacitors = new Set(circuit.capacitors.map(({ id }) => id));
  check.each('circuit.regulators', circuit.regulators, (control) =>
    checkRegulator(check, control, transformers.get(control.transformer)),
  );
  check.each('circuit.capacitorControls', circuit.capacitorControls, (control) =>
    checkCapacitorControl(check, control, capacitors),
  );
  check.each('circuit.protection', circuit.protection, ({ branch }) => check.branch(branch));
}

/** The faults of meaning in a well-typed circuit, and where it disagrees with its case. */
export function checkCircuit(circuit: Circuit, source: Case, file?: string): Fault[] {
  const check = new CircuitCheck(source, file);
  checkElements(check, circuit);
  checkControls(check, circuit);
  // A mistyped reference would otherwise be told twice.
  if (check.faults.length > 0) return check.faults;
  const supplied = new Set(circuit.sources.map(({ terminal }) => terminal.bus));
  check.each('buses', source.buses, ({ id, source: isSource }) => {
    if (isSource && !supplied.has(id)) check.add('source', { code: 'circuit-differs', id });
  });
  check.each('branches', source.branches, ({ id }) => {
    if (!check.backed.has(id)) check.add('id', { code: 'circuit-differs', id });
  });
  return check.faults;
}
