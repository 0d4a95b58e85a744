import { lazy, useEffect, useLayoutEffect, useRef } from 'react';
import type { ComponentType, CSSProperties, ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { timelineOf } from '../../core/model/timeline';
import { feedersOf } from '../../core/topology/feeders';
import { useHasFlows, useHasPhases, usePhaseScreen } from '../../state/phase-screen';
import { useWorkspace } from '../../state/workspace';
import { useFilled } from '../feeder/FillButton';
import { NetworkView } from '../feeder/NetworkView';
import { OptimisePanel } from '../solve/panel/OptimisePanel';
import { Boundary } from '../kit/Boundary';
import { Figures } from './Figures';
import { IconButton } from '../kit/Icon';
import { DOCK_NAMES, useLayout } from '../kit/layout';
import type { DockName } from '../kit/layout';
import { Waiting } from '../kit/Waiting';
import { TabPanel, Tabs } from './Tabs';
import { text } from './text';
import { Toolbar } from './Toolbar';

const DOCKED: Record<DockName, ComponentType> = {
  profile: lazy(async () => ({ default: (await import('../profile/VoltageProfile')).VoltageProfile })),
  feeders: lazy(async () => ({ default: (await import('../tables/FeederTable')).FeederTable })),
  buses: lazy(async () => ({ default: (await import('../tables/BusTable')).BusTable })),
  branches: lazy(async () => ({ default: (await import('../tables/BranchTable')).BranchTable })),
  phases: lazy(async () => ({ default: (await import('../phases/PhaseDetails')).PhaseDetails })),
  scenarios: lazy(async () => ({ default: (await import('../editor/ScenarioEditor')).ScenarioEditor })),
  shapes: lazy(async () => ({ default: (await import('../shapes/ProfilesTab')).ProfilesTab })),
  edit: lazy(async () => ({ default: (await import('../build/NetworkEditor')).NetworkEditor })),
};

const PhaseBar = lazy(async () => ({ default: (await import('../phases/PhaseBar')).PhaseBar }));
const StepBar = lazy(async () => ({ default: (await import('../shapes/ShownStep')).StepBar }));

/** With more buses than this the drawing needs the page's whole height. */
const ROOMY_BUSES = 80;

/** Holds back what shows a power flow until there is one. The bar above the drawing says why, if none can come. */
function Solved({ children }: { readonly children: ReactNode }): ReactNode {
  const pending = usePhaseScreen((screen) => screen.pending);
  return useHasFlows() ? children : pending && <Waiting />;
}

function Dock(): ReactElement {
  const { dock: wanted, tallDock, dockAskedFor } = useLayout();
  const feeders = useWorkspace(({ draft }) => feedersOf(draft.case).length);
  const offered: Partial<Record<DockName, boolean>> = {
    phases: useHasPhases(),
    // A case without profiles is given them from the Year view, or by a dropped table.
    shapes: useWorkspace(({ draft }) => timelineOf(draft.case) !== undefined) || wanted === 'shapes',
    feeders: feeders > 1,
  };
  const names = DOCK_NAMES.filter((name) => offered[name] ?? true);
  const dock = names.includes(wanted) ? wanted : names[0];
  const Docked = DOCKED[dock];
  const style: CSSProperties & { '--feeders': number } = { '--feeders': feeders };
  const section = useRef<HTMLElement>(null);
  const reveal = (): void => section.current?.scrollIntoView({ block: 'nearest' });
  const wasTall = useRef(tallDock);
  useEffect(() => {
    if (wasTall.current !== tallDock) section.current?.scrollIntoView({ block: 'nearest' });
    wasTall.current = tallDock;
  }, [tallDock]);
  useEffect(() => {
    if (!dockAskedFor) return;
    section.current?.scrollIntoView({ block: 'nearest' });
    useLayout.setState({ dockAskedFor: false });
  }, [dockAskedFor]);
  return (
    <section
      ref={section}
      className="card shell-dock"
      aria-label={text.details}
      data-tall={tallDock}
      data-fitted={dock === 'feeders' && !tallDock}
      style={style}
    >
      <div className="shell-dock-bar">
        <Tabs
          label={text.details}
          names={names}
          current={dock}
          onChoose={(name) => {
            flushSync(() => useLayout.setState({ dock: name }));
            reveal();
          }}
        />
        <IconButton
          icon={tallDock ? 'down' : 'up'}
          label={tallDock ? text.shorter : text.taller}
          onClick={() => useLayout.setState({ tallDock: !tallDock })}
        />
      </div>
      <TabPanel name={dock}>
        {dock === 'scenarios' || dock === 'shapes' || dock === 'edit' ? (
          <Docked />
        ) : (
          <Solved>
            <Docked />
          </Solved>
        )}
      </TabPanel>
    </section>
  );
}

/** It leaves the page while another view is shown, and would come back scrolled away from the result. */
function Side(): ReactElement {
  const side = useRef<HTMLDivElement>(null);
  const top = useRef(0);
  useLayoutEffect(() => {
    side.current?.scrollTo({ top: top.current });
  }, []);
  return (
    <div
      ref={side}
      className="card shell-side"
      onScroll={({ currentTarget }) => {
        top.current = currentTarget.scrollTop;
      }}
    >
      <Boundary>
        <OptimisePanel />
      </Boundary>
    </div>
  );
}

export function FeederView(): ReactElement {
  const phased = useHasPhases();
  const stepped = useWorkspace(({ step }) => step !== undefined);
  const filled = useFilled();
  const large = useWorkspace(({ draft }) => draft.case.buses.length > ROOMY_BUSES);
  // A table is read beside the drawing, so choosing one brings the dock up.
  const resting = useLayout(({ dock, tallDock }) => dock === DOCK_NAMES[0] && !tallDock);
  return (
    <div className="shell-feeder" data-filled={filled} data-resting={resting} data-large={large}>
      <section className="card shell-stage" aria-label={text.drawing}>
        <div className="shell-readings">
          <Boundary>
            <Figures />
          </Boundary>
          <Toolbar />
        </div>
        {(phased || stepped) && <Boundary>{phased ? <PhaseBar /> : <StepBar />}</Boundary>}
        <div className="shell-drawing">
          <Boundary>
            <Solved>
              <NetworkView />
            </Solved>
          </Boundary>
        </div>
      </section>
      <Side />
      <Dock />
    </div>
  );
}
