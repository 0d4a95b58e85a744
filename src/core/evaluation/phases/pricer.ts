import { scenarioPowers } from '../../model/case';
import type { Case } from '../../model/case';
import type { ControlMode } from '../../model/circuit';
import { decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { refuse } from '../../model/faults';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { MixedLoading } from '../../model/step-loading';
import { PhaseFlow } from '../../powerflow/phases/phase-flow';
import type { PhaseDemand, PhasePoint } from '../../powerflow/phases/phase-flow';
import { Forest } from '../../topology/forest';
import type { MovedLimit, ScenarioSummary, Violation } from '../limits/report';
import { worstFirst } from '../limits/violations';
import type { StatePricer } from '../pricer';
import { summarise } from '../slave/summary';
import { LEAST_SUPPLY_PU, limitKey, PhaseLimits } from './limits';
import { phaseNodesOf, puAt } from './readings';
import { isBackwards, oneWayRegulators } from './regulators';
import type { OneWay } from './regulators';
import { SettledSteps } from './steps';
import type { PhaseScenario } from './steps';
import { summariseByPhase } from './summary';

export interface PhaseRules {
  readonly controls?: ControlMode;
  readonly step?: number;
  /** Left to its default, `no-worse` gives way where today has no solution. */
  readonly limits?: 'strict' | 'no-worse';
}

/** A case never changes, and the app asks for its power flow at every click. */
const compiled = new WeakMap<Case, { flow: PhaseFlow; scenarios: Map<string, PhaseScenario> }>();

/** A case keeps this many of its scenarios between calls. */
const MOST_KEPT = 32;

/** Prices the switch states of a case with phases. */
export class PhasePricer implements StatePricer {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  readonly forest: Forest;
  readonly flow: PhaseFlow;
  readonly limits: PhaseLimits;
  readonly phaseNodes: Int32Array;
  readonly rules: PhaseRules;
  /** Where the loadings are steps. */
  readonly steps?: SettledSteps;
  private readonly todayForest: Forest;
  private readonly scenarios: ReadonlyMap<string, PhaseScenario>;
  /** Those that today's state already feeds backwards are left out. */
  private readonly oneWay: readonly OneWay[];
  private decision: Decision;

  constructor(network: Network, loadings: readonly Loading[], rules: PhaseRules) {
    const known = compiled.get(network.case) ?? { flow: new PhaseFlow(network.case), scenarios: new Map() };
    compiled.set(network.case, known);
    this.network = network;
    this.loadings = loadings;
    this.rules = rules;
    this.flow = known.flow;
    this.limits = new PhaseLimits(network, this.flow);
    this.phaseNodes = phaseNodesOf(this.flow, network.busCount);
    this.decision = decisionOf(network);
    this.forest = new Forest(network).walk(network.today);
    this.todayForest = new Forest(network).walk(network.today);
    this.oneWay = oneWayRegulators(network).filter((regulator) => !isBackwards(regulator, this.forest));
    const { controls = 'held', step, limits } = rules;
    const voltages = [network.lo, network.hi].map((each) => each.reduce((sum, limit) => sum + limit));
    const scenarioOf = (loading: Loading): PhaseScenario => {
      const key = JSON.stringify([loading.name, controls, step, limits, voltages]);
      const scenario: PhaseScenario = known.scenarios.get(key) ?? this.solveToday(loading);
      if (known.scenarios.size >= MOST_KEPT) known.scenarios.clear();
      known.scenarios.set(key, scenario);
      return scenario;
    };
    const listed = loadings.filter((loading) => loading.step === undefined);
    this.scenarios = new Map(listed.map((loading) => [loading.name, scenarioOf(loading)]));
    if (listed.length === 0)
      this.steps = new SettledSteps(
        loadings,
        (each) => this.solveToday(each),
        (each) => this.demandOf(each),
      );
  }

  /** Over steps, this settles those that are not yet settled. */
  get movedLimits(): readonly MovedLimit[] | undefined {
    if (this.rules.limits === 'strict') return undefined;
    return (
      this.steps?.settleAll().movedSoFar ?? [...this.scenarios.values()].flatMap((each) => each.movedLimits)
    );
  }

  setTopology(decision: Decision): this {
    this.decision = decision;
    this.forest.walk(decision.closed);
    return this;
  }

  /** Null where the flow does not converge. The point is overwritten by the next solve of this case. */
  solve(loading: Loading, settles: boolean = this.rules.controls === 'on'): PhasePoint | null {
    const { demand, controls, hunting } = this.scenarioOf(loading);
    const flow = this.flow.setState(this.decision.closed);
    if (settles) return flow.settle(demand, controls);
    const point = flow.solve(demand, controls);
    return point && { ...point, hunting };
  }

  /** The regulators that the state feeds backwards, which takes no power flow to tell. */
  backwards(): Violation[] {
    return this.oneWay
      .filter((regulator) => isBackwards(regulator, this.forest))
      .map(({ branch }) => ({
        kind: 'backwards',
        branch: this.network.case.branches[branch].id,
        value: 0,
        limit: 1,
      }));
  }

  /** Whether the state leaves a load's phase without the path to a source that it has today. */
  dropsPhase(): boolean {
    const { today } = this.scenarioOf(this.loadings[0]);
    const flow = this.flow.setState(this.decision.closed);
    return this.limits.loadNodes.some((n) => today.vPu[n] > LEAST_SUPPLY_PU && !flow.isLive(n));
  }

  violationsOf(loading: Loading, point: PhasePoint): Violation[] {
    return [...this.backwards(), ...this.limits.brokenBy(point, this.forest, this.scenarioOf(loading).today)];
  }

  summaryOf(loading: Loading, point: PhasePoint | null = this.solve(loading)): ScenarioSummary {
    if (!point) return { ...summarise(this.network, loading.name, null), violations: this.backwards() };
    const violations = this.violationsOf(loading, point).toSorted(worstFirst);
    return { name: loading.name, converged: true, ...summariseByPhase(this, point), violations };
  }

  private scenarioOf(loading: Loading): PhaseScenario {
    const scenario = this.steps?.of(loading) ?? this.scenarios.get(loading.name);
    if (!scenario) throw new RangeError(`the scenario ${loading.name} was not asked for`);
    return scenario;
  }

  private demandOf(loading: Loading): PhaseDemand {
    return loading instanceof MixedLoading
      ? this.flow.demand(
          loading.mix.powersAt(() => 1),
          loading.step,
        )
      : this.flow.demand(scenarioPowers(this.network.case, loading.name), this.rules.step);
  }

  private solveToday(loading: Loading): PhaseScenario {
    const [{ network, flow, rules }, { name }] = [this, loading];
    const demand = this.demandOf(loading);
    flow.setState(network.today);
    const point =
      rules.controls === 'off'
        ? flow.solve(demand, flow.fileControls)
        : flow.settle(demand, flow.fileControls);
    if (!point && rules.limits === 'no-worse')
      refuse({ code: 'today-unsolved', scenario: name, place: { field: 'limits' } });
    const vPu = Float64Array.from(flow.nodes.bus, (_, n) => (point ? puAt(flow, point, n) : 0));
    const broken =
      point && rules.limits !== 'strict'
        ? this.limits.brokenBy(point, this.todayForest, { vPu, moved: new Map() })
        : [];
    return {
      demand,
      controls: point?.controls ?? flow.fileControls,
      hunting: point?.hunting === true,
      today: { vPu, moved: new Map(broken.map((each) => [limitKey(each), each.value])) },
      movedLimits: broken.toSorted(worstFirst).map((each) => ({ ...each, scenario: name })),
    };
  }
}
