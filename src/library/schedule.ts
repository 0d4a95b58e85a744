import type { ScheduleReason, ScheduleResult } from '../core/studies/schedule/types';
import { describeScheduleReason } from '../words/schedule';

/** A schedule, with its reason in words. */
export interface Schedule extends ScheduleResult {
  readonly reason: (ScheduleReason & { readonly message: string }) | null;
}

export function wordedSchedule(result: ScheduleResult): Schedule {
  const { reason } = result;
  return { ...result, reason: reason && { ...reason, message: describeScheduleReason(reason) } };
}
