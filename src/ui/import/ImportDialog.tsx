import './import.css';
import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import type { Imported, TablePreview } from '../../core/io/import';
import { LIMITS } from '../../core/io/common/limits';
import { isNamedProfiles } from '../../core/io/common/profile-names';
import { stemOf } from '../../core/io/common/output';
import { serializeCase } from '../../core/io/json';
import { baseName } from '../../core/io/tables/sheets';
import { UNNAMED } from '../../core/io/tables/assemble';
import { isDss } from '../../core/io/common/dss-names';
import type { Fault } from '../../core/model/faults';
import { addCase } from '../../state/cases';
import { useWorkspace } from '../../state/workspace';
import { detailOf, explainFault } from '../../words/explain';
import { describePlace } from '../../words/faults';
import { Dialog } from '../kit/Dialog';
import { useIntake } from '../kit/intake';
import { showDialog, showView } from '../kit/layout';
import { Notes } from '../kit/Notes';
import { TechnicalDetail } from '../kit/TechnicalDetail';
import { useAnswers } from './answers';
import { Extras } from './Extras';
import { Master } from './Master';
import { underHeader } from './places';
import { ProfileCard } from './ProfileCard';
import { Sources } from './Sources';
import { TableCard } from './TableCard';
import { text } from './text';
import { usePreview } from './preview';

const FAULTS_AT_A_TIME = 200;
const NO_FILES: readonly File[] = [];

function close(): void {
  useIntake.setState({ files: NO_FILES });
  showDialog(null);
}

function accept({ case: source, report }: Imported): void {
  const isUnnamed = report.format !== 'json' && source.name === UNNAMED;
  addCase(isUnnamed ? { ...source, name: text.unnamed } : source);
  showView('feeder');
  close();
}

/** Where the dialog has its own remedy, it names that and not the file format's. */
function advice(fault: Fault): string {
  if (fault.code === 'unknown-field' && fault.known) return text.unknownColumn(fault.name, fault.place?.file);
  if (fault.code === 'missing-table' && (fault.table === 'buses' || fault.table === 'branches'))
    return text.missingTable[fault.table];
  if (fault.code === 'dss-missing-file')
    return `${describePlace(fault.place)}: ${text.missingFile(fault.path)}`;
  return explainFault(fault);
}

function Faults({
  faults,
  tables,
}: {
  readonly faults: readonly Fault[];
  readonly tables: readonly TablePreview[];
}): ReactElement {
  const [most, setMost] = useState(FAULTS_AT_A_TIME);
  return (
    <div className="shell-notice bad import-faults" role="alert" tabIndex={0}>
      <strong>{text.problems(faults.length)}</strong>
      <ul className="shell-faults">
        {faults.slice(0, most).map((fault, index) => (
          <li key={index}>
            {advice(
              underHeader(
                fault,
                tables.find(({ key }) => key === fault.place?.file),
              ),
            )}
            <TechnicalDetail detail={detailOf(fault)} />
          </li>
        ))}
      </ul>
      {faults.length > most && (
        <button type="button" className="button small" onClick={() => setMost(most + FAULTS_AT_A_TIME)}>
          {text.more(Math.min(FAULTS_AT_A_TIME, faults.length - most))}
        </button>
      )}
    </div>
  );
}

/** The import holds JSON without profiles to the lower limit, once it has seen its start. */
function limitOf({ name }: File): number {
  return isNamedProfiles(name) || /\.json$/i.test(name) ? LIMITS.profileBytes : LIMITS.bytes;
}

/** For profiles that came alone. */
function OpenCaseOffer({ files }: { readonly files: readonly File[] }): ReactElement | null {
  const source = useWorkspace(({ draft }) => draft.case);
  if (source.circuit) return null;
  const add = (): void =>
    useIntake.setState({ files: [new File([serializeCase(source)], `${stemOf(source)}.json`), ...files] });
  return (
    <p>
      <button type="button" className="button" onClick={add}>
        {text.withOpenCase(source.name)}
      </button>
    </p>
  );
}

