import { PARTED } from '../../../model/decision';
import { withGenerators } from '../../../model/devices';
import type { Loading } from '../../../model/loading';
import { dispatchRanges, enclose } from '../../../proof/enclosure';
import type { ExtraLoads } from '../../../proof/enclosure';
import { Tree } from '../../../powerflow/tree';
import { Forest } from '../../../topology/forest';
import type { Mode, Modes, Stretch } from '../sections/modes';
import { PieceBuilder } from '../sections/pieces';

/**
 * Widens the exclusion of a topology that breaks a limit to its neighbours: each open point becomes a stretch of
 * its section, for as long as interval arithmetic proves that the limit breaks wherever in them the points lie.
 * The buses inside a stretch are then known only by the range of what they can draw from each side.
 */
export class Widener {
  private readonly modes: Modes;
  private readonly builder: PieceBuilder;
  private readonly forest: Forest;
  private readonly tree: Tree;

  constructor(modes: Modes) {
    this.modes = modes;
    this.builder = new PieceBuilder(modes);
    this.forest = new Forest(modes.network);
    this.tree = new Tree(modes.network);
  }

  /** Null if even the topology itself cannot be refuted so. Stretches grow first towards the weights `y`. */
  widen(opens: readonly number[], loading: Loading, y: Float64Array): Stretch[] | null {
    const { all } = this.modes;
    let stretches = opens.map((m): Stretch => [m, m]);
    if (!this.refutes(stretches, loading)) return null;
    const steps = opens.flatMap((m, k) => [-1, 1].map((step) => ({ k, step, next: m + step })));
    const pull = ({ k, step, next }: (typeof steps)[number]): number => {
      const { first, end } = all[opens[k]].section;
      return y
        .subarray(step < 0 ? first : next, step < 0 ? next + 1 : end)
        .reduce((sum, each) => sum + each, 0);
    };
    const waiting = steps.toSorted((a, b) => pull(b) - pull(a));
    for (const { k, step, next } of waiting) {
      if (all[next]?.section !== all[opens[k]].section || !canStretch(all[next])) continue;
      const wider = stretches.with(k, [Math.min(next, stretches[k][0]), Math.max(next, stretches[k][1])]);
      if (!this.refutes(wider, loading)) continue;
      stretches = wider;
      waiting.push({ k, step, next: next + step });
    }
    return stretches;
  }

  private refutes(stretches: readonly Stretch[], loading: Loading): boolean {
    const { modes, forest, tree } = this;
    const { network } = modes;
    const sure = modes.decisionOf(stretches.flat());
    const open = stretches.filter(([m]) => canStretch(modes.all[m]));
    // The branches at a stretch's ends count with the stretch, so the tree must not hang them on its buses too.
    for (const m of open.flat()) sure.parted[modes.all[m].branch] = PARTED.both;
    tree.build(forest.walk(sure.closed), sure).load(withGenerators(network, sure, loading));
    const extra = dispatchRanges(tree);
    for (const stretch of open) {
      for (const fromA of [true, false]) if (!this.addDraw(stretch, fromA, loading, extra)) return true;
    }
    return enclose(tree, { extra }) === null;
  }

  /** Adds what a stretch can draw at one of its ends. False if it breaks a limit wherever it is open. */
  private addDraw([first, last]: Stretch, fromA: boolean, loading: Loading, extra: ExtraLoads): boolean {
    const { all } = this.modes;
    const [start, end] = [all[first].at, all[last].at + 1];
    const whole = all[first].section;
    const section = {
      ...whole,
      buses: whole.buses.slice(start, end + 1),
      branches: whole.branches.slice(start, end),
    };
    const junction = whole.buses[fromA ? start : end];
    const [p, q] = [
      [Infinity, -Infinity],
      [Infinity, -Infinity],
    ];
    for (const mode of all.slice(first, last + 1)) {
      const piece = this.builder
        .build({ junction, mode: { ...mode, section, at: mode.at - start }, fromA })
        .load(loading);
      piece.p[0] = piece.q[0] = 0;
      const drawn = enclose(piece, { rootV: [piece.limits.lo[junction], piece.limits.hi[junction]] });
      if (!drawn) continue;
      [p[0], p[1]] = [Math.min(p[0], drawn.P.min[0]), Math.max(p[1], drawn.P.max[0])];
      [q[0], q[1]] = [Math.min(q[0], drawn.Q.min[0]), Math.max(q[1], drawn.Q.max[0])];
    }
    const k = this.forest.position[junction];
    extra.p.min[k] += p[0];
    extra.p.max[k] += p[1];
    extra.q.min[k] += q[0];
    extra.q.max[k] += q[1];
    return p[0] <= p[1];
  }
}

/** An open point beside a spare bus stays as it is, since moving it may change which buses are fed. */
function canStretch({ branch, section }: Mode): boolean {
  return branch >= 0 && !section.endsAtSpare;
}
