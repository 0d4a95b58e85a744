import { DISSERTATION_CASES } from '../../core/studies/dissertation/published';
import type { Solution } from '../../index';
import { prepareDissertation } from '../../library/dissertation';
import type { DissertationOptions } from '../../library/dissertation';
import { loadBundled } from '../../node/dissertation';
import { dissertationReport } from '../reports/dissertation-report';
import { Runner } from '../running/runner';
import { EXIT } from '../terminal/exit';
import type { OptionTable } from '../terminal/options';
import { print, printJson } from '../terminal/output';
import * as values from '../terminal/values';

interface DissertationFlags extends DissertationOptions {
  readonly json?: boolean;
}

export const DISSERTATION_OPTIONS: OptionTable<DissertationFlags> = {
  cases: {
    flag: '--cases',
    argument: 'names',
    help: `some of ${DISSERTATION_CASES.join(', ')} (default: all)`,
    read: (text, flag) =>
      values.list(text, flag).map((name) => values.choice(DISSERTATION_CASES)(name, flag)),
  },
  slow: { flag: '--slow', help: 'also run ferreira on feeder69, which takes minutes', read: () => true },
  json: { flag: '--json', help: 'print one JSON object in place of the report', read: () => true },
};

/** Ctrl-C prints what has been computed so far. */
export async function runDissertation({ json, ...options }: DissertationFlags): Promise<void> {
  const { runs, finish } = prepareDissertation(loadBundled, options);
  const runner = new Runner();
  const solutions: Solution[] = [];
  try {
    for (const [k, run] of runs.entries()) {
      // A thread keeps the case that it was first given.
      if (run.case !== runs[k - 1]?.case) runner.endThread();
      const heading = `${k + 1} of ${runs.length}  ${run.key}  `;
      solutions.push(await runner.solve(run.case, run.options, Infinity, heading));
      if (runner.clock.interrupted) break;
    }
    const reproduction = finish(solutions);
    if (json) printJson(reproduction);
    else print(dissertationReport(reproduction));
    process.exitCode = runner.clock.interrupted ? EXIT.interrupted : EXIT.answer;
  } finally {
    runner.endThread();
    runner.clock.release();
  }
}
