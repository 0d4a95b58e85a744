import type { ReactElement } from 'react';

/** Where the Year view shows the schedule, which is loaded when it is shown. */
export function ScheduleSlot(): ReactElement | null {
  return null;
}
