/** Questions, answers and times as the screens and the printed page give them. */
import type { GivenValue } from '../../../core/model/set-work';
import type { WorkQuestion } from '../../../core/studies/course/paper';
import type { TaskFigures, TaskQuestion } from '../../../core/studies/course/tasks';
import { language } from '../../../words/common/locale';
import { plain } from '../../../words/common/numbers';
import { courseWords } from '../../../words/course';
import { questionWords } from '../lessons/questions';
import { text } from './text';

function isTaskQuestion(question: WorkQuestion): question is TaskQuestion {
  return question.id in text.asks;
}

function askOfTask<Id extends keyof TaskFigures>(id: Id, about: TaskFigures[Id]): string {
  return text.asks[id](about);
}

export function askOf(question: WorkQuestion): string {
  return isTaskQuestion(question) ? askOfTask(question.id, question.about) : questionWords(question).ask;
}

/** With the code that heads its column in the table of marks, and names it in `mark --key`. */
export function codedAskOf(question: WorkQuestion): string {
  return `[${question.id}] ${askOf(question)}`;
}

export function answerText(question: WorkQuestion, given: GivenValue | null | undefined): string {
  if (typeof given !== 'number') return given ?? text.marks.blank;
  return `${plain(given)} ${question.kind === 'number' ? courseWords.units[question.unit] : ''}`.trim();
}

export function timeText(iso: string): string {
  return new Date(iso).toLocaleString(language(), { dateStyle: 'medium', timeStyle: 'short' });
}
