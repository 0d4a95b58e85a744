import { useRef } from 'react';
import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, ReferenceLine, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import type { SweepPlan, SweepPoint } from '../../core/studies/compare/sweep';
import { plain } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { ExportButtons } from '../export/ExportButtons';
import type { LegendEntry } from '../export/svg';
import { TICK } from './parts';
import { text } from './text';

const HEIGHT_PX = 290;
const LINE = { isAnimationActive: false, activeDot: false, strokeWidth: 2.5 } as const;
const DOT = { r: 3.5, fill: 'var(--surface)', strokeDasharray: 'none' };

export function SweepChart({
  plan,
  points,
}: {
  readonly plan: SweepPlan;
  readonly points: readonly SweepPoint[];
}): ReactElement {
  const chart = useRef<HTMLDivElement>(null);
  const worst: LegendEntry = { label: text.worst, colour: 'var(--warn)' };
  const nominal: LegendEntry = { label: text.nominal, colour: 'var(--accent)', dash: '8 4' };
  const change: LegendEntry = { label: text.changes, colour: 'var(--muted)', dash: '2 4' };
  const legend = [worst, nominal, change];
  const losses = points.flatMap(({ nominalKw, worstKw }) => [nominalKw ?? worstKw, worstKw]);
  const ticks = roundTicks(Math.min(...losses), Math.max(...losses), 0.01);
  const title = text.sweepTitle(plan);
  return (
    <div>
      <div className="compare-head">
        <h3>{title}</h3>
        <ExportButtons name={text.sweepChart} chart={chart} title={title} legend={legend} />
      </div>
      <div ref={chart} role="img" aria-label={text.sweepChart}>
        <ResponsiveContainer height={HEIGHT_PX}>
          <LineChart
            data={points}
            margin={{ top: 12, right: 12, bottom: 4, left: 4 }}
            accessibilityLayer={false}
          >
            <CartesianGrid stroke="var(--border)" strokeOpacity={0.5} vertical={false} />
            <XAxis
              dataKey="budget"
              tickFormatter={(budget: number) => plain(budget)}
              padding={{ left: 16, right: 16 }}
              tick={TICK}
              stroke="var(--border)"
              height={44}
              label={{ ...TICK, value: text.budgetAxis, position: 'insideBottom' }}
            />
            <YAxis
              domain={[ticks[0], ticks[ticks.length - 1]]}
              ticks={ticks}
              tickFormatter={(value: number) => plain(Number(value.toPrecision(6)))}
              tick={TICK}
              stroke="var(--border)"
              label={{
                ...TICK,
                value: text.lossAxis,
                angle: -90,
                position: 'insideLeft',
                textAnchor: 'middle',
              }}
            />
            {points
              .filter(({ changed }) => changed)
              .map(({ budget }) => (
                <ReferenceLine
                  key={budget}
                  x={budget}
                  stroke={change.colour}
                  strokeWidth={1.5}
                  strokeDasharray={change.dash}
                />
              ))}
            <Line {...LINE} dataKey="worstKw" dot={DOT} stroke={worst.colour} />
            <Line
              {...LINE}
              dataKey="nominalKw"
              dot={DOT}
              stroke={nominal.colour}
              strokeDasharray={nominal.dash}
            />
          </LineChart>
        </ResponsiveContainer>
      </div>
      <p className="compare-note compare-key">
        {legend.map(({ label, colour, dash }) => (
          <span key={label}>
            <svg width="28" height="10" aria-hidden="true">
              <path d="M0 5H24" stroke={colour} strokeWidth="2.5" strokeDasharray={dash} />
            </svg>
            {label}
          </span>
        ))}
      </p>
    </div>
  );
}
