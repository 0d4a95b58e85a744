import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react';
import { ExportButtons } from '../export/ExportButtons';
import { text } from './text';
import { arrange, nextSort, picked, sheetOf } from './rows';
import type { ListColumn, IdentifiedRow, Sort } from './rows';
import './tables.css';

const ROW_HEIGHT = 29;

interface VirtualTableProps<Row extends IdentifiedRow> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** Rows that stay at the foot, whatever the filter and the order. */
  readonly sums?: readonly Row[];
  /** The first column names the row, and selects it. */
  readonly columns: readonly ListColumn<Row>[];
  readonly selected: readonly string[];
  readonly onSelect: (ids: readonly string[]) => void;
  readonly selectLabel: (id: string) => string;
  /** Shown beside the filter. */
  readonly note?: ReactNode;
  /** Offers the rows, as filtered and sorted, as CSV. */
  readonly download?: boolean;
  readonly className?: string;
}

/** A sortable, filterable table that keeps only the rows in view in the page. */
export function VirtualTable<Row extends IdentifiedRow>(props: VirtualTableProps<Row>): ReactElement {
  const { label, rows, selected, onSelect, sums = [], className = '' } = props;
  const columns = useMemo(() => props.columns.filter(({ downloadOnly }) => !downloadOnly), [props.columns]);
  const [filter, setFilter] = useState('');
  const [sort, setSort] = useState<Sort | null>(null);
  const shown = useMemo(() => arrange(rows, columns, filter, sort), [rows, columns, filter, sort]);
  const chosen = useMemo(() => new Set(selected), [selected]);
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the virtualizer never leaves this component
  const virtual = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 20,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    useFlushSync: false,
  });

  // Only a new selection made elsewhere scrolls: new figures or a new order must not move the table.
  const followed = useRef<readonly string[]>(null);
  useEffect(() => {
    if (followed.current === selected) return;
    followed.current = selected;
    const index = shown.findIndex((row) => row.id === selected.at(-1));
    if (index >= 0) virtual.scrollToIndex(index);
  }, [selected, shown, virtual]);

  function onRowClick(event: MouseEvent, id: string): void {
    if (event.target instanceof Element && event.target.closest('input, [role=switch]')) return;
    const ids = picked(shown, selected, id, { range: event.shiftKey, add: event.ctrlKey || event.metaKey });
    followed.current = ids;
    onSelect(ids);
  }

  const items = virtual.getVirtualItems();
  const above = (items.at(0)?.start ?? ROW_HEIGHT) - ROW_HEIGHT;
  const below = virtual.getTotalSize() - (items.at(-1)?.end ?? ROW_HEIGHT);
  return (
    <div className="table-pane">
      <div className="table-bar">
        <input
          type="search"
          aria-label={text.filterOf(label)}
          placeholder={text.filter}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <span>{text.rowCount(shown.length, rows.length)}</span>
        {selected.length > 0 && (
          <button type="button" className="button small quiet" onClick={() => onSelect([])}>
            {text.clearSelection(selected.length)}
          </button>
        )}
        {props.note}
        {props.download && (
          <ExportButtons name={label} rows={() => sheetOf([...shown, ...sums], props.columns)} />
        )}
      </div>
      <div className="table-scroller" ref={scroller}>
        <table
          className={`data-table ${className}`}
          aria-label={label}
          aria-rowcount={shown.length + sums.length + 1}
        >
          <Head columns={columns} sort={sort} onSort={setSort} />
          <tbody onKeyDown={moveFocus}>
            {above > 0 && <tr aria-hidden style={{ height: above }} />}
            {items.map(({ index }) => {
              const row = shown[index];
              return (
                <tr
                  key={row.id}
                  ref={virtual.measureElement}
                  data-index={index}
                  aria-rowindex={index + 2}
                  aria-selected={chosen.has(row.id)}
                  onClick={(event) => onRowClick(event, row.id)}
                >
                  <th scope="row">
                    <button
                      type="button"
                      className="table-link"
                      aria-label={props.selectLabel(row.id)}
                      aria-pressed={chosen.has(row.id)}
                    >
                      {columns[0].cell?.(row) ?? row.id}
                    </button>
                  </th>
                  {cellsOf(row, columns)}
                </tr>
              );
            })}
            {below > 0 && <tr aria-hidden style={{ height: below }} />}
          </tbody>
          {sums.length > 0 && (
            <tfoot>
              {sums.map((row, k) => (
                <tr key={row.id} aria-rowindex={shown.length + k + 2}>
                  <th scope="row">{row.id}</th>
                  {cellsOf(row, columns)}
                </tr>
              ))}
            </tfoot>
          )}
        </table>
        {shown.length === 0 && <p className="table-empty">{text.noMatch}</p>}
      </div>
    </div>
  );
}

function cellsOf<Row>(row: Row, columns: readonly ListColumn<Row>[]): ReactElement[] {
  return columns.slice(1).map((column) => (
    <td key={column.key} className={column.left ? 'left' : undefined}>
      {column.cell?.(row) ?? column.value(row)}
    </td>
  ));
}

interface HeadProps<Row> {
  readonly columns: readonly ListColumn<Row>[];
  readonly sort: Sort | null;
  readonly onSort: (sort: Sort | null) => void;
}

function Head<Row>({ columns, sort, onSort }: HeadProps<Row>): ReactElement {
  return (
    <thead>
      <tr aria-rowindex={1}>
        {columns.map(({ key, heading, left }) => (
          <th
            key={key}
            scope="col"
            className={left ? 'left' : undefined}
            aria-sort={sort?.key === key ? sort.order : undefined}
          >
            <button type="button" className="table-link" onClick={() => onSort(nextSort(sort, key))}>
              {heading}
            </button>
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** Up and down go to the same control in the next row that has one. */
function moveFocus(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  const cell = event.target instanceof Element ? event.target.closest('td, th') : null;
  if (!(cell instanceof HTMLTableCellElement)) return;
  const step = event.key === 'ArrowDown' ? 'nextElementSibling' : 'previousElementSibling';
  for (let row = cell.parentElement?.[step]; row; row = row[step]) {
    const control = row.children.item(cell.cellIndex)?.querySelector<HTMLElement>('input, button');
    if (!control) continue;
    event.preventDefault();
    control.focus();
    return;
  }
}
