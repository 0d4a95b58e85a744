/** Lays out the switching diagram: a single-line diagram, stretched until its buses have room to be boxes. */
import { compileNetwork } from '../model/network';
import { BLOCK_HEIGHT, BLOCK_WIDTH, labelOf } from './drawn';
import type { Arrangement, DrawnCase } from './drawn';
import { boxAround, labelWidth, ROW_PITCH } from './geometry';
import type { Layout, Point, Spot } from './geometry';
import { drawUp, layoutKey } from './layout';
import { meshCells, meshSize } from './mesh';
import { pitchOf, placeBuses, SCREEN_SHAPE } from './place';
import { routeBranches } from './route';
import { CELL, SWITCH } from './sheet';
import type { OccupancyGrid } from './sheet';
import { spanningTree } from './tree';

/** The lanes of the single-line diagram then pass outside a box. */
const [WIDER, TALLER] = [2.4, 1.3];
const MARGIN = 16;
const SHAPE = (SCREEN_SHAPE * TALLER) / WIDER;
/** Before the stretch: a diagram that spans less can be read whole. */
const LEGIBLE_SPAN = 420;
/** A mesh of more buses or branches is slow to settle, and no easier to read. */
const LARGEST_MESH = 160;
const WORTH_MESHING = 0.75;

function stretched({ x, y }: Point): Point {
  return { x: Math.round(x * WIDER), y: Math.round(y * TALLER) };
}

function moved({ at, label }: Spot): Spot {
  return { at: stretched(at), label: stretched(label) };
}

/** As wide before the stretch as it need be to hold its label after it. */
function shrunk<Item extends { readonly id: string }>(item: Item): Item {
  return { ...item, label: ' '.repeat(Math.ceil(labelWidth(labelOf(item)) / labelWidth(' ') / WIDER)) };
}

function corners({ x, y }: Point, width: number, height: number): Point[] {
  return [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height }));
}

function spanOf(points: readonly Point[]): number {
  const { left, top, right, bottom } = boxAround(points, ROW_PITCH / 2);
  return Math.max(right - left, SHAPE * (bottom - top));
}

/** Marks the corners of each box as taken, so that no line runs along its side. */
function fenced(sheet: OccupancyGrid, { buses }: DrawnCase, points: readonly Point[]): OccupancyGrid {
  for (const { x, y } of points.filter((_, i) => buses[i].block))
    for (const dx of [-2 * CELL, 2 * CELL])
      for (const dy of [-CELL, CELL]) sheet.fill({ x: x + dx, y: y + dy }, 0, 0, SWITCH);
  return sheet;
}

/** By feeder, as a single-line diagram is, unless a mesh would show the boxes much larger. */
function layOutSmall(small: DrawnCase): Layout {
  const network = compileNetwork(small);
  const tree = spanningTree(network);
  const byFeeder = placeBuses(network, tree, SHAPE);
  const pitch = pitchOf(network);
  const shape = (SHAPE * ROW_PITCH) / pitch;
  const { columns, rows } = meshSize(network.busCount, shape);
  const isSmall = Math.max(network.busCount, network.branchCount) <= LARGEST_MESH;
  const meshSpan = Math.max(columns * pitch, SHAPE * rows * ROW_PITCH, LEGIBLE_SPAN);
  if (!isSmall || meshSpan > WORTH_MESHING * spanOf(byFeeder))
    return drawUp(small, byFeeder, (sheet) =>
      routeBranches(network, tree, byFeeder, fenced(sheet, small, byFeeder)),
    );
  const meshed = meshCells(network, tree.order, shape).map(({ x, y }) => ({
    x: x * pitch,
    y: y * ROW_PITCH,
  }));
  // In a mesh no lines may share a way, so each is routed as a tie.
  const ties = { ...tree, order: [] };
  return drawUp(small, meshed, (sheet) => routeBranches(network, ties, meshed, fenced(sheet, small, meshed)));
}

function layOutBlocks(drawn: DrawnCase): Layout {
  const small = { ...drawn, buses: drawn.buses.map(shrunk), branches: drawn.branches.map(shrunk) };
  const plain = layOutSmall(small);
  const buses = plain.buses.map(moved);
  const branches = plain.branches.map((route) => ({ ...moved(route), points: route.points.map(stretched) }));
  const all = [
    ...buses.flatMap(({ at }) => corners(at, BLOCK_WIDTH, BLOCK_HEIGHT)),
    ...buses.flatMap(({ label }, i) => corners(label, labelWidth(labelOf(drawn.buses[i])), 0)),
    ...branches.flatMap(({ label }, e) => corners(label, labelWidth(labelOf(drawn.branches[e])), 0)),
    ...branches.flatMap((route) => route.points),
  ];
  return { buses, branches, bounds: boxAround(all, MARGIN) };
}

export const SWITCHING: Arrangement = {
  key: (drawn) => JSON.stringify(drawn.buses.map(({ block }) => block !== undefined)) + layoutKey(drawn),
  layOut: layOutBlocks,
};
