import { useEffect, useRef } from 'react';
import type { ComponentType, ReactElement } from 'react';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { useOfferedLessons } from '../../../state/taught';
import { useLayout } from '../../kit/layout';
import { ByHand } from './ByHand';
import { Dissertation } from './Dissertation';
import { FewNodes } from './FewNodes';
import { LessonList } from './LessonList';
import { LyingCut } from './LyingCut';
import { Robust } from './Robust';
import { text } from './text';
import { WhyRadial } from './WhyRadial';

/** Each is a `Lesson` with its pages. A new one also needs its title, its picture and its questions' words. */
const BODIES: Record<LessonNumber, ComponentType> = {
  1: WhyRadial,
  2: ByHand,
  3: Dissertation,
  4: LyingCut,
  5: Robust,
  6: FewNodes,
};

export function Lessons(): ReactElement {
  const asked = useLayout((layout) => layout.lesson);
  const lesson = useOfferedLessons().find((each) => each === asked);
  const Body = lesson ? BODIES[lesson] : LessonList;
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
      <Body />
    </div>
  );
}
