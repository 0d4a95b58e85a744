/** The profile in pixels: its axes, and its lines as SVG paths. */
import type { ProfileRoute } from './route';
import type { BusVoltages, Profile, ProfileState } from './voltages';

const MARGIN = { top: 10, right: 16, bottom: 36, left: 58 };
const PX_PER_DISTANCE_TICK = 80;
const PX_PER_VOLTAGE_TICK = 16;
const MOST_VOLTAGE_TICKS = 8;
/** Room left of the source, so that its step stands clear of the axis. */
const INSET_PX = 10;
const LIMIT_TICK_PX = 10;
/** Beyond this many spans, points are put on whole pixels and what then coincides is drawn once. */
const MOST_EXACT_SPANS = 1500;

export interface ProfileAxis {
  readonly ticks: readonly number[];
  readonly digits: number;
  readonly px: (value: number) => number;
}

export interface ProfileFrame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly x: ProfileAxis;
  readonly y: ProfileAxis;
}

function rangeOf(values: Iterable<number | null>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value !== null && value < least) least = value;
    if (value !== null && value > most) most = value;
  }
  return [least, most];
}

/** Ticks at the least round step that makes no more than `count` intervals. */
function axisOf(low: number, high: number, count: number, [start, end]: [number, number]): ProfileAxis {
  const rough = (high - low) / Math.max(count, 2);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((size) => size * power >= rough) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  return {
    ticks: Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step),
    digits: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)),
    px: (value) => start + ((value - low) / (high - low)) * (end - start),
  };
}

/** Spans the voltages, and each limit that is near enough not to flatten them. */
function voltageRange({ today, shown, phases = [], lower, upper }: Profile): [number, number] {
  const found = rangeOf(today.voltages.concat(shown.voltages, ...phases));
  const [least, most] = found[0] <= found[1] ? found : [1, 1];
  const reach = Math.max(most - least, 0.015);
  const near = lower
    .concat(upper)
    .filter((limit) => limit !== null && limit > least - reach && limit < most + reach / 2);
  const [low, high] = rangeOf([least, most, ...new Set(near)]);
  const pad = Math.max(0.06 * (high - low), 0.001);
  return [low - pad, high + pad];
}

export function frameOf(profile: Profile, width: number, height: number): ProfileFrame {
  const { left, top } = MARGIN;
  const [right, bottom] = [Math.max(width - MARGIN.right, left), Math.max(height - MARGIN.bottom, top)];
  const furthest = Math.max(...[profile.today, profile.shown].map(({ route }) => rangeOf(route.distance)[1]));
  const columns = (right - left) / PX_PER_DISTANCE_TICK;
  const rows = Math.min((bottom - top) / PX_PER_VOLTAGE_TICK, MOST_VOLTAGE_TICKS);
  const y = axisOf(...voltageRange(profile), rows, [bottom, top]);
  const x = axisOf(0, furthest > 0 ? furthest : 1, columns, [left + INSET_PX, right]);
  return { left, right, top, bottom, x, y: { ...y, digits: Math.max(y.digits, 2) } };
}

/** Undefined where the bus has no voltage or is not fed. */
export function pixelOf(
  { x, y }: ProfileFrame,
  { route, voltages }: ProfileState,
  bus: number,
): [number, number] | undefined {
  const [distance, voltage] = [route.distance[bus], voltages[bus]];
  return voltage === null || Number.isNaN(distance) ? undefined : [x.px(distance), y.px(voltage)];
}

/** One stroke for each span whose buses both have a voltage. Strokes that meet are joined, so that dashes run on. */
export function linePath(
  frame: ProfileFrame,
  state: ProfileState,
  spans: ProfileRoute['spans'] = state.route.spans,
): string {
  const grain = state.route.spans.length > MOST_EXACT_SPANS ? 1 : 10;
  const pointOf = (bus: number): string | undefined =>
    pixelOf(frame, state, bus)
      ?.map((px) => Math.round(px * grain) / grain)
      .join(' ');
  const drawn = new Set<string>();
  let [path, pen] = ['', ''];
  for (const [from, to] of spans) {
    const [start, end] = [pointOf(from), pointOf(to)];
    if (!start || !end || start === end || drawn.has(`${start} ${end}`)) continue;
    drawn.add(`${start} ${end}`);
    path += start === pen ? `L${end}` : `M${start}L${end}`;
    pen = end;
  }
  return path;
}

export function commonest(limits: BusVoltages): number | undefined {
  const counts = new Map<number, number>();
  for (const limit of limits) if (limit !== null) counts.set(limit, (counts.get(limit) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1]).at(0)?.[0];
}

/** The limit that most buses have, right across, and a short stroke at each bus that has another. */
export function limitPath(frame: ProfileFrame, route: ProfileRoute, limits: BusVoltages): string {
  const usual = commonest(limits);
  const strokes = new Set<string>();
  for (const bus of route.order) {
    const limit = limits[bus];
    if (limit === null) continue;
    const y = Math.round(frame.y.px(limit) * 2) / 2;
    if (y < frame.top || y > frame.bottom) continue;
    const x = Math.round(frame.x.px(route.distance[bus]) - LIMIT_TICK_PX / 2);
    strokes.add(limit === usual ? `M${frame.left} ${y}H${frame.right}` : `M${x} ${y}h${LIMIT_TICK_PX}`);
  }
  return [...strokes].join('');
}

/** Each line of the state shown: one, or one for each phase. */
export function shownStates({ shown, phases }: Profile): ProfileState[] {
  return phases?.map((voltages) => ({ route: shown.route, voltages })) ?? [shown];
}

export function nearestBus(frame: ProfileFrame, profile: Profile, x: number, y: number): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, Infinity];
  for (const state of shownStates(profile)) {
    for (const bus of state.route.order) {
      const pixel = pixelOf(frame, state, bus);
      const away = pixel ? (pixel[0] - x) ** 2 + (pixel[1] - y) ** 2 : Infinity;
      if (away < least) [nearest, least] = [bus, away];
    }
  }
  return nearest;
}
