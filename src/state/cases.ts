import { create } from 'zustand';
import { parseCaseLazily } from '../core/io/saved/lazy';
import type { SharedWork } from '../core/io/link-work';
import { BASE_SCENARIO, todayOpen } from '../core/model/case';
import type { Case } from '../core/model/case';
import { InputError } from '../core/model/faults';
import type { Fault } from '../core/model/faults';
import { language } from '../words/common/locale';
import type { Language } from '../words/common/locale';
import { fromKept, useOrigin } from './kept';
import { changeRecord, dropRecord, useRecords } from './record/store';
import type { CaseRecord } from './record/store';
import { lastSlot } from './storage/database';
import type { Original } from './storage/original';
import type { Kept } from './storage/record';
import { forget, listKept, ownKey, readKept, rememberCase, watchOtherTabs } from './storage/slots';
import type { Listed } from './storage/slots';
import { showRecord, useWorkspace } from './workspace';

const CATALOGUE = 'cases/index.json';

type Titles = Readonly<Partial<Record<Language, string>>>;

interface Catalogue {
  readonly default: string;
  readonly cases: readonly (Pick<CaseEntry, 'title' | 'titles' | 'goodFor' | 'teachable'> & {
    readonly name: string;
  })[];
}

/** A case on offer: bundled, or the user's own. */
export interface CaseEntry {
  readonly key: string;
  readonly title: string;
  /** A bundled case's title in other languages. */
  readonly titles?: Titles;
  /** What a bundled case is good for, in each language. */
  readonly goodFor?: Titles;
  /** Whether it is a bundled case whose every step Learn can show. */
  readonly teachable?: boolean;
  readonly bundled: boolean;
  /** The case's own name. A bundled case is listed under it once it differs from the key. */
  readonly name?: string;
  /** Whether storage holds it with edits that no file holds. Once it is opened, its record says. */
  readonly edited?: boolean;
}

export interface OpenFailure {
  readonly file: string;
  readonly faults: readonly Fault[];
}

/** Announces a case once its record is open. */
interface Arrival {
  readonly key: string;
  /** Whether storage has yet to hear of it. */
  readonly isNew: boolean;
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

export function titleOf({ key, title, titles, name = key, bundled }: CaseEntry): string {
  if (bundled && name !== key) return name;
  return titles?.[language()] ?? title;
}

function update(key: string | null, change: Partial<CaseEntry>): void {
  useCases.setState(({ entries }) => ({
    entries: entries.map((entry) => (entry.key === key ? { ...entry, ...change } : entry)),
  }));
}

function show(key: string, record: CaseRecord, isNew: boolean): void {
  showRecord(key, record);
  update(key, { name: useWorkspace.of(record).draft.case.name });
  useCases.setState({ current: key, failure: null, arrival: { key, isNew } });
  rememberCase(key);
}

function untouched(source: Case): Kept {
  const work = { case: source, open: todayOpen(source), locked: [], scenario: BASE_SCENARIO };
  return { ...work, edited: false, parts: {} };
}

function freeTitle(name: string, key: string): string {
  const others = useCases.getState().entries.filter((entry) => entry.key !== key);
  const taken = new Set(others.map((entry) => entry.title));
  let title = name;
  for (let count = 2; taken.has(title); count++) title = `${name} (${count})`;
  return title;
}

// The list follows the open case's name, through undo too.
useWorkspace.subscribe((now, before) => {
  const { name } = now.draft.case;
  if (now.opened !== before.opened || name === before.draft.case.name) return;
  const { entries, current } = useCases.getState();
  const entry = entries.find(({ key }) => key === current);
  if (entry) update(current, entry.bundled ? { name } : { name, title: freeTitle(name, entry.key) });
});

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
    return catalogue.cases.map(({ name, title, titles, goodFor, teachable }) => ({
      key: name,
      title,
      titles,
      goodFor,
      teachable,
      bundled: true,
    }));
  } catch (error) {
    fail(CATALOGUE, error);
    return [];
  }
}

/** Brings the list up to date with what another tab has stored or removed. */
function relist(key: string, listed: Listed | null): void {
  const entry = useCases.getState().entries.find((other) => other.key === key);
  if (entry?.bundled) update(key, { edited: listed?.edited, name: listed?.name });
  else if (!listed) unlist(key);
  else if (entry) update(key, { ...listed, key });
  else useCases.setState(({ entries }) => ({ entries: [...entries, { ...listed, bundled: false }] }));
}

