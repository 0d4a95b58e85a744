import type { Reason } from '../core/run/events';
import type { SolveResult } from '../core/run/result';

export interface Solution extends SolveResult {
  readonly reason: (Reason & { readonly message: string }) | null;
}
