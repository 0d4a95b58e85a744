import { isFollower } from '../../../model/bundles';
import { copyOf, decisionOf } from '../../../model/decision';
import type { Decision } from '../../../model/decision';
import type { Hanging, Network } from '../../../model/network';
import { reduceNetwork } from '../../../topology/sections';
import type { Reduction, Section } from '../../../topology/sections';
import type { SwitchSpace } from '../../../topology/space';

/** A section with its modes, which have the indices from `first` up to `end`. */
export interface ModedSection extends Section {
  readonly a: number;
  readonly b: number;
  readonly first: number;
  readonly end: number;
  /** Whether a or b is a spare bus, and so may be dark. */
  readonly endsAtSpare: boolean;
}

/**
 * A section feeds the junction at one of its ends, or is open at one branch, or, between two spare buses, stays
 * closed and dark. `at` is where the power from a stops: the place of the open branch, −1 if b feeds a, and the
 * number of branches if a feeds b.
 */
export interface Mode {
  readonly section: ModedSection;
  readonly at: number;
  /** The open branch, or −1, and where it is parted. */
  readonly branch: number;
  readonly parted: number;
  /** The junctions that send and that are fed, or −1. */
  readonly sends: number;
  readonly feeds: number;
  /** The site at which it places a device, or −1. */
  readonly site: number;
}

/** By mode: 1 if it may still be chosen. */
export type Allowed = Uint8Array;

/** The open modes `first` to `last` of one section. */
export type Stretch = readonly [first: number, last: number];

const IDLE = { at: 0, branch: -1, parted: 0, sends: -1, feeds: -1, site: -1 };

/** The master's decisions. Within a section the modes lie in the order of `at`; a mode's index is its column. */
export class Modes {
  readonly network: Network;
  readonly space: SwitchSpace;
  readonly reduction: Reduction;
  readonly sections: ModedSection[] = [];
  /** The sections, and then each site as a section without buses, whose second mode places the device. */
  readonly choices: ModedSection[];
  readonly all: Mode[] = [];
  /** By junction that is not a source: the modes that feed it. */
  readonly feeders: ReadonlyMap<number, readonly number[]>;
  /** By bus: the branches that are always open and hang from it. */
  readonly hanging = new Map<number, Hanging[]>();
  /** Every branch of a section or lateral closed, and all others as they are today. */
  private readonly meshed: Decision;

  constructor(space: SwitchSpace) {
    const { network, conducts, inert, partings } = space;
    this.network = network;
    this.space = space;
    // A branch to a bus that is never fed is in a section too, if it has a switch to open or an end to choose.
    const usable = conducts.map((is, e) =>
      Number(is === 1 || partings.has(e) || (network.today[e] === 1 && !inert[e] && !isFollower(network, e))),
    );
    this.meshed = decisionOf(
      network,
      usable.map((is, e) => is | inert[e]),
    );
    this.reduction = reduceNetwork(network, usable);
    for (const section of this.reduction.sections) this.addSection(section);
    this.choices = [...this.sections, ...network.sites.map((_, k) => this.addSite(k))];
    const fed = this.reduction.junctions.filter((j) => !network.isSource[j]);
    const feeders = new Map(fed.map((j): [number, number[]] => [j, []]));
    for (const [m, mode] of this.all.entries()) feeders.get(mode.feeds)?.push(m);
    this.feeders = feeders;
    for (const e of network.charged) {
      const hanging = this.meshed.closed[e] ? null : network.hanging[e][network.parted[e]];
      if (hanging) this.hanging.set(hanging.bus, [...(this.hanging.get(hanging.bus) ?? []), hanging]);
    }
  }

  /** A mask that allows every mode. */
  everything(): Uint8Array {
    return new Uint8Array(this.all.length).fill(1);
  }

  /** The decision with the given modes' branches open and their devices placed. */
  decisionOf(chosen: readonly number[]): Decision {
    const decision = copyOf(this.meshed);
    for (const m of chosen) {
      const { branch, parted, site } = this.all[m];
      if (branch >= 0) [decision.closed[branch], decision.parted[branch]] = [0, parted];
      if (site >= 0) decision.placed[site] = 1;
    }
    return decision;
  }

  /** The mode in which site k has its device. */
  placed(k: number): number {
    return this.choices[this.sections.length + k].first + 1;
  }

  /**
   * The modes that are on in a whole solution and together name its decision. Those that feed follow from the
   * others, except where they settle whether a spare bus is fed.
   */
  naming(y: Float64Array): number[] {
    return [...this.all.keys()].filter(
      (m) => y[m] > 0.5 && (this.all[m].feeds < 0 || this.all[m].section.endsAtSpare),
    );
  }

  private addSite(site: number): ModedSection {
    const first = this.all.length;
    const section = { buses: [], branches: [], a: -1, b: -1, first, end: first + 2, endsAtSpare: false };
    this.all.push({ ...IDLE, section }, { ...IDLE, section, site });
    return section;
  }

  private addSection({ buses, branches }: Section): void {
    const { network, conducts, partings } = this.space;
    const { spare, isSource, today, movable, parted: usual } = network;
    const [a, b] = [buses[0], buses[branches.length]];
    const section = {
      buses,
      branches,
      a,
      b,
      first: this.all.length,
      end: 0,
      endsAtSpare: spare[a] + spare[b] > 0,
    };
    // A branch that never carries power is the one open branch of its section.
    const dead = branches.find((e) => !conducts[e]);
    const canFeed = a !== b && dead === undefined;
    const addFeed = (sends: number, feeds: number, at: number): void => {
      if (canFeed && !isSource[feeds]) this.all.push({ ...IDLE, section, at, sends, feeds });
    };
    addFeed(b, a, -1);
    for (const [at, branch] of branches.entries()) {
      const ways =
        movable[branch] && branch === (dead ?? branch) ? (partings.get(branch) ?? [usual[branch]]) : [];
      for (const parted of ways) this.all.push({ ...IDLE, section, at, branch, parted });
    }
    if (branches.length === 1 && today[branches[0]] && spare[a] && spare[b])
      this.all.push({ ...IDLE, section });
    addFeed(a, b, branches.length);
    section.end = this.all.length;
    this.sections.push(section);
  }
}

/** A spare junction that has laterals is on the only path to them. */
export function mayBeDark({ network, reduction }: Modes, j: number): boolean {
  return network.spare[j] === 1 && reduction.laterals[j].length === 0;
}

/** The indices of a section's modes. */
export function modesOf({ first, end }: ModedSection): number[] {
  return Array.from({ length: end - first }, (_, k) => first + k);
}
