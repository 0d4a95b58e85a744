/** Draws a case in any layout: its outline where it has one, and else whole. */
import { createElement } from 'react';
import type { JSX } from 'react';
import type { DrawnCase } from '../../core/layout/drawn';
import { bestLayout } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { DiagramItem } from '../kit/items';
import type { DiagramProps } from '../network/Diagram';
import { FoldedDiagram } from './FoldedDiagram';
import { drawnItem } from './project';

/** How a case is drawn in one layout. */
export interface Painter {
  readonly Diagram: (props: DiagramProps) => JSX.Element;
  readonly drawnCase: (source: Case) => DrawnCase;
  /** What stands for an item in the drawn case. */
  readonly drawnAt: (source: Case, item: DiagramItem) => DiagramItem;
}

export function drawnCase(source: Case, layout: LayoutKind = bestLayout(source)): DrawnCase {
  return outlineOf(source, layout)?.case ?? source;
}

function painterIn(layout: LayoutKind): Painter {
  return {
    Diagram: (props) => createElement(FoldedDiagram, { ...props, layout }),
    drawnCase: (source) => drawnCase(source, layout),
    drawnAt: (source, item) => {
      const outline = outlineOf(source, layout);
      return outline ? drawnItem(outline, item) : item;
    },
  };
}

export const PAINTERS: Readonly<Record<LayoutKind, Painter>> = {
  geographic: painterIn('geographic'),
  'single-line': painterIn('single-line'),
  switching: painterIn('switching'),
};
