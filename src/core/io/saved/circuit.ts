import type * as z from 'zod/mini';
import { checkCircuit, MOST_FAULTS } from '../../model/circuit-check';
import { InputError, refuseAll } from '../../model/faults';
import type { Fault } from '../../model/faults';
import { circuitSchema } from './circuit-schema';
import { schemaFaults, shown } from './document';
import type { CircuitReader } from './pack-circuit';

/** The sizes and ranges in the schema, which a case's other parts have none of. */
function ownFault(issue: z.core.$ZodIssue): Fault | undefined {
  const { input } = issue;
  if (input === undefined) return undefined;
  if (issue.code === 'invalid_value' || issue.code === 'invalid_union')
    return { code: 'not-allowed', value: shown(input) };
  if (issue.code === 'invalid_type' && issue.expected === 'int')
    return { code: 'bad-value', value: shown(input), expected: 'whole' };
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return undefined;
  if (Array.isArray(input)) {
    const expected = Number(issue.code === 'too_small' ? issue.minimum : issue.maximum);
    return { code: 'wrong-count', expected, found: input.length };
  }
  if (issue.code === 'too_big') return { code: 'not-allowed', value: shown(input) };
  return { code: 'bad-value', value: shown(input), expected: issue.inclusive ? 'not-negative' : 'positive' };
}

function faultsOf(issue: z.core.$ZodIssue, file?: string): Fault[] {
  const general = schemaFaults({ ...issue, path: ['circuit', ...issue.path] }, file);
  const own = ownFault(issue);
  return own ? [{ ...own, place: general[0].place }] : general;
}

export const CIRCUITS: CircuitReader = {
  unpack(packed, file) {
    const parsed = circuitSchema.safeParse(packed, { reportInput: true });
    if (parsed.success) return parsed.data;
    throw new InputError(parsed.error.issues.slice(0, MOST_FAULTS).flatMap((issue) => faultsOf(issue, file)));
  },
  check(circuit, source, file) {
    refuseAll(checkCircuit(circuit, source, file));
    return circuit;
  },
};
