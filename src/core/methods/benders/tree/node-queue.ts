import type { SearchNode } from './node';

/** The rows that the waiting nodes' warm starts may hold in all, which is some 100 MB. Further nodes wait without one. */
const MOST_SAVED_ROWS = 1.5e6;

/** The nodes that wait to be searched: a binary heap that gives the least bound first. */
export class NodeQueue {
  private readonly nodes: SearchNode[] = [];
  private savedRows = 0;

  get leastKw(): number {
    return this.nodes[0]?.boundKw ?? Infinity;
  }

  get size(): number {
    return this.nodes.length;
  }

  push(node: SearchNode): void {
    const { nodes } = this;
    if (this.savedRows > MOST_SAVED_ROWS) node.warmStart = undefined;
    this.savedRows += node.warmStart?.basis.rows.length ?? 0;
    let at = nodes.length;
    for (; at > 0 && nodes[(at - 1) >> 1].boundKw > node.boundKw; at = (at - 1) >> 1)
      nodes[at] = nodes[(at - 1) >> 1];
    nodes[at] = node;
  }

  pop(): SearchNode | undefined {
    const { nodes } = this;
    const least = nodes.at(0);
    const last = nodes.pop();
    this.savedRows -= least?.warmStart?.basis.rows.length ?? 0;
    if (!last || nodes.length === 0) return least;
    let at = 0;
    for (let child = 1; child < nodes.length; child = 2 * at + 1) {
      if (child + 1 < nodes.length && nodes[child + 1].boundKw < nodes[child].boundKw) child++;
      if (nodes[child].boundKw >= last.boundKw) break;
      nodes[at] = nodes[child];
      at = child;
    }
    nodes[at] = last;
    return least;
  }
}
