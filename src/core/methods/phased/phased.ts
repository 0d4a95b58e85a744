import { PhaseEvaluator } from '../../evaluation/phases/evaluator';
import type { Decision } from '../../model/decision';
import { loadedBuses } from '../../model/supply';
import type { PhaseSearch } from '../../run/events';
import type { Method } from '../../run/method';
import { withinReach } from '../../run/problem';
import type { Verdict } from '../../run/proof';
import type { Run } from '../../run/run';
import { settleTies } from '../../run/ties';
import { countTopologies } from '../../topology/count';
import { allStates } from '../../topology/trees';
import { separateParts, statesWithinCap } from './exhaustive';
import { guidedSearch } from './guided';

/** Every state is priced if that takes no more than this, counted in nodes times scenarios times states. */
export const MOST_WORK = 1e7;

/** However small the network. Most of so many states are far-fetched, and their flows converge slowly or never. */
const MOST_STATES = 5000;

/** Up to this many states are priced without first being guided to a good one. */
const FEW_STATES = 100;

const REPORT_SECONDS = 0.1;

/** What `benders` is for a case with phases, where no cut is valid: it prices every state if it can, and else is guided. */
export const phased: Method = {
  proves: true,
  robust: true,
  lists: true,
  modelsLoss: false,
  search: (run) => searchPhases(run, MOST_WORK),
};

export function* searchPhases(run: Run, mostWork: number): Generator<void, Verdict> {
  const { evaluator, problem } = run;
  if (!(evaluator instanceof PhaseEvaluator)) throw new RangeError('the case has no phases');
  const { ledger } = evaluator;
  const progress: { -readonly [Key in keyof PhaseSearch]: PhaseSearch[Key] } = {
    states: Math.min(countTopologies(problem.space).count, Number.MAX_VALUE),
    priced: 0,
    way: 'guided',
    ...(loadedBuses(problem.network.case).some((isLoaded, i) => isLoaded && problem.network.spare[i]) && {
      leavesDark: true,
    }),
  };
  const most = Math.min(MOST_STATES, mostWork / (ledger.pricer.flow.nodes.count * problem.loadings.length));

  function* work(phaseEvaluator: PhaseEvaluator): Generator<void, Verdict> {
    if (progress.states > Math.min(most, FEW_STATES))
      yield* guidedSearch(run, phaseEvaluator, (lowerKw) => (progress.estimatedLowerKw = lowerKw));
    const listed = progress.states <= most ? allStates(problem.space) : statesWithinCap(problem, most);
    if (listed) {
      progress.way = 'every-state';
      // Through dark buses, several trees can stand for one state.
      if (problem.space.darkens) progress.states = Array.from(allStates(problem.space)).length;
      yield* settleAll(run, listed);
    } else if (!(yield* byParts(run, most, () => (progress.way = 'by-parts')))) return 'guided-search';
    yield* settleTies(run);
    run.incumbents.reportClosest(run.proof.unresolvedKw === Infinity);
    return 'proven';
  }

  let [reportedAt, upperKw] = [-Infinity, run.incumbents.best?.objectiveKw ?? null];
  function report(verdict?: Verdict): void {
    const { best } = run.incumbents;
    [reportedAt, upperKw] = [run.clock.seconds, best?.objectiveKw ?? null];
    const estimate = verdict === 'proven' ? undefined : progress.estimatedLowerKw;
    const estimatedLowerKw = estimate && Math.min(estimate, upperKw ?? Infinity);
    run.log.emit({ type: 'phase-search', search: { ...progress, priced: ledger.priced, estimatedLowerKw } });
    const bounds =
      verdict === 'proven'
        ? ({ lowerKind: 'proven', lowerKw: upperKw && Math.min(upperKw, run.proof.droppedKw) } as const)
        : ({ lowerKind: 'estimate', lowerKw: estimatedLowerKw ?? null } as const);
    run.record({ ...bounds, upperKw }, best?.decision ?? null);
  }

  const steps = work(evaluator);
  try {
    for (report(); ; yield) {
      const { done, value } = steps.next();
      const isNews = (run.incumbents.best?.objectiveKw ?? null) !== upperKw;
      if (done || isNews || run.clock.seconds - reportedAt >= REPORT_SECONDS) report(value ?? undefined);
      if (done) return value;
    }
  } finally {
    steps.return('stopped');
  }
}

function* settleAll(run: Run, states: Iterable<Decision>): Generator<void, void> {
  for (const state of states) {
    if (withinReach(run.problem, state)) {
      yield* run.evaluator.prepare?.(state, run.incumbents.thresholdKw) ?? [];
      run.settle(state);
    }
    yield;
  }
}

/** Where losses add up over parts and nothing ties them, the best state of each part makes the best of all. False if that does not apply. */
function* byParts(run: Run, most: number, onStart: () => void): Generator<void, boolean> {
  const { combination, shortlist, maxSwitchings } = run.problem;
  if (combination.kind !== 'sum' || shortlist || maxSwitchings < Infinity || !run.incumbents.best)
    return false;
  const parts = separateParts(run.problem);
  if (parts.length < 2 || parts.reduce((sum, { count }) => sum + count, 0) > most) return false;
  onStart();
  for (const part of parts) yield* settleAll(run, part.statesAround(run.incumbents.best.decision));
  return true;
}
