import type { ReactElement } from 'react';
import type { StepExtreme, StepTotals } from '../../core/studies/year/totals';
import { unserved } from '../../core/evaluation/limits/report';
import { percent } from '../../words/common/numbers';
import { hoursText, kwhText } from '../../words/year';
import { StepLink } from '../kit/StepLink';
import { TableHead } from '../kit/TableHead';
import { figureText } from './measures';
import type { FigureName } from './measures';
import { showOnDrawing } from './states';
import type { YearState } from './states';
import { text } from './text';

interface TotalsProps {
  readonly states: readonly YearState[];
  readonly figures: readonly FigureName[];
  readonly dateOf: (step: number) => string;
  /** The state on the screen is still to come. */
  readonly pending: boolean;
}

function extremeOf(totals: StepTotals, figure: FigureName): StepExtreme | null {
  return totals[figure === 'lossKw' ? 'peakLossKw' : figure];
}

function energyText(energyKwh: number | null): string {
  return kwhText(energyKwh, Math.abs(energyKwh ?? 0) < 1000 ? 2 : 0);
}

/** Says what the state on the screen saves, or why its energy cannot be set against today's. */
function verdictOf([today, after]: readonly YearState[]): string {
  if (!after) return text.onlyToday;
  const [was, is] = [today.totals.energyKwh, after.totals.energyKwh];
  if (unserved(after.series.state).join() !== unserved(today.series.state).join()) return text.otherBuses;
  if (was === null || is === null) return text.noEnergy;
  const saving = text.saves(energyText(Math.abs(was - is)), percent(Math.abs(1 - is / was)), is <= was);
  return after.series.state.loops.length > 0 ? `${saving} ${text.meshed}` : saving;
}

export function Totals({ states, figures, dateOf, pending }: TotalsProps): ReactElement {
  return (
    <>
      <div className="compare-scroller">
        <table className="data-table year-totals year-turned" aria-label={text.totals}>
          <TableHead
            columns={[
              text.state,
              text.energy,
              text.inBreach,
              ...figures.map((figure) => text.extremes[figure]),
            ]}
          />
          <tbody>
            {states.map(({ key, totals }) => (
              <tr key={key}>
                <th scope="row">{text[key]}</th>
                <td>{energyText(totals.energyKwh)}</td>
                <td>
                  <span className={totals.breachHours > 0 ? 'compare-broken' : undefined}>
                    {hoursText(totals.breachHours)}
                  </span>
                </td>
                {figures.map((figure) => {
                  const extreme = extremeOf(totals, figure);
                  return (
                    <td key={figure}>
                      {figureText(figure, extreme?.value ?? NaN)}
                      {extreme && (
                        <StepLink
                          step={extreme.step}
                          dateOf={dateOf}
                          title={text.show}
                          onShow={showOnDrawing}
                        />
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {!pending && <p data-testid="year-saving">{verdictOf(states)}</p>}
    </>
  );
}
