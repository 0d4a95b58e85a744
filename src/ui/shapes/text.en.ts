import { fixed } from '../../words/common/numbers';
import { counted, list } from '../../words/common/phrases';

export const en = {
  list: 'Shapes',
  listed: (name: string, buses: number): string => `${name} · ${counted(buses, 'bus', 'buses')}`,
  unfollowed: 'No bus follows a shape yet. Choose which do:',
  readOnly: 'These are the circuit’s load shapes. Edit them in its OpenDSS files.',
  noCircuitShapes: 'No load or generator of this circuit follows a load shape.',
  name: 'Name',
  rename: 'Rename',
  nameProblems: {
    empty: 'Enter a name.',
    taken: 'Another shape has this name.',
    reserved: 'A table of profiles keeps this heading for its steps.',
  },
  delete: (name: string): string => `Delete ${name}`,

  span: 'Steps plotted',
  spans: { all: 'Year', week: 'Week', day: 'Day' },
  earlier: 'Earlier',
  later: 'Later',
  stepRange: (first: number, last: number): string =>
    first === last ? `Step ${first}` : `Steps ${first} to ${last}`,
  plotOf: (name: string, least: string, most: string): string => `${name}, from ${least} to ${most}`,
  clickHint: 'Click the plot to show that step',

  assigning: 'What follows this shape',
  what: 'Power',
  fields: { loadProfile: 'Load', qProfile: 'Q alone', genProfile: 'Generation' },
  where: 'Buses',
  allBuses: 'of all buses',
  selectedBuses: (count: number): string => `of the selected buses (${fixed(count, 0)})`,
  follow: (name: string): string => `Follow ${name}`,
  clear: 'Follow none',
  clearHint: 'Load and generation are then constant, and Q follows the load’s shape',
  selectFollowers: (count: number): string => `Select its buses (${fixed(count, 0)})`,

  add: 'Add profiles…',
  table: 'Table of profiles',
  example: 'time\thomes\tsun\n2025-01-01 00:00\t0.42\t0\n2025-01-01 01:00\t0.37\t0',
  open: 'Open a table…',
  unread: 'The file could not be read.',
  cancel: 'Cancel',
  invitation: [
    'Profiles are shapes that loads and generation follow through time, for a day or a whole year. Each factor multiplies the power of the buses that follow it.',
    'Paste a table, or open CSV or Excel files: a row for each step, a column for each shape, and a column of times if you have one.',
  ],
  questions: { values: 'Values', dateOrder: 'Dates', decimal: 'Decimal mark' },
  choose: 'Choose…',
  asWritten: 'As the table says',
  answers: {
    factors: 'Factors',
    percent: 'Percent',
    peak: 'kW or the like: scale to a peak of 1',
    'day-first': 'Day first: 31/01',
    'month-first': 'Month first: 01/31',
    '.': 'Point: 1.5',
    ',': 'Comma: 1,5',
  },
  addShapes: (count: number): string => `Add ${counted(count, 'shape')}`,
  replaceAll: 'Replace all profiles',
  otherSteps: 'These cannot stand beside the case’s own, which have other steps or are too many.',
  replaces: (names: readonly string[]): string =>
    `Buses go on following ${list(names)}, with the new values.`,
  loses: (names: readonly string[]): string => `Replacing all deletes ${list(names)}.`,
};
