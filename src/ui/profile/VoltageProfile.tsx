import { Fragment, useMemo, memo, useRef } from 'react';
import type { ReactElement } from 'react';
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import type { DotItemDotProps } from 'recharts';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { useShownFlow, useTodayFlow } from '../../state/flows';
import { select, useWorkspace } from '../../state/workspace';
import { fixed, pu } from '../../words/common/numbers';
import type { CsvRows } from '../export/csv';
import { ExportButtons } from '../export/ExportButtons';
import { drawnFlow, drawnItems } from '../folded/project';
import { useAfterPaint } from './after-paint';
import {
  busPoints,
  drawnPoints,
  movedTo,
  PHASE_LINES,
  PHASES,
  phaseVoltages,
  routeOf,
  voltageTicks,
} from './points';
import type { ProfilePoint } from './points';
import { text } from './text';
import './profile.css';

const MOST_DOTS = 600;
const MOST_TICKS = 70;
const MOST_MARKED = 20;
const TICK = { fill: 'var(--muted)', fontSize: 11 };
const STILL = { isAnimationActive: false, dot: false, activeDot: false } as const;
const LIMIT = {
  ...STILL,
  type: 'step',
  connectNulls: true,
  stroke: 'var(--bad)',
  strokeDasharray: '2 3',
} as const;

const phaseColour = (phase: number): string => `var(--phase-${phase})`;

interface ProfileStates {
  readonly source: Case;
  readonly today: FlowResult;
  readonly shown: FlowResult;
}

interface Shown extends ProfileStates {
  readonly selected: readonly string[];
}

/** Of a case with phases, only the buses that the drawing has. */
function outlined(whole: ProfileStates): ProfileStates {
  const outline = outlineOf(whole.source);
  if (!outline) return whole;
  const isDrawn = (id: string): boolean => outline.places.branch.get(id)?.kind === 'branch';
  return {
    source: outline.case,
    today: drawnFlow(outline, whole.today),
    shown: {
      ...drawnFlow(outline, whole.shown),
      open: whole.shown.open.filter(isDrawn),
    },
  };
}

function voltageRows({ source, today, shown }: ProfileStates): CsvRows {
  const phasesAt = phaseVoltages(shown);
  const [before, now] = [today.scenarios[0].buses, shown.scenarios[0].buses];
  return [
    [
      text.busColumn,
      text.inPu(text.shown),
      text.inPu(text.today),
      ...(phasesAt ? PHASES.map((phase) => text.inPu(text.phase(phase))) : []),
    ],
    ...routeOf(source).order.map((i) => [
      source.buses[i].id,
      now.at(i)?.vPu,
      before.at(i)?.vPu,
      ...(phasesAt?.(source.buses[i].id) ?? []),
    ]),
  ];
}

export function VoltageProfile(): ReactElement {
  const source = useWorkspace((state) => state.draft.case);
  const selected = useWorkspace((state) => state.selection.buses);
  const today = useTodayFlow();
  const shown = useShownFlow();
  // The chart is the slowest thing to redraw, so it must not hold up the drawing after a toggle.
  const deferred = useAfterPaint(
    useMemo(() => ({ source, today, shown, selected }), [source, today, shown, selected]),
  );
  const plot = useRef<HTMLDivElement>(null);
  const [before, now] = [today.scenarios[0], shown.scenarios[0]];
  const phases = source.circuit
    ? PHASES.map((phase) => ({ label: text.phase(phase), colour: phaseColour(phase) }))
    : undefined;
  const moved = movedTo(shown, 'vmin').size + movedTo(shown, 'vmax').size;
  return (
    <figure className="profile" aria-label={text.title}>
      <figcaption>
        <span className={phases ? undefined : 'profile-key shown'}>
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
          rows={() => voltageRows(outlined(deferred))}
          chart={plot}
          title={text.title}
          legend={[
            ...(phases ?? [{ label: text.shown, colour: 'var(--accent)' }]),
            { label: phases ? text.todayLowest : text.today, colour: 'var(--muted)' },
            { label: moved > 0 ? `${text.limits}, ${text.moved(moved)}` : text.limits, colour: 'var(--bad)' },
          ]}
        />
      </figcaption>
      <div ref={plot} className="profile-plot">
        <StillPlot {...deferred} />
      </div>
    </figure>
  );
}

