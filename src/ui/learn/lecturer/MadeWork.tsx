import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { serializeWork, workCode, workFragment } from '../../../core/io/course/work';
import type { SetWork } from '../../../core/model/set-work';
import type { Misfit } from '../../../core/studies/course/paper';
import { forgetWork, showMaking, useMaking, useOwnWorks } from '../../../state/course/setting';
import { openWork } from '../../../state/course/sitting';
import { describeLoads, describeTask } from '../../../words/course';
import { download, fileName } from '../../export/download';
import { FailureNotice } from '../../kit/FailureNotice';
import { FaultList } from '../../kit/FaultList';
import { showSetWork } from '../../kit/layout';
import { text } from '../course/text';
import { WorkSummary } from '../course/Welcome';

const OWN_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/;

function saveWork(work: SetWork): void {
  const file = fileName(work.title.slice(0, 60), workCode(work), 'json');
  download(new Blob([serializeWork(work)], { type: 'application/json' }), file);
}

function preview(work: SetWork): void {
  showSetWork();
  openWork(work, true);
}

function Ready({ work }: { readonly work: SetWork }): ReactElement {
  const fragment = useMemo(() => workFragment(work), [work]);
  const link = fragment === null ? null : new URL(fragment, location.href).href;
  const [status, setStatus] = useState('');

  async function copy(address: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      setStatus(text.set.copied);
    } catch {
      setStatus(text.set.copyByHand);
    }
  }

  return (
    <>
      <h3>{work.title}</h3>
      <WorkSummary work={work} />
      <p>{describeLoads(work)}</p>
      {link === null ? (
        <div className="shell-notice">
          <FaultList faults={[{ code: 'work-link-too-long' }]} />
        </div>
      ) : (
        <label className="field">
          <span>{text.set.link}</span>
          <input readOnly value={link} onFocus={({ target }) => target.select()} />
        </label>
      )}
      <div className="lesson-row">
        {link !== null && (
          <button type="button" className="button primary" onClick={() => void copy(link)}>
            {text.set.copy}
          </button>
        )}
        <button
          type="button"
          className={link === null ? 'button primary' : 'button'}
          onClick={() => saveWork(work)}
        >
          {text.set.saveFile}
        </button>
        <button type="button" className="button" onClick={() => preview(work)}>
          {text.set.preview}
        </button>
        <span role="status">{status}</span>
      </div>
      {link !== null && OWN_COMPUTER.test(location.hostname) && (
        <p className="shell-notice">{text.set.local}</p>
      )}
      <p className="learn-note">{text.set.fileUse}</p>
    </>
  );
}

/** A reason that several lessons share is given once. */
function Unfit({ misfits }: { readonly misfits: readonly Misfit[] }): ReactElement {
  const reasons = new Map(misfits.map(({ faults }) => [JSON.stringify(faults), faults]));
  const groups = [...reasons].map(([reason, faults]) => ({
    reason,
    faults,
    lessons: misfits.flatMap((each) => (JSON.stringify(each.faults) === reason ? (each.lesson ?? []) : [])),
  }));
  return (
    <>
      <h3>{text.set.unfit}</h3>
      {groups.map(({ reason, lessons, faults }) => (
        <div key={reason} className="shell-notice bad" role="alert">
          {lessons.length > 0 && <strong>{describeTask({ task: 'lessons', lessons })}</strong>}
          <FaultList faults={faults} />
        </div>
      ))}
    </>
  );
}

function Outcome(): ReactElement {
  const making = useMaking();
  if (making.stage === 'ready') return <Ready key={workCode(making.work)} work={making.work} />;
  if (making.stage === 'unfit') return <Unfit misfits={making.misfits} />;
  if (making.stage === 'failed') return <FailureNotice failure={making.failure} />;
  if (making.stage === 'trying')
    return (
      <div className="lesson-row lesson-turn">
        <span role="status">{text.set.trying}</span>
        <button type="button" className="button" onClick={() => showMaking({ stage: 'none' })}>
          {text.set.stop}
        </button>
      </div>
    );
  return (
    <>
      <h3>{text.set.howTitle}</h3>
      <ol className="lecturer-steps">
        {text.set.how.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <p className="learn-note">{text.set.honest}</p>
    </>
  );
}

/** What has come of the form, and the works set before. */
export function MadeWork(): ReactElement {
  const own = useOwnWorks();
  const card = useRef<HTMLDivElement>(null);
  const stage = useMaking((making) => making.stage);
  useEffect(() => {
    // On a phone it lies below the form.
    if (stage !== 'none') card.current?.scrollIntoView({ block: 'nearest' });
  }, [stage]);
  return (
    <div className="lessons">
      <div ref={card} className="card course-card" data-testid="made-work">
        <Outcome />
      </div>
      {own.length > 0 && (
        <section className="card course-card">
          <h3>{text.set.earlier}</h3>
          {own.map((work) => (
            <div key={workCode(work)} className="lecturer-earlier">
              <div>
                <strong>{work.title}</strong>
                <WorkSummary work={work} />
              </div>
              <button
                type="button"
                className="button small"
                onClick={() => showMaking({ stage: 'ready', work })}
              >
                {text.set.show}
              </button>
              <button
                type="button"
                className="button small quiet"
                aria-label={text.set.forgetWork(work.title)}
                onClick={() => forgetWork(work)}
              >
                {text.set.forget}
              </button>
            </div>
          ))}
        </section>
      )}
    </div>
  );
}
