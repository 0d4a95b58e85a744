/** The loop that every method runs in. Only this turns a method's verdict into a status. */
import { worstFirst } from '../evaluation/limits/violations';
import { branchIds, busIds } from '../model/ids';
import { findObstacle } from '../topology/freedom';
import type { Reason, ReasonCode } from './events';
import type { Method } from './method';
import type { Verdict } from './proof';
import type { Run } from './run';
import { unless } from './steps';
import { undoIdleMoves } from './undo';

/** How long past its end a run may go on taking back switchings that gain nothing. */
const GRACE_SECONDS = 0.15;

/** With `undoesItself`, the search takes back the switchings that gain nothing. */
export function* runToEnd(
  method: Method,
  run: Run,
  search: Generator<void, Verdict>,
  undoesItself: boolean = false,
): Generator<void, void> {
  const { network, space, maxSwitchings } = run.problem;
  const obstacle = findObstacle(space, maxSwitchings);
  if (obstacle) {
    const buses = 'buses' in obstacle ? busIds(network, obstacle.buses) : [];
    const branches = 'branches' in obstacle ? branchIds(network, obstacle.branches) : [];
    const status = method.proves ? 'infeasible' : 'unknown';
    run.log.emit({
      type: 'finished',
      status,
      reason: { code: obstacle.code, buses, branches },
      lowerBoundKw: null,
    });
    return;
  }
  const ended = yield* supervise(search, run);
  const dueSeconds = run.clock.seconds + GRACE_SECONDS;
  // A regret whose references have moved on would be ranked by stale ones.
  if (!undoesItself && !run.problem.references?.some(({ provisional }) => provisional))
    yield* unless(
      undoIdleMoves(run),
      () => run.clock.seconds > dueSeconds && run.clock.interruption !== null,
    );
  run.incumbents.flush();
  run.incumbents.sendList();
  const verdict = run.proof.withdrawIfContradicted(run.proof.checked(ended));
  conclude(run, verdict);
  if (verdict !== 'proven' || run.incumbents.best || !method.explain) return;
  // The status has been sent, so a stop from here on loses only a closer topology.
  yield* supervise(method.explain(run), run);
  // If a feasible topology turns up after all, rounding in a cut misled the proof, and its bound is withdrawn.
  if (run.incumbents.best) run.proof.lowerKw = null;
  conclude(run, run.incumbents.best ? 'unproven-exclusion' : verdict);
}

/** Steps some work until it ends or must stop. */
function* supervise<Result>(
  work: Generator<void, Result>,
  run: Run,
): Generator<void, Result | 'stopped' | 'time-limit'> {
  const result = yield* unless(work, () => {
    run.incumbents.flush();
    return run.clock.interruption !== null;
  });
  run.incumbents.flush();
  return result ?? run.clock.interruption ?? 'stopped';
}

function conclude(run: Run, verdict: Verdict): void {
  const [{ best }, { lowerKw }] = [run.incumbents, run.proof];
  const lowerBoundKw = lowerKw === null ? null : Math.min(lowerKw, best?.objectiveKw ?? Infinity);
  if (verdict !== 'proven') {
    run.log.emit({
      type: 'finished',
      status: best ? 'feasible' : 'unknown',
      reason: reasonOf(run, verdict),
      lowerBoundKw,
    });
  } else if (best) {
    run.log.emit({ type: 'finished', status: 'optimal', reason: null, lowerBoundKw });
  } else {
    // Through spare buses the fewest switchings are not known beforehand, so the cap may be what leaves no state.
    const isCapped = run.problem.space.darkens && run.problem.maxSwitchings < Infinity;
    const reason = reasonOf(run, run.incumbents.closest || isCapped ? 'limits' : 'no-power-flow');
    run.log.emit({ type: 'finished', status: 'infeasible', reason, lowerBoundKw: null });
  }
}

/** Without an answer, the reason names what the closest topology breaks. */
function reasonOf(run: Run, code: ReasonCode): Reason {
  if (run.incumbents.best || !run.incumbents.closest) return { code, buses: [], branches: [] };
  const { scenarios, worstPoint } = run.evaluator.report(
    run.incumbents.closest.decision,
    run.incumbents.closest,
  );
  const violations = (worstPoint ? [worstPoint] : scenarios)
    .flatMap(({ name, violations: broken }) => broken.map((each) => ({ ...each, scenario: name })))
    .toSorted(worstFirst);
  return {
    code,
    buses: [...new Set(violations.flatMap(({ bus }) => bus ?? []))],
    branches: [...new Set(violations.flatMap(({ branch }) => branch ?? []))],
    violations,
  };
}
