import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import type { PhaseFlow, PhasePoint } from '../../powerflow/phases/phase-flow';
import type { Forest } from '../../topology/forest';
import type { Violation } from '../limits/report';
import { bindingBranches, bindingBuses, offBaseTest } from './binding';
import { HIGHEST_PHASE, loadingOf, puAt, sourcePowers } from './readings';

/** The three-phase flow is solved less finely than the balanced one, so a limit counts as kept up to this share beyond it. */
const TOLERANCE = 1e-7;

/** A load's phase counts as dark below this share of today's voltage: a delta winding can hold a lost phase up. */
const DARK = 0.55;

/** A node with less than this today has no supply to lose. */
export const LEAST_SUPPLY_PU = 1e-3;

/** What today's state reaches in one scenario. */
export interface TodayReach {
  /** By node: its voltage. It is 0 where it is dark, or where today has no solution. */
  readonly vPu: Float64Array;
  /** With `no-worse`, the limits that are moved to it, by `limitKey`. */
  readonly moved: ReadonlyMap<string, number>;
}

export function limitKey({ kind, bus, node, branch }: Omit<Violation, 'value' | 'limit'>): string {
  return JSON.stringify([kind, bus, node, branch]);
}

type Watched = Pick<PhaseLimits, 'binds' | 'isOffBase' | 'nodes' | 'loadNodes'> & {
  readonly branches: readonly number[];
};

/** Where limits bind depends on the case alone, which has one `PhaseFlow`. */
const watchedIn = new WeakMap<PhaseFlow, Watched>();

function watchedOf(network: Network, flow: PhaseFlow): Watched {
  const { bus, number } = flow.nodes;
  const all = [...bus.keys()];
  const isOffBase = offBaseTest(network);
  const binds = bindingBuses(network, isOffBase);
  return {
    isOffBase,
    binds,
    nodes: all.filter((n) => binds[bus[n]] && !network.isSource[bus[n]] && number[n] <= HIGHEST_PHASE),
    branches: bindingBranches(network, binds),
    loadNodes: all.filter((n) => flow.loadNodes[n]),
  };
}

/** The limits of a case with phases, and the check of a solution against them. */
export class PhaseLimits {
  /** By bus. */
  readonly binds: Uint8Array;
  readonly isOffBase: (bus: number) => boolean;
  /** The phase nodes at which voltage limits bind. */
  readonly nodes: readonly number[];
  private readonly network: Network;
  private readonly flow: PhaseFlow;
  /** Those whose ratings bind. */
  readonly branches: readonly number[];
  readonly loadNodes: readonly number[];

  constructor(network: Network, flow: PhaseFlow) {
    const watched = watchedIn.get(flow) ?? watchedOf(network, flow);
    watchedIn.set(flow, watched);
    this.network = network;
    this.flow = flow;
    this.isOffBase = watched.isOffBase;
    this.binds = watched.binds;
    this.nodes = watched.nodes;
    this.branches = watched.branches;
    this.loadNodes = watched.loadNodes;
  }

  /** Every broken limit. The forest has walked the solution's state. */
  brokenBy(point: PhasePoint, forest: Forest, { vPu, moved }: TodayReach): Violation[] {
    const { network, flow } = this;
    const { buses, branches } = network.case;
    const { bus, number } = flow.nodes;
    const broken = this.darkened(point, forest, vPu);
    const check = (place: Omit<Violation, 'value' | 'limit'>, value: number, own: number): void => {
      const limit = moved.get(limitKey(place)) ?? own;
      const beyond = place.kind.endsWith('min') ? limit - value : value - limit;
      if (beyond > TOLERANCE * Math.abs(limit)) broken.push({ ...place, value, limit });
    };
    for (const n of this.nodes) {
      const [i, v] = [bus[n], puAt(flow, point, n)];
      if (!point.live[n]) continue;
      if (v * v < network.lo[i])
        check({ kind: 'vmin', bus: buses[i].id, node: number[n] }, v, rootOf(network.lo[i]));
      if (v * v > network.hi[i])
        check({ kind: 'vmax', bus: buses[i].id, node: number[n] }, v, rootOf(network.hi[i]));
    }
    for (const e of this.branches) {
      const carried = point.branchFlow(e);
      const share = loadingOf(network, e, carried) ?? 0;
      if (share > 1)
        check({ kind: 'current', branch: branches[e].id }, carried.currentA, carried.currentA / share);
    }
    for (const { bus: id, pKw, qKvar } of sourcePowers(network, point)) {
      const i = network.busIndex.get(id) ?? 0;
      for (const [kind, value, limits] of [
        ['pmin', pKw, network.pMin],
        ['pmax', pKw, network.pMax],
        ['qmin', qKvar, network.qMin],
        ['qmax', qKvar, network.qMax],
      ] as const)
        if (Number.isFinite(limits[i])) check({ kind, bus: id }, value, limits[i] * BASE_KVA);
    }
    return broken;
  }

  /** The phases of loads that have supply today and have none here, although their bus is fed. */
  private darkened(point: PhasePoint, forest: Forest, todayPu: Float64Array): Violation[] {
    const { network, flow } = this;
    const { bus, number } = flow.nodes;
    return this.loadNodes
      .filter(
        (n) =>
          puAt(flow, point, n) < DARK * todayPu[n] &&
          todayPu[n] > LEAST_SUPPLY_PU &&
          forest.position[bus[n]] >= 0,
      )
      .map((n) => ({
        kind: 'dark-phase',
        bus: network.case.buses[bus[n]].id,
        node: number[n],
        value: 0,
        limit: 1,
      }));
  }
}

/** Undoes the rounding of a limit's way to its square and back. */
function rootOf(square: number): number {
  return Number(Math.sqrt(square).toPrecision(12));
}
