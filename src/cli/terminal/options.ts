import { Option } from 'commander';
import type { Command } from 'commander';
import { SWITCHABLE_CHOICES } from '../../core/model/switchable';
import {
  BUDGET_CUTS,
  DEFAULT_GAP,
  DEFAULT_METHOD,
  LIMIT_RULES,
  METHOD_NAMES,
  OBJECTIVE_NAMES,
  USUAL_THREADS,
} from '../../core/run/options';
import type { CommonOptions, FlowOptions, SolveOptions } from '../../core/run/options';
import type { CompareOptions } from '../../library/compare';
import { CONTROL_MODES } from '../../core/model/circuit';
import { UsageError } from './exit';
import type { ModelOptions } from '../../library/model';
import * as values from './values';

export interface OptionSpec<Value> {
  readonly flag: string;
  /** A flag without one takes no value. */
  readonly argument?: string;
  readonly help: string;
  readonly read: values.Reader<Value>;
}

/** A command's options, by the names that the library gives them. */
export type OptionTable<Options> = {
  readonly [Key in keyof Options]-?: OptionSpec<NonNullable<Options[Key]>>;
};

const COMMON_OPTIONS: OptionTable<CommonOptions> = {
  scenarios: {
    flag: '--scenarios',
    argument: 'names',
    help: 'names, patterns such as h*, or all (default: base)',
    read: values.list,
  },
  vMinPu: { flag: '--vmin', argument: 'pu', help: 'lower voltage limit for every bus', read: values.number },
  vMaxPu: { flag: '--vmax', argument: 'pu', help: 'upper voltage limit for every bus', read: values.number },
  limits: {
    flag: '--limits',
    argument: 'rule',
    help: "no-worse moves each limit that today's state breaks to today's value (default: strict)",
    read: values.choice(LIMIT_RULES),
  },
  controls: {
    flag: '--controls',
    argument: 'name',
    help: "with phases: off (taps as in the file), held (as settled in today's state) or on (default: held)",
    read: values.choice(CONTROL_MODES),
  },
  step: {
    flag: '--step',
    argument: 'number',
    help: 'this step of the profiles or load shapes, counted from 1, in place of the snapshot',
    read: values.number,
  },
  steps: {
    flag: '--steps',
    argument: 'range',
    help: 'these steps as the scenarios, weighted by their hours: all, or such as 1:168',
    read: (text: string): string => text,
  },
  switchable: {
    flag: '--switchable',
    argument: 'which',
    help: 'all lets every line move, and makes ties of those out of service (default: file)',
    read: values.choice(SWITCHABLE_CHOICES),
  },
  lock: { flag: '--lock', argument: 'ids', help: "these branches keep today's state", read: values.branches },
};

export const FLOW_OPTIONS: OptionTable<FlowOptions> = {
  open: {
    flag: '--open',
    argument: 'ids',
    help: "exactly these branches are open, each an id or id@from, id@to, id@both; none closes all (default: today's state)",
    read: values.branches,
  },
  ...COMMON_OPTIONS,
};

const RULE_OPTIONS: OptionTable<CommonOptions & Pick<SolveOptions, 'maxSwitchings'>> = {
  ...COMMON_OPTIONS,
  maxSwitchings: {
    flag: '--max-switchings',
    argument: 'count',
    help: "at most this many branches differ from today's state",
    read: values.number,
  },
};

const PLACEMENT_OPTIONS: OptionTable<
  Pick<
    SolveOptions,
    'capacitors' | 'capacitorKvar' | 'generators' | 'generatorKw' | 'sites' | 'generatorOutput'
  >
> = {
  capacitors: {
    flag: '--capacitors',
    argument: 'count',
    help: 'also place up to this many capacitors; needs --capacitor-kvar',
    read: values.number,
  },
  capacitorKvar: {
    flag: '--capacitor-kvar',
    argument: 'kvar',
    help: 'the size of each capacitor',
    read: values.number,
  },
  generators: {
    flag: '--generators',
    argument: 'count',
    help: 'also place up to this many generators; needs --generator-kw',
    read: values.number,
  },
  generatorKw: {
    flag: '--generator-kw',
    argument: 'kW',
    help: 'the size of each generator, at unity power factor',
    read: values.number,
  },
  sites: {
    flag: '--sites',
    argument: 'ids',
    help: 'the buses that may take a device (default: all but the sources)',
    read: values.list,
  },
  generatorOutput: {
    flag: '--generator-output',
    argument: 'shares',
    help: 'the share of its size that a generator gives in each scenario (default: all 1)',
    read: values.numbers,
  },
};

