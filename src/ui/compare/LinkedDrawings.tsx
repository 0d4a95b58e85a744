import { useMemo, useRef, useState } from 'react';
import type { ReactElement, ReactNode, WheelEvent } from 'react';
import { ExportButtons } from '../export/ExportButtons';
import { sideBySide } from '../export/svg';
import type { Palette, Picture } from '../export/svg';
import type { DiagramHandle, DiagramProps } from '../network/Diagram';
import type { Viewport } from '../network/drawing';
import { hasOpenEnds } from '../network/ends';
import { FoldedDiagram } from '../folded/FoldedDiagram';
import { drawnCase } from '../folded/painter';
import type { DiagramItem } from '../kit/items';
import { laidOut } from '../network/laid-out';
import { Legend } from '../network/Legend';
import { voltageAndFlow } from '../network/paint';
import type { Scales } from '../network/paint';
import { networkPicture } from '../picture/network';
import type { Scene } from '../picture/diagram';
import { ZoomButtons } from '../network/ZoomButtons';
import { sharedScales } from './scales';
import { text } from './text';

export interface Panel extends Omit<Scene, 'scales'> {
  readonly key: string;
  readonly caption: ReactNode;
}

/** The drawings fill much of a scrolling page, so a plain wheel must still scroll it. */
function keepForScrolling(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

/** One or more drawings of one network, which pan, zoom and point together. */
export function LinkedDrawings({
  panels,
  name,
  scales: given,
}: {
  readonly panels: readonly Panel[];
  readonly name: string;
  /** For a drawing that is one of a series. */
  readonly scales?: Scales;
}): ReactElement {
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const handles = useRef(new Map<string, DiagramHandle>());
  const following = useRef(false);
  const scales = useMemo(() => given ?? sharedScales(panels.map(({ flow }) => flow)), [given, panels]);
  const source = drawnCase(panels[0].case);
  const { left, top, right, bottom } = useMemo(() => laidOut(source).layout.bounds, [source]);

  function follow(viewport: Viewport): void {
    if (following.current) return;
    following.current = true;
    for (const handle of handles.current.values()) handle.show(viewport);
    following.current = false;
  }

  function hold(key: string, handle: DiagramHandle | null | undefined): void {
    if (handle) handles.current.set(key, handle);
    else handles.current.delete(key);
  }

  const picture = (palette: Palette): Picture =>
    sideBySide(
      panels.map((panel) => networkPicture({ ...panel, scales }, palette)),
      2,
      palette.surface,
    );
  return (
    <>
      <div className="compare-drawings" onWheelCapture={keepForScrolling}>
        {panels.map((panel) => (
          <figure key={panel.key}>
            <figcaption>{panel.caption}</figcaption>
            <div className="compare-drawing" style={{ aspectRatio: (right - left) / (bottom - top) }}>
              <PanelDiagram
                panel={panel}
                scales={scales}
                pointed={pointed}
                onPoint={setPointed}
                onViewport={follow}
                ref={(handle) => hold(panel.key, handle)}
              />
            </div>
          </figure>
        ))}
      </div>
      <div className="compare-head">
        <Legend
          scales={scales}
          ends={panels.some(({ flow }) => hasOpenEnds(flow))}
          folds={source.buses.some(({ folds }) => folds)}
          differences={panels.length > 1}
          shifts={panels.some(({ worstPoint }) => worstPoint)}
        />
        <ZoomButtons diagram={() => handles.current.get(panels[0].key)} />
        <ExportButtons name={name} picture={picture} />
      </div>
    </>
  );
}

interface DrawingPanelProps extends Pick<DiagramProps, 'pointed' | 'onPoint' | 'onViewport' | 'ref'> {
  readonly panel: Panel;
  readonly scales: Scales;
}

function PanelDiagram({ panel, scales, ...links }: DrawingPanelProps): ReactElement {
  const { flow, marked, worstPoint, title } = panel;
  const shading = useMemo(() => voltageAndFlow(flow, scales), [flow, scales]);
  return (
    <FoldedDiagram
      placements={panel.placements}
      {...links}
      case={panel.case}
      flow={flow}
      shading={shading}
      marked={marked}
      worstPoint={worstPoint}
      label={text.drawingOf(title)}
    />
  );
}
