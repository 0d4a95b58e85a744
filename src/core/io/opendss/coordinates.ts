import { InputError } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { InputFile } from '../common/import-types';
import { decimal } from './syntax/arithmetic';
import { resolvePath } from './syntax/paths';
import { eachLine, Tokens } from './syntax/tokens';
import type { Value } from './syntax/value';
import type { DssSpace } from './workspace';

/** Reads rows of a bus and two numbers. They bear only on the drawing, so what is missing or wrong is noted and not refused. */
export function readPositions(space: DssSpace, named: Value, latitudeFirst: boolean): Note[] {
  const path = resolvePath(space.folder.path, named.text);
  const file = space.folder.find(path, named.place);
  if (!file) return [{ kind: 'left-out', code: 'dss-coordinates-missing', path, place: named.place }];
  return readRows(space, file, latitudeFirst);
}

/** For a model that places no bus: a file that it does not name, and that so can never be a reason to refuse it. */
export function adoptPositions(space: DssSpace, path: string): Note[] {
  if (space.positions.size > 0 || space.folder.opened.has(path.toLowerCase())) return [];
  try {
    const file = space.folder.find(path, {});
    const notes = file ? readRows(space, file, false) : [];
    return space.positions.size > 0
      ? [{ kind: 'assumed', code: 'dss-coordinates-adopted', path }, ...notes]
      : [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function readRows(space: DssSpace, file: InputFile, latitudeFirst: boolean): Note[] {
  const { folder, positions } = space;
  const rows: number[] = [];
  eachLine(folder.textOf(file), (line, row) => {
    // A spreadsheet that writes decimal commas puts semicolons between its cells.
    const tokens = new Tokens(/;.*;/.test(line) ? line.replaceAll(',', '.').replaceAll(';', ',') : line);
    const word = (): string => (tokens.next() ? tokens.text : '');
    if (tokens.ended) return;
    const number = (): number => decimal(word().replace('−', '-'));
    const [bus, first, second] = [word().toLowerCase(), number(), number()];
    if (Math.abs(first) + Math.abs(second) < 1e15)
      positions.set(bus, latitudeFirst ? [second, first] : [first, second]);
    else rows.push(row);
  });
  space.onGlobe ||= latitudeFirst;
  return rows.length > 0
    ? [{ kind: 'left-out', code: 'dss-coordinates-skipped', rows, place: { file: file.name } }]
    : [];
}
