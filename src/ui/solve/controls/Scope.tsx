import { lazy, useState } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames } from '../../../core/model/case';
import { timelineOf } from '../../../core/model/timeline';
import { useWorkspace } from '../../../state/workspace';
import { Boundary } from '../../kit/Boundary';
import { scenarioLabel } from '../../kit/bundled';
import { Choice } from './Choice';
import { rescoped } from './references';
import { SCOPES, useSettings } from './settings';
import { text } from '../text';

const StepScope = lazy(async () => ({ default: (await import('./StepScope')).StepScope }));

const MOST_UNFILTERED = 12;
const MOST_BOXES = 100;

function ScenarioBoxes({ names }: { readonly names: readonly string[] }): ReactElement {
  const chosen = new Set(useSettings((settings) => settings.chosen));
  const [filter, setFilter] = useState('');
  const many = names.length > MOST_UNFILTERED;
  const matching = many ? names.filter((name) => scenarioLabel(name).includes(filter.trim())) : names;

  function tick(some: readonly string[], ticked: boolean): void {
    const changed = new Set(some);
    const next = names.filter((name) => (changed.has(name) ? ticked : chosen.has(name)));
    useSettings.setState((settings) => rescoped(settings, { chosen: next }, names));
  }

  return (
    <>
      {many && (
        <div className="solve-filter">
          <input
            type="search"
            aria-label={text.filter}
            placeholder={text.filter}
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <button type="button" className="button small" onClick={() => tick(matching, true)}>
            {text.tick(matching.length)}
          </button>
          <button type="button" className="button small" onClick={() => tick(matching, false)}>
            {text.untick}
          </button>
        </div>
      )}
      <fieldset className="solve-boxes">
        <legend className="visually-hidden">{text.overChosen}</legend>
        {matching.slice(0, MOST_BOXES).map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={chosen.has(name)}
              onChange={() => tick([name], !chosen.has(name))}
            />
            {scenarioLabel(name)}
          </label>
        ))}
        {matching.length > MOST_BOXES && (
          <span className="solve-note">{text.unlisted(matching.length - MOST_BOXES)}</span>
        )}
      </fieldset>
      {many && (
        <p className="solve-note">
          {text.chosenOf(names.filter((name) => chosen.has(name)).length, names.length)}
        </p>
      )}
    </>
  );
}

/** The scenarios, or the steps, that a run is about. */
export function Scope({ refusal }: { readonly refusal: string | undefined }): ReactElement {
  const scope = useSettings((settings) => settings.scope);
  const names = scenarioNames(useWorkspace(({ draft }) => draft.case));
  const shown = useWorkspace(({ scenario }) => scenario);
  const step = useWorkspace((state) => state.step);
  const hasSteps = useWorkspace(({ draft }) => timelineOf(draft.case) !== undefined);
  const atStep = step === undefined ? '' : text.atStep(step);
  return (
    <>
      <Choice
        label={text.over}
        values={SCOPES.filter((each) => each !== 'year' || hasSteps || scope === each)}
        words={{
          shown: text.overShown(scenarioLabel(shown)) + atStep,
          all: text.overAll(names.length) + atStep,
          chosen: text.overChosen + atStep,
          year: text.overYear,
        }}
        value={scope}
        onChoose={(next) => useSettings.setState({ scope: next })}
      />
      {scope === 'chosen' && <ScenarioBoxes names={names} />}
      {scope === 'year' && (
        <Boundary>
          <StepScope />
        </Boundary>
      )}
      {refusal && (
        <p className="solve-note" role="status">
          {refusal}
        </p>
      )}
    </>
  );
}
