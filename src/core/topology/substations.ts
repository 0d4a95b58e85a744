/** Which buses are a substation's: the sources, and the busbars behind their transformers, regulators and couplers. */
import type { Case } from '../model/case';
import { LOW_VOLTAGE_KV } from '../model/circuit';
import { lineTest } from '../model/switchable';

/** Above this, lines that lead to step-down transformers are subtransmission, whatever else they serve. */
const SUBTRANSMISSION_KV = 50;
/** The most impedance of a switch, and of a few metres of cable between two busbars at medium voltage. */
const SWITCH_OHM = 1e-4;
const COUPLER_OHM = 5e-3;

/** A branch as seen from one of its buses, by index. */
export interface Way {
  readonly branch: number;
  readonly to: number;
}

/** For each bus, the branches at it, whether open or closed. */
export function waysOf({ buses, branches }: Case): Way[][] {
  const indexOf = new Map(buses.map(({ id }, i) => [id, i]));
  const ways = buses.map((): Way[] => []);
  branches.forEach(({ from, to }, branch) => {
    const [i, j] = [indexOf.get(from), indexOf.get(to)];
    if (i === undefined || j === undefined) return;
    ways[i].push({ branch, to: j });
    ways[j].push({ branch, to: i });
  });
  return ways;
}

/** The buses that can be reached from some, over the ways that pass a test. */
export function reached(
  ways: readonly Way[][],
  starts: readonly number[],
  passes: (way: Way, from: number) => boolean,
): Set<number> {
  const found = new Set(starts);
  for (const from of found)
    for (const way of ways[from]) if (!found.has(way.to) && passes(way, from)) found.add(way.to);
  return found;
}

/** Judged in today's state, so that it does not change when switches move. */
export function substationBuses(source: Case, allWays: readonly Way[][]): Set<number> {
  const { buses, branches } = source;
  const ways = allWays.map((own) => own.filter(({ branch }) => branches[branch].closed));
  const lines = branches.map(lineTest(source));
  const ohms = ({ branch }: Way): number => Math.hypot(branches[branch].rOhm, branches[branch].xOhm);
  const isLow = (bus: number): boolean => buses[bus].kv <= LOW_VOLTAGE_KV;
  const isLoaded = (bus: number): boolean => buses[bus].pKw !== 0;
  const isLine = (way: Way): boolean => lines[way.branch] && ohms(way) > SWITCH_OHM;
  const station = new Set(buses.flatMap((bus, i) => (bus.source ? [i] : [])));
  const onward = (bus: number): Way[] => ways[bus].filter(({ to }) => !station.has(to));

  /** The buses at one voltage with a bus, if they are there to supply other substations. */
  function subtransmission(bus: number): number[] {
    const { kv } = buses[bus];
    const level = [...reached(ways, [bus], ({ to }) => buses[to].kv === kv)];
    const below = level.flatMap((i) => ways[i].map(({ to }) => to)).filter((to) => buses[to].kv < kv);
    const hasCustomers = level.some(isLoaded) || below.some(isLow);
    return below.some((to) => !isLow(to)) && (kv > SUBTRANSMISSION_KV || !hasCustomers) ? level : [];
  }

  /** A breaker has one line behind it, or a fork. A coupler has a busbar: two lines if others leave beside it, or else three. */
  function isCoupler(way: Way, from: number): boolean {
    if (ohms(way) > (isLow(from) ? SWITCH_OHM : COUPLER_OHM)) return false;
    const isInner = (next: Way): boolean => !isLine(next) && isLow(next.to) === isLow(from);
    const behind = reached(ways, [way.to], (next) => !station.has(next.to) && isInner(next));
    const leaving = [...behind].flatMap(onward).filter((next) => isLine(next) && !behind.has(next.to));
    const isAlone = onward(from).every(({ to }) => to === way.to);
    return new Set(leaving.map(({ to }) => to)).size >= (isAlone ? 3 : 2);
  }

  /** A transformer to low voltage beside outgoing lines serves customers, and is no substation's. */
  function leadsToBusbar(way: Way, from: number): boolean {
    if (lines[way.branch]) return isCoupler(way, from);
    return isLow(from) || !isLow(way.to) || !onward(from).some(({ branch }) => lines[branch]);
  }

  const levelled = new Set<number>();
  for (const bus of station) {
    for (const above of levelled.has(bus) ? [] : subtransmission(bus)) {
      station.add(above);
      levelled.add(above);
    }
    for (const { to } of onward(bus).filter((way) => leadsToBusbar(way, bus))) station.add(to);
  }
  return station;
}
