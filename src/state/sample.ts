import { create } from 'zustand';
import { BASE_SCENARIO } from '../core/model/case';
import type { Topology } from '../core/model/case';
import { DEFAULT_SAMPLING } from '../core/study/sample';
import type { Sampling } from '../core/study/sample';
import type { SampleJob } from '../worker/protocol';
import { startSampler } from '../worker/sampler';
import type { SampleProgress } from '../worker/sampler';
import { keepPerCase } from './per-case';
import type { Rules } from './rules';
import { useWorkspace } from './workspace';

export type Sample = SampleJob & SampleProgress;

interface SampleState {
  readonly settings: Sampling;
  readonly sample: Sample | null;
}

const FRESH: SampleState = { settings: { ...DEFAULT_SAMPLING, scenario: BASE_SCENARIO }, sample: null };

export const useSample = create<SampleState>(() => FRESH);

let stop: (() => void) | undefined;

keepPerCase(useSample, FRESH, stopSample);

export function setSampling(change: Partial<Sampling>): void {
  useSample.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function startSample(topologies: readonly Topology[], sampling: Sampling, rules?: Rules): void {
  stopSample();
  const job = { case: useWorkspace.getState().draft.case, topologies, sampling, rules };
  stop = startSampler(job, (progress) => useSample.setState({ sample: { ...job, ...progress } }));
}

export function stopSample(): void {
  stop?.();
}
