import { compileNetwork } from '../model/network';
import { labelOf } from './drawn';
import type { DrawnCase } from './drawn';
import { boxAround, labelWidth } from './geometry';
import type { Layout, Point, Spot } from './geometry';
import { busLabel, placeSwitch, reserveLabel } from './labels';
import { placeBuses } from './place';
import { isSchematic } from './positions';
import { LANE_REACH, routeBranches, straightBranches } from './route';
import { BUS, CELL, LABEL, OccupancyGrid, SWITCH } from './sheet';
import { spanningTree } from './tree';

const MARGIN = 16;

/** The single-line diagram of a case: where every bus, line, switch and label goes. */
export function layOut(source: DrawnCase): Layout {
  const network = compileNetwork(source);
  const tree = spanningTree(network);
  const points = placeBuses(network, tree);
  return drawUp(source, points, (sheet) =>
    isSchematic(source, points)
      ? routeBranches(network, tree, points, sheet)
      : straightBranches(network, points, sheet),
  );
}

/** Puts the buses on a sheet, has the lines drawn on it, and finds room for the switches and the labels. */
export function drawUp(
  source: DrawnCase,
  points: readonly Point[],
  route: (sheet: OccupancyGrid) => Point[][],
): Layout {
  const sheet = new OccupancyGrid(boxAround(points, 2 * LANE_REACH));
  points.forEach((at, i) => {
    sheet.fill(at, 2 * CELL, 2 * CELL, BUS);
    reserveLabel(at, labelOf(source.buses[i]), sheet);
  });
  const lines = route(sheet);
  sheet.erase(LABEL | SWITCH);
  const buses = points.map((at, i) => ({ at, label: busLabel(at, labelOf(source.buses[i]), sheet) }));
  const branches = lines.map((line, e) => placeSwitch(line, labelOf(source.branches[e]), sheet));
  const drawn = [
    ...lines.flat(),
    ...buses.flatMap((spot, i) => labelEnds(spot, labelOf(source.buses[i]))),
    ...branches.flatMap((spot, e) => labelEnds(spot, labelOf(source.branches[e]))),
  ];
  return { buses, branches, bounds: boxAround(drawn, MARGIN) };
}

/** Equal for two cases that have the same drawing, such as before and after a load is edited. */
export function layoutKey({ buses, branches }: DrawnCase): string {
  return JSON.stringify([
    buses.map(({ id, source, x, y }) => [id, source, x, y]),
    branches.map(({ id, from, to, closed, switchable }) => [id, from, to, closed, switchable]),
  ]);
}

function labelEnds({ label: { x, y } }: Spot, id: string): Point[] {
  return [-1, 1].map((side) => ({ x: x + (side * labelWidth(id)) / 2, y }));
}
