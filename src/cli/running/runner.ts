import { Worker } from 'node:worker_threads';
import type { Case } from '../../core/model/case';
import { InputError } from '../../core/model/faults';
import { selectScenarios } from '../../core/model/loading';
import type { SolveOptions } from '../../core/run/options';
import { checkNumber } from '../../core/model/option-checks';
import type { Schedule, ScheduleOptions, Solution, TreeEvent } from '../../index';
import type { ReliabilityRequest } from '../../library/reliability';
import type { RestoreRequest } from '../../library/restore';
import { favourShortSolves } from '../../node/engine';
import { CommandClock, GRACE_MS } from './clock';
import { UsageError } from '../terminal/exit';
import { warn } from '../terminal/output';
import { showProgress } from './progress';
import type { CaseReading } from '../files/reading';
import { RunRecord } from './record';
import type { ReliabilityRecord } from './reliability-record';
import type { RestoreRecord } from './restore-record';
import { ScheduleRecord } from './schedule-record';
import type { ThreadMessage, ThreadRequest } from './thread';

/** The time limit of a run whose time is up before it starts. It still prices today's state. */
const LEAST_SECONDS = 1e-3;

function secondsUntil(dueMs: number): number | undefined {
  return dueMs < Infinity ? Math.max((dueMs - performance.now()) / 1000, LEAST_SECONDS) : undefined;
}

/**
 * Reading a file, or one master problem, can hold its thread for minutes. So both go to another thread, and this one
 * stays free to show progress, and to end that thread when the time is up or at Ctrl-C.
 */
export class Runner {
  readonly clock = new CommandClock();
  /** Where this is set, `solve` records its search tree into it. */
  treeEvents?: TreeEvent[];

  private thread: Worker | null = null;
  private waiting?: { take: (message: ThreadMessage) => void; fail: (error: unknown) => void };

  /** Starts the clock and reads the case. Gives null if that is cut off. */
  async read(reading: CaseReading, limitSeconds?: number): Promise<Case | null> {
    const { clock } = this;
    checkNumber('time-limit', limitSeconds, 'positive');
    const fromStdin = reading.paths.includes('-');
    const { stdin } = this.startThread(fromStdin);
    if (stdin) process.stdin.on('error', (error) => this.waiting?.fail(unreadableStdin(error))).pipe(stdin);
    this.send({ type: 'read', reading });
    try {
      return await this.until(
        () => clock.dueMs + GRACE_MS.firstAnswer,
        (message) => {
          if (message.type === 'ready') clock.start(limitSeconds);
          return message.type === 'read' ? message.source : undefined;
        },
      );
    } finally {
      if (fromStdin) process.stdin.destroy();
    }
  }

  /** Solves the case that was read, until `dueMs` at the latest. `heading` starts its line of progress. */
  async solve(source: Case, options: SolveOptions, dueMs: number, heading = ''): Promise<Solution> {
    const { clock } = this;
    const scenarioCount = selectScenarios(source, options.scenarios).length;
    if (!this.thread) {
      this.startThread(false);
      this.send({ type: 'take', source });
    }
    const startMs = performance.now();
    const timeLimitSeconds = secondsUntil(dueMs);
    this.send({
      type: 'solve',
      options: { ...options, timeLimitSeconds },
      withTree: this.treeEvents !== undefined,
    });
    const record = new RunRecord(options);
    const cutOffMs = (): number => {
      const endMs = clock.interrupted ? Math.min(dueMs, clock.dueMs) : dueMs;
      if (!record.underWay) return Math.max(endMs + GRACE_MS.firstAnswer, startMs + GRACE_MS.firstAnswer / 2);
      return clock.interrupted ? endMs : endMs + GRACE_MS.search;
    };
    const hideProgress = showProgress(() => heading + record.describe(scenarioCount));
    try {
      const solution = await this.until(cutOffMs, (message) => {
        if (message.type === 'event') record.add(message.event);
        if (message.type === 'growing') this.treeEvents?.push(message.event);
        return message.type === 'solved' ? message.solution : undefined;
      });
      return solution ?? record.cutOff(clock.stop);
    } finally {
      hideProgress();
    }
  }

