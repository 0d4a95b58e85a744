import { todayOpen } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import type { FlowResult, ScenarioSummary } from '../core/powerflow/report';
import type { Status } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import type { Solution } from '../index';
import { fixed, kw, percent } from '../words/numbers';
import { describeViolation } from '../words/results';
import { counted, facts, firstOf, gapText, paragraphs, table } from './layout';
import { branchList } from './values';

const DECIMALS = 4;
const MOST_LISTED = 20;
/** A smaller gap is rounding. */
const LEAST_GAP = 1e-9;

const STATUS: Record<Status, string> = {
  optimal: 'optimal (proven)',
  feasible: 'feasible (best found, not proven optimal)',
  infeasible: 'infeasible (proven)',
  unknown: 'unknown (nothing found, nothing proven)',
};

function describeCase({ name, buses, branches }: Case): string {
  return `${name}: ${counted(buses.length, 'bus', 'buses')}, ${counted(branches.length, 'branch', 'branches')}`;
}

function scenarioBlocks(scenarios: readonly ScenarioSummary[]): string[][] {
  const figures = scenarios.map(({ name, converged, lossKw, vMinPu, vMinBus, vMaxPu }) => [
    name,
    converged ? fixed(lossKw, DECIMALS) : 'no solution',
    fixed(vMinPu, 5),
    vMinBus ?? '–',
    fixed(vMaxPu, 5),
  ]);
  const sources = scenarios.flatMap(({ name, sources: powers }) =>
    powers.map(({ bus, pKw, qKvar }) => [name, bus, fixed(pKw, 2), fixed(qKvar, 2)]),
  );
  const figureHeads = ['Scenario', 'Loss (kW)', 'Lowest V (pu)', 'At bus', 'Highest V (pu)'];
  const sourceHeads = ['Scenario', 'Source', 'P (kW)', 'Q (kvar)'];
  return [
    figures.length > 0 ? table(['left', 'right', 'right', 'left', 'right'], [figureHeads, ...figures]) : [],
    sources.length > 0 ? table(['left', 'left', 'right', 'right'], [sourceHeads, ...sources]) : [],
    ...scenarios.map(violationBlock),
  ];
}

function violationBlock({ name, violations }: ScenarioSummary): string[] {
  if (violations.length === 0) return [];
  const lines = firstOf(
    violations.map((violation) => describeViolation(violation)),
    MOST_LISTED,
  );
  return [
    `${counted(violations.length, 'broken limit', 'broken limits')} in ${name}:`,
    ...lines.map((line) => `  ${line}`),
  ];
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

function describeToday({ radial, unfed, scenarios }: FlowResult, objectiveKw: number): string {
  if (unfed.length > 0) return describeUnfed(unfed);
  if (scenarios.some(({ converged }) => !converged)) return 'no power-flow solution';
  const todayKw = scenarios.reduce((sum, { lossKw }) => sum + (lossKw ?? 0), 0);
  const saved = todayKw > 0 ? 1 - objectiveKw / todayKw : 0;
  const state = [
    kw(todayKw, DECIMALS),
    ...(radial ? [] : ['meshed']),
    ...(scenarios.some(({ violations }) => violations.length > 0) ? ['outside its limits'] : []),
  ].join(', ');
  if (Math.abs(saved) < 1e-9) return state;
  return `${state}; the answer loses ${percent(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`;
}

function describeRules({ lock = [], maxSwitchings }: SolveOptions): string | undefined {
  const rules = [
    ...(lock.length > 0 ? [`${branchList(lock)} locked`] : []),
    ...(maxSwitchings === undefined ? [] : [`at most ${counted(maxSwitchings, 'switching', 'switchings')}`]),
  ];
  return rules.join('; ') || undefined;
}

function describeProof({ status, gap }: Solution, ruled: boolean): string | undefined {
  if (status !== 'optimal' || gap === null) return undefined;
  const claim = `no radial topology that keeps the limits${ruled ? ' and rules' : ''} loses less`;
  return gap > 0 ? `${claim}, within ${gapText(Math.max(gap, LEAST_GAP))}` : claim;
}

function describeWork({ method, iterations, nodes, seconds }: Solution): string {
  const searched = nodes ? ` and ${counted(nodes, 'node', 'nodes')}` : '';
  return `${method}: ${counted(iterations, 'iteration', 'iterations')}${searched} in ${fixed(seconds, 2)} s`;
}

function runnerUpBlock({ runnersUp, objectiveKw }: Solution): string[] {
  if (runnersUp.length === 0 || objectiveKw === null) return [];
  const rows = runnersUp.map(({ open, objectiveKw: lossKw }) => [
    fixed(lossKw, DECIMALS),
    fixed(lossKw - objectiveKw, DECIMALS),
    branchList(open),
  ]);
  return [
    'Runners-up, among the topologies that this run met:',
    ...table(['right', 'right', 'left'], [['Loss (kW)', 'More (kW)', 'Open'], ...rows]),
  ];
}

function closestBlocks(source: Case, { closest }: Solution): string[][] {
  if (!closest) return [];
  const heading = closest.proven
    ? 'This topology breaks the limits least (proven):'
    : 'Of the topologies that this run met, this one breaks the limits least:';
  const state = facts({ Open: branchList(closest.open), Switching: describeSwitching(source, closest.open) });
  return [[heading, ...state], ...scenarioBlocks(closest.scenarios)];
}

export function solveReport(
  source: Case,
  solution: Solution,
  today: FlowResult,
  options: SolveOptions,
): string {
  const { status, reason, open, objectiveKw, lowerBoundKw, gap, scenarios, topologies } = solution;
  const rules = describeRules(options);
  const summed = scenarios.length > 1 ? `, summed over ${scenarios.length} scenarios` : '';
  const head = facts({
    Case: describeCase(source),
    Rules: rules,
    Method: describeWork(solution),
    Topologies: topologies === undefined ? undefined : `${fixed(topologies, 0)} radial`,
    Status: STATUS[status],
    Proof: describeProof(solution, rules !== undefined),
    Why: reason?.message,
    Open: open ? branchList(open) : undefined,
    Switching: open ? describeSwitching(source, open) : undefined,
    Loss: objectiveKw === null ? undefined : `${kw(objectiveKw, DECIMALS)}${summed}`,
    'Lower bound': lowerBoundKw === null ? undefined : `${kw(lowerBoundKw, DECIMALS)} (proven)`,
    Gap:
      gap === null || status === 'optimal' ? undefined : `${gapText(gap)}: no answer can save more than that`,
    Today: objectiveKw === null ? undefined : describeToday(today, objectiveKw),
  });
  return paragraphs([
    head,
    ...scenarioBlocks(scenarios),
    runnerUpBlock(solution),
    ...closestBlocks(source, solution),
  ]);
}
