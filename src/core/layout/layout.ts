import { compileNetwork } from '../model/network';
import type { Network } from '../model/network';
import { labelOf } from './drawn';
import type { DrawnCase } from './drawn';
import { boxAround, isAligned, labelWidth } from './geometry';
import type { Layout, Point, Spot } from './geometry';
import { busLabel, placeSwitch, reserveLabel } from './labels';
import { placeBuses } from './place';
import { LANE_REACH, routeBranches, straightBranches } from './route';
import { BUS, CELL, LABEL, OccupancyGrid, SWITCH } from './sheet';
import { spanningTree } from './tree';

const MARGIN = 16;

/** The single-line diagram of a case: where every bus, line, switch and label goes. */
export function layOut(source: DrawnCase): Layout {
  const network = compileNetwork(source);
  const tree = spanningTree(network);
  const points = placeBuses(network, tree);
  const sheet = new OccupancyGrid(boxAround(points, 2 * LANE_REACH));
  points.forEach((at, i) => {
    sheet.fill(at, 2 * CELL, 2 * CELL, BUS);
    reserveLabel(at, source.buses[i].id, sheet);
  });
  const lines = isMap(network, points)
    ? straightBranches(network, points, sheet)
    : routeBranches(network, tree, points, sheet);
  sheet.erase(LABEL | SWITCH);
  const buses = points.map((at, i) => ({ at, label: busLabel(at, source.buses[i].id, sheet) }));
  const branches = lines.map((line, e) => placeSwitch(line, labelOf(source.branches[e]), sheet));
  const drawn = [
    ...lines.flat(),
    ...buses.flatMap((spot, i) => labelEnds(spot, source.buses[i].id)),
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

/** Coordinates are a map, not a schematic, if few branches run level or upright and few buses share a column. */
function isMap({ from, to, branchCount }: Network, points: readonly Point[]): boolean {
  const aligned = from.filter((bus, e) => isAligned(points[bus], points[to[e]])).length;
  return 3 * aligned < branchCount && new Set(points.map(({ x }) => x)).size > points.length / 2;
}

function labelEnds({ label: { x, y } }: Spot, id: string): Point[] {
  return [-1, 1].map((side) => ({ x: x + (side * labelWidth(id)) / 2, y }));
}
