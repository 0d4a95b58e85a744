import type { Case } from '../core/model/case';
import { prepareStudy } from '../study';
import type { CompareOptions } from '../study';
import { describeOrigin } from '../words/study';
import { compareReport } from './compare-report';
import { EXIT } from './exit';
import type { ExitCode } from './exit';
import { print, printJson, warn } from './output';
import { solveInThread } from './runner';

export async function runCompare(source: Case, options: CompareOptions, json: boolean): Promise<ExitCode> {
  const { runs, finish } = prepareStudy(source, options);
  const { solutions, interrupted } = await solveInThread(
    { source, runs: runs.map((run) => run.options) },
    (k) => `${k + 1} of ${runs.length}  ${describeOrigin(runs[k].goal)}  `,
  );
  const study = finish(solutions);
  if (json) printJson(study);
  else print(compareReport(source, study, options));
  if (interrupted) return EXIT.interrupted;
  if (study.conclusion.code !== 'none-safe') return EXIT.answer;
  warn('No answer: no topology was found that keeps the limits in every scenario.');
  return EXIT.noAnswer;
}
