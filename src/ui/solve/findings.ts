import { isFloor } from '../../core/run/standing';
import { sameRules } from '../../state/rules';
import { isCurrent } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { sameIds } from '../../state/switching';

/** Less than this shows as 0.00 kW. */
const SAME_KW = 0.005;

/** A run held against a proof of the same problem. */
export interface Finding {
  readonly run: CaseRun;
  readonly optimumKw: number;
  /** Null where the run found nothing; zero where it matches the proof. */
  readonly excessKw: number | null;
  /** Its last LI, where that lies above the proven answer and so was no bound. */
  readonly falseBoundKw: number | null;
}

function objectiveKey({
  options: { objective = 'sum', weights, hours, deviation, budget, steps },
}: CaseRun): string {
  return JSON.stringify([objective, weights, hours, deviation, budget, steps]);
}

function placementKey({ options }: CaseRun): string {
  const { capacitors, capacitorKvar, generators, generatorKw, generatorOutput, sites } = options;
  return JSON.stringify([
    capacitors,
    capacitorKvar,
    generators,
    generatorKw,
    generatorOutput,
    sites?.toSorted(),
  ]);
}

export function sameProblem(one: CaseRun, other: CaseRun): boolean {
  return (
    isCurrent(one, other.case) &&
    objectiveKey(one) === objectiveKey(other) &&
    placementKey(one) === placementKey(other) &&
    sameIds(one.options.scenarios, other.options.scenarios) &&
    sameRules(one.options, other.options) &&
    one.options.maxSwitchings === other.options.maxSwitchings
  );
}

/** Of the runs that prove this run's problem, the one with the tightest gap. */
export function proofOf(run: CaseRun, runs: readonly CaseRun[]): CaseRun | undefined {
  return runs
    .filter((other) => other.result.status === 'optimal' && sameProblem(run, other))
    .toSorted((one, other) => (one.options.gap ?? 0) - (other.options.gap ?? 0))
    .at(0);
}

export function findingsOf(runs: readonly CaseRun[]): Finding[] {
  return runs.flatMap((run) => {
    const optimumKw = proofOf(run, runs)?.result.objectiveKw ?? null;
    const { status, objectiveKw, trace } = run.result;
    if (optimumKw === null || run.running || run.failure || status === 'optimal') return [];
    // A regret from unproven references is not on the proof's scale.
    if (objectiveKw !== null && isFloor(run.options, run.result)) return [];
    const excessKw = objectiveKw === null ? null : objectiveKw - optimumKw;
    const lowerKw = trace.findLast((point) => point.lowerKw !== null)?.lowerKw ?? -Infinity;
    return {
      run,
      optimumKw,
      excessKw: excessKw !== null && Math.abs(excessKw) < SAME_KW ? 0 : excessKw,
      falseBoundKw: lowerKw - optimumKw >= SAME_KW ? lowerKw : null,
    };
  });
}
