import type { Case } from '../../model/case';
import type { Circuit, CircuitLoad, CircuitTransformer, Winding } from '../../model/circuit';

/** Reads what `packCircuit` gives. Both steps throw an `InputError`. */
export interface CircuitReader {
  readonly unpack: (packed: unknown, file?: string) => Circuit;
  /** Gives the circuit back if it is a sound one for the case. */
  readonly check: (circuit: Circuit, source: Case, file?: string) => Circuit;
}

// These are part of the saved format: a file that leaves a field out means this value.
export const LOAD_DEFAULTS = {
  phases: 1,
  connection: 'wye',
  model: 1,
  vMinPu: 0.95,
  vMaxPu: 1.05,
  vLowPu: 0.5,
} as const satisfies Partial<CircuitLoad>;

export const WINDING_DEFAULTS = {
  connection: 'wye',
  tap: 1,
  minTap: 0.9,
  maxTap: 1.1,
  taps: 32,
} as const satisfies Partial<Winding>;

export const TRANSFORMER_DEFAULTS = {
  noLoadPercent: 0,
  magnetisingPercent: 0,
  antiFloatPpm: 1,
} as const satisfies Partial<CircuitTransformer>;

export function without(defaults: Readonly<Record<string, unknown>>, item: object): object {
  return Object.fromEntries(Object.entries(item).filter(([field, value]) => value !== defaults[field]));
}

/** Several times as fast as two spreads, which tells on tens of thousands of items. */
export function filled<Defaults extends object, Item extends object>(
  defaults: Defaults,
  item: Item,
): Omit<Defaults, keyof Item> & Required<Pick<Item, keyof Defaults & keyof Item>> & Item {
  return Object.assign({}, defaults, item) as never;
}

/** The circuit as JSON-safe data, without its defaults and its empty lists. */
export function packCircuit(circuit: Circuit): object {
  const packed = {
    ...circuit,
    transformers: circuit.transformers.map((transformer) => ({
      ...without(TRANSFORMER_DEFAULTS, transformer),
      windings: transformer.windings.map((winding) => without(WINDING_DEFAULTS, winding)),
    })),
    loads: circuit.loads.map((load) => without(LOAD_DEFAULTS, load)),
  };
  const parts = Object.entries(packed).filter(([, part]) => !Array.isArray(part) || part.length > 0);
  return without({}, Object.fromEntries(parts));
}
