/** How the profiles of an import join its case. */
import { InputError } from '../../model/faults';
import type { Fault } from '../../model/faults';
import type { Note } from '../../model/notes';
import { unknownShapes } from '../../model/profile-check';
import { PROFILE_FIELDS } from '../../model/profiles';
import type { ImportOptions, ImportPreview } from '../common/import-types';
import type { Completion } from '../tables/assemble';
import { answersFor } from '../tables/roles';
import { withProfiles } from './follow';
import { joinTables } from './join';
import type { ProfileSource } from './lines';
import { readShapeTable } from './table';
import type { ShapeTable } from './table';

function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof InputError) return error.faults;
  throw error;
}

function readAll(
  sources: readonly (ProfileSource | ShapeTable)[],
  options: ImportOptions,
): { table?: ShapeTable; faults: readonly Fault[] } {
  const read = (source: ProfileSource | ShapeTable): ShapeTable =>
    'shapes' in source
      ? source
      : readShapeTable(source, {
          ...options,
          decimal: answersFor(options, source.key ?? '').decimal ?? options.decimal,
        });
  try {
    return { table: sources.length > 0 ? joinTables(sources.map(read)) : undefined, faults: [] };
  } catch (error) {
    return { faults: faultsOf(error) };
  }
}

/**
 * Reads the profiles. Tables call `complete` as they are joined, so that a fault names a bus's row; `finish` does the
 * same for a case that came whole, and adds the profiles' faults to the others.
 */
export function completion(
  sources: readonly (ProfileSource | ShapeTable)[],
  options: ImportOptions,
): { complete: Completion; finish: (preview: ImportPreview) => ImportPreview } {
  const { table, faults: unread } = readAll(sources, options);
  let own = unread;
  const mayBeOther =
    sources.every((source) => 'guessed' in source && source.guessed) && !options.follow?.length;

  const complete: Completion = (source) => {
    // A sheet with a column of dates may be anything, so it must not stop a case that has no use for it.
    if (
      mayBeOther &&
      own.length > 0 &&
      !source.buses.some((bus) => PROFILE_FIELDS.some((field) => bus[field]))
    ) {
      own = [];
      const notes = sources.map(({ key }): Note => ({
        kind: 'left-out',
        code: 'table-left-out',
        place: { file: key },
      }));
      return { case: source, notes };
    }
    try {
      if (own.length === 0) return withProfiles(source, table, options.follow);
    } catch (error) {
      own = faultsOf(error);
    }
    return { case: source, notes: [] };
  };

  /** A shape that is unknown is told with those that are known. Where the profiles could not be read, none is. */
  function explained(faults: readonly Fault[]): Fault[] {
    const known = table?.shapes.map(({ name }) => name) ?? [];
    return faults.flatMap((fault): Fault[] => {
      if (fault.code !== 'unknown-id' || fault.entity !== 'shape') return [fault];
      return own.length > 0 ? [] : [{ code: 'unknown-shape', name: fault.id, known, place: fault.place }];
    });
  }

  function finish(preview: ImportPreview): ImportPreview {
    let { faults: found, imported } = preview;
    if (imported && imported.report.format !== 'tables') {
      const { case: source, notes } = complete(imported.case);
      found = unknownShapes(source, (index, field) => ({ field: `buses[${index}].${field}` }));
      imported = {
        case: source,
        report: { ...imported.report, notes: [...imported.report.notes, ...notes] },
      };
    }
    const faults = [...explained(found), ...own];
    return {
      tables: preview.tables.map((one) => ({ ...one, faults: explained(one.faults) })),
      ...(sources.length > 0 && { profiles: sources.map(({ key = '' }) => key) }),
      faults,
      imported: faults.length > 0 ? null : imported,
    };
  }

  return { complete, finish };
}
