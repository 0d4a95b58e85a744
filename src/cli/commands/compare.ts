import type { Case } from '../../core/model/case';
import type { Solution } from '../../index';
import { prepareStudy } from '../../library/compare';
import type { CompareOptions, PreparedStudy } from '../../library/compare';
import type { YearCompareOptions } from '../../library/year';
import { describeOrigin } from '../../words/study';
import { readPinFile } from '../files/pins';
import type { PinFlags } from '../files/pins';
import { compareReport, unpricedReport } from '../reports/compare-report';
import { warnOfCrossedTies } from '../reports/warnings';
import { runYearCompare } from './compare-year';
import { EXIT, UsageError } from '../terminal/exit';
import { cutOff } from '../running/job';
import type { CutOff, CommandJob } from '../running/job';
import { print, printJson, warn } from '../terminal/output';
import type { Runner } from '../running/runner';

type PlannedRuns = PreparedStudy['runs'];

/** Each run has the whole time limit, and the first shares its own with reading. Ctrl-C leaves the rest out. */
async function solveAll(runner: Runner, source: Case, runs: PlannedRuns): Promise<Solution[]> {
  const { clock } = runner;
  const solutions: Solution[] = [];
  const firstDueMs = clock.limitAtMs;
  clock.multiply(runs.length);
  for (const [k, { goal, options }] of runs.entries()) {
    const { timeLimitSeconds = Infinity } = options;
    const dueMs = Math.min(performance.now() + timeLimitSeconds * 1000, clock.limitAtMs);
    const heading = `${k + 1} of ${runs.length}  ${describeOrigin(goal)}  `;
    solutions.push(await runner.solve(source, options, k === 0 ? firstDueMs : dueMs, heading));
    if (clock.interrupted) break;
  }
  runner.endThread();
  return solutions;
}

/** A study without its table still says what each run found. */
function unpriced(runs: PlannedRuns, solutions: readonly Solution[], reason: CutOff): object {
  const rows = runs.map(({ goal }, k) => {
    const { status = null, reason: why = null, open = null, openEnds } = solutions.at(k) ?? {};
    return { origin: goal, status, reason: why, open, openEnds, losses: null };
  });
  const best = { sumKw: null, worstKw: null, regretKw: null };
  const table = {
    scenarios: [],
    rows,
    leastKw: [],
    referenceKw: [],
    best,
    finished: false,
    regretProven: false,
    proven: false,
  };
  return { schemaVersion: 1, ...table, conclusion: reason };
}

export const COMPARE_JOB: CommandJob<CompareOptions & YearCompareOptions & PinFlags> = {
  check({ pinFile }, paths) {
    if (pinFile === '-' && paths.includes('-'))
      throw new UsageError('The case and --pins cannot both come from stdin. Give one of them a file.');
  },
  async run(runner, source, { pinFile, ...given }, json) {
    const read = pinFile === undefined ? undefined : await readPinFile(source, pinFile, given);
    const options = { ...given, pins: read?.pins };
    if (options.steps !== undefined) return runYearCompare(runner, source, options, json, read?.notes);
    const { clock } = runner;
    const prepared = await clock.within(() => prepareStudy(source, options));
    const runs = prepared?.runs ?? [];
    const solutions = prepared ? await solveAll(runner, source, runs) : [];
    const study = prepared && (await clock.within(() => prepared.finish(solutions)));
    if (!study) {
      const reason = cutOff(clock.stop, 'the states were priced in every scenario');
      if (json) printJson(unpriced(runs, solutions, reason));
      else print(unpricedReport(source, runs, solutions));
      warn(`No comparison. ${reason.message}`);
      return EXIT.noAnswer;
    }
    if (json) printJson({ ...study, pinNotes: read?.notes });
    else print(compareReport(source, study, solutions, options));
    warnOfCrossedTies(source, solutions);
    if (study.conclusion.code !== 'none-safe' && study.best.sumKw !== null) return EXIT.answer;
    warn('No answer: no topology was found that keeps the limits in every scenario.');
    return EXIT.noAnswer;
  },
  unread: (_, reason) => unpriced([], [], reason),
};
