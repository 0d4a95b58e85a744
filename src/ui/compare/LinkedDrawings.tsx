import { useMemo, useRef, useState } from 'react';
import type { ReactElement, ReactNode, WheelEvent } from 'react';
import { movesTo } from '../../core/model/state';
import { transfersOf } from '../../core/studies/feeders';
import { useDrawingChoices } from '../../state/drawing';
import type { DrawingChoices } from '../../state/drawing';
import { ExportButtons } from '../export/ExportButtons';
import { sideBySide } from '../export/svg';
import type { Palette, Picture } from '../export/svg';
import { Choices } from '../feeder/Choices';
import { drawnCase } from '../folded/painter';
import { Dialog } from '../kit/Dialog';
import { IconButton } from '../kit/Icon';
import type { DiagramItem } from '../kit/items';
import { keyOf } from '../network/colouring';
import type { DiagramHandle } from '../network/Diagram';
import type { Viewport } from '../network/drawing';
import { hasOpenEnds } from '../network/ends';
import { laidOut } from '../network/laid-out';
import { Legend } from '../network/Legend';
import type { Scales } from '../network/paint';
import { ZoomButtons } from '../network/ZoomButtons';
import { PanelDiagram } from './PanelDiagram';
import type { Panel } from './PanelDiagram';
import { sharedScales } from './scales';
import { text } from './text';

export type { Panel } from './PanelDiagram';

/** A drawing that is larger than this, in its own units, needs a taller panel; and if it is also this much wider than tall, a whole row. */
const [SMALL_WIDTH, SMALL_HEIGHT, WIDE_RATIO] = [1500, 700, 1.8];

interface ShownPanels {
  readonly panels: readonly Panel[];
  readonly name: string;
  readonly scales: Scales;
  readonly choices: DrawingChoices;
}

/** The drawings fill much of a scrolling page, so a plain wheel must still scroll it. */
function keepForScrolling(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

/** What stands under the drawings: the choices, the legend and the buttons. */
function Foot({
  shown: { panels, name, scales, choices },
  diagram,
}: {
  readonly shown: ShownPanels;
  readonly diagram: () => DiagramHandle | undefined;
}): ReactElement {
  const [{ case: source, flow }] = panels;
  // A standby feeder is in the key if any of the drawings uses it.
  const open = flow.open.filter((id) => panels.every((one) => one.flow.open.includes(id)));
  const transfers = useMemo(
    () => panels.some((one) => transfersOf(one.case, one.flow.open, one.flow.scenarios[0].name).length > 0),
    [panels],
  );
  async function picture(palette: Palette): Promise<Picture> {
    const { networkPicture } = await import('../picture/network');
    const pictures = panels.map((panel) => networkPicture({ ...panel, scales }, palette, choices));
    return sideBySide(pictures, 2, palette.surface);
  }
  return (
    <>
      <Choices
        case={source}
        {...choices}
        colours={keyOf(source, { ...flow, open }, choices.colouring, scales)}
        editing={false}
      />
      <div className="compare-head">
        <Legend
          colours={null}
          scales={scales}
          moves={panels.some((panel) => movesTo(panel.case, panel.flow).length > 0)}
          transfers={transfers}
          ends={panels.some((panel) => hasOpenEnds(panel.flow))}
          folds={drawnCase(source, choices.layout).buses.some(({ folds }) => folds)}
          differences={panels.some(({ marked }) => marked?.length)}
          shifts={panels.some(({ worstPoint }) => worstPoint)}
        />
        <ZoomButtons diagram={diagram} />
        <ExportButtons name={name} picture={picture} />
      </div>
    </>
  );
}

interface EnlargedProps {
  readonly shown: ShownPanels;
  readonly first: number;
  readonly stepper?: ReactNode;
  readonly onClose: () => void;
}

/** One drawing in the whole window. Going to the next keeps the zoom, so that what differs stands out. */
function Enlarged({ shown, first, stepper, onClose }: EnlargedProps): ReactElement {
  const { panels, scales, choices } = shown;
  const [at, setAt] = useState(first);
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const diagram = useRef<DiagramHandle>(undefined);
  const panel = panels[at % panels.length];
  const alone = useMemo(() => [panel], [panel]);
  const turn = (by: number): void => setAt((at + by + panels.length) % panels.length);
  return (
    <Dialog title={panel.title} className="compare-enlarged" onClose={onClose}>
      {stepper}
      {panels.length > 1 && (
        <span>
          <IconButton icon="left" label={text.previousDrawing} onClick={() => turn(-1)} />
          <IconButton icon="right" label={text.nextDrawing} onClick={() => turn(1)} />
        </span>
      )}
      <div className="compare-drawing">
        <PanelDiagram {...{ panel, scales, choices, pointed }} onPoint={setPointed} ref={diagram} />
      </div>
      <Foot shown={{ ...shown, panels: alone }} diagram={() => diagram.current} />
    </Dialog>
  );
}

interface LinkedProps extends Pick<ShownPanels, 'panels' | 'name'> {
  /** For a drawing that is one of a series: its scales, and the buttons that go through it. */
  readonly scales?: Scales;
  readonly stepper?: ReactNode;
}

/** One or more drawings of one network, which pan, zoom and point together. */
export function LinkedDrawings({ panels, name, scales: given, stepper }: LinkedProps): ReactElement {
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const [enlarged, setEnlarged] = useState<number>();
  const handles = useRef(new Map<string, DiagramHandle>());
  const following = useRef(false);
  const scales = useMemo(() => given ?? sharedScales(panels.map(({ flow }) => flow)), [given, panels]);
  const choices = useDrawingChoices(panels[0].case);
  const { left, top, right, bottom } = laidOut(drawnCase(panels[0].case, choices.layout)).layout.bounds;
  const aspectRatio = (right - left) / (bottom - top);
  const isSmall = right - left <= SMALL_WIDTH && bottom - top <= SMALL_HEIGHT;
  const room = isSmall ? undefined : aspectRatio > WIDE_RATIO ? 'wide' : 'tall';
  const shown = { panels, name, scales, choices };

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

  return (
    <>
      <div className="compare-drawings" data-room={room} onWheelCapture={keepForScrolling}>
        {panels.map((panel, k) => (
          <figure key={panel.key}>
            <figcaption>{panel.caption}</figcaption>
            <span className="compare-enlarge">
              <IconButton icon="grow" label={text.enlarge(panel.title)} onClick={() => setEnlarged(k)} />
            </span>
            <div className="compare-drawing" style={{ aspectRatio }}>
              <PanelDiagram
                key={choices.layout}
                {...{ panel, scales, choices, pointed }}
                onPoint={setPointed}
                onViewport={follow}
                ref={(handle) => hold(panel.key, handle)}
              />
            </div>
          </figure>
        ))}
      </div>
      <Foot shown={shown} diagram={() => handles.current.get(panels[0].key)} />
      {enlarged !== undefined && (
        <Enlarged shown={shown} first={enlarged} stepper={stepper} onClose={() => setEnlarged(undefined)} />
      )}
    </>
  );
}
