/** Lays out the switching diagram: a single-line diagram, stretched until its buses have room to be boxes. */
import { BLOCK_HEIGHT, BLOCK_WIDTH } from './drawn';
import type { Arrangement, DrawnCase } from './drawn';
import { boxAround } from './geometry';
import type { Layout, Point, Spot } from './geometry';
import { layOut, layoutKey } from './layout';

const [WIDER, TALLER] = [2.4, 1.3];

function stretched({ x, y }: Point): Point {
  return { x: Math.round(x * WIDER), y: Math.round(y * TALLER) };
}

function moved({ at, label }: Spot): Spot {
  return { at: stretched(at), label: stretched(label) };
}

function layOutBlocks(drawn: DrawnCase): Layout {
  const plain = layOut(drawn);
  const buses = plain.buses.map(moved);
  const branches = plain.branches.map((route) => ({ ...moved(route), points: route.points.map(stretched) }));
  const all = [...buses.map(({ at }) => at), ...branches.flatMap(({ points }) => points)];
  return { buses, branches, bounds: boxAround(all, Math.max(BLOCK_WIDTH, BLOCK_HEIGHT)) };
}

export const SWITCHING: Arrangement = {
  key: (drawn) => JSON.stringify(drawn.buses.map(({ block }) => block)) + layoutKey(drawn),
  layOut: layOutBlocks,
};
