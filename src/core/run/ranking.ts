import type { Closed } from '../model/network';
import type { Price } from './evaluate';

export interface Candidate extends Price {
  readonly closed: Closed;
}

/** The best topology, and ten runners-up. */
const KEPT = 11;

/** Differences below this are rounding: the topology met first stays ahead. */
const TIE_KW = 1e-9;

/** The best distinct feasible topologies met, best first. */
export class Ranking {
  readonly entries: Candidate[] = [];

  /** What a topology must beat to be kept. */
  get thresholdKw(): number {
    return this.entries[KEPT - 1]?.objectiveKw ?? Infinity;
  }

  /** Returns the place that the topology takes, or −1 if it is too poor or already there. */
  offer(closed: Closed, price: Price): number {
    const { entries } = this;
    if (price.partial || price.objectiveKw >= this.thresholdKw) return -1;
    const isSame = (entry: Candidate): boolean =>
      Math.abs(entry.objectiveKw - price.objectiveKw) <= TIE_KW &&
      entry.closed.every((state, e) => state === closed[e]);
    if (entries.some(isSame)) return -1;
    const place = entries.findLastIndex((entry) => entry.objectiveKw <= price.objectiveKw + TIE_KW) + 1;
    entries.splice(place, 0, { ...price, closed: closed.slice() });
    entries.length = Math.min(entries.length, KEPT);
    return place;
  }
}
