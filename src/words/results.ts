import type { SwitchMove } from '../core/model/state';
import type { MovedLimit, Violation } from '../core/powerflow/report';
import type { Reason } from '../core/run/events';
import * as en from './en/results';
import { localised } from './locale';
import * as pt from './pt/results';

const words = localised(en, pt);

/** A clause without a capital or a full stop. */
export function describeViolation(violation: Violation): string {
  return words.describeViolation(violation);
}

/** One or more whole sentences. */
export function describeReason(reason: Reason): string {
  return words.REASONS[reason.code](reason);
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
