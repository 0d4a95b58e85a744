import { labelOf } from '../../core/layout/drawn';
import type { DrawnBranch, DrawnCase } from '../../core/layout/drawn';
import { between, distance } from '../../core/layout/geometry';
import type { Point, BranchRoute, Spot } from '../../core/layout/geometry';
import type { Bus } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { escapeXml, framed, pictureOf, tag } from '../export/svg';
import type { LegendEntry, Palette, Picture } from '../export/svg';
import { describeBinding, placeName } from '../devices/binding';
import { boundsWith, deviceMarks, glyphMarkup } from '../devices/marks';
import type { DeviceMark } from '../devices/marks';
import { text as deviceText } from '../devices/text';
import { shortLabel } from '../network/elements';
import { hasOpenEnds } from '../network/ends';
import { laidOut } from '../network/laid-out';
import { looksOf, voltageAndFlow } from '../network/paint';
import type { Emphasis, ItemLook, Scales } from '../network/paint';
import { text } from '../network/text';

const UNFED = '#9aa3af';
const MARKED = '#c05fd8';
const BINDING = '#f0a62e';
/** Dark enough for a light page, and light enough for a dark one. */
const PLACED = '#14935d';
const KEY_HEIGHT = 26;
/** From the centre of a bus to the bar of a branch that is open there. */
const BAR_GAP = 17;
const FRAMES = ['steady', 'movable'] as const;
const DASH = '6 5';
const SHAPES = {
  raised: 'M0 -14L14 10H-14Z',
  lowered: 'M0 14L14 -10H-14Z',
  broken: 'M0 -13L13 0L0 13L-13 0Z',
  source: 'M-8 -12H8V12H-8Z',
  bus: 'M-9.5 0a9.5 9.5 0 1 0 19 0a9.5 9.5 0 1 0 -19 0Z',
};

export interface Scene extends Pick<Emphasis, 'marked' | 'openPoints' | 'sites' | 'worstPoint'> {
  readonly placements?: readonly Placement[];
  readonly case: DrawnCase;
  readonly flow: FlowResult;
  readonly scales: Scales;
  readonly title: string;
}

function labelMarkup(id: string, { label }: Spot, style: Readonly<Record<string, string | number>>): string {
  return tag(
    'text',
    { x: label.x, y: label.y + 5, 'text-anchor': 'middle', ...style },
    escapeXml(shortLabel(id)),
  );
}

function busMarkup({ id, source }: Bus, spot: Spot, look: ItemLook, palette: Palette): string {
  const marks = new Set(look.marks.split(' '));
  const shape = (['raised', 'lowered', 'broken'] as const).find((name) => marks.has(name));
  const ink = marks.has('broken') ? palette.bad : palette.text;
  const symbol = tag('path', {
    d: SHAPES[shape ?? (source ? 'source' : 'bus')],
    transform: `translate(${spot.at.x} ${spot.at.y})`,
    fill: marks.has('unfed') ? UNFED : (look.colour ?? palette.surface),
    stroke: ink,
    'stroke-width': shape || source ? 3 : 1.5,
  });
  const rings = (['binding', 'site'] as const)
    .filter((name) => marks.has(name))
    .map((name) => ring(name, spot.at));
  if (marks.has('folds')) rings.push(foldRing(spot.at, palette));
  return rings.join('') + symbol + labelMarkup(id, spot, { fill: ink, 'font-size': 17, 'font-weight': 600 });
}

function ring(mark: 'binding' | 'site', { x: cx, y: cy }: Point, r: number = 16): string {
  return mark === 'binding'
    ? tag('circle', { cx, cy, r, fill: BINDING, opacity: 0.5 })
    : tag('circle', {
        cx,
        cy,
        r,
        fill: 'none',
        stroke: PLACED,
        'stroke-width': 2.5,
        'stroke-dasharray': '3 3',
      });
}

function foldRing({ x: cx, y: cy }: Point, palette: Palette, r: number = 13): string {
  return tag('circle', { cx, cy, r, fill: 'none', stroke: palette.muted, 'stroke-width': 1.5 });
}

/** Around the switch of an open point of a list. */
function frame(mark: (typeof FRAMES)[number], { x, y }: Point, palette: Palette, side: number = 26): string {
  const pen = mark === 'steady' ? { stroke: palette.text } : { stroke: MARKED, 'stroke-dasharray': '4 2' };
  const box = { x: x - side / 2, y: y - side / 2, width: side, height: side };
  return tag('rect', { ...box, ...pen, fill: 'none', 'stroke-width': 2.5 });
}

function deviceMarkup(
  { glyph, placed, binds, words, foot, at, label }: DeviceMark,
  palette: Palette,
): string {
  const ink = placed ? PLACED : binds ? palette.warn : palette.text;
  const lettering = { 'text-anchor': 'middle', 'font-size': 14, 'font-weight': 700, fill: ink };
  return [
    tag('path', { d: `M${foot.x} ${foot.y}L${at.x} ${at.y}`, stroke: palette.text, 'stroke-width': 1.5 }),
    tag('g', { transform: `translate(${at.x} ${at.y})` }, glyphMarkup(glyph, ink, palette.surface, placed)),
    words && tag('text', { x: label.x, y: label.y + 5, ...lettering }, escapeXml(words)),
  ].join('');
}

