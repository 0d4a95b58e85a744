import type { ColumnRole, PasteProblem } from '../../core/io/tables/paste';
import type { NameProblem } from '../../core/edit/case';
import type { DayShape } from '../../core/scenarios/day';
import type { ProfileProblem } from '../../core/scenarios/pasted';
import { fixed, kw } from '../../words/common/numbers';

function buses(count: number): string {
  return count === 1 ? '1 bus' : `${fixed(count, 0)} buses`;
}

function pasteProblem(problem: PasteProblem): string {
  switch (problem.code) {
    case 'no-values':
      return 'There are no values to read.';
    case 'unclosed-quote':
      return 'A quotation mark is not closed.';
    case 'ambiguous-commas':
      return 'The commas could separate columns or be part of the numbers. Choose the decimal mark, or add a header row.';
    case 'unknown-column':
      return `Choose what column ${problem.column} holds.`;
    case 'repeated-column':
      return `Column ${problem.column} holds the same thing as an earlier one.`;
    case 'ragged-row':
      return `Row ${problem.row} has ${problem.found} cells, where the first has ${problem.expected}.`;
    case 'row-count':
      return `Without a bus column there must be ${problem.expected.join(' or ')} rows, one a bus, but there are ${problem.found}. Add a bus column, or select the buses first.`;
    case 'unknown-bus':
      return `Row ${problem.row}: there is no bus “${problem.cell}”.`;
    case 'repeated-bus':
      return `Row ${problem.row}: bus “${problem.cell}” is listed twice.`;
    case 'not-a-number':
      return `Row ${problem.row}: “${problem.cell}” is not a number, or uses another decimal mark than the rest.`;
    case 'ambiguous-decimal':
      return `“${problem.cell}” could have decimals or thousands. Choose the decimal mark.`;
  }
}

function profileProblem(problem: ProfileProblem): string {
  switch (problem.code) {
    case 'unheaded-commas':
      return 'The commas could separate columns or mark decimals. Add a header row.';
    case 'not-a-factor':
      return `Row ${problem.row}: “${problem.cell}” is not a number of 0 or more.`;
    case 'large-factor':
      return `Row ${problem.row}: “${problem.cell}” is too large for a factor. Put % in the heading of a column of per cents, head a column of times “time”, and divide powers by their peak.`;
    case 'only-steps':
      return 'This holds only times or step numbers. Add a column of factors, or head the column “factor”.';
    case 'ambiguous-factor':
      return `“${problem.cell}” could have decimals or thousands. Write it with a point.`;
    default:
      return pasteProblem(problem);
  }
}

function scenarios(count: number): string {
  return count === 1 ? '1 scenario' : `${fixed(count, 0)} scenarios`;
}

