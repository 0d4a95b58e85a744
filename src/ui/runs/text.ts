import type { Run } from '../../state/runs';
import { kw, percent } from '../../words/numbers';
import { text as solve } from '../solve/text';
import type { Finding } from './findings';

const name = (run: Run): string => `${solve.run(run.id)}, ${solve.methods[run.options.method]}`;

function answer({ run, optimumKw, excessKw }: Finding): string {
  if (excessKw === null) return 'Found no topology within the limits.';
  const loss = kw(run.result.objectiveKw);
  if (excessKw === 0) return `Reached the same ${loss}, but did not prove it.`;
  if (excessKw < 0) return `Reached ${loss}, which is lower, but inside the gap that the proof allowed.`;
  return `Stopped at ${loss}, which is ${kw(excessKw)} (${percent(excessKw / optimumKw, 2)}) worse than the proven answer.`;
}

export const text = {
  title: 'LI and LS of several runs',
  empty:
    'Every run of this case is drawn here. Compare methods runs Benders, which proves its answer, and then Ferreira’s published method, on the same problem.',
  name,
  across: 'Horizontal axis',
  axes: { iteration: 'By iteration', seconds: 'By time' },
  axisTitles: { iteration: 'Iteration', seconds: 'Time (s)' },
  logarithmic: 'Log scale',
  logTitle: (title: string): string => `${title}, log scale`,
  range: 'Range of loss',
  ranges: { all: 'Whole range', near: '±10%', close: '±2%' },
  lossAxis: 'Loss (kW)',
  upper: 'LS',
  lower: 'LI, proven',
  lowerEstimate: 'LI, estimate',
  optimum: (lossKw: number): string => `Proven answer, ${kw(lossKw)}`,

  findings: 'What the runs show',
  finding: (finding: Finding): string =>
    finding.falseBoundKw === null
      ? answer(finding)
      : `${answer(finding)} Its LI ended at ${kw(finding.falseBoundKw)}, above the optimum, so it was not a true bound.`,
  mixed:
    'These runs differ in their data, scenarios, locks or switching limit, so not all of their losses can be compared.',

  table: 'Results of the runs',
  run: 'Run',
  draw: (id: number): string => `Draw run ${id}`,
  problem: 'Problem',
  status: 'Status',
  loss: 'Loss (kW)',
  lastLower: 'Last LI (kW)',
  estimated: (value: string): string => `${value} est.`,
  gap: 'Gap',
  iterations: 'Iterations',
  time: 'Time (s)',
  open: 'Open branches',
  actions: 'Actions',
  show: (id: number): string => `Show run ${id} on the feeder`,
};
