import { useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { DrawingChoices } from '../../state/drawing';
import { FoldedDiagram } from '../folded/FoldedDiagram';
import { shadingOf } from '../network/colouring';
import type { DiagramProps } from '../network/Diagram';
import type { Scales } from '../network/paint';
import type { Scene } from '../picture/scene';
import { text } from './text';

export interface Panel extends Omit<Scene, 'scales'> {
  readonly key: string;
  readonly caption: ReactNode;
}

interface DrawingPanelProps extends Pick<DiagramProps, 'pointed' | 'onPoint' | 'onViewport' | 'ref'> {
  readonly panel: Panel;
  readonly scales: Scales;
  readonly choices: DrawingChoices;
}

export function PanelDiagram({
  panel,
  scales,
  choices: { colouring, layout },
  ...links
}: DrawingPanelProps): ReactElement {
  const { case: source, flow, marked, worstPoint, placements, title } = panel;
  const shading = useMemo(
    () => shadingOf(source, flow, colouring, scales),
    [source, flow, colouring, scales],
  );
  return (
    <FoldedDiagram
      {...links}
      case={source}
      layout={layout}
      flow={flow}
      shading={shading}
      marked={marked}
      placements={placements}
      worstPoint={worstPoint}
      label={text.drawingOf(title)}
    />
  );
}
