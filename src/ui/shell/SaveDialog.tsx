import { zipSync } from 'fflate';
import { useEffect, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { EXPORT_FORMATS, exportCase } from '../../core/io/export';
import type { Exported, ExportFormat } from '../../core/io/export';
import type { Case, Topology } from '../../core/model/case';
import type { Fault } from '../../core/model/faults';
import { faultsOf, markSaved } from '../../state/cases';
import { switchingFromToday } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { download } from '../export/download';
import { Dialog } from './Dialog';
import { FaultList } from './FaultList';
import { showDialog } from './layout';
import { Notes } from './Notes';
import { ShareLink } from './ShareLink';
import { text } from './text';

const CHOICES = [...EXPORT_FORMATS, 'link'] as const;

function withToday(source: Case, topology: Topology): Case {
  const open = new Set(topology);
  return {
    ...source,
    branches: source.branches.map((branch) => ({ ...branch, closed: !open.has(branch.id) })),
  };
}

/** Several files go as one archive, since browsers hold back a second download. */
function saveFiles({ files }: Exported, name: string): void {
  if (files.length === 1) return download(new Blob([files[0].bytes], { type: files[0].type }), files[0].name);
  const archive = zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])));
  download(new Blob([new Uint8Array(archive)], { type: 'application/zip' }), `${name}.zip`);
}

interface Outcome {
  readonly source: Case;
  readonly exported?: Exported;
  readonly faults?: readonly Fault[];
}

function SaveFile({
  source,
  format,
}: {
  readonly source: Case;
  readonly format: ExportFormat;
}): ReactElement {
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    let wanted = true;
    exportCase(source, format).then(
      (exported) => wanted && setOutcome({ source, exported }),
      (error: unknown) => wanted && setOutcome({ source, faults: faultsOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [source, format]);
  const { exported, faults } = outcome?.source === source ? outcome : ({} as Partial<Outcome>);

  function onSave(): void {
    if (!exported) return;
    saveFiles(exported, source.name);
    if (format !== 'matpower') markSaved();
    showDialog(null);
  }

  return (
    <>
      {exported && <Notes notes={exported.notes} />}
      {faults && (
        <div className="shell-notice bad" role="alert">
          <FaultList faults={faults} />
        </div>
      )}
      <footer>
        <button type="button" className="button primary" disabled={!exported} onClick={onSave}>
          {text.download}
        </button>
      </footer>
    </>
  );
}

export function SaveDialog(): ReactElement {
  const today = useWorkspace(({ draft }) => draft.case);
  const open = useWorkspace(({ draft, preview }) => preview?.open ?? draft.open);
  const [choice, setChoice] = useState<(typeof CHOICES)[number]>('json');
  const [drawn, setDrawn] = useState(false);
  const source = useMemo(() => (drawn ? withToday(today, open) : today), [drawn, today, open]);
  return (
    <Dialog title={text.saveTitle} onClose={() => showDialog(null)}>
      <div className="shell-choices" role="radiogroup" aria-label={text.format}>
        {CHOICES.map((name) => (
          <label key={name}>
            <input type="radio" name="format" checked={name === choice} onChange={() => setChoice(name)} />
            <strong>{text.formats[name]}</strong> <span>{text.formatHints[name]}</span>
          </label>
        ))}
      </div>
      {choice !== 'link' && switchingFromToday(today, open).count > 0 && (
        <label>
          <input type="checkbox" checked={drawn} onChange={() => setDrawn(!drawn)} /> {text.saveDrawn}
        </label>
      )}
      {choice === 'link' ? <ShareLink /> : <SaveFile key={choice} source={source} format={choice} />}
    </Dialog>
  );
}
