import { zipSync } from 'fflate';
import { useCallback, useEffect, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { withPlaced } from '../../core/edit/edit';
import { EXPORT_FORMATS, exportCase } from '../../core/io/export';
import type { Exported, ExportFormat } from '../../core/io/export';
import { matpowerLossNotes } from '../../core/io/matpower/loss';
import { switchingScript } from '../../core/io/opendss/write/script';
import type { Case, Topology } from '../../core/model/case';
import type { Fault } from '../../core/model/faults';
import { withState } from '../../core/model/with-state';
import type { SwitchState } from '../../core/model/state';
import { flow } from '../../core/studies/flow';
import { faultsOf, markSaved } from '../../state/cases';
import { shownCase, useShownFlow } from '../../state/flows';
import { useOrigin } from '../../state/kept';
import { writeBack } from '../../state/storage/write-back';
import { switchingFromToday } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { decimalMark } from '../../words/common/numbers';
import { download } from '../export/download';
import { Dialog } from '../kit/Dialog';
import { FaultList } from '../kit/FaultList';
import { showDialog } from '../kit/layout';
import { Notes } from '../kit/Notes';
import { saveText } from './save-text';
import { ShareLink } from './ShareLink';
import { text } from './full-text';

const CHOICES = [...EXPORT_FORMATS, 'map', 'link'] as const;
const PHASE_CHOICES = ['json', 'map', 'link'] as const;
/** The formats that hold all of a case. */
const WHOLE: ReadonlySet<string> = new Set(['json', 'tables', 'xlsx']);
const PROGRAMS = { matpower: 'MATPOWER', pandapower: 'pandapower' } as const;

/** The power flow settles the ends of branches that have a switch at each, as it does for the drawing. */
function stateOf(source: Case, open: Topology, scenario: string): SwitchState {
  return source.branches.some(({ openEnd }) => openEnd === 'any')
    ? flow(source, { open, scenarios: [scenario] })
    : { open };
}

async function exportAs(source: Case, format: ExportFormat): Promise<Exported> {
  const { files, notes } = await exportCase(source, format, { decimal: decimalMark() });
  return { files, notes: format === 'matpower' ? [...matpowerLossNotes(source, flow), ...notes] : notes };
}

/** Several files go as one archive, since browsers hold back a second download. */
function saveFiles({ files }: Exported, name: string): void {
  if (files.length === 1) return download(new Blob([files[0].bytes], { type: files[0].type }), files[0].name);
  const archive = zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])));
  download(new Blob([new Uint8Array(archive)], { type: 'application/zip' }), `${name}.zip`);
}

interface SaveProps {
  readonly write: () => Promise<Exported>;
  readonly name: string;
  /** Whether the file holds the whole case, so that no edit is left unsaved. */
  readonly whole: boolean;
}

interface SaveOutcome {
  readonly write: SaveProps['write'];
  readonly exported?: Exported;
  readonly faults?: readonly Fault[];
}

function SaveFile({ write, name, whole }: SaveProps): ReactElement {
  const [outcome, setOutcome] = useState<SaveOutcome>();
  useEffect(() => {
    let wanted = true;
    write().then(
      (exported) => wanted && setOutcome({ write, exported }),
      (error: unknown) => wanted && setOutcome({ write, faults: faultsOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [write]);
  const { exported, faults } = outcome?.write === write ? outcome : ({} as Partial<SaveOutcome>);

  function onSave(): void {
    if (!exported) return;
    saveFiles(exported, name);
    if (whole) markSaved();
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

function SaveMap(): ReactElement {
  const source = useWorkspace(shownCase);
  const shown = useShownFlow();
  const write = useCallback(
    async (): Promise<Exported> => (await import('../../core/io/geojson')).writeGeoJson(source, shown),
    [source, shown],
  );
  return <SaveFile write={write} name={source.name} whole={false} />;
}

export function SaveDialog(): ReactElement {
  const bare = useWorkspace(({ draft }) => draft.case);
  const placements = useWorkspace(({ preview }) => preview?.placements);
  const outputs = useWorkspace(({ preview }) => preview?.outputs);
  const [placed, setPlaced] = useState(true);
  const today = useMemo(
    () => (placed ? withPlaced(bare, { placements, outputs }) : bare),
    [placed, bare, placements, outputs],
  );
  const open = useWorkspace(({ draft, preview }) => preview?.open ?? draft.open);
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const original = useOrigin((origin) => origin.original);
  const [choice, setChoice] = useState<(typeof CHOICES)[number] | 'original' | 'script'>('json');
  const [drawn, setDrawn] = useState(false);
  const format = EXPORT_FORMATS.find((name) => name === choice);
  const write = useCallback(async (): Promise<Exported> => {
    if (choice === 'script') return switchingScript(today, { open });
    if (original && !format) return writeBack(original, today, stateOf(today, open, scenario));
    return exportAs(drawn ? withState(today, stateOf(today, open, scenario)) : today, format ?? 'json');
  }, [choice, original, format, drawn, today, open, scenario]);
  return (
    <Dialog title={text.saveTitle} onClose={() => showDialog(null)}>
      <div className="shell-choices" role="radiogroup" aria-label={text.format}>
        {original && (
          <label>
            <input
              type="radio"
              name="format"
              checked={choice === 'original'}
              onChange={() => setChoice('original')}
            />
            <strong>{saveText.copyOf(PROGRAMS[original.format])}</strong>{' '}
            <span>{saveText.copyHint(original.name)}</span>
          </label>
        )}
        {today.circuit && (
          <label>
            <input
              type="radio"
              name="format"
              checked={choice === 'script'}
              onChange={() => setChoice('script')}
            />
            <strong>{saveText.script}</strong> <span>{saveText.scriptHint}</span>
          </label>
        )}
        {(today.circuit ? PHASE_CHOICES : CHOICES).map((name) => (
          <label key={name}>
            <input type="radio" name="format" checked={name === choice} onChange={() => setChoice(name)} />
            <strong>{name === 'map' ? 'GeoJSON' : text.formats[name]}</strong>{' '}
            <span>{name === 'map' ? saveText.mapHint : text.formatHints[name]}</span>
          </label>
        ))}
      </div>
      {today.circuit && <p>{saveText.onlyBalanced}</p>}
      {format && switchingFromToday(today, open).count > 0 && (
        <label>
          <input type="checkbox" checked={drawn} onChange={() => setDrawn(!drawn)} /> {text.saveDrawn}
        </label>
      )}
      {format && placements && (
        <label>
          <input type="checkbox" checked={placed} onChange={() => setPlaced(!placed)} /> {text.saveDevices}
        </label>
      )}
      {choice === 'link' ? (
        <ShareLink />
      ) : choice === 'map' ? (
        <SaveMap />
      ) : (
        <SaveFile write={write} name={today.name} whole={WHOLE.has(choice)} />
      )}
    </Dialog>
  );
}
