import type { Combination } from '../../evaluation/objective';
import { placeOfLargest } from '../../evaluation/steps/survey';
import type { StepSurvey } from '../../evaluation/steps/survey';
import { decisionOf } from '../../model/decision';
import { tieKw } from '../../proof/tolerances';
import type { EventBody } from '../events';
import type { Problem } from '../problem';
import type { Verdict } from '../proof';
import type { Candidate } from '../ranking';
import type { Run } from '../run';
import { admissibleToday, evaluateToday } from '../today';
import { undoIdleMoves } from '../undo';
import type { StepBook } from './book';
import { everyStep, guidesOfSum, peakOf } from './guides';
import type { Guides } from './guides';
import { REFERENCE_GAP, Tightener } from './tighten';

/** At the end of a round, so many of the states that came next are priced at every step too. */
const RUNNERS_UP = 2;

/** Above so many buses times steps, that is done only where one of them may turn out the best. */
const MOST_FOR_RUNNERS_UP = 1e6;

/** The share of the gap that the main search for a regret may use. What is left allows for the largest reference falling. */
const MAIN_GAP = 0.9 - REFERENCE_GAP;

/**
 * Searches a few steps, prices what it finds at every step, adds the steps that it misjudged, and searches again: this
 * is constraint generation. A largest value over some steps is at most that over all, so for `worst` and `regret` the
 * bounds of each round hold for the job. A sum is only guided so, and is proven only by a round on every step.
 */
export class StepSearch {
  private readonly book: StepBook;
  private readonly run: Run;
  /** Whether the states that were searched so far could all be priced at every step. */
  private readonly affordsAll: () => boolean;
  private readonly tightener: Tightener | undefined;
  private guides: Guides = new Map();
  private recorded: readonly (number | null)[] = [];

  constructor(book: StepBook, affordsAll: () => boolean) {
    this.book = book;
    this.run = book.run;
    this.affordsAll = affordsAll;
    this.tightener = book.references && new Tightener(book, book.references);
  }

  /** Prices today's state, which chooses the first steps. */
  *start(): Generator<void, void> {
    const { book, run } = this;
    const { network, loadings, combination } = run.problem;
    const today = yield* book.surveyor.survey(decisionOf(network));
    if (admissibleToday(run.problem)) yield* book.meet(today.decision);
    if (!run.incumbents.best) evaluateToday(run);
    this.guides = combination.kind === 'sum' ? guidesOfSum(loadings, today) : new Map([[peakOf(today), 0]]);
  }

  *search(): Generator<void, Verdict> {
    yield;
    for (;;) {
      const verdict = yield* this.round();
      if (!verdict) continue;
      this.book.publish();
      this.record(null);
      return verdict;
    }
  }

  /** Whether the guiding steps' objective is nowhere above the job's. */
  private get isRelaxation(): boolean {
    const { combination, loadings } = this.run.problem;
    if (combination.kind === 'sum') return this.guides.size === loadings.length;
    return this.book.references?.exist ?? true;
  }

  /** Null if another round is needed. */
  private *round(): Generator<void, Verdict | null> {
    const { book, run, isRelaxation, tightener } = this;
    const inner = this.nest();
    const ended = yield* book.follow(
      inner,
      (best) => this.misjudges(inner, best, isRelaxation),
      () => this.record(isRelaxation ? inner.proof.lowerKw : null),
    );
    if (!ended) return null;
    yield* undoIdleMoves(inner);
    const { listed, kept } = inner.incumbents;
    const isDear = run.problem.network.busCount * run.problem.loadings.length > MOST_FOR_RUNNERS_UP;
    const wanted = Math.max(1, listed.length + (isDear && isRelaxation ? 0 : RUNNERS_UP));
    for (const { decision } of kept.slice(0, wanted)) yield* book.meet(decision);
    let isStale = false;
    for (const candidate of listed)
      isStale = (yield* this.misjudges(inner, candidate, isRelaxation)) || isStale;
    if (isStale) return null;
    if (listed.length === 0) return ended;
    if (!isRelaxation) {
      if (ended !== 'proven') return ended;
      if (!this.affordsAll()) return 'guided-search';
      this.guides = everyStep(run.problem.loadings);
      return null;
    }
    if (!tightener) return ended;
    for (const { decision } of listed) {
      const guides = new Set([...this.guides.keys(), ...this.extremesOf(yield* book.meet(decision))]);
      if (!(yield* tightener.confirm(yield* book.meet(decision), guides, this.affordsAll))) return null;
    }
    for (const candidate of listed) if (yield* this.misjudges(inner, candidate, true)) return null;
    if ((inner.problem.gapKw ?? 0) > (1 - REFERENCE_GAP) * this.regretGapKw) return null;
    return ended === 'proven' ? tightener.verdict : ended;
  }

