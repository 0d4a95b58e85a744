import type { Branch, Bus } from '../../model/case';
import { checkCase } from '../../model/check';
import { refuseAll } from '../../model/faults';
import type { Fault, Place } from '../../model/faults';
import type { ForeignCase, ForeignNote, Unsupported } from '../../model/foreign';
import type { NoteKind } from '../../model/notes';
import { joinedBuses } from '../../model/supply';
import { anglesOf } from './foreign-angles';

const KINDS: Record<ForeignNote['code'], NoteKind> = {
  'elements-read': 'read',
  'statements-applied': 'read',
  'star-points': 'read',
  'lines-kept-aside': 'read',
  'no-voltage-limit': 'assumed',
  'kv-for-zero': 'assumed',
  'ratings-as-both': 'assumed',
  'clashing-lines': 'left-out',
  'all-switchable': 'assumed',
  'switched-only': 'assumed',
  'transformers-fixed': 'assumed',
  'ratings-as-current': 'assumed',
  'default-voltage-limits': 'assumed',
  'source-without-generator': 'assumed',
  'coordinates-projected': 'assumed',
  'switch-impedance': 'assumed',
  'tap-without-changer': 'left-out',
  'source-limits-left-out': 'left-out',
  'shifts-left-out': 'left-out',
  'out-of-service': 'left-out',
  'never-fed': 'left-out',
  'parts-left-out': 'left-out',
  'controllers-left-out': 'left-out',
};

/** Stands for no upper voltage limit, which a case cannot hold. */
const HIGHEST_PU = 2;

interface Drafted<Item> {
  item: Item;
  /** A source's angle, or how far a branch's `to` end lags. */
  degrees: number;
  readonly at: (field?: string) => Place;
}

/** A case on its way in from another program, with all that is wrong or worth telling so far. */
export class ForeignDraft {
  readonly buses = new Map<string, Drafted<Bus>>();
  readonly branches: Drafted<Branch>[] = [];
  readonly outOfService: Drafted<Branch>[] = [];
  readonly faults: Fault[] = [];
  readonly file: string | undefined;
  private readonly notes: ForeignCase['notes'][number][] = [];
  private readonly features = new Map<Unsupported, string[]>();
  private unlimited = 0;

  constructor(file?: string) {
    this.file = file;
  }

  /** A note about nothing is not kept. */
  note(note: ForeignNote): void {
    const items = 'ids' in note ? note.ids : 'names' in note ? note.names : undefined;
    if (('count' in note ? note.count : items?.length) !== 0)
      this.notes.push({ ...note, kind: KINDS[note.code] });
  }

  /** Refuses a table of elements that we cannot model, if any of them is in service. */
  unsupportedTable(table: string, count: number): void {
    if (count > 0)
      this.faults.push({ code: 'unsupported-table', table, count, place: { file: this.file, field: table } });
  }

  unsupported(feature: Unsupported, id: string): void {
    const ids = this.features.get(feature) ?? [];
    this.features.set(feature, ids);
    ids.push(id);
  }

  /** A bus's limits, of which either may be infinite. */
  voltageLimits(lower: number, upper: number): Pick<Bus, 'vMinPu' | 'vMaxPu'> {
    if (upper === Infinity) this.unlimited++;
    return { vMinPu: lower === -Infinity ? 0 : lower, vMaxPu: upper === Infinity ? HIGHEST_PU : upper };
  }

  addBus(item: Bus, at: Drafted<Bus>['at']): void {
    const { id } = item;
    if (this.buses.has(id)) this.faults.push({ code: 'repeated-id', entity: 'bus', id, place: at('id') });
    else this.buses.set(id, { item, degrees: 0, at });
  }

  change(id: string, change: (bus: Bus) => Partial<Bus>): void {
    const bus = this.buses.get(id);
    if (bus) bus.item = { ...bus.item, ...change(bus.item) };
  }

