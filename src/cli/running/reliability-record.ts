import type { FrontEvent } from '../../core/studies/outages/front-types';
import type { ReliabilityResult } from '../../core/studies/outages/indices-types';
import { reliabilityOf } from '../../library/reliability';
import type { Reliability, ReliabilityEvent, ReliabilityRequest } from '../../library/reliability';
import { percent } from '../../words/common/numbers';

/** A job as its events tell it, so that one which is cut off keeps what it had. */
export class ReliabilityRecord {
  private readonly request: ReliabilityRequest;
  private readonly events: FrontEvent[] = [];
  private indices: ReliabilityResult | null = null;
  private share = 0;
  private listed: number | null = null;
  private judged = 0;

  constructor(request: ReliabilityRequest) {
    this.request = request;
  }

  get result(): Reliability | null {
    return this.indices && reliabilityOf(this.indices, this.events, this.request);
  }

  add(event: ReliabilityEvent): void {
    if (event.type === 'progress') this.share = event.share;
    else if (event.type === 'indices') this.indices = event.result;
    else this.events.push(event);
    if (event.type === 'listed') this.listed = event.list.count;
    if (event.type === 'judged') this.judged++;
  }

  describe(): string {
    if (!this.indices) return `Faults: ${percent(this.share, 0)}`;
    return this.listed === null ? 'Listing the states' : `States: ${this.judged} of ${this.listed}`;
  }
}