export const en = {
  scenarioEdited: 'Scenario to edit',
  add: 'Add',
  addLabel: 'Add scenario',
  copy: 'Copy',
  copyLabel: 'Copy scenario',
  copyStem: (name: string): string => `${name}-copy`,
  addStem: 's',
  rename: 'Rename',
  renameLabel: 'Rename scenario',
  remove: 'Delete',
  removeLabel: 'Delete scenario',
  newName: 'New name',
  cancel: 'Cancel',
  nameProblems: {
    empty: 'Type a name.',
    taken: 'Another scenario has this name.',
    reserved: '“all” stands for every scenario. Choose another name.',
  } satisfies Record<NameProblem, string>,

  tools: 'Tools',
  toolNames: {
    scale: 'Scale',
    draw: 'Draw',
    sample: 'Sample',
    profile: 'Profile',
    paste: 'Paste',
    limits: 'Limits',
  },
  reach: 'Buses',
  allBuses: 'All buses',
  selectedBuses: (count: number): string => `${fixed(count, 0)} selected`,
  percent: '%',

  scaleTo: 'Scale to',
  scale: 'Scale loads',
  scaleHint: 'Multiplies kW and kvar together.',
  severalHint: 'Ctrl-click or Shift-click rows to select several buses.',

  spread: 'Each bus',
  spreads: { extremes: 'Exactly + or −', uniform: 'Uniform between', correlated: 'Correlated' },
  deviation: 'Deviation',
  seed: 'Seed',
  around: 'Around',
  draw: 'Draw a scenario',
  drawStem: 'random',
  drawn: (name: string, seed: number): string => `Drew ${name} from seed ${seed}.`,

  prefix: 'Name',
  makeSet: (count: number): string => `Make ${scenarios(count)}`,
  replaceSet: (count: number): string => `Replace with ${scenarios(count)}`,
  hasSet: (names: readonly string[]): string =>
    `The case has ${scenarios(names.length)} of this name: ${names[0]}${names.length > 1 ? ` to ${names.at(-1)}` : ''}.`,
  chooseSet: 'Choose them for a run',
  deleteSet: 'Delete them',

  sampleStem: 'r',
  distribution: 'Each load',
  count: 'How many',
  sigma: 'Std deviation',
  correlation: 'Correlation',
  within: 'Within a group',
  between: 'Between groups',
  restGroup: 'The buses that you leave out form one more group.',
  group: (number: number): string => `Group ${number}`,
  groupBuses: (number: number): string => `Buses of group ${number}`,
  addGroup: 'Add group',
  removeGroup: (number: number): string => `Remove group ${number}`,
  useSelected: 'Use selected',
  useSelectedLabel: (number: number): string => `Use selected buses for group ${number}`,
  nameBuses: 'Name some buses, such as 2-18, 23.',
  unknownBus: (id: string): string => `There is no bus “${id}”.`,

  profileStem: 'hour',
  profile: 'Series',
  profiles: { day: 'A day', pasted: 'Pasted' },
  profileNotes: {
    day: 'The shapes are illustrative, and peak at the loads of base. The seed draws the wind.',
    pasted: 'Each value multiplies the power in base, or the size of new plant.',
  },
  orProfiles: 'This tool makes a scenario of each row. A year belongs in the Profiles tab.',
  longTable: (most: number): string =>
    `This tool makes a scenario of each row, at most ${fixed(most, 0)} for this network. Profiles hold a longer table in far less room.`,
  sendToProfiles: 'Send to Profiles',
  profileLabel: 'Profile from a spreadsheet',
  profileHint: 'One row a step,\none column a series.',
  profileProblem,
  seriesRead: (name: string, least: number, most: number): string =>
    `“${name}” is read as factors from ${fixed(least, 2)} to ${fixed(most, 2)}.`,
  tooManySteps: (most: number): string => `This network can take at most ${fixed(most, 0)} rows.`,
  shapes: {
    homes: 'Homes',
    offices: 'Offices',
    industry: 'Industry',
    solar: 'Solar',
    wind: 'Wind',
  } satisfies Record<DayShape, string>,
  shapeOf: (name: string, peak: number): string => `${name}, with a peak of ${fixed(peak, 2)}`,
  target: 'Their',
  targets: { load: 'Load', generation: 'Generation' },
  follows: 'Follows',
  capacity: 'New plant, each bus',
  ownPlant: 'existing',
  kw: 'kW',
  addPlant: { solar: 'Add solar', wind: 'Add wind' },

  pasteLabel: 'Columns from a spreadsheet',
  pasteHint: 'Paste columns here: bus, kW, kvar.\nThe header and bus column are optional.',
  decimal: 'Decimal mark',
  decimals: { auto: 'Detect', '.': 'Point (1.5)', ',': 'Comma (1,5)' },
  column: (number: number): string => `Column ${number}`,
  choose: 'Choose…',
  roles: {
    bus: 'Bus',
    pKw: 'Load, kW',
    qKvar: 'Load, kvar',
    genKw: 'Generation, kW',
    genKvar: 'Generation, kvar',
    skip: 'Skip',
  } satisfies Record<ColumnRole, string>,
  pasteProblem,
  more: (count: number): string => `and ${fixed(count, 0)} more`,
  pastePreview: 'Values read',
  pasteApply: (count: number): string => `Apply to ${buses(count)}`,

  lowerLimit: 'Lowest voltage',
  upperLimit: 'Highest voltage',

  loads: 'Loads',
  selectBus: (id: string): string => `Select bus ${id}`,
  inputs: {
    pKw: (id: string): string => `Load at bus ${id}, kW`,
    qKvar: (id: string): string => `Load at bus ${id}, kvar`,
    genKw: (id: string): string => `Generation at bus ${id}, kW`,
    genKvar: (id: string): string => `Generation at bus ${id}, kvar`,
  },
  share: (isBase: boolean): string => (isBase ? '% of original' : '% of base'),
  shareInput: (id: string): string => `Load at bus ${id}, per cent`,
  total: (pKw: number, qKvar: number): string => `Total load ${kw(pKw, 1)}, ${fixed(qKvar, 1)} kvar`,
};
