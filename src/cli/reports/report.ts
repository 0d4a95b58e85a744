import type { Case } from '../../core/model/case';
import type { FlowResult } from '../../core/evaluation/limits/report';
import type { EvaluatedState, Status } from '../../core/run/events';
import type { FlowOptions, SolveOptions } from '../../core/run/options';
import { ended } from '../../core/run/attempt';
import type { OverSteps } from '../../core/studies/year/flow';
import type { StepTotals } from '../../core/studies/year/totals';
import { keepsLimits } from '../../core/studies/plan/plan';
import type { Solution } from '../../index';
import { atLeast, claimOf, describeFloor, describeList, describeProof, nameClosest } from '../../words/claim';
import { fixed, kw, percent } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { describeNoChoice } from '../../words/results';
import { describeRules } from '../../words/rules';
import { byPhaseBlocks } from './by-phase';
import { describePlacements } from './devices';
import { DECIMALS, facts, gapText, paragraphs, table } from '../terminal/layout';
import { measureOf } from './measure';
import type { PrintedMeasure } from './measure';
import { describeSearch, phaseBlocks, outlineFacts, settledBlocks } from './phases';
import { besideBlock, loadingBlock, scenarioBlocks, violationBlocks, worstPointBlock } from './scenarios';
import {
  adviceBlock,
  caseUnder,
  darkFacts,
  describeFlaws,
  describeSwitching,
  describeUnserved,
  movedLimitsBlock,
  movesBlock,
  stateList,
} from './states';
import { describeEnergyToday, describeSpan, stepBlocks } from './steps-report';

const STATUS: Record<Status, string> = {
  optimal: 'optimal (proven)',
  feasible: 'feasible (best found, not proven optimal)',
  infeasible: 'infeasible (proven)',
  unknown: 'unknown (nothing found, nothing proven)',
};

const AS_STATED = 'These breaches are of the limits as they are stated, before any was moved.';

export function describeCase({ name, buses, branches }: Case): string {
  return `${name}: ${counted(buses.length, 'bus', 'buses')}, ${counted(branches.length, 'branch', 'branches')}`;
}

export function flowReport(
  source: Case,
  result: FlowResult & Partial<OverSteps>,
  options: FlowOptions = {},
): string {
  const { radial, scenarios, movedLimits = [], totals } = result;
  const allServed = describeUnserved(result) === undefined;
  const met = movedLimits.length > 0 ? 'all met, as moved' : 'all met';
  const head = facts({
    Case: describeCase(source),
    ...outlineFacts(source, options),
    Steps: totals && describeSpan(totals),
    Open: stateList(result),
    State: radial ? 'radial' : `not radial: ${describeFlaws(result)}`,
    Limits: allServed && keepsLimits({ scenarios }) ? met : undefined,
    ...darkFacts(result, source),
    Note: allServed ? undefined : 'the figures cover only the buses that are fed',
  });
  if (totals)
    return paragraphs([head, ...stepBlocks(source, { '': totals }), movedLimitsBlock(movedLimits, source)]);
  return paragraphs([
    head,
    ...scenarioBlocks(scenarios),
    ...phaseBlocks(scenarios),
    ...byPhaseBlocks(source, scenarios),
    loadingBlock(scenarios),
    movedLimitsBlock(movedLimits, source),
  ]);
}

/** Over a budget set only the answer's worst point is known, so the two are compared at the set's centre. */
function describeToday(
  today: FlowResult,
  solution: Solution,
  measure: PrintedMeasure,
  floor: boolean,
): string {
  const { radial, scenarios } = today;
  const unserved = describeUnserved(today);
  if (unserved) return unserved;
  if (scenarios.some(({ converged }) => !converged)) return 'no power-flow solution';
  const todayKw = measure.of(scenarios);
  const saved = todayKw > 0 ? 1 - measure.of(solution.scenarios) / todayKw : 0;
  const state = [
    solution.worstPoint
      ? `${kw(todayKw, DECIMALS)} with no deviation`
      : atLeast(measure.text(todayKw), floor),
    ...(radial ? [] : ['meshed']),
    ...(scenarios.some(({ violations }) => violations.length > 0) ? ['outside its limits'] : []),
  ].join(', ');
  if (floor || Math.abs(saved) < 1e-9) return state;
  const subject = solution.objective === 'regret' ? "the answer's is" : 'the answer loses';
  return `${state}; ${subject} ${percent(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`;
}

function describeWork({ method, iterations, nodes, rounds, seconds }: Solution): string {
  const searched = nodes ? ` and ${counted(nodes, 'node', 'nodes')}` : '';
  const repeated = rounds === undefined ? '' : `${counted(rounds, 'round', 'rounds')}, `;
  return `${method}: ${repeated}${counted(iterations, 'iteration', 'iterations')}${searched} in ${fixed(seconds, 2)} s`;
}

function listHeading(count: number, status: Status): string {
  const states = count === 1 ? 'state' : counted(count, 'state', 'states');
  return `The best ${states}${status === 'optimal' ? '' : ' that this run met'}:`;
}