export function ImportDialog(): ReactElement {
  const files = useIntake((intake) => intake.files);
  const { options, typed, answered, chosen, choose, type, answer } = useAnswers(files);
  // Checked before a file is read, so that a huge one never enters memory. Of a model's, only those that it names are read.
  const isModel = files.some(({ name }) => isDss(name));
  const huge = isModel ? undefined : files.find((file) => file.size > limitOf(file));
  const { preview, busy, reached } = usePreview(huge ? NO_FILES : files, options);
  const { tables = [], faults: all = [], imported = null, profiles } = preview ?? {};
  const asked = chosen ?? all.find((fault) => fault.code === 'several-masters');
  const faults = all.filter(({ code }) => code !== 'several-masters');
  const reading = reached === null ? text.reading : text.readingFile(baseName(reached));
  const lacksKv = [...faults, ...(imported?.report.notes ?? [])].some(
    ({ code }) => code === 'zero-base-kv' || code === 'kv-for-zero',
  );
  const needsExtras =
    faults.length > 0 && faults.every(({ code }) => code === 'kv-needed' || code === 'no-source');

  useEffect(() => {
    // The app's own format leaves nothing to settle, and the drawing shows a bus without a branch.
    const plain =
      !profiles &&
      imported?.report.format === 'json' &&
      imported.report.notes.every(({ kind, code }) => kind === 'read' || code === 'buses-left-out');
    if (plain && useIntake.getState().files.length > 0) accept(imported);
  }, [imported, profiles]);

  return (
    <Dialog
      title={text.title}
      className={files.length > 0 ? 'import-wide' : ''}
      holdsWork={answered}
      onClose={close}
    >
      <Sources lacking={faults.some(({ code }) => code === 'missing-table')} />
      {huge && (
        <p className="shell-notice bad" role="alert">
          {text.tooLarge(huge.name, limitOf(huge) / 1e6)}
        </p>
      )}
      {asked && <Master masters={asked.masters} master={chosen?.master} onPick={choose} />}
      {faults.length > 0 && <Faults faults={faults} tables={tables} />}
      {faults.some(({ code }) => code === 'profiles-alone') && <OpenCaseOffer files={files} />}
      {(tables.length > 0 || lacksKv || imported || profiles) && (
        <div className="import-body" tabIndex={0} role="group" aria-label={text.title}>
          {preview && profiles && (
            <ProfileCard preview={preview} options={options} onChange={type} onAnswer={answer} />
          )}
          {tables.map((table) => (
            <TableCard
              key={table.key}
              table={table}
              options={options.tables?.[table.key] ?? {}}
              onChange={(change) => answer(table.key, change)}
            />
          ))}
          {(tables.length > 0 || lacksKv) && (
            <Extras kvOnly={lacksKv} needed={needsExtras} typed={typed} onChange={type} />
          )}
          {imported && (
            <section aria-label={text.report}>
              <h3>{text.report}</h3>
              <Notes notes={imported.report.notes} />
            </section>
          )}
        </div>
      )}
      {files.some(({ name }) => name.endsWith('.m')) && (
        <label>
          <input
            type="checkbox"
            checked={typed.sourceLimits}
            onChange={({ target }) => type({ sourceLimits: target.checked })}
          />{' '}
          {text.sourceLimits}
        </label>
      )}
      {files.length > 0 && (
        <footer>
          {busy && tables.length === 0 && <progress aria-label={text.reading} />}
          <span role="status">{busy ? reading : imported ? text.ready : text.blocked}</span>
          <button type="button" className="button" onClick={close}>
            {text.cancel}
          </button>
          <button
            type="button"
            className="button primary"
            disabled={busy || !imported}
            onClick={() => imported && accept(imported)}
          >
            {text.accept}
          </button>
        </footer>
      )}
    </Dialog>
  );
}
