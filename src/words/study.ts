import type { Topology } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import type { ComparisonTable, Origin } from '../core/studies/compare/compare';
import type { Conclusion } from '../core/studies/compare/conclusion';
import { atLeast } from './claim';
import * as en from './en/study';
import { localised } from './common/locale';
import { fixed } from './common/numbers';
import * as pt from './pt/study';
import { claimWords, describeNarrowing, describeRules, underRules } from './rules';

const words = localised(en, pt);

/** The name of a row of a comparison. */
export function describeOrigin(origin: Origin): string {
  return words.describeOrigin(origin);
}

export function describeOpen(open: Topology): string {
  return words.describeOpen(open);
}

/** Whole sentences: what safety costs, what is risked without it, and how today's state fares. */
export function describeConclusion(conclusion: Conclusion, options: SolveOptions): string {
  return words.describeConclusion(conclusion, {
    rules: describeRules(options),
    narrowing: describeNarrowing(options),
    under: (clause) => underRules(options, clause),
  });
}

/** A regret of a comparison in kW, marked where it is only a lower bound. */
export function regretText(
  valueKw: number | null,
  { regretProven }: ComparisonTable,
  decimals: number = 2,
): string {
  return atLeast(fixed(valueKw, decimals), valueKw !== null && !regretProven);
}

/** What limits the regrets of a comparison. Empty where they are exact. */
export function describeRegrets({ finished, regretProven }: ComparisonTable): string {
  return regretProven ? '' : finished ? claimWords.floor : claimWords.noRegret;
}
