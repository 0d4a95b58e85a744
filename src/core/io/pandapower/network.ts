import type { Branch, Bus } from '../../model/case';
import type { ForeignDraft } from '../common/foreign-draft';
import { rowsOf } from './frames';
import type { Fields, FrameRow } from './frames';
import { settingsOf } from './settings';
import type { PandapowerSettings } from './settings';
import type { Controls } from './switches';

/** For a point inside an element, to which the file gives no limits. */
export const INNER_LIMITS = { vMinPu: 0.5, vMaxPu: 1.5 } as const;

/** A pandapower network as it is read, with the tables that have been asked for so far. */
export class Net {
  readonly fields: Fields;
  readonly draft: ForeignDraft;
  readonly settings: PandapowerSettings;
  /** By the id of the branch. */
  readonly controls = new Map<string, Controls>();
  readonly seen = new Set<string>();
  /** The buses that are out of service. */
  readonly dead = new Set<string>();

  constructor(fields: Fields, draft: ForeignDraft) {
    this.fields = fields;
    this.draft = draft;
    this.settings = settingsOf(fields, draft);
  }

  /** Adds a branch that is not a line. `degrees` is how far its `to` end lags. */
  addBranch(
    values: Omit<Branch, 'from' | 'to'>,
    from: Bus,
    to: Bus,
    controls: Controls,
    degrees: number = 0,
  ): void {
    const likeLine = values.tap === 1 && from.kv === to.kv;
    const item = { ...values, from: from.id, to: to.id, ...(likeLine && { line: false }) };
    this.controls.set(item.id, controls);
    this.draft.branches.push({
      item,
      degrees: this.settings.angles ? degrees : 0,
      at: () => controls.element.at(),
    });
  }

  rows(table: string): FrameRow[] {
    const rows = rowsOf(this.fields, table, this.draft);
    this.seen.add(table);
    this.draft.note({ code: 'elements-read', table, count: rows.length });
    return rows;
  }

  /** Undefined if it is out of service, or unknown, which is a fault. */
  bus(row: FrameRow, column: string): Bus | undefined {
    const id = String(row.number(column));
    const bus = this.draft.buses.get(id)?.item;
    if (!bus && !this.dead.has(id)) row.fault(column, { code: 'unknown-id', entity: 'bus', id });
    return bus;
  }

  /** Visits a table's rows. `visit` says whether it kept the row, and the rest count as out of service. */
  each(table: string, visit: (row: FrameRow) => boolean): void {
    const count = this.rows(table).filter((row) => !visit(row)).length;
    this.draft.note({ code: 'out-of-service', table, count });
  }

  /** Visits the elements that are in service at a bus in service. */
  eachAtBus(table: string, visit: (row: FrameRow, bus: Bus) => void): void {
    this.each(table, (row) => {
      const bus = row.flag('in_service', true) ? this.bus(row, 'bus') : undefined;
      if (bus) visit(row, bus);
      return bus !== undefined;
    });
  }
}
