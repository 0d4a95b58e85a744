import * as z from 'zod/mini';
import type { Case } from '../core/model/case';
import { checkCase } from '../core/model/check';
import type { Fault } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import { METHOD_NAMES } from '../core/run/options';
import type { MethodName, SolveOptions } from '../core/run/options';
import { emptyResult } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import { startRun } from '../worker/client';
import { failureOf } from '../worker/failure';
import type { Attempt } from '../core/run/attempt';
import { paced } from './pace';
import { usePlanning } from './planning';
import { solvedCase, storedResult } from './record/jobs';
import { recordPart } from './record/part';
import type { Bound } from './record/part';
import { renamedResults } from './record/renamed';
import { isCurrent, sameBranches } from './record/same-data';
import { useWorkspace } from './workspace';

export { isCurrent, sameBranches, sameData } from './record/same-data';

export interface RunOptions extends SolveOptions {
  readonly method: MethodName;
  readonly scenarios: readonly string[];
}

/** An attempt in a case's record, which stores `running` for its phase. Whether it is stale depends on the data of the moment. */
export interface CaseRun extends Omit<Attempt, 'phase' | 'stale'> {
  /** Its number within its case, which no other run there ever has. */
  readonly id: number;
  /** The case as it was solved. */
  readonly case: Case;
  readonly options: RunOptions;
  readonly running: boolean;
  /** What has been found so far. It outlives a stop or a crash. */
  readonly result: SolveResult;
  /** How many of `result.topologies` have been priced. */
  readonly priced: number;
  /** Set where the page closed while it ran, until the user has been told. */
  readonly interrupted?: boolean;
}

interface RunsState {
  readonly runs: readonly CaseRun[];
  readonly chosen: number | null;
  readonly lastId: number;
  /** The runs whose removal can be undone, the latest last. */
  readonly removed: readonly CaseRun[];
}

const storedRun = z.looseObject({
  id: z.int(),
  case: solvedCase,
  options: z.looseObject({ method: z.enum(METHOD_NAMES), scenarios: z.array(z.string()) }),
  result: storedResult,
});

/** A result is a true account at any point, so a run that was under way reads as one that was stopped. */
function readRun(stored: unknown): CaseRun[] {
  const run = storedRun.safeParse(stored).data as unknown as CaseRun | undefined;
  if (!run) return [];
  return [run.running ? { ...run, running: false, interrupted: true } : run];
}

export const useRuns = recordPart<RunsState>('runs', {
  fresh: { runs: [], chosen: null, lastId: 0, removed: [] },
  fields: {
    runs: {
      read: (stored) => (Array.isArray(stored) ? stored.flatMap(readRun) : undefined),
      busy: (runs) => runs.some((run) => run.running),
      found: (runs) => runs.map(({ running, result }) => `${running} ${result.objectiveKw}`).join(),
    },
    chosen: z.nullable(z.int()),
    lastId: z.int(),
    removed: 'transient',
  },
  follow({ runs, removed }, move) {
    if (!move.renames) return {};
    const renamed = (run: CaseRun): CaseRun =>
      !run.running && isCurrent(run, move.before) ? renamedResults(run, move) : run;
    return { runs: runs.map(renamed), removed: removed.map(renamed) };
  },
});

/** By the life of a record, and then by run. */
const stoppers = new WeakMap<AbortSignal, Map<number, () => void>>();

function stoppersOf({ signal }: Bound<RunsState>): Map<number, () => void> {
  const known = stoppers.get(signal) ?? new Map<number, () => void>();
  stoppers.set(signal, known);
  return known;
}

function pricedAfter(before: number, events: readonly RunEvent[]): number {
  return events.reduce((done, event) => (event.type === 'counted' ? event.done : done), before);
}

type Watch = (run: CaseRun) => void;

