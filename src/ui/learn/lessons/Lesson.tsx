/** The frame of every lesson. A lesson gives its pages from its facts, and the frame does the rest. */
import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { isRight } from '../../../core/studies/lessons/question';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { enterLesson, recordTally, useAnswers } from '../../../state/coursework';
import { useLesson, useSetLessons } from '../../../state/taught';
import type { LessonOnCase } from '../../../state/taught';
import { FailureNotice } from '../../kit/FailureNotice';
import { Pages } from './Pages';
import type { Page } from './Pages';
import { Waiting } from './parts';
import { text } from './text';

export interface LessonView<Number extends LessonNumber> extends LessonOnCase<Number> {
  /** Whether it is on its bundled case, and not on a feeder that was set. */
  readonly isBundled: boolean;
}

interface LessonProps<Number extends LessonNumber> {
  readonly lesson: Number;
  /** The pages that the facts so far allow, from the first. It is asked again as more are worked out. */
  readonly pagesOf: (view: LessonView<Number>) => readonly Page[];
  /** The first page's words, if they need no figures: they can be read while the solver starts. */
  readonly opening?: readonly string[];
}

export function Lesson<Number extends LessonNumber>({
  lesson,
  pagesOf,
  opening,
}: LessonProps<Number>): ReactElement {
  const set = useSetLessons();
  const work = useLesson(lesson);
  const sheet = useAnswers(lesson);
  const { value, failure, running } = work;
  const checked = set?.checked ?? true;
  const first: Page[] = opening ? [{ words: opening, figure: <Waiting work={work} /> }] : [];
  const pages = value ? pagesOf({ ...value, isBundled: !set }) : first;
  const questions = value?.questions ?? [];
  const right = checked
    ? questions.filter((question) => isRight(question, sheet[question.id]?.value)).length
    : 0;
  const whole = !running && !failure;
  useEffect(() => enterLesson(lesson), [lesson, set]);
  useEffect(() => {
    if (whole) recordTally(lesson, { pages: pages.length, questions: questions.length, right });
  }, [lesson, whole, pages.length, questions.length, right]);

  if (!failure)
    return (
      <Pages
        lesson={lesson}
        pages={pages}
        questions={value?.questions ?? null}
        whole={whole}
        checked={checked}
      />
    );
  return (
    <>
      {set && failure.kind === 'input' && <p>{text.refused(lesson, set.case.name)}</p>}
      <FailureNotice failure={failure} />
    </>
  );
}
