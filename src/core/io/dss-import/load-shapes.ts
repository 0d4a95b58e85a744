/** An OpenDSS file's LoadShapes, as profiles for a balanced case. */
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import type { ImportSetting, InputFile } from '../common/import-types';
import { withinLimit } from '../common/limits';
import { renamed } from '../common/listed-file';
import { DssShape } from '../opendss/classes/shapes';
import { DssScript } from '../opendss/script';
import type { ProfileSource } from '../profiles/lines';
import type { ReadShape, ShapeTable } from '../profiles/table';
import { FileLookup, plainPath } from './lookup';

function shapesIn(file: InputFile, setting: ImportSetting): DssShape[] {
  const path = plainPath(file.name);
  const { space } = new DssScript(new FileLookup([renamed(file, path)], path, setting), path);
  // Every circuit comes with a shape of that name.
  const isOwn = ({ id }: DssShape): boolean => space.name === undefined || id !== 'loadshape.default';
  return space.all(DssShape).filter((shape) => shape.p.length > 0 && isOwn(shape));
}

/**
 * All are put at the shortest interval, and the shorter start again at their end, as in OpenDSS. One with a `qmult`
 * becomes a pair, as SimBench has them.
 */
export function readLoadShapes(file: InputFile, setting: ImportSetting): ShapeTable {
  const place = { file: file.name };
  const found = shapesIn(file, setting);
  if (found.length === 0) refuse({ code: 'no-load-shapes', place });
  withinLimit('shapes', found.length + found.filter(({ q }) => q).length, file.name);
  const hours = Math.min(...found.map(({ hoursEach }) => hoursEach || 1));
  const series = found.map((shape) => ({
    ...shape.every(hours),
    shape,
    name: shape.id.slice('loadshape.'.length),
  }));
  const length = Math.max(...series.map(({ p }) => p.length));
  withinLimit('steps', length, file.name);
  const shapes = series.flatMap(({ p, q, name, shape }) => {
    const one = (suffix: string, values: readonly number[]): ReadShape => ({
      name: name + suffix,
      factors: Array.from({ length }, (_, at) => values[at % values.length]),
      ...(shape.actual && { power: 'kw' }),
    });
    return q ? [one('_pload', p), one('_qload', q)] : [one('', p)];
  });
  const names = series.filter(({ p }) => p.length < length).map(({ name }) => name);
  const notes: Note[] = names.length > 0 ? [{ kind: 'assumed', code: 'shapes-repeated', names, place }] : [];
  return { key: file.name, shapes, hours, notes };
}

/** The same as a table's rows, for shapes that are added to a case that is open. */
export function loadShapeRows(file: InputFile): ProfileSource {
  const { key, shapes, hours, notes } = readLoadShapes(file, {});
  const header = ['hours', ...shapes.map(({ name, power }) => `${name} (${power ? 'kW' : 'pu'})`)];
  const rows = shapes[0].factors.map((_, at) =>
    [hours, ...shapes.map(({ factors }) => factors[at])].map(String),
  );
  return { key, content: [header, ...rows], notes };
}
