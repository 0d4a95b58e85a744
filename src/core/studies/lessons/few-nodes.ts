/** Lesson 6: why a search tree of a few nodes accounts for every topology. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import { toEnd } from '../../run/steps';
import type { TreeEvent, TreeOptions, TreeStage } from '../teach/tree/events';
import { growTree } from '../teach/tree/grow';
import { SectionPhysics } from '../teach/tree/physics';
import { foldTree } from '../teach/tree/picture';
import type { TreeNode } from '../teach/tree/picture';
import { largestBy, understatedAt } from '../teach/tree/telling';
import type { UnderstatedFlow } from '../teach/tree/telling';
import { groundOf } from './ground';
import type { LessonSettings, LessonSoFar } from './plan';
import { SHOWN_KW, numberKey } from './question';
import type { QuestionOf } from './question';

/** Among more closed nodes than this, nobody would care to count. */
const MOST_COUNTED = 20;

/** Weights that show well what it is for a mode to be partly on. */
const PARTIAL = { least: 0.15, most: 0.85 };

export const FATES = ['fixed', 'bound', 'infeasible', 'priced'] as const;
/** How a topology left the search. `priced` is one by one, and `bound` includes nodes whose best alone was priced. */
export type TopologyFate = (typeof FATES)[number];

export interface FewNodesFacts {
  readonly options: TreeOptions;
  /** Those of a whole run, which ends with a proof. */
  readonly events: readonly TreeEvent[];
  /** The section with the most modes. */
  readonly section: number;
  /** Indices of events: the root's first fractional solution, if it has one, and the last before it closes or divides. */
  readonly firstSolved: number | null;
  readonly rootDone: number;
  /** One of the root's rounds of tangents, if it has any: if it can be, about a mode that is partly on. */
  readonly shownCut: { readonly index: number; readonly flow: UnderstatedFlow } | null;
  readonly fates: Readonly<Record<TopologyFate, number>>;
}

export interface FewNodesFigures {
  '6.modes': { readonly from: string; readonly to: string; readonly opens: number; readonly feeds: number };
  '6.short': Pick<UnderstatedFlow, 'weight' | 'lossKw' | 'trueKw'>;
  '6.gap': { readonly lowerKw: number; readonly upperKw: number };
  '6.closed': { readonly cutoffKw: number; readonly closed: number; readonly still: number };
  '6.share': { readonly fate: TopologyFate; readonly count: number; readonly topologies: number };
}

type FewNodesQuestion = QuestionOf<FewNodesFigures>;

function fatesOf(events: readonly TreeEvent[]): Record<TopologyFate, number> {
  const fates = { fixed: 0, bound: 0, infeasible: 0, priced: 0 };
  for (const event of events) {
    if (event.type === 'fixed') fates.fixed += event.removed;
    else if (event.type === 'swept') fates.priced += event.removed;
    else if (event.type === 'closed') {
      const { reason, removed } = event;
      fates[reason === 'listed' ? 'priced' : reason === 'infeasible' ? reason : 'bound'] += removed;
    }
  }
  return fates;
}

function factsOf(
  source: Case,
  options: TreeOptions,
  events: readonly TreeEvent[],
  stage: TreeStage,
): FewNodesFacts {
  const rootEnd = events.findIndex(
    ({ type }) => type === 'branched' || type === 'closed' || type === 'swept',
  );
  const atRoot = rootEnd < 0 ? events : events.slice(0, rootEnd);
  const solved = atRoot.findIndex((event) => event.type === 'solved' && event.solution.fractional > 0);
  const physics = new SectionPhysics(source, options);
  const cuts = atRoot.flatMap((event, index) =>
    event.type === 'cut' && event.tangents.length > 0
      ? understatedAt(physics, events, index, 0).map((flow) => ({ index, flow }))
      : [],
  );
  const partial = cuts.filter(({ flow }) => flow.weight > PARTIAL.least && flow.weight < PARTIAL.most);
  return {
    options,
    events,
    section: largestBy([...stage.sections.keys()], (s) => stage.sections[s].modes.length) ?? 0,
    firstSolved: solved < 0 ? null : solved,
    rootDone: atRoot.length - 1,
    shownCut: largestBy(partial, ({ flow }) => flow.trueKw - flow.lossKw) ?? cuts.at(0) ?? null,
    fates: fatesOf(events),
  };
}

