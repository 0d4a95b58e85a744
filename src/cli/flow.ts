import type { Case } from '../core/model/case';
import type { FlowOptions } from '../core/run/options';
import { flow } from '../index';
import { EXIT } from './exit';
import type { ExitCode } from './exit';
import { firstOf, MOST_LISTED } from './layout';
import { print, printJson, warn } from './output';
import { flowReport } from './report';
import { caseUnder, describeUnserved } from './states';

export function runFlow(source: Case, options: FlowOptions, json: boolean): ExitCode {
  const result = flow(source, options);
  if (json) printJson(result);
  else print(flowReport(caseUnder(source, options), result, options));
  const unserved = describeUnserved(result);
  const failures = [
    ...(unserved ? [unserved] : []),
    ...result.scenarios.flatMap(({ name, converged }) =>
      converged ? [] : [`no power-flow solution was found in scenario ${name}`],
    ),
  ];
  for (const line of firstOf(
    failures.map((failure) => `No answer: ${failure}.`),
    MOST_LISTED,
  ))
    warn(line);
  return failures.length > 0 ? EXIT.noAnswer : EXIT.answer;
}
