/** A case, a start and options, checked and compiled once for all the faults of a study. */
import { PhasePricer } from '../../evaluation/phases/pricer';
import type { StatePricer } from '../../evaluation/pricer';
import { resolveState } from '../../evaluation/slave/ends';
import { Slave } from '../../evaluation/slave/slave';
import { summarise } from '../../evaluation/slave/summary';
import type { Solver } from '../../lp/solver';
import type { Case, Topology } from '../../model/case';
import { decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { refuse, refuseAll } from '../../model/faults';
import { branchIds, busIds, indicesOf, readState, stateOf } from '../../model/ids';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { checkNumber } from '../../model/option-checks';
import { protectionOf } from '../../model/protection';
import { checkMagnitudes } from '../../run/magnitudes';
import { prepare } from '../../run/prepare';
import { AT_FROM, AT_TO, Outages } from '../../topology/outage';
import type { Outage } from '../../topology/outage';
import { inEmergency } from './emergency';
import type { OutageReport, RestoreOptions } from './types';

export class OutageSetting {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  readonly outages: Outages;
  readonly options: RestoreOptions;
  /** By bus: its load in kW, and that times its priority. Both are 0 where it has no supply at the start. */
  readonly loadKw: Float64Array;
  readonly worth: Float64Array;
  /** With one, the search on a balanced network has its linear master too. */
  readonly solver?: Solver;
  private madePricer?: StatePricer;

  /** `like` has the same case and options, but for its start. What it has compiled is used again. */
  constructor(given: Case, asked: RestoreOptions = {}, solver?: Solver, like?: OutageSetting) {
    if ('steps' in asked && asked.steps !== undefined)
      refuse({ code: 'restore-steps', place: { field: 'steps' } });
    checkNumber('max-switchings', asked.maxSwitchings, 'whole');
    checkNumber('time-limit', asked.timeLimitSeconds, 'positive');
    const [source, options] = inEmergency(given, asked);
    const { network, loadings } = like ?? prepare(source, options, 'merged');
    if (!like) checkMagnitudes(network.case, options);
    const { buses } = network.case;
    const ends = protectionOf(network.case).map(({ from, to }) => (from ? AT_FROM : 0) | (to ? AT_TO : 0));
    this.network = network;
    this.loadings = loadings;
    this.options = options;
    this.solver = solver;
    this.madePricer = like?.pricer;
    this.outages = new Outages(network, startOf(network, loadings, options.open), ends);
    checkRadial(this.outages, options.open && 'open');
    const { position } = this.outages.forest;
    this.loadKw = Float64Array.from(buses, ({ pKw }, i) => (position[i] < 0 ? 0 : Math.max(0, pKw)));
    this.worth = this.loadKw.map((kw, i) => kw * (buses[i].priority ?? 1));
  }

  /** Made when it is first needed, since with phases that solves today's state. */
  get pricer(): StatePricer {
    const { network, loadings, options } = this;
    return (this.madePricer ??= network.case.circuit
      ? new PhasePricer(network, loadings, options)
      : balancedPricer(network, loadings));
  }

  /** The branches with these ids, which must be closed, in the case's order. The default is every closed one. */
  branchesOf(ids?: readonly string[]): number[] {
    const { closed } = this.outages.start;
    if (!ids) return [...closed.keys()].filter((e) => closed[e]);
    const branches = [...new Set(indicesOf(this.network, 'branch', ids, 'fault'))].toSorted((a, b) => a - b);
    const open = branches.filter((e) => !closed[e]);
    refuseAll(
      branchIds(this.network, open).map((branch) => ({
        code: 'fault-on-open',
        branch,
        place: { field: 'fault' },
      })),
    );
    return branches;
  }

  kwOf(buses: readonly number[]): number {
    return sumOver(buses, this.loadKw);
  }

  worthOf(buses: readonly number[]): number {
    return sumOver(buses, this.worth);
  }

  /** Null for a closed branch without supply, whose fault trips nothing. */
  outageAt(e: number): Outage | null {
    return this.outages.isLive(e) ? this.outages.of(e) : null;
  }

  reportOf(e: number, outage: Outage | null): OutageReport {
    const { network } = this;
    const { tripped = [], zone = [], out = [], dark = [], state = this.outages.start } = outage ?? {};
    return {
      branch: network.case.branches[e].id,
      trip: outage && this.tripOf(outage),
      tripped: busIds(network, tripped),
      trippedKw: this.kwOf(tripped),
      zone: busIds(network, zone),
      zoneKw: this.kwOf(zone),
      out: branchIds(network, out),
      dark: busIds(network, dark),
      darkKw: this.kwOf(dark),
      isolated: stateOf(network, state),
    };
  }

  private tripOf({ trip: { branch, bus } }: Outage): OutageReport['trip'] {
    const { case: source, isSource } = this.network;
    const own = source.branches[branch];
    const kind =
      source.circuit?.protection.find((device) => device.branch === own.id)?.kind ?? own.protection;
    const isFuse = !isSource[bus] && kind === 'fuse';
    return { branch: own.id, bus: source.buses[bus].id, kind: isFuse ? 'fuse' : 'breaker' };
  }
}

/** Without the last digits that adding leaves. */
function sumOver(buses: readonly number[], values: Float64Array): number {
  return Number(buses.reduce((sum, bus) => sum + values[bus], 0).toPrecision(13));
}

function startOf(network: Network, loadings: readonly Loading[], open?: Topology): Decision {
  if (!open) return decisionOf(network);
  const start = network.case.circuit
    ? readState(network, open).decision
    : resolveState(network, loadings, open);
  const parted = [...start.closed.keys()].filter((e) => network.bundle[e] >= 0 && !start.closed[e]);
  refuseAll(
    branchIds(network, parted).map((branch) => ({
      code: 'start-moves-fixed',
      branch,
      place: { field: 'open' },
    })),
  );
  return start;
}

function checkRadial({ network, forest }: Outages, field?: string): void {
  const place = field ? { field } : undefined;
  const [link] = forest.loops;
  if (link !== undefined)
    refuse({ code: 'outage-in-loop', branches: branchIds(network, forest.loopOf(link)), place });
  const unserved = forest.unserved();
  if (unserved.length > 0) refuse({ code: 'outage-unfed', buses: busIds(network, unserved), place });
}

function balancedPricer(network: Network, loadings: readonly Loading[]): StatePricer {
  const slave = new Slave(network);
  return {
    network,
    loadings,
    forest: slave.forest,
    setTopology(decision) {
      slave.setTopology(decision);
      return this;
    },
    summaryOf: (loading) => summarise(network, loading.name, slave.solve(loading)),
  };
}

/** What a fault trips and leaves dark before anything is restored. It needs no search. */
export function outageOf(source: Case, fault: string, options: RestoreOptions = {}): OutageReport {
  const setting = new OutageSetting(source, options);
  const [e] = setting.branchesOf([fault]);
  return setting.reportOf(e, setting.outageAt(e));
}
