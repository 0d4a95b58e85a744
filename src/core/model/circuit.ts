/**
 * A case's description by phase. Its buses and branches stay what the drawing, the switches and the plans work on; this
 * is what the three-phase power flow prices. Like a case it is readonly and JSON-safe, with units in every name. Ids
 * are OpenDSS's, in lower case, such as `line.sw7`.
 */
export interface Circuit {
  readonly frequencyHz: number;
  readonly sources: readonly CircuitSource[];
  /** What lines are made of. They name one by its place here. */
  readonly codes: readonly LineCode[];
  readonly lines: readonly CircuitLine[];
  readonly transformers: readonly CircuitTransformer[];
  readonly reactors: readonly CircuitReactor[];
  readonly capacitors: readonly CircuitCapacitor[];
  readonly loads: readonly CircuitLoad[];
  /** Generators, PV and storage. */
  readonly generators: readonly CircuitGenerator[];
  readonly regulators: readonly RegulatorControl[];
  readonly capacitorControls: readonly CapacitorControl[];
  readonly protection: readonly Protection[];
  /** All at one interval, so that a step is one time. */
  readonly shapes: readonly LoadShape[];
  /** The point of the shapes that the file's own `Solve` would take, counted from 1. */
  readonly ownStep?: number;
}

/** Where an element's conductors are connected: a node of the bus for each, with 0 for ground. Nothing is left to a default. */
export interface CircuitTerminal {
  readonly bus: string;
  readonly nodes: readonly number[];
}

export type Connection = 'wye' | 'delta';

/** A square matrix, row after row. */
export type SquareMatrix = readonly number[];

/** A balanced voltage behind an impedance, between its terminal and ground. */
export interface CircuitSource {
  readonly id: string;
  readonly terminal: CircuitTerminal;
  /** Line to line, or for one phase across it. The bus's `vPu` and `angleDeg` say what it holds. */
  readonly kv: number;
  readonly rOhm: SquareMatrix;
  readonly xOhm: SquareMatrix;
}

/** For one unit of whatever length its lines are measured in, at the circuit's frequency. */
export interface LineCode {
  readonly rOhm: SquareMatrix;
  readonly xOhm: SquareMatrix;
  readonly cNf: SquareMatrix;
}

/** An element between two buses conducts while the case's branch of this id is closed. Elements that move together share one. */
export interface SeriesElement {
  readonly id: string;
  readonly branch?: string;
}

export interface CircuitLine extends SeriesElement {
  readonly from: CircuitTerminal;
  readonly to: CircuitTerminal;
  readonly code: number;
  /** In the code's units. */
  readonly length: number;
  /** Where the file gives a unit. */
  readonly km?: number;
  /** The file has it `enabled=no`, so a script that closes it must enable it. While open it is not there at all. */
  readonly disabled?: boolean;
  /** The terminals that the file opens. An open line is parted there, or else at `from`, and still charges from its other end. */
  readonly openAt?: 'from' | 'to' | 'both';
  /** Its switch controls, which a script must set too. Where the file has it closed, it opens at their ends. */
  readonly switchControls?: readonly { readonly id: string; readonly end: 'from' | 'to' }[];
  /** Conductors that stay open although it is closed, counted from 0. */
  readonly openConductors?: readonly number[];
  /** As the file states them. */
  readonly failuresPerYear?: number;
  readonly repairH?: number;
}

/** Its terminal has one node more than the transformer has phases: the neutral of a wye, or the other end of a lone winding. */
export interface Winding {
  readonly terminal: CircuitTerminal;
  readonly connection: Connection;
  readonly kv: number;
  readonly kva: number;
  readonly rPercent: number;
  readonly tap: number;
  readonly minTap: number;
  readonly maxTap: number;
  readonly taps: number;
  /** From the neutral to ground; absent where the neutral has only its node. */
  readonly neutralOhm?: readonly [r: number, x: number];
}

export interface CircuitTransformer extends SeriesElement {
  readonly phases: number;
  readonly windings: readonly Winding[];
  /** Between windings 1–2, and with three also 1–3 and 2–3, on the first's kVA. */
  readonly xPercent: readonly number[];
  readonly noLoadPercent: number;
  readonly magnetisingPercent: number;
  /** The shunt that holds a floating winding, in parts per million of its kVA. */
  readonly antiFloatPpm: number;
  /** In a bank of wye and delta, the low side leads the high, where it would lag. */
  readonly leads?: boolean;
}

/** An impedance in each conductor between two terminals. A shunt's `to` is on its own bus, and a delta's is `from` rotated. */
export interface CircuitReactor extends SeriesElement {
  readonly from: CircuitTerminal;
  readonly to: CircuitTerminal;
  readonly rOhm: SquareMatrix;
  readonly xOhm: SquareMatrix;
  readonly parallelOhm?: number;
}

