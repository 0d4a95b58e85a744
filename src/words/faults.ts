import { InputError } from '../core/model/faults';
import type { Fault, FaultCode, FaultValues, Place } from '../core/model/faults';
import * as en from './en/faults';
import { localised } from './common/locale';
import type { Wording } from './common/phrases';
import * as pt from './pt/faults';

const words = localised(en, pt);

/** A job's own faults get their words when its other words load, so that the app's first screen need not load them. */
const tables: Partial<Wording<FaultValues>>[] = [];

export function addFaultWords(more: Partial<Wording<FaultValues>>): void {
  tables.push(more);
}

function cause<Code extends FaultCode>(code: Code, values: Readonly<FaultValues[Code]>): string {
  const known: Partial<Wording<FaultValues>> = words.FAULTS;
  return [known, ...tables].find((table) => code in table)?.[code]?.(values) ?? code;
}

export function describePlace({ file, row, field }: Place = {}): string {
  const unit = words.PLACES[/\.(m|dss)$/i.test(file ?? '') ? 'line' : 'row'];
  return [file, row === undefined ? undefined : `${unit} ${row}`, field].filter(Boolean).join(', ');
}

/** One line: where the fault is, if anywhere, and then its cause. */
export function describeFault(fault: Fault): string {
  return [describePlace(fault.place), cause(fault.code, fault)].filter(Boolean).join(': ');
}

/** Throws an error on; an `InputError` gets a message with a line for each fault. */
export function reword(error: unknown): never {
  if (error instanceof InputError) error.message = error.faults.map(describeFault).join('\n');
  throw error;
}

/** Does some work, and rewords any error that it throws. */
export function worded<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    return reword(error);
  }
}
