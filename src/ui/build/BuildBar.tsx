import { useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useHasPhases } from '../../state/phase-screen';
import { faultsOf } from '../../state/runs';
import { useWorkspace } from '../../state/workspace';
import { DeviceIcon } from '../devices/DeviceIcon';
import { DOCK_NAMES, useLayout } from '../kit/layout';
import { isTouch } from '../kit/touch';
import { chooseTool, isDevice, TOOLS, useBuild } from './actions';
import type { Tool } from './actions';
import { text } from './text';
import './build.css';

/** What the feeder lacks before it can be optimised, if anything. */
export function useMissing(): string | null {
  const source = useWorkspace((state) => state.draft.case);
  return useMemo(() => {
    const faults = faultsOf(source);
    return faults.length > 0 ? text.missing(faults) : null;
  }, [source]);
}

function hintOf(tool: Tool): string {
  return tool === 'move' && isTouch() ? text.touchMove : text.hints[tool];
}

function start(): void {
  chooseTool('move');
  useLayout.setState({ dock: 'edit' });
}

/** Leaves the Edit tab too, as that tab and its address mean the edit mode. */
function finish(): void {
  chooseTool(null);
  if (useLayout.getState().dock === 'edit') useLayout.setState({ dock: DOCK_NAMES[0] });
}

/** The line above the drawing: the tools in the edit mode, and otherwise `children`. */
export function BuildBar({ children }: { readonly children: ReactNode }): ReactElement {
  const { tool, from, refusal } = useBuild();
  const missing = useMissing();
  const phased = useHasPhases();
  const hint = from === null ? tool && hintOf(tool) : text.otherEnd(from);
  const preview = useWorkspace((state) => state.preview?.label());
  const state = tool === 'move' ? (missing ?? (preview && text.previewing(preview))) : undefined;
  const words = refusal ?? state ?? hint ?? missing;
  return (
    <div className="build-bar" data-editing={tool !== null}>
      {words === null ? (
        children
      ) : (
        <div className="network-notices">
          {tool && (
            <div className="segmented" role="group" aria-label={text.tools}>
              {(phased ? TOOLS.slice(0, 1) : TOOLS).map((name) => (
                <button
                  key={name}
                  type="button"
                  aria-label={text.toolNames[name]}
                  title={text.toolNames[name]}
                  aria-pressed={tool === name}
                  onClick={() => chooseTool(name)}
                >
                  {isDevice(name) ? <DeviceIcon glyph={name} /> : text.toolNames[name]}
                </button>
              ))}
            </div>
          )}
          {missing && (
            <strong className="network-tag warn" title={missing}>
              {text.unfinished}
            </strong>
          )}
          <span className={`network-note ${refusal ? 'diagram-broken' : ''}`} role="status" title={words}>
            {words}
          </span>
        </div>
      )}
      <button type="button" className="button small" onClick={tool ? finish : start}>
        {tool ? text.done : text.editDrawing}
      </button>
    </div>
  );
}
