import type { Evaluation, Evaluator, ExchangeEstimates } from '../../evaluation/evaluator';
import { costKw, joinKw } from '../../evaluation/objective';
import type { Objective } from '../../evaluation/objective';
import { placeOfLargest } from '../../evaluation/steps/survey';
import type { StepSurvey, Surveyor } from '../../evaluation/steps/survey';
import type { Decision } from '../../model/decision';
import { placementsOf } from '../../model/devices';
import { stateOf } from '../../model/ids';
import type { Network } from '../../model/network';
import type { SwitchSpace } from '../../topology/space';
import type { EvaluatedState } from '../events';
import { toEnd } from '../steps';
import type { StepReferences } from './references';

/** Evaluates from surveys. A state that has none is left to the usual evaluator, which can stop early. */
export class SurveyEvaluator implements Evaluator {
  private readonly network: Network;
  private readonly objective: Objective;
  private readonly surveyor: Surveyor;
  private readonly usual: Evaluator;
  private readonly references: StepReferences | undefined;

  constructor(
    network: Network,
    objective: Objective,
    parts: { surveyor: Surveyor; usual: Evaluator; references?: StepReferences },
  ) {
    this.network = network;
    this.objective = objective;
    this.surveyor = parts.surveyor;
    this.usual = parts.usual;
    this.references = parts.references;
  }

  evaluate(decision: Decision, enoughKw: number): Evaluation {
    const survey = this.surveyor.known(decision);
    if (!survey) return this.usual.evaluate(decision, enoughKw);
    const { largestViolation, totalViolation, breached } = survey;
    const { loadings, combination } = this.objective;
    const objectiveKw = survey.lossKw.reduce(
      (kw, lossKw, s) => joinKw(combination, kw, costKw(combination, s, lossKw)),
      0,
    );
    const critical = loadings[largestViolation > 0 ? breached : this.costliest(survey)];
    return { objectiveKw, largestViolation, totalViolation, critical };
  }

  lowerBoundKw(decision: Decision, evaluation: Evaluation): number {
    return this.usual.lowerBoundKw(decision, evaluation);
  }

  /** The step that costs most is always among those reported. */
  report(decision: Decision, { objectiveKw }: Evaluation): EvaluatedState {
    const { network, surveyor } = this;
    const { loadings } = this.objective;
    const survey = toEnd(surveyor.survey(decision));
    const costliest = loadings[this.costliest(survey)];
    const scenarios = survey.scenarios.some(({ name }) => name === costliest.name)
      ? survey.scenarios
      : [...survey.scenarios, surveyor.pricerOf(decision)(costliest)];
    const energyKwh = survey.lossKw.reduce((sum, lossKw, s) => sum + (loadings[s].hours ?? 1) * lossKw, 0);
    return {
      ...stateOf(network, decision),
      objectiveKw,
      scenarios,
      energyKwh: energyKwh < Infinity ? energyKwh : null,
      ...placementsOf(network, decision),
      ...(survey.largestViolation === 0 && this.references?.describe(survey, scenarios)),
    };
  }

  estimates(space: SwitchSpace): ExchangeEstimates {
    return this.usual.estimates(space);
  }

  private costliest({ lossKw }: StepSurvey): number {
    return placeOfLargest(lossKw.length, (s) => costKw(this.objective.combination, s, lossKw[s]));
  }
}
