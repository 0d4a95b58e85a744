import type { Case } from '../core/model/case';
import type { Crew, Helper, HelperTask, Mailbox } from '../core/run/crew';
import { USUAL_THREADS } from '../core/run/options';
import type { SolveOptions } from '../core/run/options';
import { PostBox } from './post';
import type { LeaderMessage, Letter } from './post';

/** A run that is over sooner would only be slowed by starting helpers. */
const LEAST_SECONDS = 0.7;

export interface Thread {
  post(message: LeaderMessage): void;
  end(): void;
}

/** The cores of the place where a run is made. */
export interface Machine {
  readonly cores: number;
  /** Starts a helper's thread. `onLost` is called if it fails, to start or later. */
  start(onLetter: (letter: Letter) => void, onLost: () => void): Thread;
}

let tasks = 0;

class ThreadHelper implements Helper {
  isLost = false;
  readonly thread: Thread;
  private readonly boxes = new Map<number, PostBox<never>>();

  constructor(machine: Machine, onNews: () => void) {
    this.thread = machine.start(
      (letter) => {
        this.boxes.get(letter.task)?.deliver(letter);
        onNews();
      },
      () => {
        this.isLost = true;
        for (const box of this.boxes.values()) box.isLost = true;
        onNews();
      },
    );
  }

  get isBusy(): boolean {
    return [...this.boxes.values()].some(({ isBusy }) => isBusy);
  }

  open<Out, In>(work: HelperTask): Mailbox<Out, In> {
    const { thread, boxes } = this;
    const task = tasks++;
    const close = (): void => {
      boxes.delete(task);
      thread.post({ type: 'close', task });
    };
    const box = new PostBox<Out, In>(task, (letter) => thread.post(letter), close);
    boxes.set(task, box);
    thread.post({ type: 'open', task, work });
    return box;
  }
}

/** The helpers of one job. A helper that is lost is not replaced: the others take over its work. */
export class ThreadCrew implements Crew {
  /** Set by the run, and cleared by whoever steps it. */
  isWaiting = false;
  /** Called when a helper has written, or is lost. */
  onNews?: () => void;
  private readonly start: () => ThreadHelper[];
  private readonly leastSeconds: number;
  private helpers: ThreadHelper[] | undefined;

  constructor(machine: Machine, source: Case, options: SolveOptions, leastSeconds: number = LEAST_SECONDS) {
    const { threads = Math.min(machine.cores, USUAL_THREADS) } = options;
    this.leastSeconds = leastSeconds;
    this.start = () =>
      Array.from({ length: threads - 1 }).flatMap(() => {
        let helper: ThreadHelper | undefined;
        try {
          helper = new ThreadHelper(machine, () => this.onNews?.());
          helper.thread.post({ type: 'job', source, options });
          return [helper];
        } catch {
          // Where a thread may not be started, or the job cannot be copied to it, the run has fewer cores and the
          // same answer. A thread left idle would keep the program from ending.
          helper?.thread.end();
          return [];
        }
      });
  }

  get isWorking(): boolean {
    return this.helpers !== undefined && this.helpers.length > 0;
  }

  helpersAfter(seconds: number): readonly Helper[] {
    if (seconds >= this.leastSeconds) this.helpers ??= this.start();
    return this.helpers?.filter(({ isLost }) => !isLost) ?? [];
  }

  wait(): void {
    this.isWaiting = true;
  }

  dismiss(): void {
    for (const { thread } of this.helpers ?? []) thread.end();
    this.helpers = [];
  }
}
