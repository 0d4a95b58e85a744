/**
 * Bounds on a linear programme that hold whatever its solver did (Neumaier and Shcherbina, 2004).
 *
 * For any multipliers y on the rows, cost·x = yᵀ(A x) + d·x, with the reduced costs d = cost − Aᵀy. Taking each row
 * and each column at its worse bound gives a lower bound on the objective. The solver only has to suggest a good y.
 */
import type { Row } from '../lp/solver';

/** A programme's columns. The bounds must hold at every point that is of interest, and should be finite. */
export interface ColumnBox {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface DualBound {
  /** At most the objective of any feasible point. */
  readonly bound: number;
  /** By column: a feasible point costs at least |d| more for each unit that it lies from the column's worse bound. */
  readonly reducedCosts: Float64Array;
}

/** A column without a finite bound needs its reduced cost safely on one side of 0, which smaller multipliers can give. */
const SHRINK = 1 - 1e-9;

export function dualBound(columns: ColumnBox, rows: readonly Row[], multipliers: Float64Array): DualBound {
  const plain = boundWith(columns, rows, multipliers, 1);
  return plain.bound > -Infinity ? plain : boundWith(columns, rows, multipliers, SHRINK);
}

/** Whether a dual ray shows that no point is feasible: with no cost at all, it gives a bound above 0 (Farkas's lemma). */
export function provesEmpty(columns: ColumnBox, rows: readonly Row[], ray: Float64Array): boolean {
  const free = { ...columns, cost: new Float64Array(columns.cost.length) };
  return [1, -1].some((sign) => boundWith(free, rows, ray, sign).bound > 0);
}

/** Subtracts the most that rounding can have added: a sum of n terms is off by at most n·ε times their magnitudes. */
function boundWith(
  { cost, lower, upper }: ColumnBox,
  rows: readonly Row[],
  multipliers: Float64Array,
  scale: number,
): DualBound {
  const reducedCosts = cost.slice();
  const magnitudes = cost.map(Math.abs);
  const terms = new Uint32Array(cost.length);
  let [bound, magnitude] = [0, 0];
  for (let i = 0; i < rows.length; i++) {
    const y = scale * multipliers[i];
    const side = y > 0 ? rows[i].lower : rows[i].upper;
    // Any multiplier may be taken as 0, and one that points at an open side must be.
    if (y === 0 || !Number.isFinite(y * side)) continue;
    bound += y * side;
    magnitude += Math.abs(y * side);
    const { columns, values } = rows[i];
    for (let k = 0; k < columns.length; k++) {
      const term = y * values[k];
      reducedCosts[columns[k]] -= term;
      magnitudes[columns[k]] += Math.abs(term);
      terms[columns[k]]++;
    }
  }
  for (let j = 0; j < cost.length; j++) {
    const error = (terms[j] + 1) * Number.EPSILON * magnitudes[j];
    const [min, max] = [reducedCosts[j] - error, reducedCosts[j] + error];
    const worst = Math.min(worstOf(min, lower[j], upper[j]), worstOf(max, lower[j], upper[j]));
    bound += worst;
    magnitude += Math.abs(worst);
    reducedCosts[j] = min > 0 ? min : Math.min(0, max);
  }
  const safe = bound - (rows.length + cost.length + 1) * Number.EPSILON * magnitude;
  return { bound: Number.isNaN(safe) ? -Infinity : safe, reducedCosts };
}

function worstOf(slope: number, lower: number, upper: number): number {
  return slope === 0 ? 0 : slope * (slope > 0 ? lower : upper);
}
