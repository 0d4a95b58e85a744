import type { Clock } from '../../../run/clock';
import type { Relaxed, WarmStart } from '../masters/relaxation';
import type { Modes } from '../sections/modes';
import { anyDichotomy, narrow, SIDES } from './branching';
import type { Dichotomy } from './branching';
import type { Aim, SearchNode } from './node';
import { PseudoCosts } from './pseudo-costs';
import type { TreeWatcher } from './watcher';

/** With no more sections and sites than this, the search is over before strong branching has paid. */
const FEW_CHOICES = { tight: 24, loose: 16 };

/**
 * A poor dichotomy doubles the work below it, so the deeper the tree under a node is likely to be, the more candidates
 * get strong branching there: up to `MOST_PER_LEVEL` for each level, fewer on a small network, and `MOST_TRIALS` in all.
 */
const MOST_PER_LEVEL = 2;
const MOST_TRIALS = 60;

interface Option {
  readonly dichotomy: Dichotomy;
  readonly gainsKw: number[];
  readonly boundsKw: number[];
}

/** A node with the last solution of its relaxation. */
export interface SolvedNode {
  readonly node: SearchNode;
  readonly relaxed: Relaxed;
  readonly warmStart: WarmStart;
  /** Where that solution is fractional. */
  readonly dichotomies: readonly Dichotomy[];
}

/** Branches on a node that its relaxation cannot close. */
export class Brancher {
  readonly costs: PseudoCosts;
  private readonly aim: Aim;
  private readonly clock: Clock;
  private readonly modes: Modes;
  private readonly choices: number;
  private readonly watcher: TreeWatcher | undefined;

  /** `choices` counts the sections and sites that the tree decides. */
  constructor(aim: Aim, clock: Clock, modes: Modes, choices: number, watcher?: TreeWatcher) {
    this.aim = aim;
    this.clock = clock;
    this.modes = modes;
    this.costs = new PseudoCosts(modes);
    this.choices = choices;
    this.watcher = watcher;
  }

  /** Notes the bound that a node reached, as a pseudo-cost of the dichotomy that made it. */
  learn({ origin }: SearchNode, reachedKw: number): void {
    if (origin)
      this.costs.learn(origin.dichotomy, origin.side, Math.min(reachedKw - origin.fromKw, this.aim.scaleKw));
  }

  /** Takes from a node the modes whose reduced cost alone passes the cut-off. True if there were any. */
  fixByReducedCost({ allowed }: SearchNode, relaxed: Relaxed): boolean {
    const roomKw = this.aim.cutoffKw - relaxed.boundKw;
    let fixed = false;
    for (const [m, { section }] of this.modes.all.entries()) {
      if (!allowed[m]) continue;
      if (relaxed.y[m] < 0.5 && relaxed.reducedKw(m) >= roomKw) allowed[m] = 0;
      else if (relaxed.y[m] > 0.5 && -relaxed.reducedKw(m) >= roomKw)
        allowed.fill(0, section.first, section.end)[m] = 1;
      else continue;
      fixed = true;
    }
    return fixed;
  }

  /** Chooses a dichotomy by pseudo-costs, after strong branching on the most promising. `bounds` are those on voltages. */
  *branch(solved: SolvedNode, bounds: keyof typeof FEW_CHOICES): Generator<void, SearchNode[]> {
    const { cutoffKw, scaleKw } = this.aim;
    const roomKw = cutoffKw - solved.relaxed.boundKw;
    const score = ({ gainsKw }: Option): number =>
      gainsKw.reduce((product, gain) => product * Math.max(Math.min(gain, roomKw), 1e-5 * scaleKw), 1);
    const options = solved.dichotomies
      .map((dichotomy) => this.optionOf(solved, dichotomy))
      .toSorted((a, b) => score(b) - score(a));
    // Without an incumbent there is no telling how deep the tree is.
    const levels = roomKw < Infinity ? roomKw / Math.sqrt(score(options[0])) : 0;
    for (const option of this.worthTrying(options, levels, FEW_CHOICES[bounds])) {
      this.strongBranch(solved, option);
      this.watcher?.onTrial(option.dichotomy, option.boundsKw);
      yield;
      if (Math.max(...option.boundsKw) >= this.aim.cutoffKw) break;
    }
    return this.childrenOf(
      solved,
      options.reduce((best, each) => (score(each) > score(best) ? each : best)),
    );
  }

  /** Branches on a given dichotomy. */
  branchOn(solved: SolvedNode, dichotomy: Dichotomy): SearchNode[] {
    return this.childrenOf(solved, this.optionOf(solved, dichotomy));
  }

  /** Halves a node without its relaxation's help. The node must hold a choice. */
  branchBlindly({ allowed, boundKw }: SearchNode): SearchNode[] {
    const dichotomy = anyDichotomy(this.modes, allowed);
    if (!dichotomy) throw new Error('a node without a choice cannot be halved');
    return SIDES.map((side) => ({ allowed: narrow(this.modes, allowed, dichotomy, side), boundKw }));
  }

  private optionOf({ node }: SolvedNode, dichotomy: Dichotomy): Option {
    const gainsKw = SIDES.map((side) => this.costs.gainKw(dichotomy, side));
    return { dichotomy, gainsKw, boundsKw: [node.boundKw, node.boundKw] };
  }

  /** The one to take next comes first. */
  private childrenOf(
    { node, relaxed, warmStart }: SolvedNode,
    { dichotomy, gainsKw, boundsKw }: Option,
  ): SearchNode[] {
    return (gainsKw[0] <= gainsKw[1] ? SIDES : SIDES.toReversed()).map((side) => ({
      allowed: narrow(this.modes, node.allowed, dichotomy, side),
      boundKw: boundsKw[side],
      warmStart,
      isEntangled: node.isEntangled,
      origin: { dichotomy, side, fromKw: relaxed.boundKw },
    }));
  }

  /** Of options in order of promise: those without a pseudo-cost yet, and a third as many of the best. */
  private worthTrying(options: readonly Option[], levels: number, few: number): Set<Option> {
    const perLevel = Math.min(MOST_PER_LEVEL, this.choices / few - 1);
    if (perLevel <= 0) return new Set();
    const count = Math.min(MOST_TRIALS, Math.max(1, Math.floor(perLevel * levels)));
    const untried = options.filter(({ dichotomy }) => this.costs.trials(dichotomy) === 0);
    return new Set([...untried.slice(0, count), ...options.slice(0, count / 3)]);
  }

  private strongBranch(
    { node, relaxed: parent, warmStart }: SolvedNode,
    { dichotomy, gainsKw, boundsKw }: Option,
  ): void {
    const lp = warmStart.of;
    const [{ cutoffKw, scaleKw }, { secondsLeft }] = [this.aim, this.clock];
    for (const side of SIDES) {
      lp.restrict(narrow(this.modes, node.allowed, dichotomy, side));
      const relaxed = lp.solve(cutoffKw, secondsLeft);
      lp.resume(warmStart);
      if (relaxed === 'failed') continue;
      const reachedKw = relaxed === 'empty' ? cutoffKw : relaxed.boundKw;
      boundsKw[side] = Math.max(node.boundKw, reachedKw);
      gainsKw[side] = Math.min(Math.max(0, reachedKw - parent.boundKw), scaleKw);
      this.costs.learn(dichotomy, side, gainsKw[side]);
    }
  }
}
