import type { CommonFaultValues, Expectation, Limited } from '../../core/model/faults';
import { unreadKind } from './file-kinds';
import { JOB_FAULTS } from './job-faults';
import { fixed } from '../common/numbers';
import { listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

const EXPECTATIONS: Record<Expectation, string> = {
  number: 'is not a number',
  positive: 'must be above zero',
  'not-negative': 'must not be negative',
  whole: 'is not a whole number',
  flag: 'must be 1 or 0, yes or no, or for a switch open or closed',
  boolean: 'must be true or false',
  protection: 'must be breaker or fuse',
  'open-end': 'must be both, from or to, or for the ends that have a switch, any',
  parting: 'must be both, from or to',
  longitude: 'is not a longitude, from -180 to 180 degrees; plane coordinates go in x and y',
  latitude: 'is not a latitude, from -90 to 90 degrees; longitude and latitude may be swapped',
  path: 'must be one line, written as LINESTRING (lon lat, lon lat, …) with decimal points',
  point: 'must be a longitude and a latitude',
  text: 'must be text, in quotes',
  list: 'must be a list',
  object: 'must be an object',
};

function numberHint(value: string, expected: Expectation): string {
  if (expected !== 'number') return '';
  if (/^[+-]?\d*[.,][\d.,]+$/.test(value)) return '; use one decimal mark throughout';
  if (value === '#UNCALCULATED')
    return '; its formula has no result yet, so open the workbook and save it again';
  return /^"[+-]?[\d.]+"$/.test(value) ? '; write it without quotes' : '';
}

const LIMITED: Record<Limited, (limit: number) => string> = {
  bytes: (limit) => `${limit / 1e6} MB`,
  unpacked: (limit) => `${limit / 1e6} MB for a workbook or a zip once unpacked`,
  buses: (limit) => `${fixed(limit, 0)} buses`,
  branches: (limit) => `${fixed(limit, 0)} branches`,
  rows: (limit) => `${fixed(limit, 0)} rows in a table`,
  columns: (limit) => `${fixed(limit, 0)} columns in a table`,
  cells: (limit) => `${fixed(limit, 0)} cells in a file`,
  steps: (limit) => `${fixed(limit, 0)} steps`,
  shapes: (limit) => `${fixed(limit, 0)} shapes`,
  profileBytes: (limit) => `${limit / 1e6} MB`,
  nesting: (limit) => `${limit} levels of nesting`,
};

/** Whole, since masters often differ only at the end of a long path. */
function firstFew(paths: readonly string[]): string {
  return listed(paths.map((path) => JSON.stringify(path)));
}

export const PLACES = { row: 'row', line: 'line' };

export const FAULTS: Wording<CommonFaultValues> = {
  ...JOB_FAULTS,
  'no-such-case': ({ name, bundled }) =>
    `There is no file, folder or bundled case ${JSON.stringify(name)}. The bundled cases are ${bundled.join(', ')}.`,
  unreadable: ({ cause }) => `It cannot be read (${cause}).`,
  'not-text': () =>
    'The file is not text, or not in the encoding that it claims or that was chosen. Save it again as UTF-8 ("CSV UTF-8" in a spreadsheet).',
  'unknown-file-type': ({ kind }) => unreadKind(kind),
  'bad-zip': () => 'The zip file is damaged or has a password. Unpack it, and give its files.',
  'empty-file': () => 'The file is empty.',
  'empty-folder': () => 'The folder has no tables and no OpenDSS model. For another format, name its file.',
  'empty-zip': () => 'The zip file holds no tables, workbook or case.',
  'not-json': ({ cause }) => `The file is not valid JSON (${cause.replace(/[\s\p{Cc}]+/gu, ' ')}).`,
  'not-a-case': () => 'The file is not an Openpoint case: it lacks "format": "openpoint-case".',
  'newer-format': ({ version, supported }) =>
    `The file is in format version ${version}, and this Openpoint reads up to ${supported}. Update Openpoint.`,
  'missing-table': ({ table }) =>
    `The table of ${table} is missing. Give it with the others, as ${table}.csv or a sheet.`,
  'empty-table': () => 'The table is empty: it needs at least its header row.',
  'unclosed-quote': () => 'A quoted cell is not closed, or has text after its closing quote.',
  'too-large': ({ what, limit }) => `The input is past the limit of ${LIMITED[what](limit)}.`,
  'bad-workbook': () =>
    'The workbook is damaged, has a password or is not an .xlsx one. Save it again as .xlsx, or its sheets as CSV.',
  'workbook-needs-await': () => 'loadCase cannot read a workbook. Use await readCase(path).',
  'several-cases': ({ other }) =>
    `This file is a whole case, so it cannot be read together with ${quoted(other)}. Give one case at a time.`,
  'no-master': () => 'None of these OpenDSS files makes a circuit. Add the master, which has "New Circuit".',
  'several-masters': ({ masters }) =>
    `There are ${masters.length} masters. Choose one: ${firstFew(masters)}.`,
  'unknown-master': ({ name, masters }) =>
    `There is no file ${quoted(name)}.${masters.length > 0 ? ` Choose among ${firstFew(masters)}.` : ''}`,
  'unknown-table': () =>
    'Neither its name nor a header says whether this is a table of buses, branches or scenarios. Say which it is.',
  'repeated-table': ({ table, other }) =>
    `Both this and ${other} look like the table of ${table}. Say which to skip.`,
  'no-header': () => 'The table has no header row. Add one, or say what each column holds.',
  'ambiguous-decimal': ({ cell }) =>
    `${quoted(cell)} may be ${cell.replace(/[.,]/, '')} or ${Number(cell.replace(',', '.').replace('−', '-'))}, and no other number shows which. Choose the decimal mark.`,
  'unit-needed': ({ header, units }) =>
    `The column ${quoted(header)} names no unit, and may be in ${units.join(', ')}. Choose one, or write it in the header: ${quoted(`${header} (${units[0]})`)}.`,
  'unit-foreign': ({ header, unit, units }) =>
    `The column ${quoted(header)} names the unit ${quoted(unit)}, and its field takes ${units.join(', ')}. Convert the values, or choose the unit that they are in.`,
  'ambiguous-flag': ({ cell, header }) =>
    `Under ${quoted(header)}, ${quoted(cell)} can be read in two ways. Write yes or no, or for a switch open or closed.`,
  'repeated-load': ({ bus }) =>
    `A branch's row gives this value to the bus that it ends at, and bus ${quoted(bus)} has one already. Give it once, or leave the column out.`,
  'endless-range': ({ bus }) =>
    `Bus ${quoted(bus)} is not a source, so its reactive range is one to dispatch, and needs finite ends.`,
  'kv-needed': () => 'The column kv is missing. Add it, or give one nominal voltage for all the buses.',
  'base-needed': ({ header }) =>
    `The column ${quoted(header)} is relative to a base. Give the base power in MVA.`,
  'length-needed': ({ header }) =>
    `The column ${quoted(header)} is per kilometre, so the table needs a length with its unit, such as "Length (km)".`,
  'missing-column': ({ column }) => `The required column ${column} is missing from the header.`,
  'repeated-column': ({ column }) => `${quoted(column)} is given twice.`,
  'unnamed-column': ({ position }) => `Column ${position} has values but no header.`,
  'unknown-field': ({ name, known }) =>
    known
      ? `Unknown column ${quoted(name)}. The columns are ${known.join(', ')}; remarks go under notes.`
      : `Unknown field ${quoted(name)}.`,
  'extra-cells': ({ expected, found }) =>
    `The row has ${found} cells and the header ${expected}. Look for a decimal comma, or a comma in an unquoted id.`,
  'missing-cells': ({ expected, found }) =>
    `The row has ${found} cells and the header ${expected}, so its values may be under the wrong columns. Add the missing cell, even if it is empty.`,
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
  'wrong-count': ({ expected, found }) => `It has ${found} values, and needs ${expected}.`,
  'not-allowed': ({ value }) => `${value} is not allowed here.`,
  'unknown-element': ({ id }) => `The circuit has no such element as ${quoted(id)}.`,
  'circuit-differs': ({ id }) => `The circuit does not agree with the buses and branches on ${quoted(id)}.`,
  'no-source': () => 'There is no source. Mark at least one substation bus as a source.',
  'lone-source': ({ bus }) => `Source ${quoted(bus)} has no branch.`,
  'unlinked-bus': ({ bus }) =>
    `No branch links bus ${quoted(bus)} to a source, even with every switch closed.`,
};