function Plot({ source: whole, today: before, shown: now, selected: chosen }: Shown): ReactElement {
  const { source, today, shown } = useMemo(
    () => outlined({ source: whole, today: before, shown: now }),
    [whole, before, now],
  );
  const outline = outlineOf(whole);
  const hasPhases = outline !== undefined;
  const selected = outline ? drawnItems(outline, { buses: chosen, branches: [] }).buses : chosen;
  const route = useMemo(() => routeOf(source), [source]);
  const points = useMemo(() => busPoints(route, today, shown), [route, today, shown]);
  const drawn = useMemo(() => drawnPoints(route, points, shown), [route, points, shown]);
  const ids = route.order.map((index) => source.buses[index].id);
  const ticks = voltageTicks(drawn);
  const stride = Math.ceil(ids.length / MOST_TICKS);
  const placeOf = (label: unknown): number => Math.round(Number(label));
  return (
    <ResponsiveContainer>
      <LineChart
        data={drawn}
        title={text.title}
        margin={{ top: 6, right: 16, bottom: 2, left: 6 }}
        onClick={({ activeLabel }) => {
          if (activeLabel !== undefined) select({ buses: [ids[placeOf(activeLabel)]], branches: [] });
        }}
      >
        <CartesianGrid vertical={false} stroke="var(--border)" strokeOpacity={0.6} />
        <XAxis
          dataKey="place"
          type="number"
          domain={[-0.5, ids.length - 0.5]}
          ticks={points.map(({ place }) => place).filter((place) => place % stride === 0)}
          tickFormatter={(place: number) => ids[place] ?? ''}
          interval="equidistantPreserveStart"
          height={38}
          tick={TICK}
          stroke="var(--border)"
          label={{ value: text.busAxis, position: 'insideBottom', ...TICK }}
        />
        <YAxis
          domain={[ticks[0] - 0.003, ticks[ticks.length - 1] + 0.003]}
          allowDataOverflow
          ticks={ticks}
          tickFormatter={(value: number) => fixed(value, 2)}
          width={54}
          tick={TICK}
          stroke="var(--border)"
          label={{
            value: text.voltageAxis,
            angle: -90,
            position: 'insideLeft',
            textAnchor: 'middle',
            ...TICK,
          }}
        />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: 'var(--muted)' }}
          content={({ label }) => <Reading id={ids[placeOf(label)]} point={points[placeOf(label)]} />}
        />
        {selected.slice(-MOST_MARKED).map((id) => (
          <ReferenceLine
            key={id}
            x={ids.indexOf(id)}
            stroke="var(--accent)"
            strokeOpacity={0.2}
            strokeWidth={10}
          />
        ))}
        <Line dataKey="lower" {...LIMIT} />
        <Line dataKey="upper" {...LIMIT} />
        <Line
          dataKey="today"
          {...STILL}
          stroke="var(--muted)"
          strokeWidth={1.5}
          strokeDasharray="6 3"
          dot={ids.length <= MOST_DOTS && !hasPhases && todayDot}
        />
        {hasPhases ? (
          PHASES.map((phase) => (
            <Line
              key={phase}
              dataKey={PHASE_LINES[phase - 1]}
              {...STILL}
              stroke={phaseColour(phase)}
              strokeWidth={1.5}
              connectNulls={ids.length > MOST_DOTS}
              dot={ids.length <= MOST_DOTS && { r: 2, fill: phaseColour(phase), strokeWidth: 0 }}
            />
          ))
        ) : (
          <Line
            dataKey="shown"
            {...STILL}
            stroke="var(--accent)"
            strokeWidth={2}
            dot={ids.length <= MOST_DOTS && shownDot}
          />
        )}
      </LineChart>
    </ResponsiveContainer>
  );
}

const StillPlot = memo(Plot);

function todayDot({ cx, cy, payload }: DotItemDotProps): ReactElement | null {
  const { place, today }: ProfilePoint = payload;
  return today !== null && Number.isInteger(place) ? (
    <circle cx={cx} cy={cy} r={1.75} fill="var(--muted)" />
  ) : null;
}

function shownDot({ cx, cy, payload }: DotItemDotProps): ReactElement | null {
  const { place, shown, broken }: ProfilePoint = payload;
  if (shown === null || !Number.isInteger(place)) return null;
  return <circle cx={cx} cy={cy} r={broken ? 4 : 2.5} fill={broken ? 'var(--bad)' : 'var(--accent)'} />;
}

function Reading({ id, point }: { readonly id: string; readonly point?: ProfilePoint }): ReactElement | null {
  if (!point) return null;
  return (
    <div className="card profile-reading" role="status">
      <b>{text.bus(id)}</b>
      {(point.phases ?? [point.shown]).map((value, k) => (
        <Fragment key={PHASES[k]}>
          <span>{point.phases ? text.phase(PHASES[k]) : text.shown}</span>
          {pu(value)}
        </Fragment>
      ))}
      <span>{point.phases ? text.todayLowest : text.today}</span>
      {pu(point.today)}
      {point.lower !== null && point.upper !== null && (
        <>
          <span>{text.limits}</span>
          {text.range(point.lower, point.upper)}
        </>
      )}
    </div>
  );
}
