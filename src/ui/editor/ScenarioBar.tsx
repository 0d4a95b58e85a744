import { useState } from 'react';
import type { ReactElement, SyntheticEvent } from 'react';
import { BASE_SCENARIO } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { freeNames, nameProblem } from '../../core/edit/case';
import { edit, showScenario, useWorkspace } from '../../state/workspace';
import { ScenarioOptions } from '../kit/ScenarioOptions';
import { text } from './text';

export function ScenarioBar(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const scenario = useWorkspace((state) => state.scenario);
  const [renaming, setRenaming] = useState<string | null>(null);
  // The form takes the bar's place, so the keyboard's focus has to be handed back.
  const [refocus, setRefocus] = useState(false);
  const isBase = scenario === BASE_SCENARIO;
  if (renaming !== null && renaming !== scenario) setRenaming(null);

  function add(stem: string, copyOf: string): void {
    const [name] = freeNames(source, stem, 1);
    edit({ type: 'add-scenario', name, copyOf });
    showScenario(name);
  }

  if (renaming === scenario)
    return <Rename source={source} scenario={scenario} onDone={() => setRenaming(null)} />;
  return (
    <div className="editor-bar">
      <select
        autoFocus={refocus}
        aria-label={text.scenarioEdited}
        value={scenario}
        onChange={(event) => showScenario(event.target.value)}
      >
        <ScenarioOptions source={source} />
      </select>
      <button
        type="button"
        className="button small"
        aria-label={text.addLabel}
        onClick={() => add(text.addStem, BASE_SCENARIO)}
      >
        {text.add}
      </button>
      <button
        type="button"
        className="button small"
        aria-label={text.copyLabel}
        onClick={() => add(text.copyStem(scenario), scenario)}
      >
        {text.copy}
      </button>
      <button
        type="button"
        className="button small"
        aria-label={text.renameLabel}
        disabled={isBase}
        onClick={() => {
          setRenaming(scenario);
          setRefocus(true);
        }}
      >
        {text.rename}
      </button>
      <button
        type="button"
        className="button small"
        aria-label={text.removeLabel}
        disabled={isBase}
        onClick={() => edit({ type: 'delete-scenario', scenario })}
      >
        {text.remove}
      </button>
    </div>
  );
}

interface RenameProps {
  readonly source: Case;
  readonly scenario: string;
  readonly onDone: () => void;
}

function Rename({ source, scenario, onDone }: RenameProps): ReactElement {
  const [typed, setTyped] = useState(scenario);
  const name = typed.trim();
  const problem = name === scenario ? null : nameProblem(source, name);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (problem) return;
    edit({ type: 'rename-scenario', scenario, name });
    onDone();
  }

  return (
    <form className="editor-bar" onSubmit={submit}>
      <input
        autoFocus
        aria-label={text.newName}
        aria-invalid={problem !== null}
        value={typed}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => event.key === 'Escape' && onDone()}
      />
      <button type="submit" className="button small primary" disabled={problem !== null}>
        {text.rename}
      </button>
      <button type="button" className="button small" onClick={onDone}>
        {text.cancel}
      </button>
      {problem && (
        <p className="error" role="alert">
          {text.nameProblems[problem]}
        </p>
      )}
    </form>
  );
}
