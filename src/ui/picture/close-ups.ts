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
/** A close-up aims at this spacing of buses, within these magnifications. */
const CLOSE_SPACING_PX = 22;
const [LEAST_TIMES, MOST_TIMES] = [2.5, 8];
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
    drawn.steps.has(id) && (fit.spacing < CROWDED_PX || aside.has(id)) ? drawn.layout.branches[e].at : [],
  );
}

/** Parts of a crowded drawing around the plan's switches, each time the part that shows the most of those left. */
export function closeUpsOf(drawn: DrawnScene, fit: PageFit, size: PageSize): CloseUp[] {
  const times = Math.min(Math.max(CLOSE_SPACING_PX / fit.spacing, LEAST_TIMES), MOST_TIMES);
  const scale = times * Math.sqrt(fit.scale.x * fit.scale.y);
  const around = (at: Point, share: number): Box =>
    boxAt(at, (share * size.width) / scale, (share * size.height) / scale);
  const closeUps: CloseUp[] = [];
  let left = crowdedSteps(drawn, fit);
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
