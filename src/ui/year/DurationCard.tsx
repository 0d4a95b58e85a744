import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { durationCurve } from '../../core/studies/year/duration';
import type { DurationPoint } from '../../core/studies/year/duration';
import { fixed } from '../../words/common/numbers';
import { hoursText } from '../../words/year';
import { roundTicks } from '../charts/ticks';
import { Card } from '../compare/parts';
import type { CsvRows } from '../export/csv';
import { ExportButtons } from '../export/ExportButtons';
import { FIGURES, figureText, rangeOf } from './measures';
import type { FigureName } from './measures';
import type { YearState } from './states';
import { text } from './text';
import { useWidth } from '../kit/width';
import { TableHead } from '../kit/TableHead';

const [LEFT, RIGHT, TOP, PLOT, AXIS] = [58, 20, 26, 200, 42];
const LINES = {
  today: { colour: 'var(--muted)', dash: '6 4' },
  after: { colour: 'var(--accent)', dash: undefined },
};
/** The shares of the hours at which the table reads the curves. */
const SHARES = [0, 0.01, 0.1, 0.5, 1];

type CurvePoints = readonly DurationPoint[];

/** Each value holds for its step's hours. Steps within one pixel are drawn as one. */
function pathOf(curve: CurvePoints, x: (hours: number) => number, y: (value: number) => number): string {
  let [path, drawn] = ['', -Infinity];
  for (const [k, { hours, value }] of curve.entries()) {
    if (x(hours) - drawn < 1 && k < curve.length - 1) continue;
    drawn = x(hours);
    path += `${k === 0 ? `M${x(0)} ` : 'V'}${y(value).toFixed(1)}H${drawn.toFixed(1)}`;
  }
  return path;
}

function valueAt(curve: CurvePoints, hours: number): number {
  return curve.find((point) => point.hours >= hours - 1e-6)?.value ?? NaN;
}

function decimalsOf(ticks: readonly number[]): number {
  return Math.max(0, -Math.floor(Math.log10(ticks[1] - ticks[0]) + 1e-9));
}

export function DurationCard({
  states,
  figure,
}: {
  readonly states: readonly YearState[];
  readonly figure: FigureName;
}): ReactElement {
  const [host, width] = useWidth();
  const { sign, size, decimals, unit } = FIGURES[figure];
  const curves = useMemo(
    () => states.map(({ series }) => durationCurve(series[figure], series.hours, sign)),
    [states, figure, sign],
  );
  const { hours } = states[0].totals;
  const [low, high] = rangeOf(states.map(({ series }) => series[figure]));
  const values = roundTicks(unit === ' pu' ? low : 0, high * size, 10 ** -decimals);
  const spans = SHARES.map((share) => (share === 1 ? hours : Number((share * hours).toPrecision(2))));
  const allTimes = roundTicks(0, hours, 0.01);
  const times = allTimes.filter((tick) => tick <= hours);
  const x = (at: number): number => LEFT + (at / hours) * (width - LEFT - RIGHT);
  const y = (value: number): number =>
    TOP + PLOT * (1 - (value * size - values[0]) / (values[values.length - 1] - values[0]));
  const name = `${text.figures[figure]} (${unit.trim()})`;
  const legend = states.map(({ key }) => Object.assign({ label: text[key] }, LINES[key]));
  const rows = (): CsvRows => [
    [text.state, text.hoursBeyond(sign), name],
    ...curves.flatMap((curve, k) => curve.map((point) => [legend[k].label, point.hours, point.value * size])),
  ];
  return (
    <Card
      title={text.duration}
      tools={
        <ExportButtons
          name={text.durationFile}
          chart={host}
          title={text.duration}
          legend={legend}
          rows={rows}
        />
      }
    >
      <div ref={host} className="year-chart">
        <svg width={width} height={TOP + PLOT + AXIS} role="img" aria-label={`${text.duration}: ${name}`}>
          <text y={12}>{name}</text>
          {values.map((value) => (
            <g key={value}>
              <path className="year-rule" d={`M${LEFT} ${y(value / size)}H${width - RIGHT}`} />
              <text x={LEFT - 6} y={y(value / size) + 4} textAnchor="end">
                {fixed(value, decimalsOf(values))}
              </text>
            </g>
          ))}
          {times.map((tick) => (
            <text key={tick} x={x(tick)} y={TOP + PLOT + 17} textAnchor="middle">
              {fixed(tick, decimalsOf(allTimes))}
            </text>
          ))}
          <text x={x(hours / 2)} y={TOP + PLOT + 36} textAnchor="middle">
            {text.hoursBeyond(sign)}
          </text>
          {legend.map(({ label, colour, dash }, k) => (
            <path
              key={label}
              d={pathOf(curves[k], x, y)}
              fill="none"
              stroke={colour}
              strokeWidth={2}
              strokeDasharray={dash}
            />
          ))}
        </svg>
      </div>
      <div className="compare-scroller">
        <table className="data-table year-turned" aria-label={text.duration}>
          <TableHead
            columns={[
              text.reachedFor,
              ...spans.map((span) => (span === 0 ? text.worstStep : hoursText(span))),
            ]}
          />
          <tbody>
            {legend.map(({ label, colour, dash }, k) => (
              <tr key={label}>
                <th scope="row">
                  <svg width={28} height={8} aria-hidden="true">
                    <path d="M0 4h22" stroke={colour} strokeWidth={2} strokeDasharray={dash} />
                  </svg>
                  {label}
                </th>
                {spans.map((span) => (
                  <td key={span}>{figureText(figure, valueAt(curves[k], span))}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
