import { lazy, Suspense } from 'react';
import type { ReactElement } from 'react';
import { todayOpen } from '../../core/model/case';
import { sameIds } from '../../state/switching';
import { edit, redo, showScenario, undo, useWorkspace } from '../../state/workspace';
import { Boundary } from '../kit/Boundary';
import { IconButton } from '../kit/Icon';
import { ScenarioOptions } from '../kit/ScenarioOptions';
import { text } from './text';

const StepToggle = lazy(async () => ({ default: (await import('../shapes/ShownStep')).StepToggle }));

export function Toolbar(): ReactElement {
  const { draft, past, future, scenario, preview } = useWorkspace();
  const today = todayOpen(draft.case);
  const isToday = !preview && sameIds(draft.open, today);
  return (
    <div className="shell-toolbar" data-untouched={isToday && past.length + future.length === 0}>
      <div className="shell-shown">
        <label>
          <span>{text.scenario}</span>
          <select
            aria-label={text.scenarioShown}
            value={scenario}
            onChange={(event) => showScenario(event.target.value)}
          >
            <ScenarioOptions source={draft.case} />
          </select>
        </label>
        {draft.case.profiles && (
          <Boundary>
            <Suspense>
              <StepToggle />
            </Suspense>
          </Boundary>
        )}
      </div>
      <IconButton
        icon="undo"
        label={text.undo}
        hint={text.undoHint}
        disabled={past.length === 0}
        onClick={undo}
      />
      <IconButton
        icon="redo"
        label={text.redo}
        hint={text.redoHint}
        disabled={future.length === 0}
        onClick={redo}
      />
      <button
        type="button"
        className="button"
        title={text.backToTodayHint}
        disabled={isToday}
        onClick={() => edit({ type: 'set-open', open: today })}
      >
        {text.backToToday}
      </button>
    </div>
  );
}
