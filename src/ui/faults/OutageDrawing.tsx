import { useMemo, useRef, useState } from 'react';
import type { ReactElement, ReactNode, WheelEvent } from 'react';
import { layoutsFor } from '../../core/layout/kinds';
import { useDrawing, useDrawingChoices } from '../../state/drawing';
import { ExportButtons } from '../export/ExportButtons';
import type { Palette, Picture } from '../export/svg';
import { Picker } from '../feeder/Choices';
import { FoldedDiagram } from '../folded/FoldedDiagram';
import { drawnCase } from '../folded/painter';
import type { DiagramItem } from '../kit/items';
import { Colours } from '../network/Colours';
import type { DiagramHandle } from '../network/Diagram';
import { laidOut } from '../network/laid-out';
import { SymbolKey } from '../network/Legend';
import { text as network } from '../network/text';
import { ZoomButtons } from '../network/ZoomButtons';
import type { OutageScene } from './scenes';

interface OutageDrawingProps {
  readonly scene: OutageScene;
  /** Names its files. */
  readonly name: string;
  readonly tools?: ReactNode;
  /** What to say of the branch that is pointed at. */
  readonly describe?: (branch: string) => string | undefined;
  /** More items for its legend. */
  readonly children?: ReactNode;
  readonly onPick: (branch: string) => void;
}

/** The drawing is part of a scrolling page, so a plain wheel must still scroll it. */
function keepForScrolling(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

/** A drawing in its own colours, on which a branch can be picked to fail. */
export function OutageDrawing({
  scene,
  name,
  tools,
  describe,
  children,
  onPick,
}: OutageDrawingProps): ReactElement {
  const { case: source, flow, painted, marked, title } = scene;
  const choices = useDrawingChoices(source);
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const diagram = useRef<DiagramHandle>(undefined);
  const { left, top, right, bottom } = useMemo(
    () => laidOut(drawnCase(source, choices.layout)).layout.bounds,
    [source, choices.layout],
  );
  const picture = async (palette: Palette): Promise<Picture> =>
    (await import('../picture/network')).networkPicture({ ...scene, marked: undefined }, palette, choices);
  return (
    <figure className="faults-figure">
      <figcaption className="compare-head">
        <strong aria-live="polite">{title}</strong>
        {tools}
        {describe && (
          <span className="faults-pointed" aria-live="polite">
            {pointed?.kind === 'branch' && describe(pointed.id)}
          </span>
        )}
      </figcaption>
      <div
        className="compare-drawing"
        style={{ aspectRatio: (right - left) / (bottom - top) }}
        onWheelCapture={keepForScrolling}
      >
        <FoldedDiagram
          key={choices.layout}
          {...{ flow, marked, pointed }}
          ref={diagram}
          case={source}
          layout={choices.layout}
          shading={painted.shading}
          label={title}
          onPoint={setPointed}
          onSelect={({ branches }) => branches.length > 0 && onPick(branches[0])}
        />
      </div>
      <ul className="network-legend" aria-label={network.legend}>
        <Colours colours={painted.colours} />
        {children}
        <SymbolKey name={network.open} shape="open" />
      </ul>
      <div className="faults-foot">
        <Picker
          label={network.layout}
          value={choices.layout}
          offered={layoutsFor(source)}
          names={network.layouts}
          onChoose={(layout) => useDrawing.setState({ layout })}
        />
        <ZoomButtons diagram={() => diagram.current} />
        <ExportButtons name={name} picture={picture} />
      </div>
    </figure>
  );
}
