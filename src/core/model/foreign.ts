import type { Case, Parting } from './case';
import type { Nothing } from './no-values';

/** What another program can model, that would change the answer, and that a case cannot hold. */
export type Unsupported =
  | 'voltage-control'
  | 'dispatchable-load'
  | 'voltage-dependent-load'
  | 'characteristic'
  | 'uneven-leakage'
  | 'uneven-impedance'
  | 'negative-winding'
  | 'flow-option'
  | 'source-voltages';

/** Faults in MATPOWER and pandapower files. In a `.m` file a place's row is its line. */
export interface ForeignFaultValues {
  'not-understood': { text: string };
  'undefined-name': { name: string };
  'unequal-sizes': Nothing;
  'bad-index': { index: number; size: number };
  'ragged-matrix': { expected: number; found: number };
  'script-limit': { what: 'nesting' | 'numbers' | 'buses'; limit: number };
  'missing-part': { name: string };
  'few-columns': { needed: number; found: number };
  'foreign-version': { program: 'MATPOWER' | 'pandapower'; version: string };
  'not-pandapower': Nothing;
  'resistive-part': Nothing;
  'power-factor': Nothing;
  'zero-base-kv': { ids: readonly string[] };
  'damaged-table': Nothing;
  'unsupported-table': { table: string; count: number };
  'unsupported-feature': { feature: Unsupported; ids: readonly string[] };
  'shift-conflict': { branch: string; degrees: number };
  'state-not-writable': Nothing;
  'no-switch': { branch: string; line: boolean };
  'no-switch-at-end': { branch: string; end: Parting };
  'status-not-writable': { branch: string };
  'branches-differ': { ids: readonly string[] };
  'state-not-kept': { ids: readonly string[] };
}

/** What is told of a file that was written for another program. */
interface WrittenNoteValues {
  'state-applied': { branches: number; cells: number };
  'service-changed': { ids: readonly string[] };
  'edits-left-out': Nothing;
  'results-stale': Nothing;
  'loss-differs': { ownKw: number; writtenKw: number };
}

/** What an import assumed or left out. */
interface ReadNoteValues {
  'star-points': { count: number };
  'lines-kept-aside': { count: number };
  'no-voltage-limit': { count: number; vMaxPu: number };
  'kv-for-zero': { count: number; kv: number };
  'ratings-as-both': { count: number };
  'clashing-lines': { ids: readonly string[] };
  'elements-read': { table: string; count: number };
  'statements-applied': { count: number };
  'all-switchable': Nothing;
  'switched-only': { count: number };
  'transformers-fixed': { count: number };
  'ratings-as-current': { count: number };
  'default-voltage-limits': { count: number };
  'source-without-generator': { ids: readonly string[] };
  'coordinates-projected': Nothing;
  'switch-impedance': { count: number };
  'tap-without-changer': { ids: readonly string[] };
  'source-limits-left-out': Nothing;
  'shifts-left-out': { count: number };
  'out-of-service': { table: string; count: number };
  'never-fed': { ids: readonly string[] };
  'parts-left-out': { names: readonly string[] };
  'controllers-left-out': { count: number };
}

export interface ForeignNoteValues extends ReadNoteValues, WrittenNoteValues {}

export type ForeignNote = {
  [Code in keyof ReadNoteValues]: { readonly code: Code } & Readonly<ReadNoteValues[Code]>;
}[keyof ReadNoteValues];

/** What a MATPOWER file cannot hold, or holds in another form. */
export type Dropped =
  | 'scenarios'
  | 'profiles'
  | 'remote'
  | 'outage-data'
  | 'bus-ids'
  | 'branch-ids'
  | 'locks'
  | 'coordinates'
  | 'geography'
  | 'generation'
  | 'dispatch'
  | 'conductance'
  | 'open-ends'
  | 'switch-names'
  | 'terminal-ratings'
  | 'out-of-service'
  | 'dark-buses'
  | 'zero-impedance';

export interface ForeignOptions {
  /** Keep the sources' power limits, which such files often fill with placeholders. */
  readonly sourceLimits?: boolean;
  /** The nominal voltage of MATPOWER buses whose own is 0. */
  readonly kv?: number;
}

export interface ForeignCase {
  readonly case: Case;
  readonly notes: readonly (ForeignNote & { readonly kind: 'read' | 'assumed' | 'left-out' })[];
}
