import type {
  DssCounted,
  DssExpectation,
  DssFaultValues,
  DssLimited,
  DssNoteValues,
} from '../../core/model/opendss';
import { fixed } from '../common/numbers';
import { counted, list, listed, name, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

const EXPECTED: Record<DssExpectation, string> = {
  number: 'a number',
  positive: 'a number above 0',
  'not-negative': 'a number of 0 or more',
  count: 'a whole number',
  'yes-no': 'yes or no',
  'power-factor': 'a power factor between −1 and 1, other than 0',
  bus: 'a bus with its nodes, such as b1.1.2.3',
  element: 'an element with its class, such as line.sw1',
  pattern: 'a simple regular expression',
};

const LIMITED: Record<DssLimited, string> = {
  depth: 'redirects inside one another',
  files: 'readings of files',
  text: 'characters',
  objects: 'objects',
  edits: 'steps of work in batch edits and shapes',
  points: 'points of shapes',
};

const IMPOSSIBLE: Record<DssFaultValues['dss-impossible']['what'], string> = {
  impedance: 'Its impedance is zero, or its matrix has no inverse.',
  'short-circuit':
    'No impedance gives these short-circuit levels. Check the single-phase one against the three-phase one.',
  geometry:
    'Its conductors cannot lie so: they overlap, a bare one is not above ground, or a size is impossible.',
  power: 'Its power cannot be worked out from these values.',
  taps: 'Its lowest tap is above its highest.',
};

const COUNTED: Record<DssCounted, readonly [one: string, many?: string]> = {
  sources: ['source'],
  lines: ['line'],
  switches: ['switch', 'switches'],
  transformers: ['transformer'],
  regulators: ['regulator control'],
  reactors: ['reactor'],
  capacitors: ['capacitor'],
  capacitorControls: ['capacitor control'],
  loads: ['load'],
  generators: ['generator, PV or storage unit', 'generators, PV or storage units'],
  protection: ['protective device'],
  shapes: ['shape'],
};

export const DSS_FAULTS: Wording<DssFaultValues> = {
  'dss-missing-file': ({ path }) =>
    `The file ${JSON.stringify(path)} was not found. Give the whole folder, with every file that the master names.`,
  'dss-redirect-loop': ({ path }) =>
    `${JSON.stringify(path)} is already being read, so the redirects go round in a loop.`,
  'dss-too-large': ({ what, limit }) =>
    `The scripts need more than ${fixed(limit, 0)} ${LIMITED[what]}, which is the limit.`,
  'dss-no-circuit': () => 'This script makes no circuit. Open the master file, which has "New Circuit".',
  'dss-before-circuit': () =>
    'An element comes before "New Circuit". Open the master file, which makes the circuit first.',
  'dss-unknown': ({ what, name: written }) =>
    what === 'variable'
      ? `The variable ${quoted(written)} is not defined, or does not start with @.`
      : `${quoted(written)} is not a known ${what}${what === 'property' ? ' of this class' : ' of OpenDSS'}.`,
  'dss-stray-value': ({ value }) => `${quoted(value)} belongs to no property.`,
  'dss-empty-value': () => 'A value is missing. OpenDSS would drop the rest of the line.',
  'dss-decimal-comma': ({ value }) =>
    `OpenDSS reads ${quoted(value)} as two values. Write a decimal point, or if they are two, put a space after the comma.`,
  'dss-unclosed': ({ mark }) => `The ${mark} is never closed.`,
  'dss-bad-value': ({ value, expected }) => `${quoted(value)} is not ${EXPECTED[expected]}.`,
  'dss-bad-choice': ({ value, choices }) => `${quoted(value)} is not one of ${listed(choices)}.`,
  'dss-out-of-range': ({ value, least, most }) =>
    `${quoted(value)} must be from ${fixed(least, 0)} to ${fixed(most, 0)}.`,
  'dss-bad-count': ({ expected, found }) =>
    `It needs ${counted(expected, 'value')}, and has ${fixed(found, 0)}.`,
  'dss-bad-matrix': ({ order }) =>
    `The matrix needs ${counted(order, 'row')}, one for each phase, with | between them. Give the number of phases before it.`,
  'dss-undefined': ({ id }) => `${name(id)} is not defined before this line.`,
  'dss-redefined': ({ id }) => `${name(id)} is already defined. Rename one, or change it with Edit.`,
  'dss-nothing-to-continue': () => 'This line goes on with an object, but none comes before it.',
  'dss-needs': ({ property }) => `It needs ${property}, which is missing or comes too late.`,
  'dss-phases-fixed': ({ phases }) =>
    `Its matrices or geometry have ${counted(phases, 'phase')}, which cannot be changed after them.`,
  'dss-impossible': ({ what }) => IMPOSSIBLE[what],
  'dss-unsupported': ({ what, name: written }) =>
    ({
      class: `The class ${written} would change the answer, and is not supported. Remove it, or give it enabled=no.`,
      command: `The command ${written} changes the circuit, and is not supported. Run it in OpenDSS, and open what "Save Circuit" writes.`,
      setting: `${quoted(written)} would change the answer, and is not supported.`,
      opened:
        'It is open only in part, which is supported only for lines. Open all its terminals, or disable it.',
    })[what],
};

export const DSS_NOTES: Wording<DssNoteValues> = {
  'dss-read': ({ files, counts }) =>
    `From ${counted(files, 'file')}: ${counts.map(([what, count]) => counted(count, ...COUNTED[what])).join('; ')}.`,
  'dss-snapshot': ({ steps, hoursEach, ownStep }) =>
    `The base scenario is the snapshot: every load at its stated power, without its shape. The shapes have up to ${counted(steps, 'step')} of ${fixed(60 * hoursEach, hoursEach < 1 / 60 ? 2 : 0)} min.` +
    (ownStep ? ` The file's own Solve ends at step ${ownStep}.` : ''),
  'dss-multiplier': ({ name: option, value }) => `${option} is ${fixed(value, 3)}, and is applied.`,
  'dss-last-circuit': ({ circuits }) =>
    `The scripts make ${counted(circuits, 'circuit')}, and the last is read.`,
  'dss-bases-assumed': () =>
    "There is no CalcVoltageBases, so each bus's base is its nominal voltage, from the sources and transformers.",
  'dss-bases-far': ({ ids }) =>
    `No voltage base is near the voltage of ${counted(ids.length, 'bus', 'buses')}, so their per-unit values will mislead: ${list(ids)}.`,
  'dss-limits-assumed': ({ vMinPu, vMaxPu }) =>
    `Voltage limits are ${fixed(vMinPu, 2)} to ${fixed(vMaxPu, 2)} pu.`,
  'dss-ganged': ({ ids }) => `These switches move with the one beside them on another phase: ${list(ids)}.`,
  'dss-no-switches': () =>
    'No line is marked as a switch, by switch=yes or a SwtControl, so none can be moved.',
  'dss-stated-output': ({ ids }) => `Storage stays at its stated output in every step: ${list(ids)}.`,
  'dss-shapes-padded': ({ ids }) =>
    `These shapes have fewer values than npts, and the rest are 0: ${list(ids)}.`,
  'dss-shapes-sampled': ({ ids }) =>
    `These shapes have points at other times, and are taken at each step: ${list(ids)}.`,
  'dss-bus-assumed': ({ ids }) =>
    `These elements have a terminal without a bus, which is left unconnected: ${list(ids)}.`,
  'dss-unsupplied': ({ ids, kw }) =>
    `${counted(ids.length, 'load')} of ${fixed(kw, 1)} kW in all, with a phase that has no supply today: ${list(ids)}.`,
  'dss-disabled': ({ ids }) =>
    `${counted(ids.length, 'element')}, disabled, open or attached to one that is: ${list(ids)}.`,
  'dss-controls-off': ({ ids }) => `The controls, since the file sets ControlMode=Off: ${list(ids)}.`,
  'dss-skipped': ({ names }) => `Commands that do not change the circuit: ${listed(names)}.`,
  'dss-objects-skipped': ({ names }) => `Classes that do not change the power flow: ${listed(names)}.`,
  'dss-coordinates-adopted': ({ path }) =>
    `The model places no bus, so the coordinates are those of ${JSON.stringify(path)}, beside it.`,
  'dss-coordinates-missing': ({ path }) => `The coordinates, since ${JSON.stringify(path)} was not found.`,
  'dss-coordinates-skipped': ({ rows }) => `Lines that are not a bus and two numbers: ${listed(rows)}.`,
};
