import { UNSCHEDULED } from '../../core/studies/schedule/schedule';
import type { ScheduleEvent, ScheduleProgress } from '../../core/studies/schedule/types';
import { wordedSchedule } from '../../library/schedule';
import type { Schedule } from '../../library/schedule';
import { fixed } from '../../words/common/numbers';
import type { Stop } from './clock';
import { gapText } from '../terminal/layout';

const STAGES: Record<ScheduleProgress['stage'], string> = {
  searching: 'searches',
  pricing: 'states priced',
  bounding: 'periods bounded',
};

/** What a schedule's events have told so far. */
export class ScheduleRecord {
  private readonly startMs = performance.now();
  private result = UNSCHEDULED;
  private progress?: ScheduleProgress;

  /** Whether today's state has been priced. */
  get underWay(): boolean {
    return this.result.states > 0;
  }

  private get seconds(): number {
    return (performance.now() - this.startMs) / 1000;
  }

  add(event: ScheduleEvent): void {
    if (event.type === 'result') this.result = event.result;
    else this.progress = event;
  }

  describe(): string {
    const { progress, result } = this;
    const parts = [`${fixed(this.seconds, 0)} s`];
    if (progress)
      parts.push(`${fixed(progress.done, 0)} of ${fixed(progress.total, 0)} ${STAGES[progress.stage]}`);
    parts.push(result.costKwh === null ? 'no answer yet' : `cost ${fixed(result.costKwh, 2)} kWh`);
    if (result.gap !== null) parts.push(`gap ${gapText(result.gap)}`);
    return parts.join('  ');
  }

  cutOff(code: Stop): Schedule {
    const { result, seconds } = this;
    const reason = result.reason?.code === 'stopped' ? { ...result.reason, code } : result.reason;
    return wordedSchedule({ ...result, reason, seconds });
  }
}
