import type { ReactElement } from 'react';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { useCoursework } from '../../../state/coursework';
import { isDone, progressIn, wayOn } from '../../../state/lesson-progress';
import { useOfferedLessons, useSetLessons } from '../../../state/taught';
import { LessonPicture } from './LessonPicture';
import { linkOf } from './route';
import { text } from './text';
import './list.css';

function LessonCard({
  lesson,
  checked,
}: {
  readonly lesson: LessonNumber;
  readonly checked: boolean;
}): ReactElement {
  const progress = progressIn(useCoursework(), lesson);
  const [title, summary] = text.lessons[lesson];
  const done = progress !== null && isDone(progress);
  const { pages = 1, page = 0, reached = -1, questions = 0, right = 0, answered = 0 } = progress ?? {};
  return (
    <a className="card lesson-tile" href={linkOf(lesson)} data-done={done}>
      <LessonPicture lesson={lesson} />
      <strong>{`${lesson}. ${title}`}</strong>
      <span className="lesson-summary">{summary}</span>
      <span className="lesson-progress">
        {done ? (
          <span className="badge good">{text.done}</span>
        ) : (
          <span>{!progress ? text.notStarted : pages > 0 ? text.page(page + 1, pages) : text.begun}</span>
        )}
        {questions > 0 && (
          <span>{checked ? text.rightCount(right, questions) : text.answeredCount(answered, questions)}</span>
        )}
        <span className="lesson-meter" aria-hidden>
          <span style={{ width: `${(100 * (reached + 1 + answered)) / (pages + questions)}%` }} />
        </span>
      </span>
    </a>
  );
}

export function LessonList(): ReactElement {
  const set = useSetLessons();
  const lessons = useOfferedLessons();
  const coursework = useCoursework();
  const next = wayOn(coursework, lessons);
  const progress = next && progressIn(coursework, next);
  return (
    <>
      <div className="lesson-row lesson-turn">
        <p className="lesson-note">{set ? text.introductionToSet(set.case.name) : text.introduction}</p>
        {next && (
          <a className="button primary" href={linkOf(next)}>
            {progress ? text.resume(next, progress.page + 1) : text.begin(next)}
          </a>
        )}
      </div>
      <ol className="lesson-list">
        {lessons.map((lesson) => (
          <li key={lesson}>
            <LessonCard lesson={lesson} checked={set?.checked ?? true} />
          </li>
        ))}
      </ol>
    </>
  );
}
