/** What a run says of today's state. */
import { withLocks, mergeBundles } from '../model/bundles';
import { decisionOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { indicesOf, stateOf } from '../model/ids';
import { compileNetwork } from '../model/network';
import { withAllSwitchable } from '../model/switchable';
import { unsolved } from '../evaluation/evaluator';
import { Forest } from '../topology/forest';
import { findObstacle, hasChoice } from '../topology/freedom';
import { SwitchSpace } from '../topology/space';
import type { NoChoice, TodayFigures } from './events';
import type { Problem } from './problem';
import type { Run } from './run';

/** Null if today's state is not radial. */
export function admissibleToday({ network }: Problem): Decision | null {
  return new Forest(network).walk(network.today).radial ? decisionOf(network) : null;
}

/** Evaluates today's state before any search, so that a run stopped at once still has it as its answer, or its figures. */
export function evaluateToday(run: Run): void {
  const today = admissibleToday(run.problem);
  if (today) run.evaluate(today);
  if (!run.incumbents.best) run.log.emit({ type: 'today', today: figuresOf(run) });
}

function figuresOf({ problem: { network, loadings, budget, movedLimits }, evaluator }: Run): TodayFigures {
  const decision = decisionOf(network);
  const { radial } = new Forest(network).walk(network.today);
  const { scenarios } = evaluator.report(decision, unsolved(loadings[0]));
  const canMove = budget === null && !movedLimits;
  const noWorseHelps = canMove && radial && scenarios.every(({ converged }) => converged);
  return { ...stateOf(network, decision), radial, scenarios, noWorseHelps };
}

/** Null unless today's state is radial and there is nothing else to choose. */
export function noChoiceOf(problem: Problem, lock: readonly string[]): NoChoice | null {
  const { network, space } = problem;
  if (network.sites.length > 0 || !admissibleToday(problem) || hasChoice(space)) return null;
  if (network.case.circuit) return { switchableHelps: false };
  const widened = compileNetwork(withAllSwitchable(network.case));
  const wider = new SwitchSpace(mergeBundles(withLocks(widened, indicesOf(widened, 'branch', lock, 'lock'))));
  return { switchableHelps: !findObstacle(wider) && hasChoice(wider) };
}
