import { Forest } from '../../../topology/forest';
import type { Solver } from '../../../lp/solver';
import type { Run } from '../../../run/run';
import type { Units } from '../model/units';
import { modesOf } from '../sections/modes';
import type { Modes } from '../sections/modes';
import { chosenIn, roundModes } from '../sections/rounding';
import type { SolvedNode } from '../tree/brancher';
import type { Partition } from './hubs';
import { PartSearch } from './part-search';
import type { PartBest } from './part-search';
import { plansOf } from './plans';

/**
 * A node's parts, each searched by itself at fixed prices for what they share. The sum of their bounds is a bound on
 * the node (Lagrangian relaxation), so their trees add up where one tree would multiply them.
 */
export class PartsApart {
  readonly searches: readonly PartSearch[];
  private readonly run: Run;
  private readonly modes: Modes;
  /** By mode: the best topology of each part so far. */
  private readonly combined: Float64Array;
  private readonly taken = new WeakSet<PartBest>();

  /** It has no searches if the node gives no prices. */
  constructor(
    run: Run,
    solver: Solver,
    modes: Modes,
    units: Units,
    solved: SolvedNode,
    partition: Partition,
  ) {
    const { allowed } = solved.node;
    this.run = run;
    this.modes = modes;
    this.combined = nearIncumbent(run, modes, solved);
    const plans = plansOf(run, modes, partition, allowed, roundModes(modes, this.combined)) ?? [];
    this.searches = plans.map((plan) => new PartSearch(run, solver, modes, units, allowed, plan));
    for (const search of this.searches) search.plant();
  }

  /** Infinity if some part has no topology. */
  get lowerKw(): number {
    const bounds = this.searches.map(({ lowerKw }) => lowerKw);
    return bounds.includes(Infinity) ? Infinity : bounds.reduce((sum, each) => sum + each, 0);
  }

  /** Of the parts that this core can work on, the one that is furthest from done. */
  get neediest(): PartSearch | undefined {
    const gapOf = ({ best, lowerKw }: PartSearch): number =>
      Math.min(best.valueKw - lowerKw, Number.MAX_VALUE);
    return this.searches.filter(({ hasWork }) => hasWork).toSorted((a, b) => gapOf(b) - gapOf(a))[0];
  }

  /** Evaluates the parts' best topologies together if any has changed, and tells each part how much the whole needs of it. */
  reconcile(): void {
    const { run, modes, searches, combined, taken } = this;
    const changed = searches.filter(({ best }) => best.modes.length > 0 && !taken.has(best));
    for (const { best, plan } of changed) {
      taken.add(best);
      for (const s of plan.sections) combined.fill(0, modes.sections[s].first, modes.sections[s].end);
      for (const m of best.modes) combined[m] = 1;
    }
    if (changed.length > 0) run.evaluate(roundModes(modes, combined));
    const lackingKw = run.proof.cutoffKw - this.lowerKw;
    if (!Number.isFinite(lackingKw)) return;
    // The margin keeps rounding from leaving the sum just short.
    for (const search of searches) search.enoughKw = search.lowerKw + lackingKw + 1e-3 * search.plan.slackKw;
  }

  dispose(): void {
    for (const search of this.searches) search.dispose();
  }
}

/** The incumbent's mode in each section where the node allows it, and else the relaxation's. */
function nearIncumbent(
  { incumbents: { best } }: Run,
  modes: Modes,
  { node, relaxed }: SolvedNode,
): Float64Array {
  const y = relaxed.y.slice(0, modes.all.length);
  if (!best) return y;
  const chosen = chosenIn(modes, best.decision, new Forest(modes.network).walk(best.decision.closed));
  for (const section of modes.sections) {
    const mode = modesOf(section).find((m) => chosen[m] && node.allowed[m]);
    if (mode !== undefined) y.fill(0, section.first, section.end)[mode] = 1;
  }
  return y;
}
