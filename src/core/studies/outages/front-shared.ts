/**
 * Restorations that hold for many states. A zone depends on no switch, and without a cap on switchings any state can
 * be reached from any other. So the start matters to what stays dark only through the buses that must keep supply.
 */
import type { Decision } from '../../model/decision';
import type { Closed } from '../../model/network';
import type { Clock } from '../../run/clock';
import { Forest } from '../../topology/forest';
import type { Outage } from '../../topology/outage';
import type { ReliabilityData } from './data';
import { cutOffBy, RESTORERS } from './indices-effects';
import type { Remainder, Restorer } from './indices-effects';
import type { OutageSetting } from './setting';

/** A search whose pauses times the buses come to this is worth sharing, though it restores only in part. */
const COSTLY_WORK = 500;

export interface SharingOptions {
  /** The states that are still to be judged, once they are known. */
  readonly ahead?: () => readonly Closed[];
  readonly costlyWork?: number;
}

/** A restoration after one outage. */
interface KnownRestoration {
  readonly status: Remainder['status'];
  /** The buses that it leaves without supply. */
  readonly unpowered: readonly number[];
  /** By bus: those that its search was free to leave dark. Null if it feeds all the worth that has a path. */
  readonly free: Uint8Array | null;
}

/** Where an open branch draws charging, the end at which a state parts it changes the power flow. */
function dependsOnEnds({ network, outages }: OutageSetting): boolean {
  const { movable, case: source } = network;
  return source.branches.some(
    ({ bUs, gUs, openEnd }, e) =>
      movable[e] &&
      (bUs !== 0 || gUs !== 0) &&
      (openEnd === 'any' || (openEnd !== 'both' && outages.guarded[e])),
  );
}

/** The outage, with some more buses dark after the reset. */
function widened({ network, outages }: OutageSetting, outage: Outage, more: Uint8Array): Outage {
  const { movable, from, to } = network;
  const around = [...movable.keys()].filter((e) => movable[e] && (more[from[e]] || more[to[e]]));
  const state = outages.opened([...outage.out, ...around]);
  return { ...outage, state, dark: outages.darkIn(state) };
}

class RestorationBook {
  private readonly data: ReliabilityData;
  private readonly options: SharingOptions;
  private readonly forest: Forest;
  /** By the branches that are out. */
  private readonly known = new Map<string, KnownRestoration[]>();

  constructor({ network }: OutageSetting, data: ReliabilityData, options: SharingOptions) {
    this.data = data;
    this.options = options;
    this.forest = new Forest(network);
  }

  *restore(setting: OutageSetting, outage: Outage, clock: Clock): Generator<void, Remainder> {
    const { outages, worth } = setting;
    const { customers, loadKw } = this.data;
    const cutOff = new Set(cutOffBy(outages, outage));
    // A search may leave a bus of no worth dark to save a switching, and the indices would show that.
    const mayBeLeft = (bus: number): boolean =>
      !cutOff.has(bus) && worth[bus] === 0 && (customers[bus] > 0 || loadKw[bus] > 0);
    if (outage.dark.some(mayBeLeft)) return yield* RESTORERS.checked(setting, outage, clock);

    const key = outage.out.join();
    const known = this.known.get(key) ?? [];
    this.known.set(key, known);
    const isFree = this.unpoweredIn(outage.state);
    const fits = ({ unpowered }: KnownRestoration): boolean => unpowered.every((bus) => isFree[bus]);
    const settles = (one: KnownRestoration): boolean =>
      fits(one) && isFree.every((own, bus) => !own || (one.free?.[bus] ?? 1));
    const near = known.some(settles) ? undefined : known.findLast(fits);
    if (near?.free) {
      // One search that may leave dark what any of the states does settles each of them that its answer fits.
      const all = this.unpoweredAhead(outage, isFree);
      const isTried = known.some(({ free }) => free && all.every((own, bus) => !own || free[bus]));
      if (!isTried) yield* this.search(setting, widened(setting, outage, all), clock, known);
    }
    const found = known.find(settles);
    if (!found) return yield* this.search(setting, outage, clock, known);
    return { status: found.status, dark: found.unpowered.filter((bus) => outages.forest.position[bus] >= 0) };
  }

  private *search(
    setting: OutageSetting,
    outage: Outage,
    clock: Clock,
    known: KnownRestoration[],
  ): Generator<void, Remainder> {
    const steps = RESTORERS.checked(setting, outage, clock);
    let [step, pauses] = [steps.next(), 0];
    for (; !step.done; step = steps.next(), pauses++) yield;
    const { status, decision, dark } = step.value;
    if (!decision) return step.value;
    const isDark = this.unpoweredIn(decision);
    const unpowered = [...isDark.keys()].filter((bus) => isDark[bus]);
    const cutOff = new Set(cutOffBy(setting.outages, outage));
    if (dark.every((bus) => cutOff.has(bus) || setting.worth[bus] === 0))
      known.push({ status: 'optimal', unpowered, free: null });
    else if (
      pauses * isDark.length >= (this.options.costlyWork ?? COSTLY_WORK) &&
      (status === 'optimal' || !clock.interruption)
    )
      known.push({ status, unpowered, free: this.unpoweredIn(outage.state) });
    return step.value;
  }

  /** By bus: whether it is among `own`, or the outage leaves it without supply in a state ahead. */
  private unpoweredAhead({ out }: Outage, own: Uint8Array): Uint8Array {
    const all = own.slice();
    for (const state of this.options.ahead?.() ?? []) {
      const closed = state.slice();
      for (const e of out) closed[e] = 0;
      for (const [bus, isDark] of this.unpoweredIn({ closed }).entries()) all[bus] |= isDark;
    }
    return all;
  }

  private unpoweredIn({ closed }: Pick<Decision, 'closed'>): Uint8Array {
    return Uint8Array.from(this.forest.walk(closed).position, (place) => Number(place < 0));
  }
}

/**
 * It leaves the same worth dark as a search of each fault would. The buses differ only where they have neither load
 * nor customers, or where a costly search has two answers of exactly one worth.
 */
export function sharingRestorer(
  first: OutageSetting,
  data: ReliabilityData,
  sharing: SharingOptions = {},
): Restorer {
  const { network, options } = first;
  if (network.case.circuit || options.maxSwitchings !== undefined || dependsOnEnds(first))
    return RESTORERS.checked;
  const book = new RestorationBook(first, data, sharing);
  return (setting, outage, clock) => book.restore(setting, outage, clock);
}
