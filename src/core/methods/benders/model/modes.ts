import { withPlacements } from '../../../model/devices';
import type { Closed, Network } from '../../../model/network';
import { allClosed } from '../../../topology/freedom';
import type { Free } from '../../../topology/freedom';
import { reduceNetwork } from '../../../topology/sections';
import type { Reduction, Section } from '../../../topology/sections';

/** A section with its modes, which have the indices from `first` up to `end`. */
export interface ModedSection extends Section {
  readonly a: number;
  readonly b: number;
  readonly first: number;
  readonly end: number;
}

/**
 * A section either feeds the junction at one of its ends, or is open at one branch. `at` is where the power
 * from a stops: the place of the open branch, −1 if b feeds a, and the number of branches if a feeds b.
 */
export interface Mode {
  readonly section: ModedSection;
  readonly at: number;
  /** The open branch, or −1. */
  readonly branch: number;
  /** The junctions that send and that are fed, or −1. */
  readonly sends: number;
  readonly feeds: number;
}

/** The master's decisions. Within a section the modes lie in the order of `at`; a mode's index is its column. */
export class Modes {
  readonly network: Network;
  readonly free: Free;
  readonly reduction: Reduction;
  readonly sections: ModedSection[] = [];
  /** The sections, and then each site as a section without buses: open for no device, or else placed. */
  readonly choices: ModedSection[];
  readonly all: Mode[] = [];
  /** By bus: the branches that are always open and hang from it. */
  readonly hanging = new Map<number, number[]>();
  private readonly usable: Closed;

  constructor(network: Network, free: Free) {
    this.network = network;
    this.free = free;
    this.usable = withPlacements(network, allClosed(network, free)).fill(1, network.branchCount);
    this.reduction = reduceNetwork(network, this.usable);
    for (const section of this.reduction.sections) this.addSection(section);
    this.choices = [...this.sections, ...network.sites.map((_, k) => this.addSite(k))];
    for (const e of network.charged) {
      const bus = network.hangsFrom[e];
      if (!this.usable[e] && bus >= 0) this.hanging.set(bus, [...(this.hanging.get(bus) ?? []), e]);
    }
  }

  /** A mask that allows every mode. */
  everything(): Uint8Array {
    return new Uint8Array(this.all.length).fill(1);
  }

  /** The state with the given modes' branches open. */
  closedOf(chosen: readonly number[]): Closed {
    const closed = this.usable.slice();
    for (const m of chosen) if (this.all[m].branch >= 0) closed[this.all[m].branch] = 0;
    return closed;
  }

  /** The mode in which site k has its device. */
  placed(k: number): number {
    return this.choices[this.sections.length + k].first + 1;
  }

  /** The modes that are on in a whole solution and together name its decision: all but those that feed. */
  naming(y: Float64Array): number[] {
    return [...this.all.keys()].filter((m) => y[m] > 0.5 && this.all[m].feeds < 0);
  }

  private addSite(k: number): ModedSection {
    const section = {
      buses: [],
      branches: [],
      a: -1,
      b: -1,
      first: this.all.length,
      end: this.all.length + 2,
    };
    for (const branch of [this.network.branchCount + k, -1])
      this.all.push({ section, at: 0, branch, sends: -1, feeds: -1 });
    return section;
  }

  private addSection({ buses, branches }: Section): void {
    const [a, b] = [buses[0], buses[branches.length]];
    const section = { buses, branches, a, b, first: this.all.length, end: 0 };
    const addFeed = (sends: number, feeds: number, at: number): void => {
      if (a !== b && !this.network.isSource[feeds]) this.all.push({ section, at, branch: -1, sends, feeds });
    };
    addFeed(b, a, -1);
    for (const [at, branch] of branches.entries()) {
      if (this.free[branch]) this.all.push({ section, at, branch, sends: -1, feeds: -1 });
    }
    addFeed(a, b, branches.length);
    section.end = this.all.length;
    this.sections.push(section);
  }
}
