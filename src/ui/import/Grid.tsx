import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { TABLE_FIELDS } from '../../core/io/import';
import type { ColumnChoice, TableOptions, TablePreview } from '../../core/io/import';
import { isCarried } from '../../core/io/tables/fields';
import type { Fault } from '../../core/model/faults';
import { explainFault } from '../../words/explain';
import { IconButton } from '../kit/Icon';
import { Pick } from './Pick';
import { columnOf, isInData, underHeader } from './places';
import { text } from './text';

const FIRST_ROWS = 4;
const MORE_ROWS = 50;
const MOST_COLUMNS = 60;
const MARGIN_PX = 8;

export interface PreviewProps {
  readonly table: TablePreview;
  readonly options: TableOptions;
  readonly onChange: (change: TableOptions) => void;
}

function fieldName(field: string, { role }: TablePreview): string {
  const names: Partial<Record<string, string>> = text.fields;
  const name = names[field] ?? field;
  return role === 'branches' && isCarried(field) ? text.atToBus(name) : name;
}

function columnName({ columns }: TablePreview, at: number): string {
  return columns.at(at)?.header || text.column(at + 1);
}

function Heading({ table, options, onChange, at }: PreviewProps & { readonly at: number }): ReactElement {
  const { role, columns } = table;
  const fields = role && role !== 'skip' ? TABLE_FIELDS[role] : [];
  const { field = null, unit } = columns.at(at) ?? {};
  const units = fields.find((other) => other.field === field)?.units ?? [];
  const name = columnName(table, at);
  const choose = (choice: ColumnChoice): void => onChange({ columns: { ...options.columns, [at]: choice } });
  const asked = table.faults.some((fault) => !isInData(table, fault) && columnOf(table, fault) === at);
  return (
    <th scope="col" data-bad={asked}>
      <span>{name}</span>
      {fields.length > 0 && (
        <Pick
          bare
          label={text.meaning(name)}
          value={field}
          choices={[...fields.map((other) => other.field), 'skip']}
          word={(choice) => (choice === 'skip' ? text.roles.skip : fieldName(choice, table))}
          onPick={(choice) => choose({ field: choice })}
        />
      )}
      {field !== null && units.length > 0 && (
        <Pick
          bare
          label={text.unit(name)}
          value={asked && !(unit && options.columns?.[at]) ? null : (unit ?? units[0])}
          choices={units}
          onPick={(choice) => choose({ field, unit: choice })}
        />
      )}
    </th>
  );
}

interface GridCellProps {
  readonly label: string;
  readonly value: string;
  readonly fault?: Fault;
  readonly onMend: (value: string) => void;
}

function Cell({ label, value, fault, onMend }: GridCellProps): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  function commit(): void {
    if (typed !== null && typed !== value) onMend(typed);
    setTyped(null);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape') return;
    // It gives up the typing, and must not close the dialog as well.
    event.preventDefault();
    setTyped(null);
  }
  return (
    <td>
      <input
        aria-label={label}
        aria-invalid={fault !== undefined}
        title={fault && explainFault(fault)}
        spellCheck={false}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
    </td>
  );
}

/** The first rows of a table and those with a fault, with every cell open to correction. */
export function Grid(props: PreviewProps): ReactElement {
  const { table, options, onChange } = props;
  const rows = options.rows ?? table.rows;
  const [first, setFirst] = useState(FIRST_ROWS);
  const [mended, setMended] = useState<readonly number[]>([]);
  const faults = table.faults.filter((fault) => isInData(table, fault));
  const grid = useRef<HTMLDivElement>(null);
  const firstBad = faults.length > 0 ? columnOf(table, faults[0]) : -1;
  // In a wide table the cell to mend may lie out of sight.
  useEffect(() => {
    const cell = firstBad < 0 ? null : grid.current?.querySelector('[aria-invalid=true]');
    if (!grid.current || !cell) return;
    const beyond = cell.getBoundingClientRect().right - grid.current.getBoundingClientRect().right;
    if (beyond > 0) grid.current.scrollBy({ left: beyond + MARGIN_PX });
  }, [firstBad]);
  const faulty = [...new Set(faults.map(({ place }) => place?.row ?? 0))].slice(0, first + MORE_ROWS);
  const count = rows.length - table.headerRow;
  const leading = Array.from({ length: Math.min(first, count) }, (_, at) => table.headerRow + at + 1);
  const shown = [...new Set([...leading, ...faulty, ...mended])]
    .filter((row) => row <= rows.length)
    .sort((a, b) => a - b);
  const width = shown.reduce((most, row) => Math.max(most, rows[row - 1].length), table.columns.length);
  const positions = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, at) => at);

  function mend(row: number, cells: readonly string[]): void {
    setMended([...mended, row]);
    onChange({ rows: rows.with(row - 1, cells) });
  }

  function mendCell(row: number, at: number, value: string): void {
    const cells = rows[row - 1];
    const length = Math.max(cells.length, at + 1);
    mend(
      row,
      Array.from({ length }, (_, other) => (other === at ? value : (cells[other] ?? ''))),
    );
  }

  return (
    <>
      <div ref={grid} className="import-grid">
        <table aria-label={table.key}>
          <thead>
            <tr>
              <th scope="col">{text.rowHeading}</th>
              {positions.map((at) => (
                <Heading key={at} {...props} at={at} />
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => {
              const own = faults.filter(({ place }) => place?.row === row);
              const faultAt = (at: number): Fault | undefined => {
                const fault = own.find((one) => columnOf(table, one) === at);
                return fault && underHeader(fault, table);
              };
              return (
                <tr key={row} data-bad={own.length > 0}>
                  <th scope="row">{row}</th>
                  {positions.map((at) => (
                    <Cell
                      key={at}
                      label={text.cell(row, columnName(table, at))}
                      value={rows[row - 1][at] ?? ''}
                      fault={faultAt(at)}
                      onMend={(value) => mendCell(row, at, value)}
                    />
                  ))}
                  <td>
                    {own.length > 0 && (
                      <IconButton icon="bin" label={text.dropRow(row)} onClick={() => mend(row, [])} />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {shown.length < count && (
        <button
          type="button"
          className="button small import-more"
          onClick={() => setFirst(first + MORE_ROWS)}
        >
          {text.moreRows(shown.length, count)}
        </button>
      )}
    </>
  );
}
