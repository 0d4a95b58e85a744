import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import {
  chooseScenarios,
  chosenScenarios,
  isPending,
  startStudy,
  stopStudy,
  useStudy,
} from '../../state/study';
import type { StudyRun } from '../../state/study';
import { useWorkspace } from '../../state/workspace';
import { StudyTable } from './StudyTable';
import { text } from './text';
import './compare.css';

export function CompareView(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const study = useStudy((state) => state.study);
  const chosen = chosenScenarios(
    source,
    useStudy((state) => state.chosen),
  );
  const names = scenarioNames(source);
  const running = study?.runs.some(isPending) ?? false;
  return (
    <div className="compare">
      <section className="card">
        <h2>{text.title}</h2>
        <p className="compare-note">{text.lead}</p>
        <ScenarioChoice names={names} chosen={chosen} disabled={running} />
        <div className="compare-actions">
          <button
            type="button"
            className={running ? 'button' : 'button primary'}
            disabled={!running && chosen.length === 0}
            onClick={running ? stopStudy : startStudy}
          >
            {running ? text.stop : text.start}
          </button>
          {study && running && <Progress runs={study.runs} />}
          {chosen.length === 0 && <span className="compare-note">{text.chooseOne}</span>}
          {names.length === 1 && <span className="compare-note">{text.onlyOne}</span>}
        </div>
      </section>
      <section className="card">
        <h2>{text.table}</h2>
        {study && study.case !== source && (
          <p role="status">
            <span className="badge warn">{text.staleBadge}</span> {text.stale}
          </p>
        )}
        {study ? (
          <StudyTable study={study} stale={study.case !== source} />
        ) : (
          <p className="compare-note">{text.empty}</p>
        )}
      </section>
    </div>
  );
}

interface ChoiceProps {
  readonly names: readonly string[];
  readonly chosen: readonly string[];
  readonly disabled: boolean;
}

function ScenarioChoice({ names, chosen, disabled }: ChoiceProps): ReactElement {
  return (
    <fieldset className="compare-choice" disabled={disabled}>
      <legend>{text.scenarios}</legend>
      {names.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={({ target }) =>
              chooseScenarios(target.checked ? [...chosen, name] : chosen.filter((other) => other !== name))
            }
          />
          {name}
        </label>
      ))}
      <button type="button" className="button small quiet" onClick={() => chooseScenarios(names)}>
        {text.all}
      </button>
      <button type="button" className="button small quiet" onClick={() => chooseScenarios([])}>
        {text.none}
      </button>
    </fieldset>
  );
}

/** A run counts by its scenarios, as its time does. */
function Progress({ runs }: { readonly runs: readonly StudyRun[] }): ReactElement {
  const weigh = (share: (run: StudyRun) => number): number =>
    runs.reduce((sum, run) => sum + run.options.scenarios.length * share(run), 0);
  return (
    <>
      <progress
        aria-label={text.progressLabel}
        max={weigh(() => 1)}
        value={weigh((run) => (isPending(run) ? 0 : 1))}
      />
      <span className="compare-note" role="status">
        {text.progress(runs.filter((run) => !isPending(run)).length, runs.length)}
      </span>
    </>
  );
}
