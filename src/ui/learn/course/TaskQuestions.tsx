import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { SetWork } from '../../../core/model/set-work';
import { paperJob } from '../../../state/course/sitting';
import { useJob } from '../../../state/taught';
import { FailureNotice } from '../../kit/FailureNotice';
import { AnswerForm } from '../lessons/Question';
import { text } from './text';
import { askOf } from './wording';

/** What is asked of Step through and Three cuts, which have no questions of their own. */
export function TaskQuestions({
  work,
  drawnFor,
}: {
  readonly work: SetWork;
  readonly drawnFor: string;
}): ReactElement {
  const { value: paper, failure } = useJob(useMemo(() => paperJob(work, drawnFor), [work, drawnFor]));
  if (failure) return <FailureNotice failure={failure} />;
  return (
    <section className="course-questions" aria-label={text.sit.questions}>
      {paper?.parts[0].questions.map((each) => (
        <AnswerForm
          key={each.id}
          part={work.task}
          question={each}
          words={{ ask: askOf(each) }}
          checked={work.checked}
        />
      )) ?? (
        <p role="status" className="lesson-note">
          {text.sit.dealing}
        </p>
      )}
    </section>
  );
}