async function solve(
  home: Bound<RunsState>,
  source: Case,
  options: RunOptions,
  watch?: Watch,
): Promise<CaseRun> {
  const result = emptyResult(options.method);
  let run: CaseRun = { id: 0, case: source, options, running: true, result, priced: 0, failure: null };
  home.setState(({ runs, lastId }) => {
    run = { ...run, id: lastId + 1 };
    return { runs: [...runs, run], chosen: run.id, lastId: run.id };
  });
  const { id } = run;

  function publish(): void {
    const updated = (runs: readonly CaseRun[]): CaseRun[] =>
      runs.map((other) => (other.id === id ? run : other));
    home.setState(({ runs, removed }) => ({ runs: updated(runs), removed: updated(removed) }));
    watch?.(run);
  }

  const publishProgress = paced(() => {
    if (run.running) publish();
  });
  const { done, stop } = startRun(source, options, (soFar, events) => {
    run = { ...run, result: soFar, priced: pricedAfter(run.priced, events) };
    // A hidden page paints no frames, and a better topology must still reach storage.
    if (document.hidden && events.some(({ type }) => type === 'incumbent')) publish();
    else publishProgress();
  });
  stoppersOf(home).set(id, stop);
  home.signal.addEventListener('abort', stop);
  const ending = await done.then(
    (last) => ({ result: last }),
    (error: unknown) => ({ failure: failureOf(error) }),
  );
  home.signal.removeEventListener('abort', stop);
  stoppersOf(home).delete(id);
  run = { ...run, ...ending, running: false };
  publish();
  return run;
}

/**
 * Solves the open case in each way, one after another, so that their times can be compared, and goes on while
 * another case is open. A stop or a failure ends the series. `watch` sees the last run, finally with `running` false.
 */
export async function optimiseInTurn(series: readonly RunOptions[], watch?: Watch): Promise<void> {
  const [home, source] = [useRuns.bound(), useWorkspace.getState().draft.case];
  usePlanning.setState({ target: null });
  for (const [index, options] of series.entries()) {
    const { failure, result } = await solve(
      home,
      source,
      options,
      index === series.length - 1 ? watch : undefined,
    );
    if (failure || result.reason?.code === 'stopped' || home.signal.aborted) return;
  }
}

export async function optimise(options: RunOptions, watch?: Watch): Promise<void> {
  return optimiseInTurn([options], watch);
}

/** Stops the runs of the open case. */
export function stopRuns(): void {
  for (const stop of stoppersOf(useRuns.bound()).values()) stop();
}

export function chooseRun(id: number): void {
  useRuns.setState({ chosen: id });
}

export function removeRun(id: number): void {
  stoppersOf(useRuns.bound()).get(id)?.();
  useRuns.setState(({ runs, removed }) => ({
    runs: runs.filter((run) => run.id !== id),
    removed: [...removed, ...runs.filter((run) => run.id === id)],
  }));
}

/** Undoes the latest removal. */
export function restoreRun(): void {
  useRuns.setState(({ runs, removed }) => ({
    runs: [...runs, ...removed.slice(-1)].toSorted((one, other) => one.id - other.id),
    removed: removed.slice(0, -1),
  }));
}

export function dismissInterruptions(): void {
  useRuns.setState(({ runs }) => ({
    runs: runs.map((run) => (run.interrupted ? Object.assign({}, run, { interrupted: false }) : run)),
  }));
}

/** The runs of the open case, oldest first. */
export function useCaseRuns(): readonly CaseRun[] {
  return useRuns(({ runs }) => runs);
}

/** The run that the Optimise panel shows: the one chosen, or else the latest. */
export function useShownRun(): CaseRun | undefined {
  return useRuns(({ runs, chosen }) => runs.find((run) => run.id === chosen) ?? runs.at(-1));
}

/** Whether the topologies found for a case can still be drawn on the open one, or applied to it. */
export function useFits(solved: Case): boolean {
  return useWorkspace(({ draft }) => sameBranches(solved, draft.case));
}

const checked = new WeakMap<Case, readonly Fault[]>();

/** What keeps a case that is being edited from being solved. */
export function faultsOf(source: Case): readonly Fault[] {
  const faults = checked.get(source) ?? checkCase(source);
  checked.set(source, faults);
  return faults;
}

export function useCaseFaults(): readonly Fault[] {
  return useWorkspace(({ draft }) => faultsOf(draft.case));
}

export function useIsStale(run: CaseRun): boolean {
  return !isCurrent(
    run,
    useWorkspace(({ draft }) => draft.case),
  );
}
