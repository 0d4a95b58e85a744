import { lazy, Suspense } from 'react';
import type { ReactElement } from 'react';
import { text } from './text';

const ScheduleCard = lazy(async () => ({ default: (await import('../schedule/ScheduleCard')).ScheduleCard }));

/** Where the Year view shows the schedule, which is loaded when it is shown. */
export function ScheduleSlot(): ReactElement {
  return (
    <Suspense>
      <ScheduleCard />
    </Suspense>
  );
}

function reveal(): void {
  const card = document.querySelector('.schedule-card');
  card?.scrollIntoView();
  card?.querySelector<HTMLElement>('.primary')?.focus({ preventScroll: true });
}

/** The schedule is some screens down, so the top of the view leads to it. */
export function ScheduleLink(): ReactElement {
  return (
    <button type="button" className="link" onClick={reveal}>
      {text.toSchedule} <span aria-hidden>↓</span>
    </button>
  );
}
