import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Case, Scenario } from '../../core/model/case';
import { setNamed } from '../../core/scenarios/groups';
import { edit, showScenario, useWorkspace } from '../../state/workspace';
import { TextField } from '../kit/TextField';
import { useSettings } from '../solve/controls/settings';
import { whenValid } from './fields';
import { text } from './text';

const MOST_SCENARIOS = 10_000;
/** Scenarios times buses. Each run copies them all to its worker. */
const MOST_VALUES = 2_000_000;

export function mostScenarios(source: Case): number {
  return Math.min(MOST_SCENARIOS, Math.floor(MOST_VALUES / source.buses.length));
}

interface MakerProps {
  readonly stem: string;
  readonly count: number;
  readonly make: (source: Case, prefix: string) => Scenario[];
  readonly children: ReactNode;
}

/** The form around a maker's own fields. It names the set, and makes, replaces or deletes it in one step. */
export function Maker({ stem, count, make, children }: MakerProps): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const [typed, setTyped] = useState(stem);
  const prefix = typed.trim();
  const existing = prefix === '' ? [] : setNamed(source, prefix);

  function submit(): void {
    const scenarios = make(source, prefix);
    edit({ type: 'delete-scenarios', names: existing }, { type: 'add-scenarios', scenarios });
    showScenario(scenarios[0].name);
  }

  return (
    <form className="editor-fields" onSubmit={whenValid(submit)}>
      {children}
      <TextField
        className="editor-prefix"
        label={text.prefix}
        value={typed}
        error={prefix === '' ? text.nameProblems.empty : null}
        onChange={setTyped}
      />
      <button type="submit" className="button primary">
        {existing.length > 0 ? text.replaceSet(count) : text.makeSet(count)}
      </button>
      {existing.length > 0 && (
        <>
          <p className="editor-hint" role="status">
            {text.hasSet(existing)}
          </p>
          <button
            type="button"
            className="button small"
            onClick={() => useSettings.setState({ scope: 'chosen', chosen: existing })}
          >
            {text.chooseSet}
          </button>
          <button
            type="button"
            className="button small"
            onClick={() => edit({ type: 'delete-scenarios', names: existing })}
          >
            {text.deleteSet}
          </button>
        </>
      )}
    </form>
  );
}
