import { useRef } from 'react';
import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, ReferenceDot, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import { chooseTarget } from '../../state/planning';
import type { TargetKey } from '../../state/planning';
import { plain } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { TICK } from '../compare/parts';
import { ExportButtons } from '../export/ExportButtons';
import type { CurvePoint } from './points';
import { text } from './text';

const HEIGHT_PX = 270;
const AXIS = { type: 'number', tick: TICK, stroke: 'var(--border)' } as const;

interface Dot {
  readonly key: TargetKey;
  readonly x: number;
  readonly y: number;
  readonly proven: boolean;
}

/** The run with no limit stands at the switchings that it uses, unless a run as good is there already. */
function dotsOf(points: readonly CurvePoint[]): Dot[] {
  const dots = points.flatMap(({ key, run, most, used, saving }) =>
    saving && used !== null
      ? [{ key, x: most ?? used, y: saving.kw, proven: run.result?.status === 'optimal' }]
      : [],
  );
  return dots
    .toSorted((a, b) => a.x - b.x || b.y - a.y)
    .filter((dot, k, sorted) => k === 0 || sorted[k - 1].x !== dot.x);
}

export function CurveChart({
  points,
  chosen,
}: {
  readonly points: readonly CurvePoint[];
  readonly chosen: TargetKey;
}): ReactElement | null {
  const chart = useRef<HTMLDivElement>(null);
  const dots = dotsOf(points);
  if (dots.length === 0) return null;
  const savings = dots.map(({ y }) => Number(y.toFixed(6)));
  const ticks = roundTicks(Math.min(0, ...savings), Math.max(0, ...savings), 0.01);
  const legend = [{ label: text.pointKey, colour: 'var(--accent)' }];
  return (
    <div>
      <div ref={chart} role="img" aria-label={text.curve}>
        <ResponsiveContainer height={HEIGHT_PX}>
          <LineChart
            data={dots.map(({ x, y }) => ({ x, y }))}
            margin={{ top: 14, right: 12, bottom: 4, left: 4 }}
            accessibilityLayer={false}
          >
            <CartesianGrid stroke="var(--border)" strokeOpacity={0.5} vertical={false} />
            <XAxis
              {...AXIS}
              dataKey="x"
              domain={['dataMin', 'dataMax']}
              ticks={dots.map(({ x }) => x)}
              padding={{ left: 16, right: 16 }}
              height={48}
              tickMargin={8}
              label={{ ...TICK, value: text.switchings, position: 'insideBottom' }}
            />
            <YAxis
              {...AXIS}
              domain={[ticks[0], ticks[ticks.length - 1]]}
              ticks={ticks}
              tickFormatter={(value: number) => plain(Number(value.toPrecision(6)))}
              label={{
                ...TICK,
                value: text.savingAxis,
                angle: -90,
                position: 'insideLeft',
                textAnchor: 'middle',
              }}
            />
            <Line
              dataKey="y"
              stroke="var(--accent)"
              strokeWidth={2.5}
              dot={false}
              activeDot={false}
              isAnimationActive={false}
            />
            {dots.map(({ key, x, y, proven }) => (
              <ReferenceDot
                key={key}
                className={`plan-dot plan-dot-${x}`}
                x={x}
                y={y}
                r={key === chosen ? 10 : 7}
                fill={proven ? 'var(--accent)' : 'var(--surface)'}
                stroke={key === chosen ? 'var(--text)' : 'var(--accent)'}
                strokeWidth={2.5}
                onClick={() => chooseTarget(key)}
              />
            ))}
          </LineChart>
        </ResponsiveContainer>
      </div>
      <div className="compare-head">
        <span className="compare-note plan-key">{text.pointKey}</span>
        <ExportButtons name={text.curveChart} chart={chart} title={text.curve} legend={legend} />
      </div>
    </div>
  );
}
