import type { DrawnCase } from '../../core/layout/drawn';
import type { Layout } from '../../core/layout/geometry';
import type { DeviceMark } from '../devices/marks';
import type { DiagramItem } from '../kit/items';
import type { Looks } from './paint';
import type { View, ViewedPart } from './view';

/** All that one frame of a chart shows. */
export interface ChartScene {
  readonly source: DrawnCase;
  readonly layout: Layout;
  readonly looks: Looks;
  readonly devices: readonly DeviceMark[];
  readonly pointed: DiagramItem | null;
  readonly view: View;
  readonly inView: ViewedPart;
  /** What is in view and not drawn in detail. */
  readonly sketched: ViewedPart;
  /** Cytoscape draws what is in view, with all its symbols. */
  readonly near: boolean;
  /** The length of a typical branch on screen, in pixels. */
  readonly spacing: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The diameter of a bus's symbol, in pixels. */
export function busPx({ near, spacing, view }: ChartScene): number {
  return near ? 23 * view.zoom : clamp(spacing / 3.2, 0, 8);
}
