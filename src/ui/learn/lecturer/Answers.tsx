import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { workCode } from '../../../core/io/course/work';
import type { SetWork } from '../../../core/model/set-work';
import type { ReplayedGame } from '../../../core/studies/course/mark';
import type { MarkRow } from '../../../core/studies/course/sheet';
import { paperJob } from '../../../state/course/sitting';
import { useJob } from '../../../state/taught';
import { fixed } from '../../../words/common/numbers';
import { describeKey } from '../../../words/course';
import { Dialog } from '../../kit/Dialog';
import { TextField } from '../../kit/TextField';
import { text } from '../course/text';
import { refusalOfName } from '../course/Welcome';
import { answerText, codedAskOf } from '../course/wording';
import { Table, Waiting } from '../lessons/parts';

function Game({ game: { end, picks, bestKw, solverPicks } }: { readonly game: ReplayedGame }): ReactElement {
  const rows = picks.map(({ open, lossKw }, k) => [k + 1, open.join(', '), fixed(lossKw, 2)]);
  return (
    <>
      <p>{`${text.marks.ends[end](bestKw)} ${text.marks.game(picks.length, solverPicks)}`}</p>
      <Table label={text.marks.table} head={[...text.hand.pickHead, text.marks.loss]} rows={rows} />
    </>
  );
}

/** One student's answers beside the right ones. */
export function AnswersDialog({
  row,
  onClose,
}: {
  readonly row: MarkRow;
  readonly onClose: () => void;
}): ReactElement {
  const { student, score, outOf, questions, game } = row;
  const rows = questions.map(({ question, given, right }) => [
    codedAskOf(question),
    <span key="given">
      {answerText(question, given)}{' '}
      {given !== null && (
        <span className={right ? 'badge good' : 'badge bad'}>
          {right ? text.marks.isRight : text.marks.isWrong}
        </span>
      )}
    </span>,
    describeKey(question),
  ]);
  return (
    <Dialog
      title={`${student}: ${text.marks.score(score, outOf)}`}
      className="lecturer-answers"
      onClose={onClose}
    >
      {game ? (
        <Game game={game} />
      ) : (
        <Table
          label={text.marks.table}
          head={[text.marks.question, text.marks.given, text.marks.key]}
          rows={rows}
        />
      )}
    </Dialog>
  );
}

function Key({ work, student }: { readonly work: SetWork; readonly student: string }): ReactElement {
  const job = useJob(useMemo(() => paperJob(work, student), [work, student]));
  if (!job.value) return <Waiting work={job} />;
  const { loads, parts, solverPicks } = job.value;
  const rows = parts.flatMap(({ questions }) =>
    questions.map((each) => [codedAskOf(each), describeKey(each)]),
  );
  return (
    <>
      <p>{`${student}. ${text.hand.loads}: ${loads}`}</p>
      {solverPicks === null ? (
        <Table label={text.marks.key} head={[text.marks.question, text.marks.key]} rows={rows} />
      ) : (
        <p>{text.marks.solverPicks(solverPicks)}</p>
      )}
    </>
  );
}

/** The right answers for any name, as a printed page has no file to mark. */
export function PaperKey({ works }: { readonly works: readonly SetWork[] }): ReactElement {
  const [code, setCode] = useState('');
  const [name, setName] = useState('');
  const [asked, setAsked] = useState<string | null>(null);
  const work = works.find((each) => workCode(each) === code) ?? works[0];
  const refusal = asked === null ? null : refusalOfName(asked);
  return (
    <details className="card course-more lecturer-key">
      <summary>{text.marks.paper}</summary>
      <form
        className="lesson-row lesson-fields"
        onSubmit={(event) => {
          event.preventDefault();
          setAsked(name);
        }}
      >
        <label className="field">
          <span>{text.marks.paperWork}</span>
          <select value={workCode(work)} onChange={({ target }) => setCode(target.value)}>
            {works.map((each) => (
              <option
                key={workCode(each)}
                value={workCode(each)}
              >{`${each.title} (${workCode(each)})`}</option>
            ))}
          </select>
        </label>
        <TextField label={text.marks.paperName} value={name} onChange={setName} error={refusal} />
        <button type="submit" className="button">
          {text.marks.showKey}
        </button>
      </form>
      {asked !== null && refusal === null && <Key work={work} student={asked} />}
    </details>
  );
}
