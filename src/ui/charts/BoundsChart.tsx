import './bounds.css';
import { memo } from 'react';
import type { ReactElement } from 'react';
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import type { LineProps, MouseHandlerDataParam } from 'recharts';
import type { TracePoint } from '../../core/run/events';
import { fixed, kw } from '../../words/numbers';
import { text } from './text';
import { thin } from './thin';

/** Recharts keeps up with a fast run only with few points, no dots and no animation. */
const MOST_POINTS = 500;
const MOST_DOTS = 30;
/** Below this, an axis in whole kW would repeat its labels. */
const SMALL_KW = 10;

const SERIES = [(point: TracePoint) => point.lowerKw, (point: TracePoint) => point.upperKw];
const TICK = { fill: 'var(--muted)', fontSize: 11 };
const AXIS = { tick: TICK, stroke: 'var(--border)' };
const MARGIN = { top: 6, right: 12, bottom: 0, left: 0 };
const TOOLTIP = {
  padding: '4px 8px',
  background: 'var(--surface)',
  borderColor: 'var(--border)',
  borderRadius: 6,
  fontSize: 12,
};

interface BoundsChartProps {
  readonly trace: readonly TracePoint[];
  readonly bestKw: number | null;
  readonly picked: TracePoint | null;
  readonly onPick: (point: TracePoint) => void;
}

function lineOf(count: number): Pick<LineProps, 'isAnimationActive' | 'strokeWidth' | 'dot'> {
  const dot = count <= MOST_DOTS && { r: 2.5, fill: 'var(--surface)', strokeDasharray: 'none' };
  return { isAnimationActive: false, strokeWidth: 1.75, dot };
}

function tickKw(value: number): string {
  return fixed(value, Number.isInteger(value) ? 0 : Math.abs(value) < SMALL_KW ? 2 : 1);
}

export const BoundsChart = memo(function BoundsChart({
  trace,
  bestKw,
  picked,
  onPick,
}: BoundsChartProps): ReactElement {
  const points = thin(trace, MOST_POINTS, SERIES);
  const estimate = points.some(({ lowerKind }) => lowerKind === 'estimate');
  const lowers = points.filter(({ lowerKw }) => lowerKw !== null).length;
  const lowerName = estimate ? text.lowerEstimate : text.lower;

  function onClick({ activeLabel }: MouseHandlerDataParam): void {
    const point = points.find(({ iteration }) => iteration === Number(activeLabel));
    if (point) onPick(point);
  }

  return (
    <figure className="bounds" aria-label={text.bounds} data-points={trace.length}>
      <figcaption>
        <span className="bounds-upper">{text.upper}</span>
        {lowers > 0 && (
          <span className="bounds-lower" data-estimate={estimate}>
            {lowerName}
          </span>
        )}
        {bestKw !== null && <span className="bounds-best">{text.best}</span>}
      </figcaption>
      <div className="bounds-plot">
        <ResponsiveContainer>
          <LineChart data={points} margin={MARGIN} accessibilityLayer={false} onClick={onClick}>
            <CartesianGrid stroke="var(--border)" strokeOpacity={0.6} vertical={false} />
            <XAxis
              {...AXIS}
              dataKey="iteration"
              type="number"
              domain={['dataMin', 'dataMax']}
              allowDecimals={false}
              height={34}
              label={{ ...TICK, value: text.iterationAxis, position: 'insideBottom' }}
            />
            <YAxis
              {...AXIS}
              width={52}
              niceTicks="snap125"
              tickFormatter={tickKw}
              label={{
                ...TICK,
                value: text.lossAxis,
                angle: -90,
                position: 'insideLeft',
                textAnchor: 'middle',
              }}
            />
            <Tooltip
              isAnimationActive={false}
              contentStyle={TOOLTIP}
              itemStyle={{ padding: 0 }}
              formatter={(value) => kw(Number(value))}
              labelFormatter={(label) => text.iteration(fixed(Number(label), 0))}
            />
            {bestKw !== null && <ReferenceLine y={bestKw} stroke="var(--good)" strokeDasharray="2 3" />}
            {picked && <ReferenceLine x={picked.iteration} stroke="var(--text)" />}
            <Line
              {...lineOf(points.length)}
              dataKey="upperKw"
              name={text.upper}
              stroke="var(--bounds-upper)"
            />
            <Line
              {...lineOf(lowers)}
              dataKey="lowerKw"
              name={lowerName}
              stroke="var(--accent)"
              strokeDasharray={estimate ? '5 3' : undefined}
            />
          </LineChart>
        </ResponsiveContainer>
      </div>
    </figure>
  );
});
