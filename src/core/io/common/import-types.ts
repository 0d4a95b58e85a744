import type { Case } from '../../model/case';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';

export type DecimalMark = '.' | ',';

export interface InputFile {
  /** Among the files of an OpenDSS model, its path. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** It holds profiles for the case in the other files, whatever its name. */
  readonly isProfiles?: boolean;
}

export const TABLE_ROLES = ['buses', 'branches', 'scenarios'] as const;
export type TableRole = (typeof TABLE_ROLES)[number];

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface ColumnChoice {
  /** A column's own header, such as `p_kw`, or `skip`. */
  readonly field: string;
  /** One of the field's units; without it, the one that the header names, or else the first. */
  readonly unit?: string;
}

/** The user's answers about one table. Whatever is left out is read from the table. */
export interface TableOptions {
  readonly role?: TableRole | 'profiles' | 'skip';
  /** Counted from 1; 0 if the table has no header. */
  readonly headerRow?: number;
  /** By position, counted from 0. */
  readonly columns?: Readonly<Partial<Record<number, ColumnChoice>>>;
  readonly decimal?: DecimalMark;
  readonly encoding?: Encoding;
  /** The preview's rows, corrected. They take the place of the file's. */
  readonly rows?: readonly (readonly string[])[];
}

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** `kw` is drawn by the buses that follow the shape, between them. `peak` is in any unit, and is scaled to a peak of 1. */
export const PROFILE_VALUES = ['factors', 'percent', 'kw', 'peak'] as const;

/** The user's answers about profiles. */
export interface ProfileOptions {
  /** Of dates such as 01/02/2016. */
  readonly dateOrder?: DateOrder;
  /** What the columns hold whose headers name no unit. */
  readonly values?: (typeof PROFILE_VALUES)[number];
  readonly decimal?: DecimalMark;
}

/** Has buses follow a shape. */
export interface Following {
  readonly shape: string;
  /** By default their load. */
  readonly what?: 'load' | 'q' | 'gen';
  /** By default all that have load, or generation. */
  readonly buses?: readonly string[];
}

export interface ImportOptions extends ProfileOptions {
  readonly follow?: readonly Following[];
  /** Reads a saved JSON case that is still being built, such as one with a bus not yet linked. */
  readonly unfinished?: boolean;
  /** By the `key` of a table's preview. */
  readonly tables?: Readonly<Partial<Record<string, TableOptions>>>;
  /** What a header stands for, in every table that has it. */
  readonly headers?: Readonly<Record<string, ColumnChoice>>;
  readonly encoding?: Encoding;
  /** The nominal voltage of buses for which the table gives none. */
  readonly kv?: number;
  /** The power base of impedances in per unit or percent. */
  readonly baseMva?: number;
  /** Buses that are sources, besides those that the table marks. */
  readonly sources?: readonly string[];
  /** Whether a MATPOWER generator's limits become its source's. */
  readonly sourceLimits?: boolean;
  /** Which of several OpenDSS masters to read: its path, or the end of it. */
  readonly master?: string;
  /** The name of a case read from tables. */
  readonly name?: string;
}

/** What the program around an import adds to it. */
export interface ImportSetting {
  /** Finds a file that an OpenDSS model names and that was not given. Without it, no path leaves the files given. */
  readonly beyond?: (path: string) => InputFile | undefined;
  /** Hears of each file of an OpenDSS model as its reading starts. */
  readonly onFile?: (name: string) => void;
}

export type ImportFormat = 'json' | 'tables' | 'matpower' | 'pandapower' | 'opendss';

export interface ImportReport {
  readonly format: ImportFormat;
  /** The OpenDSS file that the reading started from. */
  readonly master?: string;
  readonly notes: readonly Note[];
}

export interface Imported {
  readonly case: Case;
  readonly report: ImportReport;
}

export interface ColumnPreview {
  readonly header: string;
  /** As in `ColumnChoice`; null where it is not known. */
  readonly field: string | null;
  readonly unit?: string;
}

export interface TablePreview {
  /** The file's name, with the sheet's if there is one. Faults give it as their `place.file`. */
  readonly key: string;
  /** Every row, titles and empty ones too: a fault's `place.row` is an index here plus 1. */
  readonly rows: readonly (readonly string[])[];
  /** Null where it is not known. */
  readonly role: TableRole | 'skip' | null;
  readonly headerRow: number;
  /** A fault's `place.field` is a `field` here, and its `place.column` an index here plus 1. */
  readonly columns: readonly ColumnPreview[];
  /** Null where the numbers can be read in two ways. */
  readonly decimal: DecimalMark | null;
  /** A workbook's sheet has none. */
  readonly encoding?: Encoding;
  /** This table's share of the preview's faults. */
  readonly faults: readonly Fault[];
}

export interface ImportPreview {
  /** Empty unless the files are tables. */
  readonly tables: readonly TablePreview[];
  /** The files and sheets that were taken for profiles, as faults name them. */
  readonly profiles?: readonly string[];
  /** Everything wrong or ambiguous. */
  readonly faults: readonly Fault[];
  /** Null if there is any fault. */
  readonly imported: Imported | null;
}
