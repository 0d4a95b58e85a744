import type { Branch, Parting } from '../../model/case';
import { shown } from './frames';
import type { FrameRow } from './frames';

export type State = Pick<Branch, 'closed' | 'switchable' | 'openEnd' | 'openAt' | 'fromSwitch' | 'toSwitch'>;

export const FIXED: State = { closed: true, switchable: false, openEnd: 'both' };

/** The rows that hold a branch's state: its element, and the switches at each end. */
export interface Controls {
  readonly element: FrameRow;
  readonly from: readonly FrameRow[];
  readonly to: readonly FrameRow[];
}

const SWITCHED_TABLES = new Map<unknown, string>([
  ['l', 'line'],
  ['t', 'trafo'],
  ['t3', 'trafo3w'],
]);

export function isOpen(row: FrameRow): boolean {
  return !row.flag('closed', true);
}

/** The switch table, sorted by what each switch sits on. */
export class Switches {
  readonly any: boolean;
  /** Those between two buses. */
  readonly couplers: FrameRow[] = [];
  private readonly byElement = new Map<string, FrameRow[]>();

  constructor(rows: readonly FrameRow[]) {
    this.any = rows.length > 0;
    for (const row of rows) {
      const kind = row.cell('et');
      const table = SWITCHED_TABLES.get(kind);
      if (table) {
        const label = `${table} ${row.number('element')}`;
        if (!this.byElement.get(label)?.push(row)) this.byElement.set(label, [row]);
      } else if (kind === 'b') this.couplers.push(row);
      else row.fault('et', { code: 'unknown-choice', value: shown(kind), choices: ['b', 'l', 't', 't3'] });
    }
  }

  /** An element's switches at each of its terminals. They leave the list, so that those left over belong to nothing. */
  take(element: FrameRow, terminals: readonly string[]): FrameRow[][] {
    const buses = terminals.map((column) => element.number(column));
    const lists = buses.map((): FrameRow[] => []);
    for (const row of this.byElement.get(element.label) ?? []) {
      const bus = row.number('bus');
      if (buses.includes(bus)) lists[buses.indexOf(bus)].push(row);
      else row.fault('bus', { code: 'unknown-choice', value: String(bus), choices: buses.map(String) });
    }
    this.byElement.delete(element.label);
    return lists;
  }

  faultStrays(): void {
    for (const [id, [row]] of this.byElement)
      row.fault('element', { code: 'unknown-id', entity: 'branch', id });
  }
}

function partingOf(from: boolean, to: boolean): Parting | undefined {
  if (from) return to ? 'both' : 'from';
  return to ? 'to' : undefined;
}

/** Of several switches at one end, those that are open are the ones to move, or else the first. */
export function stateOf({ from, to }: Controls): State {
  const [openFrom, openTo] = [from.filter(isOpen), to.filter(isOpen)];
  const fitted = partingOf(from.length > 0, to.length > 0);
  if (!fitted) return FIXED;
  const openAt = partingOf(openFrom.length > 0, openTo.length > 0);
  const named = (open: readonly FrameRow[], all: readonly FrameRow[]): string =>
    open.map(({ label }) => label).join(' + ') || all[0].label;
  return {
    closed: !openAt,
    switchable: true,
    openEnd: fitted === 'both' ? 'any' : fitted,
    ...(fitted === 'both' && openAt && { openAt }),
    ...(from.length > 0 && { fromSwitch: named(openFrom, from) }),
    ...(to.length > 0 && { toSwitch: named(openTo, to) }),
  };
}
