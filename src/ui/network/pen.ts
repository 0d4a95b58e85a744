import { between, distance } from '../../core/layout/geometry';
import type { Point } from '../../core/layout/geometry';
import type { Viewport } from './view';

/** The shares of the way from `a` to `b` between which it lies from 0 to `side`. */
function inside(a: number, b: number, side: number): number[] {
  if (a === b) return a >= 0 && a <= side ? [0, 1] : [1, 0];
  const [first, second] = [-a / (b - a), (side - a) / (b - a)];
  return [Math.min(first, second), Math.max(first, second)];
}

/** A canvas that fills a drawing's frame. It takes places in drawing units, and sizes in CSS pixels. */
export class Pen {
  readonly canvas = document.createElement('canvas');
  readonly context: CanvasRenderingContext2D;
  private readonly host: HTMLElement;
  private readonly tones = new Map<string, string>();
  private viewport: Viewport = { zoom: 1, pan: { x: 0, y: 0 } };
  private ratio = 1;
  private colour = '';

  constructor(host: HTMLElement, className: string) {
    const context = this.canvas.getContext('2d');
    if (!context) throw new Error('This browser has no canvas.');
    this.context = context;
    this.host = host;
    this.canvas.className = className;
  }

  /** Clears the canvas. Its context then measures in CSS pixels. */
  begin(viewport: Viewport, width: number, height: number): void {
    const { canvas, context } = this;
    const ratio = (this.ratio = devicePixelRatio);
    const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    context.lineJoin = 'round';
    this.viewport = viewport;
    this.colour = '';
    this.shift({ x: 0, y: 0 });
  }

  /** Moves what is drawn without drawing it again. */
  shift({ x, y }: Point): void {
    this.canvas.style.translate = `${this.snapped(x)}px ${this.snapped(y)}px`;
  }

  tone(name: string): string {
    const colour = this.tones.get(name) ?? getComputedStyle(this.host).getPropertyValue(`--${name}`).trim();
    this.tones.set(name, colour);
    return colour;
  }

  forgetTones(): void {
    this.tones.clear();
  }

  ink(colour: string): void {
    if (colour !== this.colour) this.context.fillStyle = this.context.strokeStyle = this.colour = colour;
  }

  toPx({ x, y }: Point): Point {
    const { zoom, pan } = this.viewport;
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  block(at: Point, colour: string, width: number, height: number = width): void {
    this.ink(colour);
    this.rectangle(at, at, width, height);
  }

  disc(at: Point, colour: string, diameter: number): void {
    if (diameter < 4) return this.block(at, colour, diameter);
    const { x, y } = this.toPx(at);
    this.ink(colour);
    this.context.beginPath();
    this.context.arc(x, y, diameter / 2, 0, 2 * Math.PI);
    this.context.fill();
  }

  /** Level and upright legs, and any too short to show a slant, are rectangles on whole pixels: crisp, and quickest. */
  line(points: readonly Point[], colour: string, width: number): void {
    const least = 1.5 / this.viewport.zoom;
    const isSquare = (b: Point, k: number): boolean => {
      const a = points[Math.max(k - 1, 0)];
      return a.x === b.x || a.y === b.y || Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < least;
    };
    if (!points.every(isSquare)) return this.stroke(points, colour, width);
    this.ink(colour);
    for (let leg = 1; leg < points.length; leg++) this.rectangle(points[leg - 1], points[leg], width, width);
  }

  stroke(points: readonly Point[], colour: string, width: number): void {
    const { context } = this;
    const { zoom, pan } = this.viewport;
    this.ink(colour);
    context.lineWidth = width;
    context.lineCap = 'round';
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x * zoom + pan.x, y * zoom + pan.y);
    context.stroke();
  }

  /** Only what is in the frame is drawn, since each dash costs as much outside it. */
  dashed(points: readonly Point[], colour: string, width: number, dash: number): void {
    const { context, canvas, ratio } = this;
    this.ink(colour);
    Object.assign(context, { lineWidth: width, lineCap: 'butt' });
    context.setLineDash([dash, 0.8 * dash]);
    let run = 0;
    for (let leg = 1; leg < points.length; leg++) {
      const [a, b] = [this.toPx(points[leg - 1]), this.toPx(points[leg])];
      const [across, down] = [
        inside(a.x, b.x, canvas.width / ratio),
        inside(a.y, b.y, canvas.height / ratio),
      ];
      const shares = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
      if (shares[0] < shares[1]) {
        context.lineDashOffset = run + shares[0] * distance(a, b);
        context.beginPath();
        for (const { x, y } of shares.map((share) => between(a, b, share))) context.lineTo(x, y);
        context.stroke();
      }
      run += distance(a, b);
    }
    context.setLineDash([]);
  }

  /** Fades all that is drawn so far, so that overlapping halos are no darker than one. */
  fade(opacity: number): void {
    const { context, canvas } = this;
    context.globalCompositeOperation = 'destination-out';
    context.globalAlpha = 1 - opacity;
    context.fillRect(0, 0, canvas.width / this.ratio, canvas.height / this.ratio);
    context.globalCompositeOperation = 'source-over';
    context.globalAlpha = 1;
  }

  private snapped(px: number): number {
    return Math.round(px * this.ratio) / this.ratio;
  }

  private rectangle(a: Point, b: Point, width: number, height: number): void {
    const { zoom, pan } = this.viewport;
    const left = this.snapped(Math.min(a.x, b.x) * zoom + pan.x - width / 2);
    const top = this.snapped(Math.min(a.y, b.y) * zoom + pan.y - height / 2);
    const right = this.snapped(Math.max(a.x, b.x) * zoom + pan.x - width / 2) + this.snapped(width);
    const bottom = this.snapped(Math.max(a.y, b.y) * zoom + pan.y - height / 2) + this.snapped(height);
    this.context.fillRect(left, top, right - left, bottom - top);
  }
}
