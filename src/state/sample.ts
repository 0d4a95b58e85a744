import * as z from 'zod/mini';
import { BASE_SCENARIO } from '../core/model/case';
import type { Topology } from '../core/model/case';
import { DEFAULT_SAMPLING } from '../core/studies/compare/sample';
import type { Sampling } from '../core/studies/compare/sample';
import type { SampleJob } from '../worker/protocol';
import { startSampler } from '../worker/client';
import type { SampleProgress } from '../worker/client';
import { jobOf, solvedCase } from './record/jobs';
import { recordPart } from './record/part';
import { renamedStudy } from './record/renamed';
import type { WorkspaceRules } from './rules';
import { useWorkspace } from './workspace';

export type Sample = SampleJob & SampleProgress;

interface SampleState {
  readonly settings: Sampling;
  readonly sample: Sample | null;
}

const FRESH: SampleState = { settings: { ...DEFAULT_SAMPLING, scenario: BASE_SCENARIO }, sample: null };

const storedSample = z.looseObject({
  case: solvedCase,
  phase: z.enum(['running', 'done', 'stopped', 'failed']),
  results: z.array(z.looseObject({ lossesKw: z.array(z.nullable(z.number())) })),
});

/** JSON has null for the NaN of a draw without a solution. */
function readSample(stored: unknown): Sample | undefined {
  const { data } = storedSample.safeParse(stored);
  if (!data) return undefined;
  const results = data.results.map((result) => ({
    ...result,
    lossesKw: Float64Array.from(result.lossesKw, (loss) => loss ?? NaN),
  }));
  return { ...data, results, phase: data.phase === 'running' ? 'stopped' : data.phase } as unknown as Sample;
}

function isDrawing(sample: Sample | null): boolean {
  return sample?.phase === 'running';
}

export const useSample = recordPart<SampleState>('sample', {
  fresh: FRESH,
  fields: {
    settings: z.object({
      scenario: z.string(),
      draws: z.int(),
      deviation: z.number().check(z.gte(0), z.lte(1)),
      seed: z.int(),
    }),
    sample: {
      read: readSample,
      write: (sample) =>
        sample && {
          ...sample,
          results: sample.results.map((one) => ({ ...one, lossesKw: [...one.lossesKw] })),
        },
      busy: isDrawing,
      found: (sample) => sample?.results.length,
    },
  },
  follow({ settings, sample }, move) {
    const scenario = move.one('sampled', 'scenarios', settings.scenario, BASE_SCENARIO);
    return {
      settings: scenario === settings.scenario ? settings : { ...settings, scenario },
      sample: renamedStudy(sample, isDrawing, move),
    };
  },
});

const drawing = jobOf(useSample);

export function setSampling(change: Partial<Sampling>): void {
  useSample.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function startSample(
  topologies: readonly Topology[],
  sampling: Sampling,
  rules?: WorkspaceRules,
): void {
  const job = { case: useWorkspace.getState().draft.case, topologies, sampling, rules };
  drawing.start((set) => {
    const stop = startSampler(job, (progress) => set({ sample: { ...job, ...progress } }));
    return { stop, abandon: stop };
  });
}

export function stopSample(): void {
  drawing.stop();
}
