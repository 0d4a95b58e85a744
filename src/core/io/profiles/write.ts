/** Profiles as a table that reads back the same. */
import type { Profiles, ProfileShape } from '../../model/profiles';
import type { DecimalMark } from '../common/import-types';
import { timeText } from '../saved/pack-profiles';
import { writeCsv } from '../tables/csv';
import { isRemark } from '../tables/headers';
import { writeNumber } from '../tables/numbers';
import { isLarge } from './factors';
import { shapeHeader, timePartOf } from './headers';
import { commonestInterval } from './intervals';

/** A shape that could be taken for anything but factors says that it is. */
function headerOf({ name, factors }: ProfileShape): string {
  const misleads = shapeHeader(name).unit ?? timePartOf(name) ?? (isRemark(name) || isLarge(factors));
  return misleads ? `${name} (pu)` : name;
}

/** The header, and then a row for each step. `hours` is a column only where the times do not give it. */
export function* profileRows({ shapes, hours, minutes }: Profiles): Generator<(string | number)[]> {
  const implied = ((minutes && commonestInterval(minutes)) ?? 60) / 60;
  const timed = hours !== implied;
  yield [minutes ? 'time' : 'step', ...(timed ? ['hours'] : []), ...shapes.map(headerOf)];
  for (const at of shapes[0].factors.keys()) {
    const own = timed ? [typeof hours === 'number' ? hours : hours[at]] : [];
    yield [minutes ? timeText(minutes[at]) : at + 1, ...own, ...shapes.map(({ factors }) => factors[at])];
  }
}

/** Row by row, since there may be millions of cells. Only the header holds any text of the user's. */
export function profilesCsv(profiles: Profiles, mark: DecimalMark = '.'): string {
  const separator = mark === ',' ? ';' : ',';
  const written = (cell: string | number): string =>
    typeof cell === 'number' ? writeNumber(cell, mark) : cell;
  return Array.from(profileRows(profiles), (cells, at) =>
    at === 0 ? writeCsv([cells], mark) : `${cells.map(written).join(separator)}\r\n`,
  ).join('');
}
