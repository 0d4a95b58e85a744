import type { Reported, ReproducedPart } from '../../core/studies/dissertation/rows';
import type { Reproduction } from '../../library/dissertation';
import {
  describeExplanation,
  describeReported,
  describeSubject,
  describeSums,
  dissertationWords as words,
  footnotesOf,
  tallyOf,
} from '../../words/dissertation';
import { paragraphs, table } from '../terminal/layout';

const line = (reported: Reported | null): string => (reported ? describeReported(reported).join('; ') : '–');

function partBlock(part: ReproducedPart): string[] {
  const footnotes = footnotesOf(part);
  const rows = part.rows.flatMap((row) => {
    const marks = row.reasons.map((reason) => `[${footnotes.indexOf(describeExplanation(reason)) + 1}]`);
    const verdict = [words.agreements[row.agreement], ...marks].join(' ');
    if (part.kind === 'optimum')
      return [[describeSubject(row), line(row.published), line(row.live), verdict]];
    return [
      [describeSubject(row), 'published', line(row.published), ''],
      ['', row.benders === undefined ? 'here' : 'ferreira', line(row.live), verdict],
      ...(row.benders === undefined ? [] : [['', 'benders', line(row.benders), '']]),
    ];
  });
  const heads = part.kind === 'optimum' ? [['', 'Published', 'Here', '']] : [];
  return [
    `${part.case}: ${words.part(part)}. ${describeSums(part)}`.trimEnd(),
    ...table(['left', 'left', 'left', 'left'], [...heads, ...rows]),
    ...footnotes.map((sentence, k) => `[${k + 1}] ${sentence}`),
    ...part.notes.map(describeExplanation),
  ];
}

export function dissertationReport({ citation, parts, finished }: Reproduction): string {
  const tally = tallyOf(parts);
  const isSlowLeft = finished && tally.some(([agreement]) => agreement === 'unfinished');
  return paragraphs([
    [`Published: ${citation}.`],
    ...parts.map(partBlock),
    table(
      ['right', 'left'],
      tally.map(([agreement, count]) => [String(count), words.agreements[agreement]]),
    ),
    isSlowLeft ? ['Add --slow to run ferreira on feeder69 too, which takes minutes.'] : [],
  ]);
}
