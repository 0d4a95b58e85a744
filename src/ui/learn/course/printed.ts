/** The page that a student prints. Like the file, it holds no marks. */
import { workCode } from '../../../core/io/course/work';
import type { HandIn } from '../../../core/model/set-work';
import type { Paper } from '../../../core/studies/course/paper';
import { describeTask } from '../../../words/course';
import { tag } from '../../export/svg';
import { each, reportPage, section, words } from '../../plan/markup';
import { text } from './text';
import { answerText, codedAskOf, timeText } from './wording';

function table(head: readonly string[], rows: readonly (readonly string[])[], firstPercent: number): string {
  const lines = rows.map((row) => tag('tr', {}, each('td', row))).join('');
  const columns = tag('colgroup', {}, `<col style="width:${firstPercent}%"><col>`);
  return tag(
    'table',
    {},
    columns + tag('thead', {}, tag('tr', {}, each('th', head))) + tag('tbody', {}, lines),
  );
}

export function printedPage(handIn: HandIn, { parts }: Paper): string {
  const { work, student, drawnFor, loads, savedAt, answers, picks } = handIn;
  const facts = [
    [text.hand.student, student],
    ...(drawnFor === student ? [] : [[text.hand.drawnFor, drawnFor]]),
    [text.hand.work, `${describeTask(work)}. ${text.code(workCode(work))}`],
    [text.hand.feeder, text.feeder(work.case.name, work.case.buses.length)],
    [text.hand.loads, loads],
    [text.hand.printed, timeText(savedAt)],
  ];
  const answered = parts.map(({ part, questions }) =>
    section(
      describeTask({ task: work.task, lessons: [Number(part)] }),
      table(
        [text.marks.question, text.marks.given],
        questions.map((one) => [codedAskOf(one), answerText(one, answers[part]?.[one.id]?.value)]),
        80,
      ),
    ),
  );
  const played = table(
    text.hand.pickHead,
    picks.map((open, k) => [String(k + 1), open.join(', ')]),
    15,
  );
  return reportPage(`${work.title}: ${student}`, [
    words('h1', work.title),
    tag('dl', {}, facts.map(([name, value]) => words('dt', name) + words('dd', value)).join('')),
    ...(work.task === 'game' ? [section(describeTask(work), played)] : answered),
  ]);
}
