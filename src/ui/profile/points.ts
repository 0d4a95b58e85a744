import type { Case } from '../../core/model/case';
import { closedOf } from '../../core/model/ids';
import { compileNetwork } from '../../core/model/network';
import type { Closed, Network } from '../../core/model/network';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { Forest } from '../../core/topology/forest';

const MOST_POINTS = 600;
export const PHASES = [1, 2, 3] as const;

export interface ProfileRoute {
  readonly network: Network;
  /** Bus indices. */
  readonly order: readonly number[];
}

export interface ProfilePoint {
  /** The bus's place in the route. A fractional place only breaks a line. */
  readonly place: number;
  readonly today: number | null;
  readonly shown: number | null;
  /** With phases: the state shown, on phases 1 to 3. `today` and `shown` are then the lowest phase's. */
  readonly phases?: readonly (number | null)[];
  readonly lower: number | null;
  readonly upper: number | null;
  /** The state shown breaks one of them, by the power flow's own tolerance. */
  readonly broken: boolean;
}

export const PHASE_LINES = PHASES.map(
  (phase) =>
    ({ phases }: ProfilePoint): number | null =>
      phases?.[phase - 1] ?? null,
);

/** The buses as they are fed today: out along the longest path, and then each lateral. Unfed buses come last. */
export function routeOf(source: Case): ProfileRoute {
  const network = compileNetwork(source);
  const forest = new Forest(network).walk(network.today);
  const reach = new Int32Array(network.busCount);
  const children = source.buses.map((): number[] => []);
  for (const bus of forest.order.slice(0, forest.fedCount).toReversed()) {
    const parent = forest.parent[bus];
    if (parent < 0) continue;
    reach[parent] = Math.max(reach[parent], reach[bus] + 1);
    children[parent].push(bus);
  }
  const order: number[] = [];
  const stack = network.sources.toReversed();
  for (let bus = stack.pop(); bus !== undefined; bus = stack.pop()) {
    order.push(bus);
    stack.push(...children[bus].toSorted((a, b) => reach[a] - reach[b]));
  }
  return { network, order: order.concat(forest.unfed()) };
}

/** Where `no-worse` has put one kind of voltage limit in the scenario shown, by bus. */
export function movedTo(
  { movedLimits = [], scenarios }: FlowResult,
  side: 'vmin' | 'vmax',
): Map<string | undefined, number> {
  const moved = movedLimits.filter(({ kind, scenario }) => kind === side && scenario === scenarios[0].name);
  // Of a bus's phases, the one that moved furthest comes last, and stays.
  const ordered = moved.toSorted((a, b) => (side === 'vmin' ? b.value - a.value : a.value - b.value));
  return new Map(ordered.map(({ bus, value }) => [bus, value]));
}

/** Gives a bus's voltage on each phase, with null where it lacks one or that is dark. Undefined for a balanced flow. */
export function phaseVoltages({
  scenarios: [{ nodes }],
}: FlowResult): ((bus: string) => (number | null)[]) | undefined {
  if (!nodes) return undefined;
  const live = new Map<string, number>();
  for (const { id, vPu } of nodes) if (vPu > 0) live.set(id, vPu);
  return (bus) => PHASES.map((phase) => live.get(`${bus}.${phase}`) ?? null);
}

/** One point a bus, in the route's order, with the limits as the limit rule has moved them. */
export function busPoints(
  { network, order }: ProfileRoute,
  today: FlowResult,
  shown: FlowResult,
): ProfilePoint[] {
  const { violations } = shown.scenarios[0];
  const broken = new Set(
    violations.filter(({ kind }) => kind === 'vmin' || kind === 'vmax').map(({ bus }) => bus),
  );
  const [lowered, raised] = [movedTo(shown, 'vmin'), movedTo(shown, 'vmax')];
  const phasesAt = phaseVoltages(shown);
  return order.map((index, place) => {
    const bus = network.case.buses[index];
    return {
      place,
      today: today.scenarios[0].buses.at(index)?.vPu ?? null,
      shown: shown.scenarios[0].buses.at(index)?.vPu ?? null,
      ...(phasesAt && { phases: phasesAt(bus.id) }),
      lower: bus.source ? null : (lowered.get(bus.id) ?? bus.vMinPu),
      upper: bus.source ? null : (raised.get(bus.id) ?? bus.vMaxPu),
      broken: broken.has(bus.id),
    };
  });
}

/** What to draw: each line broken between buses that no closed branch joins, or the extremes of a large case. */
export function drawnPoints(
  { network, order }: ProfileRoute,
  points: readonly ProfilePoint[],
  shown: FlowResult,
): ProfilePoint[] {
  if (points.length > MOST_POINTS) return extremes(points);
  const closed = closedOf(network, shown.open);
  return points.flatMap((point, place) => {
    if (place + 1 === order.length) return [point];
    const [inToday, inShown] = [network.today, closed].map((state) =>
      joined(network, state, order[place], order[place + 1]),
    );
    if (inToday && inShown) return [point];
    return [
      point,
      {
        ...point,
        place: place + 0.001,
        today: inToday ? point.today : null,
        shown: inShown ? point.shown : null,
        ...(!inShown && point.phases && { phases: [] }),
      },
    ];
  });
}

function joined(
  { incident, incidentStart, from, to }: Network,
  closed: Closed,
  a: number,
  b: number,
): boolean {
  return incident
    .subarray(incidentStart[a], incidentStart[a + 1])
    .some((e) => closed[e] === 1 && from[e] + to[e] === a + b);
}

/** The value of each line that draws the state shown: one, or one for each phase. */
function shownLines(points: readonly ProfilePoint[]): ((point: ProfilePoint) => number | null)[] {
  return points[0].phases ? PHASE_LINES : [({ shown }): number | null => shown];
}

/** Keeps the lowest and highest bus of each stretch on every line, so that no dip or peak is lost. */
function extremes(points: readonly ProfilePoint[]): ProfilePoint[] {
  const lines = [({ today }: ProfilePoint): number | null => today, ...shownLines(points)];
  const stretch = Math.ceil((2 * lines.length * points.length) / MOST_POINTS);
  const kept = new Set<ProfilePoint | undefined>();
  for (let start = 0; start < points.length; start += stretch) {
    for (const valueOf of lines) {
      const fed = points.slice(start, start + stretch).filter((point) => valueOf(point) !== null);
      const sorted = fed.toSorted((a, b) => (valueOf(a) ?? 0) - (valueOf(b) ?? 0));
      kept.add(sorted.at(0) ?? points[start]).add(sorted.at(-1));
    }
  }
  return points.filter((point) => kept.has(point));
}

/** Round ticks that span the voltages, and each limit that is near enough not to flatten them. */
export function voltageTicks(points: readonly ProfilePoint[]): number[] {
  const voltages = points
    .flatMap((point) => [point.today, point.shown, ...(point.phases ?? [])])
    .filter((value) => value !== null);
  if (voltages.length === 0) voltages.push(1);
  const [least, most] = [Math.min(...voltages), Math.max(...voltages)];
  const limits = points
    .flatMap((point) => [point.lower, point.upper])
    .filter((limit) => limit !== null)
    .filter((limit) => limit > least - 0.08 && limit < most + 0.04);
  const [low, high] = [Math.min(least, ...limits), Math.max(most, ...limits)];
  const step = [0.01, 0.02, 0.05, 0.1].find((size) => (high - low) / size <= 6) ?? 0.2;
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(Math.ceil(high / step - 1e-9) - first, 1) + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toFixed(2)));
}
