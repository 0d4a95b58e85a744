import { create } from 'zustand';
import type { Bus, Case } from '../core/model/case';
import { checkCase } from '../core/model/check';
import type { Fault } from '../core/model/faults';
import type { RunEvent } from '../core/run/events';
import type { MethodName, SolveOptions } from '../core/run/options';
import { emptyResult } from '../core/run/result';
import type { SolveResult } from '../core/run/result';
import { failureOf, startRun } from '../worker/client';
import type { Failure } from '../worker/client';
import { useCases } from './cases';
import { paced } from './pace';
import { useWorkspace } from './workspace';

export type { Failure } from '../worker/client';

export interface RunOptions extends SolveOptions {
  readonly method: MethodName;
  readonly scenarios: readonly string[];
}

export interface Run {
  readonly id: number;
  /** The entry in the case picker that it belongs to. */
  readonly caseKey: string | null;
  /** The very object that was solved: any edit to the data makes a new one. */
  readonly case: Case;
  readonly options: RunOptions;
  readonly running: boolean;
  /** What has been found so far. It outlives a stop or a crash. */
  readonly result: SolveResult;
  /** How many of `result.topologies` have been priced. */
  readonly priced: number;
  readonly failure: Failure | null;
}

interface Runs {
  readonly runs: readonly Run[];
  readonly chosen: number | null;
}

export const useRuns = create<Runs>(() => ({ runs: [], chosen: null }));

let lastId = 0;
const stoppers = new Map<number, () => void>();

function pricedAfter(before: number, events: readonly RunEvent[]): number {
  return events.reduce((done, event) => (event.type === 'counted' ? event.done : done), before);
}

/** Solves the open case. `watch` sees the run as it goes, the last time with `running` false. */
export async function optimise(options: RunOptions, watch?: (run: Run) => void): Promise<Run> {
  // Runs restored from storage bring their own numbers.
  lastId = Math.max(lastId, ...useRuns.getState().runs.map((other) => other.id)) + 1;
  const id = lastId;
  let run: Run = {
    id,
    caseKey: useCases.getState().current,
    case: useWorkspace.getState().draft.case,
    options,
    running: true,
    result: emptyResult(options.method),
    priced: 0,
    failure: null,
  };
  useRuns.setState(({ runs }) => ({ runs: [...runs, run], chosen: id }));

  function publish(): void {
    useRuns.setState(({ runs }) => ({ runs: runs.map((other) => (other.id === id ? run : other)) }));
    watch?.(run);
  }

  const publishProgress = paced(() => {
    if (run.running) publish();
  });
  const { done, stop } = startRun(run.case, options, (result, events) => {
    run = { ...run, result, priced: pricedAfter(run.priced, events) };
    publishProgress();
  });
  stoppers.set(id, stop);
  const ending = await done.then(
    (result) => ({ result }),
    (error: unknown) => ({ failure: failureOf(error) }),
  );
  stoppers.delete(id);
  run = { ...run, ...ending, running: false };
  publish();
  return run;
}

/** One run after another, so that their times can be compared. A stop or a failure ends the series. `watch` sees the last. */
export async function optimiseInTurn(
  [first, ...rest]: readonly RunOptions[],
  watch?: (run: Run) => void,
): Promise<void> {
  const { failure, result } = await optimise(first, rest.length === 0 ? watch : undefined);
  if (rest.length > 0 && !failure && result.reason?.code !== 'stopped') await optimiseInTurn(rest, watch);
}

export function stopRuns(): void {
  for (const stop of stoppers.values()) stop();
}

export function chooseRun(id: number): void {
  useRuns.setState({ chosen: id });
}

export function removeRun(id: number): void {
  stoppers.get(id)?.();
  useRuns.setState(({ runs }) => ({ runs: runs.filter((run) => run.id !== id) }));
}

/** The runs of the open case, oldest first. */
export function useCaseRuns(): readonly Run[] {
  const current = useCases((cases) => cases.current);
  return useRuns(({ runs }) => runs).filter((run) => run.caseKey === current);
}

function sameBus(one: Bus, other: Bus): boolean {
  if (one === other) return true;
  const fields = Object.keys({ ...one, ...other }) as (keyof Bus)[];
  return fields.every((field) => field === 'x' || field === 'y' || one[field] === other[field]);
}

/** Where a bus is drawn changes no result. */
function sameBuses(one: readonly Bus[], other: readonly Bus[]): boolean {
  return one === other || (one.length === other.length && one.every((bus, i) => sameBus(bus, other[i])));
}

/** Whether two cases have the same network and scenarios, however they are drawn. */
export function sameData(one: Case, other: Case): boolean {
  return (
    one.branches === other.branches && one.scenarios === other.scenarios && sameBuses(one.buses, other.buses)
  );
}

/** Whether a case still holds all that a run solved. Scenarios that the run did not use may come and go. */
export function isCurrent({ case: solved, options }: Pick<Run, 'case' | 'options'>, source: Case): boolean {
  if (source === solved) return true;
  if (source.branches !== solved.branches || !sameBuses(source.buses, solved.buses)) return false;
  const [kept, used] = [new Set(source.scenarios), new Set(options.scenarios)];
  return solved.scenarios.every((scenario) => kept.has(scenario) || !used.has(scenario.name));
}

/** Whether a switch state of one case means the same in another: they have the same branches, joined alike. */
export function sameBranches({ branches: one }: Case, { branches: other }: Case): boolean {
  if (one === other) return true;
  return (
    one.length === other.length &&
    one.every(({ id, from, to }, e) => id === other[e].id && from === other[e].from && to === other[e].to)
  );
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

export function useIsStale(run: Run): boolean {
  return !isCurrent(
    run,
    useWorkspace(({ draft }) => draft.case),
  );
}

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) stopRuns();
});