/** Connected as a reactor is. Each step is a capacitance in each conductor, behind any series impedance. */
export interface CircuitCapacitor extends SeriesElement {
  readonly from: CircuitTerminal;
  readonly to: CircuitTerminal;
  readonly steps: readonly {
    readonly microfarads: number;
    readonly rOhm?: number;
    readonly xOhm?: number;
    readonly on: boolean;
  }[];
}

/** What loads and generators share. A wye has a node for each phase and its neutral; a delta of one or two phases has one more than phases. */
export interface PowerElement {
  readonly id: string;
  readonly terminal: CircuitTerminal;
  readonly phases: number;
  readonly connection: Connection;
  /** As OpenDSS takes it: line to line, or for one phase across it. */
  readonly kv: number;
  /** In the snapshot, over all its phases, with the circuit's multipliers, allocation and growth applied. */
  readonly kw: number;
  readonly kvar: number;
  /** OpenDSS's number for how its power varies with voltage. */
  readonly model: number;
  /** Outside these it turns into an impedance. */
  readonly vMinPu: number;
  readonly vMaxPu: number;
  /** Places in `shapes`. A load that is fixed has neither. */
  readonly daily?: number;
  readonly yearly?: number;
}

export interface CircuitLoad extends PowerElement {
  readonly vLowPu: number;
  /** For model 4: the exponents of P and Q. */
  readonly cvr?: readonly [p: number, q: number];
  /** For model 8: its seven coefficients. */
  readonly zipv?: readonly number[];
  readonly neutralOhm?: readonly [r: number, x: number];
  readonly customers?: number;
}

/** Its power is what it gives. PV and storage stand at their stated output. */
export interface CircuitGenerator extends PowerElement {
  /** For model 3: the voltage that it holds, within its reactive power's range. */
  readonly holds?: { readonly vPu: number; readonly minKvar: number; readonly maxKvar: number };
  /** An inverter's limit, which a shape cannot take it past. */
  readonly maxKw?: number;
}

/** In volts on the secondary of its potential transformer. */
export interface RegulatorSetting {
  readonly volts: number;
  readonly bandVolts: number;
  readonly rVolts: number;
  readonly xVolts: number;
}

export interface RegulatorControl {
  readonly id: string;
  readonly transformer: string;
  /** The winding that it watches and the one whose tap it moves, counted from 0. */
  readonly winding: number;
  readonly tapWinding: number;
  readonly forward: RegulatorSetting;
  /** Present if it may be fed backwards. */
  readonly reverse?: RegulatorSetting & { readonly thresholdKw: number; readonly toNeutral?: boolean };
  readonly ptRatio: number;
  readonly ctPrimaryA: number;
  /** Counted from 0. */
  readonly phase: number | 'min' | 'max';
  /** The bus that it regulates, where that is not its own. */
  readonly remote?: CircuitTerminal;
  readonly limitVolts?: number;
  readonly delaySeconds: number;
  readonly mostTapsAtOnce: number;
}

export interface CapacitorControl {
  readonly id: string;
  readonly capacitor: string;
  /** The element that it watches, and which of its terminals, counted from 0. */
  readonly element: string;
  readonly terminal: number;
  readonly kind: 'voltage' | 'current' | 'kvar' | 'pf' | 'time';
  readonly on: number;
  readonly off: number;
  readonly ptRatio: number;
  readonly ctRatio: number;
  readonly ptPhase: number | 'min' | 'max' | 'mean';
  readonly ctPhase: number | 'min' | 'max' | 'mean';
  /** Voltages beyond which it switches whatever else it reads. */
  readonly override?: { readonly minVolts: number; readonly maxVolts: number };
  readonly delaySeconds: number;
  readonly offDelaySeconds: number;
}

export interface Protection {
  readonly id: string;
  readonly kind: 'fuse' | 'recloser' | 'relay';
  readonly branch: string;
  readonly end: 'from' | 'to';
}

export interface LoadShape {
  readonly id: string;
  readonly hoursEach: number;
  readonly p: readonly number[];
  /** Without it, Q follows `p`. */
  readonly q?: readonly number[];
  /** Its values are kW and kvar, and not factors. */
  readonly actual?: boolean;
}

/** Whether taps and capacitors stay as the file has them, are settled in today's state and then held, or are settled in each state. */
export const CONTROL_MODES = ['off', 'held', 'on'] as const;
export type ControlMode = (typeof CONTROL_MODES)[number];

/** A bus at this nominal voltage or less is at low voltage. */
export const LOW_VOLTAGE_KV = 1;
