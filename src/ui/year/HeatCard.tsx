import { useId, useMemo, useState } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Case } from '../../core/model/case';
import type { Timeline } from '../../core/model/timeline';
import { dayGridOf } from '../../core/studies/year/calendar';
import { excessAt } from '../../core/studies/year/series';
import { seriesTable } from '../../core/studies/year/table';
import { useWorkspace } from '../../state/workspace';
import { describeBreach } from '../../words/year';
import { Card } from '../compare/parts';
import { ExportButtons } from '../export/ExportButtons';
import { useTheme } from '../kit/theme';
import type { Theme } from '../kit/theme';
import { stepAfterKey } from './cells';
import { HeatKey, HeatMap, KEY_HEIGHT, MAP_HEIGHT } from './HeatMap';
import type { HeatLayer } from './HeatMap';
import { changeScale, figureText, levelScale } from './measures';
import type { FigureName } from './measures';
import { showOnDrawing } from './states';
import type { YearState } from './states';
import { text } from './text';
import { useWidth } from '../kit/width';
import { isTouch } from '../kit/touch';

interface HeatCardProps {
  readonly source: Case;
  readonly timeline: Timeline;
  readonly states: readonly YearState[];
  readonly figure: FigureName;
  readonly dateOf: (step: number) => string;
  readonly chooser: ReactNode;
}

/** The states on one scale, and then their difference. */
function layersOf(states: readonly YearState[], figure: FigureName, theme: Theme): HeatLayer[] {
  const columns = states.map(({ series }) => series[figure]);
  const scale = levelScale(figure, columns, theme);
  const levels = states.map(({ key, breaches }, k) => ({
    title: text[key],
    values: columns[k],
    scale,
    breached: new Set(breaches.map((at) => at + 1)),
  }));
  if (states.length < 2) return levels;
  const values = columns[1].map((value, at) => value - columns[0][at]);
  return [
    ...levels,
    { title: text.change, values, scale: changeScale(figure, values, theme), breached: new Set() },
  ];
}

function readingOf({ key, series }: YearState, figure: FigureName, at: number): string {
  const breach = excessAt(series, at) > 0 ? ` (${describeBreach({ violation: series.breach[at] })})` : '';
  return `${text[key]}: ${figureText(figure, series[figure][at])}${breach}`;
}

export function HeatCard({ source, timeline, states, figure, dateOf, chooser }: HeatCardProps): ReactElement {
  const [host, width] = useWidth();
  const theme = useTheme();
  const hint = useId();
  const grid = useMemo(() => dayGridOf(timeline), [timeline]);
  const layers = useMemo(() => layersOf(states, figure, theme), [states, figure, theme]);
  const shown = useWorkspace((state) => state.step);
  const [pointed, setPointed] = useState<number>();
  const step = Math.min(pointed ?? shown ?? states[0].totals.peakLossKw?.step ?? 1, timeline.count);
  const cell = grid.cells.findIndex((held) => held.includes(step));
  const keysTop = states.length * MAP_HEIGHT;
  const change = layers.at(states.length);
  const height = keysTop + KEY_HEIGHT + (change ? MAP_HEIGHT + KEY_HEIGHT : 0);
  const { best, worst } = layers[0].scale;
  const title = text.mapTitle(text.figures[figure]);
  const breached = states.some(({ breaches }) => breaches.length > 0);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = stepAfterKey(grid, timeline.count, step, event.key);
    if (next !== undefined) setPointed(next);
    else if (event.key === 'Enter' || event.key === ' ') showOnDrawing(step);
    else return;
    event.preventDefault();
  }

  const tools = (
    <>
      {chooser}
      <ExportButtons
        name={text.mapFile}
        chart={host}
        title={title}
        legend={breached ? [{ label: text.breachMark, colour: 'var(--bad)' }] : []}
        rows={() => seriesTable(source, Object.fromEntries(states.map(({ key, series }) => [key, series])))}
      />
    </>
  );
  const readings = states.map((state) => readingOf(state, figure, step - 1));
  return (
    <Card title={text.map} tools={tools}>
      <div className="year-reading">
        <p data-testid="year-reading">
          <strong>{dateOf(step)}</strong> · {text.step(step)} · {readings.join(' · ')}
        </p>
        <button type="button" className="button small" onClick={() => showOnDrawing(step)}>
          {text.show}
        </button>
      </div>
      <div
        ref={host}
        className="year-chart"
        role="slider"
        tabIndex={0}
        aria-label={title}
        aria-describedby={hint}
        aria-valuemin={1}
        aria-valuemax={timeline.count}
        aria-valuenow={step}
        aria-valuetext={[dateOf(step), ...readings].join('; ')}
        onKeyDown={onKeyDown}
      >
        <svg width={width} height={height} aria-hidden="true">
          {layers.map((layer, k) => (
            <HeatMap
              key={layer.title}
              grid={grid}
              dated={timeline.minutes !== undefined}
              layer={layer}
              top={k * MAP_HEIGHT + (layer === change ? KEY_HEIGHT : 0)}
              width={width}
              cell={cell}
              onPoint={setPointed}
              onPick={showOnDrawing}
            />
          ))}
          <HeatKey
            scale={layers[0].scale}
            ends={[figureText(figure, best), figureText(figure, worst)]}
            top={keysTop}
            width={width}
          />
          {change && (
            <HeatKey
              scale={change.scale}
              ends={[
                text.better(figureText(figure, change.scale.best, true)),
                text.worse(figureText(figure, change.scale.worst, true)),
              ]}
              top={height - KEY_HEIGHT}
              width={width}
            />
          )}
        </svg>
      </div>
      <p id={hint} className="compare-note">
        {isTouch() ? text.tap : text.keys} {breached && text.breachNote}{' '}
        {states.some(({ totals }) => totals.unsolvedHours > 0) && text.unsolvedNote}{' '}
        {!timeline.minutes && text.undated} {grid.cells.some((held) => held.length > 1) && text.shared}
      </p>
    </Card>
  );
}
