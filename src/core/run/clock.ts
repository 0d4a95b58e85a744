/** A run's time, and whether it must end. The runs nested in it share it. */
export class Clock {
  private readonly limitSeconds: number;
  private readonly now: () => number;
  private readonly startedAt: number;
  private readonly stopped: () => boolean;

  /** `now` is in milliseconds. */
  constructor(limitSeconds: number, now = (): number => performance.now(), stopped = (): boolean => false) {
    this.limitSeconds = limitSeconds;
    this.now = now;
    this.startedAt = now();
    this.stopped = stopped;
  }

  get seconds(): number {
    return (this.now() - this.startedAt) / 1000;
  }

  get secondsLeft(): number {
    return this.limitSeconds - this.seconds;
  }

  /** Why the run must end now, if it must. */
  get interruption(): 'time-limit' | 'stopped' | null {
    if (this.secondsLeft <= 0) return 'time-limit';
    return this.stopped() ? 'stopped' : null;
  }
}
