import type { Box, Point } from '../../core/layout/geometry';
import { tag } from '../export/svg';
import type { Palette } from '../export/svg';
import { round } from './fit';
import type { PageFit } from './fit';
import type { Typesetter } from './lettering';
import type { DrawnScene } from './scene';

/** These serve on a light page and on a dark one. */
export const UNFED = '#9aa3af';
export const MARKED = '#c05fd8';
export const BINDING = '#f0a62e';

/** What the layers of one picture share. */
export interface PicturePlate {
  readonly drawn: DrawnScene;
  readonly fit: PageFit;
  readonly palette: Palette;
  readonly lettering: Typesetter;
  /** The legend: a symbol about the origin, by its words. Each layer adds what it has drawn, and nothing else. */
  readonly keys: Map<string, string>;
}

export function isOnPage({ width, height }: PageFit, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

export function standing({ x, y }: Point, inner: string, scale: number = 1, name?: string): string {
  const sized = scale === 1 ? '' : ` scale(${Math.round(100 * scale) / 100})`;
  return tag('g', { class: name, transform: `translate(${round(x)} ${round(y)})${sized}` }, inner);
}

export function rectangle(
  { left, top, right, bottom }: Box,
  style: Readonly<Record<string, string | number | undefined>>,
): string {
  const size = { width: round(right - left), height: round(bottom - top) };
  return tag('rect', { x: round(left), y: round(top), ...size, ...style });
}

export function pathThrough(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ')}`;
}

/** Round spots of one size, as one path. */
export function dots(points: readonly Point[], diameter: number, colour: string): string {
  const d = [...new Set(points.map(({ x, y }) => `M${x} ${y}h.1`))].join('');
  return d && tag('path', { d, stroke: colour, 'stroke-width': round(diameter), 'stroke-linecap': 'round' });
}
