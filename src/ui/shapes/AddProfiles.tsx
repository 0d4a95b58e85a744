import { useDeferredValue, useMemo, useRef, useState } from 'react';
import type { ChangeEvent, ReactElement } from 'react';
import type { ProfileEdit } from '../../core/edit/edit';
import { addShapes, canAddShapes, replaceProfiles } from '../../core/edit/profiles';
import type { ProfileOptions } from '../../core/io/common/import-types';
import type { ProfileSource } from '../../core/io/profiles/lines';
import type { Case } from '../../core/model/case';
import type { Profiles } from '../../core/model/profiles';
import { InputError } from '../../core/model/faults';
import type { Fault } from '../../core/model/faults';
import { edit } from '../../state/workspace';

import { FaultList } from '../kit/FaultList';
import { Notes } from '../kit/Notes';
import { Answers } from './Answers';
import { offerProfiles, useOffered } from './offered';
import { openTables, readTables } from './sources';
import { leadingShape } from './reactive';
import { text } from './text';

interface AddProps {
  readonly source: Case;
  /** Is given the name of the first shape that was added. */
  readonly onAdded: (name: string) => void;
}

function Accept({ source, profiles, onAdded }: AddProps & { readonly profiles: Profiles }): ReactElement {
  const own = source.profiles?.shapes.map(({ name }) => name) ?? [];
  const names = new Set(profiles.shapes.map(({ name }) => name));
  const fits = useMemo(() => !source.profiles || canAddShapes(source, profiles), [source, profiles]);
  const [replaced, lost] = [true, false].map((isRead) => own.filter((name) => names.has(name) === isRead));

  function accept(change: ProfileEdit): void {
    edit(change);
    offerProfiles(null);
    onAdded(leadingShape(profiles.shapes).name);
  }

  return (
    <div className="shapes-row">
      {fits && (
        <button type="button" className="button primary" onClick={() => accept(addShapes(source, profiles))}>
          {text.addShapes(names.size)}
        </button>
      )}
      {(!fits || lost.length > 0) && (
        <button
          type="button"
          className={fits ? 'button' : 'button primary'}
          onClick={() => accept(replaceProfiles(source, profiles))}
        >
          {text.replaceAll}
        </button>
      )}
      <span className="shapes-hint">
        {[
          !fits && text.otherSteps,
          replaced.length > 0 && text.replaces(replaced),
          lost.length > 0 && text.loses(lost),
        ]
          .filter(Boolean)
          .join(' ')}
      </span>
    </div>
  );
}

/** Reads a pasted or opened table, and shows what it holds before the case takes it. */
export function AddProfiles({ source, onAdded }: AddProps): ReactElement {
  const typed = useOffered(({ table }) => table) ?? '';
  const pasted = useDeferredValue(typed);
  const [opened, setOpened] = useState<{ tables?: ProfileSource[]; faults?: readonly Fault[] }>({});
  const [answers, setAnswers] = useState<ProfileOptions>({});
  const picker = useRef<HTMLInputElement>(null);
  const read = useMemo(() => {
    const tables = pasted.trim() === '' ? opened.tables : [{ content: pasted }];
    return tables && readTables(tables, answers);
  }, [pasted, opened, answers]);

  function open({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    target.value = '';
    if (files.length === 0) return;
    offerProfiles('');
    setAnswers({});
    openTables(files).then(
      (tables) => setOpened({ tables }),
      (error: unknown) => setOpened({ faults: error instanceof InputError ? error.faults : [] }),
    );
  }

  return (
    <div className="shapes-add">
      <div className="shapes-side">
        <textarea
          aria-label={text.table}
          placeholder={text.example}
          wrap="off"
          spellCheck={false}
          value={typed}
          onPaste={() => setAnswers({})}
          onChange={({ target }) => {
            offerProfiles(target.value);
            setOpened({});
          }}
        />
        <div className="shapes-row">
          <button type="button" className="button small" onClick={() => picker.current?.click()}>
            {text.open}
          </button>
          <input
            ref={picker}
            type="file"
            data-testid="profile-files"
            accept=".csv,.dss,.tsv,.txt,.xlsx,.xlsm"
            multiple
            hidden
            onChange={open}
          />
          {source.profiles && (
            <button type="button" className="button small" onClick={() => offerProfiles(null)}>
              {text.cancel}
            </button>
          )}
          <span className="shapes-hint">{opened.tables?.map(({ key }) => key).join(', ')}</span>
        </div>
      </div>
      <div className="shapes-main" data-testid="profiles-read" aria-busy={pasted !== typed}>
        {opened.faults && (
          <div className="shell-notice bad" role="alert">
            {text.unread}
            <FaultList faults={opened.faults} />
          </div>
        )}
        {!read && text.invitation.map((line) => <p key={line}>{line}</p>)}
        {read?.profiles && pasted === typed && (
          <Accept source={source} profiles={read.profiles} onAdded={onAdded} />
        )}
        {read && read.faults.length > 0 && (
          <div className={read.question ? 'shell-notice' : 'shell-notice bad'} role="alert">
            <FaultList faults={read.faults} />
          </div>
        )}
        {read && <Answers answers={answers} question={read.question} onChange={setAnswers} />}
        {read?.profiles && <Notes notes={read.notes} />}
      </div>
    </div>
  );
}
