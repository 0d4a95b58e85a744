import { meanLoading } from '../../../model/loading';
import { BASE_KVA } from '../../../model/per-unit';
import type { Loading } from '../../../model/loading';
import type { Decision } from '../../../model/decision';
import { violationOf } from '../../../evaluation/limits/violations';
import { weightsOverSteps } from '../../../evaluation/step-screen';
import { clustersOf } from '../../../evaluation/steps/clusters';
import { Slave } from '../../../evaluation/slave/slave';
import type { Evaluation } from '../../../evaluation/evaluator';
import type { Problem } from '../../../run/problem';
import type { Candidate } from '../../../run/ranking';
import type { ScenarioGroup } from '../model/terms';
import { bisect } from './bisect';

/** A sum starts with as many groups as hide no more than this share of it, up to a few. */
const FIRST_GROUPS = { hidden: 0.02, most: 3 };

/** Topologies that a sum's groups may overlook, for each group, before they are split. */
const MISSES_PER_GROUP = 16;

/**
 * The flow models that stand for a problem's loadings in the master: always a relaxation, and as few as will do.
 * For a maximum they are the loadings that have mattered so far, which is column-and-constraint generation.
 * For a sum they are groups: the relaxed loss is convex in the loads, so its value at their mean is a lower bound.
 */
export class ScenarioGroups {
  groups: ScenarioGroup[] = [];
  private readonly problem: Problem;
  private readonly slave: Slave;
  private readonly index: ReadonlyMap<Loading, number>;
  private misses = 0;

  constructor(problem: Problem, known: Candidate | null) {
    const { loadings, combination } = problem;
    this.problem = problem;
    this.slave = new Slave(problem.network);
    this.index = new Map(loadings.map((loading, s) => [loading, s]));
    if (combination.kind !== 'sum') {
      this.singleOut(known?.critical ?? loadings[0]);
      return;
    }
    if (weightsOverSteps(problem) && known?.largestViolation === 0) {
      const parts = clustersOf(problem.network, loadings, combination.weights).upTo(FIRST_GROUPS.most);
      this.groups = parts.map(({ members }) => this.groupOf(members.map((s) => loadings[s])));
      return;
    }
    this.groups = [this.groupOf(loadings.filter((loading) => this.weightOf(loading) > 0))];
    if (known && known.largestViolation > 0) this.singleOut(known.critical);
    else if (known) this.split(known.decision, FIRST_GROUPS.hidden * known.objectiveKw, FIRST_GROUPS.most);
  }

  /** Gives each loading that has weight a model of its own, in their order. */
  separate(): void {
    this.groups = this.problem.loadings
      .filter((loading) => this.weightOf(loading) > 0)
      .map((loading) => this.groupOf([loading]));
  }

  /** Whether even exact cuts on these models would leave a topology below the cut-off. */
  overlooks(decision: Decision, cutoffKw: number): boolean {
    const { network, combination } = this.problem;
    this.slave.setTopology(decision);
    let seenKw = 0;
    for (const { loading, weight, offsetKw } of this.groups) {
      const point = this.slave.solve(loading);
      if (!point || violationOf(network, point).largest > 0) return false;
      const lossKw = point.loss * BASE_KVA;
      seenKw = combination.kind === 'sum' ? seenKw + weight * lossKw : Math.max(seenKw, lossKw - offsetKw);
    }
    return seenKw < cutoffKw;
  }

  /**
   * Takes note of a topology that the models overlook, and returns true if they have changed. Excluding a few
   * such topologies costs less than a larger master, and the larger it is, the more so.
   */
  refine(decision: Decision, evaluation: Evaluation): boolean {
    const { kind } = this.problem.combination;
    const forCost = kind === 'sum' && evaluation.largestViolation === 0;
    const patience = forCost ? MISSES_PER_GROUP * this.groups.length : this.groups.length - 1;
    if (this.misses++ < patience) return false;
    this.misses = 0;
    return forCost
      ? this.split(decision, 0, Math.ceil(1.5 * this.groups.length))
      : this.singleOut(evaluation.critical);
  }

  private weightOf(loading: Loading): number {
    const { combination } = this.problem;
    return combination.kind === 'sum' ? combination.weights[this.index.get(loading) ?? -1] : 1;
  }

  private groupOf(members: readonly Loading[]): ScenarioGroup {
    const { combination } = this.problem;
    const weights = members.map((member) => this.weightOf(member));
    return {
      loading: meanLoading(members, weights),
      members,
      weight: weights.reduce((sum, weight) => sum + weight),
      // A point of a budget set has the offset of the scenario that the set lies around.
      offsetKw: combination.kind === 'max' ? combination.offsetsKw[this.index.get(members[0]) ?? 0] : 0,
    };
  }

  /** Gives a loading a model of its own. False if it has one. */
  private singleOut(loading: Loading): boolean {
    const isIt = (member: Loading): boolean => member.name === loading.name;
    const holder = this.groups.find(({ members }) => members.some(isIt));
    if (holder?.members.length === 1) return false;
    const rest = holder ? [this.groupOf(holder.members.filter((member) => !isIt(member)))] : [];
    this.groups = [...this.groups.filter((group) => group !== holder), ...rest, this.groupOf([loading])];
    return true;
  }

  /** Splits the groups whose means hide most of a topology's loss, until they hide little or are many. */
  private split(decision: Decision, enoughKw: number, mostGroups: number): boolean {
    const { slave } = this;
    slave.setTopology(decision);
    const lossKw = (loading: Loading): number => (slave.solve(loading)?.loss ?? 0) * BASE_KVA;
    const measured = (group: ScenarioGroup): { group: ScenarioGroup; hiddenKw: number } => ({
      group,
      hiddenKw:
        group.members.length === 1
          ? 0
          : Math.abs(
              group.members.reduce((sum, member) => sum + this.weightOf(member) * lossKw(member), 0) -
                group.weight * lossKw(group.loading),
            ),
    });
    let parts = this.groups.map(measured);
    while (parts.length < mostGroups && parts.reduce((sum, part) => sum + part.hiddenKw, 0) > enoughKw) {
      const worst = parts.reduce((a, b) => (b.hiddenKw > a.hiddenKw ? b : a));
      const halves = bisect(slave.tree, worst.group.members).map((members) =>
        measured(this.groupOf(members)),
      );
      parts = [...parts.filter((part) => part !== worst), ...halves];
    }
    const changed = parts.length > this.groups.length;
    this.groups = parts.map(({ group }) => group);
    return changed;
  }
}
