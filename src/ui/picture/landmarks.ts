import { labelOf } from '../../core/layout/drawn';
import { distance } from '../../core/layout/geometry';
import type { Box, Point } from '../../core/layout/geometry';
import { placeMarkers } from '../../core/layout/markers';
import type { Marker, MarkerPlan } from '../../core/layout/markers';
import { boxAt } from '../../core/layout/markers-room';
import { tag } from '../export/svg';
import type { Palette } from '../export/svg';
import { shortLabel } from '../network/elements';
import { landmarksOf } from '../network/landmarks';
import type { NetworkLandmark } from '../network/landmarks';
import { SYMBOL_SIDE, symbolMarkup, toneOfShape } from '../network/symbols';
import type { LandmarkShape } from '../network/symbols';
import { text as network } from '../network/text';
import { clamp } from './fit';
import type { PageFit } from './fit';
import { centreOf, lettered, textWidth } from './lettering';
import { dots, MARKED, pathThrough, rectangle, standing } from './plate';
import type { PicturePlate } from './plate';
import { hasMark } from './scene';
import type { DrawnScene } from './scene';
import { text } from './text';

/** 3 mm in the report. */
const LEAST_SYMBOL_PX = 11.5;
/** Among more landmarks than this, the open points that stay go unnamed. */
const MOST_NAMED = 200;
const BADGE = { paper: '#ffe9a0', ink: '#17212e' };
const ORIGIN = { x: 0, y: 0 };
const UP = { x: 0.01, y: -1 };
/** How much further out a step's number is tried, in pixels, when there is no room beside its switch. */
const REACHES = [0, 8, 16, 26, 38, 52, 70, 90, 120];

export interface PrintedLandmark extends NetworkLandmark {
  readonly step?: string;
}

/** In the legend's order. */
export function shapeNames(): Record<LandmarkShape, string> {
  const { source, open, opened, newlyClosed, broken } = network;
  return {
    fault: text.fault,
    tripped: text.tripped,
    source,
    open,
    opened,
    closed: newlyClosed,
    switch: text.closedSwitch,
    broken,
  };
}

function printedLandmarks(drawn: DrawnScene, { toPx }: PageFit): PrintedLandmark[] {
  const { case: source, layout, looks, steps } = drawn;
  const found: PrintedLandmark[] = landmarksOf(source, layout, looks, toPx);
  source.branches.forEach((branch, e) => {
    const look = looks.branches[e];
    const isShown = hasMark(look, 'open') || hasMark(look, 'moved') || hasMark(look, 'marked');
    if (isShown || !steps.branch.has(branch.id)) return;
    const [at, label] = [toPx(layout.branches[e].at), shortLabel(labelOf(branch))];
    const item = { kind: 'branch', id: branch.id } as const;
    found.push({ kind: 'moved', shape: 'switch', priority: 4, item, marks: look.marks, label, at });
  });
  return found.map((one) => {
    const step =
      one.kind === 'moved' || one.kind === 'open' ? steps[one.item.kind].get(one.item.id) : undefined;
    return step ? Object.assign(one, { step, priority: 5 }) : one;
  });
}

/** Where the symbols stand. Their labels are placed later, when the lines are known. */
export function spreadLandmarks(
  drawn: DrawnScene,
  fit: PageFit,
  reserved: readonly Box[] = [],
): MarkerPlan<PrintedLandmark> {
  const frame = { left: 0, top: 0, right: fit.width, bottom: fit.height };
  const size = clamp(18 * fit.zoom, LEAST_SYMBOL_PX, 18);
  return placeMarkers(printedLandmarks(drawn, fit), frame, { size, reserved });
}

function inkOf({ shape }: PrintedLandmark, palette: Palette): string {
  return palette[toneOfShape(shape)];
}

function symbolOf({ shape }: PrintedLandmark, palette: Palette): string {
  return symbolMarkup(shape, (tone) => palette[tone]);
}

/** Around an open point of a list of the best. */
function frames({ palette, keys }: PicturePlate, landmark: PrintedLandmark): string {
  const pens = { steady: { stroke: palette.text }, movable: { stroke: MARKED, 'stroke-dasharray': '3 1.5' } };
  const drawn = (['steady', 'movable'] as const)
    .filter((mark) => hasMark(landmark, mark))
    .map((mark) => {
      const pen = { ...pens[mark], fill: 'none', 'stroke-width': 1.6 };
      keys.set(network[mark], rectangle(boxAt(ORIGIN, 12), pen));
      return rectangle(boxAt(ORIGIN, 19), pen);
    });
  return drawn.join('');
}

