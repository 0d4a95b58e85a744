import { kw, percent } from '../../words/common/numbers';

/** Less than this shows as 0.00 kW. */
const SAME_KW = 0.005;

export interface LossChange {
  readonly amount: string;
  /** Null where there was no loss to take a share of. */
  readonly share: string | null;
  readonly tone: 'good' | 'bad' | undefined;
}

export function lossChange(
  beforeKw: number,
  afterKw: number,
  amountOf: (value: number) => string = kw,
): LossChange {
  const size = Math.abs(afterKw - beforeKw);
  if (size < SAME_KW) return { amount: amountOf(0), share: null, tone: undefined };
  const sign = afterKw < beforeKw ? '−' : '+';
  return {
    amount: sign + amountOf(size),
    share: beforeKw < SAME_KW ? null : sign + percent(size / beforeKw),
    tone: afterKw < beforeKw ? 'good' : 'bad',
  };
}
