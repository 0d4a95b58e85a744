import type { Solver } from '../core/lp/solver';
import { helpWith } from '../core/studies/help';
import type { TaskSteps } from '../core/studies/help';
import { breathe, SLICE_MS } from './drive';
import { PostBox } from './post';
import type { LeaderMessage, Letter } from './post';

/** A helper's side: the tasks that it has open. */
export class Desk {
  private readonly solver: Solver;
  private readonly post: (letter: Letter) => void;
  private readonly tasks = new Map<number, { box: PostBox<unknown, never>; steps: Generator<void, void> }>();
  private stepsOf: TaskSteps | undefined;

  constructor(solver: Solver, post: (letter: Letter) => void) {
    this.solver = solver;
    this.post = post;
  }

  take(message: LeaderMessage): void {
    if (message.type === 'letter') this.tasks.get(message.task)?.box.deliver(message);
    else if (message.type === 'close') this.close(message.task);
    else if (message.type === 'job') {
      for (const task of this.tasks.keys()) this.close(task);
      this.stepsOf = helpWith(message.source, message.options, this.solver);
    } else if (this.stepsOf) {
      const { task, work } = message;
      const box = new PostBox<unknown, never>(task, this.post, () => this.close(task));
      this.tasks.set(task, { box, steps: this.stepsOf(work, box) });
    }
  }

  /** Takes a step of each task that has something to do. False if none has. */
  step(): boolean {
    const due = [...this.tasks].filter(([, { box }]) => box.isBusy || box.hasMail);
    for (const [task, { steps }] of due) if (steps.next().done) this.close(task);
    return due.length > 0;
  }

  private close(task: number): void {
    this.tasks.get(task)?.steps.return();
    this.tasks.delete(task);
  }
}

/** Runs a desk on this thread, and gives the function that takes its messages. A failure must end the thread. */
export function openDesk(
  loading: Promise<Solver>,
  post: (letter: Letter) => void,
  fail: (error: unknown) => void,
): (message: LeaderMessage) => void {
  const inbox: LeaderMessage[] = [];
  let wake: (() => void) | undefined;

  async function work(): Promise<never> {
    const desk = new Desk(await loading, post);
    for (;;) {
      for (const message of inbox.splice(0)) desk.take(message);
      const until = performance.now() + SLICE_MS.together;
      let isBusy = desk.step();
      while (isBusy && performance.now() < until) isBusy = desk.step();
      await (isBusy ? breathe() : new Promise<void>((resume) => (wake = resume)));
    }
  }

  work().catch(fail);
  return (message) => {
    inbox.push(message);
    wake?.();
  };
}
