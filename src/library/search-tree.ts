import type { Case } from '../core/model/case';
import type { RunEvent } from '../core/run/events';
import type { TreeEvent, TreeOptions } from '../core/studies/teach/tree/events';
import { growTree } from '../core/studies/teach/tree/grow';
import { searchTreeOf } from '../core/studies/teach/tree/picture';
import type { SearchTree } from '../core/studies/teach/tree/picture';
import { drive } from '../threads/drive';
import { worded } from '../words/faults';
import { describeReason } from '../words/results';
import type { Solution } from './solution';
import { solverAt } from './solver';
import { requireSound } from './sound';

export type { ClosingReason, TreeEvent, TreeOptions } from '../core/studies/teach/tree/events';
export { foldTree } from '../core/studies/teach/tree/picture';
export type { SearchTree, TreeNode, TreePicture } from '../core/studies/teach/tree/picture';

export interface TreeControls {
  /** The events that `solve` has. */
  readonly onEvent?: (event: RunEvent) => void;
  readonly onTreeEvent?: (event: TreeEvent) => void;
  /** Aborting ends the run with the best answer and the tree so far. */
  readonly signal?: AbortSignal;
  /** In a browser: the address of HiGHS's WebAssembly file. */
  readonly wasmUrl?: string;
}

export interface TreeSolution {
  readonly solution: Solution;
  readonly tree: SearchTree;
  /** `foldTree` of the first few gives the tree as it then stood. */
  readonly events: readonly TreeEvent[];
}

/** Solves with `benders` on one core, and records its search tree. Rejects with InputError. */
export async function solveWithTree(
  source: Case,
  options: TreeOptions = {},
  { onEvent, onTreeEvent, signal, wasmUrl }: TreeControls = {},
): Promise<TreeSolution> {
  worded(() => requireSound(source));
  const events: TreeEvent[] = [];
  const steps = growTree(source, options, {
    solver: await solverAt(wasmUrl),
    emit(event) {
      events.push(event);
      onTreeEvent?.(event);
    },
    onRunEvent: onEvent,
    stopped: () => signal?.aborted === true,
  });
  const { reason, ...result } = await drive(() => worded(() => steps.next()));
  const solution = { ...result, reason: reason && { ...reason, message: describeReason(reason, options) } };
  return { solution, tree: searchTreeOf(events), events };
}
