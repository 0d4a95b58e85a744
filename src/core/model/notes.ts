import type { Place } from './faults';
import type { Dropped, ForeignNoteValues } from './foreign';
import type { Nothing } from './no-values';
import type { DssNoteValues } from './opendss';
import type { OpenDssWrittenNoteValues } from './opendss-written';
import type { ProfileNoteValues } from './profile-codes';

export const NOTE_KINDS = ['read', 'assumed', 'left-out'] as const;
export type NoteKind = (typeof NOTE_KINDS)[number];

/** What an import or an export tells of its work, with the values that the wording needs. */
export interface NoteValues
  extends DssNoteValues, ForeignNoteValues, OpenDssWrittenNoteValues, ProfileNoteValues {
  dropped: { what: Dropped };
  'state-assumed': { header: string };
  'case-size': { buses: number; branches: number; open: number; scenarios: number; loadKw: number };
  'table-read': { role: string; rows: number };
  'columns-read': { columns: readonly { header: string; field: string; unit?: string }[] };
  'decimal-comma': Nothing;
  'number-assumed': { cell: string; value: number };
  'encoding-assumed': { encoding: string; sample: string };
  'unit-assumed': { header: string; unit: string };
  'kv-given': { kv: number };
  'ids-numbered': Nothing;
  'all-closed': Nothing;
  'no-load-column': { column: string };
  'rows-left-out': { rows: readonly number[]; first: string };
  'rows-short': { rows: readonly number[] };
  'comments-kept': { rows: readonly number[]; first: string };
  'marks-read': { header: string; mark: string };
  'cells-merged': { ranges: readonly string[] };
  'ids-matched': { written: string; id: string; count: number };
  'names-alike': { names: readonly string[] };
  'no-scenarios': Nothing;
  'loads-at-to': Nothing;
  'sources-assumed': { ids: readonly string[] };
  'ties-assumed': { ids: readonly string[] };
  'no-dispatch': { ids: readonly string[] };
  'vmax-finite': { vMaxPu: number };
  'master-read': Nothing;
  'file-found-elsewhere': { path: string };
  'files-left-out': { names: readonly string[] };
  'buses-left-out': { ids: readonly string[] };
  'columns-left-out': { headers: readonly string[] };
  'table-left-out': Nothing;
  'about-left-out': Nothing;
  'seems-swapped': { entity: 'bus' | 'branch'; ids: readonly string[] };
  'no-geometry': { buses: readonly string[]; branches: readonly string[] };
  'idle-unmapped': { ids: readonly string[] };
  'no-results': Nothing;
  'paths-too-long': { ids: readonly string[]; limit: number };
  'ids-respelt': { ids: readonly string[] };
}

export type Note = {
  [Code in keyof NoteValues]: {
    readonly kind: NoteKind;
    readonly code: Code;
    readonly place?: Place;
  } & Readonly<NoteValues[Code]>;
}[keyof NoteValues];
