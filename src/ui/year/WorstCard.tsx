import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { excessAt } from '../../core/studies/year/series';
import { describeBreach, hoursText } from '../../words/year';
import { Card } from '../compare/parts';
import { FIGURES, figureText } from './measures';
import type { FigureName } from './measures';
import { showOnDrawing } from './states';
import type { YearState } from './states';
import { text } from './text';

const ROWS_A_PAGE = 8;

interface WorstCardProps {
  readonly states: readonly YearState[];
  readonly figure: FigureName;
  readonly dateOf: (step: number) => string;
}

/** The steps in breach, worst first, and then the others by the figure that is shown. */
function ranked({ series, breaches }: YearState, figure: FigureName): number[] {
  const [values, { sign }] = [series[figure], FIGURES[figure]];
  const others = [...values.keys()].filter((at) => excessAt(series, at) === 0);
  return [...breaches, ...others.toSorted((a, b) => sign * (values[b] - values[a]))];
}

export function WorstCard({ states, figure, dateOf }: WorstCardProps): ReactElement {
  const [wanted, setWanted] = useState<YearState['key']>('after');
  const [count, setCount] = useState(ROWS_A_PAGE);
  const state = states.find(({ key }) => key === wanted) ?? states[0];
  const places = useMemo(() => ranked(state, figure), [state, figure]);
  const { series, totals } = state;
  const tools = states.length > 1 && (
    <div className="segmented" role="group" aria-label={text.state}>
      {states.map(({ key }) => (
        <button key={key} type="button" aria-pressed={key === state.key} onClick={() => setWanted(key)}>
          {text[key]}
        </button>
      ))}
    </div>
  );
  return (
    <Card title={text.worst} tools={tools}>
      <p className="compare-note">
        {totals.breachHours > 0 ? text.breachFirst(hoursText(totals.breachHours)) : text.noBreach}
      </p>
      <div className="compare-scroller year-worst">
        <table className="data-table" aria-label={text.worst}>
          <thead>
            <tr>
              <th scope="col">{text.when}</th>
              {states.map(({ key }) => (
                <th key={key} scope="col">
                  {text[key]}
                </th>
              ))}
              <th scope="col" className="left">
                {text.limitsOf(text[state.key])}
              </th>
            </tr>
          </thead>
          <tbody>
            {places.slice(0, count).map((at) => (
              <tr key={at}>
                <th scope="row">
                  <button
                    type="button"
                    className="link"
                    title={text.show}
                    onClick={() => showOnDrawing(at + 1)}
                  >
                    {dateOf(at + 1)}
                  </button>
                </th>
                {states.map((each) => (
                  <td key={each.key}>{figureText(figure, each.series[figure][at])}</td>
                ))}
                <td className="left compare-open">
                  {excessAt(series, at) > 0 ? (
                    <span className="compare-broken">{describeBreach({ violation: series.breach[at] })}</span>
                  ) : (
                    text.kept
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {count < places.length && (
        <button type="button" className="button small year-more" onClick={() => setCount(4 * count)}>
          {text.more}
        </button>
      )}
    </Card>
  );
}