  /** Besides the peak, a regret is likeliest where the sources give least. */
  private extremesOf(survey: StepSurvey): number[] {
    return [peakOf(survey), placeOfLargest(survey.suppliedKw.length, (s) => -survey.suppliedKw[s])];
  }

  private get regretGapKw(): number {
    const { references } = this.book;
    return references?.exist ? this.run.problem.gap * references.metKw[references.largest] : 0;
  }

  private nest(): Run {
    const { book, run, guides } = this;
    const { combination: whole, shortlist, start } = run.problem;
    const references = book.references?.exist ? book.references : undefined;
    if (references) guides.set(references.largest, 0);
    const places = [...new Set([...guides.keys(), ...book.guards])];
    const combination: Combination =
      whole.kind === 'sum'
        ? { kind: 'sum', weights: places.map((s) => guides.get(s) ?? 0) }
        : { kind: 'max', offsetsKw: places.map((s) => whole.offsetsKw[s]) };
    const regret: Partial<Problem> | undefined = references && {
      gapKw: MAIN_GAP * this.regretGapKw,
      references: places.map((s) => references.at(s)),
    };
    const inner = book.nest(
      places,
      { combination, shortlist, start: start ?? run.incumbents.best?.decision ?? null, ...regret },
      (event) => this.passOn(event),
    );
    // A round on every step prices these a little at a time, as it meets them.
    if (places.length < run.problem.loadings.length)
      for (const { decision } of run.incumbents.kept) inner.evaluate(decision);
    return inner;
  }

  /** Whether a round has taken a state for better than it is. The step that shows it then joins the guides. */
  private *misjudges(inner: Run, candidate: Candidate, isRelaxation: boolean): Generator<void, boolean> {
    const { lossKw, largestViolation, breached } = yield* this.book.meet(candidate.decision);
    const { combination } = this.run.problem;
    if (largestViolation > 0) return !inner.problem.places?.includes(breached);
    if (combination.kind === 'sum') return false;
    const worst = placeOfLargest(lossKw.length, (s) => lossKw[s] - combination.offsetsKw[s]);
    const valueKw = lossKw[worst] - combination.offsetsKw[worst];
    if (isRelaxation && valueKw <= candidate.objectiveKw + tieKw(lossKw[worst])) return false;
    this.guides.set(worst, 0);
    return true;
  }

  /** Tells what a round says of its own work as the job's. */
  private passOn(event: EventBody): void {
    const { log, problem } = this.run;
    if (event.type === 'counted' || (event.type === 'searched' && !problem.network.case.circuit))
      log.emit(event);
    if (event.type !== 'phase-search') return;
    const { search } = event;
    const guided = { ...search, way: 'guided', estimatedLowerKw: undefined } as const;
    log.emit({ type: 'phase-search', search: this.isRelaxation ? search : guided });
  }

  private record(boundKw: number | null): void {
    const { run } = this;
    const { best } = run.incumbents;
    const upperKw = best?.objectiveKw ?? null;
    const known = [run.proof.lowerKw, boundKw].flatMap((each) =>
      each !== null && each < Infinity ? each : [],
    );
    const lowerKw = known.length > 0 ? Math.max(...known) : null;
    if (lowerKw === this.recorded[0] && upperKw === this.recorded[1]) return;
    this.recorded = [lowerKw, upperKw];
    run.record(
      { lowerKw, lowerKind: lowerKw === null ? 'estimate' : 'proven', upperKw },
      best?.decision ?? null,
    );
  }
}
