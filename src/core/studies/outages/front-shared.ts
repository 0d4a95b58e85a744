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

/** A search whose steps times the buses come to this is worth sharing, though it restores only in part. */
const COSTLY_WORK = 250;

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

const countOf = (flags: Uint8Array): number => flags.reduce((sum, flag) => sum + flag, 0);

const holds = (outer: Uint8Array, inner: Uint8Array): boolean =>
  inner.every((flag, bus) => flag <= outer[bus]);

/** It leaves dark only buses that this start may, and it was the best of at least as many choices. */
function settles({ unpowered, free }: KnownRestoration, isFree: Uint8Array): boolean {
  return unpowered.every((bus) => isFree[bus]) && (!free || holds(free, isFree));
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
    const isAnswer = (one: KnownRestoration): boolean => settles(one, isFree);
    if (!known.some(isAnswer) && known.some(({ free }) => free)) {
      // The search of a state that leaves more dark settles this one too, if its answer fits.
      const wider = this.widestAhead(outage, isFree, known);
      if (wider) yield* this.search(setting, widened(setting, outage, wider), clock, known);
    }
    const found = known.find(isAnswer);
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
      (pauses + 1) * isDark.length >= (this.options.costlyWork ?? COSTLY_WORK) &&
      (status === 'optimal' || !clock.interruption)
    )
      known.push({ status, unpowered, free: this.unpoweredIn(outage.state) });
    return step.value;
  }

  /** Of what the outage leaves without supply in the states ahead: the most that holds `own`, and that no search settles. */
  private widestAhead(
    { out }: Outage,
    own: Uint8Array,
    known: readonly KnownRestoration[],
  ): Uint8Array | undefined {
    let [widest, most] = [undefined as Uint8Array | undefined, countOf(own)];
    for (const state of this.options.ahead?.() ?? []) {
      const closed = state.slice();
      for (const e of out) closed[e] = 0;
      const isFree = this.unpoweredIn({ closed });
      if (countOf(isFree) > most && holds(isFree, own) && !known.some((one) => settles(one, isFree)))
        [widest, most] = [isFree, countOf(isFree)];
    }
    return widest;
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
