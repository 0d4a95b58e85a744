import { useMemo, useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import type { ProfileShape } from '../../core/model/profiles';
import type { Timeline } from '../../core/model/timeline';
import { showStep, useWorkspace } from '../../state/workspace';
import { plain } from '../../words/common/numbers';
import { thin } from '../charts/thin';
import { roundTicks } from '../charts/ticks';
import { IconButton } from '../kit/Icon';
import { marksOf, rangeAround, SPAN_NAMES } from './spans';
import type { SpanName, StepRange } from './spans';
import { text } from './text';
import { stepDate } from './when';

const MOST_POINTS = 1500;
const MOST_LEVELS = 4;

interface ShapePlotProps {
  readonly shape: ProfileShape;
  readonly timeline: Timeline;
}

/** A circuit's shape starts again after its last point. */
function factorAt({ factors }: ProfileShape, step: number): number {
  return factors[(step - 1) % factors.length];
}

const brief = (value: number): string => plain(Number(value.toPrecision(4)));

interface ShapeTrace {
  readonly points: string;
  readonly levels: readonly number[];
  readonly least: number;
  readonly most: number;
  readonly across: (step: number) => number;
  readonly down: (value: number) => number;
}

/** The line in a box of 100 by 100, in which each step holds its value for its whole width. */
function traceOf(shape: ProfileShape, { first, last }: StepRange): ShapeTrace {
  const count = last - first + 1;
  const all = Array.from({ length: count }, (_, k) => first + k);
  const steps = thin(all, MOST_POINTS, [(step) => factorAt(shape, step)]);
  const values = steps.map((step) => factorAt(shape, step));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const [low, high] = [Math.min(0, least), Math.max(most, 0)];
  const levels = roundTicks(low, high, (high - low || 1) / MOST_LEVELS);
  const [bottom, top] = [levels[0], levels[levels.length - 1]];
  const across = (step: number): number => (100 * (step - first)) / count;
  const down = (value: number): number => (100 * (top - value)) / (top - bottom);
  const corners = steps === all ? [0, 1] : [0.5];
  const points = steps.flatMap((step, k) =>
    corners.map((share) => `${across(step + share).toFixed(2)},${down(values[k]).toFixed(2)}`),
  );
  return { points: points.join(' '), levels, least, most, across, down };
}

function Plot({
  shape,
  timeline,
  range,
  onPoint,
}: ShapePlotProps & { readonly range: StepRange; readonly onPoint: (step?: number) => void }): ReactElement {
  const shown = useWorkspace(({ step }) => step) ?? 0;
  const { points, levels, least, most, across, down } = useMemo(() => traceOf(shape, range), [shape, range]);
  const marks = useMemo(() => marksOf(timeline, range), [timeline, range]);
  const { first, last } = range;

  function stepAt({ clientX, currentTarget }: MouseEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.min(last, first + Math.floor((Math.max(0, clientX - left) / width) * (last - first + 1)));
  }

  return (
    <div className="shapes-plot">
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={text.plotOf(shape.name, brief(least), brief(most))}
        onClick={(event) => showStep(stepAt(event))}
        onMouseMove={(event) => onPoint(stepAt(event))}
        onMouseLeave={() => onPoint()}
      >
        <path
          d={
            levels.map((level) => `M0 ${down(level)}H100`).join('') +
            marks.map(({ step }) => `M${across(step)} 0V100`).join('')
          }
        />
        <polyline points={points} />
        {shown >= first && shown <= last && (
          <path className="shapes-shown" d={`M${across(shown + 0.5)} 0V100`} />
        )}
      </svg>
      {levels.map((level) => (
        <span key={level} className="shapes-level" aria-hidden="true" style={{ top: `${down(level)}%` }}>
          {brief(level)}
        </span>
      ))}
      {marks.map(({ step, label }) => (
        <span key={step} className="shapes-mark" aria-hidden="true" style={{ left: `${across(step)}%` }}>
          {label}
        </span>
      ))}
    </div>
  );
}

/** One shape over all its steps, a week or a day. It turns to the step on the screen when that moves. */
export function ShapePlot({ shape, timeline }: ShapePlotProps): ReactElement {
  const shown = useWorkspace(({ step }) => step);
  const [span, setSpan] = useState<SpanName>('all');
  const [turned, setTurned] = useState<{ to: number; from: typeof shown }>();
  const [pointed, setPointed] = useState<number>();
  const within = Math.min(timeline.count, turned && turned.from === shown ? turned.to : (shown ?? 1));
  const range = useMemo(() => rangeAround(timeline, span, within), [timeline, span, within]);
  const [first, last] = [range.first, range.last].map((step) => stepDate(timeline, step, 'date'));
  const read = Math.min(timeline.count, pointed ?? shown ?? 0);
  const turn = (to: number): void => setTurned({ to, from: shown });
  return (
    <div className="shapes-chart">
      <div className="shapes-row">
        <div className="segmented" role="group" aria-label={text.span}>
          {SPAN_NAMES.map((name) => (
            <button key={name} type="button" aria-pressed={span === name} onClick={() => setSpan(name)}>
              {text.spans[name]}
            </button>
          ))}
        </div>
        <IconButton
          icon="left"
          label={text.earlier}
          disabled={range.first === 1}
          onClick={() => turn(range.first - 1)}
        />
        <IconButton
          icon="right"
          label={text.later}
          disabled={range.last === timeline.count}
          onClick={() => turn(range.last + 1)}
        />
        <span data-testid="shape-range">
          {first === undefined
            ? text.stepRange(range.first, range.last)
            : [...new Set([first, last])].join(' – ')}
        </span>
        <span className="shapes-hint shapes-reading">
          {read === 0
            ? text.clickHint
            : `${stepDate(timeline, read, 'moment') ?? text.stepRange(read, read)}: ${brief(factorAt(shape, read))}`}
        </span>
      </div>
      <Plot shape={shape} timeline={timeline} range={range} onPoint={setPointed} />
    </div>
  );
}
