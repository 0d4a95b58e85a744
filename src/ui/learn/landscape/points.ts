import type { Landmark, Lecture } from '../../../core/studies/teach/record';

/** An excess below this is the solver's tolerance, and no fault of a cut. */
const TOLERANCE_KW = 1e-3;

export interface LandscapePoint extends Landmark {
  /** Null where the master rules the topology out. */
  readonly estimateKw: number | null;
  readonly visited: boolean;
  /** How far an invalid cut lifts the estimate above the truth; else 0. */
  readonly excessKw: number;
  /** Whether the truth is withheld until the slave has priced it. */
  readonly hidden?: boolean;
}

/** The landscape as the master sees it with the cuts of so many iterations. */
export function pointsOf(lecture: Lecture, cutsDone: number): LandscapePoint[] {
  const done = lecture.iterations.slice(0, cutsDone);
  const { estimatesKw } = done.at(-1) ?? lecture;
  const visited = new Set(done.map(({ open }) => JSON.stringify(open)));
  return lecture.landscape.map((mark, k) => {
    const estimateKw = estimatesKw[k];
    // A cut promises nothing about a topology that breaks a limit.
    const aboveKw = mark.feasible ? (estimateKw ?? -Infinity) - (mark.lossKw ?? Infinity) : 0;
    return {
      ...mark,
      estimateKw,
      visited: visited.has(JSON.stringify(mark.open)),
      excessKw: aboveKw > TOLERANCE_KW ? aboveKw : 0,
    };
  });
}

/** Only what a master knows. The order changes too, since least loss first gives the answer away. */
export function blinded(points: readonly LandscapePoint[]): LandscapePoint[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return points
    .map((point) => (point.visited ? point : Object.assign({}, point, { hidden: true, excessKw: 0 })))
    .toSorted((a, b) => compare(a.open.join(' '), b.open.join(' ')));
}

export function countInvalid(lecture: Lecture, cutsDone: number): number {
  return pointsOf(lecture, cutsDone).filter(({ excessKw }) => excessKw > 0).length;
}
