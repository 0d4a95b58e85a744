import type { Run } from '../../../run/run';
import { anyDichotomy, narrow, PseudoCosts, SIDES } from './branching';
import type { Dichotomy } from './branching';
import type { WarmStart, Relaxed } from '../masters/relaxation';
import type { Modes } from '../sections/modes';
import type { SearchNode } from './node';

/** With no more sections and sites than this, the search is over before strong branching has paid. */
const FEW_CHOICES = 24;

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

/** Branches on a node that its relaxation cannot close. */
export class Brancher {
  private readonly run: Run;
  private readonly modes: Modes;
  private readonly costs: PseudoCosts;
  private readonly scaleKw: number;

  /** `scaleKw` is about the size of the objective. */
  constructor(run: Run, modes: Modes, scaleKw: number) {
    this.run = run;
    this.modes = modes;
    this.costs = new PseudoCosts(modes);
    this.scaleKw = scaleKw;
  }

  /** Notes the bound that a node reached, as a pseudo-cost of the dichotomy that made it. */
  learn({ origin }: SearchNode, reachedKw: number): void {
    if (origin)
      this.costs.learn(origin.dichotomy, origin.side, Math.min(reachedKw - origin.fromKw, this.scaleKw));
  }

  /** Takes from a node the modes whose reduced cost alone passes the cut-off. True if there were any. */
  fixByReducedCost({ allowed }: SearchNode, relaxed: Relaxed): boolean {
    const roomKw = this.run.proof.cutoffKw - relaxed.boundKw;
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

  /** Chooses a dichotomy by pseudo-costs, after strong branching on the most promising. The warm start is the node's own. */
  *branch(
    warmStart: WarmStart,
    node: SearchNode,
    dichotomies: readonly Dichotomy[],
  ): Generator<void, SearchNode[]> {
    const roomKw = this.run.proof.cutoffKw - node.boundKw;
    const score = ({ gainsKw }: Option): number =>
      gainsKw.reduce((product, gain) => product * Math.max(Math.min(gain, roomKw), 1e-5 * this.scaleKw), 1);
    const options = dichotomies
      .map((dichotomy) => ({
        dichotomy,
        gainsKw: SIDES.map((side) => this.costs.gainKw(dichotomy, side)),
        boundsKw: [node.boundKw, node.boundKw],
      }))
      .toSorted((a, b) => score(b) - score(a));
    // Without an incumbent there is no telling how deep the tree is.
    const levels = roomKw < Infinity ? roomKw / Math.sqrt(score(options[0])) : 0;
    for (const option of this.worthTrying(options, levels)) {
      this.strongBranch(warmStart, node, option);
      yield;
      if (Math.max(...option.boundsKw) >= this.run.proof.cutoffKw) break;
    }
    const { dichotomy, gainsKw, boundsKw } = options.reduce((best, each) =>
      score(each) > score(best) ? each : best,
    );
    return (gainsKw[0] <= gainsKw[1] ? SIDES : SIDES.toReversed()).map((side) => ({
      allowed: narrow(this.modes, node.allowed, dichotomy, side),
      boundKw: boundsKw[side],
      warmStart,
      origin: { dichotomy, side, fromKw: node.boundKw },
    }));
  }

  /** Halves a node without its relaxation's help. The node must hold a choice. */
  branchBlindly({ allowed, boundKw }: SearchNode): SearchNode[] {
    const dichotomy = anyDichotomy(this.modes, allowed);
    if (!dichotomy) throw new Error('a node without a choice cannot be halved');
    return SIDES.map((side) => ({ allowed: narrow(this.modes, allowed, dichotomy, side), boundKw }));
  }

  /** Of options in order of promise: those without a pseudo-cost yet, and a third as many of the best. */
  private worthTrying(options: readonly Option[], levels: number): Set<Option> {
    const perLevel = Math.min(MOST_PER_LEVEL, this.modes.choices.length / FEW_CHOICES - 1);
    if (perLevel <= 0) return new Set();
    const count = Math.min(MOST_TRIALS, Math.max(1, Math.floor(perLevel * levels)));
    const untried = options.filter(({ dichotomy }) => this.costs.trials(dichotomy) === 0);
    return new Set([...untried.slice(0, count), ...options.slice(0, count / 3)]);
  }

  private strongBranch(
    warmStart: WarmStart,
    node: SearchNode,
    { dichotomy, gainsKw, boundsKw }: Option,
  ): void {
    const lp = warmStart.of;
    const [{ cutoffKw }, { secondsLeft }] = [this.run.proof, this.run.clock];
    for (const side of SIDES) {
      lp.restrict(narrow(this.modes, node.allowed, dichotomy, side));
      const relaxed = lp.solve(cutoffKw, secondsLeft);
      lp.resume(warmStart);
      if (relaxed === 'failed') continue;
      boundsKw[side] = Math.max(node.boundKw, relaxed === 'empty' ? cutoffKw : relaxed.boundKw);
      gainsKw[side] = Math.min(boundsKw[side] - node.boundKw, this.scaleKw);
      this.costs.learn(dichotomy, side, gainsKw[side]);
    }
  }
}
