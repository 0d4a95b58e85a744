import type { Dropped, ForeignFaultValues, ForeignNoteValues, Unsupported } from '../../core/model/foreign';
import { fixed } from '../common/numbers';
import { counted, list, name, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

const TABLES = new Map([
  ['xward', 'extended ward equivalents'],
  ['dcline', 'DC lines'],
  ['mpc.dcline', 'DC lines'],
  ['asymmetric_load', 'unbalanced loads'],
  ['asymmetric_sgen', 'unbalanced generators'],
  ['svc', 'static var compensators'],
  ['ssc', 'static synchronous compensators'],
  ['tcsc', 'controlled series capacitors'],
  ['vsc', 'voltage source converters'],
]);

const FEATURES: Record<Unsupported, readonly [what: string, remedy: string]> = {
  'voltage-control': ['voltage-controlled generators', 'Give them a fixed P and Q, or make them sources.'],
  'dispatchable-load': ['dispatchable loads', 'Give them as fixed loads.'],
  'voltage-dependent-load': ['constant-current and constant-impedance loads', 'Give them as constant power.'],
  characteristic: ['values that follow a tap or step characteristic', "Give the present step's values."],
  'uneven-leakage': ["a transformer's leakage split unevenly between its sides", 'Set the ratios to 0.5.'],
  'uneven-impedance': ['impedances that differ by direction or by end', 'Give both the same values.'],
  'negative-winding': [
    'three-winding transformers whose equivalent star has a negative resistance',
    'Check their three vkr values, and the ratings that these refer to.',
  ],
  'flow-option': ['power flow options stored in the file', 'Remove them from user_pf_options.'],
  'source-voltages': ['sources at one bus that hold different voltages', 'Give them one voltage.'],
};

export const FOREIGN_FAULTS: Wording<ForeignFaultValues> = {
  'not-understood': ({ text }) =>
    `The statement on this line is not understood ${text.trim() ? `at ${quoted(text)}` : 'where it ends'}. Openpoint reads assignments and arithmetic, and runs no code.`,
  'undefined-name': ({ name: text }) =>
    `${quoted(text)} on this line is not a value set above it, nor a function that Openpoint reads.`,
  'unequal-sizes': () => 'The sizes of the values on this line do not fit cell-by-cell arithmetic.',
  'bad-index': ({ index, size }) =>
    `The index ${index} on this line is not a whole number from 1 to ${size}.`,
  'ragged-matrix': ({ expected, found }) =>
    `This line has ${counted(found, 'cell')}, and the matrix's first row has ${expected}.`,
  'script-limit': ({ what, limit }) =>
    what === 'nesting'
      ? `The expression on this line is nested more than ${limit} deep.`
      : `The file has more than ${fixed(limit, 0)} ${what}, which is the limit.`,
  'missing-part': ({ name: part }) => `The file has no ${name(part)}.`,
  'few-columns': ({ needed, found }) => `It needs ${needed} columns, and has ${found}.`,
  'foreign-version': ({ program, version }) =>
    `${program} format ${quoted(version)} is not supported. Save the file again in ${program === 'MATPOWER' ? 'case format 2' : 'pandapower 2 or 3'}.`,
  'not-pandapower': () => "The file is not a network as pandapower's to_json writes it.",
  'resistive-part': () => 'It must lie between 0 and the whole short-circuit voltage, vk.',
  'power-factor': () => 'A power factor cannot be above 1.',
  'zero-base-kv': ({ ids }) =>
    `These buses have a baseKV of 0: ${list(ids)}. Give their nominal voltage, in the file or with --kv.`,
  'state-not-writable': () =>
    'A switch state can be written only into a pandapower, MATPOWER or Openpoint file. For an OpenDSS feeder it is written as a script, from the case.',
  'no-switch': ({ branch, line }) =>
    `Branch ${quoted(branch)} has no switch in the file.${line ? ' With --switchable all, it is taken out of service instead.' : ''}`,
  'no-switch-at-end': ({ branch, end }) =>
    `Branch ${quoted(branch)} cannot be opened ${end === 'both' ? 'at both ends' : `at its ${quoted(end)} end alone`}.`,
  'status-not-writable': ({ branch }) =>
    `The state of branch ${quoted(branch)} has no value of its own in the file, so it cannot be changed alone. Write it there as a plain value.`,
  'branches-differ': ({ ids }) =>
    `The switch state no longer fits this file, because branches were added, removed, renamed or reconnected (${list(ids)}). Undo that, or save in another format.`,
  'state-not-kept': ({ ids }) =>
    `The copy was not written: read back, it would not hold this state and nothing else new (${list(ids)}).`,
  'damaged-table': () => "The table is damaged: it is not as pandapower's to_json writes it.",
  'unsupported-table': ({ table, count }) =>
    `Not supported: ${TABLES.get(table) ?? `elements of the kind ${name(table)}`} (${fixed(count, 0)} in service). Leaving them out would change the answer.`,
  'unsupported-feature': ({ feature, ids }) =>
    `Not supported: ${FEATURES[feature][0]} (${list(ids)}). ${FEATURES[feature][1]}`,
  'shift-conflict': ({ branch, degrees }) =>
    `Branch ${quoted(branch)} could join two parts whose phase shifts differ by ${fixed(degrees, 1)}°, which is not supported. Remove it, or correct the shifts.`,
};

export const FOREIGN_NOTES: Wording<ForeignNoteValues> = {
  'state-applied': ({ branches, cells }) =>
    cells === 0
      ? 'The file has this state already, so the copy is the same.'
      : `The original has another state at ${counted(branches, 'branch', 'branches')}. The copy changes ${counted(cells, 'value')}, and nothing else.`,
  'service-changed': ({ ids }) => `Lines put into or out of service, since no switch does it: ${list(ids)}.`,
  'edits-left-out': () =>
    'Your other edits are not in this copy, which takes only the switch state. Save an Openpoint file to keep them.',
  'results-stale': () =>
    'The results stored in the file are still those of the old state. Run its power flow again.',
  'loss-differs': ({ ownKw, writtenKw }) =>
    `${fixed(Math.abs(ownKw - writtenKw), 3)} kW of loss: in today's state MATPOWER will give ${fixed(writtenKw, 3)} kW, and Openpoint gives ${fixed(ownKw, 3)} kW.`,
  'star-points': ({ count }) =>
    `${counted(count, 'three-winding transformer')}, each as three branches that meet at a bus of its own.`,
  'lines-kept-aside': ({ count }) =>
    `${counted(count, 'line')} out of service, to serve as ties only if every line is made switchable.`,
  'no-voltage-limit': ({ count, vMaxPu }) =>
    `An upper limit of ${fixed(vMaxPu, 2)} pu where the file's is infinite, at ${counted(count, 'bus', 'buses')}.`,
  'kv-for-zero': ({ count, kv }) =>
    `${fixed(kv, 2)} kV where baseKV is 0, at ${counted(count, 'bus', 'buses')}.`,
  'ratings-as-both': ({ count }) =>
    `${counted(count, 'rating')} in MVA, held at both ends as a power and as a current at nominal voltage.`,
  'clashing-lines': ({ ids }) => `Lines out of service that would join different phase shifts: ${list(ids)}.`,
  'elements-read': ({ table, count }) => `${counted(count, 'row')} of ${name(table)}.`,
  'statements-applied': ({ count }) => `${counted(count, 'statement')} that convert the tables' values.`,
  'all-switchable': () =>
    'The file has no switches on lines, so each may be switched; those out of service are open today.',
  'switched-only': ({ count }) =>
    `Only the ${counted(count, 'branch', 'branches')} with a switch may move. One with a switch at each end may open at either or both.`,
  'transformers-fixed': ({ count }) => `${counted(count, 'transformer')}: taps stay where they are today.`,
  'ratings-as-current': ({ count }) =>
    `${counted(count, 'rating')} in MVA, taken as a current at nominal voltage.`,
  'default-voltage-limits': ({ count }) =>
    `Limits of 0.90 and 1.10 pu where the file gives none, at ${counted(count, 'bus', 'buses')}.`,
  'source-without-generator': ({ ids }) =>
    `A reference bus with no generator is a source at its own Vm: ${list(ids)}.`,
  'coordinates-projected': () =>
    'The coordinates are longitude and latitude, and are projected with north up.',
  'switch-impedance': ({ count }) =>
    `R/X is 2, as in pandapower's power flow, for ${counted(count, 'switch', 'switches')} with an impedance.`,
  'tap-without-changer': ({ ids }) =>
    `As in pandapower, a tap position counts for nothing without a tap changer's type and side, or at a star point without both its steps: ${list(ids)}.`,
  'source-limits-left-out': () =>
    "The sources' power limits, which in such files are often placeholders. Set them at the source if they are real.",
  'shifts-left-out': ({ count }) =>
    `${counted(count, 'phase shift')}. The sources' angles allow for them, so no flow changes.`,
  'out-of-service': ({ table, count }) => `${counted(count, 'row')} of ${name(table)}, out of service.`,
  'never-fed': ({ ids }) => `Shunts at buses that no branch links to a source: ${list(ids)}.`,
  'parts-left-out': ({ names }) => `Parts that the power flow does not use: ${list(names)}.`,
  'controllers-left-out': ({ count }) =>
    `${counted(count, 'controller')}. As in pandapower's plain power flow, the stored settings hold.`,
};

export const DROPPED: Record<Dropped, string> = {
  scenarios: 'Scenarios: only the base loads are written.',
  'bus-ids': 'Bus ids: the buses are numbered from 1, and their ids are kept in bus_name.',
  'branch-ids': 'Branch ids: MATPOWER knows a branch by its row.',
  profiles: 'Profiles, and which buses follow them: only the base loads are written.',
  'outage-data': 'Customers, priorities, failure rates, repair times and protection.',
  remote: 'Which switches are remote-controlled.',
  locks: 'Which branches may be switched.',
  geography: 'Longitudes and latitudes, and the lengths and paths of branches.',
  coordinates: 'Positions in the drawing.',
  generation: 'Generation at a source: it is taken off the load there.',
  dispatch: 'Reactive dispatch: those buses keep their fixed powers alone.',
  conductance:
    "Branch conductance: it becomes bus shunts for today's state, and so counts as load, not loss.",
  'open-ends': 'The end at which a branch parts: what it draws while open today becomes a bus shunt.',
  'switch-names': 'The names of the switches.',
  'terminal-ratings': 'Ratings that differ by terminal or by kind: each branch gets the lowest, in MVA.',
  'out-of-service': 'Lines that are out of service.',
  'dark-buses':
    'Buses without supply today are written as they are. MATPOWER needs them set to type 4 to solve the case.',
  'zero-impedance':
    'Branches of zero impedance are written as they are. MATPOWER needs a small one to solve them.',
};
