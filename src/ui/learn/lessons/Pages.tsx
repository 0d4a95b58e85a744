import { useEffect, useEffectEvent, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { LessonQuestion, QuestionId } from '../../../core/studies/lessons/lesson';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { turnPage, useAnswers, usePage } from '../../../state/coursework';
import { Ending } from './Ending';
import { Waiting } from './parts';
import { Question } from './Question';
import { text } from './text';

export interface Page {
  /** A heading, and then paragraphs. */
  readonly words: readonly string[];
  readonly figure: ReactNode;
  /** The questions that belong here, where this feeder has them. One that no page names is asked on the last. */
  readonly asks?: readonly QuestionId[];
}

interface PagesProps {
  readonly lesson: LessonNumber;
  readonly pages: readonly Page[];
  /** Null until they are worked out. */
  readonly questions: readonly LessonQuestion[] | null;
  /** If not, more pages are to come, and one after the last says so. */
  readonly whole: boolean;
  readonly checked: boolean;
}

/** A presenter's remote sends Page Up and Page Down. */
const TURNS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };
/** These have their own use for the arrow keys. */
const STEERED = 'input, select, textarea, dialog, [role=application], [role=tab], [role=region]';

function useTurnKeys(turn: (by: number) => void): void {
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
}

export function Pages({ lesson, pages, questions, whole, checked }: PagesProps): ReactElement {
  const last = whole ? pages.length - 1 : pages.length;
  const wanted = usePage(lesson);
  const at = Math.min(wanted, last);
  const sheet = useAnswers(lesson);
  const top = useRef<HTMLElement>(null);
  const next = useRef<HTMLButtonElement>(null);

  function show(page: number): void {
    if (page < 0 || page > last) return;
    // What has the keyboard is about to go.
    if (document.activeElement?.closest('.lesson-figure, .lesson-asked')) next.current?.focus();
    turnPage(lesson, page);
    top.current?.scrollIntoView({ block: 'nearest' });
  }
  useTurnKeys((by) => show(at + by));

  const pageOf = ({ id }: LessonQuestion): number => {
    const page = pages.findIndex((each) => each.asks?.includes(id));
    return page >= 0 ? page : whole ? last : Infinity;
  };
  const {
    words: [heading, ...paragraphs],
    figure,
    asks = [],
  }: Page = pages.at(at) ?? { words: [text.comingUp], figure: <Waiting work={{ running: true }} /> };
  const asked = (questions ?? []).filter((question) => pageOf(question) === at);
  const ends = whole && at === last;
  const blanks = (questions ?? []).filter(({ id }) => !sheet[id]).map(pageOf);
  return (
    <div className="lesson" data-testid="lesson">
      {/* Not `disabled`, which would drop the keyboard's place at either end. */}
      <div className="lesson-row lesson-turn lesson-nav">
        <button type="button" className="button" aria-disabled={at === 0} onClick={() => show(at - 1)}>
          {text.back}
        </button>
        <span className="lesson-note">
          {whole ? text.page(at + 1, pages.length) : text.pageSoFar(wanted + 1)}
        </span>
        <button
          ref={next}
          type="button"
          className="button primary"
          aria-disabled={at === last}
          onClick={() => show(at + 1)}
        >
          {text.next}
        </button>
      </div>
      <section ref={top} className="card lesson-card lesson-words" aria-live="polite">
        <h3>{heading}</h3>
        {paragraphs.map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </section>
      <div key={at} className="card lesson-card lesson-figure">
        {figure}
      </div>
      <div className="lesson-asked">
        {!questions && asks.length > 0 && <p className="lesson-note">{text.questionComing}</p>}
        {asked.map((question) => (
          <Question key={question.id} lesson={lesson} question={question} checked={checked} />
        ))}
        {ends && (
          <Ending
            lesson={lesson}
            checked={checked}
            unanswered={blanks.find((page) => page < at)}
            onShow={show}
          />
        )}
      </div>
    </div>
  );
}
