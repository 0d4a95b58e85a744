/** A lecture cut down to what a lesson or a picture of its landscape shows. */
import type { Topology } from '../../model/case';
import type { Landscape } from '../teach/landscape';
import type { Iteration, Landmark, Lecture, SwitchCutView } from '../teach/record';

export type OutlineStep = Pick<
  Iteration,
  'number' | 'open' | 'lowerKw' | 'lossKw' | 'feasible' | 'upperKw' | 'bestKw' | 'met' | 'estimatesKw'
>;

export interface LectureOutline extends Pick<
  Lecture,
  'topologies' | 'landscape' | 'landscapeIsExact' | 'estimatesKw' | 'end'
> {
  readonly iterations: readonly OutlineStep[];
}

export function outlineOf(lecture: Lecture): LectureOutline {
  const { topologies, landscape, landscapeIsExact, estimatesKw, end } = lecture;
  const iterations = lecture.iterations.map(
    ({ number, open, lowerKw, lossKw, feasible, upperKw, bestKw, met, estimatesKw: after }) => ({
      number,
      open,
      lowerKw,
      lossKw,
      feasible,
      upperKw,
      bestKw,
      met,
      estimatesKw: after,
    }),
  );
  return { topologies, landscape, landscapeIsExact, estimatesKw, end, iterations };
}

/** A landscape under a master that has no cut. */
export function beforeAnyCut({ topologies, exact, marks }: Landscape): LectureOutline {
  return {
    topologies,
    landscape: marks.map(({ closed: _, ...mark }) => mark),
    landscapeIsExact: exact,
    estimatesKw: marks.map(() => 0),
    end: 'unfinished',
    iterations: [],
  };
}

export function switchCutOf({ cuts }: Iteration): SwitchCutView | null {
  return cuts.find((cut) => cut.type === 'switches') ?? null;
}

export function isSameTopology(one: Topology, other: Topology): boolean {
  return one.length === other.length && one.every((id, k) => id === other[k]);
}

/** An excess below this is the solver's tolerance, and no fault of a cut. */
const TOLERANCE_KW = 1e-3;

export interface JudgedLandmark extends Landmark {
  /** Null where the master rules the topology out. */
  readonly estimateKw: number | null;
  readonly visited: boolean;
  /** How far an invalid cut lifts the estimate above the truth; else 0. */
  readonly excessKw: number;
}

/** The landscape as the master sees it with the cuts of so many iterations. */
export function pointsOf(lecture: LectureOutline, cutsDone: number): JudgedLandmark[] {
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

export function countInvalid(lecture: LectureOutline, cutsDone: number): number {
  return pointsOf(lecture, cutsDone).filter(({ excessKw }) => excessKw > 0).length;
}

/** A topology that is proposed twice is priced once. */
export function countPriced({ iterations }: LectureOutline): number {
  return new Set(iterations.map(({ open }) => JSON.stringify(open))).size;
}
