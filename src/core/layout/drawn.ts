import type { Branch, Bus, Case } from '../model/case';

export interface DrawnBus extends Bus {
  /** Other buses are folded into it. */
  readonly folds?: boolean;
}

export interface DrawnBranch extends Branch {
  /** Written beside it in place of its id. */
  readonly label?: string;
}

/** What a drawing shows: a case as it is, or its outline. */
export interface DrawnCase extends Case {
  readonly buses: readonly DrawnBus[];
  readonly branches: readonly DrawnBranch[];
}

export function labelOf({ id, label = id }: Pick<DrawnBranch, 'id' | 'label'>): string {
  return label;
}