function leader(from: Point, to: Point, ink: string): string {
  return tag('path', { d: pathThrough([from, to]), stroke: ink, 'stroke-width': 0.8 });
}

function badge(step: string, box: Box, size: number, name?: string): string {
  const pill = rectangle(box, {
    rx: (box.bottom - box.top) / 2,
    fill: BADGE.paper,
    stroke: BADGE.ink,
    'stroke-width': 0.8,
  });
  return pill + lettered(step, centreOf(box), size, { class: name, fill: BADGE.ink, 'font-weight': 700 });
}

function outwards({ at, led, landmark }: Marker): Point {
  return led ? { x: at.x - landmark.at.x, y: at.y - landmark.at.y } : UP;
}

/** A step's number is never left out: it moves away on a leader until it finds room. */
function stepMarkup(
  plate: PicturePlate,
  marker: Marker<PrintedLandmark>,
  clear: number,
  size: number,
): string[] {
  const { palette, lettering, keys } = plate;
  const { at, landmark } = marker;
  if (!landmark.step) return ['', ''];
  const room = { width: Math.max(textWidth(landmark.step, size) + 5, size + 4), height: size + 4 };
  keys.set(text.step, badge('1', boxAt(ORIGIN, 13), 9));
  for (const reach of REACHES) {
    const box = lettering.anywhereBeside(at, clear + reach, room, outwards(marker));
    if (box) return [leader(at, centreOf(box), palette.text), badge(landmark.step, box, size, 'step')];
  }
  return ['', ''];
}

function nameMarkup(
  plate: PicturePlate,
  marker: Marker<PrintedLandmark>,
  clear: number,
  size: number,
): string {
  const { palette, lettering } = plate;
  const { at, landmark } = marker;
  if (!landmark.label) return '';
  const room = { width: textWidth(landmark.label, size) + 2, height: size + 1 };
  const box = lettering.anywhereBeside(at, clear, room, marker.led ? outwards(marker) : { x: 0.01, y: 1 });
  const style = { fill: inkOf(landmark, palette), 'font-weight': 700 };
  return box ? lettered(landmark.label, centreOf(box), size, style) : '';
}

/** The symbols with their leaders and step numbers, and apart from them their names. */
export function landmarksMarkup(
  plate: PicturePlate,
  { markers, size }: MarkerPlan<PrintedLandmark>,
): { readonly symbols: string; readonly names: string } {
  const { drawn, fit, palette, keys } = plate;
  const [clear, font] = [0.6 * size, clamp(17 * fit.zoom, 9, 14)];
  const limits = markers.filter(({ landmark }) => landmark.shape === 'broken').length;
  const isThinned = limits < drawn.scene.flow.scenarios[0].violations.length;
  const leaders = markers
    .filter(({ at, landmark }) => distance(at, landmark.at) > 0)
    .map(({ at, landmark }) => {
      const ink = inkOf(landmark, palette);
      return leader(landmark.at, at, ink) + dots([landmark.at], 3, ink);
    });
  const symbols = markers.map(({ at, landmark }) => {
    const [{ shape }, symbol] = [landmark, symbolOf(landmark, palette)];
    keys.set(
      shape === 'broken' && isThinned ? text.brokenNear : shapeNames()[shape],
      standing(ORIGIN, symbol, shape === 'fault' || shape === 'tripped' ? 0.65 : 0.82),
    );
    return standing(at, symbol + frames(plate, landmark), size / SYMBOL_SIDE, `landmark ${shape}`);
  });
  const steps = markers.map((marker) => stepMarkup(plate, marker, clear, font));
  return {
    symbols: [
      ...leaders,
      ...steps.map(([line]) => line),
      ...symbols,
      ...steps.map(([, number]) => number),
    ].join(''),
    names: markers
      .filter(({ landmark }) => markers.length <= MOST_NAMED || landmark.kind !== 'open')
      .map((marker) => nameMarkup(plate, marker, clear, font))
      .join(''),
  };
}
