import type { EvaluatorFactory } from '../../evaluation/evaluator';
import type { StepSurvey, Surveyor } from '../../evaluation/steps/survey';
import type { Decision } from '../../model/decision';
import type { EventBody } from '../events';
import type { Method } from '../method';
import type { Problem } from '../problem';
import type { Verdict } from '../proof';
import type { Candidate } from '../ranking';
import type { Run } from '../run';
import { SurveyEvaluator } from './evaluator';
import type { StepReferences } from './references';

/** A search's best state is priced at every step once it has stood for so many of the search's yields. */
const STANDING_YIELDS = 20;

/** What a run over many steps has learnt. The run itself is offered only states that were priced at every step. */
export class StepBook {
  readonly run: Run;
  readonly surveyor: Surveyor;
  /** For `regret`. */
  readonly references: StepReferences | undefined;
  /** The steps in which some state was found to break a limit. Every search keeps their limits. */
  readonly guards: Set<number> = new Set();
  readonly method: Method;
  private readonly evaluatorOf: EvaluatorFactory;
  private readonly offered = new Set<StepSurvey>();

  constructor(method: Method, run: Run, surveyor: Surveyor, references?: StepReferences) {
    this.method = method;
    this.run = run;
    this.surveyor = surveyor;
    this.references = references;
    this.evaluatorOf = (network, objective) =>
      new SurveyEvaluator(network, objective, {
        surveyor,
        usual: run.evaluatorOf(network, objective),
        references,
      });
    run.restate({}, this.evaluatorOf);
  }

  get offeredCount(): number {
    return this.offered.size;
  }

  /** Prices a radial state at every step, and offers it to the run. */
  *meet(decision: Decision): Generator<void, StepSurvey> {
    const survey = yield* this.surveyor.survey(decision);
    if (this.offered.has(survey)) return survey;
    this.offered.add(survey);
    if (survey.largestViolation > 0) this.guards.add(survey.breached);
    if (survey.largestViolation === 0 && this.references?.meet(survey)) this.publish();
    else this.run.evaluate(survey.decision);
    return survey;
  }

  /** Makes the run measure regret from the references, and bound it, as they now stand. */
  publish(): void {
    const { run, references } = this;
    if (!references?.exist) return;
    const { metKw, largest } = references;
    run.restate(
      {
        combination: { kind: 'max', offsetsKw: [...metKw] },
        references: [references.at(largest)],
      },
      this.evaluatorOf,
    );
    const ranked = [...this.offered].map((survey) => ({ survey, regretKw: references.regretKw(survey) }));
    for (const { survey } of ranked.toSorted((a, b) => a.regretKw - b.regretKw))
      if (survey.largestViolation === 0) run.evaluate(survey.decision);
  }

  /** A run on some of the steps. It keeps fewer limits than the job, so its bounds hold for the job too. */
  nest(places: readonly number[], changes: Partial<Problem>, hear: (event: EventBody) => void): Run {
    const loadings = places.map((s) => this.run.problem.loadings[s]);
    const problem = { loadings, places, gapKw: undefined, references: undefined, ...changes };
    return this.run.nest(problem, undefined, hear);
  }

  /** Searches such a run, and asks `isOutdated` of each best state that lasts. Null if it said so. */
  *follow(
    inner: Run,
    isOutdated: (best: Candidate) => Generator<void, boolean>,
    onYield?: () => void,
  ): Generator<void, Verdict | null> {
    const work = this.method.search(inner);
    try {
      for (let [seen, stood] = [inner.incumbents.best, Infinity]; ; yield) {
        const { done, value } = work.next();
        onYield?.();
        if (done) return inner.proof.withdrawIfContradicted(inner.proof.checked(value));
        const { best } = inner.incumbents;
        [seen, stood] = [best, best === seen ? stood + 1 : 0];
        if (best && stood === STANDING_YIELDS && (yield* isOutdated(best))) return null;
      }
    } finally {
      work.return('stopped');
    }
  }
}
