import type { Modes } from '../sections/modes';
import type { Arcs } from './arcs';

/** Below this, a section's mobility times its resistance is rounding: no loop passes through it. */
export const LEAST_MOBILITY = 1e-9;

/**
 * Lossless flows of several commodities. The flow through a hop from a towards b is what its section delivers at b,
 * plus what the section's `own` buses draw beyond it. Both arrays have `width` commodities to a row.
 */
export interface MeshFlows {
  readonly width: number;
  readonly own: Float64Array;
  readonly delivered: Float64Array;
}

/**
 * The sections as a network of resistances, which a search opens one at a time. Its flows are those of least
 * Σ r·flow². To stop a flow f in section s costs f² / G[s][s], and changes the flow in section t by −f·G[t][s] / G[s][s].
 */
export class SectionMesh {
  readonly size: number;
  readonly loops: number;
  readonly resistance: Float64Array;
  /** G, by the number of sections opened. */
  readonly mobility: readonly Float64Array[];
  private readonly meshed: MeshFlows;
  private readonly openings: { section: number; hop: number }[] = [];

  /** `draws` has a row for each bus, with its laterals. */
  constructor(
    { sections, reduction, network }: Modes,
    { first, hops, head, r }: Arcs,
    draws: Float64Array,
    width: number,
  ) {
    const size = sections.length;
    const fed = reduction.junctions.filter((j) => !network.isSource[j]);
    this.size = size;
    this.loops = size - fed.length;
    this.resistance = Float64Array.from(sections, (_, s) =>
      r.subarray(first[2 * s], first[2 * s + 1]).reduce((a, b) => a + b),
    );
    this.mobility = Array.from({ length: this.loops + 1 }, () => new Float64Array(size * size));
    const [own, delivered] = [new Float64Array(hops * width), new Float64Array(size * width)];
    this.meshed = { width, own, delivered };
    for (let c = 0; c < width; c++) {
      for (let s = 0; s < size; s++)
        for (let h = first[2 * s + 1] - 2; h >= first[2 * s]; h--)
          own[h * width + c] = own[(h + 1) * width + c] + draws[head[h] * width + c];
      for (let s = 0; s < size; s++)
        for (let h = first[2 * s]; h < first[2 * s + 1]; h++)
          delivered[s * width + c] -= (r[h] * own[h * width + c]) / this.resistance[s];
      for (let h = first[2 * size]; h < hops; h++) own[h * width + c] = draws[head[h] * width + c];
    }
    // It starts with no junction balanced, and balances them one by one.
    const [G] = this.mobility;
    for (const [s, each] of this.resistance.entries()) G[s * size + s] = 1 / each;
    for (const j of fed) {
      const signs = sections.map(({ a, b }) => Number(b === j) - Number(a === j));
      const pull = signs.map((_, s) => signs.reduce((sum, sign, t) => sum + sign * G[s * size + t], 0));
      const pivot = signs.reduce((sum, sign, s) => sum + sign * pull[s], 0);
      for (let c = 0; c < width; c++) {
        const lack = sections.reduce(
          (sum, { a }, s) =>
            sum - signs[s] * delivered[s * width + c] + (a === j ? own[first[2 * s] * width + c] : 0),
          draws[j * width + c],
        );
        for (let s = 0; s < size; s++) delivered[s * width + c] += (pull[s] * lack) / pivot;
      }
      for (let s = 0; s < size; s++)
        for (let t = 0; t < size; t++) G[s * size + t] -= (pull[s] * pull[t]) / pivot;
    }
  }

  /** Works out G for a section opened at a depth. Only the `live` sections, those on loops, are kept up to date. */
  cut(depth: number, section: number, live: readonly number[]): void {
    const { size } = this;
    const G = this.mobility[depth];
    const next = this.mobility[depth + 1].fill(0);
    const row = section * size;
    for (const s of live) {
      if (s === section) continue;
      const share = G[row + s] / G[row + section];
      for (const t of live) next[s * size + t] = G[s * size + t] - share * G[row + t];
    }
  }

  /** Opens a hop of that section, and writes to `into` what is then delivered. */
  open(
    depth: number,
    section: number,
    hop: number,
    { width, own, delivered }: MeshFlows,
    into: Float64Array,
  ): void {
    const { size } = this;
    const G = this.mobility[depth];
    this.openings[depth] = { section, hop };
    for (let c = 0; c < width; c++) {
      const stopped = (own[hop * width + c] + delivered[section * width + c]) / G[section * size + section];
      for (let s = 0; s < size; s++)
        into[s * width + c] = delivered[s * width + c] - G[section * size + s] * stopped;
    }
  }

  /** The flows of the commodities that it was made with, after the first `depth` openings. */
  flowsAt(depth: number): MeshFlows {
    const flows = { ...this.meshed, delivered: this.meshed.delivered.slice() };
    for (const [k, { section, hop }] of this.openings.slice(0, depth).entries())
      this.open(k, section, hop, flows, flows.delivered);
    return flows;
  }
}
