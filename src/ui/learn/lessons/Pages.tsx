import { useEffect, useEffectEvent } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { LESSON_NUMBERS } from '../../../core/studies/lessons/syllabus';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { turnPage, useCoursework } from '../../../state/coursework';
import { Question, isRight } from './Question';
import type { Asked } from './Question';
import { linkOf } from './route';
import { text } from './text';

export interface Page {
  /** A heading, and then paragraphs. */
  readonly words: readonly string[];
  readonly figure: ReactNode;
  readonly question?: Asked;
}

/** A presenter's remote sends Page Up and Page Down. */
const TURNS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };
/** These have their own use for the arrow keys. */
const STEERED = 'input, select, textarea, dialog, [role=application], [role=tab], [role=region]';

export function Pages({
  lesson,
  pages,
}: {
  readonly lesson: LessonNumber;
  readonly pages: readonly Page[];
}): ReactElement {
  const last = pages.length - 1;
  const at = useCoursework((state) => Math.min(state.pages[lesson] ?? 0, last));
  const answers = useCoursework((state) => state.answers);
  const turn = (by: number): void => turnPage(lesson, Math.max(0, Math.min(at + by, last)));
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const by = TURNS[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    const kept = event.key.startsWith('Page') ? 'dialog' : STEERED;
    if (event.target instanceof Element && event.target.closest(kept)) return;
    event.preventDefault();
    turn(by);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  const {
    words: [heading, ...paragraphs],
    figure,
    question,
  } = pages[at];
  const marks = pages.flatMap((page, k) =>
    page.question ? [isRight(page.question, answers[`${lesson}.${k}`])] : [],
  );
  const next = LESSON_NUMBERS.find((other) => other > lesson);
  return (
    <div className="lesson" data-testid="lesson">
      <section className="card lesson-card">
        {/* Not `disabled`, which would drop the keyboard's place at either end. */}
        <div className="lesson-row lesson-turn">
          <button type="button" className="button" aria-disabled={at === 0} onClick={() => turn(-1)}>
            {text.back}
          </button>
          <span className="lesson-note">{text.page(at + 1, pages.length)}</span>
          <button
            type="button"
            className="button primary"
            aria-disabled={at === last}
            onClick={() => turn(1)}
          >
            {text.next}
          </button>
        </div>
        <div className="lesson-words" aria-live="polite">
          <h3>{heading}</h3>
          {paragraphs.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
        </div>
        {question && <Question key={at} name={`${lesson}.${at}`} asked={question} />}
        {at === last && (
          <p>
            <strong>{text.finished(marks.filter(Boolean).length, marks.length)}</strong>{' '}
            {next && <a href={linkOf(next)}>{text.nextLesson}</a>}
          </p>
        )}
      </section>
      <div key={at} className="card lesson-card">
        {figure}
      </div>
    </div>
  );
}
