import { DisjointSets } from '../../../model/sets';
import { reachedThrough } from '../sections/certain';
import { modesOf } from '../sections/modes';
import type { Allowed, ModedSection, Modes } from '../sections/modes';
import type { Dichotomy } from '../tree/branching';

/** A section is stiff if it has at most this share of the median section's resistance. */
const STIFF = 0.05;

/** Each part has an LP of its own, so beyond this many the smallest share one. */
const MOST_PARTS = 48;

/** The parts are solved apart once so many of a node's dichotomies lie outside the part that has most. */
const LEAST_ELSEWHERE = 3;

/** The network taken apart at its hubs. */
export interface Partition {
  /** The sources, and the busbars that may be fed straight from them. */
  readonly hubs: ReadonlySet<number>;
  readonly parts: readonly (readonly ModedSection[])[];
}

/** The sources, and the busbars that only stiff sections part from one. What meets at these hardly interacts. */
export function hubCandidates(modes: Modes): Set<number> {
  const { all, network, sections } = modes;
  const resistanceOf = ({ branches }: ModedSection): number =>
    branches.reduce((sum, e) => sum + network.r[e], 0);
  const median = sections.map(resistanceOf).toSorted((a, b) => a - b)[sections.length >> 1];
  return reachedThrough(
    modes,
    (m) => !network.spare[all[m].feeds] && resistanceOf(all[m].section) <= STIFF * median,
  );
}

/** The sections that stay joined when the hubs are taken out, largest part first. Those that surely feed a hub are in none. */
export function partitionOf(modes: Modes, candidates: ReadonlySet<number>, allowed: Allowed): Partition {
  const { all, network, sections } = modes;
  const hubs = reachedThrough(modes, (m) => allowed[m] === 1 && candidates.has(all[m].feeds));
  const sets = new DisjointSets(network.busCount);
  for (const { a, b } of sections) if (!hubs.has(a) && !hubs.has(b)) sets.join(a, b);
  const byRoot = new Map<number | ModedSection, ModedSection[]>();
  for (const section of sections) {
    if (isTrunk(modes, hubs, allowed, section)) continue;
    const inner = [section.a, section.b].find((j) => !hubs.has(j));
    const key = inner === undefined ? section : sets.find(inner);
    byRoot.set(key, [...(byRoot.get(key) ?? []), section]);
  }
  const parts = [...byRoot.values()].toSorted((a, b) => b.length - a.length);
  const shared = parts
    .slice(0, MOST_PARTS)
    .map((_, k) => parts.filter((__, p) => p % MOST_PARTS === k).flat());
  return { hubs, parts: shared };
}

/** Whether a search of the whole would multiply the trees of several parts. */
export function multiplies({ all }: Modes, { parts }: Partition, dichotomies: readonly Dichotomy[]): boolean {
  const counts = parts.map((part) => dichotomies.filter(({ at }) => part.includes(all[at].section)).length);
  return dichotomies.length - Math.max(0, ...counts) >= LEAST_ELSEWHERE;
}

/** The likeliest mode by which one hub may feed another, of those that are not yet certain. */
export function undecidedTrunkMode(
  modes: Modes,
  { hubs }: Partition,
  allowed: Allowed,
  y: Float64Array,
): number | undefined {
  const { all, feeders } = modes;
  const settled = reachedThrough(
    modes,
    (m) => allowed[m] === 1 && isTrunk(modes, hubs, allowed, all[m].section),
  );
  return [...hubs]
    .filter((hub) => !settled.has(hub))
    .flatMap((hub) => feeders.get(hub) ?? [])
    .filter((m) => allowed[m] && settled.has(all[m].sends))
    .toSorted((a, b) => y[b] - y[a])
    .at(0);
}

function isTrunk(
  { all }: Modes,
  hubs: ReadonlySet<number>,
  allowed: Allowed,
  section: ModedSection,
): boolean {
  const left = modesOf(section).filter((m) => allowed[m]);
  return left.length === 1 && hubs.has(all[left[0]].sends) && hubs.has(all[left[0]].feeds);
}
