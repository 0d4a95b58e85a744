import type { LessonQuestion, QuestionFigures, QuestionId } from '../../../core/studies/lessons/lesson';
import { localised } from '../../../words/common/locale';
import { en } from './questions.en';
import { pt } from './questions.pt';

export interface QuestionWords {
  readonly ask: string;
  /** After a wrong answer. It gives nothing away. */
  readonly hint: string;
  /** After a right one. */
  readonly why: string;
}

export type QuestionWording = { readonly [Id in QuestionId]: (about: QuestionFigures[Id]) => QuestionWords };

const wording: QuestionWording = localised(en, pt);

export function questionWords<Id extends QuestionId>({
  id,
  about,
}: {
  readonly id: Id;
  readonly about: QuestionFigures[Id];
}): QuestionWords {
  return wording[id](about);
}

export function choiceLabel({ id }: LessonQuestion, choice: string): string {
  return id === '5.robust' ? `{${choice}}` : choice;
}
