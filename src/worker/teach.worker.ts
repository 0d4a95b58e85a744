import wasmUrl from 'highs/runtime?url';
import type { Solver } from '../core/lp/solver';
import { InputError } from '../core/model/faults';
import type { Lecture } from '../core/teach/record';
import { teach } from '../core/teach/teach';
import { loadSolver } from '../highs/solver';
import { takeJobs } from './lifeline';
import type { TeachJob, TeachReply } from './teacher';

/** An error from inside the solver can quote its whole minified source. */
const DETAIL_LENGTH = 300;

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
    const detail = (error instanceof Error ? error.message : String(error)).slice(0, DETAIL_LENGTH);
    reply({
      type: 'failed',
      failure:
        error instanceof InputError
          ? { kind: 'input', faults: error.faults }
          : { kind: solver ? 'crash' : 'solver-load', detail },
    });
  }
}

takeJobs(take);
