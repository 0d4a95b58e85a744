import { useEffect, useMemo, useState } from 'react';
import { scenarioNames } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import { balancedFlow } from '../core/studies/balanced-flow';
import type { Lecture, TeachOptions } from '../core/studies/teach/record';
import { startRun } from '../worker/client';
import { RunError, failureOf } from '../worker/failure';
import type { RunFailure } from '../core/run/attempt';
import { startLecture } from '../worker/client';
import { faultsOf } from './cases';
import { bundledCase } from './lecture';

export interface LessonWork<Value> {
  readonly value?: Value;
  readonly failure?: RunFailure;
  readonly running: boolean;
}

export type LessonJob<Value> = (signal: AbortSignal, onUpdate: (value: Value) => void) => Promise<Value>;

const WAITING = { running: true };

/** Runs a job while a screen shows it. Another job stops this one, and drops its result. */
export function useJob<Value>(job: LessonJob<Value>): LessonWork<Value> {
  const [state, setState] = useState<{ job: LessonJob<Value>; work: LessonWork<Value> }>();
  useEffect(() => {
    const wanted = new AbortController();
    const set = (work: LessonWork<Value>): void => {
      if (!wanted.signal.aborted) setState({ job, work });
    };
    job(wanted.signal, (value) => set({ value, running: true })).then(
      (value) => set({ value, running: false }),
      (error: unknown) => set({ failure: failureOf(error), running: false }),
    );
    return () => wanted.abort();
  }, [job]);
  return state?.job === job ? state.work : WAITING;
}

export async function caseOf(taught: Case | string): Promise<Case> {
  try {
    return typeof taught === 'string' ? await bundledCase(taught) : taught;
  } catch (error) {
    throw new RunError({ kind: 'input', faults: faultsOf(error) });
  }
}

export interface Taught {
  readonly source: Case;
  readonly lecture: Lecture;
}

/** A lecture apart from the one that the user is stepping through. */
export function lectureJob(taught: Case | string, options: TeachOptions): LessonJob<Taught> {
  return async (signal, onUpdate) => {
    const source = await caseOf(taught);
    signal.throwIfAborted();
    const { done, stop } = startLecture(source, options, (lecture) => onUpdate({ source, lecture }));
    signal.addEventListener('abort', stop);
    const lecture = await done;
    if (!lecture) throw signal.reason;
    return { source, lecture };
  };
}

/** `options` must keep its identity from one render to the next. */
export function useTaught(taught: Case | string, options: TeachOptions): LessonWork<Taught> {
  return useJob(useMemo(() => lectureJob(taught, options), [taught, options]));
}

export interface Round {
  /** The scenarios that the master knows. */
  readonly known: readonly string[];
  readonly open: Topology;
  readonly lowerKw: number;
  /** The answer's true loss in every scenario. */
  readonly losses: readonly { readonly name: string; readonly lossKw: number }[];
  readonly worst: string;
  readonly worstKw: number;
}

/** Column-and-constraint generation over a case's scenarios, from the first alone. */
export async function generateRounds(source: Case, signal: AbortSignal): Promise<Round[]> {
  const scenarios = scenarioNames(source);
  const rounds: Round[] = [];
  for (let known = scenarios.slice(0, 1); ;) {
    signal.throwIfAborted();
    const { done, stop } = startRun(source, { objective: 'worst', scenarios: known, gap: 1e-6 });
    signal.addEventListener('abort', stop);
    const { open, lowerBoundKw, status } = await done;
    if (!open || lowerBoundKw === null) throw new Error(status);
    const losses = balancedFlow(source, { open, scenarios }).scenarios.map(({ name, lossKw }) => ({
      name,
      lossKw: lossKw ?? Infinity,
    }));
    const worst = losses.reduce((most, each) => (each.lossKw > most.lossKw ? each : most));
    rounds.push({ known, open, lowerKw: lowerBoundKw, losses, worst: worst.name, worstKw: worst.lossKw });
    if (known.includes(worst.name)) return rounds;
    known = [...known, worst.name];
  }
}
