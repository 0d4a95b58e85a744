/** What the command line says of input that it refuses. */
import { InputError } from '../../core/model/faults';
import type { Fault } from '../../core/model/faults';
import { BeyondModelError } from '../../library/model';
import { describeFault } from '../../words/faults';
import { UsageError } from './exit';
import { flagOf } from './options';

/** The library names an option by its key, and the user typed its flag. */
function withFlag(fault: Fault): Fault {
  const { file, field } = fault.place ?? {};
  return file === undefined && field !== undefined ? { ...fault, place: { field: flagOf(field) } } : fault;
}

/** A line for each cause; null for an error that is the program's own fault. */
export function refusalOf(error: unknown): string[] | null {
  if (error instanceof UsageError || error instanceof BeyondModelError) return [error.message];
  return error instanceof InputError ? error.faults.map((fault) => describeFault(withFlag(fault))) : null;
}
