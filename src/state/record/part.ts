import type { ZodMiniType } from 'zod/mini';
import type { Move } from './move';
import { changeRecord, useRecords } from './store';
import type { CaseRecord, Records } from './store';

type Values = Readonly<Record<string, unknown>>;

/** A field that a job fills as it goes. It is stored, but no link carries it. */
export interface Results<Value> {
  /** What a stored value stands for now that its job is gone; undefined if it is not sound. */
  readonly read: (stored: unknown) => Value | undefined;
  /** The default is the value itself. Its `case`, or that of each of its items, is stored once for all. */
  readonly write?: (value: Value) => unknown;
  readonly busy: (value: Value) => boolean;
  /** Changes when a job finds something, which is then stored at once. Its other progress may wait. */
  readonly found: (value: Value) => unknown;
}

/** How a field is stored: as it is, under a check; as results; or, if `transient`, not at all. */
type PartField<Value> = ZodMiniType<Value> | Results<Value> | 'transient';

interface Spec<State> {
  readonly fresh: State;
  /** Every field is listed, so that none is left out of storage by oversight. */
  readonly fields: { readonly [Name in keyof State]-?: PartField<State[Name]> };
  /** Whether links carry it. */
  readonly linked?: boolean;
  /** Makes its references to buses, branches and scenarios follow a change of the case. Null if it has none. */
  readonly follow: ((state: State, move: Move) => Partial<State>) | null;
}

type PartChange<State> = Partial<State> | ((state: State) => Partial<State>);

/** A part of one record, whichever case is open later. It ignores changes once `signal` is aborted. */
export interface Bound<State> {
  readonly signal: AbortSignal;
  readonly setState: (change: PartChange<State>) => void;
}

/** A part of the open case's record, used like a zustand store. */
export interface RecordPart<State> {
  (): State;
  <Value>(select: (state: State) => Value): Value;
  readonly partName: string;
  readonly of: (record: CaseRecord | undefined) => State;
  readonly getState: () => State;
  readonly setState: (change: PartChange<State>) => void;
  readonly subscribe: (listener: (now: State, before: State) => void) => () => void;
  readonly bound: () => Bound<State>;
}

const specs = new Map<string, Spec<Values>>();

/** Declares a part of every case's record. Its module must be loaded before the first case opens. */
export function recordPart<State extends object>(name: string, spec: Spec<State>): RecordPart<State> {
  if (useRecords.getState().open !== '')
    throw new Error(`The part "${name}" is declared after a case opened`);
  specs.set(name, spec as unknown as Spec<Values>);
  const of = (record: CaseRecord | undefined): State => (record?.parts[name] as State) ?? spec.fresh;
  const shown = ({ open, records }: Records): State => of(records.get(open));

  function set(key: string, change: PartChange<State>): void {
    const state = of(useRecords.getState().records.get(key));
    changeRecord(key, { [name]: { ...state, ...(typeof change === 'function' ? change(state) : change) } });
  }

  function usePart<Value>(select?: (state: State) => Value): State | Value {
    return useRecords((all) => (select ? select(shown(all)) : shown(all)));
  }

  return Object.assign(usePart, {
    partName: name,
    of,
    getState: () => shown(useRecords.getState()),
    setState: (change: PartChange<State>) => set(useRecords.getState().open, change),
    subscribe: (listener: (now: State, before: State) => void) =>
      useRecords.subscribe((now, before) => {
        if (shown(now) !== shown(before)) listener(shown(now), shown(before));
      }),
    bound(): Bound<State> {
      const { open, records } = useRecords.getState();
      const signal = records.get(open)?.life.signal ?? AbortSignal.abort();
      return {
        signal,
        setState(change) {
          if (!signal.aborted) set(open, change);
        },
      };
    },
  }) as RecordPart<State>;
}

function stateOf({ parts }: CaseRecord, name: string, { fresh }: Spec<Values>): Values {
  return (parts[name] as Values | undefined) ?? fresh;
}

export interface StoredField {
  readonly part: string;
  readonly name: string;
  readonly value: unknown;
  readonly linked: boolean;
  readonly results?: Results<unknown>;
}

export function storedFields(record: CaseRecord): StoredField[] {
  return [...specs].flatMap(([part, spec]) =>
    Object.entries(spec.fields).flatMap(([name, field]) => {
      if (field === 'transient') return [];
      const results = 'busy' in field ? field : undefined;
      const value = stateOf(record, part, spec)[name];
      return [{ part, name, value, results, linked: Boolean(spec.linked) && !results }];
    }),
  );
}

/** Whether a job is still writing to a record. */
export function isBusy(record: CaseRecord): boolean {
  return storedFields(record).some(({ value, results }) => results?.busy(value));
}

export function writeParts(record: CaseRecord, wanted: 'all' | 'linked'): Record<string, Values> {
  const parts: Record<string, Values> = {};
  for (const { part, name, value, linked, results } of storedFields(record)) {
    if (wanted === 'all' || linked)
      parts[part] = { ...parts[part], [name]: results?.write ? results.write(value) : value };
  }
  return parts;
}

/** A field that is missing, or fails its check, is as in a new case. */
export function readParts(stored: Values, wanted: 'all' | 'linked'): CaseRecord['parts'] {
  const parts: Record<string, Values> = {};
  for (const [part, { fresh, fields, linked }] of specs) {
    const values = stored[part];
    if (typeof values !== 'object' || values === null || (wanted === 'linked' && !linked)) continue;
    const state = { ...fresh };
    for (const [name, field] of Object.entries(fields)) {
      if (field === 'transient' || (wanted === 'linked' && 'busy' in field)) continue;
      const given = (values as Values)[name];
      const value = 'busy' in field ? field.read(given) : field.safeParse(given).data;
      if (value !== undefined) state[name] = value;
    }
    parts[part] = state;
  }
  return parts;
}

/** The parts that a move changes, as they are after it. */
export function followed(record: CaseRecord, move: Move): CaseRecord['parts'] {
  const parts: Record<string, Values> = {};
  for (const [part, spec] of specs) {
    const state = stateOf(record, part, spec);
    const change = spec.follow?.(state, move) ?? {};
    if (Object.keys(change).some((name) => change[name] !== state[name]))
      parts[part] = { ...state, ...change };
  }
  return parts;
}
