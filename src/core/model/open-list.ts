import type { Branch, Case, Parting, Topology } from './case';
import { splitEnd, usualParting } from './state';

/** A view asks many times of one large case. */
const idSets = new WeakMap<Case['branches'], ReadonlySet<string>>();

/** The branches of a list of `id` and `id@end` items, each with its end if one is given. */
export function readOpen({ branches }: Case, open: Topology): Map<string, Parting | undefined> {
  const known = idSets.get(branches) ?? new Set(branches.map(({ id }) => id));
  idSets.set(branches, known);
  const items = open.map((item) => splitEnd(item, (id) => known.has(id)));
  return new Map(items.map(({ id, parting }) => [id, parting]));
}

/** An open branch as an item. The end is left out where the bare id means the same, or there is no choice of end. */
export function openItem(branch: Branch, parting?: Parting): string {
  const implied = branch.openEnd !== 'any' || (!branch.closed && parting === usualParting(branch));
  return implied || !parting ? branch.id : `${branch.id}@${parting}`;
}

/** A state in its shortest form, in the case's order. Branches without a switch are as they are today. */
export function fitOpen(source: Case, open: Topology): Topology {
  const ends = readOpen(source, open);
  return source.branches
    .filter(({ id, closed, switchable }) => (switchable ? ends.has(id) : !closed))
    .map((branch) => (branch.switchable ? openItem(branch, ends.get(branch.id)) : branch.id));
}

/** A state without the branches and the ends that the case does not have. */
export function knownOpen(source: Case, open: Topology): Topology {
  const ends = readOpen(source, open);
  return source.branches.filter(({ id }) => ends.has(id)).map((one) => openItem(one, ends.get(one.id)));
}