/** The legend's lines that have a symbol, each as its markup around the origin and its words. */
function symbolKeys(
  { case: source, sites, flow, openPoints }: Scene,
  devices: readonly DeviceMark[],
  palette: Palette,
): string[][] {
  const origin = { x: 0, y: 0 };
  const placed = devices.find((device) => device.placed);
  return [
    ...(hasOpenEnds(flow) ? [[bar(origin, 0, palette), text.openEnd]] : []),
    ...(source.buses.some(({ folds }) => folds) ? [[foldRing(origin, palette, 9), text.folds]] : []),
    ...FRAMES.filter((mark) => openPoints?.[mark].length).map((mark) => [
      frame(mark, origin, palette, 18),
      text[mark],
    ]),
    ...[...new Set(devices.map(({ glyph }) => glyph))].map((glyph) => [
      glyphMarkup(glyph, palette.text, palette.surface),
      deviceText.glyphs[glyph],
    ]),
    ...(placed ? [[glyphMarkup(placed.glyph, PLACED, palette.surface, true), deviceText.placed]] : []),
    ...(sites?.length ? [[ring('site', origin, 10), deviceText.site]] : []),
    ...(flow.scenarios[0].binding ?? []).map((limit) => [
      ring('binding', origin, 10),
      `${deviceText.binds}. ${placeName(limit)}, ${describeBinding(limit)}`,
    ]),
  ];
}

function bar(at: Point, degrees: number, palette: Palette): string {
  const transform = `translate(${at.x} ${at.y}) rotate(${degrees})`;
  return tag('path', {
    class: 'open-end',
    d: 'M0 -9V9',
    transform,
    stroke: palette.accent,
    'stroke-width': 4,
  });
}

/** Across the first leg of a line, beside its bus. */
function endBar([bus, next]: readonly Point[], palette: Palette): string {
  const at = between(bus, next, Math.min(BAR_GAP / distance(bus, next), 1));
  return bar(at, (Math.atan2(next.y - bus.y, next.x - bus.x) * 180) / Math.PI, palette);
}

function branchMarkup(branch: DrawnBranch, route: BranchRoute, look: ItemLook, palette: Palette): string {
  const marks = new Set(look.marks.split(' '));
  const open = marks.has('open');
  const tones = { broken: palette.bad, loop: palette.warn, open: palette.accent, unfed: UNFED };
  const tone = Object.entries(tones).find(([name]) => marks.has(name))?.[1];
  const stroke = tone ?? palette.muted;
  const line = { points: route.points.map(({ x, y }) => `${x},${y}`).join(' '), fill: 'none' };
  const side = open ? 15 : 10;
  const box = { x: route.at.x - side / 2, y: route.at.y - side / 2, width: side, height: side };
  const paint = open
    ? { fill: palette.surface, stroke, 'stroke-width': 2.5 }
    : { fill: tone ?? palette.text };
  return [
    marks.has('binding')
      ? tag('polyline', { ...line, stroke: BINDING, 'stroke-width': 18, opacity: 0.5 })
      : '',
    marks.has('marked') ? tag('polyline', { ...line, stroke: MARKED, 'stroke-width': 20, opacity: 0.4 }) : '',
    tag('polyline', {
      ...line,
      stroke,
      'stroke-width': look.width,
      'stroke-dasharray': open ? DASH : undefined,
    }),
    marks.has('parted-from') ? endBar(route.points, palette) : '',
    marks.has('parted-to') ? endBar(route.points.toReversed(), palette) : '',
    branch.switchable ? tag('rect', { ...box, ...paint }) : '',
    ...FRAMES.filter((mark) => marks.has(mark)).map((mark) => frame(mark, route.at, palette)),
    labelMarkup(labelOf(branch), route, {
      fill: stroke,
      'font-size': open ? 17 : 14,
      'font-style': 'italic',
    }),
  ].join('');
}

function legendOf({ scales, marked, worstPoint }: Scene, palette: Palette): LegendEntry[] {
  return [
    { label: `${text.closed}. ${text.pictureKey(scales.lowPu, scales.highPu)}`, colour: palette.muted },
    { label: text.open, colour: palette.accent, dash: DASH },
    ...(marked?.length ? [{ label: text.differs, colour: MARKED }] : []),
    ...(worstPoint ? [{ label: `▲ ${text.raised}. ▼ ${text.lowered}.`, colour: 'none' }] : []),
  ];
}

/** The whole drawing as vectors, from the same geometry and looks as the canvas. */
export function diagramPicture(scene: Scene, palette: Palette): Picture {
  const { case: source, flow, scales, title } = scene;
  const { layout } = laidOut(source);
  const { buses, branches } = layout;
  const devices = deviceMarks(source, flow, layout, scene.placements);
  const bounds = boundsWith(layout.bounds, devices);
  const looks = looksOf(source, flow, voltageAndFlow(flow, scales), scene);
  const parts = [
    ...source.branches.map((branch, e) => branchMarkup(branch, branches[e], looks.branches[e], palette)),
    ...devices.map((device) => deviceMarkup(device, palette)),
    ...source.buses.map((bus, i) => busMarkup(bus, buses[i], looks.buses[i], palette)),
  ];
  const inner = tag('g', { transform: `translate(${-bounds.left} ${-bounds.top})` }, parts.join('\n'));
  const height = bounds.bottom - bounds.top;
  const keys = symbolKeys(scene, devices, palette);
  const keyed = keys.map(([symbol, words], line) =>
    tag(
      'g',
      { transform: `translate(25 ${height + (line + 0.5) * KEY_HEIGHT})` },
      symbol + tag('text', { x: 21, y: 5, 'font-size': 14, fill: palette.text }, escapeXml(words)),
    ),
  );
  const width = Math.max(bounds.right - bounds.left, ...keys.map(([, words]) => 58 + 8 * words.length));
  const drawing = pictureOf(width, height + keys.length * KEY_HEIGHT, inner + keyed.join(''));
  return framed(drawing, palette, title, legendOf(scene, palette));
}