/** The list that was asked for, or else the runners-up. */
function othersBlock(
  { best, runnersUp, objectiveKw, status }: Solution,
  { label, unit, figure }: PrintedMeasure,
): string[] {
  const states = best ?? runnersUp;
  if (states.length === 0 || objectiveKw === null) return [];
  const rows = states.map(({ objectiveKw: value, placements, ...state }) => [
    figure(value),
    figure(value - objectiveKw),
    placements ? `${stateList(state)}; place ${describePlacements(placements)}` : stateList(state),
  ]);
  return [
    best ? listHeading(best.length, status) : 'Runners-up, among the topologies that this run met:',
    ...table(['right', 'right', 'left'], [[`${label} (${unit})`, `More (${unit})`, 'Open'], ...rows]),
  ];
}

function pointBlocks(
  { scenarios, worstPoint }: Pick<EvaluatedState, 'scenarios' | 'worstPoint'>,
  measure?: PrintedMeasure,
): string[][] {
  if (!worstPoint) return scenarioBlocks(scenarios, measure);
  return [
    ...scenarioBlocks([...scenarios, { ...worstPoint, name: 'worst point' }]),
    worstPointBlock(worstPoint),
  ];
}

function closestBlocks(source: Case, { closest }: Solution, options: SolveOptions): string[][] {
  if (!closest) return [];
  const heading = `${nameClosest(options, closest.proven)}${closest.proven ? ' (proven)' : ''}:`;
  const state = facts({ Open: stateList(closest), Switching: describeSwitching(source, closest) });
  return [[heading, ...state], ...pointBlocks(closest)];
}

/** Where there is no answer, today's figures show what the user lives with, beside the closest state's. */
function todayBlocks({ today, closest }: Solution): string[][] {
  if (!today) return [];
  const head = facts({ Open: stateList(today), State: today.radial ? 'radial' : 'not radial' });
  return [
    ["Today's state:", ...head],
    besideBlock({ today: today.scenarios, ...(closest && { closest: closest.scenarios }) }),
    ...violationBlocks(today.scenarios, ' today'),
  ];
}

export function solveReport(
  given: Case,
  solution: Solution,
  today: FlowResult | null,
  options: SolveOptions,
  answer?: FlowResult | null,
  overSteps?: Readonly<Partial<Record<'Today' | 'After', StepTotals>>>,
): string {
  const { status, reason, open, objectiveKw, lowerBoundKw, gap, topologies, phaseSearch } = solution;
  const estimateKw = phaseSearch?.estimatedLowerKw;
  const source = caseUnder(given, options);
  const state = open && { open, openEnds: solution.openEnds };
  const { floor } = claimOf(ended(options, solution));
  const measure = measureOf(solution, options);
  const head = facts({
    Case: describeCase(source),
    ...outlineFacts(source, options),
    Steps: solution.span && describeSpan(solution.span),
    Objective: measure.goal,
    Rules: describeRules(options) || undefined,
    Method: describeWork(solution),
    Topologies: topologies === undefined || phaseSearch ? undefined : `${fixed(topologies, 0)} radial`,
    Searched: phaseSearch && describeSearch(phaseSearch),
    Status: STATUS[status],
    Proof: status === 'optimal' ? describeProof(options, solution) : undefined,
    List: describeList(options, solution) || undefined,
    Why: reason?.message,
    Choice: solution.noChoice && describeNoChoice(),
    Open: state ? stateList(state) : undefined,
    Switching: state ? describeSwitching(source, state) : undefined,
    Place: open ? describePlacements(solution.placements) : undefined,
    [measure.label]:
      objectiveKw === null ? undefined : `${atLeast(measure.text(objectiveKw), floor)}${measure.where}`,
    Caution: describeFloor(options, solution) || undefined,
    'Lower bound': lowerBoundKw === null ? undefined : `${measure.text(lowerBoundKw)} (proven)`,
    Estimate:
      estimateKw === undefined
        ? undefined
        : `${measure.text(estimateKw)} at the least, by a balanced equivalent: an estimate, and no bound`,
    Gap:
      gap === null || status === 'optimal'
        ? undefined
        : `${gapText(gap)}${measure.gapBase}: no answer can save more than that`,
    Today: overSteps?.Today
      ? describeEnergyToday(overSteps.Today, solution.energyKwh)
      : objectiveKw === null || !today
        ? undefined
        : describeToday(today, solution, measure, floor),
    ...darkFacts({ leftOut: today?.leftOut }, source),
    'Spare today': darkFacts(today ?? {}, source).Spare,
  });
  return paragraphs([
    head,
    movesBlock(solution.moves),
    ...(overSteps
      ? [...stepBlocks(source, overSteps), solution.movedLimits?.length ? [AS_STATED] : []]
      : [
          ...pointBlocks(solution, measure),
          ...phaseBlocks(solution.scenarios),
          ...byPhaseBlocks(source, answer?.scenarios),
          ...settledBlocks(solution, options),
        ]),
    movedLimitsBlock(solution.movedLimits, source),
    othersBlock(solution, measure),
    ...closestBlocks(source, solution, options),
    ...(overSteps?.Today ? [] : todayBlocks(solution)),
    adviceBlock([solution]),
  ]);
}
