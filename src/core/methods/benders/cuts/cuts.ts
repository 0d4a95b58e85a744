import { rowOf, valueOfTerms } from '../../../lp/linear';
import type { Term } from '../../../lp/linear';
import type { Row } from '../../../lp/solver';
import type { FlowModel } from '../model/flow-model';
import type { Inequality, SectionLosses } from '../model/terms';
import type { Output } from '../sections/section-slave';

/** A binary below this is taken as 0 when looking for cuts. */
export const ABSENT = 1e-6;

/** Below this, in a row's own units, a violation is within what the LP solver allows itself. */
const NOISE = 2e-6;

/** Past this, an aggregated cut is nearly the partner's own, and its coefficients would trouble the LP. */
export const LARGEST_KAPPA = 1e4;

/** Takes valid inequalities Σ terms ≥ 0. `worth` is roughly what a violation by one `unit` does to the loss. */
export interface CutSink {
  offer(terms: readonly Term[], unit: number, worth: number): void;
}

/** Gathers the inequalities that an LP solution breaks by enough to matter. */
export class CutList implements CutSink {
  readonly point: Float64Array;
  /** The least violation worth a row, in units of loss. */
  readonly tolerance: number;
  readonly cuts: Inequality[] = [];

  constructor(point: Float64Array, tolerance: number) {
    this.point = point;
    this.tolerance = tolerance;
  }

  matters(violation: number, unit: number, worth: number): boolean {
    return violation / unit > Math.max(NOISE, this.tolerance / worth);
  }

  /** Keeps Σ terms ≥ 0 if it is broken by enough. */
  offer(terms: readonly Term[], unit: number, worth: number): void {
    if (this.matters(-valueOfTerms(terms, this.point), unit, worth)) this.cuts.push({ terms, unit });
  }

  rows(): Row[] {
    return this.cuts.map(({ terms, unit }) => rowOf(terms, 0, Infinity, unit));
  }
}

/** An output that cuts bound from below, and the worth of a violation of it. */
export interface CutTarget {
  readonly output: Output;
  readonly worth: number;
}

/** The worth of a violation of a limit, which no loss can make up for. */
export const LIMIT_WORTH = 1e3;

/** Reactive power that the master leaves out adds to the loss only through the flows upstream. */
const REACTIVE_WORTH = 0.005;

const LOSS: CutTarget = { output: { loss: 1 }, worth: 1 };
const LP: CutTarget = { output: { lp: 1 }, worth: 1 };
const LQ: CutTarget = { output: { lq: 1 }, worth: REACTIVE_WORTH };
/** Caps the reactive power that the master can waste. */
const LQ_CEILING: CutTarget = { output: { lq: -1 }, worth: 0.05 };

export function targetsOf({ lp, loss }: SectionLosses, { mayWaste }: FlowModel): CutTarget[] {
  return [LP, LQ, ...(loss === lp ? [] : [LOSS]), ...(mayWaste ? [LQ_CEILING] : [])];
}

/** The master's value of an output's loss, Lp and Lq parts, times a factor. */
export function lossTerms(
  losses: SectionLosses,
  { loss = 0, lp = 0, lq = 0 }: Output,
  factor: number,
): Term[] {
  return [
    [factor * loss, losses.loss],
    [factor * lp, losses.lp],
    [factor * lq, losses.lq],
  ];
}
