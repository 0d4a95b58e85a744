import './shell.css';
import { lazy, useEffect } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { dismissFailure, useCases } from '../../state/cases';
import { useWorkspace } from '../../state/workspace';
import { FaultList } from './FaultList';
import { FeederView } from './FeederView';
import { Header } from './Header';
import { IconButton } from './Icon';
import { onHistoryKey } from './keys';
import { useLayout } from './layout';
import type { ViewName } from './layout';
import { TabPanel } from './Tabs';
import { text } from './text';

const VIEWS: Record<ViewName, ComponentType> = {
  feeder: FeederView,
  runs: lazy(async () => ({ default: (await import('../runs/RunsView')).RunsView })),
  compare: lazy(async () => ({ default: (await import('../compare/CompareView')).CompareView })),
};

function OpenFailure(): ReactElement | null {
  const failure = useCases((cases) => cases.failure);
  if (!failure) return null;
  return (
    <div className="shell-notice bad shell-failure" role="alert">
      <div>
        <strong>{text.cannotOpen(failure.file)}</strong>
        <FaultList faults={failure.faults} />
      </div>
      <IconButton icon="close" label={text.dismiss} onClick={dismissFailure} />
    </div>
  );
}

function Credit(): ReactElement {
  const { buses, branches, description, credit } = useWorkspace(({ draft }) => draft.case);
  return (
    <footer className="shell-credit">
      <span title={description}>{text.size(buses.length, branches.length)}</span>
      {credit && <span>{text.credit(credit)}</span>}
    </footer>
  );
}

export function App(): ReactElement {
  const view = useLayout((layout) => layout.view);
  const opened = useWorkspace((workspace) => workspace.opened);
  const failed = useCases((cases) => cases.failure !== null);
  const View = VIEWS[view];

  useEffect(() => {
    addEventListener('keydown', onHistoryKey);
    return () => removeEventListener('keydown', onHistoryKey);
  }, []);

  return (
    <div className="shell">
      <Header />
      <OpenFailure />
      <main className="shell-main">
        {/* The key gives each case fresh views, so nothing typed or drawn for one shows on another. */}
        <TabPanel key={opened} name={view}>
          {opened > 0 ? <View /> : !failed && <p className="shell-placeholder">{text.loading}</p>}
        </TabPanel>
      </main>
      {opened > 0 && <Credit />}
    </div>
  );
}
