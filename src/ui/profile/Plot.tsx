/** The chart, and how it answers the pointer and the keys. */
import { useEffect, useMemo, useState } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement, RefObject } from 'react';
import { select } from '../../state/workspace';
import { frameOf, linePath, nearestBus, pixelOf, shownStates } from './geometry';
import type { ProfileFrame } from './geometry';
import { Lines } from './Lines';
import { Reading } from './Reading';
import { spansAbove } from './route';
import type { ProfileSeries } from './series';
import { text } from './text';
import type { Profile } from './voltages';

const MOST_MARKED = 20;
const READING_GAP_PX = 14;
/** The reading stands right of the bus where it has this room, and so leaves the path to the source in sight. */
const READING_ROOM_PX = 300;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

interface ProfilePlotProps {
  /** The element to fill. */
  readonly host: RefObject<HTMLElement | null>;
  readonly profile: Profile;
  readonly series: readonly ProfileSeries[];
  readonly selected: readonly string[];
}

interface BusMarkProps {
  readonly frame: ProfileFrame;
  readonly profile: Profile;
  readonly bus: number;
}

function useSize(host: ProfilePlotProps['host']): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, [host]);
  return size;
}

function Rings({ frame, profile, bus }: BusMarkProps): ReactElement {
  const pixels = shownStates(profile).map((state) => pixelOf(frame, state, bus));
  const rings = pixels.map((pixel) => pixel && `M${pixel[0]} ${pixel[1] - 6}a6 6 0 0 0 0 12a6 6 0 0 0 0-12`);
  return <path className="profile-ring" d={rings.join('')} />;
}

/** The bus's path from its source, and where it stands today. */
function Pointed({ frame, profile, bus }: BusMarkProps): ReactElement {
  const spans = spansAbove(profile.shown.route, bus);
  const paths = shownStates(profile).map((state) => linePath(frame, state, spans));
  const before = pixelOf(frame, profile.today, bus);
  return (
    <>
      <path className="profile-trace" d={paths.join('')} />
      {before && <circle cx={before[0]} cy={before[1]} r={3} fill="var(--muted)" />}
      <Rings frame={frame} profile={profile} bus={bus} />
    </>
  );
}

export function Plot({ host, profile, series, selected }: ProfilePlotProps): ReactElement | null {
  const { width, height } = useSize(host);
  const frame = useMemo(() => frameOf(profile, width, height), [profile, width, height]);
  const indexOf = useMemo(() => new Map(profile.buses.map(({ id }, i) => [id, i])), [profile.buses]);
  const [pointedId, setPointedId] = useState<string>();
  if (width === 0 || height === 0) return null;

  const pointed = pointedId === undefined ? undefined : indexOf.get(pointedId);
  const x = pointed === undefined ? undefined : pixelOf(frame, profile.shown, pointed)?.[0];
  const idOf = (bus?: number): string | undefined => (bus === undefined ? bus : profile.buses[bus].id);
  const choose = (id?: string): void => {
    if (id !== undefined) select({ buses: [id], branches: [] });
  };

  function idUnder({ currentTarget, clientX, clientY }: MouseEvent): string | undefined {
    const { left, top } = currentTarget.getBoundingClientRect();
    return idOf(nearestBus(frame, profile, clientX - left, clientY - top));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { order } = profile.shown.route;
    if (event.key === 'Enter') choose(pointedId);
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    const place = order.indexOf(pointed ?? -1) + KEY_STEPS[event.key];
    setPointedId(idOf(order[Math.max(0, Math.min(place, order.length - 1))]));
  }

  return (
    <>
      <svg
        width={width}
        height={height}
        role="application"
        aria-label={text.keys}
        tabIndex={0}
        onPointerMove={(event) => setPointedId(idUnder(event))}
        onPointerLeave={() => setPointedId(undefined)}
        onBlur={() => setPointedId(undefined)}
        onClick={(event) => choose(idUnder(event))}
        onKeyDown={onKeyDown}
      >
        <Lines frame={frame} profile={profile} series={series} />
        {selected
          .slice(-MOST_MARKED)
          .flatMap((id) => indexOf.get(id) ?? [])
          .map((bus) => (
            <Rings key={bus} frame={frame} profile={profile} bus={bus} />
          ))}
        {pointed !== undefined && <Pointed frame={frame} profile={profile} bus={pointed} />}
      </svg>
      {pointed !== undefined && x !== undefined && (
        <Reading
          profile={profile}
          bus={pointed}
          place={
            x < Math.max(width / 2, width - READING_ROOM_PX)
              ? { left: x + READING_GAP_PX }
              : { right: width - x + READING_GAP_PX }
          }
        />
      )}
    </>
  );
}
