/** The one worker script. It does every kind of job, or helps another's search, and loads the solver for the first that needs it. */
import wasmUrl from 'highs/runtime?url';
import type { FlowResult, ScenarioFlow } from '../core/evaluation/limits/report';
import type { Solver } from '../core/lp/solver';
import type { Case } from '../core/model/case';
import { compareTopologies } from '../core/studies/compare/compare';
import { sampleTopology } from '../core/studies/compare/sample';
import { flow } from '../core/studies/flow';
import { planSwitching } from '../core/studies/plan/plan';
import { solveSteps } from '../core/studies/solve';
import { teach } from '../core/studies/teach/teach';
import { seriesPieces } from '../core/studies/year/series';
import { loadSolver } from '../highs/solver';
import { ThreadCrew } from '../threads/crew';
import { openDesk } from '../threads/desk';
import { drive } from '../threads/drive';
import { createBatcher } from './batch';
import { RunError, detailOf, failureIn } from './failure';
import { takeJobs } from './lifeline';
import { browserMachine, HELPER_NAME } from './machine';
import { packFlow } from './packed-flow';
import type { EventsOf, JobKind, JobOf, WorkerReply, WorkerRequest } from './protocol';

type JobHandlers = {
  readonly [Kind in JobKind]: (
    job: JobOf<Kind>,
    send: (events: EventsOf<Kind>) => void,
  ) => void | Promise<void>;
};

let loaded: Solver | undefined;

async function loadedSolver(): Promise<Solver> {
  try {
    return (loaded ??= await loadSolver(() => wasmUrl));
  } catch (error) {
    throw new RunError({ kind: 'solver-load', detail: detailOf(error) });
  }
}

/** A restoration with phases needs none. */
async function solverFor({ circuit }: Case): Promise<Solver | undefined> {
  return circuit ? undefined : loadedSolver();
}

let kept: Case = { name: '', buses: [], branches: [], scenarios: [] };

/** What has not changed keeps its identity, by which all that is compiled from it is found again. */
function keptWith(changes: Partial<Case>): Case {
  if (Object.keys(changes).length > 0) kept = { ...kept, ...changes };
  return kept;
}

function withoutItems(result: FlowResult): FlowResult {
  const brief = (one: ScenarioFlow): ScenarioFlow => ({ ...one, buses: [], branches: [], nodes: undefined });
  return { ...result, scenarios: result.scenarios.map(brief) };
}

const HANDLERS: JobHandlers = {
  async solve(job, send) {
    const solver = await loadedSolver();
    const batcher = createBatcher(send, () => performance.now());
    try {
      const crew = new ThreadCrew(browserMachine, job.case, job.options);
      const steps = solveSteps(job.case, job.options, { solver, crew, emit: batcher.add });
      await drive(() => {
        batcher.flushIfDue();
        return steps.next();
      }, crew);
    } finally {
      batcher.flush();
    }
  },

  async schedule(job, send) {
    const { scheduleSteps } = await import('../core/studies/schedule/schedule');
    const solver = await loadedSolver();
    const steps = scheduleSteps(job.case, job.options, { solver, emit: (event) => send([event]) });
    await drive(() => steps.next());
  },

  async teach(job, send) {
    const steps = teach(job.case, job.options, await loadedSolver());
    for (let sent = 0; ;) {
      const { value: lecture, done } = steps.next();
      send([{ ...lecture, iterations: lecture.iterations.slice(sent) }]);
      if (done) return;
      sent = lecture.iterations.length;
    }
  },

  async tree(job, send) {
    const { growTree } = await import('../core/studies/teach/tree/grow');
    const batcher = createBatcher(send, () => performance.now());
    const steps = growTree(job.case, job.options, { solver: await loadedSolver(), emit: batcher.add });
    while (!steps.next().done) batcher.flushIfDue();
    batcher.flush();
  },

  async lesson(job, send) {
    const [{ workLesson }, solver] = await Promise.all([
      import('../core/studies/lessons/lesson'),
      loadedSolver(),
    ]);
    for (const worked of workLesson(job.lesson, job.case, job.settings, solver)) send([worked]);
  },

  async restore(job, send) {
    await (await import('./outages')).restoreOne(job, send, await solverFor(job.case));
  },

  async outages(job, send) {
    await (await import('./outages')).restoreShare(job, send, await solverFor(job.case));
  },

  async indices(job, send) {
    await (await import('./outages')).sumIndices(job, send, await solverFor(job.case));
  },

  async outageChange(job, send) {
    const { outageChangeSteps } = await import('../core/studies/outages/indices-change');
    const steps = outageChangeSteps(job.case, job.open, job.options, { solver: await solverFor(job.case) });
    send([await drive(() => steps.next())]);
  },

  async front(job, send) {
    await (await import('./outages')).findFront(job, send, await loadedSolver());
  },

  async paper(job, send) {
    (await import('./course')).dealPaper(job, send, await loadedSolver());
  },

  async fit(job, send) {
    (await import('./course')).fitWork(job, send, await loadedSolver());
  },

  async mark(job, send) {
    (await import('./course')).markShare(job, send, await loadedSolver());
  },

  async read(job, send) {
    await (await import('./reading')).readFiles(job, send);
  },

  sample(job, send) {
    for (const open of job.topologies) send([sampleTopology(job.case, open, job.sampling, job.rules)]);
  },

  series(job, send) {
    for (const piece of seriesPieces(job.case, job.options)) send([piece]);
  },

  plan({ case: source, open, ...options }, send) {
    send([planSwitching(source, open, options)]);
  },

  flow({ changes, options, brief }, send) {
    const result = flow(keptWith(changes), options);
    send([packFlow(brief ? withoutItems(result) : result)]);
  },

  table({ changes, scenarios, outcomes, pins, rules }, send) {
    send([compareTopologies(keptWith(changes), scenarios, outcomes, { ...rules, pins })]);
  },
};

async function take<Kind extends JobKind>({ kind, job }: WorkerRequest<Kind>): Promise<void> {
  const reply = (message: WorkerReply<Kind>): void => postMessage(message);
  try {
    await HANDLERS[kind](job, (events) => reply({ type: 'events', events }));
    reply({ type: 'done' });
  } catch (error) {
    reply({ type: 'failed', failure: failureIn(error) });
  }
}

if (self.name === HELPER_NAME)
  takeJobs(openDesk(loadedSolver(), (letter) => postMessage(letter), reportError));
else takeJobs<WorkerRequest<JobKind>>(take);