function modesQuestion({ sections, modes }: TreeStage, section: number): FewNodesQuestion {
  const { buses, modes: own } = sections[section];
  const opens = own.filter((m) => 'open' in modes[m]).length;
  const about = { from: buses[0], to: buses[buses.length - 1], opens, feeds: own.length - opens };
  return { id: '6.modes', ...numberKey(own.length, 0, ''), about };
}

function shortQuestions({ shownCut }: FewNodesFacts): FewNodesQuestion[] {
  if (!shownCut) return [];
  const { weight, lossKw, trueKw } = shownCut.flow;
  const shortKw = weight * (trueKw - lossKw);
  // The weight is shown to two decimals.
  const within = 2 * SHOWN_KW + 0.005 * (trueKw - lossKw);
  return shortKw > 3 * within
    ? [{ id: '6.short', ...numberKey(shortKw, within, 'kW'), about: { weight, lossKw, trueKw } }]
    : [];
}

function gapQuestions({ events, rootDone, firstSolved }: FewNodesFacts): FewNodesQuestion[] {
  const { nodes, upperKw } = foldTree(events.slice(0, rootDone + 1));
  const lowerKw = nodes[0].boundKw;
  if (firstSolved === null || lowerKw === null || upperKw === null) return [];
  const gap = 100 * (1 - lowerKw / upperKw);
  const within = 0.05 + (100 * SHOWN_KW) / upperKw;
  return gap > 3 * within
    ? [{ id: '6.gap', ...numberKey(gap, within, '%'), about: { lowerKw, upperKw } }]
    : [];
}

/** A cut-off in the widest gap between the closed nodes' bounds, so that their rounding cannot matter. */
function closedQuestions(nodes: readonly TreeNode[]): FewNodesQuestion[] {
  const bounds = nodes
    .flatMap(({ state, boundKw }) => (state === 'bound' && boundKw !== null ? [boundKw] : []))
    .toSorted((a, b) => a - b);
  const at = largestBy([...bounds.keys()].slice(1), (k) => bounds[k] - bounds[k - 1]);
  if (at === undefined || bounds.length > MOST_COUNTED || bounds[at] - bounds[at - 1] < 5 * SHOWN_KW)
    return [];
  const about = {
    cutoffKw: (bounds[at] + bounds[at - 1]) / 2,
    closed: bounds.length,
    still: bounds.length - at,
  };
  return [{ id: '6.closed', ...numberKey(about.still, 0, ''), about }];
}

function shareQuestion({ fates }: FewNodesFacts, { topologies }: TreeStage): FewNodesQuestion {
  const fate = largestBy(FATES, (each) => fates[each]) ?? 'bound';
  const about = { fate, count: fates[fate], topologies };
  return { id: '6.share', ...numberKey((100 * about.count) / topologies, 0.1, '%'), about };
}

export function* fewNodes(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<LessonSoFar<FewNodesFacts, FewNodesFigures>, void> {
  const scenarios = [groundOf(source, settings).scenario];
  const options = { ...settings, scenarios };
  const events: TreeEvent[] = [];
  const { status } = toEnd(growTree(source, options, { solver, emit: (event) => events.push(event) }));
  if (status === 'infeasible') refuse({ code: 'lesson-infeasible', scenarios });
  if (status !== 'optimal') refuse({ code: 'lesson-unproven' });
  const { stage, nodes } = foldTree(events);
  const facts = factsOf(source, options, events, stage);
  const questions = [
    modesQuestion(stage, facts.section),
    ...shortQuestions(facts),
    ...gapQuestions(facts),
    ...closedQuestions(nodes),
    shareQuestion(facts, stage),
  ];
  yield { facts, questions };
}
