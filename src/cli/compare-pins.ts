/** `compare --pins`. */
import { readFileSync, statSync } from 'node:fs';
import { withinLimit } from '../core/io/common/limits';
import { pinText } from '../core/io/pins/file';
import type { Case } from '../core/model/case';
import type { CommonOptions } from '../core/run/options';
import type { GoalScore, PinScore } from '../core/studies/compare/scores';
import { readPins } from '../library/pins';
import type { ReadPins } from '../library/pins';
import { fromDisk } from '../node/dss-disk';
import { fixed, percent } from '../words/common/numbers';
import { describeFlaw, describePlacing, pinWords } from '../words/pins';
import { UsageError } from './terminal/exit';
import { DECIMALS, firstOf, MOST_LISTED, table } from './terminal/layout';
import type { OptionTable } from './terminal/options';
import { warn } from './terminal/output';

/** With more scenarios than this, only the sum and the worst are printed. */
const MOST_SCENARIOS = 6;

export interface PinFlags {
  readonly pinFile?: string;
}

export const PIN_OPTIONS: OptionTable<PinFlags> = {
  pinFile: {
    flag: '--pins',
    argument: 'file',
    help: 'also score your own topologies: a table with the columns name and open, or one on each line',
    read: (text) => text,
  },
};

/** Names each line that has a problem on stderr, and refuses a file that gives no topology. */
export async function readPinFile(source: Case, path: string, options: CommonOptions): Promise<ReadPins> {
  withinLimit(
    'bytes',
    fromDisk(path, () => statSync(path).size),
    path,
  );
  const text = await pinText({ name: path, bytes: fromDisk(path, () => readFileSync(path)) });
  const read = readPins(source, text, options);
  const messages = read.notes.map(({ message }) => message);
  for (const message of firstOf(messages, MOST_LISTED)) warn(`warning: ${path}: ${message}`);
  if (read.pins.length > 0) return read;
  throw new UsageError(
    `--pins: ${path} holds no topology of this case. Give a table with the columns name and open, or lines such as "Mine: 7, 9, 14".`,
  );
}

function heading({ goal, bestKw, proven }: GoalScore): string {
  const best = proven ? 'the proven optimum' : 'the best found, which is not proven';
  const against =
    bestKw === null ? 'no answer to set them against' : `${best}, ${fixed(bestKw, DECIMALS)} kW`;
  return `Pins in ${goal.kind === 'single' ? '' : 'the '}${pinWords.goal(goal)}: ${against}`;
}

function goalBlock(scores: readonly PinScore[], column: number): string[] {
  const rows = scores.map(({ name, flaw, goals }) => {
    const score = goals[column];
    const share = score.share === null ? '–' : percent(score.share, 2);
    const figures = [score.valueKw, score.excessKw].map((kw) => fixed(kw, DECIMALS));
    return [name, ...figures, share, describePlacing(score, flaw)];
  });
  const heads = ['', 'Loss (kW)', 'Above (kW)', 'Above', ''];
  return [
    heading(scores[0].goals[column]),
    ...table(['left', 'right', 'right', 'right', 'left'], [heads, ...rows]),
  ];
}

export function scoreBlocks(scores: readonly PinScore[] = []): string[][] {
  const goals = scores.at(0)?.goals ?? [];
  const isShort = goals.filter(({ goal }) => goal.kind === 'single').length <= MOST_SCENARIOS;
  return [
    ...goals.flatMap(({ goal }, k) => (isShort || goal.kind !== 'single' ? [goalBlock(scores, k)] : [])),
    scores.flatMap(({ name, flaw }) => (flaw ? [`${name}: ${describeFlaw(flaw)}`] : [])),
  ];
}
