import type { Network } from '../model/network';
import type { Point } from './geometry';
import type { LayoutTree } from './tree';

/** Rows that a lateral gives up to lie on the same side of the trunk as one that it has a tie to. */
const TIE_PULL = 6;

/**
 * Gives each bus a column and a row. The longest path is row 0, and each lateral takes the first
 * free row above or below it. Laterals are taken from the far end backwards, and none is longer than the rest
 * of the path that it leaves, so no two branches of the tree cross. With `trunks`, each of those buses starts a row 0 of its own.
 * `leanings` says, for some buses, how many more of their ties lead below the trunk than above it.
 */
export function stackLaterals(
  network: Network,
  tree: LayoutTree,
  trunks: readonly number[] = [tree.root],
  leanings: ReadonlyMap<number, number> = new Map(),
): Point[] {
  const column = new Int32Array(tree.root + 1);
  for (const bus of tree.order) column[bus] = column[tree.parent[bus]] + (dropsStraight(tree, bus) ? 0 : 1);
  const spanOf = (first: number): [number, number] => [
    column[tree.parent[first]],
    column[first] + tree.reach[first],
  ];
  const row = new Int32Array(tree.root + 1);
  const laterals = trunks.map((trunk) => lateralsOf(tree, trunk).toReversed());
  const ties = tiesBetween(network, tree, laterals);
  const leaning = new Int32Array(tree.root + 1);
  for (const bus of tree.order.toReversed()) {
    leaning[bus] += leanings.get(bus) ?? 0;
    leaning[tree.parent[bus]] += leaning[bus];
  }

  for (const [k, trunk] of trunks.entries()) {
    const skylines = [1, -1].map((side) => ({
      side,
      rows: new Int32Array(column[trunk] + tree.reach[trunk] + 1),
    }));
    for (const head of tiedTogether(laterals[k], ties, tree.parent)) {
      const [below, above] = skylines.map(({ side, rows }) => {
        const friends = (ties.get(head) ?? []).filter((other) => Math.sign(row[other]) === side);
        return (
          freeRow(rows, ...spanOf(head)) -
          TIE_PULL * Math.sqrt(friends.length + Math.max(side * leaning[head], 0))
        );
      });
      const { side, rows } = skylines[below <= above ? 0 : 1];
      const waiting = [head];
      for (let first = waiting.pop(); first !== undefined; first = waiting.pop()) {
        const level = freeRow(rows, ...spanOf(first));
        rows.fill(level, ...spanOf(first));
        for (const bus of pathFrom(tree, first)) row[bus] = side * level;
        for (const lateral of lateralsOf(tree, first)) waiting.push(lateral);
      }
    }
  }
  return Array.from({ length: tree.root }, (_, bus) => ({ x: column[bus] - 1, y: row[bus] }));
}

/** A bus's only lateral starts in that bus's column, which lets short ones stand side by side. */
function dropsStraight({ root, parent, children }: LayoutTree, bus: number): boolean {
  const siblings = children[parent[bus]];
  return parent[bus] !== root && siblings.length === 2 && siblings[1] === bus;
}

function freeRow(skyline: Int32Array, start: number, end: number): number {
  return skyline.subarray(start, end).reduce((most, row) => Math.max(most, row), 0) + 1;
}

function pathFrom({ children }: LayoutTree, first: number): number[] {
  const path = [first];
  for (let bus = first; children[bus].length > 0; bus = children[bus][0]) path.push(children[bus][0]);
  return path;
}

/** The first buses of the laterals that leave the longest path from `first`, nearest first. */
function lateralsOf(tree: LayoutTree, first: number): number[] {
  return pathFrom(tree, first).flatMap((bus) => tree.children[bus].slice(1));
}

/** For each lateral of each trunk, the lateral of that trunk at the other end of each of its ties. */
function tiesBetween(
  { from, to }: Network,
  tree: LayoutTree,
  laterals: readonly (readonly number[])[],
): Map<number, number[]> {
  const ties = new Map(laterals.flat().map((head): [number, number[]] => [head, []]));
  const trunkOf = new Map(laterals.flatMap((heads, k) => heads.map((head) => [head, k])));
  const headOf = new Int32Array(tree.root + 1).fill(-1);
  for (const bus of tree.order) headOf[bus] = ties.has(bus) ? bus : headOf[tree.parent[bus]];
  from.forEach((bus, e) => {
    const [a, b] = [headOf[bus], headOf[to[e]]];
    if (a === b || a < 0 || trunkOf.get(a) !== trunkOf.get(b)) return;
    ties.get(a)?.push(b);
    ties.get(b)?.push(a);
  });
  return ties;
}

/** Reorders the laterals that leave one bus so that those with ties between them follow each other. */
function tiedTogether(
  laterals: readonly number[],
  ties: ReadonlyMap<number, readonly number[]>,
  parent: Int32Array,
): Set<number> {
  const ordered = new Set<number>();
  for (const first of laterals) {
    const waiting = [first];
    for (let head = waiting.pop(); head !== undefined; head = waiting.pop()) {
      if (ordered.has(head) || parent[head] !== parent[first]) continue;
      ordered.add(head);
      for (const other of ties.get(head) ?? []) waiting.push(other);
    }
  }
  return ordered;
}
