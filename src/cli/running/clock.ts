/** When a command must end: at its time limit, or at Ctrl-C. Each stage may run a little past that, all within a second. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createContext, runInContext } from 'node:vm';
import { EXIT } from '../terminal/exit';

/** How long after the command is due each stage is cut off, in milliseconds. */
export const GRACE_MS = {
  /** A search ends by itself at its limit, unless one of its steps is long. */
  search: 200,
  /** Reading the case and pricing today's state, without which there is no answer at all. */
  firstAnswer: 650,
  /** What is made of the answer: a plan, a table, a report. */
  closing: 750,
} as const;

/** What a closing stage gets however late it begins, which is enough for a small case. */
const LEAST_CLOSING_MS = 250;

const START_UP_SHARE = 0.25;

/** Node's timers count no further. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type Stop = 'time-limit' | 'stopped';

export class CommandClock {
  private startMs = performance.now();
  private limitMs = Infinity;
  private interruptedMs = Infinity;
  private listener?: () => void;

  constructor() {
    // The listener stays, because npm and npx pass on a second SIGINT that would cut the answer short.
    process.on('SIGINT', () => this.interrupt());
  }

  get interrupted(): boolean {
    return this.interruptedMs < Infinity;
  }

  get interruptedAtMs(): number {
    return this.interruptedMs;
  }

  /** What cut a stage off. */
  get stop(): Stop {
    return this.interrupted ? 'stopped' : 'time-limit';
  }

  /** When the time limit comes, as `performance.now` counts. */
  get limitAtMs(): number {
    return this.startMs + this.limitMs;
  }

  get dueMs(): number {
    return Math.min(this.limitAtMs, this.interruptedMs);
  }

  /** The limit counts from the start of the process, but start-up may not use up a short one. */
  start(limitSeconds: number = Infinity): void {
    this.limitMs = limitSeconds * 1000;
    this.startMs = Math.max(0, performance.now() - START_UP_SHARE * this.limitMs);
  }

  /** Makes the limit that of so many runs together. */
  multiply(runs: number): void {
    this.limitMs *= runs;
  }

  /** Calls `ring` at the time that `atMs` gives, which may move. `check` looks at it again, as Ctrl-C does. */
  alarm(atMs: () => number, ring: () => void): { check: () => void; cancel: () => void } {
    let timer: NodeJS.Timeout | undefined;
    let cancelled = false;
    const check = (): void => {
      clearTimeout(timer);
      if (cancelled) return;
      const leftMs = atMs() - performance.now();
      if (leftMs > 0) timer = setTimeout(() => setImmediate(check), Math.min(leftMs, LONGEST_TIMER_MS));
      else ring();
    };
    const cancel = (): void => {
      cancelled = true;
      clearTimeout(timer);
    };
    this.listener = check;
    timer = setTimeout(() => setImmediate(check));
    return { check, cancel };
  }

  /** Does work that never yields, on this thread. Gives null if the time limit or Ctrl-C cuts it off. */
  async within<Result>(work: () => Result, graceMs: number = GRACE_MS.closing): Promise<Result | null> {
    const context = createContext({ work });
    // `vm` takes SIGINT over, and drops one that is still waiting. Two turns are sure to deliver that first.
    await nextTurn();
    await nextTurn();
    const leftMs = Math.ceil(Math.max(this.dueMs + graceMs - performance.now(), LEAST_CLOSING_MS));
    const timeout = leftMs < LONGEST_TIMER_MS ? leftMs : undefined;
    try {
      // Only `vm` can end a running function from outside.
      const options = { timeout, breakOnSigint: !this.interrupted, displayErrors: false };
      return runInContext('work()', context, options) as Result;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') this.interrupt();
      else if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      return null;
    }
  }

  /** For when all is printed: Ctrl-C now ends a command whose output nobody is reading. */
  release(): void {
    this.listener = (): void =>
      void setTimeout(() => process.exit(EXIT.interrupted), GRACE_MS.closing).unref();
  }

  private interrupt(): void {
    this.interruptedMs = Math.min(this.interruptedMs, performance.now());
    this.listener?.();
  }
}
