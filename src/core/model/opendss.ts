/** The faults and notes of reading OpenDSS scripts. A place's `row` is a line of the file, and its `field` an element or a property. */
import type { Nothing } from './no-values';

export type DssExpectation =
  | 'number'
  | 'positive'
  | 'not-negative'
  | 'count'
  | 'yes-no'
  | 'power-factor'
  | 'bus'
  | 'element'
  | 'pattern';

export type DssLimited = 'depth' | 'files' | 'text' | 'objects' | 'edits' | 'points';

/** What OpenDSS accepts, and would change the answer. */
export type DssUnsupported = 'class' | 'command' | 'setting' | 'opened';

export interface DssFaultValues {
  'dss-missing-file': { path: string };
  'dss-redirect-loop': { path: string };
  'dss-too-large': { what: DssLimited; limit: number };
  'dss-no-circuit': Nothing;
  'dss-before-circuit': Nothing;
  'dss-unknown': { what: 'command' | 'class' | 'property' | 'option' | 'variable'; name: string };
  'dss-stray-value': { value: string };
  'dss-empty-value': Nothing;
  'dss-decimal-comma': { value: string };
  'dss-unclosed': { mark: string };
  'dss-bad-value': { value: string; expected: DssExpectation };
  'dss-bad-choice': { value: string; choices: readonly string[] };
  'dss-out-of-range': { value: string; least: number; most: number };
  'dss-bad-count': { expected: number; found: number };
  'dss-bad-matrix': { order: number };
  'dss-undefined': { id: string };
  'dss-redefined': { id: string };
  'dss-nothing-to-continue': Nothing;
  'dss-needs': { property: string };
  'dss-phases-fixed': { phases: number };
  'dss-impossible': { what: 'impedance' | 'short-circuit' | 'geometry' | 'power' | 'taps' };
  'dss-unsupported': { what: DssUnsupported; name: string };
}

export type DssCounted =
  | 'sources'
  | 'lines'
  | 'switches'
  | 'transformers'
  | 'regulators'
  | 'reactors'
  | 'capacitors'
  | 'capacitorControls'
  | 'loads'
  | 'generators'
  | 'protection'
  | 'shapes';

type Ids = { ids: readonly string[] };

export interface DssNoteValues {
  'dss-read': { files: number; counts: readonly (readonly [DssCounted, number])[] };
  'dss-snapshot': { steps: number; hoursEach: number; ownStep?: number };
  'dss-multiplier': { name: string; value: number };
  'dss-last-circuit': { circuits: number };
  'dss-bases-assumed': Nothing;
  'dss-bases-far': Ids;
  'dss-limits-assumed': { vMinPu: number; vMaxPu: number };
  'dss-ganged': Ids;
  'dss-no-switches': Nothing;
  'dss-stated-output': Ids;
  'dss-shapes-padded': Ids;
  'dss-shapes-sampled': Ids;
  'dss-bus-assumed': Ids;
  'dss-unsupplied': Ids & { kw: number };
  'dss-disabled': Ids;
  'dss-controls-off': Ids;
  'dss-skipped': { names: readonly string[] };
  'dss-objects-skipped': { names: readonly string[] };
  'dss-coordinates-adopted': { path: string };
  'dss-coordinates-missing': { path: string };
  'dss-coordinates-skipped': { rows: readonly number[] };
}
