import { keyOf } from '../../../model/decision';
import type { Decision } from '../../../model/decision';
import type { Candidate } from '../../../run/ranking';
import type { Run } from '../../../run/run';
import { PartSearch } from '../parts/part-search';
import type { BranchAndCut } from '../tree/branch-and-cut';
import type { TreeNews } from './messages';

/** News is sent at most this often, unless there is something else to say. */
const NEWS_SECONDS = 0.03;

/** Keeps one other core up to date about a tree, and takes in its news. Both ends have one. */
export class Correspondent {
  private readonly run: Run;
  private readonly tree: BranchAndCut;
  /** What the other end is known to have. */
  private readonly keys = new Set<string>();
  private readonly candidates = new WeakSet<Candidate>();
  private readonly costs: Float64Array;
  private toldAt = -Infinity;

  constructor(run: Run, tree: BranchAndCut) {
    this.run = run;
    this.tree = tree;
    this.costs = new Float64Array(tree.brancher.costs.table.length);
  }

  get isDue(): boolean {
    return this.run.clock.seconds - this.toldAt >= NEWS_SECONDS;
  }

  tell(): TreeNews {
    const { tree } = this;
    const { table } = tree.brancher.costs;
    const costs = table.map((each, k) => each - this.costs[k]);
    this.costs.set(table);
    this.toldAt = this.run.clock.seconds;
    const part = tree instanceof PartSearch ? { best: tree.best, enoughKw: tree.enoughKw } : undefined;
    return { decisions: this.freshDecisions(), costs, part };
  }

  hear({ decisions, costs, part }: TreeNews): void {
    const { tree } = this;
    for (const decision of decisions) {
      this.keys.add(keyOf(decision));
      this.run.evaluate(decision);
    }
    for (let k = 0; k < costs.length; k++) {
      tree.brancher.costs.table[k] += costs[k];
      this.costs[k] += costs[k];
    }
    if (!part || !(tree instanceof PartSearch)) return;
    tree.offer(part.best);
    tree.enoughKw = Math.min(tree.enoughKw, part.enoughKw);
  }

  /** The incumbents that the other end lacks. */
  freshDecisions(): Decision[] {
    const fresh = this.run.incumbents.kept.filter((candidate) => !this.candidates.has(candidate));
    for (const candidate of fresh) this.candidates.add(candidate);
    return fresh.map(({ decision }) => decision).filter((decision) => !this.keys.has(keyOf(decision)));
  }
}
