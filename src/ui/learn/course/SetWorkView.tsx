import { useState } from 'react';
import type { ComponentType, ReactElement } from 'react';
import type { SetWork } from '../../../core/model/set-work';
import type { RecordOwner } from '../../../state/course/progress';
import { restoreSitting, setAway, useSitting } from '../../../state/course/sitting';
import { useCoursework } from '../../../state/coursework';
import { Boundary } from '../../kit/Boundary';
import { showLearnTab } from '../../kit/layout';
import { HandInDialog } from './HandInDialog';
import { TaskQuestions } from './TaskQuestions';
import { text } from './text';
import { Welcome, WorkSummary } from './Welcome';

function leave(): void {
  if (!useSitting.getState().preview) return setAway(true);
  restoreSitting();
  showLearnTab('set');
}

function WorkBar({ work, owner }: { readonly work: SetWork; readonly owner: RecordOwner }): ReactElement {
  const preview = useSitting((sitting) => sitting.preview);
  const count = useCoursework(({ sheets, game }) =>
    work.task === 'game'
      ? game.picks.length
      : Object.values(sheets).flatMap((sheet) => Object.keys(sheet ?? {})).length,
  );
  const [handing, setHanding] = useState(false);
  return (
    <div className="card course-bar">
      <div className="course-bar-title">
        <strong>{work.title}</strong>
        <WorkSummary work={work} />
      </div>
      <div className="lesson-row">
        {preview && <span className="badge warn">{text.sit.preview}</span>}
        <span data-testid="student">{owner.student}</span>
        <span className="badge">{(work.task === 'game' ? text.sit.picks : text.sit.answers)(count)}</span>
      </div>
      <div className="lesson-row">
        <button type="button" className="button primary" onClick={() => setHanding(true)}>
          {text.sit.handIn}
        </button>
        <button type="button" className="button" onClick={leave}>
          {preview ? text.sit.endPreview : text.sit.leave}
        </button>
      </div>
      {handing && <HandInDialog work={work} owner={owner} onClose={() => setHanding(false)} />}
    </div>
  );
}

/** All that a student sees of Learn while doing set work. */
export function SetWorkView({
  work,
  Task,
}: {
  readonly work: SetWork;
  readonly Task: ComponentType;
}): ReactElement {
  const owner = useSitting((sitting) => sitting.owner);
  if (!owner) return <Welcome work={work} onLeave={leave} />;
  const asks = work.task !== 'lessons' && work.task !== 'game';
  return (
    <>
      <WorkBar work={work} owner={owner} />
      {asks && <TaskQuestions work={work} drawnFor={owner.drawnFor} />}
      <div className="learn-part course-task" data-task={work.task}>
        <Boundary>
          <Task />
        </Boundary>
      </div>
    </>
  );
}
