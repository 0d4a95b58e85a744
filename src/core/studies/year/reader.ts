/** Reads one switch state step by step, for a case of either kind. */
import type { FlowResult, MovedLimit, ScenarioSummary } from '../../evaluation/limits/report';
import { loadingsOf } from '../../evaluation/limits/violations';
import { PhasePricer } from '../../evaluation/phases/pricer';
import { loadingOf } from '../../evaluation/phases/readings';
import type { StatePricer } from '../../evaluation/pricer';
import { resolveState } from '../../evaluation/slave/ends';
import { Slave } from '../../evaluation/slave/slave';
import { summarise } from '../../evaluation/slave/summary';
import type { Case, Topology } from '../../model/case';
import { decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import type { Placement, Site } from '../../model/devices';
import { indicesOf, readState } from '../../model/ids';
import { amended } from '../../model/loading';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { BASE_KVA } from '../../model/per-unit';
import type { CheckOptions, FlowOptions, SolveOptions } from '../../run/options';
import { pricerOf } from '../../run/pricer';
import { shapeOf } from '../../run/shape';

export interface SeriesOptions extends FlowOptions, CheckOptions, Pick<SolveOptions, 'generatorOutput'> {
  /** Devices that a run has placed. A generator follows `generatorOutput`, and not its bus's profile. */
  readonly placements?: readonly Placement[];
}

export interface StepReading {
  readonly step: number;
  readonly hours: number;
  readonly summary: ScenarioSummary;
  /** The largest share of a binding rating that any branch carries; NaN without a rating, or a solution. */
  readonly loading: number;
}

export interface StepReader {
  readonly state: Omit<FlowResult, 'scenarios' | 'movedLimits'>;
  readonly loadings: readonly Loading[];
  /** With `no-worse`. It is complete once every step has been read. */
  readonly movedLimits: () => readonly MovedLimit[] | undefined;
  readonly read: (loading: Loading) => StepReading;
}

type StepGauge = (loading: Loading) => [ScenarioSummary, number];

/** Passes over NaN, and is NaN if there is nothing else. */
function highest(shares: Iterable<number>): number {
  let most = NaN;
  for (const share of shares) if (share > most || Number.isNaN(most)) most = share;
  return most;
}

function measureByPhase(pricer: PhasePricer): StepGauge {
  const { network } = pricer;
  const rated = pricer.limits.branches;
  return (loading) => {
    const point = pricer.solve(loading);
    const shares = point ? rated.map((e) => loadingOf(network, e, point.branchFlow(e)) ?? NaN) : [];
    return [pricer.summaryOf(loading, point), highest(shares)];
  };
}

function siteOf(network: Network, placement: Placement): Site {
  const rating = placement.kind === 'capacitor' ? placement.kvar : placement.kw;
  const [bus] = indicesOf(network, 'bus', [placement.bus], 'placements');
  return { bus, kind: placement.kind, rating, size: rating / BASE_KVA };
}

function measureBalanced(
  bare: Network,
  decision: Decision,
  placements: readonly Placement[] = [],
): StepGauge {
  const sites = placements.map((placement) => siteOf(bare, placement));
  const network = sites.length > 0 ? { ...bare, sites } : bare;
  const slave = new Slave(network).setTopology({ ...decision, placed: new Uint8Array(sites.length).fill(1) });
  return (loading) => {
    const point = slave.solve(loading);
    const share = point && network.ratings.length > 0 ? highest(loadingsOf(network, point)) : NaN;
    return [summarise(network, loading.name, point), share];
  };
}

function decisionFor({ network, loadings }: StatePricer, open?: Topology): Decision {
  if (!open) return decisionOf(network);
  return network.case.circuit
    ? readState(network, open, 'open').decision
    : resolveState(network, loadings, open);
}

/** The default is every step. */
export function stepReader(source: Case, options: SeriesOptions): StepReader {
  const pricer = pricerOf(source, { ...options, steps: options.steps ?? 'all' });
  const decision = decisionFor(pricer, options.open);
  pricer.setTopology(decision);
  const measure =
    pricer instanceof PhasePricer
      ? measureByPhase(pricer)
      : measureBalanced(pricer.network, decision, options.placements);
  const { generatorOutput: outputs } = options;
  return {
    state: shapeOf(pricer.network, decision, pricer.forest),
    loadings: outputs
      ? pricer.loadings.map((loading, s) => amended(loading, { output: outputs[s] }))
      : pricer.loadings,
    movedLimits: () => pricer.movedLimits,
    read(each) {
      const [summary, loading] = measure(each);
      return { step: each.step ?? 1, hours: each.hours ?? 1, summary, loading };
    },
  };
}
