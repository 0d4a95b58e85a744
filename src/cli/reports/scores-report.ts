/** The scores of `compare --pins`. */
import type { GoalScore, PinScore } from '../../core/studies/compare/scores';
import { fixed, percent } from '../../words/common/numbers';
import { describeFlaw, describePlacing, pinWords } from '../../words/pins';
import { DECIMALS, table } from '../terminal/layout';

/** With more scenarios than this, only the sum and the worst are printed. */
const MOST_SCENARIOS = 6;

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
