/** Lesson 5: the topology whose worst scenario loses least, by column-and-constraint generation. */
import type { Solver } from '../../lp/solver';
import { scenarioNames } from '../../model/case';
import type { Case, Scenario, Topology } from '../../model/case';
import { InputError } from '../../model/faults';
import { openOf } from '../../model/ids';
import { selectScenarios } from '../../model/loading';
import { countTopologies } from '../../topology/count';
import { allTrees } from '../../topology/trees';
import { balancedFlow } from '../balanced-flow';
import { exchangesOf, leastOf } from './exchanges';
import { groundOf } from './ground';
import type { LessonStart } from './ground';
import { isSameTopology } from './outline';
import type { LessonSettings, LessonSoFar } from './plan';
import { SHOWN_KW, kwKey, leastKey } from './question';
import type { QuestionOf } from './question';
import { shiftedScenarios, withScenarios } from './shifted';
import { SYLLABUS } from './syllabus';
import { provenOptimum } from './truth';

/** With more topologies than this, the table holds those that are best for something. */
const MOST_ROWS = 12;
/** Neighbours of the robust topology fill it to so many rows, so that a guess is seldom right. */
const LEAST_ROWS = 6;

/** How far load moves in the scenarios that are made from one: the first share that the feeder can carry. */
const LOAD_SHIFTS = [0.4, 0.2, 0.1];

export interface ScenarioLosses {
  readonly open: Topology;
  /** By scenario; null where it breaks a limit or has no power-flow solution. */
  readonly lossesKw: readonly (number | null)[];
}

export interface GenerationRound {
  /** The scenarios that the master knows. */
  readonly known: readonly string[];
  readonly open: Topology;
  readonly lowerKw: number;
  readonly worst: string;
  /** Null if the topology is not feasible in that scenario. */
  readonly worstKw: number | null;
  readonly upperKw: number | null;
}

export interface RobustFacts extends LessonStart {
  readonly scenarios: readonly string[];
  /** Where there was one scenario: the two made from it, with which the case is to be read. */
  readonly made: readonly Scenario[];
  /** The share of load that moves in those. */
  readonly shift: number;
  readonly topologies: number;
  readonly table: readonly ScenarioLosses[];
  readonly rounds: readonly GenerationRound[];
}

export interface RobustFigures {
  /** Its choices are topologies, as `choiceOf` writes them. `bestIn` counts the scenarios where a right one is also best. */
  '5.robust': { readonly worstKw: number; readonly bestIn: number; readonly scenarios: number };
  '5.gain': { readonly open: Topology; readonly otherKw: number; readonly worstKw: number };
}

function choiceOf(open: Topology): string {
  return open.join(', ');
}

/** By scenario, the least loss in the table. */
function leastLosses(table: readonly ScenarioLosses[]): number[] {
  return table[0].lossesKw.map((_, s) => Math.min(...table.map(({ lossesKw }) => lossesKw[s] ?? Infinity)));
}

function worstOf({ lossesKw }: ScenarioLosses): number {
  return Math.max(...lossesKw.map((lossKw) => lossKw ?? Infinity));
}

/** Unless some are set: all of the case's, or if they are too many, some at even steps through them. */
function chosenScenarios(source: Case, { scenarios }: LessonSettings): string[] {
  if (scenarios) return selectScenarios(source, scenarios);
  const names = scenarioNames(source);
  const step = Math.ceil(names.length / SYLLABUS[5].mostScenarios);
  return names.filter((_, k) => k % step === 0);
}

function questionsOf(table: readonly ScenarioLosses[]): QuestionOf<RobustFigures>[] {
  const worstKw = Math.min(...table.map(worstOf));
  const least = leastLosses(table);
  const winsOf = ({ lossesKw }: ScenarioLosses): number =>
    lossesKw.filter((lossKw, s) => lossKw !== null && lossKw <= least[s] + SHOWN_KW).length;
  const bestIn = Math.max(...table.filter((row) => worstOf(row) <= worstKw + SHOWN_KW).map(winsOf));
  const robust = {
    id: '5.robust',
    ...leastKey(
      table.map((row) => [choiceOf(row.open), worstOf(row)]),
      SHOWN_KW,
    ),
    about: { worstKw, bestIn, scenarios: least.length },
  } as const;
  const rivals = table.filter((row) => worstOf(row) > worstKw + SHOWN_KW && worstOf(row) < Infinity);
  // Naming one of two rivals would give the first question away.
  if (rivals.length === 0 || table.length < 3) return [robust];
  const rival = leastOf(rivals, (row) => -winsOf(row));
  const otherKw = worstOf(rival);
  return [
    robust,
    { id: '5.gain', ...kwKey(otherKw - worstKw, 2), about: { open: rival.open, otherKw, worstKw } },
  ];
}

