import { useMemo, useRef } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import { useShownFlow, useTodayFlow } from '../../state/flows';
import { useWorkspace } from '../../state/workspace';
import { ExportButtons } from '../export/ExportButtons';
import type { LegendEntry } from '../export/svg';
import { drawnItems } from '../folded/project';
import { useAfterPaint } from './after-paint';
import { Plot } from './Plot';
import { basisOf } from './route';
import { profileRows } from './rows';
import { phaseColour, seriesOf } from './series';
import type { ProfileSeries } from './series';
import { text } from './text';
import { movedTo, PHASES, profileOf } from './voltages';
import './profile.css';

/** They follow the drawing's repaint, so that the chart never holds it up after a toggle. */
function useSettledFlows(): { source: Case; today: FlowResult; shown: FlowResult } {
  const source = useWorkspace((state) => state.draft.case);
  const today = useTodayFlow();
  const shown = useShownFlow();
  return useAfterPaint(useMemo(() => ({ source, today, shown }), [source, today, shown]));
}

/** A bus that is folded away is marked at its host. */
function useSelectedBuses(source: Case): readonly string[] {
  const buses = useWorkspace((state) => state.selection.buses);
  const outline = outlineOf(source);
  return outline ? drawnItems(outline, { buses, branches: [] }).buses : buses;
}

/** Feeders are named where each has a colour of its own. */
function legendOf(series: readonly ProfileSeries[]): LegendEntry[] {
  const named = series.filter(({ feeders }) => feeders.length > 0);
  if (named.length === 0) return [{ label: text.shown, colour: 'var(--accent)' }];
  if (named.some(({ feeders }) => feeders.length > 1))
    return [{ label: text.byFeeder, colour: named[0].colour }];
  return named.map(({ feeders, colour }) => ({ label: feeders[0], colour }));
}

/** Stripes the key with the feeders' colours. */
function keyStyle(series: readonly ProfileSeries[]): CSSProperties | undefined {
  const colours = series.filter(({ feeders }) => feeders.length > 0).map(({ colour }) => colour);
  const stripes = colours
    .slice(0, 4)
    .map((colour, k, { length }) => `${colour} 0 ${(100 * (k + 1)) / length}%`);
  return stripes.length > 0
    ? { borderImageSource: `linear-gradient(to right, ${stripes.join()})` }
    : undefined;
}

export function VoltageProfile(): ReactElement {
  const { source, today, shown } = useSettledFlows();
  const selected = useSelectedBuses(source);
  const basis = useMemo(() => basisOf(source), [source]);
  const profile = useMemo(() => profileOf(source, basis, today, shown), [source, basis, today, shown]);
  const series = useMemo(() => seriesOf(source, shown.open, profile), [source, shown, profile]);
  const plot = useRef<HTMLDivElement>(null);
  const [before, now] = [today.scenarios[0], shown.scenarios[0]];
  const phases = source.circuit
    ? PHASES.map((phase) => ({ label: text.phase(phase), colour: phaseColour(phase) }))
    : undefined;
  const moved = movedTo(shown, 'vmin').size + movedTo(shown, 'vmax').size;
  return (
    <figure className="profile" aria-label={text.title}>
      <figcaption>
        <span className={phases ? undefined : 'profile-key shown'} style={keyStyle(series)}>
          <b>{text.shown}</b> {text.lowest(now.vMinPu, now.vMinBus)}
        </span>
        {phases && (
          <span className="profile-phases">
            <b>{text.phases}</b>
            {PHASES.map((phase) => (
              <span key={phase} className="profile-key phase" style={{ color: phaseColour(phase) }}>
                <b>{phase}</b>
              </span>
            ))}
          </span>
        )}
        <span className="profile-key today">
          <b>{text.today}</b> {text.lowest(before.vMinPu, before.vMinBus)}
        </span>
        <span className="profile-key limits">
          <b>{text.limits}</b> {moved > 0 && text.moved(moved)}
        </span>
        <ExportButtons
          name={text.file}
          rows={() => profileRows(profile)}
          chart={plot}
          title={text.title}
          legend={[
            ...(phases ?? legendOf(series)),
            { label: phases ? text.todayLowest : text.today, colour: 'var(--muted)', dash: '5 3' },
            {
              label: moved > 0 ? `${text.limits}, ${text.moved(moved)}` : text.limits,
              colour: 'var(--bad)',
              dash: '2 3',
            },
          ]}
        />
      </figcaption>
      <div ref={plot} className="profile-plot">
        <Plot host={plot} profile={profile} series={series} selected={selected} />
      </div>
    </figure>
  );
}
