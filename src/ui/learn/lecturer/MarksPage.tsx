import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { sortClass, worksAmong } from '../../../core/io/course/class';
import type { WorkTally } from '../../../core/io/course/class';
import { placedFaults } from '../../../core/io/course/formats';
import type { SetAside } from '../../../core/io/course/formats';
import { workCode } from '../../../core/io/course/work';
import type { SetWork } from '../../../core/model/set-work';
import { markRow, marksSheet } from '../../../core/studies/course/sheet';
import type { MarkRow } from '../../../core/studies/course/sheet';
import { clearMarking, markAgainst, markRest, stopMarking, useMarking } from '../../../state/course/marking';
import { useOwnWorks } from '../../../state/course/setting';
import { percent } from '../../../words/common/numbers';
import { courseWords, describeRow } from '../../../words/course';
import { explainFault } from '../../../words/explain';
import { csvBlob, download, fileName } from '../../export/download';
import { FailureNotice } from '../../kit/FailureNotice';
import { pickFiles } from '../../kit/intake';
import { text } from '../course/text';
import { WorkSummary } from '../course/Welcome';
import { timeText } from '../course/wording';
import { AnswersDialog, PaperKey } from './Answers';

interface MarksSoFar {
  readonly rows: MarkRow[];
  readonly aside: SetAside[];
  /** Files of the work that have no marks yet. */
  readonly waiting: number;
}

function useMarks(): MarksSoFar {
  const { handIns, unread, chosen, outcomes } = useMarking();
  const sorted = useMemo(() => chosen && sortClass(handIns, chosen.work), [handIns, chosen]);
  const [rows, aside] = [[] as MarkRow[], [...unread, ...(sorted?.aside ?? [])]];
  let waiting = 0;
  for (const entry of sorted?.entries ?? []) {
    const outcome = outcomes.get(entry.handIn);
    if (!outcome) waiting++;
    else if ('marks' in outcome) rows.push(markRow(entry, outcome.marks));
    else aside.push({ file: entry.file, faults: outcome.faults });
  }
  return { rows, aside, waiting };
}

/** Those that were handed in, and then the lecturer's others. */
function useWorks(): WorkTally[] {
  const { handIns, chosen } = useMarking();
  const own = useOwnWorks();
  return useMemo(() => {
    const others = [...(chosen ? [chosen.work] : []), ...own].map((work) => ({ work, students: 0 }));
    const all = [...worksAmong(handIns), ...others];
    return all.filter(
      ({ work }, k) => all.findIndex((other) => workCode(other.work) === workCode(work)) === k,
    );
  }, [handIns, chosen, own]);
}

function WorkChoice({ works }: { readonly works: readonly WorkTally[] }): ReactElement {
  const chosen = useMarking((marking) => marking.chosen);
  const own = useOwnWorks();
  function onChoose(code: string): void {
    const { work } = works.find((each) => workCode(each.work) === code) ?? works[0];
    markAgainst(
      work,
      own.some((each) => workCode(each) === code),
    );
  }
  return (
    <label className="field">
      <span>{text.marks.against}</span>
      <select value={chosen ? workCode(chosen.work) : ''} onChange={({ target }) => onChoose(target.value)}>
        {!chosen && <option value="">{text.marks.chooseWork}</option>}
        {works.map(({ work, students }) => (
          <option key={workCode(work)} value={workCode(work)}>
            {text.marks.tally(work.title, workCode(work), students)}
          </option>
        ))}
      </select>
    </label>
  );
}

