import { create } from 'zustand';
import type { Case } from '../../core/model/case';
import { addRecord, keepOriginal, useCases } from '../../state/cases';
import { rescued } from '../../state/storage/record';
import { useWorkspace } from '../../state/workspace';
import { showDialog, useLayout } from './layout';
import { text } from './text';

interface Intake {
  /** What the import dialog is looking at. Nothing here touches the open case. */
  readonly files: readonly File[];
  readonly dragging: boolean;
}

export const useIntake = create<Intake>(() => ({ files: [], dragging: false }));

const TYPED_IN = 'input, textarea, [contenteditable]';
const TABLE = /\.(csv|tsv|txt)$/i;
const NOT_FOREIGN = /\.(csv|tsv|xls[xm]|zip)$/i;
const SCRIPT = /\.dss$/i;
const OF_MODEL = /^[^/]*\.(dss|csv|txt|dat|dbl|sng)$/i;
const PROFILES = /^[^/]*(profile|shape|perfi|curva)[^/]*\.(csv|tsv|txt|dss)$/i;
const RESCUED = /^\{"[^"]+":\{"version":\d+,/;

let pastes = 0;

/** The file that the notice about damaged records saves is no case file, and needs no import. */
async function openIfRescued(file: File): Promise<void> {
  if (!RESCUED.test(await file.slice(0, 500).text())) return;
  const records = await rescued(await file.text());
  if (records.length === 0 || !useIntake.getState().files.includes(file)) return;
  useIntake.setState({ files: [] });
  showDialog(null);
  records.forEach(addRecord);
}

/** Tables add up, and so do an OpenDSS model's loose files, and profiles, each replacing one of its name. Anything else starts afresh. */
function offerCase(added: readonly File[]): void {
  if (added.length === 0) return;
  const names = new Set(added.map(({ name }) => name));
  const { files } = useIntake.getState();
  const kind = files.some(({ name }) => SCRIPT.test(name)) ? OF_MODEL : TABLE;
  const addsUp = added.every(({ name }) => kind.test(name) && !name.includes('/'));
  const timed = added.every(({ name }) => PROFILES.test(name));
  const kept = files.filter(({ name }) => (timed || (addsUp && kind.test(name))) && !names.has(name));
  useIntake.setState({ files: [...kept, ...added] });
  showDialog('open');
  // The dialog reports a file that cannot be read.
  if (added.length === 1) openIfRescued(added[0]).catch(() => undefined);
}

function isMarking(): boolean {
  const { view, learnTab, dialog } = useLayout.getState();
  return view === 'learn' && learnTab === 'marks' && dialog === null;
}

/** Coursework goes to Learn, and so does anything given to the page of marks. Other files go to `asCase`. */
function route(files: readonly File[], asCase: (files: readonly File[]) => void): void {
  const marking = isMarking();
  if (!files.some(({ name }) => marking || /\.(json|zip)$/i.test(name))) return asCase(files);
  void import('./coursework-files')
    .then(({ takeCoursework }) => takeCoursework(files, marking))
    // The import dialog reports files and scripts that cannot be had.
    .catch(() => false)
    .then((taken) => taken || asCase(files));
}

export function offerFiles(added: readonly File[]): void {
  route(added, offerCase);
}

export const FILE_INPUT = 'file-input';

export function pickFiles(): void {
  document.getElementById(FILE_INPUT)?.click();
}

function extensionOf(pasted: string): string {
  if (/^\s*\{/.test(pasted)) return 'json';
  return /\bmpc\.bus\s*=/.test(pasted) ? 'm' : 'txt';
}

export function offerText(pasted: string): void {
  offerFiles([new File([pasted], `${text.pasted}-${++pastes}.${extensionOf(pasted)}`)]);
}

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData, defaultPrevented } = event;
  if (defaultPrevented || !clipboardData || (target instanceof Element && target.matches(TYPED_IN))) return;
  // A spreadsheet puts a picture of the cells beside their text, so the text comes first.
  const pasted = clipboardData.getData('text/plain');
  if (/^\s*\{|\S\s*\n\s*\S/.test(pasted.slice(0, 5000))) offerText(pasted);
  else offerFiles([...clipboardData.files]);
}

async function offerFolders(entries: readonly FileSystemEntry[]): Promise<void> {
  if (!isMarking()) showDialog('open');
  const { droppedFolders, ofTheCase } = await import('./folders');
  route(await droppedFolders(entries), (files) => offerCase(ofTheCase(files)));
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  const left = event.type === 'dragleave' && event.relatedTarget === null;
  useIntake.setState({ dragging: !left && event.type !== 'drop' });
  if (event.type !== 'drop') return;
  const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.some(({ isDirectory }) => isDirectory)) void offerFolders(entries);
  else offerFiles([...event.dataTransfer.files]);
}

/** Keeps another program's file with the case that was read from it, so that a switch state can go back into it. */
async function keepFile(key: string, source: Case, file: File): Promise<void> {
  if (source.circuit) return;
  const [{ originalOf }, bytes] = await Promise.all([
    import('../../state/storage/write-back'),
    file.arrayBuffer(),
  ]);
  const original = await originalOf({ name: file.name, bytes: new Uint8Array(bytes) }, source);
  if (original) keepOriginal(key, original);
}

/** Takes files that are dropped, and tables that are pasted, anywhere on the page. */
export function listenForFiles(): void {
  useCases.subscribe(({ arrival }, before) => {
    const { files } = useIntake.getState();
    if (
      !arrival?.isNew ||
      arrival === before.arrival ||
      files.length !== 1 ||
      NOT_FOREIGN.test(files[0].name)
    )
      return;
    // If the file has changed on disk since it was read, Save offers no copy of it.
    keepFile(arrival.key, useWorkspace.getState().draft.case, files[0]).catch(() => undefined);
  });
  addEventListener('paste', onPaste);
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag);
}
