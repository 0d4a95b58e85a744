import { keyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Derivation, Mailbox } from './crew';
import { searchFor } from './errand';
import type { SearchOutcome } from './errand';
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
    const ended = yield* references.search(method, share * run.clock.secondsLeft);
    if (ended) return ended;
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

  /** Searches for the unfinished references, which share the time and the cores. Returns a verdict if one has no answer. */
  *search(method: Method, seconds: number): Generator<void, Verdict | null> {
    const { run } = this;
    const waiting = this.unfinished();
    const errands = new Map<number, Mailbox<never, SearchOutcome>>();
    const dueSeconds = run.clock.seconds + seconds;
    const secondsEach = (): number =>
      ((dueSeconds - run.clock.seconds) * (1 + Math.min(errands.size, waiting.length))) /
      (waiting.length + 1);
    let ended: Verdict | null = null;
    const tend = (): boolean => {
      for (const [s, mailbox] of errands) {
        const outcome = mailbox.receive().at(0);
        if (!outcome && !mailbox.isLost) continue;
        mailbox.close();
        errands.delete(s);
        if (outcome) ended ??= this.takeIn(s, outcome);
        else waiting.push(s);
      }
      for (const helper of run.crew?.helpersAfter(run.clock.seconds) ?? []) {
        const s = helper.isBusy ? undefined : waiting.pop();
        if (s === undefined) continue;
        const task = {
          derivation: this.derivationFor(s),
          seconds: secondsEach(),
          known: this.least[s].decision,
        };
        errands.set(s, helper.open({ kind: 'errand', ...task }));
      }
      return ended !== null;
    };
    try {
      while (!ended && waiting.length + errands.size > 0) {
        const s = waiting.shift();
        if (s === undefined) {
          yield run.crew?.wait();
          tend();
          continue;
        }
        const work = searchFor(
          method,
          run.nest(this.derivationFor(s)),
          secondsEach(),
          this.least[s].decision,
        );
        const outcome = yield* unless(work, tend);
        if (outcome) ended = this.takeIn(s, outcome);
      }
      return ended;
    } finally {
      for (const mailbox of errands.values()) mailbox.close();
    }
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

  /** The problem of scenario s's least loss. */
  private derivationFor(s: number): Derivation {
    const { loadings, gap, start } = this.run.problem;
    return {
      combination: { kind: 'sum', weights: loadings.map((_, other) => Number(other === s)) },
      gap: REFERENCE_GAP * gap,
      gapKw: undefined,
      references: undefined,
      shortlist: undefined,
      start: this.least[s].decision ?? start,
    };
  }

  /** Returns the verdict if the search had no answer. */
  private takeIn(s: number, { verdict, lowerKw, best, closest }: SearchOutcome): Verdict | null {
    const { run } = this;
    const least = this.least[s];
    least.verdict = verdict;
    if (!best) {
      if (closest) run.evaluate(closest);
      return verdict;
    }
    if (lowerKw !== null) least.lowerKw = Math.max(lowerKw, least.lowerKw ?? -Infinity);
    this.meet(best);
    run.log.emit({ type: 'reference', reference: this.referenceOf(s) });
    return null;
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
