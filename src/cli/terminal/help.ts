/** Sorts the commands, and each command's options, under headings. A flag has the same heading in every command. */
import type { Command, Option } from 'commander';

const COMMAND_GROUPS: Readonly<Record<string, readonly string[]>> = {
  'The app:': ['serve'],
  'Losses:': ['flow', 'solve', 'plan', 'compare', 'schedule'],
  'Faults:': ['restore', 'reliability'],
  'Files:': ['apply', 'convert', 'export'],
  'Teaching and research:': ['assign', 'mark', 'dissertation'],
};

const OTHER_COMMANDS = 'More:';

/** Options that are not listed are the command's own, and come first. */
const OWN = 'Options:';

const GROUPS: Readonly<Record<string, string>> = {
  'Output:': 'json csv csv-table series geojson feeders tree brief force',
  'Loads:': 'scenarios step steps controls',
  'Limits and switches:':
    'vmin vmax limits emergency-vmin emergency-vmax emergency-rating switchable lock remote-only max-switchings',
  'Search:': 'time-limit threads gap method multi-cut start',
  'Objective:': 'objective weights hours deviation budget budget-cuts',
  'Lists of states:': 'best within distinct',
  'Devices to place:': 'capacitors capacitor-kvar generators generator-kw sites generator-output',
  'Money:': 'price ens-price currency year-hours',
  'Faults:': 'fault-seconds switching-hours failures-per-km failures-per-year repair-hours customers',
};

const HEADINGS = [OWN, ...Object.keys(GROUPS)];

const PLACES = new Map(
  Object.entries(GROUPS).flatMap(([heading, names]) => names.split(' ').map((name) => [name, heading])),
);

const EXAMPLES: Readonly<Partial<Record<string, readonly string[]>>> = {
  openpoint: ['serve', 'solve feeder33', 'solve --help'],
  flow: ['flow feeder33 --open 7,9,14,32,37'],
  solve: ['solve feeder33 --max-switchings 4', 'solve feeder16 --scenarios all --objective worst --csv -'],
  plan: ['plan feeder33 --price 80'],
  compare: ['compare feeder16'],
  dissertation: ['dissertation --cases feeder16'],
  schedule: ["schedule feeder33-day --scenarios 'h*' --switching-kwh 5"],
  restore: ['restore feeder33 --fault 7'],
  reliability: ['reliability rbts2'],
  apply: ['apply feeder33 --open 7,9,14,32,37 --out best.json'],
  assign: ['assign feeder16 --lessons 1,2 --spread 10 --out week1.json'],
  convert: ['convert feeder33 feeder33.xlsx'],
  export: ['export feeder33 --model --out feeder33.lp'],
};

/** For once the program has all its commands. */
export function arrangeHelp(program: Command): void {
  const groups = Object.entries(COMMAND_GROUPS);
  for (const command of program.commands)
    command.helpGroup(groups.find(([, names]) => names.includes(command.name()))?.[0] ?? OTHER_COMMANDS);
  const headings = [...Object.keys(COMMAND_GROUPS), OTHER_COMMANDS];
  const rankOf = (command: Command): number => headings.indexOf(command.helpGroup());
  Object.assign(program, { commands: program.commands.toSorted((a, b) => rankOf(a) - rankOf(b)) });
  program.commandsGroup(OTHER_COMMANDS).helpCommand('help [command]', "a command's options and examples");
  for (const command of [program, ...program.commands]) arrangeOptions(command);
}

/** Those that have a heading of their own keep it, and come last. */
function arrangeOptions(command: Command): void {
  const examples = EXAMPLES[command.name()]?.map((line) => `  openpoint ${line}`);
  if (examples) command.addHelpText('after', ['', 'For example:', ...examples].join('\n'));
  const order = [...PLACES.keys()];
  for (const option of command.options)
    if ((option.helpGroupHeading ?? OWN) === OWN) option.helpGroup(PLACES.get(option.name()) ?? OWN);
  const rankOf = (option: Option): number => {
    const heading = HEADINGS.indexOf(option.helpGroupHeading ?? OWN);
    return heading < 0 ? order.length : order.indexOf(option.name());
  };
  // Commander prints the headings in the order in which the options first have them.
  Object.assign(command, { options: command.options.toSorted((a, b) => rankOf(a) - rankOf(b)) });
}
