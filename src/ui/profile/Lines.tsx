/** The parts of the chart that pointing does not change. */
import { memo } from 'react';
import type { ReactElement } from 'react';
import { fixed } from '../../words/common/numbers';
import { commonest, limitPath, linePath, pixelOf, shownStates } from './geometry';
import type { ProfileFrame } from './geometry';
import type { ProfileSeries } from './series';
import { text } from './text';
import type { BusVoltages, Profile, ProfileState } from './voltages';

/** Up to this many buses, each has a dot. */
const MOST_DOTS = 150;
const MOST_BOLD = 1500;
const BROKEN_GRAIN_PX = 4;

interface LinesProps {
  readonly frame: ProfileFrame;
  readonly profile: Profile;
  readonly series: readonly ProfileSeries[];
}

function Axes({ frame, profile }: Omit<LinesProps, 'series'>): ReactElement {
  const { left, right, top, bottom, x, y } = frame;
  const grid = [
    ...y.ticks.map((tick) => `M${left} ${y.px(tick)}H${right}`),
    ...x.ticks.map((tick) => `M${x.px(tick)} ${top}V${bottom + 4}`),
  ];
  return (
    <g className="profile-axes">
      <path d={grid.join('')} strokeOpacity={0.6} />
      <path d={`M${left} ${top}V${bottom}H${right}`} />
      {x.ticks.map((tick) => (
        <text key={tick} x={x.px(tick)} y={bottom + 16}>
          {fixed(tick, x.digits)}
        </text>
      ))}
      {y.ticks.map((tick) => (
        <text key={tick} className="end" x={left - 6} y={y.px(tick) + 4}>
          {fixed(tick, y.digits)}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + 31}>
        {text.distanceAxis[profile.unit]}
      </text>
      <text transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`}>{text.voltageAxis}</text>
    </g>
  );
}

/** A limit that is off the scale is named in a corner. */
function Limit({
  frame,
  profile,
  limits,
}: Omit<LinesProps, 'series'> & { readonly limits: BusVoltages }): ReactElement {
  const { left, right, top, bottom, y } = frame;
  const usual = commonest(limits);
  return (
    <>
      <path className="profile-limit" d={limitPath(frame, profile.shown.route, limits)} />
      {usual !== undefined && y.px(usual) > bottom && (
        <text className="profile-beyond" x={left + 16} y={bottom - 4}>
          ↓ {text.limit(usual)}
        </text>
      )}
      {usual !== undefined && y.px(usual) < top && (
        <text className="profile-beyond" x={right} y={top + 3} textAnchor="end">
          ↑ {text.limit(usual)}
        </text>
      )}
    </>
  );
}

/** Strokes of no length, which round caps make into dots. */
function dotPath(frame: ProfileFrame, state: ProfileState, buses: readonly number[]): string {
  return buses
    .map((bus) => pixelOf(frame, state, bus))
    .map((pixel) => (pixel ? `M${pixel[0].toFixed(1)} ${pixel[1].toFixed(1)}h0` : ''))
    .join('');
}

/** On a large case, those that would cover each other are marked once. */
function brokenPixels(frame: ProfileFrame, profile: Profile): [string, [number, number]][] {
  const marks = new Map<string, [number, number]>();
  for (const bus of profile.broken) {
    const tooHigh = shownStates(profile).find(
      ({ voltages }) => (voltages[bus] ?? 0) > (profile.upper[bus] ?? Infinity),
    );
    const pixel = pixelOf(frame, tooHigh ?? profile.shown, bus);
    if (!pixel) continue;
    const cell = pixel.map((px) => Math.round(px / BROKEN_GRAIN_PX)).join(' ');
    marks.set(profile.buses.length > MOST_DOTS ? cell : String(bus), pixel);
  }
  return [...marks];
}

function AllLines({ frame, profile, series }: LinesProps): ReactElement {
  const { buses, today, shown, lower, upper } = profile;
  const isToday = !profile.phases && today.voltages.every((voltage, i) => voltage === shown.voltages[i]);
  const hasDots = buses.length <= MOST_DOTS;
  const width = hasDots && !profile.phases ? 2 : buses.length <= MOST_BOLD ? 1.5 : 1;
  return (
    <>
      <Axes frame={frame} profile={profile} />
      <Limit frame={frame} profile={profile} limits={lower} />
      <Limit frame={frame} profile={profile} limits={upper} />
      {!isToday && (
        <path className="profile-today" d={linePath(frame, today)} strokeWidth={hasDots ? 1.5 : 1} />
      )}
      {series.map(({ colour, state, spans, buses: own }) => (
        <g key={colour} className="profile-line" style={{ stroke: colour }} strokeLinecap="round">
          <path d={linePath(frame, state, spans)} strokeWidth={width} />
          {hasDots && <path d={dotPath(frame, state, own)} strokeWidth={width + 3} />}
        </g>
      ))}
      {brokenPixels(frame, profile).map(([key, [x, y]]) => (
        <circle key={key} cx={x} cy={y} r={hasDots ? 4 : 2} fill="var(--bad)" />
      ))}
    </>
  );
}

export const Lines = memo(AllLines);
