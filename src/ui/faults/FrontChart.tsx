import type { MouseEvent, ReactElement } from 'react';
import type { FrontPoint, FrontResult } from '../../core/studies/outages/front-types';
import { fixed, kw } from '../../words/common/numbers';
import { roundTicks } from '../charts/ticks';
import { TICK } from '../compare/parts';
import { ExportButtons } from '../export/ExportButtons';
import { useWidth } from '../kit/width';
import { text } from './text';

const HEIGHT = 380;
const [LEFT, RIGHT, TOP, BOTTOM] = [76, 24, 26, 46];
/** A click takes the nearest state within so many pixels. Those on the front count as a little nearer. */
const [REACH_PX, FRONT_PULL_PX] = [24, 4];

/** Today's state stands beyond the end of the axis if it is further off than so many times the others' spread. */
const [FAR_SPANS, BEYOND_PX] = [1.5, 44];

interface PlotAxis {
  readonly ticks: readonly number[];
  readonly decimals: number;
  readonly toPx: (value: number) => number;
}

function axisOf(values: readonly number[], fromPx: number, toPx: number): PlotAxis {
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const margin = Math.max(most - least, most / 100, 0.01) / 25;
  const ticks = roundTicks(Math.max(0, least - margin), most + margin, margin);
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  return {
    ticks,
    decimals: Math.max(0, Math.ceil(-Math.log10(ticks[1] - low) - 1e-9)),
    toPx: (value) => fromPx + ((toPx - fromPx) * (value - low)) / (high - low),
  };
}

function Axes({
  x,
  y,
  width,
}: {
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly width: number;
}): ReactElement {
  const every = width < 480 ? 2 : 1;
  return (
    <g {...TICK} textAnchor="middle">
      {y.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y.toPx(tick)})`}>
          <path d={`M${LEFT} 0H${width - RIGHT}`} stroke="var(--border)" strokeOpacity={0.6} />
          <text x={LEFT - 6} y={4} textAnchor="end">
            {fixed(tick, y.decimals)}
          </text>
        </g>
      ))}
      {x.ticks
        .filter((_, k) => k % every === 0)
        .map((tick) => (
          <text key={tick} x={x.toPx(tick)} y={HEIGHT - BOTTOM + 18}>
            {fixed(tick, x.decimals)}
          </text>
        ))}
      <text x={(LEFT + width - RIGHT) / 2} y={HEIGHT - 6}>
        {text.lossAxis}
      </text>
      <text transform={`translate(12 ${(HEIGHT - BOTTOM + TOP) / 2}) rotate(-90)`}>{text.ensAxis}</text>
    </g>
  );
}

interface FrontChartProps extends Pick<FrontResult, 'states' | 'front' | 'today'> {
  readonly cheapest?: FrontPoint;
  readonly chosen?: FrontPoint;
  readonly onChoose: (point: FrontPoint) => void;
}

/** Each state by its loss and its energy not supplied. The table beside it does the same for the keyboard. */
export function FrontChart({
  states,
  front,
  today,
  cheapest,
  chosen,
  onChoose,
}: FrontChartProps): ReactElement {
  const [host, width] = useWidth();
  const all = today ? [...states, today] : states;
  const [least, most] = [states[0].lossKw, states[states.length - 1].lossKw];
  const isBeyond = today !== null && most > least && today.lossKw - most > FAR_SPANS * (most - least);
  const losses = (isBeyond ? states : all).map(({ lossKw }) => lossKw);
  const x = axisOf(losses, LEFT, width - RIGHT - (isBeyond ? BEYOND_PX : 0));
  const y = axisOf(
    all.map(({ ensKwh }) => ensKwh),
    HEIGHT - BOTTOM,
    TOP,
  );
  const placeOf = ({ lossKw, ensKwh }: FrontPoint): [number, number] => [
    Math.min(x.toPx(lossKw), width - RIGHT),
    y.toPx(ensKwh),
  ];
  const at = (point: FrontPoint): string =>
    placeOf(point)
      .map((px) => px.toFixed(1))
      .join(' ');
  const dots = (points: readonly FrontPoint[]): string => points.map((point) => `M${at(point)}h0`).join('');
  const stairs = front
    .map((point, k) => (k === 0 ? `M${at(point)}` : `H${at(point).replace(' ', 'V')}`))
    .join('');

  function onClick({ clientX, clientY, currentTarget }: MouseEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const away = (point: FrontPoint): number => {
      const [across, down] = placeOf(point);
      return (
        Math.hypot(left + across - clientX, top + down - clientY) -
        (front.includes(point) ? FRONT_PULL_PX : 0)
      );
    };
    const nearest = [...front, ...all].reduce((best, point) => (away(point) < away(best) ? point : best));
    if (away(nearest) <= REACH_PX) onChoose(nearest);
  }

  const tagged = (point: FrontPoint, name: string, shape: string, fill: string): ReactElement => (
    <g
      transform={`translate(${at(point)})`}
      fill={fill}
      stroke="var(--surface)"
      paintOrder="stroke"
      strokeWidth={3}
    >
      <path d={shape} />
      <text
        y={-14}
        fontSize={13}
        fontWeight={600}
        {...(isBeyond && point === today ? { x: RIGHT - 4, textAnchor: 'end' } : { textAnchor: 'middle' })}
      >
        {name}
      </text>
    </g>
  );
  const legend = [
    { label: text.onFront, colour: 'var(--accent)' },
    { label: text.beaten, colour: 'var(--muted)' },
  ];
  return (
    <div>
      <div ref={host} className="faults-chart" role="img" aria-label={text.frontChart}>
        <svg width={width} height={HEIGHT} onClick={onClick}>
          <Axes x={x} y={y} width={width} />
          <g fill="none" strokeLinecap="round">
            <path d={dots(states)} stroke="var(--muted)" strokeOpacity={0.45} strokeWidth={6} />
            <path d={stairs} stroke="var(--accent)" strokeWidth={2} />
            <path d={dots(front)} stroke="var(--accent)" strokeWidth={11} data-testid="front-dots" />
          </g>
          {today &&
            tagged(
              today,
              isBeyond ? text.todayBeyond(kw(today.lossKw, 1)) : text.todayShort,
              'M0-8 8 0 0 8-8 0Z',
              'var(--warn)',
            )}
          {cheapest &&
            tagged(
              cheapest,
              text.cheapest,
              'M0-10 3-3.5 10-3 4.5 2 6 9 0 5.5-6 9-4.5 2-10-3-3-3.5Z',
              'var(--good)',
            )}
          {chosen && all.includes(chosen) && (
            <circle
              transform={`translate(${at(chosen)})`}
              r={11}
              fill="none"
              stroke="var(--text)"
              strokeWidth={2}
            />
          )}
        </svg>
      </div>
      <div className="compare-head">
        <p className="compare-note compare-key">
          {legend.map(({ label, colour }) => (
            <span key={label}>
              <span style={{ color: colour }}>●</span> {label}
            </span>
          ))}
        </p>
        <ExportButtons name={text.frontChartFile} chart={host} title={text.parts.front} legend={legend} />
      </div>
    </div>
  );
}
