import type { ReactElement } from 'react';
import type { HandInFile } from '../../../core/io/course/class';
import { addToClass, useMarking } from '../../../state/course/marking';
import { useUnkept } from '../../../state/course/shelf';
import { closeWork, resumeFrom, setAway, useSitting } from '../../../state/course/sitting';
import { Dialog } from '../../kit/Dialog';
import { FailureNotice } from '../../kit/FailureNotice';
import { IconButton } from '../../kit/Icon';
import { showLearnTab, showSetWork } from '../../kit/layout';
import { text as kitText } from '../../kit/text';
import { text } from './text';
import './course.css';

const dismiss = (): void => useMarking.setState({ single: null });

/** One file may be a student's own, brought from another computer, or the first of a class. */
function WhoseFile({ single }: { readonly single: HandInFile }): ReactElement {
  const { handIn } = single;
  function onMark(): void {
    addToClass({ handIns: [single], works: [], aside: [] });
    showLearnTab('marks');
  }
  function onResume(): void {
    dismiss();
    showSetWork();
    void resumeFrom(handIn);
  }
  return (
    <Dialog title={text.sit.whoseTitle} onClose={dismiss}>
      <p>{text.sit.whose(handIn.student, handIn.work.title)}</p>
      <footer>
        <button type="button" className="button" onClick={onMark}>
          {text.sit.markIt}
        </button>
        <button type="button" className="button primary" onClick={onResume}>
          {text.sit.resume}
        </button>
      </footer>
    </Dialog>
  );
}

function returnToWork(): void {
  showSetWork();
  setAway(false);
}

/** `reminds`: work that has been left is offered again. */
export function CourseNotices({ reminds }: { readonly reminds: boolean }): ReactElement {
  const { work, away, failure } = useSitting();
  const unkept = useUnkept();
  const single = useMarking((marking) => marking.single);
  return (
    <>
      {failure && (
        <div className="course-failure">
          <FailureNotice failure={failure} />
          <IconButton
            icon="close"
            label={kitText.close}
            onClick={() => useSitting.setState({ failure: null })}
          />
        </div>
      )}
      {unkept && work && !away && (
        <p className="shell-notice" role="alert">
          {text.sit.unkept[unkept]}
        </p>
      )}
      {reminds && work && away && (
        <div className="card course-bar">
          <strong>{text.sit.waiting(work.title)}</strong>
          <div className="lesson-row">
            <button type="button" className="button primary" onClick={returnToWork}>
              {text.sit.back}
            </button>
            <button type="button" className="button" onClick={closeWork}>
              {text.sit.close}
            </button>
          </div>
        </div>
      )}
      {single && <WhoseFile single={single} />}
    </>
  );
}
