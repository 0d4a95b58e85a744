import type { Case } from '../model/case';
import { refuse } from '../model/faults';
import type { Note } from '../model/notes';
import { serializeCase } from './json';

export const EXPORT_FORMATS = ['json', 'tables', 'xlsx', 'matpower'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface OutputFile {
  readonly name: string;
  /** Its media type. */
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Exported {
  readonly files: readonly OutputFile[];
  /** What the format cannot hold. */
  readonly notes: readonly Note[];
}

export async function exportCase(source: Case, format: ExportFormat): Promise<Exported> {
  if (format !== 'json') refuse({ code: 'not-available', feature: format });
  const bytes = new TextEncoder().encode(serializeCase(source));
  return { files: [{ name: `${source.name}.json`, type: 'application/json', bytes }], notes: [] };
}
