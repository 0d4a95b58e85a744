import { keyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Network } from '../model/network';
import type { Evaluation } from './evaluator';
import type { Objective } from './objective';
import { ScenarioEvaluator } from './scenario-evaluator';
import { Slave } from './slave/slave';
import { StepScreen } from './step-screen';

/** This many evaluations of each kind are remembered. */
const MOST_KEPT = 1000;

/** Evaluates a sum over many steps. Whatever is not turned down by a bound is priced at every step. */
export class ScreenedEvaluator extends ScenarioEvaluator {
  private readonly screened: Slave;
  private readonly screen: StepScreen;
  private readonly whole = new Map<string, Evaluation>();
  /** Those that got past the screen, and were turned down before their last step. */
  private readonly poor = new Map<string, Evaluation>();

  constructor(network: Network, objective: Objective, weights: readonly number[]) {
    super(network, objective);
    this.screened = new Slave(network);
    this.screen = new StepScreen(this.screened, objective.loadings, weights);
  }

  override evaluate(decision: Decision, enoughKw: number): Evaluation {
    const key = keyOf(decision);
    const known = this.whole.get(key);
    if (known) return known;
    const poor = this.poor.get(key);
    if (poor && poor.objectiveKw >= enoughKw) return poor;
    if (enoughKw < Infinity) {
      // The step that decided the last evaluation is the likeliest to break a limit.
      const first = super.evaluate(decision, Number.MIN_VALUE);
      if (first.largestViolation > 0) return first;
      this.screened.setTopology(decision);
      const objectiveKw = this.screen.boundKw(enoughKw);
      if (objectiveKw >= enoughKw)
        return {
          objectiveKw,
          largestViolation: 0,
          totalViolation: 0,
          critical: first.critical,
          partial: true,
        };
    }
    const evaluation = super.evaluate(decision, enoughKw);
    for (const kept of [this.whole, this.poor]) if (kept.size >= MOST_KEPT) kept.clear();
    if (!evaluation.partial) this.whole.set(key, evaluation);
    else if (evaluation.largestViolation === 0) this.poor.set(key, evaluation);
    return evaluation;
  }
}
