import { useMemo, useRef, useState } from 'react';
import type { JSX } from 'react';
import { useShownFlow, useTodayFlow } from '../../state/flows';
import { edit, select, showPreview, useWorkspace } from '../../state/workspace';
import { Diagram, ZOOM_STEP } from './Diagram';
import type { DiagramHandle } from './Diagram';
import type { Item } from './items';
import { Legend } from './Legend';
import { Notices } from './Notices';
import { scalesOf, voltageAndFlow } from './paint';
import { text } from './text';

/** A click changes what is on the screen, so one on a preview adopts the previewed topology too. */
function toggle(branch: string): void {
  const { preview, draft } = useWorkspace.getState();
  edit({ type: 'set-open', open: preview?.open ?? draft.open }, { type: 'toggle', branch });
}

/** The workspace's network, with its notices, legend and zoom buttons. It fills its container. */
export function NetworkView(): JSX.Element {
  const source = useWorkspace(({ draft }) => draft.case);
  const selection = useWorkspace((state) => state.selection);
  const preview = useWorkspace((state) => state.preview);
  const locked = useWorkspace((state) => state.locked);
  const flow = useShownFlow();
  const today = useTodayFlow();
  // Today's flow fixes the scales, so that a colour means the same before and after a toggle.
  const basis = today.scenarios[0].converged && today.unfed.length === 0 ? today : flow;
  const scales = useMemo(() => scalesOf(basis), [basis]);
  const shading = useMemo(() => voltageAndFlow(flow, scales), [flow, scales]);
  const [pointed, setPointed] = useState<Item | null>(null);
  const diagram = useRef<DiagramHandle>(undefined);
  const shared = { case: source, flow, onPoint: setPointed, onToggle: toggle, onSelect: select };
  return (
    <div className="network">
      <Notices {...shared} preview={preview?.label} onLeavePreview={() => showPreview(null)} />
      <Diagram
        {...shared}
        ref={diagram}
        shading={shading}
        selection={selection}
        locked={locked}
        pointed={pointed}
      />
      <div className="network-foot">
        <Legend scales={scales} locks={locked.length > 0} />
        <button
          type="button"
          className="button small"
          aria-label={text.zoomOut}
          onClick={() => diagram.current?.zoomBy(1 / ZOOM_STEP)}
        >
          −
        </button>
        <button
          type="button"
          className="button small"
          aria-label={text.zoomIn}
          onClick={() => diagram.current?.zoomBy(ZOOM_STEP)}
        >
          +
        </button>
        <button
          type="button"
          className="button small"
          aria-label={text.fitName}
          onClick={() => diagram.current?.fit()}
        >
          {text.fit}
        </button>
      </div>
    </div>
  );
}
