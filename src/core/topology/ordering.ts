/** A sparse elimination: the order, and the nodes that each one is still joined to when its turn comes. */
export interface Elimination {
  readonly order: readonly number[];
  readonly later: readonly (readonly number[])[];
}

/** Least degree first. Leaves go first, so a tree has no fill and a few loops add little. */
export function eliminationOrder(size: number, edges: Iterable<readonly [number, number]>): Elimination {
  const neighbours = Array.from({ length: size }, () => new Set<number>());
  for (const [a, b] of edges) {
    if (a === b) continue;
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  // A node is filed again whenever its degree changes; outdated entries are skipped.
  const byDegree: number[][] = [];
  const file = (node: number): void => void (byDegree[neighbours[node].size] ??= []).push(node);
  for (let node = 0; node < size; node++) file(node);

  const order: number[] = [];
  const later: number[][] = Array.from({ length: size }, () => []);
  const done = new Uint8Array(size);
  for (let degree = 0; order.length < size;) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    if (node === undefined || done[node] || neighbours[node].size !== degree) continue;
    done[node] = 1;
    order.push(node);
    later[node] = [...neighbours[node]];
    for (const a of later[node]) {
      neighbours[a].delete(node);
      for (const b of later[node]) if (a !== b) neighbours[a].add(b);
      file(a);
    }
    degree = Math.max(0, degree - 1);
  }
  return { order, later };
}
