import { keyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Reference } from './events';
import type { Method } from './method';
import type { Verdict } from './proof';
import type { Run } from './run';
import { unless } from './steps';
import { admissibleToday, evaluateToday } from './today';

/** The share of the gap that the reference losses may use up. */
const REFERENCE_GAP = 0.3;

/** With a time limit, the share of what is left that the references get: at first, and when the main search has ended early. */
const TIME_SHARES = { first: 0.5, later: 0.9 };

/** What is known of one scenario's least loss. There is no verdict before its search. */
interface Least {
  lossKw: number;
  lowerKw: number | null;
  decision?: Decision;
  verdict?: Verdict;
}

/**
 * Finds each scenario's least loss among the topologies that are feasible in all, and then the topology whose
 * largest excess over those is least. The references are incumbents, so LI is a true bound as it stands, while
 * LS may be low by their gaps: the main search closes its own gap by that much more. Time that the main search
 * leaves goes back to the references that were cut short.
 */
export function* searchRegret(method: Method, run: Run): Generator<void, Verdict> {
  const references = new References(run);
  const today = admissibleToday(run.problem);
  if (today) references.meet(today);
  if (!run.incumbents.best) evaluateToday(run);
  for (let share = TIME_SHARES.first; ; share = TIME_SHARES.later) {
    const waiting = references.unfinished();
    const dueSeconds = run.clock.seconds + share * run.clock.secondsLeft;
    for (const [k, s] of waiting.entries()) {
      const ended = yield* references.search(
        method,
        s,
        (dueSeconds - run.clock.seconds) / (waiting.length - k),
      );
      if (ended) return ended;
    }
    references.publish();
    const main = yield* method.search(run);
    if (references.unfinished().length === 0)
      return references.verdict === 'proven' ? main : references.verdict;
    if (run.incumbents.best) references.meet(run.incumbents.best.decision);
  }
}

class References {
  private readonly run: Run;
  private readonly least: readonly Least[];
  private readonly met = new Set<string>();

  constructor(run: Run) {
    this.run = run;
    this.least = run.problem.loadings.map(() => ({ lossKw: Infinity, lowerKw: null }));
  }

  get verdict(): Verdict {
    return this.least.find(({ verdict }) => verdict !== 'proven')?.verdict ?? 'proven';
  }

  unfinished(): number[] {
    return [...this.least.keys()].filter((s) => (this.least[s].verdict ?? 'time-limit') === 'time-limit');
  }

  /** Lowers the references to a topology's losses, if it is feasible. The first such becomes the answer so far. */
  meet(decision: Decision): void {
    const { run, met, least } = this;
    if (met.has(keyOf(decision))) return;
    met.add(keyOf(decision));
    const evaluation = run.evaluator.evaluate(decision, Infinity);
    if (evaluation.largestViolation > 0) return;
    for (const [s, { lossKw }] of run.evaluator.report(decision, evaluation).scenarios.entries())
      if (lossKw !== null && lossKw < least[s].lossKw) Object.assign(least[s], { lossKw, decision });
    if (!run.incumbents.best) this.publish();
  }

  /** Searches for scenario s's least loss, for longer only if it has no answer yet. Returns a verdict if there is none. */
  *search(method: Method, s: number, seconds: number): Generator<void, Verdict | null> {
    const { run } = this;
    const { loadings, gap, start } = run.problem;
    const least = this.least[s];
    const inner = run.nest({
      combination: { kind: 'sum', weights: loadings.map((_, other) => Number(other === s)) },
      gap: REFERENCE_GAP * gap,
      gapKw: undefined,
      references: undefined,
      start: least.decision ?? start,
    });
    if (least.decision) inner.evaluate(least.decision);
    const dueSeconds = run.clock.seconds + seconds;
    const ended = yield* unless(
      method.search(inner),
      () => inner.incumbents.best !== null && run.clock.seconds > dueSeconds,
    );
    least.verdict = inner.proof.checked(ended ?? 'time-limit');
    if (!inner.incumbents.best) {
      if (inner.incumbents.closest) run.evaluate(inner.incumbents.closest.decision);
      return least.verdict;
    }
    if (inner.proof.lowerKw !== null)
      least.lowerKw = Math.max(inner.proof.lowerKw, least.lowerKw ?? -Infinity);
    this.meet(inner.incumbents.best.decision);
    run.log.emit({ type: 'reference', reference: this.referenceOf(s) });
    return null;
  }

  /** Makes the run measure regret from the references as they now stand. */
  publish(): void {
    const { run, least } = this;
    const references = least.map((_, s) => this.referenceOf(s));
    const largest = (each: (reference: Reference) => number): number =>
      references.reduce((most, reference) => Math.max(most, each(reference)), 0);
    const isProven = least.every(({ verdict }) => verdict === 'proven');
    const slackKw = isProven ? largest(({ lossKw, lowerBoundKw }) => lossKw - (lowerBoundKw ?? 0)) : 0;
    const known = new Set([run.incumbents.best?.decision, ...least.map(({ decision }) => decision)]);
    run.restate({
      combination: { kind: 'max', offsetsKw: references.map(({ lossKw }) => lossKw) },
      gapKw: run.problem.gap * largest(({ lossKw }) => lossKw) - slackKw,
      references,
    });
    for (const decision of known) if (decision) run.evaluate(decision);
  }

  private referenceOf(s: number): Reference {
    const { lossKw, lowerKw, verdict } = this.least[s];
    return {
      scenario: this.run.problem.loadings[s].name,
      lossKw,
      lowerBoundKw: lowerKw === null ? null : Math.min(lowerKw, lossKw),
      ...(verdict === undefined && { provisional: true }),
    };
  }
}
