import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { LESSON_NUMBERS } from '../../../core/studies/lessons/syllabus';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { useLayout } from '../../kit/layout';
import { ByHand } from './ByHand';
import { Dissertation } from './Dissertation';
import { LyingCut } from './LyingCut';
import { Robust } from './Robust';
import { linkOf } from './route';
import { text } from './text';
import { WhyRadial } from './WhyRadial';

const BODIES: Record<LessonNumber, ReactElement> = {
  1: <WhyRadial />,
  2: <ByHand />,
  3: <Dissertation />,
  4: <LyingCut />,
  5: <Robust />,
};

export function Lessons(): ReactElement {
  const lesson = useLayout((layout) => LESSON_NUMBERS.find((each) => each === layout.lesson));
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(lesson);
  useEffect(() => {
    // The link that was followed has gone, and the keyboard's place with it.
    if (shown.current !== lesson) heading.current?.focus();
    shown.current = lesson;
  }, [lesson]);
  return (
    <div className="lessons">
      <div className="lesson-row lesson-turn">
        <h2 ref={heading} tabIndex={-1}>
          {lesson ? `${lesson}. ${text.lessons[lesson][0]}` : text.title}
        </h2>
        {lesson && <a href="#learn">{text.allLessons}</a>}
      </div>
      {lesson ? (
        BODIES[lesson]
      ) : (
        <>
          <p className="lesson-note">{text.introduction}</p>
          <ol className="lesson-list">
            {LESSON_NUMBERS.map((each) => (
              <li key={each}>
                <a className="card lesson-card" href={linkOf(each)}>
                  <strong>{`${each}. ${text.lessons[each][0]}`}</strong>
                  <span>{text.lessons[each][1]}</span>
                </a>
              </li>
            ))}
          </ol>
        </>
      )}
    </div>
  );
}
