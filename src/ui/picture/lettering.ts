import { between, distance } from '../../core/layout/geometry';
import type { Box, Point } from '../../core/layout/geometry';
import { placeLabel } from '../../core/layout/markers';
import { boxAt, contains, FreeSpace } from '../../core/layout/markers-room';
import { escapeXml, tag } from '../export/svg';
import { round } from './fit';
import type { PageSize } from './fit';

/** In ems of bold Helvetica, rounded up. What is not listed, such as Chinese, takes a whole em and a little more. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ ,./:;!'Iijl]/, 0.3],
  [/[-()frt]/, 0.4],
  [/\d/, 0.57],
  [/[a-ln-vx-zß-ÿ_+=<>≤≥]/, 0.62],
  [/[A-LN-VX-Z]/, 0.78],
];
const LINE_STEP_PX = 4;

export function textWidth(words: string, size: number): number {
  let ems = 0;
  for (const sign of words) ems += WIDTHS.find(([kind]) => kind.test(sign))?.[1] ?? 1.05;
  return ems * size;
}

export function centreOf({ left, top, right, bottom }: Box): Point {
  return { x: round((left + right) / 2), y: round((top + bottom) / 2) };
}

/** Centred on a point, both ways. */
export function lettered(
  words: string,
  { x, y }: Point,
  size: number,
  style: Readonly<Record<string, string | number | undefined>>,
): string {
  const place = { x: round(x), y: round(y + 0.35 * size), 'font-size': round(size), 'text-anchor': 'middle' };
  return tag('text', { ...place, ...style }, escapeXml(words));
}

/** Finds places for labels. None lies on a symbol or another label, and only one that must be shown lies on a line. */
export class Typesetter {
  private readonly clean: FreeSpace;
  private readonly overLines: FreeSpace;

  constructor({ width, height }: PageSize) {
    const frame = { left: 1, top: 1, right: width - 1, bottom: height - 1 };
    this.clean = new FreeSpace(frame);
    this.overLines = new FreeSpace(frame);
  }

  take(box: Box): void {
    this.clean.take(box);
    this.overLines.take(box);
  }

  avoid(box: Box): void {
    this.clean.take(box);
  }

  avoidLine(points: readonly Point[], width: number): void {
    points.slice(1).forEach((to, k) => {
      const steps = Math.ceil(distance(points[k], to) / LINE_STEP_PX) || 1;
      for (let step = 0; step < steps; step++) {
        const at = between(points[k], to, step / steps);
        if (contains(this.clean.frame, at) && this.clean.fits(boxAt(at, 0.1))) this.avoid(boxAt(at, width));
      }
    });
  }

  /** Takes this very box, if it is on no label or symbol. */
  claim(box: Box): boolean {
    const free = this.overLines.fits(box);
    if (free) this.take(box);
    return free;
  }

  /** Beside a symbol of radius `clear`, and off the lines. */
  beside(at: Point, clear: number, size: PageSize, towards: Point): Box | undefined {
    const box = placeLabel(this.clean, at, clear, size, towards);
    if (box) this.overLines.take(box);
    return box;
  }

  /** The same, but on a line sooner than nowhere. */
  anywhereBeside(at: Point, clear: number, size: PageSize, towards: Point): Box | undefined {
    const box = this.beside(at, clear, size, towards) ?? placeLabel(this.overLines, at, clear, size, towards);
    if (box) this.clean.take(box);
    return box;
  }
}
