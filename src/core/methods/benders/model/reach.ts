import type { OperatingLimits } from '../../../model/limits';
import type { Mode, ModedSection, Modes } from '../sections/modes';
import type { Allowed } from '../sections/modes';

/** On squared voltages. A ceiling is 0 where there is no way to be fed. */
export interface Ceilings {
  /** At a junction, when it is not fed through the section `but`. */
  readonly at: (j: number, but?: ModedSection) => number;
  /** At the junction that a mode feeds, when it does. */
  readonly through: (mode: Mode) => number;
}

/** A feeding mode's buses and branches, from the junction that sends. */
function pathOf({ section: { buses, branches }, at }: Mode): {
  buses: readonly number[];
  branches: readonly number[];
} {
  return at < 0 ? { buses: buses.toReversed(), branches: branches.toReversed() } : { buses, branches };
}

/**
 * What can lie beyond and before each feeding mode. Both are found by walking out over the modes, never straight
 * back, for as many rounds as there are junctions: every path of a radial state is such a walk.
 */
export class Reach {
  private readonly modes: Modes;
  private readonly allowed: Allowed;
  private readonly feeds: readonly Mode[];
  /** By junction: the sections that end there, each with the mode in which it carries power away and in. */
  private readonly ends = new Map<
    number,
    { section: ModedSection; fromA: boolean; out?: Mode; in?: Mode }[]
  >();

  constructor(modes: Modes, allowed: Allowed) {
    this.modes = modes;
    this.allowed = allowed;
    this.feeds = modes.all.filter((mode, m) => allowed[m] && mode.feeds >= 0);
    for (const j of modes.reduction.junctions) this.ends.set(j, []);
    for (const section of modes.sections) {
      const own = this.modesOf(section);
      for (const [j, fromA] of [
        [section.a, true],
        [section.b, false],
      ] as const) {
        const [out, into] = [own.find((mode) => mode.sends === j), own.find((mode) => mode.feeds === j)];
        this.ends.get(j)?.push({ section, fromA, out, in: into });
      }
    }
  }

  /** By bus of a section or junction: the least that it and its laterals draw. */
  withLaterals(least: Float64Array): Float64Array {
    const { network, reduction } = this.modes;
    const sums = least.slice();
    const roots = new Set([
      ...reduction.junctions,
      ...reduction.sections.flatMap((section) => section.buses),
    ]);
    for (const root of roots) {
      for (const stack = [root]; stack.length > 0;) {
        const bus = stack.pop() ?? root;
        if (bus !== root) sums[root] += least[bus];
        for (const e of reduction.laterals[bus]) stack.push(network.from[e] + network.to[e] - bus);
      }
    }
    return sums;
  }

  /**
   * The least that each feeding mode delivers, losses aside. `draws` is from `withLaterals`, and `given` is all
   * that the network's buses can give, which bounds a walk that meets the same generator twice.
   */
  leastDelivered(draws: Float64Array, given: number): Map<Mode, number> {
    const choices = new Map(
      [...this.ends.values()].flat().map((end) => {
        const { section, fromA } = end;
        // By place: the draws of the inner buses on a's side of that branch.
        const before = [0];
        for (const bus of section.buses.slice(1, -1)) before.push(before[before.length - 1] + draws[bus]);
        const through = before[before.length - 1];
        const stubs = this.modesOf(section)
          .filter((mode) => mode.branch >= 0)
          .map(({ at }) => (fromA ? before[at] : through - before[at]));
        return [end, { stub: stubs.reduce((a, b) => Math.min(a, b), Infinity), through }];
      }),
    );
    const delivered = new Map(this.feeds.map((mode) => [mode, Infinity]));
    this.propagate((mode) => {
      let least = draws[mode.feeds];
      for (const end of this.ends.get(mode.feeds) ?? []) {
        const { stub = 0, through = 0 } = choices.get(end) ?? {};
        if (end.section !== mode.section)
          least += Math.min(stub, through + (end.out ? (delivered.get(end.out) ?? 0) : Infinity));
      }
      least = Math.max(least, given);
      const fell = least < (delivered.get(mode) ?? Infinity);
      delivered.set(mode, least);
      return fell;
    });
    // A mode that is still at Infinity is in no radial state, so any bound is true of it.
    return new Map([...delivered].map(([mode, least]) => [mode, least === Infinity ? given : least]));
  }

  /** The most that a junction's squared voltage can be, by the lossless flow of the least draws. */
  highestVoltages(
    draws: Record<'p' | 'q', Float64Array>,
    delivered: Record<'p' | 'q', Map<Mode, number>>,
    limits: OperatingLimits,
  ): Ceilings {
    const { network } = this.modes;
    const { r, x, to, tap, isSource } = network;
    // The far end's voltage is at most gain·v + offset; it is built up from that end.
    const laws = new Map(
      this.feeds.map((mode) => {
        const { buses, branches } = pathOf(mode);
        let [gain, offset, P, Q] = [1, 0, delivered.p.get(mode) ?? 0, delivered.q.get(mode) ?? 0];
        for (let k = branches.length - 1; k >= 0; k--) {
          const e = branches[k];
          if (to[e] !== buses[k + 1]) gain *= tap[e] ** 2;
          offset -= 2 * gain * (r[e] * P + x[e] * Q);
          if (to[e] === buses[k + 1]) gain /= tap[e] ** 2;
          [P, Q] = [P + draws.p[buses[k]], Q + draws.q[buses[k]]];
        }
        return [mode, { gain, offset, reached: -Infinity }];
      }),
    );
    const highestAt = (j: number, but?: ModedSection): number =>
      isSource[j]
        ? limits.hi[j]
        : Math.max(
            ...(this.ends.get(j) ?? []).map((end) =>
              end.in && end.section !== but ? (laws.get(end.in)?.reached ?? -Infinity) : -Infinity,
            ),
          );
    this.propagate((mode) => {
      const law = laws.get(mode);
      if (!law) return false;
      const before = law.reached;
      law.reached = Math.min(
        limits.hi[mode.feeds],
        law.gain * highestAt(mode.sends, mode.section) + law.offset,
      );
      return law.reached > before;
    });
    return {
      at: (j, but) => Math.max(0, highestAt(j, but)),
      through: (mode) => Math.max(0, laws.get(mode)?.reached ?? 0),
    };
  }

  private modesOf({ first, end }: ModedSection): Mode[] {
    return this.modes.all.slice(first, end).filter((_, k) => this.allowed[first + k]);
  }

  private propagate(update: (mode: Mode) => boolean): void {
    for (let round = 0, changed = true; changed && round < this.ends.size; round++) {
      changed = false;
      for (const mode of this.feeds) changed = update(mode) || changed;
    }
  }
}
