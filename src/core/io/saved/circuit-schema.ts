import * as z from 'zod/mini';
import type * as Model from '../../model/circuit';
import { LOAD_DEFAULTS, TRANSFORMER_DEFAULTS, WINDING_DEFAULTS } from './pack-circuit';

/** A schema for every field, the optional ones too, so that the compiler catches one that the model has gained. */
type Schemas<Item> = { [Field in keyof Required<Item>]: z.ZodMiniType<Item[Field]> };

function record<Item>(fields: Schemas<Item>): z.ZodMiniType<Item> {
  return z.strictObject(fields) as unknown as z.ZodMiniType<Item>;
}

function or<Value>(schema: z.ZodMiniType<Value>, value: Value): z.ZodMiniType<Value> {
  return z.prefault(schema, value);
}

function listOf<Item>(fields: Schemas<Item>): z.ZodMiniType<readonly Item[]> {
  return or<readonly Item[]>(z.array(record(fields)), []);
}

const maybe = z.optional;
const text = z.string();
const flag = z.boolean();
const number = z.number();
const positive = z.number().check(z.gt(0));
const notNegative = z.number().check(z.gte(0));
const index = z.int().check(z.gte(0));
const numbers = z.array(number);
const pair = numbers.check(z.length(2)) as unknown as z.ZodMiniType<readonly [number, number]>;
const connection = z.enum(['wye', 'delta']);
const watchedPhase = z.union([index, z.enum(['min', 'max', 'mean'])]);

const terminal = record<Model.CircuitTerminal>({ bus: text, nodes: z.array(index) });
const series = { id: text, branch: maybe(text) };
const twoEnded = { ...series, from: terminal, to: terminal };
const impedance = { rOhm: numbers, xOhm: numbers };

const lines = listOf<Model.CircuitLine>({
  ...twoEnded,
  code: index,
  length: notNegative,
  km: maybe(notNegative),
  disabled: maybe(flag),
  openAt: maybe(z.enum(['from', 'to', 'both'])),
  switchControls: maybe(z.array(z.strictObject({ id: text, end: z.enum(['from', 'to']) }))),
  openConductors: maybe(z.array(index)),
  failuresPerYear: maybe(notNegative),
  repairH: maybe(notNegative),
});

const winding = record<Model.Winding>({
  terminal,
  connection: or(connection, WINDING_DEFAULTS.connection),
  kv: positive,
  kva: positive,
  rPercent: number,
  tap: or(positive, WINDING_DEFAULTS.tap),
  minTap: or(notNegative, WINDING_DEFAULTS.minTap),
  maxTap: or(positive, WINDING_DEFAULTS.maxTap),
  taps: or(index, WINDING_DEFAULTS.taps),
  neutralOhm: maybe(pair),
});

const transformers = listOf<Model.CircuitTransformer>({
  ...series,
  phases: index,
  windings: z.array(winding).check(z.minLength(2), z.maxLength(3)),
  xPercent: numbers,
  noLoadPercent: or(number, TRANSFORMER_DEFAULTS.noLoadPercent),
  magnetisingPercent: or(number, TRANSFORMER_DEFAULTS.magnetisingPercent),
  antiFloatPpm: or(number, TRANSFORMER_DEFAULTS.antiFloatPpm),
  leads: maybe(flag),
});

const capacitorStep = record<Model.CircuitCapacitor['steps'][number]>({
  microfarads: number,
  rOhm: maybe(number),
  xOhm: maybe(number),
  on: flag,
});

const power: Schemas<Model.PowerElement> = {
  id: text,
  terminal,
  phases: index,
  connection,
  kv: positive,
  kw: number,
  kvar: number,
  model: index,
  vMinPu: notNegative,
  vMaxPu: notNegative,
  daily: maybe(index),
  yearly: maybe(index),
};

const loads = listOf<Model.CircuitLoad>({
  ...power,
  phases: or(index, LOAD_DEFAULTS.phases),
  connection: or(connection, LOAD_DEFAULTS.connection),
  model: or(index, LOAD_DEFAULTS.model),
  vMinPu: or(notNegative, LOAD_DEFAULTS.vMinPu),
  vMaxPu: or(notNegative, LOAD_DEFAULTS.vMaxPu),
  vLowPu: or(notNegative, LOAD_DEFAULTS.vLowPu),
  cvr: maybe(pair),
  zipv: maybe(numbers.check(z.length(7))),
  neutralOhm: maybe(pair),
  customers: maybe(notNegative),
});

const generators = listOf<Model.CircuitGenerator>({
  ...power,
  holds: maybe(
    record<NonNullable<Model.CircuitGenerator['holds']>>({ vPu: positive, minKvar: number, maxKvar: number }),
  ),
  maxKw: maybe(number),
});

const setting = { volts: positive, bandVolts: notNegative, rVolts: number, xVolts: number };

const regulators = listOf<Model.RegulatorControl>({
  id: text,
  transformer: text,
  winding: index,
  tapWinding: index,
  forward: record<Model.RegulatorSetting>(setting),
  reverse: maybe(
    record<NonNullable<Model.RegulatorControl['reverse']>>({
      ...setting,
      thresholdKw: number,
      toNeutral: maybe(flag),
    }),
  ),
  ptRatio: positive,
  ctPrimaryA: positive,
  phase: z.union([index, z.enum(['min', 'max'])]),
  remote: maybe(terminal),
  limitVolts: maybe(number),
  delaySeconds: number,
  mostTapsAtOnce: index,
});

const capacitorControls = listOf<Model.CapacitorControl>({
  id: text,
  capacitor: text,
  element: text,
  terminal: index,
  kind: z.enum(['voltage', 'current', 'kvar', 'pf', 'time']),
  on: number,
  off: number,
  ptRatio: positive,
  ctRatio: positive,
  ptPhase: watchedPhase,
  ctPhase: watchedPhase,
  override: maybe(
    record<NonNullable<Model.CapacitorControl['override']>>({ minVolts: number, maxVolts: number }),
  ),
  delaySeconds: number,
  offDelaySeconds: number,
});

/** The type and the sign of every value. What depends on another value is left to `checkCircuit`. */
export const circuitSchema: z.ZodMiniType<Model.Circuit> = record<Model.Circuit>({
  frequencyHz: positive,
  sources: listOf<Model.CircuitSource>({ id: text, terminal, kv: positive, ...impedance }),
  codes: listOf<Model.LineCode>({ ...impedance, cNf: numbers }),
  lines,
  transformers,
  reactors: listOf<Model.CircuitReactor>({ ...twoEnded, ...impedance, parallelOhm: maybe(number) }),
  capacitors: listOf<Model.CircuitCapacitor>({
    ...twoEnded,
    steps: z.array(capacitorStep).check(z.minLength(1)),
  }),
  loads,
  generators,
  regulators,
  capacitorControls,
  protection: listOf<Model.Protection>({
    id: text,
    kind: z.enum(['fuse', 'recloser', 'relay']),
    branch: text,
    end: z.enum(['from', 'to']),
  }),
  shapes: listOf<Model.LoadShape>({
    id: text,
    hoursEach: notNegative,
    p: numbers.check(z.minLength(1)),
    q: maybe(numbers),
    actual: maybe(flag),
  }),
  ownStep: maybe(z.int().check(z.gt(0))),
});
