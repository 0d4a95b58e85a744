import { useId, useState } from 'react';
import type { ReactElement } from 'react';
import type { GivenValue, TaskKind } from '../../../core/model/set-work';
import type { LessonQuestion } from '../../../core/studies/lessons/lesson';
import { isRight } from '../../../core/studies/lessons/question';
import type { AnswerKey } from '../../../core/studies/lessons/question';
import type { LessonNumber } from '../../../core/studies/lessons/syllabus';
import { recordAnswer, useAnswers } from '../../../state/coursework';
import { parseNumber, plain } from '../../../words/common/numbers';
import { choiceLabel, questionWords } from './questions';
import type { QuestionWords } from './questions';
import { text } from './text';

/** More choices than this go in a list. */
const MOST_BUTTONS = 24;

interface ChoiceButtonsProps {
  readonly choices: readonly string[];
  readonly labelOf: (choice: string) => string;
  readonly given: GivenValue | undefined;
  readonly onGive: (choice: string) => void;
}

function ChoiceButtons({ choices, labelOf, given, onGive }: ChoiceButtonsProps): ReactElement[] {
  return choices.map((choice) => (
    <button
      key={choice}
      type="button"
      className={given === choice ? 'button primary' : 'button'}
      aria-pressed={given === choice}
      onClick={() => onGive(choice)}
    >
      {labelOf(choice)}
    </button>
  ));
}

interface QuestionProps {
  readonly lesson: LessonNumber;
  readonly question: LessonQuestion;
  /** If not, an answer is only kept. */
  readonly checked: boolean;
}

export function Question({ lesson, question, checked }: QuestionProps): ReactElement {
  const labelOf = (choice: string): string => choiceLabel(question, choice);
  return (
    <AnswerForm
      part={lesson}
      question={question}
      words={questionWords(question)}
      labelOf={labelOf}
      checked={checked}
    />
  );
}

interface AnswerFormProps extends Pick<QuestionProps, 'checked'> {
  readonly part: LessonNumber | TaskKind;
  readonly question: AnswerKey & { readonly id: string };
  readonly words: Partial<QuestionWords>;
  readonly labelOf?: (choice: string) => string;
}

export function AnswerForm({
  part,
  question,
  words,
  labelOf = String,
  checked,
}: AnswerFormProps): ReactElement {
  const id = useId();
  const given = useAnswers(part)[question.id]?.value;
  /** What is in the field or list, until it is given. */
  const [draft, setDraft] = useState<string | null>(null);
  const [unread, setUnread] = useState(false);
  const { ask, hint, why } = words;
  const right = isRight(question, given);
  const unit = question.kind === 'number' ? text.units[question.unit] : '';
  const shown = draft ?? (typeof given === 'number' ? plain(given) : (given ?? ''));

  function give(): void {
    const bare = shown.trim().toLowerCase().replace(unit.toLowerCase(), '');
    const value = question.kind === 'choice' ? shown || null : parseNumber(bare);
    setUnread(value === null);
    if (value === null) return;
    recordAnswer(part, question.id, value);
    setDraft(null);
  }
  const field = {
    'aria-invalid': unread,
    value: shown,
    onChange: ({ target }: { target: { value: string } }): void => setDraft(target.value),
    // Where nothing is said of an answer, nothing would tell that it had been typed and not kept.
    onBlur: !checked && draft ? give : undefined,
  };

  return (
    <form
      className="card lesson-card lesson-question"
      aria-labelledby={id}
      onSubmit={(event) => {
        event.preventDefault();
        give();
      }}
    >
      <p id={id}>
        <strong>{ask}</strong>
      </p>
      <div className="lesson-row">
        {question.kind === 'choice' && question.choices.length <= MOST_BUTTONS ? (
          <ChoiceButtons
            choices={question.choices}
            labelOf={labelOf}
            given={given}
            onGive={(choice) => recordAnswer(part, question.id, choice)}
          />
        ) : (
          <>
            <label className="field-input">
              <span className="visually-hidden">{text.yourAnswer}</span>
              {question.kind === 'number' ? (
                <input autoComplete="off" {...field} />
              ) : (
                <select {...field}>
                  <option value="">–</option>
                  {question.choices.map((choice) => (
                    <option key={choice} value={choice}>
                      {labelOf(choice)}
                    </option>
                  ))}
                </select>
              )}
              {unit}
            </label>
            <button type="submit" className="button">
              {checked ? text.check : text.keep}
            </button>
          </>
        )}
      </div>
      <p role="status">
        {unread ? (
          text.unread[question.kind]
        ) : given === undefined || draft !== null ? null : checked ? (
          <>
            <span className={right ? 'badge good' : 'badge warn'}>{right ? text.right : text.wrong}</span>{' '}
            {right ? why : hint}
          </>
        ) : (
          <span className="badge">{text.kept}</span>
        )}
      </p>
    </form>
  );
}
