import type { Case } from './case';
import { refuse } from './faults';

/** What only a balanced case can do. */
export type BalancedJob =
  'flow' | 'budget' | 'devices' | 'teaching' | 'method' | 'switchable' | 'model' | 'export' | 'sampling';

/** Refuses a job for a case with phases. `field` is the option that asked for it. */
export function needsBalanced({ circuit }: Case, job: BalancedJob, field?: string): void {
  if (circuit) refuse({ code: 'needs-balanced', job, ...(field && { place: { field } }) });
}
