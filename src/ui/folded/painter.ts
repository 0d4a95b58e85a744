/** Draws the outline of a case with phases, and a balanced case whole. */
import type { DrawnCase } from '../../core/layout/drawn';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { DiagramItem } from '../kit/items';
import { FoldedDiagram } from './FoldedDiagram';
import { drawnItem } from './project';

export function drawnCase(source: Case): DrawnCase {
  return outlineOf(source)?.case ?? source;
}

export const FOLDING = {
  Diagram: FoldedDiagram,
  drawnCase,
  drawnAt: (source: Case, item: DiagramItem): DiagramItem => {
    const outline = outlineOf(source);
    return outline ? drawnItem(outline, item) : item;
  },
};
