import type { ReactElement } from 'react';
import { ScheduleSlot } from './ScheduleSlot';

export function YearView(): ReactElement {
  return (
    <div className="year">
      <ScheduleSlot />
    </div>
  );
}
