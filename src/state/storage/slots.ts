import { create } from 'zustand';
import { emptySlot, readAll, readSlot, rememberSlot, swap } from './database';
import { asRecord, randomId, readRecord, toRecord } from './record';
import type { Kept } from './record';

interface Storage {
  /** Why work is not being kept. */
  readonly trouble: 'full' | 'blocked' | null;
  /** Records that cannot be read, by slot. They are left as they are until the user discards them. */
  readonly damaged: Readonly<Record<string, unknown>>;
  /** The title of a case that another tab wrote first, so that this tab's work became a copy. */
  readonly copied: string | null;
  /** The keys of the cases that another tab has changed or removed since this one read them. */
  readonly outdated: readonly string[];
  /** Whether some change is not yet in storage. */
  readonly pending: boolean;
}

export const useStorage = create<Storage>(() => ({
  trouble: null,
  damaged: {},
  copied: null,
  outdated: [],
  pending: false,
}));

interface Slot {
  readonly name: string;
  readonly revision?: string;
  /** Added to the title once the work has moved to a copy. */
  readonly suffix?: string;
}

export interface Listed {
  readonly key: string;
  readonly title: string;
  readonly name?: string;
  readonly edited: boolean;
}

/** Both by the key of the case. */
const slots = new Map<string, Slot>();
const waiting = new Map<string, { readonly title: string; readonly kept: Kept }>();
let queue = Promise.resolve();

/** A change to a record of more characters than this waits so long before it is written. */
const LARGE_RECORD = 1_000_000;
const REPAINT_MS = 400;
const large = new Set<string>();
let urgent = false;
let endWait: (() => void) | undefined;

function noteSize(key: string, body: string): void {
  if (body.length > LARGE_RECORD) large.add(key);
}

/** What a tab tells the others of each write. `listed` is null for a removal. */
interface News {
  readonly slot: string;
  readonly listed: Listed | null;
}

let channel: BroadcastChannel | undefined;

function tell(news: News): void {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target
  channel?.postMessage(news);
}

function setOutdated(key: string, is: boolean): void {
  useStorage.setState(({ outdated }) => ({
    outdated: [...outdated.filter((other) => other !== key), ...(is ? [key] : [])],
  }));
}

/** `onNews` hears of the cases that this tab has not read. Those that it has read become `outdated`. */
export function watchOtherTabs(
  isRead: (key: string) => boolean,
  onNews: (key: string, listed: Listed | null) => void,
): void {
  channel = new BroadcastChannel('openpoint.cases.v1');
  channel.addEventListener('message', ({ data: { slot, listed } }: MessageEvent<News>) => {
    const key = [...slots].find(([, { name }]) => name === slot)?.[0] ?? slot;
    if (!isRead(key)) onNews(key, listed);
    else if (slotOf(key).name === slot) setOutdated(key, true);
  });
}

export function ownKey(): string {
  return `own:${randomId()}`;
}

function slotOf(key: string): Slot {
  return slots.get(key) ?? { name: key };
}

function report(error: unknown): void {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  useStorage.setState({ trouble: full ? 'full' : 'blocked' });
}

function setAside(slot: string, value: unknown): void {
  useStorage.setState(({ damaged }) => ({ damaged: { ...damaged, [slot]: value } }));
}

export async function listKept(): Promise<Listed[]> {
  const stored = await readAll().catch(report);
  return (stored ?? []).flatMap(([key, value]) => {
    const record = asRecord(value);
    if (record) slots.set(key, { name: key, revision: record.revision });
    else setAside(key, value);
    return record ? [{ key, title: record.title, name: record.name, edited: record.edited }] : [];
  });
}

/** Reads afresh, since another tab may have worked on the case since this one started. */
export async function readKept(key: string): Promise<Kept | null> {
  if (useStorage.getState().trouble === 'blocked' && !slots.has(key)) return null;
  hurry();
  await queue;
  const slot = slotOf(key);
  const value = await readSlot(slot.name).catch(report);
  setOutdated(key, false);
  if (value === undefined) return null;
  const record = asRecord(value);
  const kept = record && (await readRecord(record));
  if (kept) noteSize(key, record.body);
  else setAside(slot.name, value);
  // Work must not replace a record that could not be read.
  slots.set(key, kept ? { name: slot.name, revision: record.revision } : { name: ownKey() });
  return kept;
}

let shown: string | null = null;

export function rememberCase(key: string): void {
  shown = key;
  rememberSlot(slotOf(key).name);
}

async function write(key: string, title: string, kept: Kept): Promise<void> {
  const slot = slotOf(key);
  const record = toRecord(title + (slot.suffix ?? ''), kept);
  noteSize(key, record.body);
  if (await swap(slot.name, slot.revision, record)) {
    slots.set(key, { ...slot, revision: record.revision });
    setOutdated(key, false);
    const { name, edited } = record;
    return tell({ slot: slot.name, listed: { key: slot.name, title: record.title, name, edited } });
  }
  const copy = { name: ownKey(), suffix: ` (${new Date().toTimeString().slice(0, 5)})` };
  slots.set(key, copy);
  await write(key, title, kept);
  if (key === shown) rememberCase(key);
  useStorage.setState({ copied: title + copy.suffix });
}

async function drain(): Promise<void> {
  let failed = false;
  for (const [key, job] of Array.from(waiting)) {
    try {
      await write(key, job.title, job.kept);
      if (waiting.get(key) === job) waiting.delete(key);
    } catch (error) {
      failed = true;
      report(error);
    }
  }
  if (!failed && waiting.size === 0) useStorage.setState({ pending: false, trouble: null });
}

/** Writing a large record would hold up the drawing of the change. `pending` guards the work meanwhile. */
async function afterRepaint(): Promise<void> {
  if (urgent || ![...waiting.keys()].some((key) => large.has(key)) || document.hidden) return;
  await new Promise<void>((resolve) => {
    endWait = resolve;
    setTimeout(resolve, REPAINT_MS);
  });
}

/** A write that fails stays in line, and is tried again with the next. */
export function keep(key: string, title: string, kept: Kept): void {
  waiting.set(key, { title, kept });
  urgent = false;
  useStorage.setState({ pending: true });
  queue = queue.then(afterRepaint).then(drain);
}

/** Starts the writes that wait for a repaint. */
export function hurry(): void {
  urgent = true;
  endWait?.();
}

/** Removes a case's record, unless another tab has changed it since this one read it. */
export function forget(key: string): void {
  waiting.delete(key);
  queue = queue.then(async () => {
    const { name, revision } = slotOf(key);
    slots.delete(key);
    setOutdated(key, false);
    if (await swap(name, revision, null).catch(report)) tell({ slot: name, listed: null });
    if (useStorage.getState().pending) await drain();
  });
}

export async function discardDamaged(): Promise<void> {
  try {
    await Promise.all(Object.keys(useStorage.getState().damaged).map(emptySlot));
    useStorage.setState({ damaged: {} });
  } catch (error) {
    report(error);
  }
}
