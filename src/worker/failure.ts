import { InputError } from '../core/model/faults';
import type { RunFailure } from '../core/run/attempt';

/** An error from inside the solver can quote its whole minified source. */
const DETAIL_LENGTH = 300;

/** An error whose kind of failure is known. A job that fails rejects with one. */
export class RunError extends Error {
  override readonly name = 'RunError';
  readonly failure: RunFailure;

  constructor(failure: RunFailure) {
    super(failure.kind);
    this.failure = failure;
  }
}

export function detailOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, DETAIL_LENGTH);
}

/** In a worker: what it reports of an error. */
export function failureIn(error: unknown): RunFailure {
  if (error instanceof RunError) return error.failure;
  if (error instanceof InputError) return { kind: 'input', faults: error.faults };
  return { kind: 'crash', detail: detailOf(error) };
}

/** On the page: the failure behind anything that a job threw. */
export function failureOf(error: unknown): RunFailure {
  return error instanceof RunError ? error.failure : { kind: 'crash', detail: String(error) };
}
