import { todayOpen } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import type { FlowResult } from '../core/powerflow/report';
import type { Priced, Status } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import type { Solution } from '../index';
import { fixed, kw, percent } from '../words/numbers';
import { describePlacements } from './devices';
import { counted, DECIMALS, facts, firstOf, gapText, MOST_LISTED, paragraphs, table } from './layout';
import { measureOf } from './measure';
import type { Measure } from './measure';
import { scenarioBlocks, worstPointBlock } from './scenarios';
import { branchList } from './values';

/** A smaller gap is rounding. */
const LEAST_GAP = 1e-9;

const STATUS: Record<Status, string> = {
  optimal: 'optimal (proven)',
  feasible: 'feasible (best found, not proven optimal)',
  infeasible: 'infeasible (proven)',
  unknown: 'unknown (nothing found, nothing proven)',
};

export function describeCase({ name, buses, branches }: Case): string {
  return `${name}: ${counted(buses.length, 'bus', 'buses')}, ${counted(branches.length, 'branch', 'branches')}`;
}

export function describeUnfed(unfed: readonly string[]): string {
  return `${counted(unfed.length, 'bus is', 'buses are')} cut off: ${firstOf(unfed, MOST_LISTED).join(', ')}`;
}

export function flowReport(source: Case, { open, radial, loops, unfed, scenarios }: FlowResult): string {
  const flaws = [
    ...(loops.length > 0 ? [counted(loops.length, 'loop', 'loops')] : []),
    ...(unfed.length > 0 ? [describeUnfed(unfed)] : []),
  ];
  const within = scenarios.every(({ converged, violations }) => converged && violations.length === 0);
  const head = facts({
    Case: describeCase(source),
    Open: branchList(open),
    State: radial ? 'radial' : `not radial: ${flaws.join('; ')}`,
    Limits: within && unfed.length === 0 ? 'all met' : undefined,
    Note: unfed.length > 0 ? 'the figures cover only the buses that are fed' : undefined,
  });
  return paragraphs([head, ...scenarioBlocks(scenarios)]);
}

function describeSwitching(source: Case, open: Topology): string {
  const [today, wanted] = [new Set(todayOpen(source)), new Set(open)];
  const steps = Object.entries({
    close: [...today].filter((id) => !wanted.has(id)),
    open: open.filter((id) => !today.has(id)),
  }).flatMap(([verb, ids]) => (ids.length > 0 ? [`${verb} ${branchList(ids)}`] : []));
  return steps.join('; ') || "none: this is today's state";
}

/** Over a budget set only the answer's worst point is known, so the two are compared at the set's centre. */
function describeToday(
  { radial, unfed, scenarios }: FlowResult,
  solution: Solution,
  measure: Measure,
): string {
  if (unfed.length > 0) return describeUnfed(unfed);
  if (scenarios.some(({ converged }) => !converged)) return 'no power-flow solution';
  const todayKw = measure.of(scenarios);
  const saved = todayKw > 0 ? 1 - measure.of(solution.scenarios) / todayKw : 0;
  const state = [
    solution.worstPoint ? `${kw(todayKw, DECIMALS)} with no deviation` : measure.text(todayKw),
    ...(radial ? [] : ['meshed']),
    ...(scenarios.some(({ violations }) => violations.length > 0) ? ['outside its limits'] : []),
  ].join(', ');
  if (Math.abs(saved) < 1e-9) return state;
  const subject = solution.objective === 'regret' ? "the answer's is" : 'the answer loses';
  return `${state}; ${subject} ${percent(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`;
}

export function describeRules({ lock = [], maxSwitchings }: SolveOptions): string | undefined {
  const rules = [
    ...(lock.length > 0 ? [`${branchList(lock)} locked`] : []),
    ...(maxSwitchings === undefined ? [] : [`at most ${counted(maxSwitchings, 'switching', 'switchings')}`]),
  ];
  return rules.join('; ') || undefined;
}

function describeProof(
  { status, gap }: Solution,
  ruled: boolean,
  { better, gapBase }: Measure,
): string | undefined {
  if (status !== 'optimal' || gap === null) return undefined;
  const claim = `no radial topology that keeps the limits${ruled ? ' and rules' : ''} ${better}`;
  return gap > 0 ? `${claim}, within ${gapText(Math.max(gap, LEAST_GAP))}${gapBase}` : claim;
}

function describeWork({ method, iterations, nodes, rounds, seconds }: Solution): string {
  const searched = nodes ? ` and ${counted(nodes, 'node', 'nodes')}` : '';
  const repeated = rounds === undefined ? '' : `${counted(rounds, 'round', 'rounds')}, `;
  return `${method}: ${repeated}${counted(iterations, 'iteration', 'iterations')}${searched} in ${fixed(seconds, 2)} s`;
}

function runnerUpBlock({ runnersUp, objectiveKw }: Solution, { label, unit, figure }: Measure): string[] {
  if (runnersUp.length === 0 || objectiveKw === null) return [];
  const rows = runnersUp.map(({ open, objectiveKw: value, placements }) => [
    figure(value),
    figure(value - objectiveKw),
    placements ? `${branchList(open)}; place ${describePlacements(placements)}` : branchList(open),
  ]);
  return [
    'Runners-up, among the topologies that this run met:',
    ...table(['right', 'right', 'left'], [[`${label} (${unit})`, `More (${unit})`, 'Open'], ...rows]),
  ];
}

function pointBlocks(
  { scenarios, worstPoint }: Pick<Priced, 'scenarios' | 'worstPoint'>,
  measure?: Measure,
): string[][] {
  if (!worstPoint) return scenarioBlocks(scenarios, measure);
  return [
    ...scenarioBlocks([...scenarios, { ...worstPoint, name: 'worst point' }]),
    worstPointBlock(worstPoint),
  ];
}

function closestBlocks(source: Case, { closest }: Solution): string[][] {
  if (!closest) return [];
  const heading = closest.proven
    ? 'This topology breaks the limits least (proven):'
    : 'Of the topologies that this run met, this one breaks the limits least:';
  const state = facts({ Open: branchList(closest.open), Switching: describeSwitching(source, closest.open) });
  return [[heading, ...state], ...pointBlocks(closest)];
}

export function solveReport(
  source: Case,
  solution: Solution,
  today: FlowResult | null,
  options: SolveOptions,
): string {
  const { status, reason, open, objectiveKw, lowerBoundKw, gap, topologies } = solution;
  const rules = describeRules(options);
  const measure = measureOf(solution, options);
  const head = facts({
    Case: describeCase(source),
    Objective: measure.goal,
    Rules: rules,
    Method: describeWork(solution),
    Topologies: topologies === undefined ? undefined : `${fixed(topologies, 0)} radial`,
    Status: STATUS[status],
    Proof: describeProof(solution, rules !== undefined, measure),
    Why: reason?.message,
    Open: open ? branchList(open) : undefined,
    Switching: open ? describeSwitching(source, open) : undefined,
    Place: open ? describePlacements(solution.placements) : undefined,
    [measure.label]: objectiveKw === null ? undefined : `${measure.text(objectiveKw)}${measure.where}`,
    'Lower bound': lowerBoundKw === null ? undefined : `${measure.text(lowerBoundKw)} (proven)`,
    Gap:
      gap === null || status === 'optimal'
        ? undefined
        : `${gapText(gap)}${measure.gapBase}: no answer can save more than that`,
    Today: objectiveKw === null || !today ? undefined : describeToday(today, solution, measure),
  });
  return paragraphs([
    head,
    ...pointBlocks(solution, measure),
    runnerUpBlock(solution, measure),
    ...closestBlocks(source, solution),
  ]);
}
