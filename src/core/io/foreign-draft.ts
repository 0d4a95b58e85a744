import type { Branch, Bus } from '../model/case';
import { checkCase } from '../model/check';
import { refuseAll } from '../model/faults';
import type { Fault, Place } from '../model/faults';
import type { ForeignCase, ForeignNote, Unsupported } from '../model/foreign';
import type { NoteKind } from '../model/notes';

const KINDS: Record<ForeignNote['code'], NoteKind> = {
  'elements-read': 'read',
  'statements-applied': 'read',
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

const SAME_DEGREES = 1e-6;
/** Vector groups come in steps of this; the rest of a source's angle is the state of the grid above it. */
const CLOCK_DEGREES = 30;

interface Drafted<Item> {
  item: Item;
  /** A source's angle, or how far a branch's `to` end lags. */
  degrees: number;
  readonly at: (field?: string) => Place;
}

/** A case on its way in from another program, with all that is wrong or worth telling so far. */
export class Draft {
  readonly buses = new Map<string, Drafted<Bus>>();
  readonly branches: Drafted<Branch>[] = [];
  readonly faults: Fault[] = [];
  readonly file: string | undefined;
  private readonly notes: ForeignCase['notes'][number][] = [];
  private readonly features = new Map<Unsupported, string[]>();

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
    bus.degrees = CLOCK_DEGREES * Math.round(degrees / CLOCK_DEGREES);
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
    const fed = this.walk();
    const all = [...this.buses.values()];
    const idle = ({ item }: Drafted<Bus>): boolean =>
      fed.size > 0 && !fed.has(item.id) && !(item.pKw || item.qKvar || item.genKw || item.genKvar);
    const dead = new Set(all.filter(idle).map(({ item }) => item.id));
    const lists = {
      buses: all.filter(({ item }) => !dead.has(item.id)),
      branches: this.branches.filter(({ item }) => !dead.has(item.from) && !dead.has(item.to)),
      outOfService: [],
      scenarios: [],
    };
    this.note({ code: 'never-fed', ids: [...dead] });
    this.note({ code: 'shifts-left-out', count: lists.branches.filter(({ degrees }) => degrees).length });
    const source = {
      name,
      buses: lists.buses.map(({ item }) => item),
      branches: lists.branches.map(({ item }) => item),
      scenarios: [],
    };
    const wrong = checkCase(source, ({ list, index, field }) =>
      index === undefined ? { file } : lists[list][index].at(field),
    );
    refuseAll([...faults, ...wrong]);
    return { case: source, notes: this.notes };
  }

  /** Carries each source's angle outwards, and finds the branches that join two different ones. */
  private walk(): Map<string, number> {
    const angles = new Map<string, number>();
    for (const { item, degrees } of this.buses.values()) if (item.source) angles.set(item.id, degrees);
    const links = new Map([...this.buses.keys()].map((id) => [id, [] as Drafted<Branch>[]]));
    for (const branch of this.branches) {
      for (const end of [branch.item.from, branch.item.to]) links.get(end)?.push(branch);
    }
    // Today's tree comes first, so that the blame falls on a tie.
    for (const withOpen of [false, true]) {
      for (const [id, angle] of angles) {
        for (const { item, degrees } of links.get(id) ?? []) {
          const [other, lag] = item.from === id ? [item.to, degrees] : [item.from, -degrees];
          if ((item.closed || withOpen) && !angles.has(other)) angles.set(other, angle - lag);
        }
      }
    }
    for (const { item, degrees, at } of this.branches) {
      const turn = Math.abs((angles.get(item.from) ?? NaN) - degrees - (angles.get(item.to) ?? NaN)) % 360;
      const apart = Math.min(turn, 360 - turn);
      if (apart > SAME_DEGREES)
        this.faults.push({ code: 'shift-conflict', branch: item.id, degrees: apart, place: at() });
    }
    return angles;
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
