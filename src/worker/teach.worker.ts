import wasmUrl from 'highs/runtime?url';
import type { Solver } from '../core/lp/solver';
import type { Lecture } from '../core/studies/teach/record';
import { teach } from '../core/studies/teach/teach';
import { loadSolver } from '../highs/solver';
import { failureIn } from './failure';
import { takeJobs } from './lifeline';
import type { TeachJob, TeachReply } from './teacher';

function reply(message: TeachReply): void {
  postMessage(message);
}

function give(job: TeachJob, solver: Solver): void {
  const steps = teach(job.case, job.options, solver);
  let sent = 0;
  for (let done = false; !done;) {
    const next = steps.next();
    const lecture: Lecture = next.value;
    done = next.done ?? false;
    reply({ type: 'grown', done, news: { ...lecture, iterations: lecture.iterations.slice(sent) } });
    sent = lecture.iterations.length;
  }
}

async function take(job: TeachJob): Promise<void> {
  let solver: Solver | undefined;
  try {
    solver = await loadSolver(() => wasmUrl);
    give(job, solver);
  } catch (error) {
    reply({ type: 'failed', failure: failureIn(error, solver !== undefined) });
  }
}

takeJobs(take);
