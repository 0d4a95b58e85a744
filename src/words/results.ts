import type { SwitchMove } from '../core/model/state';
import type { MovedLimit, Violation } from '../core/evaluation/limits/report';
import type { Reason } from '../core/run/events';
import type { SolveOptions } from '../core/run/options';
import * as en from './en/results';
import { localised } from './common/locale';
import * as pt from './pt/results';
import { claimWords, describeNarrowing, underRules } from './rules';

const words = localised(en, pt);

/** A clause without a capital or a full stop. */
export function describeViolation(violation: Violation): string {
  return words.describeViolation(violation);
}

/** One or more whole sentences. That no topology exists is said only with the rules that were in force. */
export function describeReason(reason: Reason, options: SolveOptions): string {
  const { code } = reason;
  const narrowing = describeNarrowing(options);
  if (code === 'fixed-loop' || code === 'cut-off')
    return `${words.REASONS[code](reason)} ${describeNarrowing({ lock: options.lock })}`.trimEnd();
  if (code !== 'limits' && code !== 'no-power-flow') return words.REASONS[code](reason);
  const { noneKeeps, noneSolves, tooHeavy } = claimWords;
  const clause = code === 'limits' ? noneKeeps : narrowing ? noneSolves : `${noneSolves}: ${tooHeavy}`;
  return `${underRules(options, clause)} ${narrowing}`.trimEnd() + words.leastBreach(reason);
}

/** Such as "Open switch 12 (branch 7 at bus 3)". */
export function describeMove(move: SwitchMove): string {
  return words.describeMove(move);
}

/** A clause without a capital or a full stop. */
export function describeMovedLimit(moved: MovedLimit): string {
  return words.describeMovedLimit(moved);
}

/** A whole sentence. */
export function describeNoChoice(): string {
  return words.NO_CHOICE;
}
