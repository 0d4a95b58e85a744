import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { modelText } from '../src/library/model';
import type { Case } from '../src/index';
import { readScipLog, scipArguments } from '../tests/support/scip';
import { runPinned } from './process';

export const GAP = 1e-4;

export type ScipTiming = ReturnType<typeof readScipLog> & { readonly peakMb?: number };

const timed = new Map<string, ScipTiming>();

/** A solve shorter than this is made three times, as ours are, since one timing of it is too noisy. */
const SHORT_SECONDS = 10;

/** SCIP on a case's cone model. It can take minutes, so a model is timed only once in a run of the benchmark. */
export async function timeScip(source: Case): Promise<ScipTiming> {
  const model = modelText(source);
  const timing = timed.get(model) ?? (await timeModel(model));
  timed.set(model, timing);
  return timing;
}

async function timeModel(model: string) {
  const first = await solveModel(model);
  if (first.seconds >= SHORT_SECONDS) return first;
  const all = [first, await solveModel(model), await solveModel(model)];
  return all.toSorted((a, b) => a.seconds - b.seconds)[1];
}

async function solveModel(model: string) {
  const folder = mkdtempSync(join(tmpdir(), 'openpoint-'));
  try {
    writeFileSync(join(folder, 'model.lp'), model);
    const { stdout, peakMb } = await runPinned(['scip', ...scipArguments('model.lp', GAP)], '', folder);
    return { ...readScipLog(stdout), peakMb };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
