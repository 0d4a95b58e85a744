import type { Topology } from '../model/case';
import type { Clock } from './clock';
import type { EventBody, RunEvent, TracePoint } from './events';

/** LI and LS at one iteration. */
export type IterationBounds = Pick<TracePoint, 'lowerKw' | 'lowerKind' | 'upperKw' | 'round'>;

/** Stamps one run's events with its number and the time, and sends them on. */
export class EventLog {
  private readonly send: (event: RunEvent) => void;
  private readonly clock: Clock;
  /** Counts a run and all those nested in it. */
  private readonly family: { runs: number };
  private readonly id: number;
  private readonly parent: number | null;
  private iteration = 0;

  constructor(send: (event: RunEvent) => void, clock: Clock, parent?: EventLog) {
    this.send = send;
    this.clock = clock;
    this.family = parent?.family ?? { runs: 0 };
    this.id = this.family.runs++;
    this.parent = parent?.id ?? null;
  }

  emit(body: EventBody): void {
    this.send({ ...body, run: this.id, parent: this.parent, seconds: this.clock.seconds });
  }

  /** Adds a point to the trace. Iterations count up by one, unless the method counts them itself. */
  trace(
    { round, ...bounds }: IterationBounds,
    open: Topology | null,
    iteration: number = this.iteration + 1,
  ): void {
    this.iteration = iteration;
    const point = {
      iteration,
      ...bounds,
      open,
      seconds: this.clock.seconds,
      ...(round !== undefined && { round }),
    };
    this.emit({ type: 'iteration', point });
  }
}
