import type { ReactElement, ReactNode } from 'react';
import { serializeCase } from '../../core/io/saved/document';
import { dismissFailure, markSaved, refreshCase, useCases } from '../../state/cases';
import { isBusy } from '../../state/record/part';
import { useRecords } from '../../state/record/store';
import { dismissInterruptions, restoreRun, useRuns } from '../../state/runs';
import { discardDamaged, useStorage } from '../../state/storage/slots';
import { useWorkspace } from '../../state/workspace';
import { download } from '../export/download';
import { FaultList } from '../kit/FaultList';
import { IconButton } from '../kit/Icon';
import { useLinkFault } from './links';
import { applyUpdate, useUpdate } from './offline';
import { text } from './text';

interface NoticeProps {
  readonly bad?: boolean;
  readonly role?: 'alert' | 'status';
  readonly onDismiss?: () => void;
  readonly children: ReactNode;
}

function Notice({ bad, role = 'alert', onDismiss, children }: NoticeProps): ReactElement {
  return (
    <div className={`shell-notice shell-failure ${bad ? 'bad' : ''}`} role={role}>
      <div>{children}</div>
      {onDismiss && <IconButton icon="close" label={text.dismiss} onClick={onDismiss} />}
    </div>
  );
}

/** Needs no code that loads late, which a browser in trouble might fail to fetch. */
function saveCase(): void {
  const source = useWorkspace.getState().draft.case;
  download(new Blob([serializeCase(source)], { type: 'application/json' }), `${source.name}.json`);
  markSaved();
}

function saveDamaged(): void {
  const records = JSON.stringify(useStorage.getState().damaged);
  download(new Blob([records], { type: 'application/json' }), 'openpoint-storage.json');
}

function Action({ label, onClick }: { readonly label: string; readonly onClick: () => void }): ReactElement {
  return (
    <button type="button" className="button small" onClick={onClick}>
      {label}
    </button>
  );
}

function StorageNotices(): ReactElement {
  const { trouble, damaged, copied, outdated } = useStorage();
  const current = useCases((cases) => cases.current);
  const unreadable = Object.keys(damaged).length;
  return (
    <>
      {trouble && (
        <Notice>
          {trouble === 'full' ? text.storageFull : text.storageBlocked}
          <Action label={text.saveFile} onClick={saveCase} />
        </Notice>
      )}
      {unreadable > 0 && (
        <Notice onDismiss={() => useStorage.setState({ damaged: {} })}>
          {text.storageDamaged(unreadable)}
          <Action label={text.saveDamaged} onClick={saveDamaged} />
          <Action label={text.discardDamaged} onClick={() => void discardDamaged()} />
        </Notice>
      )}
      {current !== null && outdated.includes(current) && (
        <Notice>
          {text.outdated}
          <Action label={text.showLatest} onClick={() => void refreshCase()} />
        </Notice>
      )}
      {copied && (
        <Notice onDismiss={() => useStorage.setState({ copied: null })}>{text.copied(copied)}</Notice>
      )}
    </>
  );
}

function RunNotices(): ReactElement {
  const removed = useRuns((state) => state.removed.at(-1)?.id);
  const interrupted = useRuns(({ runs }) => runs.findLast((run) => run.interrupted));
  return (
    <>
      {interrupted && (
        <Notice role="status" onDismiss={dismissInterruptions}>
          {text.interrupted(interrupted.id)}
        </Notice>
      )}
      {removed !== undefined && (
        <Notice role="status" onDismiss={() => useRuns.setState({ removed: [] })}>
          {text.runRemoved(removed)}
          <Action label={text.restoreRun} onClick={restoreRun} />
        </Notice>
      )}
    </>
  );
}

/** The reload is offered only while it would lose nothing. */
function UpdateNotice(): ReactElement | null {
  const waiting = useUpdate((update) => update.waiting);
  const running = useRecords(({ records }) => [...records.values()].some(isBusy));
  const unstored = useStorage(({ trouble }) => Boolean(trouble));
  if (!waiting) return null;
  return (
    <Notice onDismiss={() => useUpdate.setState({ waiting: null })}>
      {text.updateReady}
      {!running && !unstored && <Action label={text.updateNow} onClick={() => applyUpdate(waiting)} />}
    </Notice>
  );
}

export function Notices(): ReactElement {
  const failure = useCases((cases) => cases.failure);
  const { fault } = useLinkFault();
  return (
    <>
      {failure && (
        <Notice bad onDismiss={dismissFailure}>
          <strong>{text.cannotOpen(failure.file)}</strong>
          <FaultList faults={failure.faults} />
        </Notice>
      )}
      {fault && (
        <Notice bad onDismiss={() => useLinkFault.setState({ fault: null })}>
          <strong>{text.cannotOpenLink}</strong> {text.linkFaults[fault.code]}
        </Notice>
      )}
      <StorageNotices />
      <RunNotices />
      <UpdateNotice />
    </>
  );
}
