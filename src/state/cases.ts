import { create } from 'zustand';
import { parseCase } from '../core/io/json';
import type { Work } from '../core/io/link-work';
import { BASE_SCENARIO, todayOpen } from '../core/model/case';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { language } from '../words/locale';
import type { Language } from '../words/locale';
import { lastSlot } from './storage/database';
import type { Original } from './storage/original';
import { restoreParts } from './storage/parts';
import type { Kept, KeptRun } from './storage/record';
import { forget, listKept, ownKey, readKept, rememberCase } from './storage/slots';
import { openCase, resume, useWorkspace } from './workspace';
import type { Workspace } from './workspace';

const CATALOGUE = 'cases/index.json';

type Titles = Readonly<Partial<Record<Language, string>>>;

interface Catalogue {
  readonly default: string;
  readonly cases: readonly { readonly name: string; readonly title: string; readonly titles?: Titles }[];
}

/** A case on offer: bundled, or the user's own. */
export interface CaseEntry {
  readonly key: string;
  readonly title: string;
  /** A bundled case's title in other languages. */
  readonly titles?: Titles;
  readonly bundled: boolean;
  /** The case as last read or saved; absent until it is first opened. */
  readonly saved?: Case;
  /** Whether it came from storage with edits that no file holds. */
  readonly edited?: boolean;
  /** The other program's file that it was read from. */
  readonly original?: Original;
  /** The work on it, put aside while another case is open. */
  readonly parked?: Workspace;
}

export interface OpenFailure {
  readonly file: string;
  readonly faults: readonly Fault[];
}

/** Announces a case once every store holds its part of it. */
interface Arrival {
  readonly key: string;
  /** Whether storage has yet to hear of it. */
  readonly isNew: boolean;
  /** Where given, these replace the case's runs. */
  readonly runs?: readonly KeptRun[];
}

interface Cases {
  readonly entries: readonly CaseEntry[];
  /** The key of the open case. */
  readonly current: string | null;
  readonly arrival: Arrival | null;
  readonly failure: OpenFailure | null;
}

export const useCases = create<Cases>(() => ({ entries: [], current: null, arrival: null, failure: null }));

/** Counts requests to open a case, so that a slow one cannot replace a later one. */
let requests = 0;
let defaultKey = '';

export function titleOf({ title, titles }: CaseEntry): string {
  return titles?.[language()] ?? title;
}

function update(key: string | null, change: Partial<CaseEntry>): void {
  useCases.setState(({ entries }) => ({
    entries: entries.map((entry) => (entry.key === key ? { ...entry, ...change } : entry)),
  }));
}

function leaveFor(key: string): void {
  update(useCases.getState().current, { parked: useWorkspace.getState() });
  update(key, { parked: undefined });
  useCases.setState({ current: key, failure: null });
  rememberCase(key);
}

function untouched(source: Case): Kept {
  const work = { case: source, open: todayOpen(source), locked: [], scenario: BASE_SCENARIO };
  return { ...work, edited: false, runs: [], parts: {} };
}

function begin(key: string, kept: Kept, isNew: boolean): void {
  const { case: source, open, locked, scenario, edited, runs, parts, original } = kept;
  leaveFor(key);
  update(key, { saved: source, edited, original });
  openCase(source);
  useWorkspace.setState({ draft: { case: source, open }, locked, scenario });
  restoreParts(parts);
  useCases.setState({ arrival: { key, isNew, runs } });
}

export function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof InputError) return error.faults;
  return [{ code: 'unreadable', cause: error instanceof Error ? error.message : String(error) }];
}

function fail(file: string, error: unknown): void {
  useCases.setState({ failure: { file, faults: faultsOf(error) } });
}

async function download(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

async function listBundled(): Promise<CaseEntry[]> {
  try {
    const catalogue: Catalogue = await (await download(CATALOGUE)).json();
    defaultKey = catalogue.default;
    return catalogue.cases.map(({ name, title, titles }) => ({ key: name, title, titles, bundled: true }));
  } catch (error) {
    fail(CATALOGUE, error);
    return [];
  }
}

/** Lists the bundled and the stored cases, and opens the one last used unless another is open by then. */
export async function loadCatalogue(): Promise<void> {
  const [bundled, stored] = await Promise.all([listBundled(), listKept()]);
  useCases.setState(({ entries }) => {
    const known = new Set([...bundled, ...entries].map(({ key }) => key));
    const edited = new Set(stored.filter((item) => item.edited).map(({ key }) => key));
    const own = stored.filter(({ key }) => !known.has(key)).map((item) => ({ ...item, bundled: false }));
    const marked = bundled.map((entry) => ({ ...entry, edited: edited.has(entry.key) }));
    return { entries: [...marked, ...own, ...entries] };
  });
  if (requests > 0) return;
  await chooseCase(lastSlot() ?? defaultKey);
  if (useCases.getState().current === null && requests === 1) await chooseCase(defaultKey);
}

async function readBundled(key: string): Promise<Kept> {
  const file = `cases/${key}.json`;
  return untouched(parseCase(await (await download(file)).text(), file));
}

function unlist(gone: string): void {
  useCases.setState(({ entries }) => ({ entries: entries.filter(({ key }) => key !== gone) }));
}

/** Opens a case on offer. The case that is left keeps its edits and history for the way back. */
export async function chooseCase(key: string): Promise<void> {
  const request = ++requests;
  const { entries, current } = useCases.getState();
  const entry = entries.find((other) => other.key === key);
  if (!entry || key === current) return;
  if (entry.parked) {
    leaveFor(key);
    resume(entry.parked);
    useCases.setState({ arrival: { key, isNew: false } });
    return;
  }
  try {
    const kept = (await readKept(key)) ?? (entry.bundled ? await readBundled(key) : null);
    if (!kept) unlist(key);
    else if (request === requests) begin(key, kept, false);
  } catch (error) {
    if (request === requests) fail(titleOf(entry), error);
  }
}

/** Opens a case beside those on offer, as the user's own. */
export function addCase(source: Case, work?: Work, parts: Kept['parts'] = {}): void {
  requests++;
  const key = ownKey();
  const taken = new Set(useCases.getState().entries.map((entry) => entry.title));
  let title = source.name;
  for (let count = 2; taken.has(title); count++) title = `${source.name} (${count})`;
  useCases.setState(({ entries }) => ({ entries: [...entries, { key, title, bundled: false }] }));
  begin(key, { ...untouched(source), ...work, parts }, true);
}

/** Removes the open case if it is the user's own, and puts a bundled one back as it came. */
export async function discardCase(): Promise<void> {
  const { entries, current } = useCases.getState();
  const entry = entries.find(({ key }) => key === current);
  if (!entry) return;
  try {
    if (entry.bundled) begin(entry.key, await readBundled(entry.key), false);
    else await chooseCase(defaultKey);
  } catch (error) {
    return fail(titleOf(entry), error);
  }
  if (!entry.bundled && useCases.getState().current === entry.key) return;
  forget(entry.key);
  if (!entry.bundled) unlist(entry.key);
}

export function keepOriginal(key: string, original: Original): void {
  update(key, { original });
}

export function dismissFailure(): void {
  useCases.setState({ failure: null });
}

export function markSaved(): void {
  update(useCases.getState().current, { saved: useWorkspace.getState().draft.case, edited: false });
}

/** Whether an entry's data differs from its file. `open` is the case on the screen. */
export function isEdited({ saved, parked, edited = false }: CaseEntry, open: Case): boolean {
  return edited || (saved !== undefined && saved !== (parked?.draft.case ?? open));
}