/** Lists the bundled and the stored cases, and opens the one last used unless another is open by then. */
export async function loadCatalogue(): Promise<void> {
  const [bundled, stored] = await Promise.all([listBundled(), listKept()]);
  useCases.setState(({ entries }) => {
    const known = new Set([...bundled, ...entries].map(({ key }) => key));
    const kept = new Map(stored.map(({ key, edited, name }) => [key, { edited, name }]));
    const own = stored.filter(({ key }) => !known.has(key)).map((item) => ({ ...item, bundled: false }));
    const marked = bundled.map((entry) => ({ ...entry, ...kept.get(entry.key) }));
    return { entries: [...marked, ...own, ...entries] };
  });
  watchOtherTabs((key) => useRecords.getState().records.has(key), relist);
  if (requests > 0) return;
  await chooseCase(lastSlot() ?? defaultKey);
  if (useCases.getState().current === null && requests === 1) await chooseCase(defaultKey);
}

async function readBundled(key: string): Promise<Kept> {
  const file = `cases/${key}.json`;
  return untouched(await parseCaseLazily(await (await download(file)).text(), file));
}

function unlist(gone: string): void {
  dropRecord(gone);
  useCases.setState(({ entries }) => ({ entries: entries.filter(({ key }) => key !== gone) }));
}

async function read(entry: CaseEntry, request: number): Promise<void> {
  const { key, bundled } = entry;
  try {
    const kept = (await readKept(key)) ?? (bundled ? await readBundled(key) : null);
    if (request !== requests) return;
    if (kept) return show(key, fromKept(kept, 'all'), false);
    if (key === useCases.getState().current) await chooseCase(defaultKey);
    if (key !== useCases.getState().current) unlist(key);
  } catch (error) {
    if (request === requests) fail(titleOf(entry), error);
  }
}

/** Opens a case on offer. The case that is left keeps its history, and its jobs go on. */
export async function chooseCase(key: string): Promise<void> {
  const request = ++requests;
  const { entries, current } = useCases.getState();
  const entry = entries.find((other) => other.key === key);
  if (!entry || key === current) return;
  const record = useRecords.getState().records.get(key);
  if (record) show(key, record, false);
  else await read(entry, request);
}

/** Replaces the open case with what another tab has made of it. */
export async function refreshCase(): Promise<void> {
  const { entries, current } = useCases.getState();
  const entry = entries.find(({ key }) => key === current);
  if (entry) await read(entry, ++requests);
}

function add(kept: Kept, wanted: 'all' | 'linked'): void {
  requests++;
  const key = ownKey();
  const entry = { key, title: freeTitle(kept.case.name, key), bundled: false };
  useCases.setState(({ entries }) => ({ entries: [...entries, entry] }));
  show(key, fromKept(kept, wanted), true);
}

/** Opens a case beside those on offer, as the user's own. `parts` are a link's. */
export function addCase(source: Case, work?: SharedWork, parts: Kept['parts'] = {}): void {
  add({ ...untouched(source), ...work, parts }, 'linked');
}

/** Opens a whole record as a case of the user's own. */
export function addRecord(kept: Kept): void {
  add(kept, 'all');
}

/** Removes the open case if it is the user's own, and puts a bundled one back as it came. */
export async function discardCase(): Promise<void> {
  const { entries, current } = useCases.getState();
  const entry = entries.find(({ key }) => key === current);
  if (!entry) return;
  try {
    if (entry.bundled) show(entry.key, fromKept(await readBundled(entry.key), 'all'), false);
    else await chooseCase(defaultKey);
  } catch (error) {
    return fail(titleOf(entry), error);
  }
  if (!entry.bundled && useCases.getState().current === entry.key) return;
  forget(entry.key);
  if (!entry.bundled) unlist(entry.key);
}

export function keepOriginal(key: string, original: Original): void {
  const origin = useOrigin.of(useRecords.getState().records.get(key));
  changeRecord(key, { [useOrigin.partName]: { ...origin, original } });
}

export function dismissFailure(): void {
  useCases.setState({ failure: null });
}

export function markSaved(): void {
  useOrigin.setState({ saved: useWorkspace.getState().draft.case });
}
