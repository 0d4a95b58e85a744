import { lazy, Suspense } from 'react';
import type { ReactElement } from 'react';

const ScheduleCard = lazy(async () => ({ default: (await import('../schedule/ScheduleCard')).ScheduleCard }));

/** Where the Year view shows the schedule, which is loaded when it is shown. */
export function ScheduleSlot(): ReactElement {
  return (
    <Suspense>
      <ScheduleCard />
    </Suspense>
  );
}
