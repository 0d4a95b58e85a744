/** The worker's side of set work. */
import type { Solver } from '../core/lp/solver';
import { markScripts } from '../core/studies/course/mark';
import { paperOf, tryWork } from '../core/studies/course/paper';
import type { EventsOf, JobOf } from './protocol';

export function dealPaper(
  job: JobOf<'paper'>,
  send: (events: EventsOf<'paper'>) => void,
  solver: Solver,
): void {
  send([paperOf(job.work, job.student, solver)]);
}

export function fitWork(job: JobOf<'fit'>, send: (events: EventsOf<'fit'>) => void, solver: Solver): void {
  for (const fit of tryWork(job.work, solver)) send([fit]);
}

export function markShare(
  job: JobOf<'mark'>,
  send: (events: EventsOf<'mark'>) => void,
  solver: Solver,
): void {
  for (const outcome of markScripts(job.work, job.scripts, solver)) send([outcome]);
}
