import { boxAround, distance } from '../../core/layout/geometry';
import type { Box, Point } from '../../core/layout/geometry';
import { contains } from '../../core/layout/markers-room';
import type { DrawnScene } from './scene';

/** In pixels. A picture has this width, and at most this height above its legend. */
export interface PageSize {
  readonly width: number;
  readonly height: number;
}

/** How a drawing lies on its page. */
export interface PageFit extends PageSize {
  readonly toPx: (at: Point) => Point;
  /** Pixels for a drawing unit, across and down. */
  readonly scale: Point;
  /** The size of a bus's symbol against the screen's at a zoom of 1. */
  readonly zoom: number;
  /** The median distance between the ends of a branch, in pixels. */
  readonly spacing: number;
  /** So many buses are on the page that their names and rims would hide the landmarks. */
  readonly isBusy: boolean;
}

/** Around the network, for the symbols and labels at its edge. */
const MARGIN_PX = 28;
const FOOT_PX = 16;
const LEAST_HEIGHT_PX = 120;
/** A diagram that is smaller than this one way is stretched towards it the other way. */
const READABLE_SCALE = 0.55;
/** The spacing at which symbols have their full size. */
const FULL_SPACING_PX = 56;
const BUSY_BUSES = 150;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function round(value: number): number {
  return Math.round(10 * value) / 10;
}

export function extentOf({ layout: { buses, branches } }: DrawnScene): Box {
  return boxAround([...buses.map(({ at }) => at), ...branches.flatMap(({ points }) => points)], 1);
}

function spacingOf({ layout }: DrawnScene, part: Box, toPx: PageFit['toPx']): number {
  const lengths = layout.branches
    .filter(({ at }) => contains(part, at))
    .map(({ points }) => distance(toPx(points[0]), toPx(points[points.length - 1])));
  return lengths.toSorted((a, b) => a - b)[lengths.length >> 1] ?? FULL_SPACING_PX;
}

/** Fits the whole drawing inside margins, or one part of it to the page's edges. */
export function fitTo(drawn: DrawnScene, page: PageSize, part?: Box): PageFit {
  const box = part ?? extentOf(drawn);
  const [wide, tall] = [box.right - box.left, box.bottom - box.top];
  const margin = part ? 0 : MARGIN_PX + (drawn.case.buses.some(({ block }) => block) ? 12 : 0);
  const foot = drawn.isMap && !part ? FOOT_PX : 0;
  const most = { x: (page.width - 2 * margin) / wide, y: (page.height - 2 * margin - foot) / tall };
  const keepsShape = drawn.isMap || part !== undefined;
  const even = Math.min(most.x, most.y, keepsShape ? Infinity : 1);
  const stretched = (limit: number): number => (keepsShape ? even : clamp(READABLE_SCALE, even, limit));
  const scale = { x: stretched(most.x), y: stretched(most.y) };
  const height = Math.max(Math.round(tall * scale.y + 2 * margin + foot), LEAST_HEIGHT_PX);
  const [left, top] = [(page.width - wide * scale.x) / 2, (height - foot - tall * scale.y) / 2];
  const toPx = ({ x, y }: Point): Point => ({
    x: round(left + (x - box.left) * scale.x),
    y: round(top + (y - box.top) * scale.y),
  });
  const spacing = spacingOf(drawn, box, toPx);
  const zoom = Math.min(spacing / FULL_SPACING_PX, drawn.isMap ? 0.45 : Math.min(scale.x, scale.y, 1));
  const isBusy = drawn.layout.buses.filter(({ at }) => contains(box, at)).length > BUSY_BUSES;
  return { width: page.width, height, toPx, scale, zoom, spacing, isBusy };
}
