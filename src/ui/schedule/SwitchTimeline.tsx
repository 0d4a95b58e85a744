import { useMemo, useState } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { ExportButtons } from '../export/ExportButtons';
import { useWidth } from '../kit/width';
import { lanesOf, ticksOf } from './lanes';
import type { SwitchLane } from './lanes';
import { periodRows, showPeriod, startText } from './periods';
import type { PeriodsProps } from './periods';
import { text } from './text';

const MOST_LANES = 60;
const MOST_LETTERS = 18;

/** In pixels. */
const SIZE = { lane: 22, bar: 14, head: 20, foot: 24, letter: 8, today: 22, gap: 14, count: 40, tick: 130 };

interface LaneProps {
  readonly lane: SwitchLane;
  readonly y: number;
  readonly left: number;
  readonly right: number;
  readonly xOf: (step: number) => number;
}

/** A closed switch is a line, and an open one a bar. */
function Lane({
  lane: { id, isOpenToday, switchings, openRuns },
  y,
  left,
  right,
  xOf,
}: LaneProps): ReactElement {
  const todayX = left - SIZE.gap - SIZE.today;
  const bar = (from: number, to: number): string =>
    `M${from.toFixed(1)} ${-SIZE.bar / 2}H${Math.max(to, from + 0.5).toFixed(1)}v${SIZE.bar}H${from.toFixed(1)}z`;
  const bars = openRuns.map(([first, last]) => bar(xOf(first), xOf(last + 1)));
  return (
    <g transform={`translate(0 ${y})`}>
      <text x={todayX - 8} dy="0.35em" textAnchor="end" fill="var(--text)">
        {id.length > MOST_LETTERS ? `…${id.slice(1 - MOST_LETTERS)}` : id}
      </text>
      <path d={`M${todayX} 0h${SIZE.today}M${left} 0H${right}`} stroke="var(--muted)" strokeWidth={1.5} />
      <path d={(isOpenToday ? bar(todayX, todayX + SIZE.today) : '') + bars.join('')} fill="var(--accent)" />
      <text x={right + SIZE.count} dy="0.35em" textAnchor="end" fill="var(--muted)">
        {switchings}×
      </text>
    </g>
  );
}

export function SwitchTimeline(props: PeriodsProps): ReactElement {
  const { source, periods, canShow } = props;
  const [chart, width] = useWidth();
  const [hovered, setHovered] = useState<number | null>(null);
  const all = useMemo(() => lanesOf(source, periods), [source, periods]);
  const lanes = all.slice(0, MOST_LANES);
  const [first, last] = [periods[0].first, periods[periods.length - 1].last];
  const count = last - first + 1;
  const letters = Math.min(MOST_LETTERS, Math.max(2, ...lanes.map(({ id }) => id.length)));
  const [left, right] = [letters * SIZE.letter + 14 + SIZE.today + SIZE.gap, width - SIZE.count - 2];
  const bottom = SIZE.head + lanes.length * SIZE.lane;
  const xOf = (step: number): number => left + ((step - first) / count) * (right - left);
  const nameOf = (step: number): string => startText(source, step) ?? text.step(step);
  const ticks = useMemo(
    () => ticksOf(source, { first, last }, (right - left) / SIZE.tick),
    [source, first, last, left, right],
  );

  function stepAt({ clientX, currentTarget }: MouseEvent): number | null {
    const share = (clientX - currentTarget.getBoundingClientRect().left - left) / (right - left);
    return share >= 0 && share < 1 ? first + Math.floor(share * count) : null;
  }

  function show(step: number | null): void {
    const period = periods.find((each) => step !== null && step <= each.last);
    if (canShow && period && step !== null) showPeriod(period, step);
  }

  const legend = [
    { label: text.isOpen, colour: 'var(--accent)' },
    { label: text.isClosed, colour: 'var(--muted)' },
  ];
  return (
    <>
      <div className="schedule-head">
        <h3>{text.timeline}</h3>
        {lanes.length > 0 && (
          <>
            <span className="schedule-key open">{text.isOpen}</span>
            <span className="schedule-key">{text.isClosed}</span>
          </>
        )}
        <ExportButtons
          name={text.periodsFile}
          rows={() => periodRows(props)}
          chart={lanes.length > 0 ? chart : undefined}
          title={text.timeline}
          legend={legend}
        />
      </div>
      <div ref={chart} className="schedule-timeline">
        {lanes.length > 0 && (
          <svg
            role="img"
            aria-label={text.timelineLabel(all.length)}
            width={width}
            height={bottom + SIZE.foot}
            fontSize={12}
            onClick={(event) => show(stepAt(event))}
            onPointerMove={(event) => setHovered(stepAt(event))}
            onPointerLeave={() => setHovered(null)}
          >
            <text x={left - SIZE.gap - SIZE.today / 2} y={12} textAnchor="middle" fill="var(--muted)">
              {text.todayColumn}
            </text>
            {ticks.map((step) => (
              <g key={step} transform={`translate(${xOf(step)} 0)`}>
                <path d={`M0 ${SIZE.head}V${bottom + 18}`} stroke="var(--border)" />
                <text x={4} y={bottom + 16} fill="var(--muted)">
                  {nameOf(step)}
                </text>
              </g>
            ))}
            {lanes.map((lane, k) => (
              <Lane
                key={lane.id}
                lane={lane}
                y={SIZE.head + (k + 0.5) * SIZE.lane}
                left={left}
                right={right}
                xOf={xOf}
              />
            ))}
            {hovered !== null && (
              <g transform={`translate(${xOf(hovered + 0.5)} 0)`}>
                <path d={`M0 ${SIZE.head}V${bottom}`} stroke="var(--text)" />
                <text y={12} textAnchor={hovered - first < count / 2 ? 'start' : 'end'} fill="var(--text)">
                  {nameOf(hovered)}
                </text>
              </g>
            )}
          </svg>
        )}
      </div>
      <p className="schedule-note">
        {lanes.length === 0 ? text.nothingMoves : canShow && text.timelineNote}
        {all.length > lanes.length && ` ${text.moreSwitches(all.length - lanes.length)}`}
      </p>
    </>
  );
}
