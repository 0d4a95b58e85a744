import type { JSX } from 'react';
import { CartesianGrid, Line, LineChart, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import { fixed } from '../../../words/common/numbers';

export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly points: readonly { readonly x: number; readonly y: number | null }[];
  readonly dashed?: boolean;
  readonly dots?: boolean;
}

interface PlotProps {
  readonly label: string;
  readonly xName: string;
  readonly yName: string;
  /** Those of one name share a key in the legend. */
  readonly series: readonly Series[];
}

const TICK = { fill: 'var(--muted)', fontSize: '0.85em' };

function tick(value: number): string {
  return fixed(value, [0, 1, 2, 3].find((decimals) => Number(value.toFixed(decimals)) === value) ?? 4);
}

/** Lines from 0 upwards; whatever falls below 0 is cut off. */
export function Plot({ label, xName, yName, series }: PlotProps): JSX.Element {
  const keys = [...new Map(series.map((each) => [each.name, each])).values()];
  return (
    <figure className="learn-plot">
      <span className="learn-note">{yName}</span>
      <div role="img" aria-label={label}>
        <ResponsiveContainer>
          <LineChart accessibilityLayer={false} margin={{ top: 8, right: 20, bottom: 0, left: 0 }}>
            <CartesianGrid stroke="var(--border)" vertical={false} />
            <XAxis
              type="number"
              dataKey="x"
              domain={[0, 'auto']}
              allowDecimals={false}
              tick={TICK}
              tickFormatter={tick}
              height={26}
            />
            <YAxis
              type="number"
              domain={[0, 'auto']}
              allowDataOverflow
              tick={TICK}
              tickFormatter={tick}
              width={56}
            />
            {series.map(({ colour, points, dashed, dots }, k) => (
              <Line
                key={k}
                data={points}
                dataKey="y"
                stroke={colour}
                strokeWidth={dashed ? 1.6 : 2.4}
                strokeDasharray={dashed ? '6 4' : undefined}
                dot={
                  dots
                    ? {
                        r: points.length === 1 ? 5 : 3.5,
                        fill: colour,
                        strokeDasharray: 'none',
                        clipDot: false,
                      }
                    : false
                }
                activeDot={false}
                isAnimationActive={false}
              />
            ))}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <figcaption className="learn-note">
        <span className="learn-plot-x">{xName}</span>
        {keys.map(({ name, colour, dashed, points }) => (
          <span key={name}>
            <i
              data-dot={points.length === 1}
              style={{ borderTop: `3px ${dashed ? 'dashed' : 'solid'} ${colour}`, color: colour }}
            />{' '}
            {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
