import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../core/layout/drawn';
import type { Box, Point } from '../../core/layout/geometry';
import { placeMarkers, scaleBar } from '../../core/layout/markers';
import type { Marker, MarkerPlan } from '../../core/layout/markers';
import { boxAt, contains } from '../../core/layout/markers-room';
import { plain } from '../../words/common/numbers';
import { positionOf } from '../kit/items';
import type { DiagramItem } from '../kit/items';
import { Lettering, markerPx, symbolBoxes, textPx, writeBlocks, writeNames } from './lettering';
import type { NetworkLandmark } from './landmarks';
import type { Pen } from './pen';
import type { ChartScene } from './scene';
import { PADLOCK } from './stylesheet';
import { SYMBOL_SIDE, SYMBOLS, toneOfShape } from './symbols';

/** Seen from afar, more names of one kind than this would hide the network. */
const MOST_NAMES = { source: 24, moved: 40, open: 30, broken: 0 };
/** So many symbols are smaller, to leave some of the network in sight. */
const CROWD = 120;
const CROWDED_PX = 9;
const BAR_MARGIN_PX = 12;

export type NetworkMarkers = MarkerPlan<NetworkLandmark>;

const paths = new Map<string, Path2D>();

function pathOf(d: string): Path2D {
  const path = paths.get(d) ?? new Path2D(d);
  paths.set(d, path);
  return path;
}

export function markerOf(
  plan: NetworkMarkers,
  { kind, id }: DiagramItem,
): Marker<NetworkLandmark> | undefined {
  return plan.markers.find(({ landmark: { item } }) => item.id === id && item.kind === kind);
}

/** The landmark whose symbol, or else whose name, is drawn at a point. */
export function landmarkAt({ markers, size }: NetworkMarkers, point: Point): NetworkLandmark | undefined {
  const hit =
    markers.find(({ at }) => contains(boxAt(at, 1.2 * size), point)) ??
    markers.find(({ label }) => label && contains(label, point));
  return hit?.landmark;
}

/** Draws the landmarks, every name and the scale bar over the network. `landmarks` are in drawing units. */
export function drawOverlay(
  pen: Pen,
  scene: ChartScene,
  landmarks: readonly NetworkLandmark[],
): NetworkMarkers {
  const frame = { left: 0, top: 0, right: scene.view.width, bottom: scene.view.height };
  writeBlocks(pen, scene);
  const reserved = drawScaleBar(pen, scene);
  const font = new Lettering(pen, textPx(scene), '700').use();
  const seen = onScreen(pen, scene, landmarks, frame);
  const crowded = !scene.near && seen.filter(({ kind }) => kind !== 'broken').length > CROWD;
  const plan = placeMarkers(seen, frame, {
    size: crowded ? CROWDED_PX : markerPx(scene),
    labelHeight: font.height,
    labelWidth: (label) => font.width(label),
    reserved,
    obstacles: symbolBoxes(pen, scene),
  });
  drawMarkers(pen, plan);
  const named = new Set<string>();
  for (const { landmark, label } of plan.markers) {
    if (label) font.write(landmark.label, label, toneOfShape(landmark.shape));
    if (landmark.kind !== 'broken') named.add(`${landmark.item.kind}:${landmark.item.id}`);
  }
  writeNames(pen, scene, plan.space, (kind, id) => named.has(`${kind}:${id}`));
  drawPointer(pen, scene, plan);
  return plan;
}

/** For a drawing that is legible by itself, and lacks only the symbols of its moved switches. */
export function drawMoves(
  pen: Pen,
  { view }: ChartScene,
  landmarks: readonly NetworkLandmark[],
): NetworkMarkers {
  const moved = landmarks
    .filter(({ kind, shape }) => kind === 'moved' && shape !== 'switch')
    .map((landmark) => ({ ...landmark, at: pen.toPx(landmark.at), label: '' }));
  const frame = { left: 0, top: 0, right: view.width, bottom: view.height };
  const plan = placeMarkers(moved, frame, { size: Math.max(11, 20 * view.zoom) });
  drawMarkers(pen, plan);
  return plan;
}

/** A diamond stands on a block's corner, clear of the words in it. */
function cornerOf({ x, y }: Point): Point {
  return { x: x + BLOCK_WIDTH / 2, y: y - BLOCK_HEIGHT / 2 };
}

