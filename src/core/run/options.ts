import type { Case, Topology } from '../model/case';
import type { ControlMode } from '../model/circuit';
import type { VoltageLimits } from '../model/network';
import type { StepChoice } from '../model/timeline';
import type { Switchable } from '../model/switchable';

export const METHOD_NAMES = ['benders', 'ferreira', 'classic', 'exchange', 'enumerate'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export const DEFAULT_METHOD: MethodName = 'benders';
export const DEFAULT_GAP = 1e-4;

/** The most cores that are used unasked, and the most that may be asked for. */
export const USUAL_THREADS = 8;
export const MOST_THREADS = 64;

/** The most states that `best` and `within` list. */
export const MOST_LISTED = 1000;

export const OBJECTIVE_NAMES = ['sum', 'worst', 'regret'] as const;
export type ObjectiveName = (typeof OBJECTIVE_NAMES)[number];

/** What the master learns from a worst point: its whole flow model, or one Benders-dual cut on the switches. */
export const BUDGET_CUTS = ['ccg', 'dual'] as const;
export type BudgetCuts = (typeof BUDGET_CUTS)[number];

/** `no-worse` moves each limit that today's state breaks to today's value, in each scenario apart. */
export const LIMIT_RULES = ['strict', 'no-worse'] as const;
export type LimitRule = (typeof LIMIT_RULES)[number];

export interface CommonOptions extends VoltageLimits {
  /** For a case with phases. The default is `held`. */
  readonly controls?: ControlMode;
  /** This step of the case's profiles or load shapes, counted from 1, in place of the snapshot. */
  readonly step?: number;
  /** These steps as the scenarios, weighted by their hours. They scale `base`, or the one scenario that is named. */
  readonly steps?: StepChoice;
  /** The default is `strict`, and `no-worse` for a case with phases. */
  readonly limits?: LimitRule;
  /** With `all`, every line may move, and those out of service are ties. The default is `file`. */
  readonly switchable?: Switchable;
  /** Branches that keep today's state. Locked in parallel, they are one path. */
  readonly lock?: readonly string[];
  /** Names, patterns such as `h*`, or `all`. The default is `base` alone. */
  readonly scenarios?: readonly string[];
}

/** Of any job's options, those that say which loads it meets and which limits and switches it has. `steps` is left out. */
export function rulesOf(options: CommonOptions): CommonOptions {
  const { scenarios, step, vMinPu, vMaxPu, limits, controls, switchable, lock } = options;
  return { scenarios, step, vMinPu, vMaxPu, limits, controls, switchable, lock };
}

/** For checking a state of a case that has had devices built into it. */
export interface CheckOptions extends CommonOptions {
  /** The case without them, whose values `no-worse` moves the limits to. */
  readonly withoutDevices?: Case;
}

export interface FlowOptions extends CommonOptions {
  /**
   * Exactly these branches are open; the default is today's state. A branch with a switch at each end may be given
   * as `id@from`, `id@to` or `id@both`. Its bare id keeps today's ends if it is open, and else those that lose least.
   */
  readonly open?: Topology;
}

export interface SolveOptions extends CommonOptions {
  readonly method?: MethodName;
  /** The default is `sum`; with a budget it is `worst`, and may be nothing else. */
  readonly objective?: ObjectiveName;
  /** For `sum`, in the order of the scenarios. The default is 1 for each. */
  readonly weights?: readonly number[];
  /** The weights are hours, so the sum is an energy. */
  readonly hours?: boolean;
  /**
   * Together, the budget set around one scenario: each bus's load, and its generation, is its own times
   * 1 + deviation·z, where every |z| ≤ 1 and Σ |z| ≤ budget.
   */
  readonly deviation?: number;
  readonly budget?: number;
  /** For `benders` with a budget. The default is `ccg`, column-and-constraint generation. */
  readonly budgetCuts?: BudgetCuts;
  /** For `classic`: one cut for each scenario, and not one for them all. */
  readonly multiCut?: boolean;
  /** Also place up to so many shunt capacitors of one size, and likewise generators at unity power factor. */
  readonly capacitors?: number;
  readonly capacitorKvar?: number;
  readonly generators?: number;
  readonly generatorKw?: number;
  /** The buses that may take one device of each kind. The default is every bus but the sources and the spare ones. */
  readonly sites?: readonly string[];
  /** The share of its size that a placed generator gives in each scenario, in their order. The default is 1. */
  readonly generatorOutput?: readonly number[];
  /** The open branches to start from. The default is today's state. */
  readonly start?: Topology;
  /** At most this many branches may differ from today's state. */
  readonly maxSwitchings?: number;
  /** Also list this many of the best states. `optimal` then means that no other beats the last, within the gap. */
  readonly best?: number;
  /** List every state within this share of the least; for `regret`, a share of the largest reference. */
  readonly within?: number;
  /** In a list, states that differ only in where an unloaded stretch is opened count once. */
  readonly distinct?: boolean;
  /** Proven means LS − LI ≤ max(gap × LS, 1e-6 kW). */
  readonly gap?: number;
  /** Stop after this long, with the best topology and bound so far. */
  readonly timeLimitSeconds?: number;
  /** The cores that a long search may use. The default is those of the machine, up to `USUAL_THREADS`. */
  readonly threads?: number;
}

/** Laid over some options, it leaves a run that seeks only the best state. */
export const NO_LIST = { best: undefined, within: undefined, distinct: undefined } satisfies SolveOptions;
