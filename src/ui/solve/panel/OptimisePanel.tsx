import '../solve.css';
import '../controls/controls.css';
import '../result/run.css';
import '../devices.css';
import { lazy } from 'react';
import type { ReactElement } from 'react';
import { useHasPhases } from '../../../state/phase-screen';
import { useCaseRuns, useShownRun } from '../../../state/runs';
import { Boundary } from '../../kit/Boundary';
import { Controls } from '../controls/Controls';
import { useSettings } from '../controls/settings';
import { text } from '../text';

const RunView = lazy(async () => ({ default: (await import('../result/RunView')).RunView }));
const RunList = lazy(async () => ({ default: (await import('../result/RunList')).RunList }));
const PhaseIntro = lazy(async () => ({ default: (await import('../result/PhaseRun')).PhaseIntro }));

function Intro(): ReactElement {
  const steps = text.introSteps[useSettings((settings) => settings.method)];
  const phased = useHasPhases();
  return (
    <div className="solve-section solve-intro">
      <h2>{text.introTitle}</h2>
      <p>{text.intro}</p>
      {phased && (
        <Boundary>
          <PhaseIntro />
        </Boundary>
      )}
      {!phased && steps.length > 0 && (
        <details>
          <summary>{text.how}</summary>
          <ol>
            {steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </details>
      )}
    </div>
  );
}

export function OptimisePanel(): ReactElement {
  const runs = useCaseRuns();
  const shown = useShownRun();
  return (
    <section className="solve-panel" aria-label={text.optimise}>
      <Controls running={runs.some((run) => run.running)} />
      {shown ? (
        <Boundary key={shown.id}>
          <RunView run={shown} />
        </Boundary>
      ) : (
        <Intro />
      )}
      {shown && runs.length > 1 && (
        <Boundary>
          <RunList runs={runs} shown={shown} />
        </Boundary>
      )}
    </section>
  );
}
