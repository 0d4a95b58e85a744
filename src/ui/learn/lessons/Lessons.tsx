import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { openLesson, useCoursework } from '../../../state/coursework';
import { showLearnTab } from '../../../state/lecture';
import { ByHand } from './ByHand';
import { Dissertation } from './Dissertation';
import { LyingCut } from './LyingCut';
import { Robust } from './Robust';
import { LESSONS, lessonOf, linkOf } from './route';
import type { LessonNumber } from './route';
import { text } from './text';
import { WhyRadial } from './WhyRadial';

const BODIES: Record<LessonNumber, ReactElement> = {
  1: <WhyRadial />,
  2: <ByHand />,
  3: <Dissertation />,
  4: <LyingCut />,
  5: <Robust />,
};

function followLink(): void {
  if (!location.hash.startsWith('#learn')) return;
  const lesson = lessonOf(location.hash);
  openLesson(lesson);
  if (lesson) showLearnTab('lessons');
}

// Outside the component, since a link must also be followed while another tab is showing.
addEventListener('hashchange', followLink);
followLink();

export function Lessons(): ReactElement {
  const lesson = useCoursework((state) => LESSONS.find((each) => each === state.lesson));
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
        {lesson && (
          <a href="#learn" onClick={() => openLesson(null)}>
            {text.allLessons}
          </a>
        )}
      </div>
      {lesson ? (
        BODIES[lesson]
      ) : (
        <>
          <p className="lesson-note">{text.introduction}</p>
          <ol className="lesson-list">
            {LESSONS.map((each) => (
              <li key={each}>
                <a className="card lesson-card" href={linkOf(each)} onClick={() => openLesson(each)}>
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
