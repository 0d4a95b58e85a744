import type { JudgedLandmark } from '../../../core/studies/lessons/outline';

export interface LandscapePoint extends JudgedLandmark {
  /** Whether the truth is withheld until the slave has priced it. */
  readonly hidden?: boolean;
}

/** Only what a master knows. The order changes too, since least loss first gives the answer away. */
export function blinded(points: readonly LandscapePoint[]): LandscapePoint[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return points
    .map((point) => (point.visited ? point : Object.assign({}, point, { hidden: true, excessKw: 0 })))
    .toSorted((a, b) => compare(a.open.join(' '), b.open.join(' ')));
}
