/** `compare --steps`. */
import type { Case } from '../../core/model/case';
import type { Solution } from '../../index';
import type { ReadPins } from '../../library/pins';
import { prepareYearStudy } from '../../library/year';
import type { YearCompareOptions } from '../../library/year';
import { describeYearOrigin } from '../../words/year';
import { EXIT } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { cutOff } from '../running/job';
import { print, printJson, warn } from '../terminal/output';
import type { Runner } from '../running/runner';
import { stateList } from '../reports/states';
import { warnOfCrossedTies } from '../reports/warnings';
import { yearReport } from '../reports/compare-year-report';

/** Each run has the whole time limit, and the pricing at the end has it once more. Ctrl-C leaves the rest of the runs out. */
export async function runYearCompare(
  runner: Runner,
  source: Case,
  options: YearCompareOptions,
  json: boolean,
  pinNotes?: ReadPins['notes'],
): Promise<ExitCode> {
  const { clock } = runner;
  const prepared = await clock.within(() => prepareYearStudy(source, options));
  const runs = prepared?.runs ?? [];
  const solutions: Solution[] = [];
  clock.multiply(runs.length + 1);
  for (const [k, run] of runs.entries()) {
    const dueMs = Math.min(
      performance.now() + (options.timeLimitSeconds ?? Infinity) * 1000,
      clock.limitAtMs,
    );
    const heading = `${k + 1} of ${runs.length}  ${describeYearOrigin(run.goal)}  `;
    // A thread keeps the case that it was first given.
    if (run.case !== (runs[k - 1]?.case ?? source)) runner.endThread();
    solutions.push(await runner.solve(run.case, run.options, dueMs, heading));
    if (clock.interrupted) break;
  }
  runner.endThread();
  const study = prepared && (await clock.within(() => prepared.finish(solutions)));
  if (!study) {
    const conclusion = cutOff(clock.stop, 'the states were priced at every step');
    const rows = solutions.map(({ status, reason, open, openEnds }, k) => ({
      origin: runs[k].goal,
      status,
      reason,
      state: open && { open, openEnds },
      totals: null,
    }));
    if (json) printJson({ schemaVersion: 1, rows, conclusion });
    else
      for (const { origin, state } of rows)
        if (state) print(`${describeYearOrigin(origin)}: ${stateList(state)}`);
    warn(`No comparison. ${conclusion.message}`);
    return EXIT.noAnswer;
  }
  if (json) printJson({ ...study, pinNotes });
  else print(yearReport(source, study, options));
  warnOfCrossedTies(source, solutions);
  if (study.rows.some(({ state, totals }) => state?.radial && totals?.breachHours === 0)) return EXIT.answer;
  warn('No answer: no topology was found that keeps the limits at every step.');
  return EXIT.noAnswer;
}
