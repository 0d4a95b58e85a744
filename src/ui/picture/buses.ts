import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../core/layout/drawn';
import type { DrawnBlock } from '../../core/layout/drawn';
import type { Point } from '../../core/layout/geometry';
import { boxAt } from '../../core/layout/markers-room';
import { describeBinding, placeName } from '../devices/binding';
import { text as deviceText } from '../devices/text';
import { tag } from '../export/svg';
import type { ItemLook } from '../network/paint';
import { text as network } from '../network/text';
import { clamp, round } from './fit';
import type { PageSize } from './fit';
import { lettered, textWidth } from './lettering';
import { BINDING, dots, isOnPage, rectangle, standing, MARKED, UNFED } from './plate';
import type { PicturePlate } from './plate';
import { hasMark } from './scene';
import { text } from './text';

const ORIGIN = { x: 0, y: 0 };
/** A bus that would be smaller than this is left to its lines, and one under the next has no rim. */
const LEAST_RADIUS_PX = 1.3;
const RIMMED_RADIUS_PX = 2.8;
const BUSY_RADIUS_PX = 2.2;
const LEAST_BLOCK_FONT_PX = 7;
const TRIANGLES = { raised: 'M0 -7L7 5H-7Z', lowered: 'M0 7L7 -5H-7Z' };

export function busRadius({ fit }: PicturePlate): number {
  return round(Math.min(9.5 * fit.zoom, fit.isBusy ? BUSY_RADIUS_PX : Infinity));
}

/** What marks out a few buses. It keeps a size that can be seen, whatever the network's. */
function rings(plate: PicturePlate, look: ItemLook, at: Point): string {
  const { palette, keys } = plate;
  const radius = busRadius(plate);
  const ring = (words: string | undefined, r: number, pen: Record<string, string | number>): string => {
    if (words) keys.set(words, tag('circle', { r: 6, fill: 'none', ...pen }));
    return tag('circle', { cx: at.x, cy: at.y, r: round(r), fill: 'none', ...pen });
  };
  const wide = Math.max(1.7 * radius, 5);
  const site = { stroke: palette.good, 'stroke-width': 1.5, 'stroke-dasharray': '2 2' };
  const folds = hasMark(look, 'folds') && radius >= RIMMED_RADIUS_PX;
  return [
    hasMark(look, 'binding') ? ring(undefined, wide, { fill: BINDING, opacity: 0.5 }) : '',
    hasMark(look, 'site') ? ring(deviceText.site, wide, site) : '',
    folds ? ring(network.folds, 1.4 * radius, { stroke: palette.muted, 'stroke-width': 0.8 }) : '',
  ].join('');
}

/** Its buses and load, or its load alone on one line or two: the first that can be read. */
function blockWords(
  { buses, pKw }: DrawnBlock,
  at: Point,
  { width, height }: PageSize,
  fill: string,
): string {
  const load = text.load(pKw);
  // Sized for the usual longest line, so that most boxes are lettered alike.
  const wordings = [
    { lines: [network.blockBuses(buses), load], ems: 5.4 },
    { lines: [load], ems: 4.2 },
    { lines: load.split(/\s(?=\S+$)/), ems: 2.6 },
  ];
  for (const { lines, ems } of wordings) {
    const widest = Math.max(ems, ...lines.map((line) => textWidth(line, 1)));
    const size = Math.min((height - 2) / (1.1 * lines.length), (width - 2) / widest, 11);
    const place = (k: number): Point => ({ x: at.x, y: at.y + (k - (lines.length - 1) / 2) * 1.1 * size });
    if (size >= LEAST_BLOCK_FONT_PX)
      return lines.map((line, k) => lettered(line, place(k), size, { fill })).join('');
  }
  return '';
}

function blockMarkup(
  plate: PicturePlate,
  block: DrawnBlock,
  look: ItemLook,
  at: Point,
  colour: string,
): string {
  const { fit, palette, keys, lettering } = plate;
  const [width, height] = [Math.max(BLOCK_WIDTH * fit.scale.x, 4), Math.max(BLOCK_HEIGHT * fit.scale.y, 4)];
  const box = boxAt(at, width, height);
  const said = blockWords(block, at, { width, height }, palette.text);
  const words = said && lettering.claim(box) ? said : '';
  lettering.avoid(box);
  const plain = { rx: 2, fill: palette.surface };
  keys.set(text.block, rectangle(boxAt(ORIGIN, 18, 10), { ...plain, stroke: palette.muted }));
  const halo = { rx: 5, fill: MARKED, opacity: 0.45 };
  return [
    hasMark(look, 'transferred') ? rectangle(boxAt(at, width + 8, height + 8), halo) : '',
    rectangle(box, plain),
    rectangle(box, { rx: 2, fill: colour, 'fill-opacity': 0.22, stroke: colour, 'stroke-width': 1.2 }),
    words,
  ].join('');
}

function triangle(plate: PicturePlate, shift: keyof typeof TRIANGLES, at: Point, fill: string): string {
  const { fit, palette, keys } = plate;
  const shape = { d: TRIANGLES[shift], stroke: palette.text, 'stroke-width': 1.4 };
  keys.set(network[shift], tag('path', { ...shape, fill: 'none' }));
  return standing(at, tag('path', { ...shape, fill }), clamp(2 * fit.zoom, 0.5, 2));
}

/** The buses and blocks, but not the sources, which are landmarks. */
export function busesMarkup(plate: PicturePlate): string {
  const { drawn, fit, palette, keys, lettering } = plate;
  const radius = busRadius(plate);
  const [under, over]: string[][] = [[], []];
  const byColour = new Map<string, Point[]>();
  drawn.case.buses.forEach(({ source, block }, i) => {
    const [look, at] = [drawn.looks.buses[i], fit.toPx(drawn.layout.buses[i].at)];
    if (!isOnPage(fit, at)) return;
    under.push(rings(plate, look, at));
    const unfed = hasMark(look, 'unfed');
    if (unfed) keys.set(network.unfed, dots([ORIGIN], 8, UNFED));
    const colour = hasMark(look, 'zone') ? palette.bad : unfed ? UNFED : (look.colour ?? palette.muted);
    const shift = (['raised', 'lowered'] as const).find((name) => hasMark(look, name));
    if (block) over.push(blockMarkup(plate, block, look, at, colour));
    else if (shift) over.push(triangle(plate, shift, at, colour));
    else if (!source && radius >= LEAST_RADIUS_PX) {
      if (!byColour.has(colour)) byColour.set(colour, []);
      byColour.get(colour)?.push(at);
      lettering.avoid(boxAt(at, 2 * radius));
    }
  });
  for (const limit of drawn.scene.flow.scenarios[0].binding ?? []) {
    const words = `${deviceText.binds}. ${placeName(limit)}, ${describeBinding(limit)}`;
    keys.set(words, tag('circle', { r: 6, fill: BINDING, opacity: 0.5 }));
  }
  const rims = radius >= RIMMED_RADIUS_PX ? [...byColour.values()].flat() : [];
  const spots = [...byColour].map(([colour, points]) =>
    dots(points, 2 * radius - (rims.length > 0 ? 1 : 0), colour),
  );
  return [...under, dots(rims, 2 * radius + 0.6, palette.text), ...spots, ...over].join('');
}
