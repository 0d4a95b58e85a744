import { InputError } from '../core/model/faults';
import type { Expectation, Fault, FaultCode, FaultValues, Place } from '../core/model/faults';
import { fixed } from './numbers';

const LONGEST_QUOTE = 60;

/** A user's text, cut short and with its control characters spelt out, so that a message stays one line. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return /^"\P{Cc}*"$/u.test(short) ? short : JSON.stringify(short);
}

const EXPECTATIONS: Record<Expectation, string> = {
  number: 'is not a number',
  positive: 'must be above zero',
  'not-negative': 'must not be negative',
  whole: 'is not a whole number',
  flag: 'must be 1 or 0',
  boolean: 'must be true or false',
  'open-end': 'must be both, from or to',
  text: 'must be text, in quotes',
  list: 'must be a list',
  object: 'must be an object',
};

function numberHint(value: string, expected: Expectation): string {
  if (expected !== 'number') return '';
  if (/^[+-]?[\d.]+,[\d.,]+$/.test(value)) return '; write a decimal point, and no thousands separator';
  return /^"[+-]?[\d.]+"$/.test(value) ? '; write it without quotes' : '';
}

function topologyCount(count: number, log10: number): string {
  if (count < 1e12) return fixed(count, 0);
  const exponent = Math.floor(log10);
  return `about ${fixed(10 ** (log10 - exponent), 2)} × 10^${exponent}`;
}

const WORDING: { readonly [Code in FaultCode]: (values: Readonly<FaultValues[Code]>) => string } = {
  'no-such-case': ({ name, bundled }) =>
    `There is no file, folder or bundled case ${JSON.stringify(name)}. The bundled cases are ${bundled.join(', ')}.`,
  unreadable: ({ cause }) => `It cannot be read (${cause}).`,
  'not-utf8': () => 'The file is not UTF-8 text. Save it again as UTF-8 ("CSV UTF-8" in a spreadsheet).',
  'unknown-file-type': () => 'A case is a .json file, or the folder that holds buses.csv and branches.csv.',
  'not-json': ({ cause }) => `The file is not valid JSON (${cause.replace(/[\s\p{Cc}]+/gu, ' ')}).`,
  'not-a-case': () => 'The file is not an Openpoint case: it lacks "format": "openpoint-case".',
  'newer-format': ({ version, supported }) =>
    `The file is in format version ${version}, and this Openpoint reads up to ${supported}. Update Openpoint.`,
  'missing-table': ({ table }) => `The table ${table} is missing.`,
  'empty-table': () => 'The table is empty: it needs at least its header row.',
  'unclosed-quote': () => 'A quoted cell is not closed, or has text after its closing quote.',
  'wrong-separator': ({ separator }) =>
    `The cells are separated by ${separator === '\t' ? 'tabs' : quoted(separator)}. Save the table with commas between cells and decimal points.`,
  'missing-column': ({ column }) =>
    `The required column ${column} is missing from the header, which must be the first row.`,
  'repeated-column': ({ column }) => `${quoted(column)} is given twice.`,
  'unnamed-column': ({ position }) => `Column ${position} has values but no header.`,
  'unknown-field': ({ name, known }) =>
    known
      ? `Unknown column ${quoted(name)}. The columns are ${known.join(', ')}; remarks go under notes.`
      : `Unknown field ${quoted(name)}.`,
  'extra-cells': ({ expected, found }) =>
    `The row has ${found} cells and the header ${expected}. Look for a decimal comma, or a comma in an unquoted id.`,
  'missing-value': () => 'A value is required.',
  'bad-value': ({ value, expected }) =>
    `${expected === 'text' ? value : quoted(value)} ${EXPECTATIONS[expected]}${numberHint(value, expected)}.`,
  'repeated-id': ({ entity, id }) => `Repeated id: there is already a ${entity} ${quoted(id)}.`,
  'unknown-id': ({ entity, id }) => `Unknown ${entity} ${quoted(id)}.`,
  'reserved-name': ({ name }) => `The name ${quoted(name)} is reserved. Give the scenario another.`,
  'repeated-change': ({ scenario, bus }) => `Scenario ${quoted(scenario)} lists bus ${quoted(bus)} twice.`,
  'self-loop': ({ branch, bus }) => `Branch ${quoted(branch)} joins bus ${quoted(bus)} to itself.`,
  'crossed-limits': ({ bus, lower, upper }) =>
    `At bus ${quoted(bus)} the lower limit, ${lower}, is above the upper limit, ${upper}.`,
  'source-only': ({ bus }) => `This value applies only to a source, and bus ${quoted(bus)} is not one.`,
  'no-source': () => 'There is no source. Mark at least one substation bus as a source.',
  'lone-source': ({ bus }) => `Source ${quoted(bus)} has no branch.`,
  'unlinked-bus': ({ bus }) =>
    `No branch links bus ${quoted(bus)} to a source, even with every switch closed.`,
  'dispatch-unsupported': ({ bus }) =>
    `Reactive dispatch at bus ${quoted(bus)}, which is not a source, is not available in this version. Give a fixed generation instead.`,
  'no-scenarios': () => 'Choose at least one scenario.',
  'unknown-choice': ({ value, choices }) => `${quoted(value)} is not one of ${choices.join(', ')}.`,
  'not-available': ({ feature }) => `${feature} is not available in this version.`,
  'weight-count': ({ given, scenarios }) =>
    `Give one weight for each scenario: there ${scenarios === 1 ? 'is 1' : `are ${scenarios}`}, and ${given} ${given === 1 ? 'was' : 'were'} given.`,
  'zero-weights': () => 'At least one weight must be above zero.',
  'needs-option': ({ option }) => `It needs the ${option} as well.`,
  'only-for-sum': () => 'It applies only to the objective sum, without a budget.',
  'only-sum': ({ method }) =>
    `The method ${method} has only the objective sum, without a budget. Use benders.`,
  'only-method': ({ method }) => `It applies only to the method ${method}.`,
  'budget-objective': ({ objective }) =>
    `With a budget the objective is the worst loss, so it cannot be ${objective}.`,
  'budget-scenarios': ({ count }) => `A budget set lies around one scenario, and ${count} are chosen.`,
  'start-not-radial': () => 'The start is not radial: it must feed every bus by exactly one path.',
  'start-moves-fixed': ({ branch }) => `The start changes branch ${quoted(branch)}, which is not switchable.`,
  'too-many-topologies': ({ count, log10, limit }) =>
    `The network has ${topologyCount(count, log10)} radial topologies, and enumerate takes at most ${fixed(limit, 0)}. Use another method.`,
  'meshed-unsolvable': ({ scenario }) =>
    `In scenario ${quoted(scenario)} the power flow with every switch closed has no solution, and this method needs one.`,
};

function cause<Code extends FaultCode>(code: Code, values: Readonly<FaultValues[Code]>): string {
  return WORDING[code](values);
}

export function describePlace({ file, row, field }: Place = {}): string {
  return [file, row === undefined ? undefined : `row ${row}`, field].filter(Boolean).join(', ');
}

/** One line: where the fault is, if anywhere, and then its cause. */
export function describeFault(fault: Fault): string {
  return [describePlace(fault.place), cause(fault.code, fault)].filter(Boolean).join(': ');
}

/** Does some work, and gives any `InputError` that it throws a message with a line for each fault. */
export function worded<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) error.message = error.faults.map(describeFault).join('\n');
    throw error;
  }
}
