import { lazy, useEffect, useRef } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { NetworkView } from '../feeder/NetworkView';
import { OptimisePanel } from '../solve/panel/OptimisePanel';
import { Boundary } from '../kit/Boundary';
import { Figures } from './Figures';
import { IconButton } from '../kit/Icon';
import { DOCK_NAMES, useLayout } from '../kit/layout';
import type { DockName } from '../kit/layout';
import { TabPanel, Tabs } from './Tabs';
import { text } from './text';
import { Toolbar } from './Toolbar';

const DOCKED: Record<DockName, ComponentType> = {
  profile: lazy(async () => ({ default: (await import('../profile/VoltageProfile')).VoltageProfile })),
  buses: lazy(async () => ({ default: (await import('../tables/BusTable')).BusTable })),
  branches: lazy(async () => ({ default: (await import('../tables/BranchTable')).BranchTable })),
  scenarios: lazy(async () => ({ default: (await import('../editor/ScenarioEditor')).ScenarioEditor })),
  edit: lazy(async () => ({ default: (await import('../build/NetworkEditor')).NetworkEditor })),
};

function Dock(): ReactElement {
  const { dock, tallDock } = useLayout();
  const Docked = DOCKED[dock];
  const section = useRef<HTMLElement>(null);
  const reveal = (): void => section.current?.scrollIntoView({ block: 'nearest' });
  const wasTall = useRef(tallDock);
  useEffect(() => {
    if (wasTall.current !== tallDock) section.current?.scrollIntoView({ block: 'nearest' });
    wasTall.current = tallDock;
  }, [tallDock]);
  return (
    <section ref={section} className="card shell-dock" aria-label={text.details} data-tall={tallDock}>
      <div className="shell-dock-bar">
        <Tabs
          label={text.details}
          names={DOCK_NAMES}
          current={dock}
          onChoose={(name) => {
            useLayout.setState({ dock: name });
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
        <Docked />
      </TabPanel>
    </section>
  );
}

export function FeederView(): ReactElement {
  return (
    <div className="shell-feeder">
      <section className="card shell-stage" aria-label={text.drawing}>
        <div className="shell-readings">
          <Boundary>
            <Figures />
          </Boundary>
          <Toolbar />
        </div>
        <div className="shell-drawing">
          <Boundary>
            <NetworkView />
          </Boundary>
        </div>
      </section>
      <div className="card shell-side">
        <Boundary>
          <OptimisePanel />
        </Boundary>
      </div>
      <Dock />
    </div>
  );
}
