import { scenarioPowers } from '../../model/case';
import type { Case } from '../../model/case';
import type { ControlMode } from '../../model/circuit';
import { decisionOf } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { refuse } from '../../model/faults';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { PhaseFlow } from '../../powerflow/phases/phase-flow';
import type { ControlState, PhaseDemand, PhasePoint } from '../../powerflow/phases/phase-flow';
import { Forest } from '../../topology/forest';
import type { MovedLimit, ScenarioSummary, Violation } from '../limits/report';
import { worstFirst } from '../limits/violations';
import type { StatePricer } from '../pricer';
import { summarise } from '../slave/summary';
import { LEAST_SUPPLY_PU, limitKey, PhaseLimits } from './limits';
import type { TodayReach } from './limits';
import { phaseNodesOf, puAt } from './readings';
import { isBackwards, oneWayRegulators } from './regulators';
import type { OneWay } from './regulators';
import { summariseByPhase } from './summary';

export interface PhaseRules {
  readonly controls?: ControlMode;
  readonly step?: number;
  /** Left to its default, `no-worse` gives way where today has no solution. */
  readonly limits?: 'strict' | 'no-worse';
}

/** One scenario, with what today's state makes of it. */
interface PhaseScenario {
  readonly demand: PhaseDemand;
  /** Where the controls are held, or with `on` where they start from. */
  readonly controls: ControlState;
  readonly hunting: boolean;
  readonly today: TodayReach;
  readonly movedLimits: readonly MovedLimit[];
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
  readonly movedLimits?: readonly MovedLimit[];
  readonly rules: PhaseRules;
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
    this.oneWay = oneWayRegulators(network).filter((regulator) => !isBackwards(regulator, this.forest));
    const { controls = 'held', step, limits } = rules;
    const voltages = [network.lo, network.hi].map((each) => each.reduce((sum, limit) => sum + limit));
    const scenarioOf = (name: string): PhaseScenario => {
      const key = JSON.stringify([name, controls, step, limits, voltages]);
      const scenario: PhaseScenario = known.scenarios.get(key) ?? this.solveToday(name);
      if (known.scenarios.size >= MOST_KEPT) known.scenarios.clear();
      known.scenarios.set(key, scenario);
      return scenario;
    };
    this.scenarios = new Map(loadings.map(({ name }) => [name, scenarioOf(name)]));
    if (limits !== 'strict')
      this.movedLimits = [...this.scenarios.values()].flatMap((each) => each.movedLimits);
  }

  setTopology(decision: Decision): this {
    this.decision = decision;
    this.forest.walk(decision.closed);
    return this;
  }

  /** Null where the flow does not converge. The point is overwritten by the next solve of this case. */
  solve({ name }: Loading, settles: boolean = this.rules.controls === 'on'): PhasePoint | null {
    const { demand, controls, hunting } = this.scenarioNamed(name);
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
    const flow = this.flow.setState(this.decision.closed);
    const [{ today }] = this.scenarios.values();
    return this.limits.loadNodes.some((n) => today.vPu[n] > LEAST_SUPPLY_PU && !flow.isLive(n));
  }

  violationsOf({ name }: Loading, point: PhasePoint): Violation[] {
    return [...this.backwards(), ...this.limits.brokenBy(point, this.forest, this.scenarioNamed(name).today)];
  }

  summaryOf(loading: Loading, point: PhasePoint | null = this.solve(loading)): ScenarioSummary {
    if (!point) return { ...summarise(this.network, loading.name, null), violations: this.backwards() };
    const violations = this.violationsOf(loading, point).toSorted(worstFirst);
    return { name: loading.name, converged: true, ...summariseByPhase(this, point), violations };
  }

  private scenarioNamed(name: string): PhaseScenario {
    const scenario = this.scenarios.get(name);
    if (!scenario) throw new RangeError(`the scenario ${name} was not asked for`);
    return scenario;
  }

  private solveToday(name: string): PhaseScenario {
    const { network, flow, rules } = this;
    const demand = flow.demand(scenarioPowers(network.case, name), rules.step);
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
        ? this.limits.brokenBy(point, this.forest, { vPu, moved: new Map() })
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
