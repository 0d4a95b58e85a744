import { InputError } from '../core/model/faults';
import type { Failure } from './protocol';

/** An error from inside the solver can quote its whole minified source. */
const DETAIL_LENGTH = 300;

/** What a worker reports of an error, which before it has its solver is one of loading that. */
export function failureIn(error: unknown, hasSolver: boolean): Failure {
  if (error instanceof InputError) return { kind: 'input', faults: error.faults };
  const detail = (error instanceof Error ? error.message : String(error)).slice(0, DETAIL_LENGTH);
  return { kind: hasSolver ? 'crash' : 'solver-load', detail };
}
