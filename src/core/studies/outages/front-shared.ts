/**
 * Restorations that hold for many states. A zone depends on no switch, and without a cap on switchings any state can
 * be reached from any other. So a restoration that once fed all that has a path does so after that fault in every
 * state, and the best one there leaves the same load dark.
 */
import { Forest } from '../../topology/forest';
import type { Outage } from '../../topology/outage';
import type { ReliabilityData } from './data';
import { cutOffBy, RESTORERS } from './indices-effects';
import type { Restorer } from './indices-effects';
import type { OutageSetting } from './setting';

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

/** It gives the network's indices as a search of each fault would, and may differ at buses without load or customers. */
export function sharingRestorer(first: OutageSetting, { customers, loadKw }: ReliabilityData): Restorer {
  const { network, options } = first;
  if (network.case.circuit || options.maxSwitchings !== undefined || dependsOnEnds(first))
    return RESTORERS.checked;
  const forest = new Forest(network);
  /** By the branches that are out: the buses that each full restoration leaves without supply. */
  const known = new Map<string, number[][]>();

  /** A bus that has supply after the reset must keep it. */
  const fits = (unpowered: readonly number[], { outages }: OutageSetting, { dark }: Outage): boolean => {
    const isDark = new Set(dark);
    return unpowered.every((bus) => isDark.has(bus) || outages.forest.position[bus] < 0);
  };

  return function* restore(setting, outage, clock) {
    const { outages, worth } = setting;
    const [key, cutOff] = [outage.out.join(), cutOffBy(outages, outage)];
    const isCutOff = new Set(cutOff);
    // A search may leave a bus of no worth dark to save a switching, and the indices would show that.
    const mayBeLeft = (bus: number): boolean =>
      !isCutOff.has(bus) && worth[bus] === 0 && (customers[bus] > 0 || loadKw[bus] > 0);
    if (!outage.dark.some(mayBeLeft) && known.get(key)?.some((unpowered) => fits(unpowered, setting, outage)))
      return { status: 'optimal', dark: cutOff };
    const found = yield* RESTORERS.checked(setting, outage, clock);
    if (found.decision && found.dark.every((bus) => isCutOff.has(bus) || worth[bus] === 0)) {
      const { position } = forest.walk(found.decision.closed);
      known.set(key, [...(known.get(key) ?? []), [...position.keys()].filter((bus) => position[bus] < 0)]);
    }
    return found;
  };
}
