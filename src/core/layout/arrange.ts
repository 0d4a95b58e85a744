/** Arranges a large network by feeder, so that it fills a screen and its ties are short. */
import type { Network } from '../model/network';
import { seededRandom } from '../model/random';
import type { Random } from '../model/random';
import type { Point } from './geometry';
import { hangAll, measure, substationsOf, withInner } from './limbs';
import type { Limb } from './limbs';
import { stackLaterals } from './stack';
import type { LayoutTree } from './tree';

/** How much the ties' mean length counts against the width of the screen that the drawing needs. */
const TIE_WEIGHT = 5;
/** The search tries this many moves for each limb, within a bound on its whole work. */
const MOVES_PER_LIMB = 250;
const MOST_WORK = 2_500_000;
/** A move that worsens the price by this share is often taken: at first, once the laterals have turned, and at last. */
const [HOT, WARM, COLD] = [0.02, 0.002, 0.0001];

/** The size of a cell along a feeder and across it, and whether feeders run up and down. */
export interface Grain {
  readonly along: number;
  readonly across: number;
  readonly upright: boolean;
  /** Whether the search starts with feeders on both sides of each main busbar. */
  readonly twoSided: boolean;
}

interface Substation {
  readonly main: Limb;
  /** In columns and rows. */
  size: Point;
  column: number;
  row: number;
}

/** Substations stand in bands, as words do in lines, and each limb has a side, a turn and a place among its fellows. */
class Floor {
  private readonly stations: Substation[];
  private readonly limbs: { limb: Limb; station: Substation; fellows: Limb[] }[];
  /** By bus: its place in `limbs`. */
  private readonly owner: Int32Array;
  private cells: readonly Point[];
  private readonly ties: (readonly [number, number])[];
  /** For each end of each tie: its limb, and its column and row in that limb. */
  private ends: Int32Array;
  /** For each limb: its column and row on the floor, and the ways in which its own count. */
  private readonly places: Int32Array;
  private readonly grain: Grain;
  private readonly shape: number;
  /** The rows that a band may take. */
  private room: number;

  constructor({ from, to }: Network, tree: LayoutTree, cells: readonly Point[], grain: Grain, shape: number) {
    this.stations = substationsOf(tree).map((main) => {
      measure(main, cells);
      for (const [k, limb] of main.limbs.entries()) limb.behind = grain.twoSided && k % 2 === 1;
      return { main, size: hangAll(main), column: 0, row: 0 };
    });
    this.limbs = this.stations.flatMap((station) => [
      { limb: station.main, station, fellows: [] },
      ...withInner(station.main).flatMap(({ limbs }) =>
        limbs.map((limb) => ({ limb, station, fellows: limbs })),
      ),
    ]);
    const owner = new Int32Array(tree.root);
    for (const [k, { limb }] of this.limbs.entries()) for (const bus of limb.buses) owner[bus] = k;
    this.owner = owner;
    this.ties = Array.from(from, (bus, e) => [bus, to[e]] as const).filter(
      ([a, b]) => owner[a] !== owner[b] && tree.parent[a] !== b && tree.parent[b] !== a,
    );
    this.cells = cells;
    this.ends = this.tieEnds();
    this.places = new Int32Array(4 * this.limbs.length);
    this.grain = grain;
    this.shape = shape;
    const area = this.stations.reduce((sum, { size }) => sum + (size.x + 1) * size.y, 0);
    this.room = 1.2 * Math.sqrt((area * (grain.upright ? shape : 1 / shape) * grain.along) / grain.across);
  }

  /** Simulated annealing, from a fixed seed. Returns the price reached. */
  settle(hot: number): number {
    const { limbs, ties } = this;
    const random = seededRandom(1);
    const moves = Math.min(MOVES_PER_LIMB * limbs.length, MOST_WORK / (limbs.length + ties.length));
    let price = this.price();
    for (let move = 0; move < moves; move++) {
      const undo = this.shake(random);
      const next = this.price();
      const heat = hot * (COLD / hot) ** (move / moves);
      if (next < price * (1 - heat * Math.log(random()))) price = next;
      else undo();
    }
    return this.price();
  }

  /** For each end of a tie, the side of its own trunk on which the other end lies. */
  leanings(): Map<number, number> {
    const leanings = new Map<number, number>();
    for (const [bus, other] of this.ties.flatMap((tie) => [tie, tie.toReversed()])) {
      const { limb } = this.limbs[this.owner[bus]];
      const side = limb.aside * Math.sign(this.rowOf(other) - this.rowOf(limb.buses[0]));
      leanings.set(bus, (leanings.get(bus) ?? 0) + side);
    }
    return leanings;
  }

  restack(cells: readonly Point[]): void {
    this.cells = cells;
    this.ends = this.tieEnds();
    for (const station of this.stations) {
      measure(station.main, cells);
      station.size = hangAll(station.main);
    }
  }

