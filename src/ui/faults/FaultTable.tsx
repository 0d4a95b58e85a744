import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Restoration } from '../../core/studies/outages/types';
import type { AllFaultsRun } from '../../state/outages';
import { fixed } from '../../words/common/numbers';
import { describeHindrance, describeInTheWay, describeRestoreStatus } from '../../words/restore';
import type { CsvRows } from '../export/csv';
import { ExportButtons } from '../export/ExportButtons';
import { openFault } from './open-fault';
import { LongTable } from './parts';
import { StatusBadge } from './RestoreOutcome';
import { hasNoState } from './sheet';
import { text } from './text';

interface FaultRow {
  readonly branch: string;
  /** By state. There is none where the branch is open, or has not been reached. */
  readonly faults: readonly (Restoration | undefined)[];
}

/** By the worse of the states: the most left dark first, and then the most switchings. */
function rankedRows({ case: source, found }: Pick<AllFaultsRun, 'case' | 'found'>): FaultRow[] {
  const byBranch = found.map(({ faults }) => new Map(faults.map((one) => [one.branch, one])));
  const most = ({ faults }: FaultRow, field: 'unservedKw' | 'switchings'): number =>
    Math.max(...faults.map((one) => one?.[field] ?? 0));
  return source.branches
    .map(({ id }) => ({ branch: id, faults: byBranch.map((known) => known.get(id)) }))
    .filter(({ faults }) => faults.some(Boolean))
    .toSorted(
      (a, b) =>
        most(b, 'unservedKw') - most(a, 'unservedKw') || most(b, 'switchings') - most(a, 'switchings'),
    );
}

/** Faults in one zone trip the same device and are restored alike, so they share a row. */
function grouped(rows: readonly FaultRow[]): FaultRow[][] {
  const groups = new Map<string, FaultRow[]>();
  for (const row of rows) {
    const outcomes = row.faults.map(
      (one) => one && [one.trip, one.zone, one.unfed, one.switchings, one.status, describeInTheWay(one)],
    );
    const key = JSON.stringify(outcomes);
    const group = groups.get(key) ?? [];
    group.push(row);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** Load that a switch leads to stays dark, or no state keeps the limits. */
function isLimited({ faults }: FaultRow): boolean {
  return faults.some(
    (one) =>
      one && (hasNoState(one) || one.hindrances.some(({ code }) => code !== 'zone' && code !== 'no-path')),
  );
}

function csvRows(rows: readonly FaultRow[], names: readonly string[]): CsvRows {
  return [
    text.allCsvColumns,
    ...rows.flatMap(({ branch, faults }) =>
      faults.flatMap((one, place) => {
        if (!one) return [];
        const { trippedKw, unservedKw, unservedWeighted, boundWeighted, switchings, hindrances } = one;
        const figures = [trippedKw, unservedKw, unservedWeighted, boundWeighted, switchings];
        const why = hindrances.map(describeHindrance).join('; ') || describeInTheWay(one);
        return [[branch, names[place], describeRestoreStatus(one), ...figures, why]];
      }),
    ),
  ];
}

function Cells(props: {
  readonly fault?: Restoration;
  readonly onOpen?: () => void;
  readonly label: string;
}): ReactElement {
  const { fault, onOpen, label } = props;
  const dark = fixed(fault?.unservedKw, 1);
  return (
    <>
      <td className="faults-group">
        {fault && onOpen ? (
          <button type="button" className="link plan-link" aria-label={`${dark}. ${label}`} onClick={onOpen}>
            {dark}
          </button>
        ) : (
          dark
        )}
      </td>
      <td>{fixed(fault?.switchings, 0)}</td>
      <td className="faults-words">
        {fault && fault.status !== 'optimal' && <StatusBadge status={fault.status} />}{' '}
        {fault && describeInTheWay(fault)}
      </td>
    </>
  );
}

export function FaultTable(props: {
  readonly run: AllFaultsRun;
  readonly names: readonly string[];
}): ReactElement {
  const { names, run } = props;
  const { case: source, found } = run;
  const rows = useMemo(() => rankedRows({ case: source, found }), [source, found]);
  const [onlyLimited, setOnlyLimited] = useState(false);
  const limited = rows.filter(isLimited);
  const groups = useMemo(() => grouped(rows), [rows]);
  const isPaired = found.length > 1;
  const [dark, ...rest] = text.allColumns;
  const columns = found.flatMap((_, place) => [isPaired ? `${names[place]}: ${dark}` : dark].concat(rest));
  const open = (branch: string, place: number): void => openFault(branch, found[place], names[place]);
  const link = ({ branch, faults }: FaultRow): ReactElement => (
    <button
      key={branch}
      type="button"
      className="link plan-link"
      onClick={() => open(branch, faults.findIndex(Boolean))}
    >
      {branch}
    </button>
  );
  return (
    <>
      <div className="compare-head">
        <h3>{text.ranking}</h3>
        {limited.length > 0 && (
          <label className="compare-note">
            <input
              type="checkbox"
              checked={onlyLimited}
              onChange={({ target }) => setOnlyLimited(target.checked)}
            />{' '}
            {text.onlyLimited(limited.length)}
          </label>
        )}
        <ExportButtons name={text.allFile} rows={() => csvRows(rows, names)} />
      </div>
      <LongTable
        className={`wrapped faults-ranking ${isPaired ? 'faults-paired' : 'faults-single'}`}
        label={text.ranking}
        columns={[text.faultOn, ...columns]}
        rows={onlyLimited && limited.length > 0 ? groups.filter(([first]) => isLimited(first)) : groups}
      >
        {([{ branch, faults }, ...alike]) => (
          <tr key={branch}>
            <td>
              {link({ branch, faults })}
              {alike.length > 0 && (
                <details className="faults-alike">
                  <summary>{text.alike(alike.length)}</summary>
                  {alike.map(link)}
                </details>
              )}
            </td>
            {faults.map((fault, place) => (
              <Cells
                key={place}
                fault={fault}
                label={text.openIn(branch, names[place])}
                onOpen={isPaired ? () => open(branch, place) : undefined}
              />
            ))}
          </tr>
        )}
      </LongTable>
    </>
  );
}
