import type { ReactElement } from 'react';
import type { ScenarioSummary } from '../../../core/evaluation/limits/report';
import { fixed } from '../../../words/common/numbers';
import { describeBinding, placeName, savingKw } from '../../devices/binding';
import { text as network } from '../../devices/text';
import { text } from '../full-text';
import { TableHead } from '../../kit/TableHead';

const MOST_ROWS = 50;

/** The limits that hold a scenario's dispatch back, dearest first. */
function Binding({ scenario }: { readonly scenario: ScenarioSummary }): ReactElement {
  const { binding = [], converged, violations } = scenario;
  if (binding.length === 0)
    return (
      <p className="solve-note">
        {converged && violations.length === 0 ? text.devices.noneBinds : network.noPrices}
      </p>
    );
  return (
    <ul className="solve-binding" aria-label={network.bindingLimits}>
      {binding
        .toSorted((a, b) => savingKw(b) - savingKw(a))
        .map((limit) => (
          <li key={`${limit.kind} ${placeName(limit)}`}>
            <strong>{placeName(limit)}</strong> {describeBinding(limit)}
          </li>
        ))}
    </ul>
  );
}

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
        <TableHead columns={[text.devices.scenario, text.devices.injected]} />
        <tbody>
          {scenarios.slice(0, MOST_ROWS).map((scenario) => (
            <tr key={scenario.name}>
              <th scope="row">{scenario.name}</th>
              <td>
                {scenario.dispatch?.map(({ bus, qKvar }) => `${bus}:\u00a0${fixed(qKvar, 1)}`).join(' · ')}
                <Binding scenario={scenario} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {scenarios.some(({ binding }) => binding?.length) && (
        <p className="solve-note">{text.devices.priceNote}</p>
      )}
      {scenarios.length > MOST_ROWS && (
        <p className="solve-note">{text.devices.firstOf(MOST_ROWS, scenarios.length)}</p>
      )}
    </details>
  );
}
