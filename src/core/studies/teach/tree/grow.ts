import type { Solver } from '../../../lp/solver';
import { watchedBenders } from '../../../methods/benders/benders';
import type { Case } from '../../../model/case';
import { refuse } from '../../../model/faults';
import { checkCount } from '../../../model/option-checks';
import { needsBalanced } from '../../../model/phases';
import type { RunEvent } from '../../../run/events';
import { problemOf } from '../../../run/problem';
import type { SolveResult } from '../../../run/result';
import { METHODS } from '../../methods';
import { solveSteps } from '../../solve';
import { checkTeachable } from '../teachable';
import { LARGEST_TREE, TREE_SOLVE_OPTIONS } from './events';
import type { TreeEvent, TreeOptions } from './events';
import { TreeRecorder } from './recorder';

/** Options of `solve` that only say what a recorded run does anyway. */
const IMPLIED: Readonly<Record<string, unknown>> = { method: 'benders', objective: 'sum', threads: 1 };

export interface TreeContext {
  readonly solver: Solver;
  /** Called synchronously, in order. */
  readonly emit: (event: TreeEvent) => void;
  /** Hears the events that any run has. */
  readonly onRunEvent?: (event: RunEvent) => void;
  readonly stopped?: () => boolean;
}

function checkOptions(options: object): void {
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || value === IMPLIED[key] || TREE_SOLVE_OPTIONS.some((own) => own === key))
      continue;
    const field = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    refuse({ code: 'not-with-tree', place: { field } });
  }
}

/** An ordinary `benders` run on one core, which tells of its tree as it grows. Throws InputError. */
export function* growTree(
  source: Case,
  { mostNodes = LARGEST_TREE, ...options }: TreeOptions,
  { solver, emit, onRunEvent, stopped }: TreeContext,
): Generator<void, SolveResult> {
  needsBalanced(source, 'teaching');
  checkOptions(options);
  checkCount('most-nodes', mostNodes, LARGEST_TREE);
  const problem = problemOf(source, options);
  checkTeachable(source, problem);
  const recorder = new TreeRecorder(problem, mostNodes, emit);
  const hear = (event: RunEvent): void => {
    if (event.type === 'incumbent' && event.parent === null)
      recorder.onIncumbent(event.best.open, event.best.objectiveKw);
    onRunEvent?.(event);
  };
  const result = yield* solveSteps(
    source,
    options,
    { solver, emit: hear, stopped: () => recorder.isFull || stopped?.() === true },
    { ...METHODS, benders: watchedBenders(recorder) },
  );
  const code = result.reason?.code;
  recorder.end(result.status, result.lowerBoundKw, code === 'stopped' || code === 'time-limit');
  return result;
}