  points(): Point[] {
    const { along, across, upright } = this.grain;
    return this.cells.map((_, bus) => {
      const [a, b] = [this.columnOf(bus) * along, this.rowOf(bus) * across];
      return upright ? { x: b, y: a } : { x: a, y: b };
    });
  }

  private columnOf(bus: number): number {
    const { limb, station } = this.limbs[this.owner[bus]];
    return station.column + limb.column + limb.onward * (this.cells[bus].x - this.cells[limb.buses[0]].x);
  }

  private rowOf(bus: number): number {
    const { limb, station } = this.limbs[this.owner[bus]];
    return station.row + limb.row + limb.aside * this.cells[bus].y;
  }

  private price(): number {
    const { along, across, upright } = this.grain;
    let [column, row, columns, rows] = [0, 0, 0, 0];
    for (const station of this.stations) {
      if (row > 0 && row + station.size.y > this.room) [column, row] = [columns + 1, 0];
      station.column = column;
      station.row = row;
      row += station.size.y;
      rows = Math.max(rows, row);
      columns = Math.max(columns, column + station.size.x);
    }
    const length = this.tieLength();
    const [width, height] = upright ? [rows * across, columns * along] : [columns * along, rows * across];
    return Math.max(width, this.shape * height) + (TIE_WEIGHT * length) / Math.max(this.ties.length, 1);
  }

  /** This is most of the search's work, so it reads lists of numbers and not the limbs. */
  private tieLength(): number {
    const { limbs, places, ends } = this;
    const { along, across } = this.grain;
    for (let k = 0; k < limbs.length; k++) {
      const { limb, station } = limbs[k];
      places[4 * k] = station.column + limb.column;
      places[4 * k + 1] = station.row + limb.row;
      places[4 * k + 2] = limb.onward;
      places[4 * k + 3] = limb.aside;
    }
    let length = 0;
    for (let at = 0; at < ends.length; at += 6) {
      const a = 4 * ends[at];
      const b = 4 * ends[at + 3];
      const columns = places[a] + places[a + 2] * ends[at + 1] - places[b] - places[b + 2] * ends[at + 4];
      const rows =
        places[a + 1] + places[a + 3] * ends[at + 2] - places[b + 1] - places[b + 3] * ends[at + 5];
      length += along * Math.abs(columns) + across * Math.abs(rows);
    }
    return length;
  }

  private tieEnds(): Int32Array {
    const { limbs, owner, cells } = this;
    const endAt = (bus: number): number[] => {
      const [head] = limbs[owner[bus]].limb.buses;
      return [owner[bus], cells[bus].x - cells[head].x, cells[bus].y];
    };
    return Int32Array.from(this.ties.flat().flatMap(endAt));
  }

  /** Makes one move at random, and returns the way to take it back. */
  private shake(random: Random): () => void {
    const below = (count: number): number => Math.floor(random() * count);
    const { limb, station, fellows } = this.limbs[below(this.limbs.length)];
    const { main } = station;
    const { room } = this;
    const kind = below(6);
    const list: unknown[] = limb === main ? this.stations : fellows;
    const [i, j] = [list.indexOf(limb === main ? station : limb), below(list.length)];
    // Each of these moves is its own inverse.
    const turn = (): void => {
      if (kind === 0) limb.mirrored = !limb.mirrored;
      else if (kind === 1) limb.behind = !limb.behind;
      else if (kind === 2) [list[i], list[j]] = [list[j], list[i]];
      else if (kind === 3 && limb !== main)
        [limb.behind, fellows[j].behind] = [fellows[j].behind, limb.behind];
    };
    const shift = (was: number, now: number): void => {
      if (kind > 3) list.splice(now, 0, ...list.splice(was, 1));
      turn();
      station.size = hangAll(main);
    };
    if (kind === 3 && limb === main) this.room *= 2 ** (random() - 0.5);
    shift(i, j);
    return () => {
      this.room = room;
      shift(j, i);
    };
  }
}

/** The buses' positions in whichever of the `grains` best suits a screen `shape` times as wide as high. */
export function arrange(
  network: Network,
  tree: LayoutTree,
  grains: readonly Grain[],
  shape: number,
): Point[] {
  const heads = substationsOf(tree)
    .flatMap(withInner)
    .filter(({ buses }) => buses.length > 1)
    .map(({ buses }) => buses[0]);
  const cells = stackLaterals(network, tree, heads);
  const [best] = grains
    .map((grain) => new Floor(network, tree, cells, grain, shape))
    .map((floor) => ({ floor, price: floor.settle(HOT) }))
    .toSorted((a, b) => a.price - b.price);
  best.floor.restack(stackLaterals(network, tree, heads, best.floor.leanings()));
  best.floor.settle(WARM);
  return best.floor.points();
}
