import type { RunEvent } from '../../core/run/events';
import { DEFAULT_METHOD } from '../../core/run/options';
import type { SolveOptions } from '../../core/run/options';
import { emptyResult, foldEvents } from '../../core/run/result';
import type { SolveResult } from '../../core/run/result';
import type { Solution } from '../../index';
import { describeReason } from '../../words/results';
import type { Stop } from './clock';
import { describeProgress } from './progress';

/** A run as its events tell it. It folds them only when asked, since each fold copies the trace. */
export class RunRecord {
  /** Whether the run has got as far as pricing a state. */
  underWay = false;

  private readonly options: SolveOptions;
  private priced = 0;
  private result: SolveResult;
  private readonly pending: RunEvent[] = [];
  private readonly startMs = performance.now();

  constructor(options: SolveOptions) {
    const { method = DEFAULT_METHOD, objective = 'sum' } = options;
    this.options = options;
    this.result = { ...emptyResult(method), objective };
  }

  add(event: RunEvent): void {
    this.pending.push(event);
    this.underWay ||= ['incumbent', 'today', 'closest', 'iteration'].includes(event.type);
    if (event.type === 'counted') this.priced = event.done;
  }

  describe(scenarioCount: number): string {
    return describeProgress({ result: this.soFar(), priced: this.priced, scenarioCount });
  }

  /** The run's result if it is ended now. A verdict that it has already given stands. */
  cutOff(stop: Stop): Solution {
    const result = this.soFar();
    const reason = result.reason?.code === 'stopped' ? { ...result.reason, code: stop } : result.reason;
    return { ...result, reason: reason && { ...reason, message: describeReason(reason, this.options) } };
  }

  /** Its time is this thread's own, since events come late and from a clock that starts later. */
  private soFar(): SolveResult {
    this.result = foldEvents(this.result, this.pending.splice(0));
    return { ...this.result, seconds: (performance.now() - this.startMs) / 1000 };
  }
}
