import type { Case } from '../../model/case';
import type { Note } from '../../model/notes';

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

/** A case's name as any file system takes it. */
export function stemOf({ name }: Case): string {
  return (
    name
      .replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-')
      .slice(0, 80)
      .replace(/^[\s.-]+|[\s.]+$/g, '') || 'feeder'
  );
}
