import './solve.css';
import './controls.css';
import './run.css';
import './devices.css';
import type { ReactElement } from 'react';
import { useCaseRuns, useRuns } from '../../state/runs';
import { Controls } from './Controls';
import { RunList } from './RunList';
import { RunView } from './RunView';
import { useSettings } from './settings';
import { text } from './text';

function Intro(): ReactElement {
  const steps = text.introSteps[useSettings((settings) => settings.method)];
  return (
    <div className="solve-section solve-intro">
      <h2>{text.introTitle}</h2>
      <p>{text.intro}</p>
      {steps.length > 0 && (
        <ol>
          {steps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      )}
    </div>
  );
}

export function OptimisePanel(): ReactElement {
  const runs = useCaseRuns();
  const chosen = useRuns((state) => state.chosen);
  const shown = runs.find((run) => run.id === chosen) ?? runs.at(-1);
  return (
    <section aria-label={text.optimise}>
      <Controls running={runs.some((run) => run.running)} />
      {shown ? <RunView key={shown.id} run={shown} /> : <Intro />}
      {shown && runs.length > 1 && <RunList runs={runs} shown={shown} />}
    </section>
  );
}
