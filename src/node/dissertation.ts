import { join } from 'node:path';
import type { Case } from '../core/model/case';
import { solve } from '../index';
import type { Solution, SolveControls } from '../index';
import { prepareDissertation } from '../library/dissertation';
import type { DissertationOptions, Reproduction } from '../library/dissertation';
import { worded } from '../words/faults';
import { loadCase } from './load';
import { CASES_FOLDER } from './paths';

/** A bundled case, even where the working folder has tables under the same name. */
export function loadBundled(name: string): Case {
  return loadCase(join(CASES_FOLDER, `${name}.json`));
}

/**
 * Runs the cases of Ferreira (2017), and sets each result beside the published one. Aborting leaves the rest
 * `unfinished`. Rejects with InputError.
 */
export async function reproduceDissertation(
  options: DissertationOptions = {},
  controls: SolveControls = {},
): Promise<Reproduction> {
  const { runs, finish } = worded(() => prepareDissertation(loadBundled, options));
  const solutions: Solution[] = [];
  for (const run of runs) {
    if (controls.signal?.aborted) break;
    solutions.push(await solve(run.case, run.options, controls));
  }
  return finish(solutions);
}
