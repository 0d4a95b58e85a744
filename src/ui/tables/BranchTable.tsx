import { useMemo } from 'react';
import type { ReactElement } from 'react';
import type { Branch, Case, ProtectionKind } from '../../core/model/case';
import type { BranchFlow, FlowResult } from '../../core/evaluation/limits/report';
import { statedOutageData } from '../../core/model/outage-data';
import { useShownFlow } from '../../state/flows';
import { editShown, select, useWorkspace } from '../../state/workspace';
import { describeEnds } from '../network/ends';
import { numbersAmong } from './nodes';
import { limitNotes, FlowNote, notesColumn } from './notes';
import type { RowNote } from './notes';
import { numberColumn } from './rows';
import type { ListColumn } from './rows';
import { text } from './text';
import { VirtualTable } from './VirtualTable';

interface BranchRow {
  readonly id: string;
  readonly branch: Branch;
  readonly closed: boolean;
  readonly flow?: BranchFlow;
  readonly failuresPerYear: number | null;
  readonly repairH: number | null;
  readonly protection?: ProtectionKind;
  readonly notes: readonly RowNote[];
}

function branchRows(source: Case, shown: FlowResult): BranchRow[] {
  const [flow] = shown.scenarios;
  const broken = limitNotes(flow, 'branch');
  const open = new Set(shown.open);
  const looped = new Set(shown.loops.flat());
  const { failuresPerYear, repairH } = statedOutageData(source);
  const devices = new Map(
    source.circuit?.protection.map(
      ({ branch, kind }) => [branch, kind === 'fuse' ? kind : 'breaker'] as const,
    ),
  );
  return source.branches.map((branch, index) => {
    const closed = !open.has(branch.id);
    const notes = broken.get(branch.id) ?? [];
    if (looped.has(branch.id)) notes.push({ words: text.inLoop, tone: 'warn' });
    const ends = describeEnds(branch, shown);
    if (ends) notes.push({ words: ends, tone: 'plain' });
    if (closed !== branch.closed) notes.push({ words: text.differs(branch.closed), tone: 'plain' });
    return {
      id: branch.id,
      branch,
      closed,
      flow: flow.branches.at(index),
      notes,
      failuresPerYear: failuresPerYear[index] ?? null,
      repairH: repairH[index] ?? null,
      protection: branch.protection ?? devices.get(branch.id),
    };
  });
}

/** Starts from the topology on the screen, which may be a preview, so the switch does what it shows. */
function Switch({ row }: { readonly row: BranchRow }): ReactElement {
  if (!row.branch.switchable) return <span className="table-fixed">{text.fixedState(row.closed)}</span>;
  return (
    <button
      type="button"
      role="switch"
      className="table-switch"
      aria-checked={row.closed}
      aria-label={text.switchOf(row.id)}
      onClick={() => editShown({ type: 'toggle', branch: row.id })}
    >
      {row.closed ? text.closed : text.open}
    </button>
  );
}

function currentColumns(rows: readonly BranchRow[]): ListColumn<BranchRow>[] {
  const numbers = numbersAmong(rows.flatMap(({ flow }) => flow?.currents?.map(({ node }) => node) ?? []));
  const on = ({ flow }: BranchRow, n: number): number | null =>
    flow?.currents?.find(({ node }) => node === n)?.currentA ?? null;
  return numbers.map((n) => numberColumn(`i${n}`, text.nodeCurrent(n), 1, (row) => on(row, n)));
}

function outageColumns(rows: readonly BranchRow[]): ListColumn<BranchRow>[] {
  const columns: ListColumn<BranchRow>[] = [
    numberColumn('failures', text.failures, 4, (row) => row.failuresPerYear),
    numberColumn('repair', text.repair, 1, (row) => row.repairH),
    {
      key: 'protection',
      heading: text.protection,
      left: true,
      value: ({ protection }) => (protection ? text.protections[protection] : null),
    },
  ];
  return columns.filter(({ value }) => rows.some((row) => value(row) !== null));
}

/** With phases a branch's R and X are only rough, and no power flow uses them. */
function branchColumns({ branches, circuit }: Case, rows: readonly BranchRow[]): ListColumn<BranchRow>[] {
  const rated = branches.some(({ maxA, maxFromA, maxKva }) => (maxA ?? maxFromA ?? maxKva) !== undefined);
  const loading = numberColumn<BranchRow>('loading', text.loading, 1, ({ flow }) =>
    flow?.loading === undefined ? null : 100 * flow.loading,
  );
  const impedance: ListColumn<BranchRow>[] = [
    numberColumn('r', text.resistance, 4, (row) => row.branch.rOhm),
    numberColumn('x', text.reactance, 4, (row) => row.branch.xOhm),
  ];
  return [
    { key: 'id', heading: text.branch, value: (row) => row.id },
    {
      key: 'state',
      heading: text.state,
      left: true,
      // With phases most branches have no switch, so the first sort brings those that do to the top.
      value: (row) => Number(row.closed) + (circuit && !row.branch.switchable ? 2 : 0),
      written: (row) => (row.closed ? text.closed : text.open),
      cell: (row) => <Switch row={row} />,
    },
    { key: 'from', heading: text.from, left: true, value: (row) => row.branch.from },
    { key: 'to', heading: text.to, left: true, value: (row) => row.branch.to },
    notesColumn(),
    numberColumn('p', text.flow, 1, (row) => row.flow?.pFromKw ?? null),
    numberColumn('q', text.reactiveFlow, 1, (row) => row.flow?.qFromKvar ?? null),
    ...currentColumns(rows),
    numberColumn(
      'current',
      circuit ? text.largestCurrent : text.current,
      1,
      (row) => row.flow?.currentA ?? null,
    ),
    ...(rated ? [loading] : []),
    numberColumn('loss', text.loss, 3, (row) => row.flow?.lossKw ?? null),
    ...(circuit ? [] : impedance),
    ...outageColumns(rows),
  ];
}

export function BranchTable(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const selected = useWorkspace((state) => state.selection.branches);
  const shown = useShownFlow();
  const rows = useMemo(() => branchRows(source, shown), [source, shown]);
  const columns = useMemo(() => branchColumns(source, rows), [source, rows]);
  return (
    <VirtualTable
      label={text.branches}
      rows={rows}
      columns={columns}
      download
      selected={selected}
      onSelect={(branches) => select({ buses: [], branches })}
      selectLabel={text.selectBranch}
      note={<FlowNote flow={shown.scenarios[0]} at="branch" />}
    />
  );
}
