import '../kit/wrapped-table.css';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { changedIds, changesOf } from '../../core/studies/schedule/changes';
import { energyText, showPeriod, startText, stepsText } from './periods';
import type { PeriodsProps } from './periods';
import { text } from './text';

const PAGE = 100;

export function PeriodTable({ source, periods, canShow }: PeriodsProps): ReactElement {
  const [most, setMost] = useState(PAGE);
  const shown = periods.slice(0, most);
  const changes = changesOf(source, shown);
  const isDated = startText(source, 1) !== undefined;
  return (
    <details className="schedule-periods">
      <summary>{text.periods(periods.length)}</summary>
      <div className="schedule-scroll">
        <table className="data-table wrapped">
          <thead>
            <tr>
              <th scope="col">{text.steps}</th>
              {isDated && <th scope="col">{text.from}</th>}
              <th scope="col">{text.close}</th>
              <th scope="col">{text.open}</th>
              <th scope="col">{text.energy}</th>
              <th scope="col">
                <span className="visually-hidden">{text.show}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((period, k) => (
              <tr key={period.first}>
                <th scope="row">{stepsText(period)}</th>
                {isDated && <td>{startText(source, period.first)}</td>}
                <td className="schedule-ids">{changedIds(changes[k], 'close').join(', ') || '–'}</td>
                <td className="schedule-ids">{changedIds(changes[k], 'open').join(', ') || '–'}</td>
                <td>{energyText(period.energyKwh)}</td>
                <td>
                  <button
                    type="button"
                    className="button small"
                    disabled={!canShow}
                    aria-label={text.showSteps(stepsText(period))}
                    onClick={() => showPeriod(period)}
                  >
                    {text.show}
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {periods.length > most && (
        <button type="button" className="button small" onClick={() => setMost(most + PAGE)}>
          {text.more(Math.min(PAGE, periods.length - most))}
        </button>
      )}
    </details>
  );
}
