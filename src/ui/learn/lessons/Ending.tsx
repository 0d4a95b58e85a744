import type { ReactElement } from 'react';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { useCoursework } from '../../../state/coursework';
import { progressIn } from '../../../state/lesson-progress';
import { useOfferedLessons } from '../../../state/taught';
import { linkOf } from './route';
import { text } from './text';

interface EndingProps {
  readonly lesson: LessonNumber;
  readonly checked: boolean;
  /** The first earlier page with a question left blank. */
  readonly unanswered: number | undefined;
  readonly onShow: (page: number) => void;
}

/** How the lesson went, and the way on. */
export function Ending({ lesson, checked, unanswered, onShow }: EndingProps): ReactElement {
  const { questions = 0, right = 0, answered = 0 } = progressIn(useCoursework(), lesson) ?? {};
  const next = useOfferedLessons().find((other) => other > lesson);
  return (
    <div className="card lesson-card lesson-ending">
      <p>
        <strong>{text.finished}</strong>{' '}
        {questions > 0 &&
          `${checked ? text.rightCount(right, questions) : text.answeredCount(answered, questions)}.`}
      </p>
      <div className="lesson-row">
        {unanswered !== undefined && (
          <button type="button" className="button" onClick={() => onShow(unanswered)}>
            {text.toUnanswered(unanswered + 1)}
          </button>
        )}
        <a className="button primary" href={next ? linkOf(next) : '#learn'}>
          {next ? text.nextLesson(text.lessons[next][0]) : text.toList}
        </a>
      </div>
    </div>
  );
}
