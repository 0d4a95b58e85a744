/** States priced at every step, a little at a time, for searches that look at only a few steps themselves. */
import { copyOf, keyOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import type { Loading } from '../../model/loading';
import type { ScenarioSummary } from '../limits/report';
import { excessOf } from '../limits/violations';
import { MOST_REPORTED_STEPS, mostNotable } from './digest';

/** Sets a state, and gives what prices it until another is set. */
export type StepPricer = (decision: Decision) => (loading: Loading) => ScenarioSummary;

/** A state at every step. Steps are told by their place among the run's loadings. */
export interface StepSurvey {
  readonly decision: Decision;
  /** Infinity where there is no solution. */
  readonly lossKw: Float64Array;
  /** What the sources give in all. */
  readonly suppliedKw: Float32Array;
  /** As in `Evaluation`. */
  readonly largestViolation: number;
  readonly totalViolation: number;
  /** The step that breaks a limit most. */
  readonly breached: number;
  /** Of many steps, only the notable ones. */
  readonly scenarios: readonly ScenarioSummary[];
}

/** A survey yields after about this many buses times steps. */
const WORK_BETWEEN_YIELDS = 4000;

export class Surveyor {
  readonly loadings: readonly Loading[];
  readonly pricerOf: StepPricer;
  private readonly stride: number;
  private readonly surveys = new Map<string, StepSurvey>();

  constructor(loadings: readonly Loading[], busCount: number, pricerOf: StepPricer) {
    this.loadings = loadings;
    this.pricerOf = pricerOf;
    this.stride = Math.ceil(WORK_BETWEEN_YIELDS / busCount);
  }

  known(decision: Decision): StepSurvey | undefined {
    return this.surveys.get(keyOf(decision));
  }

  *survey(given: Decision): Generator<void, StepSurvey> {
    const known = this.known(given);
    if (known) return known;
    const { loadings, stride } = this;
    const survey = {
      decision: copyOf(given),
      lossKw: new Float64Array(loadings.length),
      suppliedKw: new Float32Array(loadings.length),
      largestViolation: 0,
      totalViolation: 0,
      breached: 0,
      scenarios: [] as ScenarioSummary[],
    };
    for (let first = 0; first < loadings.length; first += stride, yield) {
      const summaryOf = this.pricerOf(survey.decision);
      for (let s = first; s < Math.min(first + stride, loadings.length); s++) {
        const summary = summaryOf(loadings[s]);
        const { lossKw, sources, violations } = summary;
        survey.lossKw[s] = lossKw ?? Infinity;
        survey.suppliedKw[s] = sources.reduce((sum, { pKw }) => sum + pKw, 0);
        const excesses = violations.map(({ value, limit }) => excessOf(value, limit));
        for (const excess of lossKw === null ? [Infinity] : excesses) {
          survey.totalViolation += excess;
          if (excess > survey.largestViolation) [survey.largestViolation, survey.breached] = [excess, s];
        }
        survey.scenarios.push(summary);
      }
      if (loadings.length > MOST_REPORTED_STEPS) survey.scenarios = mostNotable(survey.scenarios);
    }
    this.surveys.set(keyOf(survey.decision), survey);
    return survey;
  }
}

/** The first place at which a measure is largest. */
export function placeOfLargest(count: number, measure: (s: number) => number): number {
  let [place, largest] = [0, -Infinity];
  for (let s = 0; s < count; s++) {
    const value = measure(s);
    if (value > largest) [place, largest] = [s, value];
  }
  return place;
}
