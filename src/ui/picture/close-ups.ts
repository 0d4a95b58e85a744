import { boxAround } from '../../core/layout/geometry';
import type { Box, Point } from '../../core/layout/geometry';
import { boxAt, contains } from '../../core/layout/markers-room';
import type { PageFit, PageSize } from './fit';
import { spreadLandmarks } from './landmarks';
import { centreOf } from './lettering';
import type { CloseUp } from './network';
import type { DrawnScene } from './scene';

const LETTERS = ['A', 'B', 'C', 'D', 'E', 'F'];
/** With buses nearer than this, in pixels, it cannot be seen which branch a symbol is on. */
const CROWDED_PX = 9;
/** A close-up aims at this spacing of buses, by one of these magnifications. */
const CLOSE_SPACING_PX = 22;
const MAGNIFICATIONS = [8, 6, 4, 3, 2];
/** The share of a close-up, about its middle, in which the switches that it is for must lie. */
const CORE = 0.72;

/** The plan's switches that the whole picture cannot show in their places. */
function crowdedSteps(drawn: DrawnScene, fit: PageFit): Point[] {
  const aside = new Set(
    spreadLandmarks(drawn, fit).markers.flatMap(({ led, landmark }) =>
      led && landmark.step ? landmark.item.id : [],
    ),
  );
  return drawn.case.branches.flatMap(({ id }, e) =>
    drawn.steps.branch.has(id) && (fit.spacing < CROWDED_PX || aside.has(id))
      ? drawn.layout.branches[e].at
      : [],
  );
}

/** Each in turn is the part that shows the most of the points left. */
function covering(points: readonly Point[], width: number, height: number): CloseUp[] {
  const around = (at: Point, share: number): Box => boxAt(at, share * width, share * height);
  const closeUps: CloseUp[] = [];
  let left = points;
  for (const letter of LETTERS) {
    if (left.length === 0) break;
    const rest = left;
    const groups = rest.map((at) => rest.filter((other) => contains(around(at, CORE), other)));
    const middle = centreOf(
      boxAround(
        groups.reduce((a, b) => (b.length > a.length ? b : a)),
        0,
      ),
    );
    closeUps.push({ letter, part: around(middle, 1) });
    left = rest.filter((at) => !contains(around(middle, 0.9), at));
  }
  return closeUps;
}

/** Parts of a crowded drawing around the plan's switches: as close as will show them all, or else most. */
export function closeUpsOf(drawn: DrawnScene, fit: PageFit, size: PageSize): CloseUp[] {
  const points = crowdedSteps(drawn, fit);
  const scale = Math.sqrt(fit.scale.x * fit.scale.y);
  const tries = MAGNIFICATIONS.filter((times) => times <= Math.max(CLOSE_SPACING_PX / fit.spacing, 4)).map(
    (times) => covering(points, size.width / (times * scale), size.height / (times * scale)),
  );
  const showsAll = (closeUps: CloseUp[]): boolean =>
    points.every((at) => closeUps.some(({ part }) => contains(part, at)));
  return tries.find(showsAll) ?? tries[tries.length - 1];
}
