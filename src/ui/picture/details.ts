/** What a picture shows only where there is room: devices, closed switches, and the names of buses and branches. */
import { labelOf } from '../../core/layout/drawn';
import type { Point, Spot } from '../../core/layout/geometry';
import { boxAt } from '../../core/layout/markers-room';
import { glyphMarkup } from '../devices/marks';
import type { DeviceMark } from '../devices/marks';
import { text as deviceText } from '../devices/text';
import { tag } from '../export/svg';
import { shortLabel } from '../network/elements';
import { busRadius } from './buses';
import { clamp } from './fit';
import type { PageFit } from './fit';
import { centreOf, lettered, textWidth } from './lettering';
import { lineWidth } from './lines';
import { isOnPage, pathThrough, rectangle, standing } from './plate';
import type { PicturePlate } from './plate';
import { hasMark } from './scene';
import { text } from './text';

const ORIGIN = { x: 0, y: 0 };
/** With buses further apart than these, in pixels, they are named, and then their branches too. */
const NAMED_BUSES_PX = 17;
const NAMED_BRANCHES_PX = 21;
/** So few switches or devices are drawn even on a crowded page. */
const FEW = 40;
const GLYPH_SIDE = 23;

function hasRoom({ spacing, isBusy }: PageFit, needed: number): boolean {
  return spacing >= (isBusy ? 2 : 1) * needed;
}

function towards(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** What a run has placed or dispatched is drawn even if it must lie on a line. */
function deviceMarkup(plate: PicturePlate, device: DeviceMark): { glyph: string; words: string } {
  const { fit, palette, lettering, keys } = plate;
  const { glyph, placed, binds, words } = device;
  const [foot, scale] = [fit.toPx(device.foot), clamp(fit.zoom, 0.48, 1)];
  const [side, away] = [GLYPH_SIDE * scale, towards(device.foot, device.at)];
  const [room, clear] = [{ width: side, height: side }, busRadius(plate) + 3];
  const box = words
    ? (lettering.anywhereBeside(foot, clear, room, away) ??
      lettering.anywhereBeside(foot, clear + side, room, away))
    : lettering.beside(foot, clear, room, away);
  if (!box) return { glyph: '', words: '' };
  const [at, ink] = [centreOf(box), placed ? palette.good : binds ? palette.warn : palette.text];
  keys.set(
    deviceText.glyphs[glyph],
    standing(ORIGIN, glyphMarkup(glyph, palette.text, palette.surface), 0.55),
  );
  if (placed)
    keys.set(deviceText.placed, standing(ORIGIN, glyphMarkup(glyph, ink, palette.surface, true), 0.55));
  const size = clamp(14 * fit.zoom, 9, 14);
  const label =
    words &&
    lettering.anywhereBeside(at, side / 2, { width: textWidth(words, size), height: size + 1 }, away);
  return {
    glyph:
      tag('path', { d: pathThrough([foot, at]), stroke: palette.text, 'stroke-width': 0.8 }) +
      standing(at, glyphMarkup(glyph, ink, palette.surface, placed), scale),
    words: label ? lettered(words, centreOf(label), size, { fill: ink, 'font-weight': 700 }) : '',
  };
}

export function devicesMarkup(plate: PicturePlate): { readonly glyphs: string; readonly words: string } {
  const { drawn, fit } = plate;
  const here = drawn.devices.filter(({ foot }) => isOnPage(fit, fit.toPx(foot)));
  const parts = here
    .filter(({ words }) => words || here.length <= FEW || hasRoom(fit, 2 * NAMED_BRANCHES_PX))
    .toSorted((a, b) => b.words.length - a.words.length)
    .map((device) => deviceMarkup(plate, device));
  return {
    glyphs: parts.map(({ glyph }) => glyph).join(''),
    words: parts.map(({ words }) => words).join(''),
  };
}

/** The branches on the page that have no landmark's symbol. */
function plainBranches({ drawn, fit }: PicturePlate): number[] {
  return [...drawn.case.branches.keys()].filter(
    (e) =>
      isOnPage(fit, fit.toPx(drawn.layout.branches[e].at)) &&
      !drawn.steps.branch.has(drawn.case.branches[e].id) &&
      !['open', 'moved', 'marked'].some((mark) => hasMark(drawn.looks.branches[e], mark)),
  );
}

export function switchesMarkup(plate: PicturePlate): string {
  const { drawn, fit, palette, keys } = plate;
  const switches = plainBranches(plate).filter((e) => drawn.case.branches[e].switchable);
  if (switches.length > FEW && !hasRoom(fit, NAMED_BRANCHES_PX)) return '';
  const squares = switches.map((e) => {
    const side = Math.max(10 * fit.zoom, lineWidth(plate, drawn.looks.branches[e]) + 2, 4);
    return rectangle(boxAt(fit.toPx(drawn.layout.branches[e].at), side), {});
  });
  if (squares.length > 0) keys.set(text.closedSwitch, rectangle(boxAt(ORIGIN, 7), { fill: palette.text }));
  return tag('g', { fill: palette.text }, squares.join(''));
}

export function namesMarkup(plate: PicturePlate): string {
  const { drawn, fit, palette, lettering } = plate;
  const name = (words: string, spot: Spot, clear: number, size: number): string => {
    const [at, short] = [fit.toPx(spot.at), shortLabel(words)];
    if (!short || !isOnPage(fit, at)) return '';
    const room = { width: textWidth(short, size) + 1, height: size };
    const box = lettering.beside(at, clear, room, towards(spot.at, spot.label));
    return box ? lettered(short, centreOf(box), size, {}) : '';
  };
  const buses = (hasRoom(fit, NAMED_BUSES_PX) ? drawn.case.buses : []).map((bus, i) =>
    bus.source || bus.block
      ? ''
      : name(labelOf(bus), drawn.layout.buses[i], busRadius(plate) + 1, clamp(17 * fit.zoom, 8, 15)),
  );
  const all = plainBranches(plate);
  const switches = all.filter((e) => drawn.case.branches[e].switchable);
  const named = hasRoom(fit, (all.length > 2 * FEW ? 1.5 : 1) * NAMED_BRANCHES_PX)
    ? all
    : switches.length <= FEW
      ? switches
      : [];
  const branches = named.map((e) =>
    name(
      labelOf(drawn.case.branches[e]),
      drawn.layout.branches[e],
      3 + 4 * fit.zoom,
      clamp(14 * fit.zoom, 7.5, 13),
    ),
  );
  return (
    tag('g', { fill: palette.text, 'font-weight': 600 }, buses.join('')) +
    tag('g', { fill: palette.muted, 'font-style': 'italic' }, branches.join(''))
  );
}
