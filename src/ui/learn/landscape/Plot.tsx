import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { fixed } from '../../../words/common/numbers';
import { roundTicks } from '../../charts/ticks';
import type { LandscapePoint } from './points';
import { text } from './text';

const MARGIN = { left: 50, right: 14, top: 30, bottom: 38 };
const MOST_NAMED = 8;

export const SHAPES = {
  truth: 'M-1 0a1 1 0 1 0 2 0a1 1 0 1 0 -2 0Z',
  infeasible: 'M0 -1.3L1.3 0L0 1.3L-1.3 0Z',
  estimate: 'M-1 -0.6H1V0.6H-1Z',
  invalid: 'M0 -1.3L1.2 0.9H-1.2Z',
  excluded: 'M-1 -1L1 1M-1 1L1 -1',
  visited: 'M-1.3 0a1.3 1.3 0 1 0 2.6 0a1.3 1.3 0 1 0 -2.6 0Z',
};
export type Shape = keyof typeof SHAPES;

export function Mark(props: { shape: Shape; x: number; y: number; size: number }): ReactElement {
  const { shape, x, y, size } = props;
  return (
    <path
      className={`landscape-${shape}`}
      d={SHAPES[shape]}
      transform={`translate(${x} ${y}) scale(${size})`}
    />
  );
}

/** From the truth alone, so that the axis holds still while the cuts arrive. */
function ticksOf(points: readonly LandscapePoint[], zoomed: boolean): number[] {
  const losses = points.flatMap(({ lossKw }) => lossKw ?? []).toSorted((a, b) => a - b);
  const [least = 0, most = 1] = [losses.at(0), losses.at(-1)];
  if (zoomed) return roundTicks(Math.max(0, 1.6 * least - 0.6 * most), most + 0.3 * (most - least), 0.01);
  return roundTicks(0, 1.05 * Math.min(most, 4 * least || most), 0.01);
}

interface LandscapePlotProps {
  readonly points: readonly LandscapePoint[];
  readonly zoomed: boolean;
  /** Whether the points come least loss first. */
  readonly ranked: boolean;
  readonly pointed: number;
  readonly onPoint: (index: number) => void;
}

export function Plot({ points, zoomed, ranked, pointed, onPoint }: LandscapePlotProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 480, height: 260 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width && setSize(contentRect));
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, []);

  const ticks = ticksOf(points, zoomed);
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const decimals = Math.max(0, Math.ceil(-Math.log10(ticks[1] - low) - 1e-6));
  const floor = height - MARGIN.bottom;
  const pitch = (width - MARGIN.left - MARGIN.right) / points.length;
  const size = Math.min(6, Math.max(1.6, pitch / 2.6));
  const xOf = (k: number): number => MARGIN.left + (k + 0.5) * pitch;
  const yOf = (kw: number): number =>
    floor - (floor - MARGIN.top) * Math.min(1, Math.max(0, (kw - low) / (high - low)));
  const named = points.length <= MOST_NAMED && points[0].open.length === 1;
  const every = named ? 1 : roundTicks(0, points.length, 1)[1];

  return (
    <div className="landscape-plot" ref={host}>
      <svg
        role="img"
        aria-label={text.picture}
        onPointerMove={({ clientX, currentTarget }) => {
          const k = Math.floor((clientX - currentTarget.getBoundingClientRect().left - MARGIN.left) / pitch);
          if (k >= 0 && k < points.length) onPoint(k);
        }}
      >
        <text x={0} y={12}>
          {text.lossAxis}
        </text>
        {ticks.map((tick) => (
          <g key={tick}>
            <path className="landscape-grid" d={`M${MARGIN.left} ${yOf(tick)}H${width - MARGIN.right}`} />
            <text x={MARGIN.left - 6} y={yOf(tick) + 4} textAnchor="end">
              {fixed(tick, decimals)}
            </text>
          </g>
        ))}
        <text x={(MARGIN.left + width) / 2} y={height - 4} textAnchor="middle">
          {named ? text.openAxis : ranked ? text.rankAxis : text.unrankedAxis}
        </text>
        <path className="landscape-cursor" d={`M${xOf(pointed)} ${MARGIN.top}V${floor}`} />
        {points.map(({ open, lossKw, feasible, estimateKw, excessKw, visited, hidden }, k) => {
          const [x, y, under] = [xOf(k), yOf(lossKw ?? high), yOf(estimateKw ?? low)];
          const shape = excessKw > 0 ? 'invalid' : estimateKw === null ? 'excluded' : 'estimate';
          return (
            <g key={k}>
              {(k === 0 || (k + 1) % every === 0) && (
                <text x={x} y={floor + 18} textAnchor="middle">
                  {named ? open[0] : k + 1}
                </text>
              )}
              <path
                className="landscape-bar"
                d={`M${x} ${floor}V${under}`}
                strokeWidth={Math.min(24, pitch * 0.8)}
              />
              {excessKw > 0 && <path className="landscape-excess" d={`M${x} ${y}V${under}`} />}
              <Mark shape={shape} x={x} y={under} size={excessKw > 0 ? Math.max(size, 4.5) : size} />
              {!hidden && <Mark shape={feasible ? 'truth' : 'infeasible'} x={x} y={y} size={size * 0.85} />}
              {visited && <Mark shape="visited" x={x} y={y} size={size + 2} />}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
