import { use } from 'react';
import type { ComponentType } from 'react';
import type { DrawnCase } from '../../core/layout/drawn';
import type { Case } from '../../core/model/case';
import type { DiagramItem } from '../kit/items';
import { Diagram } from '../network/Diagram';
import type { DiagramProps } from '../network/Diagram';

/** How a kind of case is drawn. */
interface Painter {
  readonly Diagram: ComponentType<DiagramProps>;
  readonly drawnCase: (source: Case) => DrawnCase;
  /** What stands for an item in the drawn case. */
  readonly drawnAt: (source: Case, item: DiagramItem) => DiagramItem;
}

const WHOLE: Painter = {
  Diagram,
  drawnCase: (source) => source,
  drawnAt: (_, item) => item,
};

let folding: Promise<Painter> | undefined;

/** A case with phases suspends until the code that folds it has loaded. */
export function usePainter({ circuit }: Case): Painter {
  return circuit ? use((folding ??= import('../folded/painter').then(({ FOLDING }) => FOLDING))) : WHOLE;
}
