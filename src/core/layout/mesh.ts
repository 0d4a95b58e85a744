/** Places a small meshed graph on a grid, with short straight links that seldom cross. */
import type { Network } from '../model/network';
import { seededRandom } from '../model/random';
import type { Point } from './geometry';

/** The share of the grid's cells that hold a bus. The rest leave room to untangle. */
const FILLED = 0.62;
/** Prices, against 1 for a link between neighbouring cells. */
const [BEND, CROSSING, SOURCE_INSIDE] = [0.8, 2.5, 0.5];
/** The first stage, which is quick, finds the shape. The second also counts crossings. */
const STAGES = [
  { movesPerBus: 1500, hot: 4, cold: 0.5, crossing: 0 },
  { movesPerBus: 700, hot: 1, cold: 0.1, crossing: CROSSING },
];

/** `shape` is the grid's columns over its rows. */
export function meshSize(buses: number, shape: number): { columns: number; rows: number } {
  const rows = Math.max(2, Math.round(Math.sqrt(buses / FILLED / shape)));
  return { columns: Math.ceil(buses / FILLED / rows), rows };
}

class Mesh {
  readonly x: Int32Array;
  readonly y: Int32Array;
  private readonly network: Network;
  private readonly columns: number;
  private readonly rows: number;
  /** By cell: its bus, or -1. */
  private readonly held: Int32Array;
  private readonly random = seededRandom(1);

  constructor(network: Network, order: readonly number[], shape: number) {
    this.network = network;
    ({ columns: this.columns, rows: this.rows } = meshSize(network.busCount, shape));
    this.held = new Int32Array(this.columns * this.rows).fill(-1);
    this.x = new Int32Array(network.busCount);
    this.y = new Int32Array(network.busCount);
    for (const [k, bus] of order.entries())
      this.put(bus, Math.floor(k / FILLED / this.rows), Math.floor(k / FILLED) % this.rows);
  }

  /** Simulated annealing: a bus goes to a cell near itself or a neighbour, and whatever was there takes its place. */
  settle({ movesPerBus, hot, cold, crossing }: (typeof STAGES)[number]): void {
    const { x, y, random } = this;
    const { busCount, from, to, incident, incidentStart } = this.network;
    const below = (count: number): number => Math.floor(random() * count);
    const moves = movesPerBus * busCount;
    for (let move = 0; move < moves; move++) {
      const bus = below(busCount);
      const way = incidentStart[bus] + below(incidentStart[bus + 1] - incidentStart[bus] + 1);
      const near = way < incidentStart[bus + 1] ? from[incident[way]] + to[incident[way]] - bus : bus;
      const [column, row] = [x[near] + below(3) - 1, y[near] + below(3) - 1];
      if (column < 0 || row < 0 || column >= this.columns || row >= this.rows) continue;
      const other = this.held[column * this.rows + row];
      if (other === bus) continue;
      const [wasX, wasY] = [x[bus], y[bus]];
      const before = this.priceOf(bus, crossing) + this.priceOf(other, crossing);
      this.put(bus, column, row);
      this.put(other, wasX, wasY);
      const rise = this.priceOf(bus, crossing) + this.priceOf(other, crossing) - before;
      if (rise <= -hot * (cold / hot) ** (move / moves) * Math.log(random())) continue;
      this.put(bus, wasX, wasY);
      this.put(other, column, row);
    }
  }

  private put(bus: number, column: number, row: number): void {
    this.held[column * this.rows + row] = bus;
    if (bus < 0) return;
    this.x[bus] = column;
    this.y[bus] = row;
  }

  private priceOf(bus: number, crossing: number): number {
    if (bus < 0) return 0;
    const { x, y } = this;
    const { from, to, incident, incidentStart, isSource } = this.network;
    let price = isSource[bus] * SOURCE_INSIDE * Math.min(x[bus], 2 * (this.columns - 1 - x[bus]));
    for (let way = incidentStart[bus]; way < incidentStart[bus + 1]; way++) {
      const e = incident[way];
      const [dx, dy] = [Math.abs(x[from[e]] - x[to[e]]), Math.abs(y[from[e]] - y[to[e]])];
      // Long links cost more than their length, so that the shape is found as a whole.
      price += (dx + dy) * (0.85 + 0.15 * (dx + dy)) + (dx > 0 && dy > 0 ? BEND : 0);
      if (crossing > 0) price += crossing * this.crossingsOf(e);
    }
    return price;
  }

  /** As straight lines. One that passes through a bus crosses that bus's links. */
  private crossingsOf(e: number): number {
    const { from, to } = this.network;
    const [a, b] = [from[e], to[e]];
    let count = 0;
    for (let f = 0; f < from.length; f++) {
      const [c, d] = [from[f], to[f]];
      if (this.areApart(this.x, a, b, c, d) || this.areApart(this.y, a, b, c, d)) continue;
      if (c === a || c === b || d === a || d === b) continue;
      if (this.turn(a, b, c) * this.turn(a, b, d) <= 0 && this.turn(c, d, a) * this.turn(c, d, b) <= 0)
        count++;
    }
    return count;
  }

  private areApart(at: Int32Array, a: number, b: number, c: number, d: number): boolean {
    return Math.max(at[a], at[b]) < Math.min(at[c], at[d]) || Math.max(at[c], at[d]) < Math.min(at[a], at[b]);
  }

  private turn(a: number, b: number, c: number): number {
    const { x, y } = this;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}

/** Each bus's cell, on a grid of about `shape` times as many columns as rows. `order` starts at the sources. */
export function meshCells(network: Network, order: readonly number[], shape: number): Point[] {
  const mesh = new Mesh(network, order, shape);
  for (const stage of STAGES) mesh.settle(stage);
  return Array.from(mesh.x, (x, bus) => ({ x, y: mesh.y[bus] }));
}