function onScreen(
  pen: Pen,
  { near }: ChartScene,
  all: readonly NetworkLandmark[],
  frame: Box,
): NetworkLandmark[] {
  const seen = all.filter(({ at }) => contains(frame, pen.toPx(at)));
  const counts = { source: 0, moved: 0, open: 0, broken: 0 };
  for (const { kind } of seen) counts[kind]++;
  // Where there are moves, the names of the other open points give way to theirs.
  counts.open += counts.moved;
  // Near by, each broken limit has its own symbol already, but for one inside a block.
  return seen
    .filter(({ kind, inBlock }) => !near || kind !== 'broken' || inBlock)
    .map((landmark) => {
      const label = near || counts[landmark.kind] <= MOST_NAMES[landmark.kind] ? landmark.label : '';
      const at = landmark.kind === 'broken' && landmark.inBlock ? cornerOf(landmark.at) : landmark.at;
      return { ...landmark, label, at: pen.toPx(at) };
    });
}

function drawMarkers(pen: Pen, { markers, size }: NetworkMarkers): void {
  const { context } = pen;
  context.lineCap = 'butt';
  for (const { at, landmark, led } of markers) {
    if (!led) continue;
    pen.ink(pen.tone('text'));
    context.lineWidth = 0.8;
    context.beginPath();
    context.moveTo(at.x, at.y);
    context.lineTo(landmark.at.x, landmark.at.y);
    context.stroke();
    context.fillRect(landmark.at.x - 1.5, landmark.at.y - 1.5, 3, 3);
  }
  const unmoved = context.getTransform();
  for (const { at, landmark } of markers.toReversed()) {
    context.translate(at.x, at.y);
    context.scale(size / SYMBOL_SIDE, size / SYMBOL_SIDE);
    drawSymbol(pen, landmark);
    context.setTransform(unmoved);
  }
}

function drawSymbol(pen: Pen, { shape, marks }: NetworkLandmark): void {
  const { context } = pen;
  const outline = (tone: string, half: number, dashes: number[] = []): void => {
    pen.ink(pen.tone(tone));
    context.lineWidth = 1.6;
    context.setLineDash(dashes);
    context.strokeRect(-half, -half, 2 * half, 2 * half);
    context.setLineDash([]);
  };
  for (const { d, fill, stroke, width = 1 } of SYMBOLS[shape]) {
    pen.ink(pen.tone(fill ?? stroke ?? 'text'));
    context.lineWidth = width;
    if (fill) context.fill(pathOf(d));
    else context.stroke(pathOf(d));
  }
  if (marks.includes('steady')) outline('text', 9);
  if (marks.includes('movable')) outline('diagram-marked', 9, [3, 2]);
  if (marks.includes('broken') && shape !== 'broken') outline('bad', 9);
  if (!marks.includes('locked')) return;
  pen.ink(pen.tone('surface'));
  context.fillRect(-5, -5, 10, 10);
  pen.ink(pen.tone(toneOfShape(shape)));
  context.transform(0.6, 0, 0, 0.6, -4.8, -4.8);
  context.fill(pathOf(PADLOCK), 'evenodd');
}

/** A ring about what is pointed at, where it is drawn. */
function drawPointer(pen: Pen, { source, layout, pointed, near }: ChartScene, plan: NetworkMarkers): void {
  const place = pointed && positionOf(source, layout, pointed);
  if (!place) return;
  const marker = markerOf(plan, pointed);
  if (near && !marker) return;
  const { x, y } = marker?.at ?? pen.toPx(place);
  pen.ink(pen.tone('accent'));
  pen.context.lineWidth = 2;
  pen.context.beginPath();
  pen.context.arc(x, y, marker ? 0.8 * plan.size + 1 : 9, 0, 2 * Math.PI);
  pen.context.stroke();
}

/** In the lower left corner of a map. Gives the room that it takes. */
function drawScaleBar(pen: Pen, { layout: { metresPerUnit }, view }: ChartScene): Box[] {
  if (!metresPerUnit) return [];
  const { metres, px } = scaleBar(metresPerUnit / view.zoom);
  const words = metres >= 1000 ? `${plain(metres / 1000)} km` : `${plain(metres)} m`;
  const [left, base, length] = [BAR_MARGIN_PX, view.height - BAR_MARGIN_PX, Math.round(px)];
  pen.ink(pen.tone('surface'));
  pen.context.fillRect(left - 3, base - 18, length + 6, 22);
  pen.ink(pen.tone('text'));
  pen.context.fillRect(left, base, length, 1);
  for (const x of [left, left + length - 1]) pen.context.fillRect(x, base - 5, 1, 5);
  new Lettering(pen, 11, '400').use().write(words, boxAt({ x: left + length / 2, y: base - 9 }, 0), 'text');
  return [{ left: 0, top: base - 18, right: left + length + 3, bottom: view.height }];
}
