/** A command that searches, and so answers to `--time-limit` and Ctrl-C from its first stage to its last. */
import type { Case } from '../../core/model/case';
import { withCaseIds } from '../../library/spelling';
import { GRACE_MS } from './clock';
import type { Stop } from './clock';
import { EXIT } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { isPipe } from '../files/inputs';
import { printJson, warn } from '../terminal/output';
import type { CaseReading } from '../files/reading';
import { Runner } from './runner';

export interface CommandJob<Options> {
  /** Refuses flags that do not go together, before the case is read from `paths`. */
  readonly check?: (options: Options, paths: readonly string[], json: boolean) => void;
  readonly run: (runner: Runner, source: Case, options: Options, json: boolean) => Promise<ExitCode>;
  /** The `--json` object of a job that was cut off before its case was read. */
  readonly unread: (options: Options, reason: CutOff) => object;
}

export interface CutOff {
  readonly code: Stop;
  readonly message: string;
}

/** `stage` completes "… before". */
export function cutOff(code: Stop, stage: string): CutOff {
  return { code, message: `${code === 'stopped' ? 'Ctrl-C' : 'The time limit'} came before ${stage}.` };
}

/** A thread that waits on a named pipe cannot be ended, and Node does not exit while it lives. A signal ends both. */
function endBySignal(stop: Stop): void {
  setTimeout(() => {
    process.removeAllListeners('SIGINT');
    process.kill(process.pid, stop === 'stopped' ? 'SIGINT' : 'SIGTERM');
  }, GRACE_MS.search).unref();
}

export async function runJob<Options extends { readonly timeLimitSeconds?: number }>(
  job: CommandJob<Options>,
  reading: CaseReading,
  options: Options,
  json: boolean,
): Promise<ExitCode> {
  job.check?.(options, reading.paths, json);
  const runner = new Runner();
  const { clock } = runner;
  try {
    const source = await runner.read(reading, options.timeLimitSeconds);
    if (!source) {
      const reason = cutOff(clock.stop, 'the case was read');
      if (json) printJson(job.unread(options, reason));
      warn(`No answer. ${reason.message}`);
      if (reading.paths.some((path) => path !== '-' && isPipe(path))) endBySignal(clock.stop);
    }
    const code = source ? await job.run(runner, source, withCaseIds(source, options), json) : EXIT.noAnswer;
    return clock.interrupted ? EXIT.interrupted : code;
  } finally {
    runner.endThread();
    clock.release();
  }
}
