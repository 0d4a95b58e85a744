/** A large network as parts that move whole: busbars, and the feeders that hang from them. */
import type { Point } from './geometry';
import type { LayoutTree } from './tree';

/** A bus with this many ways out is a busbar, if it is this near its source. */
const BUSBAR = { ways: 4, depth: 4 };
/** So is one that parts its source's network in large shares, nearer still. */
const FORK = { share: 0.15, depth: 2 };
/** A feeder of this many buses has a free row beside it. */
const SET_APART = 8;

export interface Part {
  /** A feeder's buses, its first one first; or a busbar alone. */
  readonly buses: number[];
  /** What hangs from a busbar, in the order drawn. */
  readonly parts: Part[];
  /** The columns and rows that it takes, and the rows of a feeder before its trunk. */
  columns: number;
  rows: number;
  before: number;
  /** Whether it hangs on the far side of a substation's main busbar, and whether it is drawn in mirror image. */
  behind: boolean;
  mirrored: boolean;
  /** Its first bus's cell in its substation, and the ways in which its own columns and rows count from there. */
  column: number;
  row: number;
  onward: number;
  aside: number;
}

/** By source: its main busbar, which has the others and the source itself hanging from it; or its only feeder. */
export function substationsOf({ root, order, parent, children }: LayoutTree): Part[] {
  const size = new Int32Array(root + 1).fill(1);
  for (const bus of order.toReversed()) size[parent[bus]] += size[bus];
  const partAt = (bus: number, depth: number, whole: number): Part => {
    const ways = children[bus];
    const large = ways.filter((way) => size[way] >= FORK.share * whole).length;
    const parts = depth > BUSBAR.depth ? [] : ways.map((way) => partAt(way, depth + 1, whole));
    const isBusbar =
      ways.length >= BUSBAR.ways || (depth <= FORK.depth && large > 1) || parts.some(hasParts);
    const cell = { column: 0, row: 0, onward: 1, aside: 1 };
    const shape = { columns: 0, rows: 0, before: 0, behind: false, mirrored: false };
    return { buses: [bus], parts: isBusbar ? parts : [], ...shape, ...cell };
  };
  const gather = ({ buses, parts }: Part): void => {
    if (parts.length === 0) for (const bus of buses) for (const next of children[bus]) buses.push(next);
    parts.forEach(gather);
  };
  return children[root].map((source) => {
    let main = partAt(source, 0, size[source]);
    gather(main);
    for (;;) {
      const heavy = main.parts.findIndex(
        (part) => hasParts(part) && part.buses[0] !== parent[main.buses[0]] && 2 * size[part.buses[0]] > size[source],
      );
      if (heavy < 0) return main;
      const [next] = main.parts.splice(heavy, 1);
      next.parts.push(main);
      main = next;
    }
  });
}

function hasParts({ parts }: Part): boolean {
  return parts.length > 0;
}

export function withInner(part: Part): Part[] {
  return [part, ...part.parts.flatMap(withInner)];
}

/** `cells` has each feeder laid out alone. */
export function measure(part: Part, cells: readonly Point[]): void {
  const [head] = part.buses;
  let [columns, low, high] = [0, 0, 0];
  for (const bus of part.buses) {
    columns = Math.max(columns, cells[bus].x - cells[head].x);
    low = Math.min(low, cells[bus].y);
    high = Math.max(high, cells[bus].y);
  }
  let rows = hasParts(part) ? 0 : high - low + 1 + Number(part.buses.length >= SET_APART);
  for (const inner of part.parts) {
    measure(inner, cells);
    columns = Math.max(columns, inner.columns);
    rows += inner.rows;
  }
  Object.assign(part, { columns: columns + 1, rows, before: -low });
}

function hang(part: Part, column: number, top: number, onward: number, flipped: boolean): void {
  const { parts, rows, before } = part;
  const mirrored = flipped !== part.mirrored;
  let used = 0;
  for (const inner of parts) {
    hang(inner, column + onward, top + (mirrored ? rows - used - inner.rows : used), onward, mirrored);
    used += inner.rows;
  }
  part.column = column;
  part.row = hasParts(part) ? parts[parts.length >> 1].row : top + (mirrored ? rows - 1 - before : before);
  part.onward = onward;
  part.aside = mirrored ? -1 : 1;
}

/** Gives every part of a substation its cell, with feeders on both sides of the main busbar. Returns the columns and rows taken. */
export function hangAll(main: Part): Point {
  const { parts, behind, mirrored } = main;
  if (!hasParts(main)) {
    hang(main, behind ? main.columns - 1 : 0, 0, behind ? -1 : 1, false);
    return { x: main.columns, y: main.rows };
  }
  const [columns, rows] = [[0, 0], [0, 0]];
  for (const part of parts) {
    const side = Number(part.behind !== behind);
    columns[side] = Math.max(columns[side], part.columns);
    rows[side] += part.rows;
  }
  const most = Math.max(rows[0], rows[1]);
  const used = [(most - rows[0]) >> 1, (most - rows[1]) >> 1];
  for (const part of parts) {
    const side = Number(part.behind !== behind);
    const top = mirrored ? most - used[side] - part.rows : used[side];
    hang(part, columns[1] + 1 - 2 * side, top, 1 - 2 * side, mirrored);
    used[side] += part.rows;
  }
  main.column = columns[1];
  main.row = most >> 1;
  return { x: columns[0] + columns[1] + 1, y: most };
}
