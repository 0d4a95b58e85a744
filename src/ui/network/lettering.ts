import { BLOCK_HEIGHT, BLOCK_WIDTH, labelOf } from '../../core/layout/drawn';
import type { Box, Point, Spot } from '../../core/layout/geometry';
import { placeLabel } from '../../core/layout/markers';
import { boxAt } from '../../core/layout/markers-room';
import type { FreeSpace } from '../../core/layout/markers-room';
import { fixed, kw } from '../../words/common/numbers';
import { shortLabel } from './elements';
import type { Pen } from './pen';
import { busPx, clamp } from './scene';
import type { ChartScene } from './scene';
import { text } from './text';

/** Buses are named from this spacing, and branches from the next. */
const BUS_NAMES_PX = 26;
const BRANCH_NAMES_PX = 52;
const MOST_NAMED = 400;
const SMALLEST_TEXT_PX = 9;
/** Words in a box may be condensed to this share of their width. */
const NARROWEST = 0.72;

/** Writes in one font, on a rim of the background. */
export class Lettering {
  readonly height: number;
  private readonly pen: Pen;
  private readonly font: string;

  constructor(pen: Pen, px: number, style: string) {
    this.pen = pen;
    this.height = px + 2;
    this.font = `${style} ${px}px ${pen.tone('font')}`;
  }

  /** Call before measuring or writing. */
  use(): this {
    Object.assign(this.pen.context, { font: this.font, textAlign: 'center', textBaseline: 'middle' });
    return this;
  }

  width(words: string): number {
    return this.pen.context.measureText(words).width + 3;
  }

  write(words: string, { left, top, right, bottom }: Box, tone: string): void {
    const { pen } = this;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2 + 0.5];
    pen.ink(pen.tone('surface'));
    pen.context.lineWidth = 3.5;
    pen.context.strokeText(words, x, y);
    pen.ink(pen.tone(tone));
    pen.context.fillText(words, x, y);
  }

  /** Without a rim, and condensed if it is wider than `width`. */
  squeeze(words: string, { x, y }: Point, width: number, tone: string): void {
    this.pen.ink(this.pen.tone(tone));
    this.pen.context.fillText(words, x, y + 0.5, width);
  }
}

export function textPx({ view }: ChartScene): number {
  return Math.round(clamp(14 * view.zoom, 11, 16));
}

function namesBuses({ near, spacing, inView }: ChartScene): boolean {
  return near || (spacing >= BUS_NAMES_PX && inView.buses.length <= MOST_NAMED);
}

/** The symbols that no label may cover. */
export function symbolBoxes(pen: Pen, scene: ChartScene): Box[] {
  const { source, layout, inView, view, near, devices } = scene;
  const [named, side, { zoom }] = [namesBuses(scene), busPx(scene), view];
  const boxes: Box[] = [];
  for (const i of inView.buses) {
    const { at } = layout.buses[i];
    if (source.buses[i].block) boxes.push(boxAt(pen.toPx(at), BLOCK_WIDTH * zoom, BLOCK_HEIGHT * zoom));
    else if (named && !source.buses[i].source) boxes.push(boxAt(pen.toPx(at), side));
  }
  if (!near) return boxes;
  for (const e of inView.branches)
    if (source.branches[e].switchable) boxes.push(boxAt(pen.toPx(layout.branches[e].at), 10 * zoom));
  for (const { at, label, words } of devices) {
    boxes.push(boxAt(pen.toPx(at), 24 * zoom));
    if (words) boxes.push(boxAt(pen.toPx(label), 9 * words.length * zoom, 17 * zoom));
  }
  return boxes;
}

/** Names as many buses and branches as have room, on the side that the layout chose. `isNamed` tells the landmarks. */
export function writeNames(
  pen: Pen,
  scene: ChartScene,
  space: FreeSpace,
  isNamed: (kind: 'bus' | 'branch', id: string) => boolean,
): void {
  const { source, layout, looks, inView, spacing, view } = scene;
  if (!namesBuses(scene)) return;
  const name = (font: Lettering, words: string, spot: Spot, clear: number, tone: string): void => {
    const towards: Point = { x: spot.label.x - spot.at.x, y: spot.label.y - spot.at.y };
    const size = { width: font.width(words), height: font.height };
    const box = placeLabel(space, pen.toPx(spot.at), clear, size, towards);
    if (box) font.write(words, box, tone);
  };
  const upright = new Lettering(pen, textPx(scene), '500').use();
  for (const i of inView.buses) {
    const [bus, { marks }] = [source.buses[i], looks.buses[i]];
    if (bus.block || isNamed('bus', bus.id)) continue;
    const broken = marks.includes('broken');
    const clear = Math.max(busPx(scene) / 2, broken ? markerPx(scene) * 0.6 : 0);
    name(upright, shortLabel(labelOf(bus)), layout.buses[i], clear, broken ? 'bad' : 'text');
  }
  if (spacing < BRANCH_NAMES_PX) return;
  const slanted = new Lettering(pen, textPx(scene) - 1, 'italic 400').use();
  for (const e of inView.branches) {
    const branch = source.branches[e];
    if (isNamed('branch', branch.id)) continue;
    name(slanted, shortLabel(labelOf(branch)), layout.branches[e], 1 + 5 * view.zoom, 'muted');
  }
}

/** The side of a landmark's symbol: near by, enough to cover Cytoscape's. */
export function markerPx({ near, view }: ChartScene): number {
  return near ? Math.max(14, 22 * view.zoom) : 13;
}

/** Each block's load, and under it how many buses it holds, as far as its box has room. */
export function writeBlocks(pen: Pen, { source, layout, inView, view: { zoom } }: ChartScene): void {
  const [width, height] = [BLOCK_WIDTH * zoom - 2, BLOCK_HEIGHT * zoom];
  const px = Math.round(clamp(13 * zoom, SMALLEST_TEXT_PX, 20));
  if (height < px + 3) return;
  const twoLines = height >= 2 * px + 6;
  const font = new Lettering(pen, px, '500').use();
  for (const i of inView.buses) {
    const { block } = source.buses[i];
    if (!block) continue;
    const { x, y } = pen.toPx(layout.buses[i].at);
    const line = (choices: string[], down: number, tone: string): void => {
      const words = choices.find((each) => NARROWEST * font.width(each) <= width);
      if (words) font.squeeze(words, { x, y: y + down }, width - 3, tone);
    };
    line([kw(block.pKw, 0), `${fixed(block.pKw / 1000, 1)} MW`], twoLines ? -0.55 * px : 0, 'text');
    if (twoLines) line([text.blockBuses(block.buses)], 0.6 * px, 'muted');
  }
}