  /** Several sources at one bus add their limits, and one without a limit lifts it. */
  addSource(id: string, vPu: number, degrees: number, limits: SourceLimits): void {
    const bus = this.buses.get(id);
    if (!bus) return;
    const { item } = bus;
    if (item.source && item.vPu !== vPu) this.unsupported('source-voltages', `bus ${id}`);
    const { pMinKw: _a, pMaxKw: _b, qMinKvar: _c, qMaxKvar: _d, ...rest } = item;
    const sums = SOURCE_LIMITS.map(
      (key) => [key, (limits[key] ?? NaN) + (item.source ? (item[key] ?? NaN) : 0)] as const,
    );
    bus.item = {
      ...rest,
      source: true,
      vPu,
      ...Object.fromEntries(sums.filter(([, sum]) => Number.isFinite(sum))),
    };
    if (!item.source) bus.degrees = degrees;
  }

  /** Refuses with every fault, or gives the case. */
  finish(name: string): ForeignCase {
    const { file, faults } = this;
    const unread = faults.length > 0;
    for (const [feature, ids] of this.features) {
      faults.push({ code: 'unsupported-feature', feature, ids, place: { file } });
    }
    // What could not be read would show again below, as buses cut off and values out of range.
    if (unread) refuseAll(faults);
    const lists = { ...this.withoutShifts(), branches: this.branches, scenarios: [] };
    this.note({ code: 'no-voltage-limit', count: this.unlimited, vMaxPu: HIGHEST_PU });
    this.note({ code: 'lines-kept-aside', count: lists.outOfService.length });
    const source = {
      name,
      buses: lists.buses.map(({ item }) => item),
      branches: lists.branches.map(({ item }) => item),
      ...(lists.outOfService.length > 0 && { outOfService: lists.outOfService.map(({ item }) => item) }),
      scenarios: [],
    };
    const wrong = checkCase(source, ({ list, index, field }) =>
      index === undefined ? { file } : lists[list][index].at(field),
    );
    refuseAll([...faults, ...wrong]);
    return { case: source, notes: this.notes };
  }

  /** Gives the sources the angles that stand for the phase shifts, and finds the branches for which none can. */
  private withoutShifts(): { buses: Drafted<Bus>[]; outOfService: Drafted<Branch>[] } {
    const { branches, outOfService } = this;
    const given = [...this.buses].filter(([, { item }]) => item.source);
    const { sources, clashes } = anglesOf(new Map(given.map(([id, { degrees }]) => [id, degrees])), [
      branches.filter(({ item }) => item.closed),
      branches.filter(({ item }) => !item.closed),
      outOfService,
    ]);
    for (const [id, angleDeg] of sources) if (angleDeg) this.change(id, () => ({ angleDeg }));
    for (const branch of branches) {
      const degrees = clashes.get(branch);
      if (degrees)
        this.faults.push({ code: 'shift-conflict', branch: branch.item.id, degrees, place: branch.at() });
    }
    const buses = [...this.buses.values()];
    const items = { buses: buses.map(({ item }) => item), branches: branches.map(({ item }) => item) };
    const linked = joinedBuses({ ...items, name: '', scenarios: [] }, items.branches);
    // A shunt that nothing can feed draws nothing, but would count as a load that is cut off.
    const cutOff = buses.filter(({ item }, k) => !linked[k] && (item.shuntKw || item.shuntKvar));
    for (const { item } of cutOff) this.change(item.id, () => ({ shuntKw: 0, shuntKvar: 0 }));
    const ids = (items: readonly Drafted<Bus | Branch>[]): string[] => items.map(({ item }) => item.id);
    this.note({ code: 'never-fed', ids: ids(cutOff) });
    this.note({ code: 'shifts-left-out', count: branches.filter(({ degrees }) => degrees).length });
    this.note({ code: 'clashing-lines', ids: ids(outOfService.filter((line) => clashes.has(line))) });
    return { buses, outOfService: outOfService.filter((line) => !clashes.has(line)) };
  }
}

const SOURCE_LIMITS = ['pMinKw', 'pMaxKw', 'qMinKvar', 'qMaxKvar'] as const;

export type SourceLimits = Pick<Bus, (typeof SOURCE_LIMITS)[number]>;

/** A file's name without its folders and extension. */
export function stem(file: string | undefined): string | undefined {
  return (
    file
      ?.split(/[\\/]/)
      .pop()
      ?.replace(/\.\w+$/, '') || undefined
  );
}
