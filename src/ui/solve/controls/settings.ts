import * as z from 'zod/mini';
import { scenarioNames } from '../../../core/model/case';
import type { Case } from '../../../core/model/case';
import {
  BUDGET_CUTS,
  DEFAULT_GAP,
  DEFAULT_METHOD,
  METHOD_NAMES,
  MOST_LISTED,
  MOST_THREADS,
  OBJECTIVE_NAMES,
} from '../../../core/run/options';
import type { BudgetCuts, MethodName, SolveOptions } from '../../../core/run/options';
import { recordPart } from '../../../state/record/part';
import { rulesOf } from '../../../state/rules';
import type { RuleFields } from '../../../state/rules';
import type { RunOptions } from '../../../state/runs';
import type { Workspace } from '../../../state/workspace';
import { cellValue, listCells } from './lists';
import { followSettings } from './references';
import { siteCells } from './sites';

export const SCOPES = ['shown', 'all', 'chosen', 'year'] as const;
export const OBJECTIVES = [...OBJECTIVE_NAMES, 'budget'] as const;

/** What a case with phases can take. */
export const PHASE_METHODS = ['benders', 'exchange', 'enumerate'] as const satisfies readonly MethodName[];

/** Dual cuts can need thousands of rounds, so they stop after this long unless the user sets a limit. */
export const DUAL_SECONDS = 20;

export interface Settings {
  readonly objective: (typeof OBJECTIVES)[number];
  /** As typed. */
  readonly weights: string;
  readonly hours: boolean;
  readonly deviation: number;
  readonly budget: number;
  readonly budgetCuts: BudgetCuts;
  readonly method: MethodName;
  readonly multiCut: boolean;
  readonly scope: (typeof SCOPES)[number];
  readonly chosen: readonly string[];
  /** For the year: `all`, or a range such as `1:168`. */
  readonly steps: string;
  readonly start: 'today' | 'drawn';
  readonly maxSwitchings: number | undefined;
  readonly gap: number;
  readonly timeLimitSeconds: number | undefined;
  readonly threads: number | undefined;
  /** How many of the best to list, and within what share of the least. With neither, a run lists none. */
  readonly best: number | undefined;
  readonly within: number | undefined;
  readonly capacitors: number;
  readonly capacitorKvar: number;
  readonly generators: number;
  readonly generatorKw: number;
  /** Both as typed. */
  readonly generatorOutput: string;
  readonly sites: string;
}

const FRESH: Settings = {
  objective: 'sum',
  weights: '',
  hours: false,
  scope: 'shown',
  chosen: [],
  steps: 'all',
  start: 'today',
  maxSwitchings: undefined,
  capacitors: 0,
  capacitorKvar: 600,
  generators: 0,
  generatorKw: 500,
  generatorOutput: '',
  sites: '',
  method: DEFAULT_METHOD,
  multiCut: false,
  deviation: 0.4,
  budget: 4,
  budgetCuts: 'ccg',
  gap: DEFAULT_GAP,
  timeLimitSeconds: undefined,
  threads: undefined,
  best: undefined,
  within: undefined,
};

const amount = z.number().check(z.gte(0));
const count = z.int().check(z.gte(0));
const size = z.number().check(z.gt(0));

export const useSettings = recordPart<Settings>('solve', {
  fresh: FRESH,
  fields: {
    objective: z.enum(OBJECTIVES),
    weights: z.string(),
    hours: z.boolean(),
    deviation: amount,
    budget: amount,
    budgetCuts: z.enum(BUDGET_CUTS),
    method: z.enum(METHOD_NAMES),
    multiCut: z.boolean(),
    scope: z.enum(SCOPES),
    chosen: z.array(z.string()),
    steps: z.string().check(z.regex(/^(all|[1-9]\d*:[1-9]\d*)$/)),
    start: z.enum(['today', 'drawn']),
    maxSwitchings: z.optional(count),
    gap: amount,
    timeLimitSeconds: z.optional(amount),
    threads: z.optional(z.int().check(z.gte(1), z.lte(MOST_THREADS))),
    best: z.optional(z.int().check(z.gte(1), z.lte(MOST_LISTED))),
    within: z.optional(amount),
    capacitors: count,
    capacitorKvar: size,
    generators: count,
    generatorKw: size,
    generatorOutput: z.string(),
    sites: z.string(),
  },
  linked: true,
  follow: followSettings,
});

