import { memo, useState } from 'react';
import type { ReactElement } from 'react';
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceDot,
  ReferenceLine,
  ResponsiveContainer,
  XAxis,
  YAxis,
} from 'recharts';
import type { TracePoint } from '../../core/run/events';
import type { CaseRun } from '../../state/runs';
import { plain } from '../../words/common/numbers';
import { lossAxis } from '../charts/range';
import { thin } from '../charts/thin';
import { roundTicks } from '../charts/ticks';
import { measureOf } from '../solve/measure';
import { text as solve } from '../solve/full-text';
import { colourOf } from './colours';
import type { Across } from '../solve/overlay';
import { text } from './text';

const MOST_POINTS = 400;
/** Drawn unthinned, since a log scale spreads the first points over much of the chart. */
const HEAD_POINTS = 100;
/** A narrower chart has no room for the runs' names, which its legend gives. */
const LABELLED_FROM_PX = 480;
const LEAST = { iteration: 1, round: 1, seconds: 0.001 };
const SERIES = [(point: TracePoint) => point.lowerKw, (point: TracePoint) => point.upperKw];
const TICK = { fill: 'var(--muted)', fontSize: 14 };
const AXIS = { tick: TICK, stroke: 'var(--border)', type: 'number', allowDataOverflow: true } as const;
const LINE = { isAnimationActive: false, dot: false, activeDot: false, strokeWidth: 2.5 } as const;
const LABEL = { fill: 'var(--text)', fontSize: 14, fontWeight: 600, className: 'runs-label' };

interface OverlayProps {
  readonly runs: readonly CaseRun[];
  readonly across: Across;
  readonly log: boolean;
  readonly reach: number | null;
  readonly optimumKw: number | null;
}

function pointsOf({ result: { trace } }: CaseRun, across: Across): (TracePoint & { x: number })[] {
  const kept = [...trace.slice(0, HEAD_POINTS), ...thin(trace.slice(HEAD_POINTS), MOST_POINTS, SERIES)];
  return kept.map((point) => Object.assign({ x: Math.max(point[across] ?? 0, LEAST[across]) }, point));
}

/** 1, 2 and 5 times the powers of ten, from at or below `low` to at or above `high`. */
function logTicks(low: number, high: number): number[] {
  const first = Math.floor(Math.log10(low));
  const decades = Math.ceil(Math.log10(high)) - first + 1;
  const all = Array.from({ length: decades }, (_, step) =>
    [1, 2, 5].map((factor) => Number(`${factor}e${first + step}`)),
  ).flat();
  const from = all.findLastIndex((tick) => tick <= low);
  return all.slice(
    from,
    Math.max(
      all.findIndex((tick) => tick >= high),
      from + 1,
    ) + 1,
  );
}

type RunCurve = { readonly run: CaseRun; readonly points: readonly { readonly x: number }[] };

/** Runs that end at one point hide each other, so the one on top names them all. */
function endLabel(curve: RunCurve, curves: readonly RunCurve[]): string {
  const endOf = ({ run, points }: RunCurve): string => `${points.at(-1)?.x} ${run.result.objectiveKw}`;
  const same = curves.filter((other) => endOf(other) === endOf(curve));
  if (same.at(-1) !== curve) return '';
  return [solve.run(same[0].run.id), ...same.slice(1).map(({ run }) => run.id)].join(', ');
}

export const OverlayChart = memo(function OverlayChart({
  runs,
  across,
  log,
  reach,
  optimumKw,
}: OverlayProps): ReactElement {
  const [labelled, setLabelled] = useState(true);
  const curves = runs
    .filter(({ result }) => result.trace.length > 0)
    .map((run) => ({ run, points: pointsOf(run, across) }));
  const high = Math.max(LEAST[across], ...curves.map(({ points }) => points[points.length - 1].x));
  const low = Math.min(high, ...curves.map(({ points }) => points[0].x));
  const ticks = log ? logTicks(low, high) : roundTicks(0, high, LEAST[across]);
  const [measure, ...others] = new Set(runs.map(({ options }) => measureOf(options)));
  const shared = others.length === 0 && runs.length > 0 ? measure : null;
  const losses = lossAxis(
    runs.map(({ result }) => result),
    reach,
    shared?.per,
  );
  const title = text.axisTitles[across];
  return (
    <ResponsiveContainer onResize={(width) => setLabelled(width >= LABELLED_FROM_PX)}>
      <LineChart
        margin={{ top: 12, right: labelled ? 100 : 16, bottom: 4, left: 4 }}
        accessibilityLayer={false}
      >
        <CartesianGrid stroke="var(--border)" strokeOpacity={0.5} />
        <XAxis
          {...AXIS}
          dataKey="x"
          padding={{ left: across === 'round' ? 24 : 0 }}
          scale={log ? 'log' : 'linear'}
          domain={[ticks[0], ticks[ticks.length - 1]]}
          ticks={ticks}
          tickFormatter={(value: number) => plain(Number(value.toPrecision(6)))}
          height={46}
          label={{ ...TICK, value: log ? text.logTitle(title) : title, position: 'insideBottom' }}
        />
        <YAxis
          {...AXIS}
          width={losses.decimals ? 88 : 72}
          domain={losses.domain}
          ticks={losses.ticks}
          tickFormatter={losses.label}
          label={{
            ...TICK,
            value: shared?.title ?? text.mixedAxis,
            angle: -90,
            position: 'insideLeft',
            textAnchor: 'middle',
          }}
        />
        {optimumKw !== null && <ReferenceLine y={optimumKw} stroke="var(--text)" />}
        {curves.flatMap(({ run, points }) => {
          const estimate = points[0].lowerKind === 'estimate';
          const line = {
            ...LINE,
            data: points,
            stroke: colourOf(run),
            type: estimate ? 'linear' : 'stepAfter',
          } as const;
          return [
            <Line
              key={`upper${run.id}`}
              {...line}
              dataKey="upperKw"
              strokeWidth={estimate ? 1.25 : LINE.strokeWidth}
            />,
            <Line
              key={`lower${run.id}`}
              {...line}
              dataKey="lowerKw"
              strokeDasharray={estimate ? '2 4' : '9 4'}
            />,
          ];
        })}
        {curves.map(
          ({ run, points }, k) =>
            run.result.objectiveKw !== null && (
              <ReferenceDot
                key={run.id}
                x={points[points.length - 1].x}
                y={run.result.objectiveKw}
                r={6}
                fill={colourOf(run)}
                stroke="var(--surface)"
                label={{
                  ...LABEL,
                  value: labelled ? endLabel(curves[k], curves) : '',
                  position: run.result.status === 'optimal' ? 'right' : 'top',
                }}
              />
            ),
        )}
      </LineChart>
    </ResponsiveContainer>
  );
});
