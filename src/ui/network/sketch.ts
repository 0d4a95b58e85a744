import type { Box, Layout, Point } from '../../core/layout/geometry';
import type { Case } from '../../core/model/case';
import type { DeviceMark } from '../devices/marks';
import type { Looks } from './paint';
import type { ViewedPart, Viewport } from './view';

export interface SketchScene {
  readonly source: Case;
  readonly layout: Layout;
  readonly looks: Looks;
  readonly devices: readonly DeviceMark[];
  /** What is in view and not drawn in detail. */
  readonly part: ViewedPart;
  readonly pointed?: Point;
}

const MANY_SOURCES = 30;
/** Up to so many lines, and so many open switches, do not crowd a drawing from however far. */
const FEW_LINES = 3000;
const FEW_OPEN = 60;

/** The CSS variable for a mark, most telling first. */
const LINE_TONES = { broken: 'bad', loop: 'warn', open: 'accent', unfed: 'diagram-unfed' };
const BUS_TONES = { broken: 'bad', raised: 'warn', lowered: 'accent', unfed: 'diagram-unfed' };
const HALOS = {
  chosen: 'accent',
  marked: 'diagram-marked',
  broken: 'bad',
  loop: 'diagram-loop',
  binding: 'diagram-loop',
};

function toneOf(marks: string, tones: Readonly<Record<string, string>>): string | undefined {
  if (marks) for (const mark in tones) if (marks.includes(mark)) return tones[mark];
  return undefined;
}

/** A large network from afar, in plain strokes on a canvas of its own: a small fraction of the cost of the detail. */
export class Sketch {
  private readonly canvas = document.createElement('canvas');
  private readonly host: HTMLElement;

  constructor(host: HTMLElement) {
    this.host = host;
    this.canvas.className = 'diagram-sketch';
    host.before(this.canvas);
  }

  destroy(): void {
    this.canvas.remove();
  }

  draw(scene: SketchScene, viewport: Viewport): void {
    const { canvas, host } = this;
    const [width, height] = [host.clientWidth, host.clientHeight].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    if (!context) return;
    context.clearRect(0, 0, width, height);
    const pen = new Pen(context, viewport, getComputedStyle(host));
    drawHalos(pen, scene);
    drawBranches(pen, scene, viewport.zoom);
    drawBuses(pen, scene, viewport.zoom);
    drawSymbols(pen, scene, viewport.zoom);
  }
}

/** Takes places in drawing units and sizes in CSS pixels. Rectangles on whole pixels are crisp, and quickest. */
class Pen {
  private readonly context: CanvasRenderingContext2D;
  private readonly tokens: CSSStyleDeclaration;
  private readonly tones = new Map<string, string>();
  private readonly ratio = devicePixelRatio;
  private readonly scale: number;
  private readonly origin: Point;
  private colour = '';

  constructor(context: CanvasRenderingContext2D, { zoom, pan }: Viewport, tokens: CSSStyleDeclaration) {
    this.context = context;
    this.tokens = tokens;
    this.scale = zoom * this.ratio;
    this.origin = { x: pan.x * this.ratio, y: pan.y * this.ratio };
  }

  tone(name: string): string {
    const colour = this.tones.get(name) ?? this.tokens.getPropertyValue(`--${name}`).trim();
    this.tones.set(name, colour);
    return colour;
  }

  opacity(share: number): void {
    this.context.globalAlpha = share;
  }

  block({ x, y }: Point, colour: string, width: number, height: number = width): void {
    this.fill({ left: x, top: y, right: x, bottom: y }, colour, width, height);
  }

  line(points: readonly Point[], colour: string, width: number): void {
    for (let leg = 1; leg < points.length; leg++) {
      const [a, b] = [points[leg - 1], points[leg]];
      if (a.x !== b.x && a.y !== b.y) this.slant(a, b, colour, width);
      else {
        const [left, right] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
        this.fill({ left, right, top: Math.min(a.y, b.y), bottom: Math.max(a.y, b.y) }, colour, width, width);
      }
    }
  }

  private slant(a: Point, b: Point, colour: string, width: number): void {
    const { context, scale, origin } = this;
    context.strokeStyle = colour;
    context.lineWidth = width * this.ratio;
    context.beginPath();
    for (const { x, y } of [a, b]) context.lineTo(x * scale + origin.x, y * scale + origin.y);
    context.stroke();
  }

