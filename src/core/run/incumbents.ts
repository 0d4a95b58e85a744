import type { Evaluation, Evaluator } from '../evaluation/evaluator';
import { copyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { placementsOf } from '../model/devices';
import { stateOf } from '../model/ids';
import { movesTo } from '../model/state';
import type { EventLog } from './event-log';
import type { EvaluatedState } from './events';
import { withinReach } from './problem';
import type { Problem } from './problem';
import { Ranking } from './ranking';
import type { Candidate } from './ranking';

/** The best decisions that a run has met, which it announces as they change. The best one's objective is LS. */
export class Incumbents {
  /** While none is feasible: the decision that breaks the limits least. */
  closest: Candidate | null = null;
  private readonly problem: Problem;
  private readonly evaluator: Evaluator;
  private readonly log: EventLog;
  private readonly ranking: Ranking;
  private readonly unsent = { ranking: false, closest: false };

  constructor(problem: Problem, evaluator: Evaluator, log: EventLog) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.log = log;
    this.ranking = new Ranking(problem.network);
  }

  get best(): Candidate | null {
    return this.ranking.entries[0] ?? null;
  }

  /** What a decision must cost less than to be kept. A budget set is too costly to search for a mere runner-up. */
  get thresholdKw(): number {
    return this.problem.budget ? (this.best?.objectiveKw ?? Infinity) : this.ranking.thresholdKw;
  }

  offer(decision: Decision, evaluation: Evaluation): void {
    if (!withinReach(this.problem, decision)) return;
    if (evaluation.largestViolation === 0) {
      const place = this.ranking.offer(decision, evaluation);
      this.unsent.ranking ||= place >= 0;
      if (place === 0) this.log.emit({ type: 'incumbent', best: this.describe(this.ranking.entries[0]) });
    } else if (!this.best && evaluation.largestViolation < (this.closest?.largestViolation ?? Infinity)) {
      this.closest = { ...evaluation, decision: copyOf(decision) };
      this.unsent.closest = true;
    }
  }

  /** Sends what changes too often to be sent at each change. */
  flush(): void {
    const { network } = this.problem;
    if (this.unsent.ranking) {
      const runnersUp = this.ranking.entries.slice(1).map(({ decision, objectiveKw }) => ({
        ...stateOf(network, decision),
        objectiveKw,
        ...placementsOf(network, decision),
      }));
      this.log.emit({ type: 'ranked', runnersUp });
    }
    if (this.unsent.closest) this.reportClosest(false);
    this.unsent.ranking = false;
  }

  /** `searched`: no decision comes closer. That is a proof only where each evaluation's violation is exact. */
  reportClosest(searched: boolean): void {
    const { budget, network } = this.problem;
    this.unsent.closest = false;
    if (this.best || !this.closest) return;
    const proven = searched && !budget && network.controls.length === 0;
    this.log.emit({
      type: 'closest',
      closest: { ...this.evaluator.report(this.closest.decision, this.closest), proven },
    });
  }

  /** A topology that undercuts a reference lowers it. That leaves its own regret as it is, and none negative. */
  private describe(candidate: Candidate): EvaluatedState {
    const { network, references } = this.problem;
    const described = this.evaluator.report(candidate.decision, candidate);
    const lowered = references?.map((reference, s) => {
      const lossKw = Math.min(reference.lossKw, described.scenarios[s].lossKw ?? Infinity);
      return {
        ...reference,
        lossKw,
        lowerBoundKw: reference.lowerBoundKw && Math.min(reference.lowerBoundKw, lossKw),
      };
    });
    return { ...described, moves: movesTo(network.case, described), ...(lowered && { references: lowered }) };
  }
}