function MarksTable({ rows }: { readonly rows: readonly MarkRow[] }): ReactElement {
  const [opened, setOpened] = useState<MarkRow | null>(null);
  return (
    <>
      <table className="data-table lecturer-marks" aria-label={text.marks.table}>
        <thead>
          <tr>
            {text.marks.head.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, k) => (
            <tr key={k}>
              <th scope="row">
                <button type="button" onClick={() => setOpened(row)}>
                  {row.student}
                </button>
                {describeRow(row) && <small>{describeRow(row)}</small>}
              </th>
              <td>{text.marks.score(row.score, row.outOf)}</td>
              <td>
                <meter value={row.score} max={row.outOf} aria-hidden />
                {percent(row.score / row.outOf, 0)}
              </td>
              <td>{row.attempts}</td>
              <td>{timeText(row.savedAt)}</td>
              <td>{row.file}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="learn-note">{text.marks.claimed}</p>
      {opened && <AnswersDialog row={opened} onClose={() => setOpened(null)} />}
    </>
  );
}

async function saveMarks(work: SetWork, rows: readonly MarkRow[]): Promise<void> {
  download(
    await csvBlob(marksSheet(rows)),
    fileName(work.title.slice(0, 60), text.marks.table.toLowerCase(), 'csv'),
  );
}

/** A student who handed in twice counts once, by the later file. */
function summaryOf(rows: readonly MarkRow[]): string {
  const shares = rows.filter(({ repeat }) => repeat !== 'earlier').map(({ score, outOf }) => score / outOf);
  return text.marks.summary(
    shares.length,
    percent(shares.reduce((sum, share) => sum + share, 0) / shares.length, 0),
  );
}

function ClassMarks({
  rows,
  waiting,
  works,
}: MarksSoFar & { readonly works: readonly WorkTally[] }): ReactElement {
  const { handIns, chosen, running, failure } = useMarking();
  return (
    <section className="card course-card" aria-label={text.pages.marks}>
      <div className="lesson-row lesson-fields lesson-turn">
        {works.length > 0 && <WorkChoice works={works} />}
        <div className="lesson-row">
          <button
            type="button"
            className="button primary"
            disabled={rows.length === 0 || waiting > 0}
            onClick={() => chosen && void saveMarks(chosen.work, rows)}
          >
            {text.marks.csv}
          </button>
          <button type="button" className="button" onClick={pickFiles}>
            {text.marks.add}
          </button>
          <button type="button" className="button" onClick={clearMarking}>
            {text.marks.clear}
          </button>
        </div>
      </div>
      {chosen && <WorkSummary work={chosen.work} />}
      {chosen?.confirmed === false && <p className="shell-notice">{courseWords.unconfirmed}</p>}
      {!chosen && (
        <p className="shell-notice">
          {explainFault({ code: handIns.length > 0 ? 'which-work' : 'no-hand-ins' })}
        </p>
      )}
      {failure && <FailureNotice failure={failure} />}
      <div className="lesson-row">
        <strong role="status">
          {waiting > 0
            ? text.marks.progress(rows.length, rows.length + waiting)
            : rows.length > 0 && summaryOf(rows)}
        </strong>
        {waiting > 0 && (
          <button
            type="button"
            className="button small"
            onClick={running ? stopMarking : () => void markRest()}
          >
            {running ? text.set.stop : text.marks.rest(waiting)}
          </button>
        )}
      </div>
      {rows.length > 0 && <MarksTable rows={rows} />}
    </section>
  );
}

function NotMarked({ aside }: { readonly aside: readonly SetAside[] }): ReactElement {
  return (
    <section className="card course-card" data-testid="not-marked">
      <h3>{text.marks.aside(aside.length)}</h3>
      <ul className="lecturer-aside">
        {aside.map((each, k) => (
          <li key={k}>{explainFault(placedFaults(each)[0])}</li>
        ))}
      </ul>
    </section>
  );
}

export function MarksPage(): ReactElement {
  const isEmpty = useMarking(
    ({ handIns, unread, chosen }) => handIns.length + unread.length === 0 && !chosen,
  );
  const [marks, works] = [useMarks(), useWorks()];
  return (
    <>
      {isEmpty ? (
        <div className="lecturer-drop">
          <h3>{text.marks.drop}</h3>
          <p className="lesson-note">{text.marks.dropHow}</p>
          <button type="button" className="button primary" onClick={pickFiles}>
            {text.marks.choose}
          </button>
        </div>
      ) : (
        <ClassMarks {...marks} works={works} />
      )}
      {marks.aside.length > 0 && <NotMarked aside={marks.aside} />}
      {works.length > 0 && <PaperKey works={works.map(({ work }) => work)} />}
    </>
  );
}
