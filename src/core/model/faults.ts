import type { ForeignFaultValues } from './foreign';
import type {
  CourseFaultValues,
  JobFaultValues,
  LessonFaultValues,
  ReliabilityFaultValues,
  ScheduleFaultValues,
  RestoreFaultValues,
} from './job-faults';
import type { Nothing } from './no-values';
import type { DssFaultValues } from './opendss';
import type { ProfileFaultValues } from './profile-codes';

/** Where in a user's input a fault lies. */
export interface Place {
  readonly file?: string;
  /** As a spreadsheet or an editor counts: the first row is 1. */
  readonly row?: number;
  /** In a table: the first column is 1. */
  readonly column?: number;
  /** A column, a JSON path or an option. */
  readonly field?: string;
}

export type Entity = 'bus' | 'branch' | 'scenario' | 'shape';

export type Expectation =
  | 'number'
  | 'positive'
  | 'not-negative'
  | 'whole'
  | 'flag'
  | 'boolean'
  | 'open-end'
  | 'protection'
  | 'parting'
  | 'longitude'
  | 'latitude'
  | 'path'
  | 'point'
  | 'text'
  | 'list'
  | 'object';

export type Limited =
  | 'bytes'
  | 'unpacked'
  | 'buses'
  | 'branches'
  | 'rows'
  | 'columns'
  | 'cells'
  | 'nesting'
  | 'steps'
  | 'shapes'
  | 'profileBytes';

/** Kinds of file that are recognised, and not read. */
export type FileKind =
  | 'xls'
  | 'xlsb'
  | 'ods'
  | 'numbers'
  | 'encrypted'
  | 'pdf'
  | 'document'
  | 'html'
  | 'image'
  | 'psse'
  | 'powerfactory'
  | 'cyme'
  | 'gridlabd'
  | 'ieee-cdf'
  | 'cim'
  | 'xml'
  | 'pickle'
  | 'mat'
  | 'database'
  | 'gis'
  | 'archive';

/** Every way in which input can be wrong, with the values that its wording needs. */
export interface CommonFaultValues extends JobFaultValues {
  'no-such-case': { name: string; bundled: readonly string[] };
  unreadable: { cause: string };
  'not-text': Nothing;
  'unknown-file-type': { kind?: FileKind };
  'bad-zip': Nothing;
  'empty-file': Nothing;
  'empty-zip': Nothing;
  'empty-folder': Nothing;
  'not-json': { cause: string };
  'not-a-case': Nothing;
  'newer-format': { version: number; supported: number };
  'missing-table': { table: string };
  'empty-table': Nothing;
  'unclosed-quote': Nothing;
  'too-large': { what: Limited; limit: number };
  'bad-workbook': Nothing;
  'workbook-needs-await': Nothing;
  'several-cases': { other: string };
  'no-master': Nothing;
  'several-masters': { masters: readonly string[] };
  'unknown-master': { name: string; masters: readonly string[] };
  'unknown-table': Nothing;
  'repeated-table': { table: string; other: string };
  'no-header': Nothing;
  'ambiguous-decimal': { cell: string };
  'unit-needed': { header: string; column: string; units: readonly string[] };
  'unit-foreign': { header: string; unit: string; units: readonly string[] };
  'ambiguous-flag': { cell: string; header: string };
  'repeated-load': { bus: string };
  'endless-range': { bus: string };
  'kv-needed': Nothing;
  'base-needed': { header: string };
  'length-needed': { header: string };
  'missing-column': { column: string };
  'repeated-column': { column: string };
  'unnamed-column': { position: number };
  'unknown-field': { name: string; known?: readonly string[] };
  'extra-cells': { expected: number; found: number };
  'missing-cells': { expected: number; found: number };
  'missing-value': Nothing;
  'bad-value': { value: string; expected: Expectation };
  'repeated-id': { entity: Entity; id: string };
  'unknown-id': { entity: Entity; id: string };
  'reserved-name': { name: string };
  'repeated-change': { scenario: string; bus: string };
  'self-loop': { branch: string; bus: string };
  'crossed-limits': { bus: string; lower: number; upper: number };
  'source-only': { bus: string };
  'wrong-count': { expected: number; found: number };
  'not-allowed': { value: string };
  'unknown-element': { id: string };
  'circuit-differs': { id: string };
  'no-source': Nothing;
  'lone-source': { bus: string };
  'unlinked-bus': { bus: string };
}

export interface FaultValues
  extends
    CommonFaultValues,
    CourseFaultValues,
    DssFaultValues,
    ForeignFaultValues,
    LessonFaultValues,
    ProfileFaultValues,
    ReliabilityFaultValues,
    ScheduleFaultValues,
    RestoreFaultValues {}

export type FaultCode = keyof FaultValues;

export type Fault = {
  [Code in FaultCode]: { readonly code: Code; readonly place?: Place } & Readonly<FaultValues[Code]>;
}[FaultCode];

/** Bad input, or a job that a method refuses. It carries every fault found, not just the first. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(faults.map((fault) => fault.code).join(', '));
    this.faults = faults;
  }
}

export function refuse(fault: Fault): never {
  throw new InputError([fault]);
}

export function refuseAll(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InputError(faults);
}
