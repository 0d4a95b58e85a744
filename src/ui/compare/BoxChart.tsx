import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import type { Spread } from '../../core/studies/compare/sample';
import { plain } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { TICK } from './parts';
import { text } from './text';

const ROW_PX = 36;
const AXIS_PX = 60;

export interface QuantileBox {
  readonly label: string;
  readonly spread: Spread;
}

interface ShapeProps {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly payload?: QuantileBox;
}

/** Recharts places a bar from the least loss to the most, and the rest is drawn within it. */
function BoxShape({ x = 0, y = 0, width = 0, height = 0, payload }: ShapeProps): ReactElement | null {
  if (!payload) return null;
  const { leastKw, p5Kw, p25Kw, medianKw, p75Kw, p95Kw, mostKw } = payload.spread;
  const at = (lossKw: number): number => x + (width * (lossKw - leastKw)) / (mostKw - leastKw || 1);
  const middle = y + height / 2;
  return (
    <g stroke="var(--accent)" strokeWidth={1.5}>
      <path d={`M${at(p5Kw)} ${middle - 5}v10m0 -5H${at(p95Kw)}m0 -5v10`} fill="none" />
      <rect x={at(p25Kw)} y={y} width={at(p75Kw) - at(p25Kw)} height={height} fill="var(--accent-soft)" />
      <path d={`M${at(medianKw)} ${y}v${height}`} stroke="var(--text)" strokeWidth={2.5} />
      <circle cx={x} cy={middle} r={2} fill="var(--accent)" />
      <circle cx={x + width} cy={middle} r={2} fill="var(--accent)" />
    </g>
  );
}

export function BoxChart({ boxes }: { readonly boxes: readonly QuantileBox[] }): ReactElement {
  const ticks = roundTicks(
    Math.min(...boxes.map(({ spread }) => spread.leastKw)),
    Math.max(...boxes.map(({ spread }) => spread.mostKw)),
    0.01,
  );
  return (
    <ResponsiveContainer height={boxes.length * ROW_PX + AXIS_PX}>
      <BarChart
        data={boxes}
        layout="vertical"
        margin={{ top: 8, right: 20, bottom: 4 }}
        accessibilityLayer={false}
      >
        <CartesianGrid stroke="var(--border)" strokeOpacity={0.5} horizontal={false} />
        <XAxis
          type="number"
          allowDataOverflow
          domain={[ticks[0], ticks[ticks.length - 1]]}
          ticks={ticks}
          tickFormatter={(value: number) => plain(Number(value.toPrecision(6)))}
          tick={TICK}
          stroke="var(--border)"
          height={44}
          label={{ ...TICK, value: text.lossAxis, position: 'insideBottom' }}
        />
        <YAxis type="category" dataKey="label" width={36} tick={TICK} stroke="var(--border)" interval={0} />
        <Bar
          dataKey={({ spread }: QuantileBox) => [spread.leastKw, spread.mostKw]}
          barSize={18}
          shape={<BoxShape />}
          isAnimationActive={false}
        />
      </BarChart>
    </ResponsiveContainer>
  );
}
