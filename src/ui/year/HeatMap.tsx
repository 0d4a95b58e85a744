import { memo, useMemo } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { DAY_MINUTES } from '../../core/studies/year/calendar';
import type { DayGrid } from '../../core/studies/year/calendar';
import { bandPaths, columnsWith, dayTicks } from './cells';
import type { HeatScale } from './measures';
import { text } from './text';

const MAP_LEFT = 44;
const [TITLE, PLOT, AXIS] = [22, 144, 30];
export const MAP_HEIGHT = TITLE + PLOT + AXIS;
export const KEY_HEIGHT = 44;
const TICK_PX = 44;
const HOUR_TICKS = [0, 6, 12, 18, 24];

export interface HeatLayer {
  readonly title: string;
  /** By step. */
  readonly values: readonly number[];
  readonly scale: HeatScale;
  readonly breached: ReadonlySet<number>;
}

interface HeatMapProps {
  readonly grid: DayGrid;
  readonly dated: boolean;
  readonly layer: HeatLayer;
  readonly top: number;
  readonly width: number;
  /** The cell under the cursor. */
  readonly cell: number;
  readonly onPoint: (step: number) => void;
  readonly onPick: (step: number) => void;
}

const Cells = memo(function Cells({ grid, layer }: Pick<HeatMapProps, 'grid' | 'layer'>): ReactElement {
  const { values, scale } = layer;
  return (
    <>
      {bandPaths(grid, values, scale).map(
        (path, band) => path && <path key={band} d={path} fill={scale.colours[band] ?? 'var(--bad)'} />,
      )}
    </>
  );
});

/** One map of day against hour, inside an SVG. A mark under it shows each day with a breach. */
export function HeatMap({
  grid,
  dated,
  layer,
  top,
  width,
  cell,
  onPoint,
  onPick,
}: HeatMapProps): ReactElement {
  const { days, slots, slotMinutes, cells } = grid;
  const plotWidth = width - MAP_LEFT - 2;
  const [dx, dy] = [plotWidth / days.length, PLOT / slots];
  const marked = useMemo(() => columnsWith(grid, layer.breached), [grid, layer.breached]);
  const ticks = useMemo(
    () => dayTicks(grid, dated, Math.floor(plotWidth / TICK_PX)),
    [grid, dated, plotWidth],
  );

  function atPointer({ currentTarget, clientX, clientY }: MouseEvent, then: (step: number) => void): void {
    const box = currentTarget.getBoundingClientRect();
    const place = (share: number, count: number): number =>
      Math.min(Math.max(Math.floor(share * count), 0), count - 1);
    const column = place((clientX - box.left) / box.width, days.length);
    const step = cells[column * slots + place((clientY - box.top) / box.height, slots)].at(0);
    if (step !== undefined) then(step);
  }

  return (
    <g transform={`translate(${MAP_LEFT} ${top + TITLE})`}>
      <text className="year-title" y={-7}>
        {layer.title}
      </text>
      {HOUR_TICKS.map((hour) => (
        <text
          key={hour}
          x={-6}
          y={Math.min(Math.max((hour * 60 * dy) / Math.min(slotMinutes, DAY_MINUTES) + 4, 9), PLOT)}
          textAnchor="end"
        >
          {text.hour(hour)}
        </text>
      ))}
      <g transform={`scale(${dx} ${dy})`} shapeRendering="crispEdges">
        <Cells grid={grid} layer={layer} />
      </g>
      <path
        className="year-breach"
        shapeRendering="crispEdges"
        d={marked
          .map((column) => `M${column * dx} ${PLOT + 2}h${Math.max(dx, 2)}v5H${column * dx}z`)
          .join('')}
      />
      {ticks.map(({ column, label }) => (
        <text key={column} x={Math.min(column * dx, plotWidth - 7 * label.length)} y={PLOT + 21}>
          {label}
        </text>
      ))}
      {cell >= 0 && (
        <rect
          className="year-cursor"
          x={Math.floor(cell / slots) * dx - 2}
          y={(cell % slots) * dy - 2}
          width={dx + 4}
          height={dy + 4}
        />
      )}
      <rect
        className="year-plot"
        data-testid="year-plot"
        width={plotWidth}
        height={PLOT}
        onPointerMove={(event) => atPointer(event, onPoint)}
        onClick={(event) => atPointer(event, onPick)}
      />
    </g>
  );
}

interface HeatKeyProps {
  readonly scale: HeatScale;
  readonly ends: readonly [string, string];
  readonly top: number;
  readonly width: number;
}

export function HeatKey({ scale: { colours }, ends, top, width }: HeatKeyProps): ReactElement {
  const length = Math.min(width - MAP_LEFT - 2, 336);
  const each = length / colours.length;
  return (
    <g transform={`translate(${MAP_LEFT} ${top + 2})`} shapeRendering="crispEdges">
      {colours.map((colour, band) => (
        <rect key={colour} x={band * each} width={each} height={10} fill={colour} />
      ))}
      <text y={24}>{ends[0]}</text>
      <text x={length} y={24} textAnchor="end">
        {ends[1]}
      </text>
    </g>
  );
}
