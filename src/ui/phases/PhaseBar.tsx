import './phases.css';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { CONTROL_MODES } from '../../core/model/circuit';
import type { Circuit } from '../../core/model/circuit';
import { solveScreen, usePhaseScreen } from '../../state/phase-screen';
import { setPhaseRules, useWorkspace } from '../../state/workspace';
import { FailureNotice } from '../kit/FailureNotice';
import { text as kitText } from '../kit/text';
import { StepFields } from '../shapes/ShownStep';
import { text } from './text';

function Controls(): ReactElement {
  const controls = useWorkspace((state) => state.controls) ?? 'held';
  return (
    <label title={text.controlNotes[controls]}>
      <span>{text.controls}</span>
      <select
        value={controls}
        onChange={({ target }) => setPhaseRules({ controls: CONTROL_MODES[target.selectedIndex] })}
      >
        {CONTROL_MODES.map((mode) => (
          <option key={mode} value={mode} title={text.controlNotes[mode]}>
            {text.controlNames[mode]}
          </option>
        ))}
      </select>
    </label>
  );
}

function Loads({ circuit: { shapes, ownStep } }: { readonly circuit: Circuit }): ReactElement {
  const step = useWorkspace((state) => state.step);
  // The field must stay while the file's own number is typed into it.
  const [typing, setTyping] = useState(false);
  const choice = step === undefined ? 'snapshot' : step === ownStep && !typing ? 'own' : 'step';
  const steps = shapes.reduce((most, { p }) => Math.max(most, p.length), ownStep ?? 1);

  function choose(next: string): void {
    setTyping(next === 'step');
    setPhaseRules({
      step: next === 'snapshot' ? undefined : next === 'own' ? ownStep : (step ?? ownStep ?? 1),
    });
  }

  return (
    <>
      <label>
        <span>{text.loads}</span>
        <select value={choice} onChange={({ target }) => choose(target.value)}>
          <option value="snapshot">{text.snapshot}</option>
          {ownStep !== undefined && <option value="own">{text.ownStep(ownStep)}</option>}
          <option value="step">{text.otherStep}</option>
        </select>
      </label>
      {choice === 'step' && step && <StepFields timeline={{ count: steps }} step={step} />}
    </>
  );
}

/** What only a case with phases can choose. It holds for every power flow, run, plan and comparison. */
export function PhaseBar(): ReactElement {
  const circuit = useWorkspace(({ draft }) => draft.case.circuit);
  const pending = usePhaseScreen((screen) => screen.pending);
  const failure = usePhaseScreen((screen) => screen.failure);
  return (
    <>
      <div className="phases-bar" role="group" aria-label={text.bar}>
        <span className="badge">{text.threePhase}</span>
        <Controls />
        {circuit && circuit.shapes.length > 0 && <Loads circuit={circuit} />}
        <span className="phases-pending" role="status" data-testid="flow-pending">
          {pending && <span>{text.solving}</span>}
        </span>
      </div>
      {failure && !pending && (
        <div className="phases-failure">
          <FailureNotice failure={failure} />
          <button type="button" className="button small" onClick={() => void solveScreen()}>
            {kitText.tryAgain}
          </button>
        </div>
      )}
    </>
  );
}
