import type { CaseRun } from '../../state/runs';
import { fixed, percent } from '../../words/common/numbers';
import { measureOf } from '../solve/measure';
import { text as solve } from '../solve/full-text';
import type { Finding } from '../solve/findings';

const name = (run: CaseRun): string =>
  `${solve.run(run.id)}, ${solve.way(run.options, solve.methods[run.options.method])}`;

function answer({ run, optimumKw, excessKw }: Finding): string {
  if (excessKw === null) return 'Found no topology within the limits.';
  const { amount } = measureOf(run.options);
  const share = optimumKw > 0 ? ` (${percent(excessKw / optimumKw, 2)})` : '';
  const loss = amount(run.result.objectiveKw);
  if (excessKw === 0) return `Reached the same ${loss}, but did not prove it.`;
  if (excessKw < 0) return `Reached ${loss}, which is lower, but inside the gap that the proof allowed.`;
  return `Stopped at ${loss}, which is ${amount(excessKw)}${share} worse than the proven answer.`;
}

export const en = {
  title: 'LI and LS of several runs',
  empty:
    'Each run of Optimise on this case is drawn here. Compare methods runs Benders, which proves its answer, and then Ferreira’s published method, on the same problem.',
  name,
  chartFile: 'bounds',
  tableFile: 'runs',
  pictureTitle: 'LS (upper bound) solid, LI (lower bound) dashed, or dotted if an estimate',
  across: 'Horizontal axis',
  axes: { iteration: 'By iteration', round: 'By round', seconds: 'By time' },
  axisTitles: { iteration: 'Iteration', round: 'Round', seconds: 'Time (s)' },
  logarithmic: 'Log scale',
  logTitle: (title: string): string => `${title}, log scale`,
  range: 'Range of loss',
  ranges: { all: 'Whole range', near: '±10%', close: '±2%' },
  mixedAxis: 'Objective (kW, or kWh with hours)',
  upperKey: 'LS (upper bound)',
  lowerKey: 'LI (lower bound), proven',
  upper: 'LS',
  lower: 'LI, proven',
  lowerEstimate: 'LI, estimate',
  optimum: (amount: string): string => `Proven answer, ${amount}`,

  findings: 'What the runs show',
  finding: (finding: Finding): string =>
    finding.falseBoundKw === null
      ? answer(finding)
      : `${answer(finding)} Its LI ended at ${measureOf(finding.run.options).amount(finding.falseBoundKw)}, above the optimum, so it was not a true bound.`,
  effort: ({ result: { rounds, seconds } }: CaseRun): string =>
    rounds === undefined ? '' : ` It ran ${solve.rounds(rounds)} in ${solve.seconds(fixed(seconds, 2))}.`,
  zigzag: 'Ferreira’s LS is the loss of each topology tried, so it rises and falls.',
  mixed:
    'These runs differ in their data, scenarios, objective, devices, locks or switching limit, so not all of their losses can be compared.',

  table: 'Results of the runs',
  run: 'Run',
  draw: (id: number): string => `Draw run ${id}`,
  problem: 'Problem',
  status: 'Status',
  claim: 'Claim',
  objective: 'Objective',
  lastLower: 'Last LI',
  rounds: 'Rounds',
  unit: 'Unit',
  estimated: (value: string): string => `${value} est.`,
  bound: 'Proven bound',
  gap: 'Gap',
  iterations: 'Iterations',
  time: 'Time (s)',
  open: 'Open branches',
  actions: 'Actions',
  show: (id: number): string => `Show run ${id} on the feeder`,
};