export const SOLVE_OPTIONS: OptionTable<SolveOptions> = {
  method: {
    flag: '--method',
    argument: 'name',
    help: `${METHOD_NAMES.join(', ')} (default: ${DEFAULT_METHOD})`,
    read: values.choice(METHOD_NAMES),
  },
  multiCut: {
    flag: '--multi-cut',
    help: 'for classic: one cut for each scenario, not one for all',
    read: () => true,
  },
  objective: {
    flag: '--objective',
    argument: 'name',
    help: "sum of the scenarios' losses, the worst of them, or the largest regret (default: sum)",
    read: values.choice(OBJECTIVE_NAMES),
  },
  weights: {
    flag: '--weights',
    argument: 'numbers',
    help: 'for sum, one for each scenario, in their order (default: all 1)',
    read: values.numbers,
  },
  hours: { flag: '--hours', help: 'the weights are hours: report the energy lost', read: () => true },
  deviation: {
    flag: '--deviation',
    argument: 'share',
    help: "how far each bus's load and generation may stray, such as 0.4; needs --budget",
    read: values.number,
  },
  budget: {
    flag: '--budget',
    argument: 'number',
    help: 'how many may stray that far at once; the worst loss is then minimised',
    read: values.number,
  },
  budgetCuts: {
    flag: '--budget-cuts',
    argument: 'name',
    help: 'ccg (column-and-constraint generation) or dual (Benders-dual cuts) (default: ccg)',
    read: values.choice(BUDGET_CUTS),
  },
  start: {
    flag: '--start',
    argument: 'ids',
    help: "the open branches to start from, as for --open (default: today's state)",
    read: values.branches,
  },
  ...RULE_OPTIONS,
  ...PLACEMENT_OPTIONS,
  best: {
    flag: '--best',
    argument: 'count',
    help: 'list this many of the best states, and prove that none is missing',
    read: values.number,
  },
  within: {
    flag: '--within',
    argument: 'share',
    help: 'list every state within this share of the least, such as 0.05',
    read: values.number,
  },
  distinct: {
    flag: '--distinct',
    help: 'list once the states that differ only in where an unloaded stretch is opened',
    read: () => true,
  },
  gap: {
    flag: '--gap',
    argument: 'share',
    help: `prove the answer to within this share of its loss (default: ${DEFAULT_GAP})`,
    read: values.number,
  },
  timeLimitSeconds: {
    flag: '--time-limit',
    argument: 'seconds',
    help: 'stop then, with the best state and bound so far',
    read: values.number,
  },
  threads: {
    flag: '--threads',
    argument: 'count',
    help: `the cores that a long search may use (default: all, up to ${USUAL_THREADS})`,
    read: values.number,
  },
};

export const COMPARE_OPTIONS: OptionTable<Omit<CompareOptions, 'pins'> & Pick<CommonOptions, 'steps'>> = {
  ...RULE_OPTIONS,
  scenarios: { ...RULE_OPTIONS.scenarios, help: 'names, patterns such as h*, or all (default: all)' },
  steps: {
    ...RULE_OPTIONS.steps,
    help: 'compare the best topology over these steps with those for the peak, the sunniest and the mean',
  },
  method: { ...SOLVE_OPTIONS.method, help: `benders, exchange or enumerate (default: ${DEFAULT_METHOD})` },
  gap: SOLVE_OPTIONS.gap,
  threads: SOLVE_OPTIONS.threads,
  timeLimitSeconds: {
    ...SOLVE_OPTIONS.timeLimitSeconds,
    help: 'stop each run then, with its best state so far',
  },
};

export const EXPORT_OPTIONS: OptionTable<
  ModelOptions & { readonly out?: string; readonly objective?: 'sum' }
> = {
  out: {
    flag: '--out',
    argument: 'file',
    help: 'write to this file (default: stdout)',
    read: (text) => text,
  },
  objective: {
    ...SOLVE_OPTIONS.objective,
    help: 'sum, the only one that the model has',
    read: (text, flag) => {
      const objective = SOLVE_OPTIONS.objective.read(text, flag);
      return objective === 'sum' ? objective : refuseForModel(`${flag} ${objective}`);
    },
  },
  weights: SOLVE_OPTIONS.weights,
  ...RULE_OPTIONS,
};

export const BEYOND_MODEL_FLAGS = [
  '--hours',
  '--deviation',
  '--budget',
  '--budget-cuts',
  ...Object.values(PLACEMENT_OPTIONS).map(({ flag }) => flag),
];

function refuseForModel(option: string): never {
  throw new UsageError(
    `${option} cannot be exported: the model minimises the sum of the scenarios' losses, times any --weights, by switching alone.`,
  );
}

export const CONVERT_OPTIONS: OptionTable<Pick<CommonOptions, 'switchable'>> = {
  switchable: COMMON_OPTIONS.switchable,
};

export const SERVE_OPTIONS: OptionTable<{ readonly port?: number }> = {
  port: {
    flag: '--port',
    argument: 'number',
    help: 'the port; 0 takes any free one (default: 4173, or any free one if that is taken)',
    read: values.port,
  },
};

/** By key, the flags of the command that is running. */
const runningFlags = new Map<string, string>();

/** Declares a table's options on a command. The function returned gives their values once it has been parsed. */
export function declareOptions<Options>(
  command: Command,
  table: OptionTable<Options>,
  beyondModel: readonly string[] = [],
): () => Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const [key, { flag, argument, help, read }] of Object.entries<OptionSpec<unknown>>(table)) {
    command.option(argument ? `${flag} <${argument}>` : flag, help, (text) => {
      // Keeping only the last `--open` would answer a question that was not asked.
      if (Array.isArray(options[key]))
        throw new UsageError(`${flag} is given twice. Give one list, with commas.`);
      options[key] = read(text, flag);
    });
  }
  command.hook('preAction', () => {
    for (const [key, { flag }] of Object.entries<OptionSpec<unknown>>(table)) runningFlags.set(key, flag);
  });
  const hidden = beyondModel.map((flag) => new Option(`${flag} [value]`).hideHelp());
  for (const option of hidden) command.addOption(option);
  return () => {
    const used = hidden.find((option) => command.getOptionValue(option.attributeName()) !== undefined);
    return used ? refuseForModel(`--${used.name()}`) : (options as Partial<Options>);
  };
}

/** The running command's flag for an option that a fault names, by its key or by its flag without the dashes. */
export function flagOf(field: string): string {
  const isFlagName = [...runningFlags.values()].includes(`--${field}`);
  return runningFlags.get(field) ?? (isFlagName ? `--${field}` : field);
}
