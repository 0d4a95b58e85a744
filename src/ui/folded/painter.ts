/** Draws the outline of a case with phases, and a balanced case whole. */
import type { DrawnCase } from '../../core/layout/drawn';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { Palette, Picture } from '../export/svg';
import type { DiagramItem } from '../kit/items';
import { diagramPicture } from '../network/picture';
import type { Scene } from '../network/picture';
import { FoldedDiagram } from './FoldedDiagram';
import { drawnFlow, drawnItem } from './project';

export function drawnCase(source: Case): DrawnCase {
  return outlineOf(source)?.case ?? source;
}

export function foldedPicture(scene: Scene, palette: Palette): Picture {
  const outline = outlineOf(scene.case);
  const drawn = outline && { case: outline.case, flow: drawnFlow(outline, scene.flow) };
  return diagramPicture({ ...scene, ...drawn }, palette);
}

export const FOLDING = {
  Diagram: FoldedDiagram,
  picture: foldedPicture,
  drawnCase,
  drawnAt: (source: Case, item: DiagramItem): DiagramItem => {
    const outline = outlineOf(source);
    return outline ? drawnItem(outline, item) : item;
  },
};
