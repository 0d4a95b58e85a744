/** A transformer is one core for each phase, with a coil of every winding on it. Its conductors are its windings', in turn. */
import type { CircuitTransformer } from '../../model/circuit';
import { addAt, type Block, inverted } from './dense';
import { earthing } from './primitives';

/** The two conductors, among its winding's, that a phase's coil lies between. */
export function coilEnds(transformer: CircuitTransformer, winding: number, phase: number): [number, number] {
  const { phases, windings } = transformer;
  if (phases === 1 || windings[winding].connection === 'wye') return [phase, phases];
  const ring = Math.max(phases, 3);
  return [phase, (phase + deltaTurn(transformer) + ring) % ring];
}

/** Which way a delta is closed, so that the low side of a mixed bank lags by 30° unless it is said to lead. */
function deltaTurn({ windings: [first, second], leads }: CircuitTransformer): number {
  if (first.connection === second.connection) return 1;
  const high = first.kv >= second.kv ? first : second;
  return (high.connection === 'wye') === !leads ? 1 : -1;
}

/** A coil's rated voltage. */
export function coilVolts({ phases, windings }: CircuitTransformer, winding: number): number {
  const { kv, connection } = windings[winding];
  return connection === 'wye' && (phases === 2 || phases === 3) ? (kv * 1000) / Math.sqrt(3) : kv * 1000;
}

/** Adds its admittance into `y`, with a tap for each winding. */
export function transformerAdmittance(
  y: Block,
  transformer: CircuitTransformer,
  taps: readonly number[],
): void {
  const { phases, windings } = transformer;
  const count = windings.length;
  const order = count * (phases + 1);
  const core = coreAdmittance(transformer);
  const turns = taps.map((tap, w) => tap * coilVolts(transformer, w));
  for (let phase = 0; phase < phases; phase++) {
    const ends = windings.map((_, w) => coilEnds(transformer, w, phase));
    for (let i = 0; i < 2 * count; i++) {
      for (let j = 0; j < 2 * count; j++) {
        const v = i >> 1;
        const w = j >> 1;
        const scale = ((i ^ j) & 1 ? -1 : 1) / (turns[v] * turns[w]);
        const at = 2 * (v * count + w);
        const row = v * (phases + 1) + ends[v][i & 1];
        const column = w * (phases + 1) + ends[w][j & 1];
        addAt(y, order, row, column, core[at] * scale, core[at + 1] * scale);
        if (i === j) addAt(y, order, row, row, 0, antiFloat(transformer, v));
      }
    }
  }
  windings.forEach(({ connection, neutralOhm }, w) => {
    if (connection !== 'wye') return;
    const neutral = w * (phases + 1) + phases;
    const [g, b] = neutralOhm ? earthing(neutralOhm) : [0, antiFloat(transformer, w)];
    addAt(y, order, neutral, neutral, g, b);
  });
}

function coreVa({ windings, phases }: CircuitTransformer): number {
  return (windings[0].kva * 1000) / phases;
}

/** The susceptance to ground at each end of a coil. */
function antiFloat(transformer: CircuitTransformer, winding: number): number {
  return (-transformer.antiFloatPpm * 1e-6 * coreVa(transformer)) / coilVolts(transformer, winding) ** 2 / 2;
}

/** Between the coils of one core, were each rated at one volt. The iron is across the second. */
function coreAdmittance(transformer: CircuitTransformer): Block {
  const count = transformer.windings.length;
  const va = coreVa(transformer);
  const leakage = inverted(leakagePu(transformer));
  const core = new Float64Array(2 * count * count);
  for (let i = 1; i < count; i++) {
    for (let j = 1; j < count; j++) {
      const at = 2 * ((i - 1) * (count - 1) + j - 1);
      const g = leakage[at] * va;
      const b = leakage[at + 1] * va;
      addAt(core, count, i, j, g, b);
      addAt(core, count, 0, 0, g, b);
      addAt(core, count, i, 0, -g, -b);
      addAt(core, count, 0, j, -g, -b);
    }
  }
  const { noLoadPercent, magnetisingPercent } = transformer;
  addAt(core, count, 1, 1, (noLoadPercent / 100) * va, (-magnetisingPercent / 100) * va);
  return core;
}

/** The impedances that the other windings see with the first shorted. */
function leakagePu({ windings, xPercent }: CircuitTransformer): Block {
  const count = windings.length;
  const between = (i: number, j: number): number =>
    i === j ? 0 : xPercent[i * count - (i * (i + 1)) / 2 + j - i - 1];
  const z = new Float64Array(2 * (count - 1) ** 2);
  for (let i = 1; i < count; i++) {
    for (let j = 1; j < count; j++) {
      const r = windings[0].rPercent + (i === j ? windings[i].rPercent : 0);
      const x = (between(0, i) + between(0, j) - between(Math.min(i, j), Math.max(i, j))) / 2;
      addAt(z, count - 1, i - 1, j - 1, r / 100, x / 100);
    }
  }
  return z;
}
