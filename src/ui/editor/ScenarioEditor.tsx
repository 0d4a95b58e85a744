import { useState } from 'react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../../state/workspace';
import { useLayout } from '../kit/layout';
import { LoadTable } from './LoadTable';
import { PasteTool } from './PasteTool';
import { ProfileTool } from './ProfileTool';
import { SampleTool } from './SampleTool';
import { ScenarioBar } from './ScenarioBar';
import { text } from './text';
import { DrawTool, LimitsTool, ScaleTool } from './tools';
import './editor.css';

const ROOMY_PX = 850;

const TOOLS = [
  ['scale', ScaleTool],
  ['draw', DrawTool],
  ['sample', SampleTool],
  ['profile', ProfileTool],
  ['paste', PasteTool],
  ['limits', LimitsTool],
] as const;

/** Edits the scenario on the screen, so the drawing follows every change. */
export function ScenarioEditor(): ReactElement {
  const opened = useWorkspace((state) => state.opened);
  const scenario = useWorkspace((state) => state.scenario);
  const [tool, setTool] = useState<(typeof TOOLS)[number][0]>('scale');

  function choose(name: typeof tool): void {
    setTool(name);
    // The makers' forms need the room, but a short window has none to spare from the drawing.
    if ((name === 'sample' || name === 'profile') && innerHeight >= ROOMY_PX)
      useLayout.setState({ tallDock: true });
  }

  return (
    <div className="editor" key={opened}>
      <div className="editor-panes">
        <div className="editor-side">
          <ScenarioBar />
          <div className="segmented" role="group" aria-label={text.tools}>
            {TOOLS.map(([name]) => (
              <button key={name} type="button" aria-pressed={tool === name} onClick={() => choose(name)}>
                {text.toolNames[name]}
              </button>
            ))}
          </div>
          {TOOLS.map(([name, Tool]) => (
            <div key={name} className="editor-tool" hidden={tool !== name}>
              <Tool />
            </div>
          ))}
        </div>
        <LoadTable scenario={scenario} />
      </div>
    </div>
  );
}
