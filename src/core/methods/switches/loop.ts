import { decisionOf } from '../../model/decision';
import { refuse } from '../../model/faults';
import type { Closed } from '../../model/network';
import type { BoundKind } from '../../run/events';
import { withinReach } from '../../run/problem';
import type { Problem } from '../../run/problem';
import type { Run } from '../../run/run';
import type { Working } from './working';
import { Forest } from '../../topology/forest';
import { spanningTree } from '../../topology/freedom';
import { SwitchMaster } from './master';
import type { Proposal, SwitchCut } from './master';

/** A cut α ≥ lossKw + Σ slope · (x − x*), which can show its arithmetic. */
export interface ExplainedCut extends SwitchCut {
  readonly lossKw: number;
  working(e: number): Working[];
}

export interface SlaveAnswer {
  /** LI and LS, as the method defines them. */
  readonly lowerKw: number;
  readonly upperKw: number | null;
  readonly met: boolean;
  /** Without any, and unless the bounds have met, the topology is excluded. */
  readonly cuts: readonly ExplainedCut[];
}

/** What sets one Benders method on the switches apart from another. It may keep state between responses. */
export interface Scheme {
  readonly kind: BoundKind;
  /** By branch: whether the master may open it. */
  readonly free: Uint8Array;
  /** The number of α columns, whose sum the master minimises. */
  readonly alphas: number;
  /** The first topology, where it is not left to the master. */
  readonly first: Closed | null;
  /** Evaluates a topology through the run, given the master's value, and answers it. */
  respond(closed: Closed, alphaKw: number): SlaveAnswer;
  /** Where a tree stands for several states: evaluates those others that the method looks at. */
  variants(closed: Closed): Generator<unknown, void>;
}

export function checkStart({ network, start }: Problem): void {
  if (start && !new Forest(network).walk(start.closed).radial)
    refuse({ code: 'start-not-radial', place: { field: 'start' } });
}

/** The start asked for, or else today's state, if it is one that may be chosen. */
export function firstTopology(problem: Problem): Closed | null {
  const { network, space, start } = problem;
  const first = start ?? decisionOf(network);
  const isAllowed = new Forest(network).walk(first.closed).radial && withinReach(problem, first);
  return isAllowed ? spanningTree(space, (e) => first.closed[e]) : null;
}

export function learn(master: SwitchMaster, closed: Closed, { cuts }: SlaveAnswer): void {
  if (cuts.length === 0) master.exclude(closed);
  for (const cut of cuts) master.addCut(cut);
}

/** The textbook loop: the master proposes, the slave evaluates, a cut is added, and the bounds are compared. */
export function* switchLoop(run: Run, scheme: Scheme): Generator<void, 'met' | 'exhausted' | 'time-limit'> {
  const { network, space } = run.problem;
  const master = new SwitchMaster(run.solver, run.problem, scheme.free, scheme.alphas);
  const propose = (): Proposal | 'time-limit' | null => master.propose(() => run.clock.secondsLeft);
  try {
    for (let next = scheme.first ? { closed: scheme.first, alphaKw: 0 } : propose(); next; next = propose()) {
      if (next === 'time-limit') return next;
      if (!space.isPlain) for (const _ of scheme.variants(next.closed)) yield;
      const response = scheme.respond(next.closed, next.alphaKw);
      run.record(
        { lowerKw: response.lowerKw, lowerKind: scheme.kind, upperKw: response.upperKw },
        space.admit(decisionOf(network, next.closed)),
      );
      if (response.met) return 'met';
      learn(master, next.closed, response);
      yield;
    }
    return 'exhausted';
  } finally {
    master.dispose();
  }
}
