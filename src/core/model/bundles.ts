/** Closed branches in parallel that cannot be parted are one path: a bundle. */
import { inverse, magnitude, ONE, plus, times, ZERO } from './complex';
import type { Complex } from './complex';
import { incidence } from './network';
import type { Network } from './network';
import { ZERO_IMPEDANCE } from './per-unit';
import { compileRatings, piTerminal } from './ratings';
import { DisjointSets } from './sets';
import type { Phasor, Terminal } from './ratings';

/** Ratios that differ by less than this share are the same. */
const SAME_RATIO = 1e-12;

/** A member as its bundle's first branch sees it: its series impedance has V_from / near − V_to / far across it. */
interface Member {
  readonly branch: number;
  readonly sameWay: boolean;
  readonly near: number;
  readonly far: number;
  /** Null for zero impedance. */
  readonly y: Complex | null;
  readonly shuntFrom: Complex;
  readonly shuntTo: Complex;
}

/** The one π section that a bundle equals. */
interface Equivalent {
  readonly z: Complex;
  readonly tap: number;
  readonly shuntFrom: Complex;
  readonly shuntTo: Complex;
}

/** Locks some branches, and marks the bundles that the network then has. */
export function withLocks(network: Network, locked: readonly number[]): Network {
  const movable = network.movable.slice();
  for (const e of locked) movable[e] = 0;
  const bundle = new Int32Array(network.branchCount).fill(-1);
  const fixed = [...movable.keys()].filter((e) => network.today[e] && !movable[e]);
  const parallel = groupsOf(fixed, (e) => endsOf(network, e));
  if (network.case.circuit) return withFixedMesh({ ...network, movable, bundle }, parallel);
  for (const branches of parallel) {
    if (branches.length > 1 && equivalentOf(membersOf(network, branches)))
      for (const e of branches) bundle[e] = branches[0];
  }
  return { ...network, movable, bundle };
}

/**
 * With phases, branches without a switch may form loops that are none, being on different phases, or that are meant, as in
 * a low-voltage mesh. Each that closes one follows another, as do those in parallel, and no bus lists it.
 */
function withFixedMesh(network: Network, parallel: readonly number[][]): Network {
  const { from, to, busCount, bundle, case: source } = network;
  const sets = new DisjointSets(busCount);
  const joinedBy = new Int32Array(busCount);
  for (const [e, ...others] of parallel) {
    if (others.length > 0) for (const other of [e, ...others]) bundle[other] = e;
    if (source.branches[e].switchable) continue;
    if (sets.join(from[e], to[e])) joinedBy[from[e]] = joinedBy[to[e]] = e;
    else bundle[e] = joinedBy[from[e]];
  }
  const listed = [...bundle.keys()].filter((e) => !isFollower(network, e));
  return { ...network, ...incidence(busCount, from, to, listed) };
}

/**
 * The network in which each bundle's first branch stands for it exactly, so that a radial state is a tree. The other
 * members keep their places and their ratings, but have no admittance and no bus lists them.
 */
export function mergeBundles(network: Network): Network {
  if (network.case.circuit) return network;
  const { bundle, from, to } = network;
  const all = [...bundle.keys()];
  const bundles = groupsOf(
    all.filter((e) => bundle[e] >= 0),
    (e) => bundle[e],
  );
  if (bundles.length === 0) return network;
  const [r, x, tap, gFrom, bFrom, gTo, bTo] = (
    ['r', 'x', 'tap', 'gFrom', 'bFrom', 'gTo', 'bTo'] as const
  ).map((name) => network[name].slice());
  const terminals = new Map<number, Record<'from' | 'to', Terminal>>();
  for (const branches of bundles) {
    const members = membersOf(network, branches);
    const equivalent = equivalentOf(members);
    if (!equivalent) throw new Error('a bundle has no equivalent');
    for (const e of branches)
      [r[e], x[e], tap[e], gFrom[e], bFrom[e], gTo[e], bTo[e]] = [0, 0, 1, 0, 0, 0, 0];
    const [e] = branches;
    [r[e], x[e], tap[e]] = [Math.max(0, equivalent.z[0]), equivalent.z[1], equivalent.tap];
    [gFrom[e], bFrom[e], gTo[e], bTo[e]] = [...equivalent.shuntFrom, ...equivalent.shuntTo];
    for (const member of members) terminals.set(member.branch, terminalsOf(members, member, equivalent));
  }
  const rated = compileRatings(
    network.case,
    { from, to, r, x },
    (e, end) => terminals.get(e)?.[end] ?? piTerminal(e, end, [r[e], x[e]], [gTo[e], bTo[e]], tap[e]),
  );
  return {
    ...network,
    r,
    x,
    tap,
    gFrom,
    bFrom,
    gTo,
    bTo,
    ...rated,
    charged: all.filter((e) => gFrom[e] || bFrom[e] || gTo[e] || bTo[e]),
    ...incidence(
      network.busCount,
      from,
      to,
      all.filter((e) => !isFollower(network, e)),
    ),
  };
}