export function takesStart(method: MethodName): boolean {
  return method !== 'enumerate';
}

export function takesGap(method: MethodName): boolean {
  return method === 'benders' || method === 'classic';
}

export function takesList(method: MethodName): boolean {
  return method === 'benders' || method === 'enumerate';
}

/** Apart from `optionsOf`, since the comparisons and the curve that share those options have no use for a list. */
export function listOptions({
  method,
  best,
  within,
}: Pick<Settings, 'method' | 'best' | 'within'>): SolveOptions {
  return takesList(method) && (best ?? within) !== undefined ? { best, within, distinct: true } : {};
}

/** Whether a run is about a list of scenarios. The year's steps scale the one that is shown. */
export function listsScenarios({ scope }: Pick<Settings, 'scope'>): boolean {
  return scope === 'all' || scope === 'chosen';
}

/** With one scenario, a cut for each is the same as one for all. */
export function takesMultiCut(settings: Settings): boolean {
  return settings.method === 'classic' && listsScenarios(settings);
}

export function scenariosOf(
  { objective, scope, chosen }: Settings,
  { draft, scenario }: Pick<Workspace, 'draft' | 'scenario'>,
): string[] {
  if (!listsScenarios({ scope }) || objective === 'budget') return [scenario];
  const ticked = new Set(chosen);
  return scenarioNames(draft.case).filter((name) => scope === 'all' || ticked.has(name));
}

export function weightCells({ scope, weights }: Settings, scenarios?: number): string[] {
  return listsScenarios({ scope }) ? listCells(weights, scenarios) : [];
}

function objectiveOptions(settings: Settings, scenarios: number): SolveOptions {
  const { objective, method, scope, hours, deviation, budget, budgetCuts, timeLimitSeconds } = settings;
  if (objective === 'budget') {
    if (method !== 'benders') return { deviation, budget };
    const fallback = budgetCuts === 'dual' ? DUAL_SECONDS : undefined;
    return { deviation, budget, budgetCuts, timeLimitSeconds: timeLimitSeconds ?? fallback };
  }
  if (objective !== 'sum' || !listsScenarios({ scope })) return { objective };
  const weights = weightCells(settings, scenarios).map(cellValue);
  return { objective, weights: weights.length > 0 ? weights : undefined, hours: hours || undefined };
}

export function places({ capacitors, generators }: Settings): boolean {
  return capacitors > 0 || generators > 0;
}

export function placementOptions(settings: Settings, source: Case): SolveOptions {
  if (!places(settings)) return {};
  const { capacitors, capacitorKvar, generators, generatorKw } = settings;
  const sites = siteCells(settings.sites, source);
  const output = listCells(settings.generatorOutput).map(cellValue);
  return {
    ...(capacitors > 0 && { capacitors, capacitorKvar }),
    ...(generators > 0 && {
      generators,
      generatorKw,
      generatorOutput: output.length > 0 ? output : undefined,
    }),
    sites: sites.length > 0 ? sites : undefined,
  };
}

export function optionsOf(
  settings: Settings,
  workspace: Pick<Workspace, 'draft' | 'scenario' | 'preview' | 'locked'> & Partial<RuleFields>,
): RunOptions {
  const { method, start, maxSwitchings, gap, timeLimitSeconds, threads } = settings;
  const scenarios = scenariosOf(settings, workspace);
  const drawn = workspace.preview?.open ?? workspace.draft.open;
  return {
    timeLimitSeconds,
    threads,
    ...objectiveOptions(settings, scenarios.length),
    ...placementOptions(settings, workspace.draft.case),
    method,
    scenarios,
    start: start === 'drawn' && takesStart(method) ? drawn : undefined,
    multiCut: (takesMultiCut(settings) && settings.multiCut) || undefined,
    ...rulesOf(workspace),
    ...(settings.scope === 'year' && { step: undefined, steps: settings.steps }),
    maxSwitchings,
    gap: takesGap(method) ? gap : undefined,
  };
}
