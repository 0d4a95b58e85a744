import { tieKw } from '../proof/tolerances';
import { compareDecisions, copyOf, disturbanceOf, keyOf } from '../model/decision';
import type { Decision } from '../model/decision';
import type { Network } from '../model/network';
import type { Evaluation } from '../evaluation/evaluator';

export interface Candidate extends Evaluation {
  readonly decision: Decision;
}

/** The best topology, and ten runners-up. */
export const LEAST_KEPT = 11;

/** The best distinct feasible topologies met, best first. Of those that tie, the one that moves least is first, whichever was met first. */
export class Ranking {
  readonly entries: Candidate[] = [];
  private readonly network: Network;
  private readonly kept: number;
  private readonly kindOf: ((decision: Decision) => string) | undefined;
  private readonly kinds = new WeakMap<Candidate, string>();

  /** With `kindOf`, only the best topology of each kind is kept. */
  constructor(network: Network, wanted: number = 0, kindOf?: (decision: Decision) => string) {
    this.network = network;
    this.kept = Math.max(wanted, LEAST_KEPT);
    this.kindOf = kindOf;
  }

  /** What a topology must stay below to be kept. */
  get thresholdKw(): number {
    const lastKw = this.entries[this.kept - 1]?.objectiveKw ?? Infinity;
    return lastKw + tieKw(lastKw);
  }

  /** Returns the place that the topology takes, or −1 if it is too poor or already there. */
  offer(decision: Decision, evaluation: Evaluation): number {
    const { entries, network } = this;
    if (evaluation.partial || evaluation.objectiveKw >= this.thresholdKw) return -1;
    const ties = ({ objectiveKw }: Candidate): boolean =>
      Math.abs(objectiveKw - evaluation.objectiveKw) <= tieKw(objectiveKw);
    if (entries.some((entry) => ties(entry) && keyOf(entry.decision) === keyOf(decision))) return -1;
    // A proven worst point counts for more than a switching saved.
    const staysAhead = (entry: Candidate): boolean =>
      ties(entry)
        ? (Number(Boolean(entry.inexact)) - Number(Boolean(evaluation.inexact)) ||
            disturbanceOf(network, entry.decision) - disturbanceOf(network, decision) ||
            compareDecisions(entry.decision, decision)) <= 0
        : entry.objectiveKw < evaluation.objectiveKw;
    const place = entries.findLastIndex(staysAhead) + 1;
    if (place === this.kept) return -1;
    const kind = this.kindOf?.(decision);
    const rival = kind === undefined ? -1 : entries.findIndex((entry) => this.kinds.get(entry) === kind);
    if (rival >= 0 && rival < place) return -1;
    // Rounding must not make the best value rise.
    const objectiveKw = Math.min(evaluation.objectiveKw, entries[place]?.objectiveKw ?? Infinity);
    if (rival >= 0) entries.splice(rival, 1);
    entries.splice(place, 0, { ...evaluation, objectiveKw, decision: copyOf(decision) });
    if (kind !== undefined) this.kinds.set(entries[place], kind);
    entries.length = Math.min(entries.length, this.kept);
    return place;
  }
}
