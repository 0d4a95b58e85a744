import { create } from 'zustand';
import { scenarioNames, todayOpen } from '../core/model/case';
import type { Case } from '../core/model/case';
import type { Reason, Status } from '../core/run/events';
import { planComparison } from '../core/study/plan';
import type { PlannedRun } from '../core/study/plan';
import { priceRow } from '../core/study/table';
import type { LossRow } from '../core/study/table';
import { failureOf, startRun } from '../worker/client';
import type { Failure, RunHandle } from '../worker/client';
import { keepPerCase } from './perCase';
import { useWorkspace } from './workspace';

const MOST_WORKERS = 4;
/** A longer list, such as a day's hours, is not all chosen at first. */
const CHOSEN_AT_FIRST = 6;

export interface StudyRun extends PlannedRun {
  readonly phase: 'waiting' | 'running' | 'done' | 'skipped' | 'failed';
  /** The gap so far, once there is a topology and a bound. */
  readonly gap: number | null;
  readonly iterations: number;
  readonly status: Status;
  readonly reason: Reason | null;
  readonly failure: Failure | null;
  /** The run's topology under every scenario, once it has ended. */
  readonly row: LossRow | null;
}

export interface Study {
  /** The study is stale once the draft holds another case. */
  readonly case: Case;
  readonly scenarios: readonly string[];
  readonly today: LossRow;
  readonly runs: readonly StudyRun[];
}

interface StudyState {
  /** Null until the user chooses. */
  readonly chosen: readonly string[] | null;
  readonly study: Study | null;
}

export const useStudy = create<StudyState>(() => ({ chosen: null, study: null }));

const handles = new Set<RunHandle>();
/** Counts the studies begun or dropped, so that an earlier one's workers cannot write into a later one. */
let epoch = 0;

keepPerCase(useStudy, { chosen: null, study: null }, abandonRuns);

/** The chosen scenarios that the case still has, in its order. */
export function chosenScenarios(source: Case, chosen: readonly string[] | null): string[] {
  const names = scenarioNames(source);
  const wanted = new Set(chosen ?? names.slice(0, CHOSEN_AT_FIRST));
  return names.filter((name) => wanted.has(name));
}

export function chooseScenarios(chosen: readonly string[]): void {
  useStudy.setState({ chosen });
}

export function isPending({ phase }: StudyRun): boolean {
  return phase === 'waiting' || phase === 'running';
}

export function startStudy(): void {
  const source = useWorkspace.getState().draft.case;
  const scenarios = chosenScenarios(source, useStudy.getState().chosen);
  if (scenarios.length === 0) return;
  abandonRuns();
  const runs = planComparison(scenarios).runs.map((run): StudyRun => ({
    ...run,
    phase: 'waiting',
    gap: null,
    iterations: 0,
    status: 'unknown',
    reason: null,
    failure: null,
    row: null,
  }));
  useStudy.setState({
    study: { case: source, scenarios, today: priceRow(source, todayOpen(source), scenarios), runs },
  });
  const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
  for (let worker = 0; worker < workers; worker++) void workThrough(epoch);
}

/** Runs under way keep their best so far; the rest are skipped. */
export function stopStudy(): void {
  changeRuns((run) => (run.phase === 'waiting' ? { ...run, phase: 'skipped' } : run));
  for (const handle of handles) handle.stop();
}

/** Finished rows stay; nothing more is heard from the other runs. */
function abandonRuns(): void {
  epoch++;
  stopStudy();
  changeRuns((run) => (isPending(run) ? { ...run, phase: 'skipped' } : run));
}

function changeRuns(change: (run: StudyRun, index: number) => StudyRun): void {
  useStudy.setState(({ study }) => ({ study: study && { ...study, runs: study.runs.map(change) } }));
}

async function workThrough(own: number): Promise<void> {
  const { study } = useStudy.getState();
  const index = study?.runs.findIndex((run) => run.phase === 'waiting') ?? -1;
  if (own !== epoch || !study || index < 0) return;
  await perform(study, study.runs[index], (change) => {
    if (own === epoch) changeRuns((run, at) => (at === index ? { ...run, ...change } : run));
  });
  return workThrough(own);
}

async function perform(
  study: Study,
  run: PlannedRun,
  update: (change: Partial<StudyRun>) => void,
): Promise<void> {
  update({ phase: 'running' });
  const handle = startRun(study.case, run.options, ({ iterations, gap }) => update({ iterations, gap }));
  handles.add(handle);
  try {
    const { status, reason, open } = await handle.done;
    update({ phase: 'done', status, reason, row: open && priceRow(study.case, open, study.scenarios) });
  } catch (error) {
    update({ phase: 'failed', failure: failureOf(error) });
  } finally {
    handles.delete(handle);
  }
}
