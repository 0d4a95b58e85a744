import { BudgetEvaluator } from './budget-evaluator';
import type { EvaluatorFactory } from './evaluator';
import { LOSS } from './objective';
import { ScenarioEvaluator } from './scenario-evaluator';
import { weightsOverSteps } from './step-screen';
import { ScreenedEvaluator } from './screened-evaluator';

/** Evaluates decisions by the AC power flow of a balanced network. */
export const balancedEvaluator: EvaluatorFactory = (network, objective) => {
  // A dispatch at a mean is only the best nearby, so it bounds nothing.
  const weights = network.controls.length === 0 && weightsOverSteps(objective);
  if (weights) return new ScreenedEvaluator(network, objective, weights);
  if (!objective.budget) return new ScenarioEvaluator(network, objective);
  if (objective.quantity !== LOSS)
    throw new RangeError('the worst point of a budget set is sought only for the loss');
  return new BudgetEvaluator(network, objective.budget);
};
