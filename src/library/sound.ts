import type { Case } from '../core/model/case';
import { checkCase } from '../core/model/check';
import { checkCircuit } from '../core/model/circuit-check';
import { refuseAll } from '../core/model/faults';

/** A circuit may be large, and a case never changes. */
const checked = new WeakSet<Case>();

/** Throws an `InputError` for a case that cannot be compiled, as one built in code may be. */
export function requireSound(source: Case): void {
  if (checked.has(source)) return;
  // Plain JavaScript may pass a name, or all that `readCase` gives.
  if (!Array.isArray((source as Partial<Case> | undefined)?.buses))
    throw new TypeError(
      'This is not a Case. Pass loadCase(name), or the `case` of what readCase resolves to.',
    );
  refuseAll(checkCase(source));
  if (!source.circuit) return;
  refuseAll(checkCircuit(source.circuit, source));
  checked.add(source);
}