  /** Finds a schedule for the case that was read, until the time limit at the latest. */
  async schedule(options: ScheduleOptions): Promise<Schedule> {
    const { clock } = this;
    const timeLimitSeconds = secondsUntil(clock.limitAtMs);
    this.send({ type: 'schedule', options: { ...options, timeLimitSeconds } });
    const record = new ScheduleRecord();
    const cutOffMs = (): number =>
      clock.dueMs + (record.underWay ? (clock.interrupted ? 0 : GRACE_MS.search) : GRACE_MS.firstAnswer);
    const hideProgress = showProgress(() => record.describe());
    try {
      const found = await this.until(cutOffMs, (message) => {
        if (message.type === 'scheduling') record.add(message.event);
        return message.type === 'scheduled' ? message.schedule : undefined;
      });
      return found ?? record.cutOff(clock.stop);
    } finally {
      hideProgress();
    }
  }

  /** Restores faults of the case that was read, into `record`, until the time limit at the latest. */
  async restore(options: RestoreRequest, record: RestoreRecord): Promise<void> {
    const { clock } = this;
    const timeLimitSeconds = secondsUntil(clock.limitAtMs);
    this.send({ type: 'restore', options: { ...options, timeLimitSeconds } });
    // Past the time limit each fault that is left still gets the quickest answer, so only Ctrl-C cuts the thread off.
    const cutOffMs = (): number => {
      if (!clock.interrupted) return Infinity;
      this.send({ type: 'stop' });
      return clock.interruptedAtMs + GRACE_MS.firstAnswer;
    };
    const hideProgress = showProgress(() => record.describe());
    try {
      await this.until(cutOffMs, (message) => {
        if (message.type === 'restoring') record.add(message.faults, message.asked);
        return message.type === 'restored' ? (record.start = message.start) : undefined;
      });
    } finally {
      hideProgress();
    }
  }

  /** Works out the indices of the case that was read, into `record`, until the time limit at the latest. */
  async reliability(options: ReliabilityRequest, record: ReliabilityRecord): Promise<void> {
    const { clock } = this;
    const timeLimitSeconds = secondsUntil(clock.limitAtMs);
    this.send({ type: 'reliability', options: { ...options, timeLimitSeconds } });
    const cutOffMs = (): number => {
      if (clock.interrupted) this.send({ type: 'stop' });
      return clock.dueMs + GRACE_MS.firstAnswer;
    };
    const hideProgress = showProgress(() => record.describe());
    try {
      await this.until(cutOffMs, (message) => {
        if (message.type === 'judging') record.add(message.event);
        return message.type === 'judged' || undefined;
      });
    } finally {
      hideProgress();
    }
  }

  /** Ends the thread, whatever it is doing. A later run starts another. */
  endThread(): void {
    void this.thread?.terminate();
    this.thread = null;
  }

  private startThread(stdin: boolean): Worker {
    favourShortSolves();
    const thread = new Worker(new URL('thread.js', import.meta.url), { stdin });
    const fail = (error: unknown): void => {
      if (thread === this.thread) this.waiting?.fail(error);
    };
    thread.on('message', (message: ThreadMessage) => {
      if (thread !== this.thread) return;
      if (message.type === 'warning') warn(message.text);
      else if (message.type === 'refused') fail(new InputError(message.faults));
      else if (message.type === 'misused') fail(new UsageError(message.message));
      else this.waiting?.take(message);
    });
    thread.on('error', fail);
    thread.on('exit', () => fail(new Error('The solver ended without a result.')));
    return (this.thread = thread);
  }

  private send(request: ThreadRequest): void {
    this.thread?.postMessage(request);
  }

  /** The first result that `pick` finds in a message; or null, with the thread ended, once `cutOffMs` has come. */
  private until<Result>(
    cutOffMs: () => number,
    pick: (message: ThreadMessage) => Result | undefined,
  ): Promise<Result | null> {
    return new Promise((resolve, reject) => {
      const { check, cancel } = this.clock.alarm(cutOffMs, () => {
        cancel();
        this.endThread();
        resolve(null);
      });
      const take = (message: ThreadMessage): void => {
        const result = pick(message);
        if (result === undefined) return check();
        cancel();
        resolve(result);
      };
      const fail = (error: unknown): void => {
        cancel();
        reject(error);
      };
      this.waiting = { take, fail };
    });
  }
}

function unreadableStdin({ message }: Error): InputError {
  return new InputError([{ code: 'unreadable', cause: message, place: { file: 'stdin' } }]);
}
