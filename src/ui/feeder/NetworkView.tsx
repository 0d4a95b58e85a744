import {
  lazy,
  Suspense,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { JSX } from 'react';
import { hasRange } from '../../core/edit/device';
import { isEditable } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import type { Case } from '../../core/model/case';
import { movesTo } from '../../core/model/state';
import { unserved } from '../../core/evaluation/limits/report';
import { useDrawingChoices } from '../../state/drawing';
import { shownCase, useShownFlow, useTodayFlow } from '../../state/flows';
import { editShown, select, showPreview, useWorkspace } from '../../state/workspace';
import { editingWith, useBuild } from '../build/actions';
import { BuildBar } from '../build/BuildBar';
import { ExportButtons } from '../export/ExportButtons';
import type { Palette, Picture } from '../export/svg';
import { BindingLimits } from '../devices/BindingLimits';
import { deviceMarks } from '../devices/marks';
import { scenarioLabel } from '../kit/bundled';
import type { DiagramHandle } from '../network/Diagram';
import { keyOf, DENSE_BUSES, shadingOf } from '../network/colouring';
import { hasOpenEnds } from '../network/ends';
import { Choices } from './Choices';
import { FillButton } from './FillButton';
import { picked, positionOf } from '../kit/items';
import type { DiagramItem } from '../kit/items';
import { onSeek } from '../kit/seek';
import { laidOut } from '../network/laid-out';
import { Legend } from '../network/Legend';
import { Notices } from './Notices';
import { scalesOf } from '../network/paint';
import { usePainter } from './painter';
import { text } from '../network/text';
import { ZoomButtons } from '../network/ZoomButtons';
import { useDrawnOpenPoints } from '../solve/listed';

const Finder = lazy(async () => ({ default: (await import('./Finder')).Finder }));

/** So few buses can be read at a glance, and the legend has more use for the room than a search. */
const LEGIBLE_BUSES = 40;

function toggle(branch: string): void {
  editShown({ type: 'toggle', branch });
}

const viewKeys = new WeakMap<Case, Partial<Record<LayoutKind, object>>>();

/** Each layout of a case keeps its own zoom and pan. */
function viewKeyOf(original: Case, layout: LayoutKind): object {
  const keys = viewKeys.get(original) ?? {};
  viewKeys.set(original, keys);
  return (keys[layout] ??= {});
}

/** The workspace's network, with its notices, legend and zoom buttons. It fills its container. */
export function NetworkView(): JSX.Element {
  const source = useWorkspace(shownCase);
  const original = useWorkspace((state) => state.original);
  const selection = useWorkspace((state) => state.selection);
  const preview = useWorkspace((state) => state.preview);
  const locked = useWorkspace((state) => state.locked);
  const sites = useWorkspace((state) => state.sites);
  const tool = useBuild((build) => build.tool);
  const { colouring, layout: chosen } = useDrawingChoices(source);
  const wanted = tool && !isEditable(source, chosen) ? 'single-line' : chosen;
  // The old drawing and its controls stay while the new one's code loads.
  const layout = useDeferredValue(wanted);
  const { Diagram, drawnCase, drawnAt } = usePainter(source, layout);
  const drawn = drawnCase(source);
  const openPoints = useDrawnOpenPoints();
  const flow = useShownFlow();
  const today = useTodayFlow();
  // Today's flow fixes the scales, so that a colour means the same before and after a toggle.
  const basis = today.scenarios[0].converged && unserved(today).length === 0 ? today : flow;
  const scales = useMemo(() => scalesOf(basis), [basis]);
  const shading = useMemo(
    () => shadingOf(source, flow, colouring, scales),
    [source, flow, colouring, scales],
  );
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const diagram = useRef<DiagramHandle>(undefined);
  const shared = { case: source, flow, onPoint: setPointed, onToggle: toggle, onSelect: select };
  const worstPoint = preview?.worstPoint;
  const placements = preview?.placements;
  const devices = useMemo(
    () => deviceMarks(drawn, flow, laidOut(drawn).layout, placements),
    [drawn, flow, placements],
  );
  const [shown] = flow.scenarios;
  const title = preview?.label() ?? text.pictureTitle(source.name, scenarioLabel(shown.name));
  const picture = async (palette: Palette): Promise<Picture> =>
    (await import('../picture/network')).networkPicture(
      { case: source, flow, scales, worstPoint, sites, placements, openPoints, title },
      palette,
      { colouring, layout },
    );
  const find = (item: DiagramItem): void => {
    const at = positionOf(drawn, laidOut(drawn).layout, drawnAt(source, item));
    if (at) diagram.current?.goTo(at);
    select(picked(selection, item, false));
    setPointed(item);
  };
  const frame = useRef<HTMLDivElement>(null);
  const sought = useEffectEvent((item: DiagramItem): void => {
    frame.current?.scrollIntoView({ block: 'nearest' });
    find(item);
  });
  useEffect(() => onSeek((item) => sought(item)), []);
  return (
    <div ref={frame} className="network">
      <BuildBar>
        <Notices {...shared} preview={preview?.label()} onLeavePreview={() => showPreview(null)} />
      </BuildBar>
      <Diagram
        {...shared}
        ref={diagram}
        viewKey={viewKeyOf(original, layout)}
        editing={tool ? editingWith(tool) : undefined}
        shading={shading}
        selection={selection}
        locked={locked}
        openPoints={openPoints}
        sites={sites}
        placements={placements}
        worstPoint={worstPoint}
        pointed={pointed}
      />
      {source.buses.some(hasRange) && <BindingLimits flow={shown} onPoint={setPointed} onSelect={select} />}
      <Choices
        case={source}
        colouring={colouring}
        layout={wanted}
        colours={keyOf(source, flow, colouring, scales)}
        editing={tool !== null}
      >
        {(source.buses.length > LEGIBLE_BUSES || drawn !== source) && (
          <Suspense>
            <Finder case={source} onFind={find} />
          </Suspense>
        )}
      </Choices>
      <div className="network-foot">
        <Legend
          colours={null}
          scales={scales}
          landmarks={
            layout === 'geographic' ||
            source.buses.length > DENSE_BUSES ||
            drawn.buses.some(({ block }) => block)
          }
          moves={movesTo(source, flow).length > 0}
          transfers={shading.transferred?.includes(true)}
          ends={hasOpenEnds(flow)}
          folds={drawn.buses.some(({ folds }) => folds)}
          locks={locked.length > 0}
          openPoints={openPoints}
          shifts={worstPoint !== undefined}
          sites={sites.length > 0}
          binding={Boolean(shown.binding?.length)}
          devices={devices}
        />
        <ZoomButtons diagram={() => diagram.current} />
        <FillButton />
        <ExportButtons name={text.drawing} picture={picture} />
      </div>
    </div>
  );
}
