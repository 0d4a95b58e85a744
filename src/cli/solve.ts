import type { Case } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import { flow } from '../index';
import type { FlowResult } from '../index';
import { EXIT } from './exit';
import type { ExitCode } from './exit';
import { print, printJson, warn } from './output';
import { solveReport } from './report';
import { solveInThread } from './runner';

export function flowToday(source: Case, { scenarios, vMinPu, vMaxPu }: SolveOptions): FlowResult {
  return flow(source, { scenarios, vMinPu, vMaxPu });
}

export async function runSolve(source: Case, options: SolveOptions, json: boolean): Promise<ExitCode> {
  const { solutions, interrupted } = await solveInThread({ source, runs: [options] });
  const [solution] = solutions;
  if (json) printJson(solution);
  else print(solveReport(source, solution, flowToday(source, options), options));
  if (interrupted) return EXIT.interrupted;
  if (solution.open !== null) return EXIT.answer;
  warn(
    `No answer: the status is ${solution.status}. ${json ? (solution.reason?.message ?? '') : ''}`.trimEnd(),
  );
  return EXIT.noAnswer;
}
