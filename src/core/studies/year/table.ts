/** Series side by side, as the rows of a table. */
import type { Case } from '../../model/case';
import { timelineOf } from '../../model/timeline';
import { stampOf } from './calendar';
import type { StepColumns } from './series';

type SeriesCell = string | number | null;

const COLUMNS = ['loss_kw', 'v_min_pu', 'v_max_pu', 'loading', 'breach', 'breach_at'];

function cellsAt({ lossKw, vMinPu, vMaxPu, loading, breach }: StepColumns, at: number): SeriesCell[] {
  const figures = [lossKw, vMinPu, vMaxPu, loading].map((column) =>
    Number.isNaN(column[at]) ? null : column[at],
  );
  const broken = breach[at];
  const kind = Number.isNaN(lossKw[at]) ? 'unsolved' : (broken?.kind ?? null);
  return [...figures, kind, broken?.bus ?? broken?.branch ?? null];
}

/** A header, and a row for each step. Each series has the same steps, and its key starts the names of its columns. */
export function seriesTable(source: Case, series: Readonly<Record<string, StepColumns>>): SeriesCell[][] {
  const minutes = timelineOf(source)?.minutes;
  const all = Object.values(series);
  const [{ steps, hours }] = all;
  const heads = Object.keys(series).flatMap((key) => COLUMNS.map((name) => (key ? `${key}_${name}` : name)));
  return [
    ['step', 'time', 'hours', ...heads],
    ...steps.map((step, at) =>
      ([step, minutes ? stampOf(minutes[step - 1]) : null, hours[at]] as SeriesCell[]).concat(
        ...all.map((one) => cellsAt(one, at)),
      ),
    ),
  ];
}
