import type { SolveResult } from '../../core/run/result';
import { fixed, kw } from '../../words/common/numbers';
import { gapText } from '../terminal/layout';
import { printable } from '../terminal/output';

export interface Progress {
  readonly result: SolveResult;
  /** How many of the result's `topologies` have been priced. */
  readonly priced: number;
  readonly scenarioCount: number;
}

const QUIET_MS = 1000;
const TERMINAL_EVERY_MS = 200;
const LOG_EVERY_MS = 5000;
const CLEAR_LINE = '\r\u001B[K';

export function describeProgress({ result, priced, scenarioCount }: Progress): string {
  const { seconds, topologies, objective, objectiveKw, gap, trace, rounds, references = [] } = result;
  const parts = [`${fixed(seconds, 0)} s`];
  const found = references.filter(({ provisional }) => !provisional).length;
  if (objective === 'regret' && result.regretAtMostKw === undefined && found < scenarioCount) {
    return `${parts[0]}  each scenario's least loss: ${found} of ${scenarioCount} found`;
  }
  const amount = result.energyMwh === undefined ? kw : (kwh: number): string => `${fixed(kwh / 1000, 4)} MWh`;
  const point = trace.at(-1);
  if (rounds !== undefined) parts.push(`round ${rounds}`);
  if (topologies !== undefined) parts.push(`${fixed(priced, 0)} of ${fixed(topologies, 0)} topologies`);
  else if (point) parts.push(`iteration ${point.iteration}`);
  if (point && point.lowerKw !== null) parts.push(`LI ${amount(point.lowerKw)} (${point.lowerKind})`);
  if (objectiveKw === null) parts.push('no answer yet');
  else if (gap === null) parts.push(`best ${amount(objectiveKw)}`);
  else parts.push(`LS ${amount(objectiveKw)}`, `gap ${gapText(gap)}`);
  return parts.join('  ');
}

/** Reports a long run on stderr, in place on a terminal and line by line in a log. Returns what ends it. */
export function showProgress(current: () => string): () => void {
  const { stderr } = process;
  const tick = (): void => {
    const line = printable(current());
    stderr.write(stderr.isTTY ? CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1) : `${line}\n`);
    timer = setTimeout(tick, stderr.isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
  };
  let timer = setTimeout(tick, QUIET_MS);
  return () => {
    clearTimeout(timer);
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
  };
}
