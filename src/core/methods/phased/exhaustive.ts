/** The ways in which a search with phases can price, or truly exclude, every state. */
import { withLocks } from '../../model/bundles';
import { copyOf, decisionOf, keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { openIndices } from '../../model/ids';
import type { Network } from '../../model/network';
import { DisjointSets } from '../../model/sets';
import type { Problem } from '../../run/problem';
import { admissibleToday } from '../../run/today';
import { countTopologies } from '../../topology/count';
import { Forest } from '../../topology/forest';
import { SwitchSpace } from '../../topology/space';
import { allStates } from '../../topology/trees';

/** A source parts what hangs from it if all the load together could move its voltage by no more than this, in per unit. */
const STIFF_PU = 1e-7;

/** Every state within a cap on switchings, by exchanges from today's. Null if there are more than `most`, or it does not apply. */
export function statesWithinCap(problem: Problem, most: number): Decision[] | null {
  const { network, space, maxSwitchings } = problem;
  const today = admissibleToday(problem);
  if (maxSwitchings === Infinity || !space.isPlain || !today) return null;
  const forest = new Forest(network);
  const found = new Map([[keyOf(today), today]]);
  let frontier = [...found.values()];
  for (let moved = 2; moved <= maxSwitchings && frontier.length > 0; moved += 2) {
    const before = found.size;
    for (const { closed } of frontier) {
      forest.walk(closed);
      for (const tie of openIndices(closed).filter((e) => space.free[e])) {
        for (const e of forest.loopOf(tie).filter((other) => other !== tie && space.free[other])) {
          const next = decisionOf(network, closed.with(tie, 1).with(e, 0));
          if (!found.has(keyOf(next))) found.set(keyOf(next), next);
        }
        if (found.size > most) return null;
      }
    }
    frontier = [...found.values()].slice(before);
  }
  return [...found.values()];
}

/** Switches whose moves change nothing outside their own part of the network. */
export interface SeparatePart {
  readonly count: number;
  /** Each of its states, with all other switches as they are in a given state. */
  statesAround(others: Decision): Generator<Decision, void>;
}

/** The parts that have a choice and that no current joins: they have sources of their own, or meet only at stiff ones. */
export function separateParts(problem: Problem): SeparatePart[] {
  const { network, space } = problem;
  const { from, to, busCount } = network;
  if (!admissibleToday(problem)) return [];
  const stiff = stiffSources(network);
  const sets = new DisjointSets(busCount);
  for (const e of from.keys()) if (!stiff.has(from[e]) && !stiff.has(to[e])) sets.join(from[e], to[e]);
  const partOf = (e: number): number => sets.find(stiff.has(from[e]) ? to[e] : from[e]);
  const free = [...from.keys()].filter((e) => space.free[e]);
  return [...new Set(free.map(partOf))].map((part) => {
    const own = new SwitchSpace(
      withLocks(
        network,
        [...from.keys()].filter((e) => partOf(e) !== part),
      ),
    );
    return {
      count: countTopologies(own).count,
      *statesAround(others) {
        for (const { closed } of allStates(own))
          yield {
            ...copyOf(others),
            closed: others.closed.map((is, e) => (partOf(e) === part ? closed[e] : is)),
          };
      },
    };
  });
}

/** A limit on a source's power ties its parts, and so may a control, which can watch one part and act on another. */
function stiffSources({
  case: { circuit, buses, scenarios },
  busIndex,
  pMin,
  pMax,
  qMin,
  qMax,
}: Network): Set<number> {
  if (!circuit || circuit.capacitorControls.length > 0 || circuit.regulators.some(({ remote }) => remote))
    return new Set();
  const sizeOf = ({ pKw = 0, qKvar = 0, genKw = 0, genKvar = 0 }): number =>
    Math.hypot(pKw, qKvar) + Math.hypot(genKw, genKvar);
  const kva = Math.max(
    ...[[], ...scenarios.map(({ changes }) => changes)].map((changes) =>
      [...buses, ...changes].reduce((sum, each) => sum + sizeOf(each), 0),
    ),
  );
  const stiff = circuit.sources.filter(
    ({ kv, rOhm, xOhm }) => (Math.hypot(...rOhm, ...xOhm) * kva) / (1000 * kv ** 2) <= STIFF_PU,
  );
  const isFree = (i: number): boolean =>
    [pMin, pMax, qMin, qMax].every((limits) => !Number.isFinite(limits[i]));
  return new Set(stiff.flatMap(({ terminal }) => busIndex.get(terminal.bus) ?? []).filter(isFree));
}
