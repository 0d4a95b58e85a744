import type { Case } from '../../model/case';
import { keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { stateOf } from '../../model/ids';
import type { Loading } from '../../model/loading';
import type { SwitchSpace } from '../../topology/space';
import { unsolved } from '../evaluator';
import type { DescribedState, Evaluation, Evaluator, ExchangeEstimates } from '../evaluator';
import { excessOf } from '../limits/violations';
import { costKw, joinKw } from '../objective';
import type { Objective } from '../objective';
import { backboneOf } from './backbone';
import type { BackboneLink } from './backbone';
import { equivalentOf } from './equivalent';
import { PhaseEstimates } from './estimates';
import type { PhasePricer } from './pricer';

/** So many states' figures are kept. A three-phase flow is dear, and a search comes back to the same states. */
const MOST_REMEMBERED = 200_000;

/** Exchanges are estimated from at most this many scenarios, the weightiest. */
const MOST_ESTIMATED = 4;

/** So many scenarios are priced without a pause. */
const STEPS_AT_ONCE = 32;

/** One state in one scenario. Null where its flow does not converge. */
type Figures = { readonly lossKw: number; readonly largest: number; readonly total: number } | null;

/** What the runs of one job share: the pricer, and what it has already priced. */
export class PhaseLedger {
  readonly pricer: PhasePricer;
  /** How many states have had a power flow. */
  priced = 0;
  private readonly known = new Map<string, (Figures | undefined)[]>();
  private readonly places: ReadonlyMap<string, number>;
  private links: Map<number, BackboneLink> | undefined;

  constructor(pricer: PhasePricer) {
    this.pricer = pricer;
    this.places = new Map(pricer.loadings.map(({ name }, s) => [name, s]));
  }

  backbone(space: SwitchSpace): ReadonlyMap<number, BackboneLink> {
    return (this.links ??= backboneOf(space));
  }

  /** The figures of a state, by scenario, each solved when it is first asked for. */
  of(decision: Decision): (loading: Loading) => Figures {
    const { pricer, known } = this;
    const key = keyOf(decision);
    const figures = known.get(key) ?? [];
    if (known.size < MOST_REMEMBERED) known.set(key, figures);
    return (loading) => {
      const s = this.places.get(loading.name) ?? 0;
      if (figures.length === 0) this.priced++;
      if (figures[s] !== undefined) return figures[s];
      const point = pricer.setTopology(decision).solve(loading);
      const excesses = point
        ? pricer.violationsOf(loading, point).map(({ value, limit }) => excessOf(value, limit))
        : [];
      const largest = excesses.reduce((most, each) => Math.max(most, each), 0);
      return (figures[s] = point && {
        lossKw: point.lossKw,
        largest,
        total: excesses.reduce((sum, each) => sum + each, 0),
      });
    };
  }
}

/** Evaluates decisions by the three-phase power flow. */
export class PhaseEvaluator implements Evaluator {
  readonly ledger: PhaseLedger;
  private readonly objective: Objective;

  /** The objective has some or all of the pricer's scenarios. */
  constructor(ledger: PhaseLedger, objective: Objective) {
    this.ledger = ledger;
    this.objective = objective;
  }

  /** Stops at a step that settles the matter, as the evaluation then does. */
  *prepare(decision: Decision, enoughKw: number): Generator<void, void> {
    const { loadings } = this.objective;
    if (loadings.length <= STEPS_AT_ONCE || (enoughKw < Infinity && this.isBackwards(decision))) return;
    const figuresIn = this.ledger.of(decision);
    for (const [s, loading] of loadings.entries()) {
      const figures = figuresIn(loading);
      if (!figures || (enoughKw < Infinity && figures.largest > 0)) return;
      if ((s + 1) % STEPS_AT_ONCE === 0) yield;
    }
  }

  evaluate(decision: Decision, enoughKw: number): Evaluation {
    const { loadings, combination } = this.objective;
    const sums = { objectiveKw: 0, largestViolation: 0, totalViolation: 0, critical: loadings[0] };
    if (enoughKw < Infinity && this.isBackwards(decision))
      return { ...sums, largestViolation: 1, totalViolation: 1, partial: true };
    const figuresIn = this.ledger.of(decision);
    for (const [s, loading] of loadings.entries()) {
      if (enoughKw < Infinity && (sums.largestViolation > 0 || sums.objectiveKw >= enoughKw))
        return { ...sums, partial: true };
      const figures = figuresIn(loading);
      if (!figures) return unsolved(loading);
      if (figures.largest > sums.largestViolation)
        [sums.largestViolation, sums.critical] = [figures.largest, loading];
      sums.totalViolation += figures.total;
      sums.objectiveKw = joinKw(combination, sums.objectiveKw, costKw(combination, s, figures.lossKw));
    }
    return sums;
  }

  /** A state whose flow does not converge is ruled out only by what needs no flow, or by another scenario. */
  lowerBoundKw(decision: Decision): number {
    const { pricer } = this.ledger;
    if (this.isBackwards(decision) || pricer.dropsPhase()) return Infinity;
    const figuresIn = this.ledger.of(decision);
    return this.objective.loadings.some((loading) => (figuresIn(loading)?.largest ?? 0) > 0) ? Infinity : 0;
  }

  /** A run over steps reports from its surveys, so one nested in it tells only of its critical step. */
  report(decision: Decision, { objectiveKw, critical }: Evaluation): DescribedState {
    const pricer = this.ledger.pricer.setTopology(decision);
    const scenarios = (pricer.steps ? [critical] : pricer.loadings).map((loading) =>
      pricer.summaryOf(loading),
    );
    return { ...stateOf(pricer.network, decision), objectiveKw, scenarios };
  }

  estimates(space: SwitchSpace): ExchangeEstimates {
    const { loadings, combination } = this.objective;
    const weighted = loadings
      .map((loading, s): [Loading, number] => [
        loading,
        combination.kind === 'sum' ? combination.weights[s] : 1,
      ])
      .filter(([, weight]) => weight > 0)
      .toSorted((a, b) => b[1] - a[1]);
    return new PhaseEstimates(
      this.ledger.pricer,
      space,
      this.ledger.backbone(space),
      weighted.slice(0, MOST_ESTIMATED),
    );
  }

  /** The balanced case that stands for this one near a state. */
  equivalent(space: SwitchSpace, decision: Decision): Case | null {
    return equivalentOf(this.ledger.pricer, this.ledger.backbone(space), decision, this.objective.loadings);
  }

  private isBackwards(decision: Decision): boolean {
    return this.ledger.pricer.setTopology(decision).backwards().length > 0;
  }
}
