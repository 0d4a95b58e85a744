import { useCases } from './cases';
import { hasEdits, toKept, useOrigin } from './kept';
import { isBusy, storedFields } from './record/part';
import { useRecords } from './record/store';
import type { CaseRecord } from './record/store';
import { useWorkspace } from './workspace';
import { keep } from './storage/slots';

/** A job's bounds and trace are stored at most this often. Anything else is stored at once. */
const PROGRESS_MS = 500;

/** A record as lists of things that are replaced whenever they change. */
interface Contents {
  readonly work: readonly unknown[];
  readonly results: readonly unknown[];
}

/** What was last stored of each record, by its life. */
const stored = new WeakMap<AbortController, Contents>();
let timer: ReturnType<typeof setTimeout> | undefined;

function contentsOf(record: CaseRecord): Contents {
  const { draft, locked, scenario } = useWorkspace.of(record);
  const fields = storedFields(record);
  const urgent = fields.map(({ value, results }) => (results ? results.found(value) : value));
  return {
    work: [draft, locked, scenario, hasEdits(record), useOrigin.of(record).original, ...urgent],
    results: fields.filter(({ results }) => results).map(({ value }) => value),
  };
}

function same(one: readonly unknown[], other: readonly unknown[] | undefined): boolean {
  return one.every((item, index) => item === other?.[index]);
}

function save(progressToo: boolean): void {
  for (const { key, title } of useCases.getState().entries) {
    const record = useRecords.getState().records.get(key);
    if (!record) continue;
    const [now, last] = [contentsOf(record), stored.get(record.life)];
    if (same(now.work, last?.work)) {
      if (same(now.results, last?.results)) continue;
      if (!progressToo && isBusy(record)) {
        timer ??= setTimeout(saveNow, PROGRESS_MS);
        continue;
      }
    }
    stored.set(record.life, now);
    keep(key, title, toKept(record));
  }
}

export function saveNow(): void {
  clearTimeout(timer);
  timer = undefined;
  save(true);
}

/** Writes each record to storage, whole, whenever it changes. Merely opening a case writes nothing. */
export function startAutosave(): void {
  useRecords.subscribe(() => queueMicrotask(() => save(false)));
  useCases.subscribe(({ arrival }, before) => {
    if (!arrival || arrival === before.arrival || arrival.isNew) return;
    const record = useRecords.getState().records.get(arrival.key);
    if (record && !stored.has(record.life)) stored.set(record.life, contentsOf(record));
  });
}
