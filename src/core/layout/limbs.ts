/** A large network as limbs that move whole: busbars, and the feeders that hang from them. */
import type { Point } from './geometry';
import type { LayoutTree } from './tree';

/** A bus with this many ways out is a busbar, if it is this near its source. */
const BUSBAR = { ways: 4, depth: 4 };
/** So is one that parts its source's network in large shares, nearer still. */
const FORK = { share: 0.15, depth: 2 };
/** A feeder of this many buses has a free row beside it. */
const SET_APART = 8;

export interface Limb {
  /** A feeder's buses, its first one first; or a busbar alone. */
  readonly buses: number[];
  /** What hangs from a busbar, in the order drawn. */
  readonly limbs: Limb[];
  /** The one of those that its power comes from, which it stands in line with. */
  supply?: Limb;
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
export function substationsOf({ root, order, parent, children }: LayoutTree): Limb[] {
  const size = new Int32Array(root + 1).fill(1);
  for (const bus of order.toReversed()) size[parent[bus]] += size[bus];
  const limbAt = (bus: number, depth: number, whole: number): Limb => {
    const ways = children[bus];
    const large = ways.filter((way) => size[way] >= FORK.share * whole).length;
    const limbs = depth > BUSBAR.depth ? [] : ways.map((way) => limbAt(way, depth + 1, whole));
    const splits = ways.length >= BUSBAR.ways || (depth <= FORK.depth && large > 1) || limbs.some(isBusbar);
    const cell = { column: 0, row: 0, onward: 1, aside: 1 };
    const shape = { columns: 0, rows: 0, before: 0, behind: false, mirrored: false };
    return { buses: [bus], limbs: splits ? limbs : [], ...shape, ...cell };
  };
  const gather = ({ buses, limbs }: Limb): void => {
    if (limbs.length === 0) for (const bus of buses) for (const next of children[bus]) buses.push(next);
    limbs.forEach(gather);
  };
  return children[root].map((source) => {
    let main = limbAt(source, 0, size[source]);
    gather(main);
    for (;;) {
      const heavy = main.limbs.findIndex(
        (limb) =>
          isBusbar(limb) && limb.buses[0] !== parent[main.buses[0]] && 2 * size[limb.buses[0]] > size[source],
      );
      if (heavy < 0) return main;
      const [next] = main.limbs.splice(heavy, 1);
      next.limbs.push(main);
      next.supply = main;
      main = next;
    }
  });
}

function isBusbar({ limbs }: Limb): boolean {
  return limbs.length > 0;
}

export function withInner(limb: Limb): Limb[] {
  return [limb, ...limb.limbs.flatMap(withInner)];
}

/** `cells` has each feeder laid out alone. */
export function measure(limb: Limb, cells: readonly Point[]): void {
  const [head] = limb.buses;
  let [columns, low, high] = [0, 0, 0];
  for (const bus of limb.buses) {
    columns = Math.max(columns, cells[bus].x - cells[head].x);
    low = Math.min(low, cells[bus].y);
    high = Math.max(high, cells[bus].y);
  }
  let rows = isBusbar(limb) ? 0 : high - low + 1 + Number(limb.buses.length >= SET_APART);
  for (const inner of limb.limbs) {
    measure(inner, cells);
    columns = Math.max(columns, inner.columns);
    rows += inner.rows;
  }
  Object.assign(limb, { columns: columns + 1, rows, before: -low });
}

function hang(limb: Limb, column: number, top: number, onward: number, flipped: boolean): void {
  const { limbs, rows, before } = limb;
  const mirrored = flipped !== limb.mirrored;
  let used = 0;
  for (const inner of limbs) {
    hang(inner, column + onward, top + (mirrored ? rows - used - inner.rows : used), onward, mirrored);
    used += inner.rows;
  }
  limb.column = column;
  limb.row = isBusbar(limb)
    ? (limb.supply ?? limbs[limbs.length >> 1]).row
    : top + (mirrored ? rows - 1 - before : before);
  limb.onward = onward;
  limb.aside = mirrored ? -1 : 1;
}

/** Gives every limb of a substation its cell, with feeders on both sides of the main busbar. Returns the columns and rows taken. */
export function hangAll(main: Limb): Point {
  const { limbs, behind, mirrored } = main;
  if (!isBusbar(main)) {
    hang(main, behind ? main.columns - 1 : 0, 0, behind ? -1 : 1, false);
    return { x: main.columns, y: main.rows };
  }
  const [columns, rows] = [
    [0, 0],
    [0, 0],
  ];
  for (const limb of limbs) {
    const side = Number(limb.behind !== behind);
    columns[side] = Math.max(columns[side], limb.columns);
    rows[side] += limb.rows;
  }
  const most = Math.max(rows[0], rows[1]);
  const used = [(most - rows[0]) >> 1, (most - rows[1]) >> 1];
  for (const limb of limbs) {
    const side = Number(limb.behind !== behind);
    const top = mirrored ? most - used[side] - limb.rows : used[side];
    hang(limb, columns[1] + 1 - 2 * side, top, 1 - 2 * side, mirrored);
    used[side] += limb.rows;
  }
  main.column = columns[1];
  main.row = main.supply?.row ?? most >> 1;
  return { x: columns[0] + columns[1] + 1, y: most };
}
