/** What every OpenDSS object has. Properties take effect in the order written, with OpenDSS's side effects. */
import type { CircuitTerminal, Connection } from '../../../model/circuit';
import { refuse } from '../../../model/faults';
import type { Fault, Place } from '../../../model/faults';
import type { Folder } from '../syntax/files';
import type { Budget } from '../syntax/limits';
import type { NameList } from '../syntax/names';
import type { BusSpec, Value } from '../syntax/value';

export const EARTH_MODELS = ['carson', 'fullcarson', 'deri'] as const;
export type EarthModel = (typeof EARTH_MODELS)[number];

/** What an object may ask of the script that defines it. */
export interface DssScope {
  readonly frequencyHz: number;
  readonly earthModel: EarthModel;
  readonly folder: Folder;
  readonly budget: Budget;
  /** How often OpenDSS would have built its matrix by now, for `calcvoltagebases` or `solve`. */
  readonly builds: number;
  /** The object of this class that a value names. It must have been defined already. */
  named<Found extends DssObject>(kind: DssClass<Found>, value: Value): Found;
  /** The element that a value names as `class.name`. */
  element(value: Value): DssElement;
}

export interface DssClass<Made extends DssObject = DssObject> {
  readonly kind: string;
  /** Absent where the properties are not read. */
  readonly properties?: NameList;
  new (id: string, place: Place, scope: DssScope): Made;
}

export abstract class DssObject {
  /** Such as `line.sw7`. */
  readonly id: string;
  readonly place: Place;
  protected readonly scope: DssScope;

  constructor(id: string, place: Place, scope: DssScope) {
    this.id = id;
    this.place = place;
    this.scope = scope;
  }

  /** Properties that do not bear on a power flow are passed over. */
  abstract set(property: string, value: Value): void;

  /** Takes what `like=` copies, which is not everything. */
  abstract copy(other: this): void;

  /** Called after each statement that edits it. */
  finish(): void {}

  refuse(fault: Fault): never {
    return refuse({ ...fault, place: { ...this.place, field: this.id } });
  }

  needs(property: string): never {
    return this.refuse({ code: 'dss-needs', property });
  }

  unsupported(name: string): never {
    return this.refuse({ code: 'dss-unsupported', what: 'setting', name });
  }
}

/** The properties that end each class's list. */
export const ELEMENT_PROPERTIES = 'basefreq enabled like';
export const DELIVERY_PROPERTIES = `normamps emergamps faultrate pctperm repair ${ELEMENT_PROPERTIES}`;
export const CONVERSION_PROPERTIES = `spectrum ${ELEMENT_PROPERTIES}`;

/** An object that is part of the circuit. */
export abstract class DssElement extends DssObject {
  enabled = true;
  phases = 3;
  baseHz = this.scope.frequencyHz;
  readonly buses: (BusSpec | undefined)[] = [];
  private touched: { terminal: number; isBuilt: boolean } | undefined;
  /** By terminal, a bit for each open conductor. */
  private opened: number[] | undefined;

  get terminalCount(): number {
    return 1;
  }

  set(property: string, value: Value): void {
    if (property === 'enabled') this.enabled = value.flag();
    else if (property === 'basefreq') this.baseHz = value.positive();
  }

  copy(other: this): void {
    this.enabled = true;
    this.phases = other.phases;
    this.baseHz = other.baseHz;
  }

  /** What `open` and `close` take when they name none: the one touched last, which building the matrix leaves at the last. */
  get activeTerminal(): number {
    const isBuilt = this.scope.builds > 0;
    if (this.touched?.isBuilt === isBuilt) return this.touched.terminal;
    return isBuilt && this.enabled ? this.terminalCount - 1 : 0;
  }

  /** Opens or closes one conductor, counted from 0, or else every phase. */
  operate(terminal: number, closed: boolean, conductor?: number): void {
    const bits = conductor === undefined ? (1 << this.phases) - 1 : 1 << conductor;
    const before = this.openBits(terminal);
    (this.opened ??= [])[terminal] = closed ? before & ~bits : before | bits;
    this.touched = { terminal, isBuilt: this.scope.builds > 0 };
  }

  openBits(terminal: number): number {
    return this.opened?.[terminal] ?? 0;
  }

  isOpenAt(terminal: number): boolean {
    const all = (1 << this.phases) - 1;
    return (this.openBits(terminal) & all) === all;
  }

  /** Whether it is open at some terminal. It refuses an element with only some conductors open. */
  isOpen(): boolean {
    if (!this.opened?.some(Boolean)) return false;
    if (this.opened.some((_, terminal) => this.isOpenAt(terminal))) return true;
    return this.refuse({ code: 'dss-unsupported', what: 'opened', name: this.id });
  }

  /** A terminal that the file leaves out is on a bus of its own, as in OpenDSS. */
  busAt(terminal: number): BusSpec {
    return (
      this.buses[terminal] ?? { bus: `${this.id.slice(this.id.indexOf('.') + 1)}_${terminal + 1}`, nodes: [] }
    );
  }

  /** Nodes that are not written are 1, 2, 3 … for the phases, and ground for the rest. */
  terminal(terminal: number, conductors: number = this.phases): CircuitTerminal {
    const spec = this.busAt(terminal);
    if (spec.nodes.length === conductors) return spec;
    const nodes: number[] = [];
    for (let k = 0; k < conductors; k++) nodes.push(spec.nodes[k] ?? (k < this.phases ? k + 1 : 0));
    return { bus: spec.bus, nodes };
  }
}

export function connectionOf(value: Value): Connection {
  const choice = value.choice(['wye', 'delta', 'y', 'ln', 'll']);
  return choice === 'delta' || choice === 'll' ? 'delta' : 'wye';
}

/** The voltage across one phase of something rated line to line, or for one phase across it. */
export function phaseKv(kv: number, phases: number, connection: Connection): number {
  return connection === 'wye' && (phases === 2 || phases === 3) ? kv / Math.sqrt(3) : kv;
}

export function kvarAt(kw: number, powerFactor: number): number {
  return kw * Math.sqrt(1 / powerFactor ** 2 - 1) * Math.sign(powerFactor) + 0;
}

const METRES = {
  none: 0,
  mi: 1609.344,
  kft: 304.8,
  km: 1000,
  m: 1,
  ft: 0.3048,
  in: 0.0254,
  cm: 0.01,
  mm: 0.001,
};
export const FOOT = METRES.ft;
export const KILOFOOT = METRES.kft;
const UNITS = Object.keys(METRES) as (keyof typeof METRES)[];

/** A unit of length in metres; 0 for none. */
export function metresOf(value: Value): number {
  return value.lower.startsWith('me') ? 1 : METRES[value.choice(UNITS, 2)];
}
