import type { StepSpan } from '../evaluation/steps/digest';
import type { DescribedState } from '../evaluation/evaluator';
import type { Topology } from '../model/case';
import type { Placement } from '../model/devices';
import type { SwitchMove, SwitchState } from '../model/state';
import type { MovedLimit, ScenarioSummary, Violation } from '../evaluation/limits/report';
import type { MethodName, ObjectiveName } from './options';

/** `optimal` and `infeasible` are proven; `feasible` and `unknown` are their counterparts without a proof. */
export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

export type ReasonCode =
  /** The method's lower limit is an estimate, so it proves nothing. */
  | 'estimate'
  /** The method looks only at neighbouring topologies. */
  | 'local-search'
  /** The worst point of the budget set was sought by climbing, so a worse one may exist. */
  | 'too-many-vertices'
  /** Every vertex of the budget set was tried, but nothing proves that the worst point is a vertex. */
  | 'worst-point-unproven'
  /** With phases: only the states that a balanced equivalent or an exchange pointed to were priced. */
  | 'guided-search'
  | 'time-limit'
  | 'stopped'
  /** Some topology has no power-flow solution that Newton can find, and no relaxation rules it out. */
  | 'unproven-exclusion'
  /** Some topology's dispatch is the best nearby, and nothing proves that none is better. */
  | 'local-dispatch'
  /** More states lie `within` the share asked for than can be listed. */
  | 'list-too-long'
  /** Branches that cannot be opened form a loop. */
  | 'fixed-loop'
  /** Branches that cannot be closed cut buses off. */
  | 'cut-off'
  /** Every radial topology needs more switchings than are allowed; `branches` are those of one that needs fewest. */
  | 'switchings'
  /** The topologies break limits; `violations` are those of the one that breaks them least. */
  | 'limits'
  | 'no-power-flow';

/** Why a run did not end `optimal`. */
export interface Reason {
  readonly code: ReasonCode;
  readonly buses: readonly string[];
  readonly branches: readonly string[];
  readonly violations?: readonly (Violation & { readonly scenario: string })[];
}

export type BoundKind = 'proven' | 'estimate';

/** LI and LS at one iteration, each as its method defines it, and the topology tried. */
export interface TracePoint {
  readonly iteration: number;
  readonly lowerKw: number | null;
  readonly lowerKind: BoundKind;
  readonly upperKw: number | null;
  readonly open: Topology | null;
  readonly seconds: number;
  /** With a budget: how many worst points, or dual cuts, the master has been given. */
  readonly round?: number;
}

/** For `regret`: the least that a scenario can lose, among the topologies that are feasible in all. */
export interface Reference {
  readonly scenario: string;
  readonly lossKw: number;
  readonly lowerBoundKw: number | null;
  /** It has not been searched for yet, and is only the least loss met so far. */
  readonly provisional?: true;
}

/** A topology with its AC power flows. */
export interface EvaluatedState extends DescribedState {
  /** The switches to move from today's state. */
  readonly moves?: readonly SwitchMove[];
  /** For `regret`: what it is measured from. */
  readonly references?: readonly Reference[];
  /** For `regret` over steps, whose references are proven only as far as they matter: a true upper bound on the regret. */
  readonly regretAtMostKw?: number;
}

/** Today's state, where it is not an answer. */
export interface TodayFigures extends SwitchState {
  readonly radial: boolean;
  readonly scenarios: readonly ScenarioSummary[];
  /** Whether the same run with `limits: 'no-worse'` is sure to have an answer. */
  readonly noWorseHelps: boolean;
}

/** Today's state is the only radial one within the run's locks. */
export interface NoChoice {
  /** Whether `switchable: 'all'` would give a choice. */
  readonly switchableHelps: boolean;
}

/** A feasible topology that a run has met. */
export interface RunnerUp extends SwitchState {
  readonly placements?: readonly Placement[];
  readonly objectiveKw: number;
}

/** Of the topologies met, the one whose worst broken limit is broken least. */
export interface Closest extends EvaluatedState {
  /** Whether it is proven that no radial topology comes closer, by more than 0.1% of its excess. */
  readonly proven: boolean;
}

export type EventBody =
  | {
      readonly type: 'started';
      readonly method: MethodName;
      readonly objective: ObjectiveName;
      readonly hours: boolean;
      readonly span?: StepSpan;
      readonly movedLimits?: readonly MovedLimit[];
    }
  /** With phases over steps, the limits are moved once the run is under way. */
  | { readonly type: 'moved'; readonly movedLimits: readonly MovedLimit[] }
  | { readonly type: 'today'; readonly today: TodayFigures }
  | { readonly type: 'no-choice'; readonly noChoice: NoChoice }
  /** Sent as a `regret` run ends its search for one scenario's least loss. */
  | { readonly type: 'reference'; readonly reference: Reference }
  /** The number of radial topologies, and how many of them have been evaluated. */
  | { readonly type: 'counted'; readonly topologies: number; readonly done: number }
  | { readonly type: 'iteration'; readonly point: TracePoint }
  /** A better feasible topology. */
  | { readonly type: 'incumbent'; readonly best: EvaluatedState }
  /** The best feasible topologies met after the incumbent, best first. */
  | { readonly type: 'ranked'; readonly runnersUp: readonly RunnerUp[] }
  /** With `best` or `within`: the list so far, least first. */
  | { readonly type: 'listed'; readonly states: readonly RunnerUp[] }
  /** Sent only while there is no incumbent. */
  | { readonly type: 'closest'; readonly closest: Closest }
  | { readonly type: 'phase-search'; readonly search: PhaseSearch }
  | { readonly type: 'settled'; readonly scenarios: readonly ScenarioSummary[] }
  /** The number of nodes of the search tree solved, and of topologies excluded one by one. */
  | { readonly type: 'searched'; readonly nodes: number; readonly excluded: number }
  | {
      readonly type: 'finished';
      readonly status: Status;
      readonly reason: Reason | null;
      readonly lowerBoundKw: number | null;
    };

/** Events are JSON-safe. A run that another one started names it as `parent`. */
export type RunEvent = EventBody & {
  readonly run: number;
  readonly parent: number | null;
  readonly seconds: number;
};

/** How far the search of a case with phases has come. */
export interface PhaseSearch {
  /** The radial states that the switches allow, and how many were priced by the three-phase flow. */
  readonly states: number;
  readonly priced: number;
  /** Every state was priced; every state of each separate part was; or balanced equivalents and exchanges chose which. */
  readonly way: 'every-state' | 'by-parts' | 'guided';
  /** Some load or generator has no supply today, and no state that only brings it one was searched. */
  readonly leavesDark?: true;
  /** An estimate, and no bound: the least that the last balanced equivalent can lose, set off to agree with the best state. */
  readonly estimatedLowerKw?: number;
}