  private fill({ left, top, right, bottom }: Box, colour: string, width: number, height: number): void {
    const { context, scale, origin, ratio } = this;
    if (colour !== this.colour) context.fillStyle = this.colour = colour;
    const [x, y] = [left * scale + origin.x, top * scale + origin.y];
    context.fillRect(
      Math.round(x - (width * ratio) / 2),
      Math.round(y - (height * ratio) / 2),
      Math.round((right - left) * scale + width * ratio),
      Math.round((bottom - top) * scale + height * ratio),
    );
  }
}

function drawHalos(pen: Pen, { layout, looks, part, pointed }: SketchScene): void {
  pen.opacity(0.3);
  for (const e of part.branches) {
    const tone = toneOf(looks.branches[e].marks, HALOS);
    if (tone) pen.line(layout.branches[e].points, pen.tone(tone), 7);
  }
  for (const i of part.buses) {
    const { marks } = looks.buses[i];
    const tone = toneOf(marks, { chosen: 'accent', binding: 'diagram-loop', site: 'good' });
    if (tone) pen.block(layout.buses[i].at, pen.tone(tone), 16);
  }
  if (pointed) pen.block(pointed, pen.tone('accent'), 18);
  pen.opacity(1);
}

/** Lines fade as they crowd together. Open ones are fainter and go first, since long ties would hide the feeders. */
function drawBranches(pen: Pen, { layout, looks, part }: SketchScene, zoom: number): void {
  const faintest = layout.branches.length <= FEW_LINES ? 0.6 : 0.1;
  for (const open of [true, false]) {
    pen.opacity(open ? Math.min(0.15 + 2 * zoom, 0.5) : Math.min(faintest + 15 * zoom, 1));
    for (const e of part.branches) {
      const { marks, colour, width = 0 } = looks.branches[e];
      if (marks.includes('open') !== open) continue;
      const ink = colour ?? pen.tone(toneOf(marks, LINE_TONES) ?? 'muted');
      pen.line(layout.branches[e].points, ink, Math.max(1, width * Math.max(zoom, 0.35)));
    }
  }
  pen.opacity(1);
}

function drawBuses(pen: Pen, { layout, looks, part }: SketchScene, zoom: number): void {
  const side = Math.max(17 * zoom, Math.min(50 * zoom, 4), 2);
  for (const i of part.buses) {
    const { marks, colour } = looks.buses[i];
    const tone = toneOf(marks, BUS_TONES);
    const ink = tone ? pen.tone(tone) : (colour ?? pen.tone('muted'));
    pen.block(layout.buses[i].at, ink, tone && tone !== BUS_TONES.unfed ? side + 2 : side);
  }
}

/** Open switches, placed devices and sources keep a size that can be seen at any zoom. */
function drawSymbols(pen: Pen, { source, layout, looks, part, devices }: SketchScene, zoom: number): void {
  const isSparse = looks.branches.filter(({ marks }) => marks.includes('open')).length <= FEW_OPEN;
  const side = Math.max(17 * zoom, Math.min(100 * zoom, 7), isSparse ? 7 : 3);
  for (const e of part.branches) {
    const { marks } = looks.branches[e];
    if (marks.includes('steady')) pen.block(layout.branches[e].at, pen.tone('text'), side + 4);
    if (marks.includes('movable')) {
      pen.block(layout.branches[e].at, pen.tone('diagram-marked'), side + 8, 2);
      pen.block(layout.branches[e].at, pen.tone('diagram-marked'), 2, side + 8);
    }
    if (!marks.includes('open')) continue;
    pen.block(layout.branches[e].at, pen.tone('accent'), side);
    pen.block(layout.branches[e].at, pen.tone('surface'), side - 2);
  }
  for (const { placed, at } of devices) if (placed) pen.block(at, pen.tone('good'), 9);
  const sources = part.buses.filter((i) => source.buses[i].source);
  const [width, height] = sources.length > MANY_SOURCES ? [8, 12] : [12, 18];
  for (const i of sources) pen.block(layout.buses[i].at, pen.tone('surface'), width + 2, height + 2);
  for (const i of sources) {
    pen.block(layout.buses[i].at, pen.tone('text'), width, height);
    pen.block(layout.buses[i].at, pen.tone('surface'), width / 2, height - width / 2);
  }
}
