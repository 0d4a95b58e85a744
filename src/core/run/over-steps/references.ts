import type { ScenarioSummary } from '../../evaluation/limits/report';
import { placeOfLargest } from '../../evaluation/steps/survey';
import type { StepSurvey } from '../../evaluation/steps/survey';
import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import type { EvaluatedState, Reference } from '../events';

/** By step: the range in which its least loss lies, among the states that keep the limits in every step. */
export class StepReferences {
  /** The least that was met, and the state that has it. */
  readonly metKw: Float64Array;
  readonly holders: Decision[] = [];
  /** A true lower bound. */
  readonly lowerKw: Float64Array;
  /** The steps that have had a search of their own. */
  readonly searched: Set<number> = new Set();
  private readonly loadings: readonly Loading[];

  constructor(loadings: readonly Loading[]) {
    this.loadings = loadings;
    this.metKw = new Float64Array(loadings.length).fill(Infinity);
    this.lowerKw = new Float64Array(loadings.length);
  }

  /** False until some feasible state has been met. */
  get exist(): boolean {
    return this.holders.length > 0;
  }

  /** The step with the largest reference, which the gap is a share of. */
  get largest(): number {
    return placeOfLargest(this.metKw.length, (s) => this.metKw[s]);
  }

  /** Takes in a feasible state, and returns whether it lowered any reference. */
  meet({ decision, lossKw }: StepSurvey): boolean {
    let lowered = false;
    for (let s = 0; s < lossKw.length; s++)
      if (lossKw[s] < this.metKw[s]) [this.metKw[s], this.holders[s], lowered] = [lossKw[s], decision, true];
    return lowered;
  }

  /** A state's true regret is at least this. */
  regretKw({ lossKw }: StepSurvey): number {
    return lossKw.reduce((most, each, s) => Math.max(most, each - this.metKw[s]), 0);
  }

  at(s: number, lossKw: number = Infinity): Reference {
    const leastKw = Math.min(this.metKw[s], lossKw);
    return {
      scenario: this.loadings[s].name,
      lossKw: leastKw,
      lowerBoundKw: Math.min(this.lowerKw[s], leastKw),
      ...(!this.searched.has(s) && { provisional: true }),
    };
  }

  /** The references of the steps that are reported and the largest, with what the regret can be at most. */
  describe(
    survey: StepSurvey,
    scenarios: readonly ScenarioSummary[],
  ): Pick<EvaluatedState, 'references' | 'regretAtMostKw'> {
    const { loadings, largest, lowerKw } = this;
    const names = new Set(scenarios.map(({ name }) => name));
    const places = [...loadings.keys()].filter((s) => s === largest || names.has(loadings[s].name));
    return {
      references: places.map((s) => this.at(s, survey.lossKw[s])),
      regretAtMostKw: survey.lossKw.reduce(
        (most, each, s) => Math.max(most, each - lowerKw[s]),
        this.regretKw(survey),
      ),
    };
  }
}
