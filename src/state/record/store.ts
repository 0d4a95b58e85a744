import { create } from 'zustand';

/** All that belongs to one case. */
export interface CaseRecord {
  /** Aborted when the record is removed or replaced, which ends the jobs that write to it. */
  readonly life: AbortController;
  /** Each part's state, by its name. A part that is absent is as it is in a new case. */
  readonly parts: Readonly<Partial<Record<string, object>>>;
}

export interface Records {
  /** The key of the open case. */
  readonly open: string;
  /** By key: every case that has been opened since the page loaded. */
  readonly records: ReadonlyMap<string, CaseRecord>;
}

/** The only store of what belongs to a case. Views reach it through its parts. */
export const useRecords = create<Records>(() => ({
  open: '',
  records: new Map([['', { life: new AbortController(), parts: {} }]]),
}));

/** Changes some parts of a record in one step, so that no view and no save sees half of the change. */
export function changeRecord(key: string, parts: CaseRecord['parts']): void {
  const { records } = useRecords.getState();
  const record = records.get(key);
  if (!record) return;
  useRecords.setState({
    records: new Map(records).set(key, { ...record, parts: { ...record.parts, ...parts } }),
  });
}

export function openRecord(key: string, record: CaseRecord): void {
  const { records } = useRecords.getState();
  const replaced = records.get(key);
  if (replaced?.life !== record.life) replaced?.life.abort();
  useRecords.setState({ open: key, records: new Map(records).set(key, record) });
}

export function dropRecord(key: string): void {
  useRecords.getState().records.get(key)?.life.abort();
  const records = new Map(useRecords.getState().records);
  records.delete(key);
  useRecords.setState({ records });
}
