import type { Solver } from '../core/lp/solver';
import { loadSolver } from '../highs/solver';

let loading: Promise<Solver> | undefined;

/** HiGHS, loaded once. A load that failed is tried again. */
export function solverAt(wasmUrl?: string): Promise<Solver> {
  loading ??= loadSolver(wasmUrl === undefined ? undefined : (): string => wasmUrl).catch(
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}
