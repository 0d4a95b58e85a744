import type { ReactElement } from 'react';
import type { ScenarioSummary } from '../../core/powerflow/report';
import { fixed } from '../../words/numbers';
import { text } from './text';

const MOST_ROWS = 50;

export function Dispatch({
  scenarios,
}: {
  readonly scenarios: readonly ScenarioSummary[];
}): ReactElement | null {
  if (!scenarios.some(({ dispatch }) => dispatch?.length)) return null;
  return (
    <details open={scenarios.length === 1}>
      <summary>{text.devices.dispatch}</summary>
      <table className="data-table solve-table solve-dispatch" aria-label={text.devices.dispatch}>
        <thead>
          <tr>
            <th>{text.devices.scenario}</th>
            <th>{text.devices.injected}</th>
          </tr>
        </thead>
        <tbody>
          {scenarios.slice(0, MOST_ROWS).map(({ name, dispatch = [] }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{dispatch.map(({ bus, qKvar }) => `${bus}:\u00a0${fixed(qKvar, 1)}`).join(' · ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {scenarios.length > MOST_ROWS && (
        <p className="solve-note">{text.devices.firstOf(MOST_ROWS, scenarios.length)}</p>
      )}
    </details>
  );
}
