/** Profiles among the files of an import: which they are, and how they join the case. */
import type { Case } from '../../model/case';
import { InputError } from '../../model/faults';
import type { Fault } from '../../model/faults';
import { unknownShapes } from '../../model/profile-check';
import type { ImportOptions, ImportPreview, InputFile } from '../common/import-types';
import { isNamedProfiles } from '../common/profile-names';
import type { Completion } from '../tables/assemble';
import { findHeader, roleNamed } from '../tables/headers';
import { answersFor } from '../tables/roles';
import { baseName } from '../tables/sheets';
import type { InputSheet } from '../tables/sheets';
import { withProfiles } from './follow';
import { isProfileHeader } from './headers';
import { joinTables } from './join';
import { firstLines, linesOf } from './lines';
import type { ProfileSource } from './lines';
import { readShapeTable } from './table';
import type { ShapeTable } from './table';

/** As the user says, or else as its name or its header does. */
function isProfiles(
  key: string,
  name: string,
  content: ProfileSource['content'],
  options: ImportOptions,
): boolean {
  const { role } = answersFor(options, key, name);
  if (role) return role === 'profiles';
  if (roleNamed(name)) return false;
  const isText = typeof content === 'string';
  const top = isText ? content.slice(0, 30_000).replaceAll('"', '') : content.slice(0, 20);
  if (isText && /^\s*\{|\bmpc\./.test(String(top))) return false;
  const head = firstLines(linesOf({ content: top })(), 5).map(({ cells }) => cells);
  if (head.length === 0) return false;
  if (isNamedProfiles(name)) return true;
  return head.some(isProfileHeader) && (findHeader(head)?.score ?? 0) < 3;
}

export function isProfileFile(file: InputFile, text: string, options: ImportOptions): boolean {
  return file.isProfiles ?? isProfiles(file.name, baseName(file.name), text, options);
}

/** A workbook's sheets, with those of profiles apart. Of a workbook given for its profiles, no others are kept. */
export function partSheets(
  all: readonly InputSheet[],
  options: ImportOptions,
  onlyProfiles = false,
): { sheets: InputSheet[]; profiles: ProfileSource[] } {
  const found = all.filter(({ key, name, rows }) => isProfiles(key, name, rows, options));
  const chosen = onlyProfiles && found.length === 0 ? all.slice(0, 1) : found;
  return {
    sheets: onlyProfiles ? [] : all.filter((sheet) => !chosen.includes(sheet)),
    profiles: chosen.map(({ key, rows, numbers }) => ({ key, content: rows, numbers })),
  };
}

function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof InputError) return error.faults;
  throw error;
}

function isUnknownShape(fault: Fault): fault is Fault & { code: 'unknown-id' } {
  return fault.code === 'unknown-id' && fault.entity === 'shape';
}

/**
 * Reads the profiles. Tables call `complete` as they are joined, so that a fault names a bus's row; `finish` does the
 * same for a case that came whole, and adds the profiles' faults to the others.
 */
export function completion(
  sources: readonly ProfileSource[],
  options: ImportOptions,
): { complete: Completion; finish: (preview: ImportPreview) => ImportPreview } {
  const own: Fault[] = [];
  let table: ShapeTable | undefined;
  try {
    if (sources.length > 0) table = joinTables(sources.map((source) => readShapeTable(source, options)));
  } catch (error) {
    own.push(...faultsOf(error));
  }

  const complete: Completion = (source: Case) => {
    try {
      if (own.length === 0) return withProfiles(source, table, options.follow);
    } catch (error) {
      own.push(...faultsOf(error));
    }
    return { case: source, notes: [] };
  };

  function finish({ tables, faults: others, imported }: ImportPreview): ImportPreview {
    let found = others;
    if (imported && imported.report.format !== 'tables') {
      const { case: source, notes } = complete(imported.case);
      found = unknownShapes(source, (index, field) => ({ field: `buses[${index}].${field}` }));
      imported = {
        case: source,
        report: { ...imported.report, notes: [...imported.report.notes, ...notes] },
      };
    }
    const known = table?.shapes.map(({ name }) => name) ?? [];
    // Where the profiles could not be read, no name is known.
    const explained = (faults: readonly Fault[]): Fault[] =>
      faults.flatMap((fault): Fault[] => {
        if (!isUnknownShape(fault)) return [fault];
        return own.length > 0 ? [] : [{ code: 'unknown-shape', name: fault.id, known, place: fault.place }];
      });
    const faults = [...explained(found), ...own];
    return {
      tables: tables.map((one) => ({ ...one, faults: explained(one.faults) })),
      ...(sources.length > 0 && { profiles: sources.map(({ key = '' }) => key) }),
      faults,
      imported: faults.length > 0 ? null : imported,
    };
  }

  return { complete, finish };
}
