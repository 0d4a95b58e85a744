import type { Network } from '../../model/network';
import type { Forest } from '../../topology/forest';

/** A regulator that may be fed from one side only. */
export interface OneWay {
  readonly branch: number;
  /** The bus that it regulates, and the one that must feed it. */
  readonly regulated: number;
  readonly supplied: number;
}

/** The regulators that are not reversible, each pair of buses once. */
export function oneWayRegulators({ case: { circuit }, busIndex, branchIndex, from, to }: Network): OneWay[] {
  const transformers = new Map(circuit?.transformers.map((each) => [each.id, each]));
  const found = new Map<string, OneWay>();
  for (const { transformer: id, winding, reverse } of circuit?.regulators ?? []) {
    const transformer = transformers.get(id);
    const branch = branchIndex.get(transformer?.branch ?? id);
    const regulated = busIndex.get(transformer?.windings[winding].terminal.bus ?? '');
    if (reverse || branch === undefined || regulated === undefined) continue;
    const supplied = regulated === from[branch] ? to[branch] : from[branch];
    if (!found.has(`${regulated},${supplied}`))
      found.set(`${regulated},${supplied}`, { branch, regulated, supplied });
  }
  return [...found.values()];
}

/** Whether a walked state feeds a regulator from the side that it regulates. In a loop it has no one side. */
export function isBackwards({ regulated, supplied }: OneWay, forest: Forest): boolean {
  if (forest.position[supplied] < 0 || forest.parent[supplied] !== regulated) return false;
  return !forest.loops.some((link) => forest.loopOf(link).includes(forest.feeder[supplied]));
}
