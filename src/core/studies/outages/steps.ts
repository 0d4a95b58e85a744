/** A restoration as operations in their order: trip, isolate, reset, then open before close. */
import { PARTINGS } from '../../model/case';
import type { Parting } from '../../model/case';
import type { Decision } from '../../model/decision';
import { busIds, stateOf } from '../../model/ids';
import { branchMoves } from '../../model/state';
import type { SwitchMove } from '../../model/state';
import { AT_FROM, AT_TO } from '../../topology/outage';
import type { Outage } from '../../topology/outage';
import { switched } from '../plan/order';
import { checkState } from './check';
import type { OutageSetting } from './setting';
import type { RestoreStep, StateCheck } from './types';

interface Manoeuvre extends Pick<RestoreStep, 'stage' | 'action' | 'moves'> {
  readonly e: number;
  /** The state after it. */
  readonly state: Decision;
}

function partingIn({ closed, parted }: Decision, e: number): Parting | null {
  return closed[e] ? null : PARTINGS[parted[e]];
}

/** A branch inside the zone has nothing to operate, and is listed as open from the trip on. */
function clearing({ network, outages }: OutageSetting, { trip, out, state: reset }: Outage): Manoeuvre[] {
  const { partable, start } = outages;
  const opened = [...outages.pathOf(trip.branch), ...out.filter((e) => !partable[e])];
  const operations: Manoeuvre[] = [
    { stage: 'trip', action: 'open', e: trip.branch, moves: [], state: outages.opened(opened) },
  ];
  const tripEnd = network.from[trip.branch] === trip.bus ? AT_FROM : AT_TO;
  for (const e of out) {
    if (!start.closed[e] || !partable[e] || (e === trip.branch && partable[e] === tripEnd)) continue;
    const branch = network.case.branches[e];
    const parting = branch.openEnd === 'any' ? 'both' : branch.openEnd;
    const moves: SwitchMove[] = network.movable[e] ? branchMoves(branch, null, parting) : [];
    opened.push(e);
    operations.push({ stage: 'isolate', action: 'open', e, moves, state: outages.opened(opened) });
  }
  if (!out.includes(trip.branch))
    operations.push({ stage: 'reset', action: 'close', e: trip.branch, moves: [], state: reset });
  return operations;
}

/**
 * Dead switches open first, so that healthy load which is moved aside is off for the fewest steps. Each closing is
 * then the one that brings back most of that load, and else most worth.
 */
function restoring(setting: OutageSetting, outage: Outage, target: Decision): Manoeuvre[] {
  const { network, outages } = setting;
  const wasDark = new Set(outage.dark);
  const operations: Manoeuvre[] = [];
  let { state } = outage;
  const operate = (e: number): void => {
    const moves = branchMoves(network.case.branches[e], partingIn(state, e), partingIn(target, e));
    state = switched(state, target, e);
    operations.push({ stage: 'restore', action: moves[0].action, e, moves, state });
  };
  const differing = [...target.closed.keys()].filter((e) => partingIn(state, e) !== partingIn(target, e));
  const isDead = (e: number): number => Number(wasDark.has(network.from[e]));
  differing
    .filter((e) => !target.closed[e])
    .toSorted((a, b) => isDead(b) - isDead(a))
    .forEach(operate);
  const rankOf = (e: number): { e: number; healthy: number; worth: number; count: number } => {
    const dark = outages.darkIn(switched(state, target, e));
    const healthy = dark.filter((bus) => !wasDark.has(bus)).length;
    return { e, healthy, worth: setting.worthOf(dark), count: dark.length };
  };
  for (const left = new Set(differing.filter((e) => target.closed[e])); left.size > 0;) {
    const [{ e }] = [...left]
      .map(rankOf)
      .toSorted((a, b) => a.healthy - b.healthy || a.worth - b.worth || a.count - b.count);
    left.delete(e);
    operate(e);
  }
  return operations;
}

/** Each state is solved, but for those that differ from the one before only between dark buses. `end` is the target's. */
export function* stepsTo(
  setting: OutageSetting,
  outage: Outage,
  target: Decision,
  end: StateCheck,
): Generator<void, RestoreStep[]> {
  const { network, outages } = setting;
  const operations = [...clearing(setting, outage), ...restoring(setting, outage, target)];
  const steps: RestoreStep[] = [];
  let check: StateCheck | undefined;
  for (const [k, { e, state, ...operation }] of operations.entries()) {
    const dark = outages.darkIn(state);
    const { id, from, to } = network.case.branches[e];
    const before = steps.at(-1);
    const isDead =
      dark.length === before?.unfed.length && dark.includes(network.from[e]) && dark.includes(network.to[e]);
    if (k === operations.length - 1) check = end;
    else if (!check || !isDead) check = checkState(setting.pricer, state);
    const unservedKw = setting.kwOf(dark);
    steps.push({
      ...operation,
      branch: id,
      from,
      to,
      restoredKw: Number(((before?.unservedKw ?? 0) - unservedKw).toFixed(9)),
      unservedKw,
      unfed: busIds(network, dark),
      ...stateOf(network, state),
      ...check,
    });
    yield;
  }
  return steps;
}
