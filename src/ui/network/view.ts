import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../core/layout/drawn';
import type { DrawnCase } from '../../core/layout/drawn';
import { boxAround, distance } from '../../core/layout/geometry';
import type { Box, Layout, Point } from '../../core/layout/geometry';
import type { Case } from '../../core/model/case';
import type { DiagramItem } from '../kit/items';

/** Symbols and labels reach this far beyond the line or bus that they belong to. */
const REACH = 60;
/** From this size, only what is in view is built in Cytoscape. */
export const LARGE_BUSES = 400;

export interface Viewport {
  readonly zoom: number;
  readonly pan: Point;
}

/** A viewport with the size of the frame that it was seen in, so that it can outlive a drawing. */
export interface View extends Viewport {
  readonly width: number;
  readonly height: number;
  /** It was fitted to the network, and has not been zoomed or panned since. */
  readonly whole: boolean;
}

/** The same zoom, about the same centre, in a frame of another size. */
export function reframed({ zoom, pan, ...was }: View, width: number, height: number): Viewport {
  return { zoom, pan: { x: pan.x + (width - was.width) / 2, y: pan.y + (height - was.height) / 2 } };
}

/** The nearest viewport in which `box` reaches into the middle half of the frame. */
export function inSight({ zoom, pan, width, height }: View, box: Box): Viewport {
  const held = (at: number, low: number, high: number, side: number): number =>
    Math.min(Math.max(at, side / 4 - zoom * high), (3 * side) / 4 - zoom * low);
  return {
    zoom,
    pan: { x: held(pan.x, box.left, box.right, width), y: held(pan.y, box.top, box.bottom, height) },
  };
}

/** Some of a case's buses and branches, by index. */
export interface ViewedPart {
  readonly buses: readonly number[];
  readonly branches: readonly number[];
}

export const NO_PART: ViewedPart = { buses: [], branches: [] };

export function wholeOf({ buses, branches }: Case): ViewedPart {
  return { buses: [...buses.keys()], branches: [...branches.keys()] };
}

export function without(part: ViewedPart, other: ViewedPart): ViewedPart {
  const [buses, branches] = [new Set(other.buses), new Set(other.branches)];
  return {
    buses: part.buses.filter((i) => !buses.has(i)),
    branches: part.branches.filter((e) => !branches.has(e)),
  };
}

/** What a view takes in, in drawing units. */
function frameOf({ zoom, pan, width, height }: View): Box {
  const [left, top] = [-pan.x / zoom, -pan.y / zoom];
  return { left, top, right: left + width / zoom, bottom: top + height / zoom };
}

function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** Answers what lies where in a drawing. */
export class Atlas {
  private readonly source: DrawnCase;
  private readonly layout: Layout;
  private readonly busBoxes: readonly Box[];
  private readonly branchBoxes: readonly Box[];
  private readonly busIndex: ReadonlyMap<string, number>;

  constructor(source: DrawnCase, layout: Layout) {
    this.source = source;
    this.layout = layout;
    this.busBoxes = layout.buses.map(({ at }) => boxAround([at], REACH));
    this.branchBoxes = layout.branches.map(({ points }) => boxAround(points, REACH));
    this.busIndex = new Map(source.buses.map(({ id }, i) => [id, i]));
  }

  inView(view: View): ViewedPart {
    const frame = frameOf(view);
    const within = (boxes: readonly Box[]): number[] => {
      const found: number[] = [];
      for (let index = 0; index < boxes.length; index++) if (overlap(boxes[index], frame)) found.push(index);
      return found;
    };
    return { buses: within(this.busBoxes), branches: within(this.branchBoxes) };
  }

  /** Without the long lines that only pass by: dashed, they are slow to draw in detail. */
  standingIn(view: View): ViewedPart {
    const { buses, branches } = this.inView(view);
    const frame = frameOf(view);
    const stands = (e: number): boolean => {
      const [{ at, points }, { left, top, right, bottom }] = [this.layout.branches[e], this.branchBoxes[e]];
      const short = (right - left + bottom - top) * view.zoom < view.width + view.height;
      return (
        short ||
        [at, points[0], points[points.length - 1]].some((point) => overlap(boxAround([point], REACH), frame))
      );
    };
    return { buses, branches: branches.filter(stands) };
  }

  /** With both ends of each of its branches. */
  withEnds({ buses, branches }: ViewedPart): ViewedPart {
    const ends = branches
      .flatMap((e) => [this.source.branches[e].from, this.source.branches[e].to])
      .flatMap((id) => this.busIndex.get(id) ?? []);
    return { buses: [...new Set([...buses, ...ends])], branches };
  }

  /** The bus or switch nearest to a point, if one is within reach, or else the block that it lies in. */
  nearest(point: Point, reach: number): DiagramItem | null {
    let [found, least]: [DiagramItem | null, number] = [null, reach];
    for (const [kind, list] of [
      ['bus', 'buses'],
      ['branch', 'branches'],
    ] as const) {
      for (const [index, { at }] of this.layout[list].entries()) {
        const gap = Math.abs(at.x - point.x) < least ? distance(at, point) : least;
        if (gap < least) [found, least] = [{ kind, id: this.source[list][index].id }, gap];
      }
    }
    const covers = ({ x, y }: Point): boolean =>
      2 * Math.abs(x - point.x) <= BLOCK_WIDTH && 2 * Math.abs(y - point.y) <= BLOCK_HEIGHT;
    const block = this.source.buses.find((bus, i) => bus.block && covers(this.layout.buses[i].at));
    return found ?? (block ? { kind: 'bus', id: block.id } : null);
  }
}
