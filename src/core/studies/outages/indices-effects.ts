/** What each fault of a state leaves dark, which is all that the indices need of a restoration. */
import type { Decision } from '../../model/decision';
import { branchIds, busIds } from '../../model/ids';
import { Clock } from '../../run/clock';
import type { Outage, Outages } from '../../topology/outage';
import { shareOfTime } from './all';
import type { OutageEffect, TransferRule } from './indices-types';
import { searchOutage } from './restore';
import type { OutageSetting } from './setting';
import type { Stopped } from './types';

export interface Remainder {
  readonly status: OutageEffect['status'];
  /** The buses that wait for the repair. */
  readonly dark: readonly number[];
  /** The restoration, where one was searched for and found. */
  readonly decision?: Decision | null;
}

/** Step 4 of one outage. */
export type Restorer = (setting: OutageSetting, outage: Outage, clock: Clock) => Generator<void, Remainder>;

/** The dark buses that no switching could reach, whatever the limits. */
export function cutOffBy(outages: Outages, { state, out, dark, zone }: Outage): readonly number[] {
  if (dark.length === zone.length) return dark;
  const closed = state.closed.map((isClosed, e) => isClosed | outages.network.movable[e]);
  for (const e of out) closed[e] = 0;
  return outages.darkIn({ ...state, closed });
}

export const RESTORERS: Record<TransferRule, Restorer> = {
  *checked(setting, outage, clock) {
    if (clock.interruption) return { status: 'unknown', dark: outage.dark };
    const { status, decision } = yield* searchOutage(setting, outage, clock);
    return { status, decision, dark: decision ? setting.outages.darkIn(decision) : outage.dark };
  },
  *unlimited({ outages }, outage) {
    yield;
    return { status: 'optimal', dark: cutOffBy(outages, outage) };
  },
};

export interface EffectsJob {
  readonly restorer: Restorer;
  /** The searches share these. After them, a fault counts as not restored, and so as unproven. */
  readonly seconds: number;
  readonly stopped?: Stopped;
  /** After each outage: the share of them that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Faults that do the same share a search, and their lists. A job that is stopped leaves out the rest. */
export function* effectsOf(
  setting: OutageSetting,
  branches: readonly number[],
  { restorer, seconds, stopped, onProgress }: EffectsJob,
): Generator<void, OutageEffect[]> {
  const { network, outages } = setting;
  const [whole, groups] = [new Clock(seconds), outages.alike(branches)];
  const clockFor = (searchesLeft: number): Clock =>
    new Clock(whole.interruption ? 0 : shareOfTime(whole.secondsLeft, searchesLeft), undefined, stopped);
  const found: (Remainder & { readonly tripped: readonly number[] })[] = [];
  const cutShort: number[] = [];
  for (const [k, [e]] of groups.entries()) {
    if (stopped?.()) break;
    const [outage, clock] = [outages.of(e), clockFor(groups.length - k)];
    const { status, dark } = yield* restorer(setting, outage, clock);
    found.push({ status, dark, tripped: outage.tripped });
    if (isOpenQuestion(status) && clock.interruption) cutShort.push(k);
    onProgress?.((k + 1) / groups.length);
    yield;
  }
  // Most faults need little of their share, and what they leave goes to the others.
  for (const [place, k] of cutShort.entries()) {
    if (whole.interruption || stopped?.()) break;
    const { status, dark } = yield* restorer(
      setting,
      outages.of(groups[k][0]),
      clockFor(cutShort.length - place),
    );
    if (!isOpenQuestion(status) || setting.worthOf(dark) < setting.worthOf(found[k].dark))
      found[k] = { ...found[k], status, dark };
  }
  return found.flatMap(({ status, dark, tripped: buses }, k) => {
    const [tripped, unfed, unservedKw] = [busIds(network, buses), busIds(network, dark), setting.kwOf(dark)];
    return branchIds(network, groups[k]).map((branch) => ({ branch, status, tripped, unfed, unservedKw }));
  });
}

export function isOpenQuestion(status: Remainder['status']): boolean {
  return status === 'feasible' || status === 'unknown';
}
