import './bounds.css';
import { memo, useState } from 'react';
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
import { fixed } from '../../words/common/numbers';
import type { Measure } from '../solve/measure';
import { lossAxis } from './range';
import { text } from './text';
import { thin } from './thin';
import { roundTicks } from './ticks';

/** Recharts keeps up with a fast run only with few points, no dots and no animation. */
const MOST_POINTS = 500;
const MOST_DOTS = 30;
const REACH = 0.1;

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
  readonly measure: Measure;
  readonly bestKw: number | null;
  readonly picked: TracePoint | null;
  readonly onPick: (point: TracePoint) => void;
  /** Starts close up even where LI is an estimate. */
  readonly closeUp?: boolean;
}

function lineOf(count: number): Pick<LineProps, 'isAnimationActive' | 'strokeWidth' | 'dot'> {
  const dot = count <= MOST_DOTS && { r: 2.5, fill: 'var(--surface)', strokeDasharray: 'none' };
  return { isAnimationActive: false, strokeWidth: 1.75, dot };
}

export const BoundsChart = memo(function BoundsChart({
  trace,
  measure,
  bestKw,
  picked,
  onPick,
  closeUp = false,
}: BoundsChartProps): ReactElement {
  const points = thin(trace, MOST_POINTS, SERIES);
  const estimate = points.some(({ lowerKind, lowerKw }) => lowerKind === 'estimate' && lowerKw !== null);
  const lowers = points.filter(({ lowerKw }) => lowerKw !== null).length;
  const last = points.at(-1)?.iteration ?? 1;
  const [zoomChosen, setZoom] = useState<boolean | null>(null);
  // True bounds close in from both sides, so what matters is their last few per cent.
  const zoomed = zoomChosen ?? (closeUp || !estimate);
  const {
    domain,
    ticks,
    label: tickLabel,
  } = lossAxis([{ trace: points, objectiveKw: bestKw }], zoomed ? REACH : null, measure.per);
  const type = estimate ? 'linear' : 'stepAfter';
  const lowerName = estimate ? text.lowerEstimate : text.lower;

  function onClick({ activeLabel }: MouseHandlerDataParam): void {
    const point = points.find(({ iteration }) => iteration === Number(activeLabel));
    if (point) onPick(point);
  }

  return (
    <figure className="bounds" aria-label={text.bounds} data-points={trace.length}>
      <figcaption>
        <label>
          <input type="checkbox" checked={zoomed} onChange={() => setZoom(!zoomed)} />
          {text.zoom}
        </label>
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
              domain={[0, last]}
              ticks={roundTicks(0, last, 1).filter((tick) => tick <= last)}
              tickFormatter={(value: number) => fixed(value, 0)}
              height={34}
              label={{ ...TICK, value: text.iterationAxis, position: 'insideBottom' }}
            />
            <YAxis
              {...AXIS}
              width={52}
              ticks={ticks}
              interval={0}
              allowDataOverflow
              domain={domain}
              tickFormatter={tickLabel}
              label={{
                ...TICK,
                value: measure.title,
                angle: -90,
                position: 'insideLeft',
                textAnchor: 'middle',
              }}
            />
            <Tooltip
              isAnimationActive={false}
              contentStyle={TOOLTIP}
              itemStyle={{ padding: 0 }}
              formatter={(value) => measure.amount(Number(value))}
              labelFormatter={(label) => text.iteration(fixed(Number(label), 0))}
            />
            {bestKw !== null && <ReferenceLine y={bestKw} stroke="var(--good)" strokeDasharray="2 3" />}
            {picked && <ReferenceLine x={picked.iteration} stroke="var(--text)" />}
            <Line
              {...lineOf(points.length)}
              dataKey="upperKw"
              type={type}
              name={text.upper}
              stroke="var(--bounds-upper)"
            />
            <Line
              {...lineOf(estimate && lowers > 1 ? points.length : lowers)}
              dataKey="lowerKw"
              type={type}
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
