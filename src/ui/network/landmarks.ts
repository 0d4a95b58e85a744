import { labelOf } from '../../core/layout/drawn';
import type { DrawnCase } from '../../core/layout/drawn';
import type { Layout, Point, Spot } from '../../core/layout/geometry';
import type { DrawnLandmark } from '../../core/layout/markers';
import type { DiagramItem } from '../kit/items';
import { shortLabel } from './elements';
import type { Looks } from './paint';
import type { LandmarkShape } from './symbols';

export interface NetworkLandmark extends DrawnLandmark {
  readonly shape: LandmarkShape;
  readonly item: DiagramItem;
  /** Of its bus or branch in `Looks`. */
  readonly marks: string;
  /** Its bus is drawn as a box. */
  readonly inBlock?: boolean;
}

const RANKS: Record<LandmarkShape, Pick<DrawnLandmark, 'kind' | 'priority'>> = {
  fault: { kind: 'moved', priority: 7 },
  tripped: { kind: 'moved', priority: 6 },
  opened: { kind: 'moved', priority: 4 },
  closed: { kind: 'moved', priority: 4 },
  switch: { kind: 'moved', priority: 4 },
  source: { kind: 'source', priority: 3 },
  open: { kind: 'open', priority: 2 },
  broken: { kind: 'broken', priority: 1 },
};

function outageShape(marks: string): LandmarkShape | undefined {
  return (['fault', 'tripped'] as const).find((role) => marks.includes(role));
}

function branchShape(marks: string): LandmarkShape | undefined {
  if (marks.includes('moved')) return marks.includes('open') ? 'opened' : 'closed';
  if (marks.includes('open')) return 'open';
  if (marks.includes('marked')) return 'switch';
  return marks.includes('broken') ? 'broken' : undefined;
}

/** A switch that is folded away is closed today, so one that has moved has opened. */
function busShape(marks: string): LandmarkShape | undefined {
  if (marks.includes('moved')) return 'opened';
  return marks.includes('broken') ? 'broken' : undefined;
}

/** The sources, open points, moved and marked switches, and broken limits of a drawing. `toPx` takes drawing units to pixels. */
export function landmarksOf(
  source: DrawnCase,
  layout: Layout,
  looks: Looks,
  toPx: (at: Point) => Point = (at) => at,
): NetworkLandmark[] {
  const found: NetworkLandmark[] = [];
  const add = (
    shape: LandmarkShape,
    item: DiagramItem,
    name: string,
    spot: Spot,
    marks: string,
    inBlock?: boolean,
  ): void => {
    // A fault that is folded into a bus must not bear that bus's name.
    const isFolded = item.kind === 'bus' && outageShape(marks) !== undefined;
    const label = shape === 'broken' || isFolded ? '' : shortLabel(name);
    found.push({
      kind: RANKS[shape].kind,
      priority: RANKS[shape].priority,
      shape,
      item,
      marks,
      inBlock,
      label,
      at: toPx(spot.at),
      side: { x: spot.label.x - spot.at.x, y: spot.label.y - spot.at.y },
    });
  };
  looks.branches.forEach(({ marks }, e) => {
    const [branch, shape] = [source.branches[e], outageShape(marks) ?? branchShape(marks)];
    if (shape) add(shape, { kind: 'branch', id: branch.id }, labelOf(branch), layout.branches[e], marks);
  });
  looks.buses.forEach(({ marks }, i) => {
    const bus = source.buses[i];
    const shape = outageShape(marks) ?? (bus.source ? 'source' : busShape(marks));
    if (shape)
      add(shape, { kind: 'bus', id: bus.id }, labelOf(bus), layout.buses[i], marks, bus.block !== undefined);
  });
  return found;
}
