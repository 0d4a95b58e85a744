import type { ReactNode } from 'react';
import { fixed } from '../../words/common/numbers';
import type { CsvCell, CsvRows } from '../export/csv';

export interface IdentifiedRow {
  readonly id: string;
}

export interface ListColumn<Row> {
  readonly key: string;
  readonly heading: string;
  /** What the column sorts by, and shows unless it has a `cell`. Null sorts last. */
  readonly value: (row: Row) => string | number | null;
  readonly cell?: (row: Row) => ReactNode;
  /** What a download holds, where that is not `value`. */
  readonly written?: (row: Row) => string;
  readonly left?: boolean;
  /** Left off the page, and kept in a download. */
  readonly downloadOnly?: boolean;
  /** Shown on the page, and left out of a download. */
  readonly pageOnly?: boolean;
}

export interface Sort {
  readonly key: string;
  readonly order: 'ascending' | 'descending';
}

const collator = new Intl.Collator('en', { numeric: true });

export function numberColumn<Row>(
  key: string,
  heading: string,
  decimals: number,
  value: (row: Row) => number | null,
): ListColumn<Row> {
  return { key, heading, value, cell: (row) => fixed(value(row), decimals) };
}

/** The headings, and then each row with every digit. */
export function sheetOf<Row>(rows: readonly Row[], all: readonly ListColumn<Row>[]): CsvRows {
  const columns = all.filter(({ pageOnly }) => !pageOnly);
  const cells = (row: Row): CsvCell[] => columns.map(({ value, written = value }) => written(row));
  return [columns.map(({ heading }) => heading.replace('\n', ' ')), ...rows.map(cells)];
}

/** Ascending, descending, and back to the case's order. */
export function nextSort(sort: Sort | null, key: string): Sort | null {
  if (sort?.key !== key) return { key, order: 'ascending' };
  return sort.order === 'ascending' ? { key, order: 'descending' } : null;
}

export function arrange<Row extends IdentifiedRow>(
  rows: readonly Row[],
  columns: readonly ListColumn<Row>[],
  filter: string,
  sort: Sort | null,
): Row[] {
  const wanted = filter.trim().toLowerCase();
  const kept = rows.filter((row) => row.id.toLowerCase().includes(wanted));
  const column = columns.find(({ key }) => key === sort?.key);
  if (!column) return kept;
  const sign = sort?.order === 'descending' ? -1 : 1;
  return kept.toSorted((first, second) => {
    const [a, b] = [column.value(first), column.value(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
    );
  });
}

/** The selection after a click on the row `id`. */
export function picked(
  rows: readonly IdentifiedRow[],
  selected: readonly string[],
  id: string,
  keys: { readonly range: boolean; readonly add: boolean },
): string[] {
  const ends = [selected.at(-1), id].map((end) => rows.findIndex((row) => row.id === end));
  if (keys.range && ends[0] >= 0) {
    const between = rows.slice(Math.min(...ends), Math.max(...ends) + 1).map((row) => row.id);
    return [...new Set([...selected, ...between])];
  }
  if (keys.add) return selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id];
  return selected.length === 1 && selected[0] === id ? [] : [id];
}
