/** In a worker: the jobs on faults. It is loaded with the first of them. */
import type { Solver } from '../core/lp/solver';
import { restoreAll, splitFaults } from '../core/studies/outages/all';
import { frontSteps, listOptionsOf } from '../core/studies/outages/front';
import type { FrontEvent } from '../core/studies/outages/front-types';
import { reliabilitySteps } from '../core/studies/outages/indices-run';
import { restoreSteps } from '../core/studies/outages/restore';
import { outageOf } from '../core/studies/outages/setting';
import type { Restoration } from '../core/studies/outages/types';
import { ThreadCrew } from '../threads/crew';
import { drive } from '../threads/drive';
import { browserMachine } from './machine';
import type { EventsOf, JobKind, JobOf } from './protocol';

const BATCH_MS = 200;

type Send<Kind extends JobKind> = (events: EventsOf<Kind>) => void;

/** Steps a job to its end, and sends what it adds to `held` in batches. */
async function inBatches<Item, Result>(
  held: Item[],
  step: () => IteratorResult<void, Result>,
  send: (items: readonly Item[]) => void,
  crew?: ThreadCrew,
): Promise<Result> {
  let sentAt = -Infinity;
  const result = await drive(() => {
    if (held.length > 0 && performance.now() - sentAt >= BATCH_MS) {
      send(held.splice(0));
      sentAt = performance.now();
    }
    return step();
  }, crew);
  send(held);
  return result;
}

export async function restoreOne(
  job: JobOf<'restore'>,
  send: Send<'restore'>,
  solver?: Solver,
): Promise<void> {
  const { fault, ...options } = job.options;
  const channel = new BroadcastChannel(job.stopChannel);
  let isStopped = false;
  channel.addEventListener('message', () => (isStopped = true));
  try {
    send([{ outage: outageOf(job.case, fault, options) }]);
    const steps = restoreSteps(job.case, fault, options, () => isStopped, solver);
    send([{ restoration: await drive(() => steps.next()) }]);
  } finally {
    channel.close();
  }
}

/** On a large network the lists of all its faults would take hundreds of megabytes. */
function withoutLists(fault: Restoration): Restoration {
  const lists = { tripped: [], zone: [], out: [], dark: [], unfed: [], open: [], openEnds: undefined };
  return { ...fault, ...lists, isolated: { open: [] }, violations: fault.violations.slice(0, 1) };
}

export async function restoreShare(
  job: JobOf<'outages'>,
  send: Send<'outages'>,
  solver?: Solver,
): Promise<void> {
  const lists = splitFaults(job.case, job.options, job.parts);
  const asked = lists.flat().length;
  send([{ asked, faults: [] }]);
  const steps = restoreAll(
    job.case,
    { ...job.options, faults: lists[job.part] ?? [], brief: true },
    undefined,
    solver,
  );
  const held: Restoration[] = [];
  function step(): IteratorResult<void, void> {
    const next = steps.next();
    if (!next.done && next.value) held.push(withoutLists(next.value));
    return { done: next.done, value: undefined };
  }
  await inBatches(held, step, (faults) => send([{ asked, faults }]));
}

export async function sumIndices(
  job: JobOf<'indices'>,
  send: Send<'indices'>,
  solver?: Solver,
): Promise<void> {
  const shares: number[] = [];
  const steps = reliabilitySteps(job.case, job.options, {
    solver,
    onProgress: (share) => shares.push(share),
  });
  const result = await inBatches(
    shares,
    () => steps.next(),
    (some) => send([{ share: some.at(-1) }]),
  );
  send([{ result }]);
}

export async function findFront(job: JobOf<'front'>, send: Send<'front'>, solver: Solver): Promise<void> {
  const events: FrontEvent[] = [];
  const crew = new ThreadCrew(browserMachine, job.case, listOptionsOf(job.options));
  const steps = frontSteps(job.case, job.options, { solver, crew, emit: (event) => events.push(event) });
  await inBatches(events, () => steps.next(), send, crew);
}
