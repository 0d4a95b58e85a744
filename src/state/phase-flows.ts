/** The power flows of cases with phases, which are solved off the page. */
import { todayOpen } from '../core/model/case';
import type { Case } from '../core/model/case';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { FlowOptions } from '../core/run/options';
import { failureOf } from '../worker/failure';
import { askResident, inTurn } from '../worker/resident';

/** A large feeder's flow takes megabytes. This is enough for today's, a few undos and a page of drawings. */
const MOST_KEPT = 8;

export interface FlowQuestion extends FlowOptions {
  /** Leaves out the buses, branches and nodes. */
  readonly brief?: boolean;
}

/** The latest used is last. */
let kept: { source: Case; key: string; flow: FlowResult }[] = [];

/** Where today has no power flow, the limits stay as they are. */
async function solve(source: Case, { brief = false, ...options }: FlowQuestion): Promise<FlowResult> {
  const { unpackFlow } = await import('../worker/packed-flow');
  try {
    return unpackFlow(source, await askResident('flow', source, { options, brief }));
  } catch (error) {
    const failure = failureOf(error);
    if (failure.kind !== 'input' || failure.faults[0].code !== 'today-unsolved') throw error;
    const strict = { ...options, limits: 'strict' } as const;
    return unpackFlow(source, await askResident('flow', source, { options: strict, brief }));
  }
}

/** Takes only the options that a flow has, so a run's may be given. Rejects with a RunError. */
export function phaseFlow(source: Case, asked: FlowQuestion, signal: AbortSignal): Promise<FlowResult> {
  const { open = todayOpen(source), scenarios, lock, limits, controls, step, brief } = asked;
  const question = { open, scenarios, lock, limits, controls, step, brief };
  const key = JSON.stringify(question);
  return inTurn(signal, async () => {
    const known = kept.find((one) => one.source === source && one.key === key);
    const entry = known ?? { source, key, flow: await solve(source, question) };
    kept = [...kept.filter((one) => one !== entry), entry].slice(-MOST_KEPT);
    return entry.flow;
  });
}
