import { Tree } from '../../../powerflow/tree';
import type { Mode, Modes } from './modes';

/**
 * What one junction supplies in one mode, as a radial circuit of its own: a whole section that feeds its far
 * junction, a stub of an open section, or the junction's laterals. The junctions' own loads are not in it.
 */
export interface Piece {
  readonly junction: number;
  /** Null for the laterals. */
  readonly mode: Mode | null;
  /** Whether it starts at the section's end a. */
  readonly fromA: boolean;
}

/** Builds pieces, one at a time, in a single tree. */
export class PieceBuilder {
  readonly tree: Tree;
  /** The node of the junction that the last piece feeds, or −1. */
  far = -1;
  private readonly modes: Modes;

  constructor(modes: Modes) {
    this.modes = modes;
    this.tree = new Tree(modes.network, modes.network.busCount + 1);
  }

  build({ junction, mode, fromA }: Piece): Tree {
    const { tree } = this;
    tree.size = tree.roots = 0;
    this.far = -1;
    tree.addRoot(junction);
    if (mode) this.addPath(mode, fromA);
    else this.addLaterals(0);
    for (let k = 1; k < tree.size; k++) {
      if (k === this.far) continue;
      tree.addBusShunt(k);
      for (const hanging of this.modes.hanging.get(tree.bus[k]) ?? []) tree.addHanging(k, hanging);
      this.addLaterals(k);
    }
    return tree;
  }

  /** The path's nodes come first, so node k of it is k branches from the root. */
  private addPath({ section: { buses, branches }, at, branch, parted, feeds }: Mode, fromA: boolean): void {
    const { tree } = this;
    const count = branches.length;
    const length = fromA ? at : count - 1 - at;
    for (let k = 0; k < length; k++) {
      tree.addNode(buses[fromA ? k + 1 : count - 1 - k], k, branches[fromA ? k : count - 1 - k]);
    }
    if (feeds >= 0) this.far = length;
    const hanging = branch < 0 ? null : tree.network.hanging[branch][parted];
    if (hanging?.bus === tree.bus[length]) tree.addHanging(length, hanging);
  }

  private addLaterals(k: number): void {
    const { tree } = this;
    const { from, to } = tree.network;
    const bus = tree.bus[k];
    for (const e of this.modes.reduction.laterals[bus]) tree.addNode(from[e] + to[e] - bus, k, e);
  }
}
