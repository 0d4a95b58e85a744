import type { Topology } from '../core/model/case';
import type { Origin } from '../core/study/compare';
import type { Conclusion } from '../core/study/conclusion';
import * as en from './en/study';
import { localised } from './locale';
import * as pt from './pt/study';

const words = localised(en, pt);

/** The name of a row of a comparison. */
export function describeOrigin(origin: Origin): string {
  return words.describeOrigin(origin);
}

export function describeOpen(open: Topology): string {
  return words.describeOpen(open);
}

/** Whole sentences: what safety costs, what is risked without it, and how today's state fares. */
export function describeConclusion(conclusion: Conclusion): string {
  return words.describeConclusion(conclusion);
}
