import type { NoteKind, NoteValues } from '../../core/model/notes';
import { fixed, kw } from '../common/numbers';
import { counted, listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import { DROPPED, FOREIGN_NOTES } from './foreign';
import { DSS_NOTES } from './opendss';
import { OPENDSS_WRITTEN_NOTES } from './opendss-written';
import { PROFILE_NOTES } from './profiles';

export const NOTE_HEADINGS: Record<NoteKind, string> = {
  read: 'Read',
  assumed: 'Assumed',
  'left-out': 'Left out',
};

export const NOTES: Wording<NoteValues> = {
  ...FOREIGN_NOTES,
  ...DSS_NOTES,
  ...PROFILE_NOTES,
  ...OPENDSS_WRITTEN_NOTES,
  dropped: ({ what }) => DROPPED[what],
  'state-assumed': ({ header }) => `Under ${quoted(header)}, a 1 or a yes was taken to mean closed.`,
  'case-size': ({ buses, branches, open, scenarios, loadKw }) =>
    `${counted(buses, 'bus', 'buses')}, ${counted(branches, 'branch', 'branches')} (${open} open) and ${kw(loadKw)} of load${scenarios > 0 ? `, with ${counted(scenarios, 'scenario', 'scenarios')} besides base` : ''}.`,
  'table-read': ({ role, rows }) => `${counted(rows, 'row', 'rows')} of ${role}.`,
  'columns-read': ({ columns }) =>
    `${columns.map(({ header, field, unit }) => `${quoted(header)} as ${field}${unit ? ` (given in ${unit})` : ''}`).join(', ')}.`,
  'decimal-comma': () => 'The numbers have decimal commas.',
  'number-assumed': ({ cell, value }) =>
    `${quoted(cell)} was read as ${value}, going by the decimal mark of the other numbers.`,
  'encoding-assumed': ({ encoding, sample }) =>
    `The text is not UTF-8, and was read as ${encoding}. If ${quoted(sample)} looks wrong, choose another encoding.`,
  'unit-assumed': ({ header, unit }) => `${quoted(header)} names no unit, and was taken to be in ${unit}.`,
  'kv-given': ({ kv }) => `Buses without a nominal voltage have the ${kv} kV that you gave.`,
  'ids-numbered': () => 'The branches have no ids, and were numbered from 1 in the order of the rows.',
  'all-closed': () => 'No column gives the switch state, so every branch is closed today.',
  'no-load-column': ({ column }) => `The table has no values for ${column}, so it is 0 at every bus.`,
  'rows-left-out': ({ rows, first }) =>
    `${rows.length === 1 ? 'Row' : 'Rows'} ${listed(rows.map(String))}, being no part of the data (${quoted(first)}).`,
  'rows-short': ({ rows }) =>
    `${rows.length === 1 ? 'Row' : 'Rows'} ${listed(rows)}: fewer cells than the header has. The missing ones were taken to be the last, and empty.`,
  'comments-kept': ({ rows, first }) =>
    `${rows.length === 1 ? 'Row' : 'Rows'} ${listed(rows)}: read as data, since in an exported table ${quoted(first)} may be a name. Delete a row to leave it out.`,
  'marks-read': ({ header, mark }) =>
    `Under ${quoted(header)}, ${quoted(mark)} was taken to mean yes, and an empty cell no.`,
  'cells-merged': ({ ranges }) =>
    `A merged cell's value holds for each cell that it covers: ${listed(ranges)}.`,
  'ids-matched': ({ written, id, count }) =>
    `No bus is named ${quoted(written)}, so it was taken to mean bus ${quoted(id)}${count > 1 ? `, and likewise for ${counted(count - 1, 'other id')}` : ''}.`,
  'names-alike': ({ names }) =>
    `${listed(names.map(quoted))} differ only in spelling, and were taken as separate scenarios.`,
  'no-scenarios': () => 'The table has no rows, so there is no scenario besides base.',
  'loads-at-to': () => "The load on a branch's row is at the bus that the branch goes to.",
  'sources-assumed': ({ ids }) =>
    `No source is named, so the feeder was taken to start at ${ids.length === 1 ? 'bus' : 'buses'} ${listed(ids.map(quoted))}.`,
  'ties-assumed': ({ ids }) =>
    `No column gives the switch state, so the branches that close a loop and have no load are open today: ${listed(ids.map(quoted))}.`,
  'no-dispatch': ({ ids }) =>
    `A reactive range from -Inf to Inf away from a source was taken as nothing to dispatch, at ${listed(ids.map(quoted))}.`,
  'vmax-finite': ({ vMaxPu }) => `An infinite highest voltage was read as ${vMaxPu} pu.`,
  'master-read': () => 'The master.',
  'file-found-elsewhere': ({ path }) => `It stands for ${quoted(path)}, which is not there.`,
  'files-left-out': ({ names }) =>
    `The ${names.length === 1 ? 'file' : 'files'} ${listed(names.map(quoted))}.`,
  'buses-left-out': ({ ids }) =>
    `${ids.length === 1 ? 'Bus' : 'Buses'} ${listed(ids.map(quoted))}, with no load and no link to the rest: kept in the case, and left out of calculations.`,
  'columns-left-out': ({ headers }) =>
    `The ${headers.length === 1 ? 'column' : 'columns'} ${listed(headers.map(quoted))}.`,
  'table-left-out': () => 'It was not read as a table of buses, branches, scenarios or profiles.',
  'about-left-out': () => "The case's description and credit, which tables have no place for.",
  'seems-swapped': ({ entity, ids }) =>
    `Longitude and latitude seem swapped in these ${entity === 'bus' ? 'buses' : 'paths'}, and were kept as written: ${listed(ids)}.`,
  'no-geometry': ({ buses, branches }) =>
    `The geometry of buses without longitude and latitude (${listed(buses)})${branches.length > 0 ? ` and of their branches (${listed(branches)})` : ''}. Their values are written.`,
  'idle-unmapped': ({ ids }) => `Lines that are out of service: ${listed(ids)}.`,
  'no-results': () => 'The results, since no power-flow solution was found.',
  'paths-too-long': ({ ids, limit }) =>
    `The paths of ${listed(ids.map(quoted))}: a workbook’s cell holds at most ${fixed(limit, 0)} characters. CSV and JSON keep them.`,
  'ids-respelt': ({ ids }) =>
    `The exact spelling of ${listed(ids.map(quoted))}: a table keeps no outer spaces, control characters or separate accents.`,
};
