import { text as kitText } from '../kit/text';
import './header.css';
import './feeder.css';
import './shell.css';
import './dialog.css';
import { lazy, useEffect } from 'react';
import type { ComponentType, ReactElement } from 'react';
import { useCases } from '../../state/cases';
import { useWorkspace } from '../../state/workspace';
import { aboutLabel } from '../kit/bundled';
import { Dialogs } from './Dialogs';
import { FeederView } from './FeederView';
import { Header } from './Header';
import { useIntake } from '../kit/intake';
import { onHistoryKey } from './keys';
import { useLanguage } from './language';
import { useLayout } from '../kit/layout';
import type { ViewName } from '../kit/layout';
import { Notices } from './Notices';
import { TabPanel } from './Tabs';
import { text } from './text';

const VIEWS: Record<ViewName, ComponentType> = {
  feeder: FeederView,
  year: lazy(async () => ({ default: (await import('../year/YearView')).YearView })),
  plan: lazy(async () => ({ default: (await import('../plan/PlanView')).PlanView })),
  faults: lazy(async () => ({ default: (await import('../faults/FaultsView')).FaultsView })),
  runs: lazy(async () => ({ default: (await import('../runs/RunsView')).RunsView })),
  compare: lazy(async () => ({ default: (await import('../compare/CompareView')).CompareView })),
  learn: lazy(async () => ({ default: (await import('../learn/LearnView')).LearnView })),
};

function DropHint(): ReactElement | null {
  const dragging = useIntake((intake) => intake.dragging);
  return dragging ? <div className="shell-drop">{text.dropHere}</div> : null;
}

function Credit(): ReactElement {
  const { buses, branches, description, credit } = useWorkspace(({ draft }) => draft.case);
  return (
    <footer className="shell-credit">
      <span title={aboutLabel(description)}>{text.size(buses.length, branches.length)}</span>
      {credit && <span>{text.credit(aboutLabel(credit))}</span>}
    </footer>
  );
}

export function App(): ReactElement {
  const view = useLayout((layout) => layout.view);
  const opened = useWorkspace((workspace) => workspace.opened);
  const failed = useCases((cases) => cases.failure !== null);
  const language = useLanguage();
  const View = VIEWS[view];

  useEffect(() => {
    addEventListener('keydown', onHistoryKey);
    return () => removeEventListener('keydown', onHistoryKey);
  }, []);

  return (
    // The work lives in stores, so a remount in another language keeps it.
    <div key={language} className="shell">
      <Header />
      <Notices />
      <main className="shell-main">
        {/* The key gives each case fresh views, so nothing typed or drawn for one shows on another. */}
        <TabPanel key={opened} name={view}>
          {opened > 0 ? <View /> : !failed && <p className="shell-placeholder">{kitText.loading}</p>}
        </TabPanel>
      </main>
      {opened > 0 && view !== 'learn' && <Credit />}
      <Dialogs />
      <DropHint />
    </div>
  );
}
