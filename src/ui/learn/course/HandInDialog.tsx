import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { serializeHandIn } from '../../../core/io/course/hand-in';
import type { HandIn, SetWork } from '../../../core/model/set-work';
import type { RecordOwner } from '../../../state/course/progress';
import { correctName, forgetStudent, handInNow, paperJob, useSitting } from '../../../state/course/sitting';
import { useCoursework } from '../../../state/coursework';
import { useJob } from '../../../state/taught';
import { describeTask } from '../../../words/course';
import { download, fileName } from '../../export/download';
import { printHtml } from '../../export/print';
import { Dialog } from '../../kit/Dialog';
import { FailureNotice } from '../../kit/FailureNotice';
import { TextField } from '../../kit/TextField';
import { printedPage } from './printed';
import { text } from './text';
import { refusalOfName } from './Welcome';

/** With the title, the student's name must fit in a file's name. */
const NAME_LETTERS = 40;

interface HandInProps {
  readonly work: SetWork;
  readonly owner: RecordOwner;
  readonly onClose: () => void;
}

export function HandInDialog({ work, owner: { student, drawnFor }, onClose }: HandInProps): ReactElement {
  const { value: paper, failure } = useJob(useMemo(() => paperJob(work, drawnFor), [work, drawnFor]));
  const { sheets, game } = useCoursework();
  const preview = useSitting((sitting) => sitting.preview);
  const [name, setName] = useState(student);
  const [saved, setSaved] = useState('');
  const refusal = refusalOfName(name);
  const given = paper?.parts.flatMap(({ part, questions }) => questions.map(({ id }) => sheets[part]?.[id]));
  const unfinished = (work.task === 'lessons' && paper ? paper.parts : [])
    .filter(({ part, questions }) => questions.some(({ id }) => !sheets[part]?.[id]))
    .map(({ part }) => Number(part));

  function hand(give: (handIn: HandIn) => void): void {
    if (name !== student) correctName(name);
    const handIn = handInNow();
    if (handIn) give(handIn);
  }

  function save(handIn: HandIn): void {
    const file = fileName(work.title.slice(0, NAME_LETTERS), handIn.student.slice(0, NAME_LETTERS), 'json');
    download(new Blob([serializeHandIn(handIn)], { type: 'application/json' }), file);
    setSaved(text.hand.saved(file));
  }

  return (
    <Dialog title={text.sit.handIn} onClose={onClose}>
      <p role="status">
        <strong>
          {work.task === 'game'
            ? text.sit.picks(game.picks.length)
            : given
              ? text.hand.answered(given.filter(Boolean).length, given.length)
              : !failure && text.sit.dealing}
        </strong>{' '}
        {saved}
      </p>
      {unfinished.length > 0 && (
        <p className="shell-notice">
          {text.hand.blanks(describeTask({ task: 'lessons', lessons: unfinished }))}
        </p>
      )}
      {failure && <FailureNotice failure={failure} />}
      <p>{text.hand.how}</p>
      <TextField label={text.hand.name} value={name} onChange={setName} error={refusal} />
      <footer>
        <button
          type="button"
          className="button"
          disabled={!paper || refusal !== null}
          onClick={() => paper && hand((handIn) => printHtml(printedPage(handIn, paper)))}
        >
          {text.hand.print}
        </button>
        <button
          type="button"
          className="button primary"
          disabled={refusal !== null}
          onClick={() => hand(save)}
        >
          {text.hand.save}
        </button>
      </footer>
      {!preview && (
        <details className="course-more">
          <summary>{text.hand.shared}</summary>
          <p>{text.hand.sharedHow}</p>
          <button type="button" className="button" onClick={forgetStudent}>
            {text.hand.forget}
          </button>
        </details>
      )}
    </Dialog>
  );
}
