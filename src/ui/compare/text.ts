import type { Topology } from '../../core/model/case';
import type { Status } from '../../core/run/events';
import { DEFAULT_GAP } from '../../core/run/options';
import type { Goal } from '../../core/study/plan';
import { fixed, percent } from '../../words/numbers';

export const text = {
  title: 'Compare topologies across scenarios',
  lead: 'Finds the best topology for each scenario alone and one for all of them together, then prices each of them in every scenario by AC power flow.',
  scenarios: 'Scenarios',
  all: 'All',
  none: 'None',
  start: 'Run comparison',
  stop: 'Stop',
  chooseOne: 'Choose at least one scenario.',
  onlyOne: 'This case has one scenario. Add more in the Scenarios tab of the Feeder view.',
  empty: 'Choose the scenarios and run the comparison to see what each topology loses in each.',
  progressLabel: 'Progress of the comparison',
  progress: (done: number, all: number): string => `${fixed(done, 0)} of ${fixed(all, 0)} runs done`,
  staleBadge: 'Stale',
  stale: 'The case has been edited since this comparison. Run it again to bring it up to date.',

  table: 'Loss by topology and scenario',
  topology: 'Topology',
  open: 'Open branches',
  openList: (open: Topology): string => open.join(', ') || 'none',
  claim: 'Status',
  lossIn: (scenario: string): string => `${scenario}, kW`,
  sum: 'Sum, kW',
  action: 'Action',
  today: 'Today',
  goal: (goal: Goal): string => (goal.kind === 'sum' ? 'Robust: least sum' : `Best for ${goal.scenario}`),
  statuses: {
    optimal: 'proven',
    feasible: 'best found',
    infeasible: 'proven infeasible',
    unknown: 'none found',
  } satisfies Record<Status, string>,
  waiting: 'waiting',
  skipped: 'not run',
  failed: 'failed',
  crashed: 'The solver stopped unexpectedly. Run the comparison again.',
  notRadial: 'not radial',
  running: (gap: number | null, iterations: number): string =>
    gap === null ? `iteration ${fixed(iterations, 0)}` : `gap ${percent(gap)}`,
  apply: 'Apply',
  applyLabel: (row: string): string => `Apply: ${row}`,
  applied: 'Applied',
  best: 'Least loss of its column within the limits',
  broken: 'Breaks a limit',
  noSolution: 'no solution',
  brokenIn: (row: string, scenario: string, first: string, others: number): string =>
    `${row}, in ${scenario}: ${first}${others > 0 ? ` (and ${fixed(others, 0)} more)` : ''}`,
  brokenList: (count: number): string => `Broken limits (${fixed(count, 0)})`,
  method: `Method: Benders. No radial topology beats a proven row in its own scenarios, within ${percent(DEFAULT_GAP, 2)}. Locks and the switching limit do not apply here.`,
};
