import type { Case } from './case';

type Nothing = Record<never, never>;

/** What another program can model, that would change the answer, and that a case cannot hold. */
export type Unsupported =
  | 'voltage-control'
  | 'dispatchable-load'
  | 'voltage-dependent-load'
  | 'characteristic'
  | 'uneven-leakage'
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
  'damaged-table': Nothing;
  'unsupported-table': { table: string; count: number };
  'unsupported-feature': { feature: Unsupported; ids: readonly string[] };
  'shift-conflict': { branch: string; degrees: number };
}

/** What an import assumed or left out. */
export interface ForeignNoteValues {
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

export type ForeignNote = {
  [Code in keyof ForeignNoteValues]: { readonly code: Code } & Readonly<ForeignNoteValues[Code]>;
}[keyof ForeignNoteValues];

/** What a MATPOWER file cannot hold, or holds in another form. */
export type Dropped =
  | 'scenarios'
  | 'bus-ids'
  | 'branch-ids'
  | 'locks'
  | 'coordinates'
  | 'generation'
  | 'dispatch'
  | 'conductance'
  | 'open-ends'
  | 'zero-impedance';

export interface ForeignOptions {
  /** Keep the sources' power limits, which such files often fill with placeholders. */
  readonly sourceLimits?: boolean;
}

export interface ForeignCase {
  readonly case: Case;
  readonly notes: readonly (ForeignNote & { readonly kind: 'read' | 'assumed' | 'left-out' })[];
}
