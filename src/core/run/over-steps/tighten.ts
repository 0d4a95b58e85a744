/** Narrows the references of only those steps that could hide a larger regret than the one known. */
import type { StepSurvey } from '../../evaluation/steps/survey';
import { LEAST_GAP_KW, tieKw } from '../../proof/tolerances';
import type { LeastLossBound } from '../method';
import type { Verdict } from '../proof';
import type { Candidate } from '../ranking';
import type { StepBook } from './book';
import type { StepReferences } from './references';

/** The share of the gap that the references may use up. */
export const REFERENCE_GAP = 0.3;

const PUBLISH_SECONDS = 0.5;

export class Tightener {
  /** `proven` while every search for a reference has reached the bound that was asked of it. */
  verdict: Verdict = 'proven';
  private readonly book: StepBook;
  private readonly references: StepReferences;
  private readonly givenUp = new Set<number>();
  private readonly boundOf: LeastLossBound | null | undefined;
  private publishedAt = 0;

  constructor(book: StepBook, references: StepReferences) {
    this.book = book;
    this.references = references;
    this.boundOf = book.method.leastLossBound?.(book.run.problem);
  }

  /**
   * Proves that a state's regret is what the references met make it, and returns true; or finds it higher, and returns
   * false. Where no proof is to be had, only the steps that guide the main search are searched.
   */
  *confirm(
    survey: StepSurvey,
    guides: ReadonlySet<number>,
    affordsAll: () => boolean,
  ): Generator<void, boolean> {
    const { book, references } = this;
    const { metKw, lowerKw } = references;
    const { clock, problem } = book.run;
    const regretKw = references.regretKw(survey);
    const marginKw = Math.max(REFERENCE_GAP * problem.gap * metKw[references.largest], LEAST_GAP_KW);
    const neededKw = survey.lossKw.map((lossKw) => lossKw - regretKw - marginKw);
    const lacksKw = (s: number): number => (this.givenUp.has(s) ? 0 : neededKw[s] - lowerKw[s]);
    const open = [...neededKw.keys()].filter((s) => lacksKw(s) > 0);
    for (const s of open.toSorted((a, b) => lacksKw(b) - lacksKw(a))) {
      if (this.verdict === 'proven' && !affordsAll()) this.verdict = 'guided-search';
      const boundKw = this.boundOf ? yield* this.boundOf(problem.loadings[s], neededKw[s]) : 0;
      if (boundKw > lowerKw[s]) lowerKw[s] = boundKw;
      yield;
      while (lacksKw(s) > 0 && (this.verdict === 'proven' || guides.has(s))) {
        const offeredBefore = book.offeredCount;
        yield* this.search(s, neededKw[s]);
        if (book.offeredCount > offeredBefore && references.regretKw(survey) > regretKw + tieKw(regretKw))
          return false;
      }
      if (clock.seconds < this.publishedAt + PUBLISH_SECONDS) continue;
      book.publish();
      this.publishedAt = clock.seconds;
    }
    return true;
  }

  /** Searches one step until its least loss is proven to reach `neededKw`, or a state is found that loses less. */
  private *search(s: number, neededKw: number): Generator<void, void> {
    const { book, references } = this;
    const { metKw, lowerKw, holders } = references;
    const places = [...new Set([s, ...book.guards])];
    const [metBefore, guardsBefore] = [metKw[s], book.guards.size];
    const inner = book.nest(
      places,
      {
        combination: { kind: 'sum', weights: places.map((other) => Number(other === s)) },
        gapKw: metKw[s] - neededKw,
        start: holders[s],
      },
      () => {},
    );
    inner.evaluate(holders[s]);
    function* undercuts({ decision, objectiveKw }: Candidate): Generator<void, boolean> {
      if (objectiveKw >= neededKw) return false;
      yield* book.meet(decision);
      return true;
    }
    // The gap narrows as the best falls, so that the cut-off stays at the bound that is needed.
    const verdict = yield* book.follow(inner, undercuts, () => {
      const gapKw = (inner.incumbents.best?.objectiveKw ?? Infinity) - neededKw;
      if (gapKw > 0 && gapKw < (inner.problem.gapKw ?? 0)) inner.problem = { ...inner.problem, gapKw };
    });
    const { best } = inner.incumbents;
    lowerKw[s] = Math.max(lowerKw[s], inner.proof.lowerKw ?? 0);
    if (verdict) references.searched.add(s);
    if (lowerKw[s] >= neededKw) return;
    if (best) yield* book.meet(best.decision);
    if (metKw[s] < metBefore || book.guards.size > guardsBefore) return;
    this.givenUp.add(s);
    if (this.verdict === 'proven')
      this.verdict = verdict && verdict !== 'proven' ? verdict : 'unproven-exclusion';
  }
}