/** A case, with the scenarios and the limit that the lesson holds it to. */
interface RobustStudy {
  readonly source: Case;
  readonly scenarios: readonly string[];
  readonly vMinPu: number | undefined;
}

function rowOf({ source, scenarios, vMinPu }: RobustStudy, open: Topology): ScenarioLosses {
  const flows = balancedFlow(source, { open, scenarios, vMinPu }).scenarios;
  return { open, lossesKw: flows.map(({ lossKw, violations }) => (violations.length > 0 ? null : lossKw)) };
}

function roundsOf(study: RobustStudy, solver: Solver): GenerationRound[] {
  const { source, scenarios, vMinPu } = study;
  const finite = (kw: number): number | null => (kw < Infinity ? kw : null);
  const rounds: GenerationRound[] = [];
  for (let known = scenarios.slice(0, 1), upperKw = Infinity; ;) {
    const { open, lossKw: lowerKw } = provenOptimum(
      source,
      { objective: 'worst', scenarios: known, vMinPu },
      solver,
    );
    const row = rowOf(study, open);
    const worstKw = worstOf(row);
    const isWorst = (name: string): boolean => (row.lossesKw[scenarios.indexOf(name)] ?? Infinity) >= worstKw;
    const [worst] = [...known, ...scenarios].filter(isWorst);
    upperKw = Math.min(upperKw, worstKw);
    rounds.push({ known, open, lowerKw, worst, worstKw: finite(worstKw), upperKw: finite(upperKw) });
    if (known.includes(worst)) return rounds;
    known = [...known, worst];
  }
}

function distinct(all: readonly Topology[]): Topology[] {
  return all.filter((open, k) => all.findIndex((other) => isSameTopology(open, other)) === k);
}

/** The start, the answer of each round, the best in each scenario, and then neighbours of the robust topology. */
function notable(
  { source, scenarios, vMinPu }: RobustStudy,
  start: Topology,
  rounds: readonly GenerationRound[],
  solver: Solver,
): Topology[] {
  const bests = scenarios
    .slice(1)
    .map((name) => provenOptimum(source, { scenarios: [name], vMinPu }, solver).open);
  const needed = distinct([start, ...rounds.map(({ open }) => open), ...bests]);
  const { open: last, worst } = rounds[rounds.length - 1];
  const neighbours = exchangesOf(groundOf(source, { start: last, scenarios: [worst], vMinPu }))
    .filter(({ lossKw }) => lossKw < Infinity)
    .toSorted((a, b) => a.lossKw - b.lossKw)
    .map(({ open }) => open);
  return distinct([...needed, ...neighbours]).slice(0, Math.max(needed.length, LEAST_ROWS));
}

function lessonOn(
  given: Case,
  settings: LessonSettings,
  shift: number,
  solver: Solver,
): LessonSoFar<RobustFacts, RobustFigures> {
  const { vMinPu } = settings;
  const chosen = chosenScenarios(given, settings);
  const made = chosen.length === 1 ? shiftedScenarios(given, chosen[0], shift) : [];
  const scenarios = [...chosen, ...made.map(({ name }) => name)];
  const study = { source: withScenarios(given, made), scenarios, vMinPu };
  const { problem, scenario, start } = groundOf(study.source, { vMinPu, scenarios: scenarios.slice(0, 1) });
  const rounds = roundsOf(study, solver);
  const { network, space } = problem;
  const topologies = countTopologies(space).count;
  const listed =
    topologies <= MOST_ROWS
      ? Array.from(allTrees(space), (closed) => openOf(network, closed))
      : notable(study, start, rounds, solver);
  // In the order of their branches, which gives nothing away.
  const rank = (open: Topology): string =>
    open.map((id) => String(network.branchIndex.get(id)).padStart(6)).join();
  const table = listed.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1)).map((open) => rowOf(study, open));
  return {
    facts: { scenario, start, scenarios, made, shift, topologies, table, rounds },
    questions: questionsOf(table),
  };
}

export function* robust(
  source: Case,
  settings: LessonSettings,
  solver: Solver,
): Generator<LessonSoFar<RobustFacts, RobustFigures>, void> {
  const shifts = chosenScenarios(source, settings).length === 1 ? LOAD_SHIFTS : [0];
  for (const shift of shifts) {
    try {
      yield lessonOn(source, settings, shift, solver);
      return;
    } catch (error) {
      if (!(error instanceof InputError) || shift === shifts.at(-1)) throw error;
    }
  }
}
