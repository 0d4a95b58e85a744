import type { Branch } from '../../model/case';
import { refuse } from '../../model/faults';
import type { Note } from '../../model/notes';
import { partingOf } from '../../model/with-state';
import type { Splice } from '../common/splice';
import type { FrameRow } from './frames';
import { Located } from './locate';
import { readWithControls } from './read';
import { isOpen } from './switches';
import type { Controls } from './switches';

interface FrameChange {
  readonly row: FrameRow;
  readonly column: 'closed' | 'in_service';
  readonly value: boolean;
}

type Finder = (index: string, column: string) => Located | undefined;

function finderOf(frame: Located | undefined): Finder {
  const [columns, index, data] = ['columns', 'index', 'data'].map((key) => frame?.member(key)?.items());
  if (!columns || !index || !data) return (row, column) => frame?.member(column)?.member(row);
  const rows = new Map(index.map(({ word }, k) => [word, data[k]]));
  return (row, column) => rows.get(row)?.items()[columns.findLastIndex(({ word }) => word === column)];
}

/** The fewest changes that give a branch its state. A line that is `bySwitch` opens there, and else out of service. */
function changesFor(branch: Branch, { element, from, to }: Controls, bySwitch: boolean): FrameChange[] {
  const service = (value: boolean): FrameChange[] =>
    element.flag('in_service', true) === value ? [] : [{ row: element, column: 'in_service', value }];
  if (!branch.closed && !bySwitch) return service(false);
  const parting = partingOf(branch);
  const atEnd = (switches: readonly FrameRow[], end: 'from' | 'to'): FrameChange[] => {
    const open = switches.filter(isOpen);
    if (parting !== end && parting !== 'both')
      return open.map((row) => ({ row, column: 'closed', value: true }));
    return open.length > 0
      ? []
      : switches.slice(0, 1).map((row) => ({ row, column: 'closed', value: false }));
  };
  return [...service(true), ...atEnd(from, 'from'), ...atEnd(to, 'to')];
}

/** A flag in the manner of the one that it replaces. */
function spelt(value: boolean, old: string): string {
  if (/^[01](?:\.0*)?$/.test(old)) return `${Number(value)}${old.slice(1)}`;
  return /^[TF]/.test(old) ? (value ? 'True' : 'False') : String(value);
}

/** The changes to a network's text that give the `moved` branches their new states. */
export function pandapowerSplices(
  text: string,
  file: string,
  moved: readonly Branch[],
): { splices: Splice[]; notes: Note[] } {
  const { controls } = readWithControls(text, file, {});
  const net = new Located(text).inner();
  const finders = new Map(['switch', 'line'].map((table) => [table, finderOf(net.member(table)?.inner())]));
  const ids: string[] = [];
  const splices = moved.flatMap((branch) => {
    const { id, fromSwitch, toSwitch } = branch;
    const own = controls.get(id) ?? refuse({ code: 'unknown-id', entity: 'branch', id, place: { file } });
    const bySwitch = own.element.table !== 'line' || (fromSwitch ?? toSwitch) !== undefined;
    return changesFor(branch, own, bySwitch).map(({ row, column, value }) => {
      const cell = finders.get(row.table)?.(row.index, column)?.inner();
      if (!cell) return refuse({ code: 'status-not-writable', branch: id, place: row.at(column) });
      if (column === 'in_service') ids.push(id);
      return { ...cell.span, text: spelt(value, cell.source) };
    });
  });
  const notes: Note[] = [];
  const hasSwitches = [...controls.values()].some(({ from, to }) => from.length + to.length > 0);
  if (hasSwitches && ids.length > 0) notes.push({ kind: 'assumed', code: 'service-changed', ids });
  if (splices.length > 0 && net.member('res_bus')?.inner().member('index')?.items().length)
    notes.push({ kind: 'left-out', code: 'results-stale' });
  return { splices, notes };
}
