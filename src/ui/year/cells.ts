/** The heat map's geometry, in units of one cell. */
import { DAY_MINUTES } from '../../core/studies/year/calendar';
import type { DayGrid } from '../../core/studies/year/calendar';
import { language } from '../../words/common/locale';
import { bandOf } from './measures';
import type { HeatScale } from './measures';

/** By band, and last for the steps without a value: the path of its cells. A cell of several steps takes its worst. */
export function bandPaths({ cells, slots }: DayGrid, values: readonly number[], scale: HeatScale): string[] {
  const paths = Array.from({ length: scale.colours.length + 1 }, () => '');
  const bands = cells.map((steps) =>
    steps.reduce((most, step) => Math.max(most, bandOf(scale, values[step - 1])), -1),
  );
  for (let first = 0, end = 1; first < bands.length; first = end++) {
    while (end % slots !== 0 && bands[end] === bands[first]) end++;
    if (bands[first] >= 0)
      paths[bands[first]] += `M${Math.floor(first / slots)} ${first % slots}h1v${end - first}h-1z`;
  }
  return paths;
}

/** The columns that hold any of some steps. */
export function columnsWith({ cells, slots }: DayGrid, steps: ReadonlySet<number>): number[] {
  const columns = cells.flatMap((held, cell) =>
    held.some((step) => steps.has(step)) ? [Math.floor(cell / slots)] : [],
  );
  return [...new Set(columns)];
}

export interface DayTick {
  readonly column: number;
  readonly label: string;
}

/** Months where there are many days, and otherwise days, thinned to at most `most`. */
export function dayTicks({ days }: DayGrid, dated: boolean, most: number): DayTick[] {
  const dateOf = (column: number): Date => new Date(days[column] * DAY_MINUTES * 60_000);
  const firsts = dated ? [...days.keys()].filter((column) => dateOf(column).getUTCDate() === 1) : [];
  const byMonth = firsts.length >= 3;
  const columns = byMonth ? firsts : [...days.keys()];
  const year = days[days.length - 1] - days[0] > 366 ? '2-digit' : undefined;
  const format = new Intl.DateTimeFormat(language(), {
    timeZone: 'UTC',
    month: 'short',
    day: byMonth ? undefined : 'numeric',
    year,
  });
  const stride = Math.ceil(
    columns.length / Math.max(1, dated && (year || !byMonth) ? Math.floor(most / 2) : most),
  );
  return columns
    .filter((_, k) => k % stride === 0)
    .map((column) => ({ column, label: dated ? format.format(dateOf(column)) : String(days[column] + 1) }));
}

const MONTH_DAYS = 30;

/** The step that a key leads to: up and down go through time, and so meet both steps of a repeated hour. */
export function stepAfterKey(
  { cells, slots }: DayGrid,
  count: number,
  step: number,
  key: string,
): number | undefined {
  const direct = { ArrowUp: step - 1, ArrowDown: step + 1, Home: 1, End: count }[key];
  if (direct !== undefined) return Math.min(Math.max(direct, 1), count);
  const days = { ArrowLeft: -1, ArrowRight: 1, PageUp: -MONTH_DAYS, PageDown: MONTH_DAYS }[key];
  if (days === undefined) return undefined;
  const from = cells.findIndex((held) => held.includes(step));
  for (let cell = from + days * slots; cell >= 0 && cell < cells.length; cell += Math.sign(days) * slots)
    if (cells[cell].length > 0) return cells[cell][0];
  return step;
}
