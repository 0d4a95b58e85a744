/** `solve --csv`: one row, however the run ends. */
import { InputError } from '../../core/model/faults';
import { errorSummary, summaryCsv, unsolvedSummary } from '../../library/summary';
import type { RunSummary } from '../../library/summary';
import type { CaseReading } from '../files/reading';
import { describeWritten } from '../files/save';
import { checkCsvFlag, STDOUT_PATH, writeCsvText } from '../files/csv-output';
import { cutOff, runJob } from '../running/job';
import { refusalOf } from '../terminal/errors';
import { EXIT, UsageError } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { print } from '../terminal/output';
import { solveJob } from './solve';
import type { SolveFlags } from './solve';

function failedSummary(name: string, error: unknown): RunSummary {
  const lines = refusalOf(error);
  if (!lines) return errorSummary(name, error);
  const code = error instanceof InputError ? error.faults[0].code : 'usage';
  // A cell that began with a dash would need an apostrophe.
  return unsolvedSummary(
    name,
    'error',
    code,
    lines.map((line) => line.replace(/^--/, 'Option --')),
  );
}

/** The row names the case by its paths as they were typed, which tell apart cases of one name. */
export async function runSolve(reading: CaseReading, flags: SolveFlags, json: boolean): Promise<ExitCode> {
  const { csv } = flags;
  if (csv === undefined) return runJob(solveJob(), reading, flags, json);
  checkCsvFlag(flags, reading.paths, json);
  const addition = (['feeders', 'tree'] as const).find((flag) => flags[flag]);
  if (csv === STDOUT_PATH && addition)
    throw new UsageError(`--${addition} adds to the report, and --csv - prints none. Give --csv a file.`);
  const name = reading.paths.join(' ');
  const write = (row: RunSummary): Promise<void> => writeCsvText(summaryCsv([{ ...row, case: name }]), csv);
  let summary: RunSummary | undefined;
  const job = solveJob((row) => (summary = row));
  const code = await runJob(job, reading, flags, json).catch(async (error: unknown) => {
    await write(failedSummary(name, error));
    throw error;
  });
  const unread = cutOff(code === EXIT.interrupted ? 'stopped' : 'time-limit', 'the case was read');
  await write(summary ?? unsolvedSummary(name, 'unknown', unread.code, [unread.message]));
  if (!json && csv !== STDOUT_PATH) print(`\n${describeWritten([csv])}`);
  return code;
}
