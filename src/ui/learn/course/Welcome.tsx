import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { workCode } from '../../../core/io/course/work';
import { WORK_LIMITS } from '../../../core/model/set-work';
import type { SetWork } from '../../../core/model/set-work';
import { studentKey } from '../../../core/model/student';
import { begin, studentsOf, useSitting } from '../../../state/course/sitting';
import { describeTask } from '../../../words/course';
import { TextField } from '../../kit/TextField';
import { text } from './text';

export function refusalOfName(name: string): string | null {
  if (studentKey(name) === '') return text.sit.nameNeeded;
  return name.normalize().length > WORK_LIMITS.letters ? text.sit.nameLong(WORK_LIMITS.letters) : null;
}

export function WorkSummary({ work }: { readonly work: SetWork }): ReactElement {
  const { name, buses } = work.case;
  return (
    <p className="lesson-note">
      {[describeTask(work), text.feeder(name, buses.length), text.code(workCode(work))].join(' · ')}
    </p>
  );
}

/** Asks who is doing the work. */
export function Welcome({
  work,
  onLeave,
}: {
  readonly work: SetWork;
  readonly onLeave: () => void;
}): ReactElement {
  const { dealing, preview, resuming } = useSitting();
  const [name, setName] = useState('');
  const [error, setError] = useState<string | null>(null);
  const known = useMemo(() => (preview ? [] : studentsOf(work)), [work, preview]);
  if (resuming !== null)
    return (
      <div className="card course-card course-welcome">
        <h2>{work.title}</h2>
        <WorkSummary work={work} />
        <p role="status">{text.sit.resuming(resuming)}</p>
      </div>
    );
  return (
    <form
      className="card course-card course-welcome"
      onSubmit={(event) => {
        event.preventDefault();
        setError(refusalOfName(name));
        if (refusalOfName(name) === null) void begin(name);
      }}
    >
      <h2>{work.title}</h2>
      <WorkSummary work={work} />
      {known.map(({ student, drawnFor }) => (
        <button
          key={drawnFor}
          type="button"
          className="button course-wraps"
          onClick={() => void begin(student)}
        >
          {text.sit.goOnAs(student)}
        </button>
      ))}
      <TextField label={text.sit.name} value={name} onChange={setName} error={error} />
      {work.spread && <p className="lesson-note">{text.sit.nameDraws}</p>}
      <div className="lesson-row">
        <button type="submit" className="button primary">
          {text.sit.start}
        </button>
        <button type="button" className="button" onClick={onLeave}>
          {preview ? text.sit.endPreview : text.sit.notNow}
        </button>
        <span role="status" className="lesson-note">
          {dealing && text.sit.dealing}
        </span>
      </div>
      <p className="learn-note">{preview ? text.sit.preview : text.sit.kept}</p>
    </form>
  );
}
