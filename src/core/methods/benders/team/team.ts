import type { Helper } from '../../../run/crew';
import type { Run } from '../../../run/run';
import type { Units } from '../model/units';
import { PartSearch } from '../parts/part-search';
import type { BranchAndCut } from '../tree/branch-and-cut';
import { Share } from './share';

/** A node changes hands when one core's bound leads another's by this share of the way to the cut-off. */
const IMBALANCE = 0.3;

/** A part is shared once it has shown itself hard by this many nodes. Until then it is lent whole, or not at all. */
const NODES_BEFORE_SHARING = 20;

/** Spreads the waiting nodes of a search's trees over the helpers. Each helper searches what it gets with a master of its own. */
export class Team {
  private readonly run: Run;
  private readonly units: Units;
  /** Those that came last are finished first. */
  private trees: BranchAndCut[] = [];
  private shares: Share[] = [];

  constructor(run: Run, units: Units) {
    this.run = run;
    this.units = units;
  }

  add(trees: readonly BranchAndCut[]): void {
    this.trees = [...trees, ...this.trees];
  }

  /** Whatever the helpers still hold of these trees is given up. */
  remove(trees: readonly BranchAndCut[]): void {
    for (const share of this.shares) if (trees.includes(share.tree)) share.close();
    this.shares = this.shares.filter(({ tree }) => !trees.includes(tree));
    this.trees = this.trees.filter((tree) => !trees.includes(tree));
  }

  /** To be called between any two steps of the search. */
  update(): void {
    const helpers = this.run.crew?.helpersAfter(this.run.clock.seconds) ?? [];
    if (helpers.length + this.shares.length === 0) return;
    for (const share of this.shares) share.update();
    this.shares = this.shares.filter(({ isLost }) => !isLost);
    for (const helper of helpers) if (!helper.isBusy) this.employ(helper);
    for (const share of this.shares) if (share.isSettled && share.report?.hasWork) this.balance(share);
    for (const tree of this.trees)
      tree.elsewhereKw = Math.min(
        ...this.shares.map((share) => (share.tree === tree ? share.openKw : Infinity)),
      );
  }

  /** This core has nothing left of some trees. False if no other has either; else it asks for a node, and must yield. */
  waitsFor(trees: readonly BranchAndCut[]): boolean {
    if (trees.every(({ elsewhereKw }) => elsewhereKw === Infinity)) return false;
    this.askForNode(trees);
    this.run.crew?.wait();
    return true;
  }

  private askForNode(trees: readonly BranchAndCut[]): void {
    const shares = this.shares.filter(({ tree, spareKw }) => trees.includes(tree) && spareKw < Infinity);
    shares.toSorted((a, b) => a.spareKw - b.spareKw)[0]?.ask();
  }

  private employ(helper: Helper): void {
    for (const tree of this.trees) {
      const share = this.shares.find((each) => each.helper === helper && each.tree === tree);
      const isUntouched = tree.spareKw === -Infinity && tree instanceof PartSearch;
      if (tree.spareKw < Infinity && (share || isUntouched)) return (share ?? this.open(helper, tree)).lend();
      const isHard = !(tree instanceof PartSearch) || tree.nodes >= NODES_BEFORE_SHARING;
      if (!share && isHard && tree.lowerKw < tree.cutoffKw && (tree.hasWork || tree.elsewhereKw < Infinity))
        return void this.open(helper, tree);
    }
    this.askForNode(this.trees);
  }

  private open(helper: Helper, tree: BranchAndCut): Share {
    const share = new Share(this.run, helper, tree, this.units);
    this.shares.push(share);
    return share;
  }

  /** Keeps the cores on the least bounds, so that LI rises as it would on one. */
  private balance(share: Share): void {
    const { tree } = share;
    const lags = (spareKw: number, openKw: number): boolean =>
      openKw < Infinity &&
      openKw - spareKw > IMBALANCE * (tree.cutoffKw - spareKw) &&
      spareKw < tree.cutoffKw;
    if (lags(tree.spareKw, share.openKw)) share.lend();
    else if (lags(share.spareKw, tree.openKw)) share.ask();
  }
}
