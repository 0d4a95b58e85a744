import type { JSX } from 'react';
import { fixed } from '../../../words/common/numbers';
import type { PanelProps } from './moment';
import { Plot } from './Plot';
import { listOf } from './sentence';
import { text } from '../common/text';

const MOST_DOTS = 25;

export function LimitsPanel({ moment: { lecture, now } }: PanelProps): JSX.Element {
  const past = lecture.iterations.slice(0, now.number);
  const dots = past.length <= MOST_DOTS;
  const series = [
    {
      name: text.upper,
      colour: 'var(--warn)',
      dots,
      points: past.map((each) => ({ x: each.number, y: each.upperKw })),
    },
    {
      name: text.lower,
      colour: 'var(--accent)',
      dots,
      dashed: true,
      points: past.map((each) => ({ x: each.number, y: each.lowerKw })),
    },
  ];
  return (
    <>
      <header>
        <h2>{text.limits.title}</h2>
      </header>
      <p className="learn-note">{lecture.kind === 'proven' ? text.limits.proven : text.limits.estimate}</p>
      <Plot label={text.limits.chart} xName={text.limits.columns[0]} yName="kW" series={series} />
      <table className="data-table" aria-label={text.limits.chart}>
        <thead>
          <tr>
            {text.limits.columns.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {past.toReversed().map(({ number, open, lossKw, feasible, lowerKw, upperKw }) => (
            <tr key={number}>
              <th scope="row">{number}</th>
              <td className="learn-wraps">
                {listOf(open)} {!feasible && <span className="badge bad">{text.limits.infeasible}</span>}
              </td>
              <td>{fixed(lossKw, 2)}</td>
              <td>{fixed(lowerKw, 2)}</td>
              <td>{fixed(upperKw, 2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
