import type { Draft } from '../../core/edit/edit';
import type { Identity, ListName } from '../../core/edit/identity';
import type { Case } from '../../core/model/case';

export interface Identified extends Draft {
  readonly identity: Identity;
}

/** By field: what it said of things that are gone, until an undo or a redo brings them back. */
export type Shelf = ReadonlyMap<string, ReadonlyMap<symbol, unknown>>;

type Admits = (name: string) => boolean;

/** A step from one draft to another, by an edit, an undo or a redo, as those that refer to things see it. */
export class Move {
  readonly before: Case;
  readonly after: Case;
  readonly shelf: Map<string, ReadonlyMap<symbol, unknown>>;
  /** Whether some thing has another name after it. */
  readonly renames: boolean;
  private readonly from: Identity;
  private readonly to: Identity;
  private readonly names = new Map<ListName, ReadonlyMap<symbol, string>>();

  constructor(before: Identified, after: Identified, shelf: Shelf) {
    [this.before, this.after] = [before.case, after.case];
    [this.from, this.to] = [before.identity, after.identity];
    this.shelf = new Map(shelf);
    this.renames = (['buses', 'branches', 'scenarios'] as const).some(
      (kind) =>
        this.from[kind] !== this.to[kind] &&
        [...this.from[kind].keys()].some((name) => this.renamed(kind, name) !== name),
    );
  }

  private nameOf(kind: ListName, thing: symbol): string | undefined {
    const names = this.names.get(kind) ?? new Map([...this.to[kind]].map(([name, one]) => [one, name]));
    this.names.set(kind, names);
    return names.get(thing);
  }

  knew(kind: ListName, name: string): boolean {
    return this.from[kind].has(name);
  }

  /** The new name. One that stands for nothing, or for a thing that is gone, stays as it is. */
  renamed(kind: ListName, name: string): string {
    const thing = this.from[kind].get(name);
    return (thing && this.nameOf(kind, thing)) ?? name;
  }

  /** A field's values by the new names. Those of things that are gone, or not admitted, wait on the shelf. */
  values<Value>(
    field: string,
    kind: ListName,
    values: Iterable<readonly [string, Value]>,
    admits: Admits = () => true,
  ): Map<string, Value> {
    const held = new Map<symbol, Value>();
    for (const [name, value] of values) {
      const thing = this.from[kind].get(name);
      if (thing) held.set(thing, value);
    }
    for (const [thing, value] of this.shelf.get(field) ?? [])
      if (!held.has(thing)) held.set(thing, value as Value);
    const [present, absent] = [new Map<string, Value>(), new Map<symbol, Value>()];
    for (const [thing, value] of held) {
      const name = this.nameOf(kind, thing);
      if (name !== undefined && admits(name)) present.set(name, value);
      else absent.set(thing, value);
    }
    this.shelf.set(field, absent);
    return present;
  }

  /** A set of things, in the case's order. It is the same list if nothing in it has changed. */
  list(field: string, kind: ListName, names: readonly string[], admits?: Admits): readonly string[] {
    const marks = names.map((name) => [name, true] as const);
    const kept = this.values(field, kind, marks, admits);
    if (kept.size === names.length && names.every((name) => kept.has(name))) return names;
    return [...this.to[kind].keys()].filter((name) => kept.has(name));
  }

  /** A choice of one thing, which is `otherwise` while that thing is gone. */
  one(field: string, kind: ListName, name: string, otherwise: string): string {
    const [first = otherwise] = this.values(field, kind, name === otherwise ? [] : [[name, true]]).keys();
    return first;
  }
}
