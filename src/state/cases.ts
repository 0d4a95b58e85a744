import { create } from 'zustand';
import { parseCase } from '../core/io/json';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { openCase, resume, useWorkspace } from './workspace';
import type { Workspace } from './workspace';

const CATALOGUE = 'cases/index.json';

interface Catalogue {
  readonly default: string;
  readonly cases: readonly { readonly name: string; readonly title: string }[];
}

/** A case on offer: bundled, or opened from a file. */
export interface CaseEntry {
  readonly key: string;
  readonly title: string;
  /** The case as last read or saved; absent until it is first opened. */
  readonly saved?: Case;
  /** The work on it, put aside while another case is open. */
  readonly parked?: Workspace;
}

export interface OpenFailure {
  readonly file: string;
  readonly faults: readonly Fault[];
}

interface Cases {
  readonly entries: readonly CaseEntry[];
  /** The key of the open case. */
  readonly current: string | null;
  readonly failure: OpenFailure | null;
}

export const useCases = create<Cases>(() => ({ entries: [], current: null, failure: null }));

/** Counts requests to open a case, so that a slow one cannot replace a later one. */
let requests = 0;

function update(key: string | null, change: Partial<CaseEntry>): void {
  useCases.setState(({ entries }) => ({
    entries: entries.map((entry) => (entry.key === key ? { ...entry, ...change } : entry)),
  }));
}

function leaveFor(key: string): void {
  update(useCases.getState().current, { parked: useWorkspace.getState() });
  update(key, { parked: undefined });
  useCases.setState({ current: key, failure: null });
}

function begin(key: string, source: Case): void {
  leaveFor(key);
  update(key, { saved: source });
  openCase(source);
}

function fail(file: string, error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  const faults: readonly Fault[] =
    error instanceof InputError ? error.faults : [{ code: 'unreadable', cause }];
  useCases.setState({ failure: { file, faults } });
}

async function download(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

/** Lists the bundled cases and opens the default one. */
export async function loadCatalogue(): Promise<void> {
  try {
    const catalogue: Catalogue = await (await download(CATALOGUE)).json();
    const bundled = catalogue.cases.map(({ name, title }) => ({ key: name, title }));
    useCases.setState(({ entries }) => ({ entries: [...bundled, ...entries] }));
    if (requests === 0) await chooseCase(catalogue.default);
  } catch (error) {
    fail(CATALOGUE, error);
  }
}

/** Opens a case on offer. The case that is left keeps its edits and history for the way back. */
export async function chooseCase(key: string): Promise<void> {
  const request = ++requests;
  const { entries, current } = useCases.getState();
  if (key === current) return;
  const parked = entries.find((entry) => entry.key === key)?.parked;
  if (parked) {
    leaveFor(key);
    resume(parked);
    return;
  }
  const file = `cases/${key}.json`;
  try {
    const source = parseCase(await (await download(file)).text(), file);
    if (request === requests) begin(key, source);
  } catch (error) {
    if (request === requests) fail(file, error);
  }
}

export async function openFile(file: File): Promise<void> {
  const request = ++requests;
  try {
    const source = parseCase(await file.text(), file.name);
    if (request !== requests) return;
    const key = `file:${request}`;
    useCases.setState(({ entries }) => ({ entries: [...entries, { key, title: file.name }] }));
    begin(key, source);
  } catch (error) {
    fail(file.name, error);
  }
}

export function dismissFailure(): void {
  useCases.setState({ failure: null });
}

export function markSaved(): void {
  update(useCases.getState().current, { saved: useWorkspace.getState().draft.case });
}

/** Whether an entry's data differs from its file. `open` is the case on the screen. */
export function isEdited({ saved, parked }: CaseEntry, open: Case): boolean {
  return saved !== undefined && saved !== (parked?.draft.case ?? open);
}

export function hasUnsavedEdits(): boolean {
  const open = useWorkspace.getState().draft.case;
  return useCases.getState().entries.some((entry) => isEdited(entry, open));
}