/** Equal for branches between the same two buses, whichever way they run. */
export function endsOf({ from, to, busCount }: Network, e: number): number {
  return Math.min(from[e], to[e]) * busCount + Math.max(from[e], to[e]);
}

/** Whether a branch is in a bundle and is not its first. */
export function isFollower({ bundle }: Network, e: number): boolean {
  return bundle[e] >= 0 && bundle[e] !== e;
}

function groupsOf(branches: readonly number[], keyOf: (e: number) => number): number[][] {
  const groups = new Map<number, number[]>();
  for (const e of branches) if (!groups.get(keyOf(e))?.push(e)) groups.set(keyOf(e), [e]);
  return [...groups.values()];
}

function membersOf(
  { from, r, x, tap, gFrom, bFrom, gTo, bTo }: Network,
  branches: readonly number[],
): Member[] {
  return branches.map((e) => {
    const sameWay = from[e] === from[branches[0]];
    const shunts: Complex[] = [
      [gFrom[e], bFrom[e]],
      [gTo[e], bTo[e]],
    ];
    const [shuntFrom, shuntTo] = sameWay ? shunts : shunts.toReversed();
    const [near, far] = sameWay ? [tap[e], 1] : [1, tap[e]];
    const y = Math.hypot(r[e], x[e]) < ZERO_IMPEDANCE ? null : inverse([r[e], x[e]]);
    return { branch: e, sameWay, near, far, y, shuntFrom, shuntTo };
  });
}

/** What is left of a member's ratio once the bundle's is taken out; it drives a circulating current. */
function mismatchOf({ near, far }: Member, tap: number): number {
  const mismatch = tap / near - 1 / far;
  return Math.abs(mismatch) < SAME_RATIO ? 0 : mismatch;
}

/**
 * Adds the members' admittance matrices. Any tap gives an exact equivalent; the one chosen leaves no negative
 * conductance at either end. Null where the members resonate, or a link of zero impedance shorts unequal ratios.
 */
function equivalentOf(members: readonly Member[]): Equivalent | null {
  const sum = (each: (member: Member) => Complex): Complex => plus(...members.map(each));
  const isShorted = members.some(({ y }) => y === null);
  const hasResistance = members.some(({ y }) => y !== null && y[0] > 0);
  const seenAt = (side: 'near' | 'far'): number =>
    sum(({ y, [side]: ratio }) => [
      (hasResistance ? (y ?? ZERO)[0] : magnitude(y ?? ZERO)) / ratio ** 2,
      0,
    ])[0];
  const first = members[0].near / members[0].far;
  const isEven = members.every((member) => mismatchOf(member, first) === 0);
  const tap = isEven ? first : Math.sqrt(seenAt('far') / seenAt('near'));
  const series = sum(({ y, near, far }) => times(y ?? ZERO, tap / (near * far)));
  if (isShorted ? !isEven : magnitude(series) < 1e-6 * magnitude(members[0].y ?? ZERO)) return null;
  const circulating = (member: Member, factor: number): Complex =>
    times(member.y ?? ZERO, factor * mismatchOf(member, tap));
  const passive = ([g, b]: Complex): Complex => [Math.max(0, g), b];
  return {
    z: isShorted ? ZERO : inverse(series),
    tap,
    shuntFrom: passive(sum((member) => plus(member.shuntFrom, circulating(member, 1 / (member.near * tap))))),
    shuntTo: passive(sum((member) => plus(member.shuntTo, circulating(member, -1 / member.far)))),
  };
}

/** Of several links of zero impedance the first carries all, as in the meshed power flow. */
function terminalsOf(
  members: readonly Member[],
  member: Member,
  { z, tap }: Equivalent,
): Record<'from' | 'to', Terminal> {
  const { y, near, far, shuntFrom, shuntTo, sameWay } = member;
  const carries = member === members.find((each) => each.y === null);
  const series: Phasor = y
    ? [times(y, mismatchOf(member, tap)), times(times(y, z), tap / near)]
    : [ZERO, carries ? [far, 0] : ZERO];
  const terminal = (voltage: Phasor, shunt: Complex, share: number): Terminal => {
    const part = (k: number): Complex => plus(times(series[k], share), times(shunt, voltage[k]));
    return { carrier: members[0].branch, voltage, current: [part(0), part(1)] };
  };
  const atFrom = terminal([[tap, 0], times(z, tap)], shuntFrom, 1 / near);
  const atTo = terminal([ONE, ZERO], times(shuntTo, -1), 1 / far);
  return sameWay ? { from: atFrom, to: atTo } : { from: atTo, to: atFrom };
}
