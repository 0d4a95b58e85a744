/** Which of the files and sheets of an import hold profiles. */
import { isDss } from '../common/dss-names';
import type { ImportOptions, InputFile } from '../common/import-types';
import { isNamedProfiles } from '../common/profile-names';
import { findHeader, matchHeader, roleNamed } from '../tables/headers';
import { answersFor } from '../tables/roles';
import { baseName, filledCells } from '../tables/sheets';
import type { InputSheet } from '../tables/sheets';
import { isProfileHeader } from './headers';
import { firstLines, linesOf } from './lines';
import type { ProfileSource } from './lines';
import { parseStamp } from './stamps';

const HEAD_LENGTH = 60_000;

/** Whether the user or its name says that it holds profiles, or only its header does. */
function evidenceOf(
  key: string,
  name: string,
  content: ProfileSource['content'],
  options: ImportOptions,
): 'told' | 'header' | undefined {
  const { role } = answersFor(options, key, name);
  if (role) return role === 'profiles' ? 'told' : undefined;
  if (roleNamed(name)) return undefined;
  const top =
    typeof content === 'string' ? content.slice(0, HEAD_LENGTH).replaceAll('"', '') : content.slice(0, 20);
  if (typeof top === 'string' && /^\s*\{|\bmpc\./.test(top)) return undefined;
  const head = firstLines(linesOf({ content: top })(), 5).map(({ cells }) => cells);
  if (head.length === 0) return undefined;
  if (isNamedProfiles(name)) return 'told';
  return head.some(isProfileHeader) && (findHeader(head)?.score ?? 0) < 3 ? 'header' : undefined;
}

export function isProfileFile(file: InputFile, text: string, options: ImportOptions): boolean {
  return file.isProfiles ?? evidenceOf(file.name, baseName(file.name), text, options) !== undefined;
}

export interface PartedSheets {
  readonly sheets: readonly InputSheet[];
  readonly profiles: readonly ProfileSource[];
}

/** A workbook's sheets, with those of profiles apart. Of a workbook given for its profiles, no others are kept. */
export function partSheets(
  all: readonly InputSheet[],
  options: ImportOptions,
  onlyProfiles = false,
): PartedSheets {
  const evidence = all.map(({ key, name, rows }) => evidenceOf(key, name, rows, options));
  const best = evidence.includes('told') ? 'told' : 'header';
  const found = all.filter((_, at) => evidence[at] === best);
  const chosen = onlyProfiles && found.length === 0 ? all.slice(0, 1) : found;
  const guessed = best === 'header' && !onlyProfiles && chosen.length < all.length;
  return {
    sheets: onlyProfiles ? [] : all.filter((sheet) => !chosen.includes(sheet)),
    profiles: chosen.map(({ key, rows, numbers }) => ({ key, content: rows, numbers, guessed })),
  };
}

/** Pasted tables may have their profiles among them, below the first. Each part keeps its rows' numbers. */
export function partStacked(sheet: InputSheet): PartedSheets {
  const { key, rows } = sheet;
  const header = rows.findIndex(
    (cells, at) =>
      at > 0 && !/\d/.test(cells[0]) && parseStamp(rows[at + 1]?.[0] ?? '') && isProfileHeader(cells),
  );
  if (header < 0 || !findHeader(rows.slice(0, header)) || matchHeader(rows[header]))
    return { sheets: [sheet], profiles: [] };
  const start = isNamedProfiles(filledCells(rows[header - 1]).join()) ? header - 1 : header;
  const next = rows.findIndex(
    (cells, at) => at > header && !/^\s*\d/.test(cells[0]) && (matchHeader(cells) ?? roleNamed(cells[0])),
  );
  const isOwn = (at: number): boolean => at >= start && (next < 0 || at < next);
  return {
    sheets: [{ ...sheet, rows: rows.map((cells, at) => (isOwn(at) ? [''] : cells)) }],
    profiles: [{ key: `${key} (profiles)`, content: rows.map((cells, at) => (isOwn(at) ? cells : [])) }],
  };
}

/** OpenDSS files that make no circuit, and come with a case in another format, are given for their LoadShapes. */
export function withShapeScripts(files: readonly InputFile[]): readonly InputFile[] {
  const isCase = ({ name }: InputFile): boolean =>
    /\.(json|m|xls[xm]|zip)$/i.test(name) ||
    (/\.[ct]sv$/i.test(name) && roleNamed(baseName(name)) === 'branches');
  const scripts = files.filter(({ name, isProfiles }) => isDss(name) && !isProfiles);
  if (!files.some(isCase) || scripts.some(({ name }) => name.includes('/') && scripts.length > 1))
    return files;
  const onlyShapes = scripts.every(({ bytes }) => {
    const text = new TextDecoder().decode(bytes);
    return /\bloadshape\./i.test(text) && !/\b(circuit|line)\./i.test(text);
  });
  return onlyShapes
    ? files.map((file) =>
        scripts.includes(file) ? { name: file.name, bytes: file.bytes, isProfiles: true } : file,
      )
    : files;
}
