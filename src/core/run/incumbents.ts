import type { Evaluation, Evaluator } from '../evaluation/evaluator';
import { MOST_REPORTED_STEPS } from '../evaluation/steps/digest';
import { copyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import { placementsOf } from '../model/devices';
import { stateOf } from '../model/ids';
import { movesTo } from '../model/state';
import { tieKw } from '../proof/tolerances';
import type { EventLog } from './event-log';
import type { EvaluatedState, RunnerUp } from './events';
import { MOST_LISTED } from './options';
import { withinReach } from './problem';
import type { Problem } from './problem';
import { LEAST_KEPT, Ranking } from './ranking';
import type { Candidate } from './ranking';
import { scaleKwOf } from './result';
import { supplyKeyOf } from './shortlist';

/** A long list is sent again only once this share of it has changed, or at the end. */
const SHARE_UNSENT = 0.1;

/** The best decisions that a run has met, which it announces as they change. The best one's objective is LS. */
export class Incumbents {
  /** While none is feasible: the decision that breaks the limits least. */
  closest: Candidate | null = null;
  private readonly problem: Problem;
  private readonly evaluator: Evaluator;
  private readonly log: EventLog;
  private readonly ranking: Ranking;
  private readonly unsent = { ranking: false, closest: false, listed: 0 };
  private readonly summaries = new WeakMap<Candidate, RunnerUp>();

  constructor(problem: Problem, evaluator: Evaluator, log: EventLog) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.log = log;
    const { network, loadings, shortlist } = problem;
    const kindOf = shortlist?.distinct ? supplyKeyOf(network, loadings) : undefined;
    this.ranking = new Ranking(network, shortlist?.most, kindOf);
  }

  get best(): Candidate | null {
    return this.ranking.entries[0] ?? null;
  }

  /** The last of as many decisions as the run must find. Null until it has met that many. */
  get last(): Candidate | null {
    return this.ranking.entries[(this.problem.shortlist?.most ?? 1) - 1] ?? null;
  }

  /** What a decision must cost less than to be `within` the share asked for. */
  get withinKw(): number {
    const { shortlist: { within = Infinity } = {}, references } = this.problem;
    if (!this.best || within === Infinity) return Infinity;
    const mostKw = this.best.objectiveKw + within * scaleKwOf(this.best.objectiveKw, references);
    return mostKw + tieKw(mostKw);
  }

  /** The decisions that the run must find, as far as it has met them: the best alone, or the shortlist. */
  get listed(): Candidate[] {
    const { withinKw } = this;
    return this.ranking.entries
      .slice(0, this.problem.shortlist?.most ?? 1)
      .filter(({ objectiveKw }) => objectiveKw < withinKw);
  }

  /** Every decision that it holds. Another run that is offered these has incumbents at least as good. */
  get kept(): readonly Candidate[] {
    return this.best || !this.closest ? this.ranking.entries : [this.closest];
  }

  /** What a decision must cost less than to be kept. A budget set, or a year, is too costly to evaluate for a mere runner-up. */
  get thresholdKw(): number {
    const { budget, loadings } = this.problem;
    const isYear = loadings[0].step !== undefined && loadings.length > MOST_REPORTED_STEPS;
    if (!budget && !isYear) return this.ranking.thresholdKw;
    return Math.min(this.last?.objectiveKw ?? Infinity, this.withinKw);
  }

  offer(decision: Decision, evaluation: Evaluation): void {
    if (!withinReach(this.problem, decision)) return;
    if (evaluation.largestViolation === 0) {
      const place = this.ranking.offer(decision, evaluation);
      if (place < 0) return;
      this.unsent.ranking ||= place < LEAST_KEPT;
      if (this.problem.shortlist && evaluation.objectiveKw < this.withinKw) this.unsent.listed++;
      if (place > 0) return;
      this.log.emit({ type: 'incumbent', best: this.describe(this.ranking.entries[0]) });
      this.sendList();
    } else if (!this.best && evaluation.largestViolation < (this.closest?.largestViolation ?? Infinity)) {
      this.closest = { ...evaluation, decision: copyOf(decision) };
      this.unsent.closest = true;
    }
  }

  /** Sends what changes too often to be sent at each change. */
  flush(): void {
    if (this.unsent.ranking) {
      const runnersUp = this.ranking.entries.slice(1, LEAST_KEPT).map((entry) => this.summarise(entry));
      this.log.emit({ type: 'ranked', runnersUp });
    }
    if (this.unsent.listed > 0 && this.unsent.listed >= SHARE_UNSENT * this.listed.length) this.sendList();
    if (this.unsent.closest) this.reportClosest(false);
    this.unsent.ranking = false;
  }

  /** Sends the shortlist, if it has changed. */
  sendList(): void {
    if (this.unsent.listed === 0) return;
    this.unsent.listed = 0;
    const states = this.listed.slice(0, MOST_LISTED).map((entry) => this.summarise(entry));
    this.log.emit({ type: 'listed', states });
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

  private summarise(candidate: Candidate): RunnerUp {
    const [{ network }, { decision, objectiveKw }] = [this.problem, candidate];
    const summary = this.summaries.get(candidate) ?? {
      ...stateOf(network, decision),
      objectiveKw,
      ...placementsOf(network, decision),
    };
    this.summaries.set(candidate, summary);
    return summary;
  }

  /** A topology that undercuts a reference lowers it. That leaves its own regret as it is, and none negative. */
  private describe(candidate: Candidate): EvaluatedState {
    const { network, references } = this.problem;
    const described = this.evaluator.report(candidate.decision, candidate);
    const lowered = references?.map((reference, s) => {
      const lossKw = Math.min(reference.lossKw, described.scenarios.at(s)?.lossKw ?? Infinity);
      return {
        ...reference,
        lossKw,
        lowerBoundKw: reference.lowerBoundKw && Math.min(reference.lowerBoundKw, lossKw),
      };
    });
    // Over many steps, the report brings the references of the steps that it holds.
    return { ...(lowered && { references: lowered }), ...described, moves: movesTo(network.case, described) };
  }
}
