import { between, boxAround, distance } from '../../core/layout/geometry';
import type { Point } from '../../core/layout/geometry';
import { tag } from '../export/svg';
import type { ItemLook } from '../network/paint';
import { text as network } from '../network/text';
import { clamp, round } from './fit';
import { BINDING, dots, MARKED, pathThrough, UNFED } from './plate';
import type { PicturePlate } from './plate';
import { hasMark } from './scene';
import { text } from './text';

/** The thinnest line is finer where the buses are closer. */
const [FINEST_PX, THINNEST_PX] = [1, 1.5];
/** The screen's widths start here. */
const THINNEST_UNITS = 1.8;
/** More open branches than this are drawn faintly, or they would hide the feeders. */
const MANY_TIES = 40;
const DASH = '4 3';
const ROUNDED = { fill: 'none', 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };

interface Stroke {
  readonly look: ItemLook;
  readonly points: readonly Point[];
}

function runsOf({ drawn, fit }: PicturePlate): Stroke[] {
  return drawn.layout.branches.flatMap((route, index) => {
    const all = route.points.map(fit.toPx);
    const { left, top, right, bottom } = boxAround(all, 0);
    if (right < 0 || bottom < 0 || left > fit.width || top > fit.height) return [];
    const points = [all[0]];
    for (const at of all.slice(1, -1)) if (distance(at, points[points.length - 1]) >= 1) points.push(at);
    return { look: drawn.looks.branches[index], points: [...points, all[all.length - 1]] };
  });
}

/** A run that starts where the last ended goes on from it, which halves the file of a large network. */
function joined(runs: readonly Stroke[]): string {
  let end: Point | undefined;
  const parts = runs.map(({ points }) => {
    const goesOn = end !== undefined && distance(end, points[0]) === 0;
    end = points.at(-1);
    return goesOn ? pathThrough(points.slice(1)).replace('M', ' ') : pathThrough(points);
  });
  return parts.join('');
}

export function lineWidth({ fit }: PicturePlate, { width = THINNEST_UNITS }: ItemLook): number {
  const px =
    clamp(fit.spacing / 4, FINEST_PX, THINNEST_PX) + (width - THINNEST_UNITS) * clamp(fit.zoom, 0.36, 1);
  return Math.round(4 * px) / 4;
}

function colourOf({ palette, keys }: PicturePlate, look: ItemLook): string {
  const named = (words: string, colour: string): string => {
    keys.set(words, tag('path', { d: 'M-9 0H9', stroke: colour, 'stroke-width': 2.5 }));
    return colour;
  };
  if (hasMark(look, 'zone')) return named(text.zone, palette.bad);
  if (hasMark(look, 'open')) return palette.accent;
  if (hasMark(look, 'unfed')) return named(network.unfed, UNFED);
  if (hasMark(look, 'loop')) return named(text.loop, palette.warn);
  return look.colour ?? (hasMark(look, 'broken') ? palette.bad : palette.muted);
}

function band(runs: readonly Stroke[], colour: string, width: number): string {
  const pen = { stroke: colour, 'stroke-width': round(width), ...ROUNDED };
  return runs.length > 0 ? tag('path', { d: joined(runs), ...pen }) : '';
}

/** The bands under the lines: loads that change feeder, branches that differ, and limits that bind. */
function underlays(plate: PicturePlate, runs: readonly Stroke[]): string {
  const { drawn, fit, keys } = plate;
  const width = clamp(34 * fit.zoom, fit.spacing < 4 ? 6 : 11, 30);
  const moved = [...drawn.case.buses.keys()].filter((i) => hasMark(drawn.looks.buses[i], 'transferred'));
  const spots = moved.map((i) => fit.toPx(drawn.layout.buses[i].at));
  const [marked, binding, dark] = ['marked', 'binding', 'dark'].map((mark) =>
    runs.filter(({ look }) => hasMark(look, mark)),
  );
  const faint = (inner: string): string => inner && tag('g', { opacity: 0.35 }, inner);
  if (spots.length > 0) keys.set(network.transferred, faint(dots([{ x: 0, y: 0 }], 13, MARKED)));
  if (marked.length > 0)
    keys.set(network.differs, faint(tag('path', { d: 'M-9 0H9', stroke: MARKED, 'stroke-width': 10 })));
  return faint(
    dots(spots, width, MARKED) +
      band(marked, MARKED, 0.8 * width) +
      band([...binding, ...dark], BINDING, 0.7 * width),
  );
}

/** Across a line beside the bus at which it is open, where the line is long enough to show which end that is. */
function endBars({ fit, palette, keys }: PicturePlate, runs: readonly Stroke[]): string {
  const half = clamp(9 * fit.zoom, 4, 9);
  const bar = (transform?: string): string =>
    tag('path', {
      class: 'open-end',
      d: `M0 ${-round(half)}V${round(half)}`,
      transform,
      stroke: palette.accent,
      'stroke-width': round(half / 2),
    });
  const ends = runs.flatMap(({ look, points }) => [
    ...(hasMark(look, 'parted-from') ? [points] : []),
    ...(hasMark(look, 'parted-to') ? [points.toReversed()] : []),
  ]);
  const bars = ends
    .filter((points) => distance(points[0], points[points.length - 1]) > 24)
    .map(([bus, next]) => {
      const { x, y } = between(bus, next, Math.min((1.9 * half) / distance(bus, next), 1));
      const degrees = (Math.atan2(next.y - bus.y, next.x - bus.x) * 180) / Math.PI;
      return bar(`translate(${round(x)} ${round(y)}) rotate(${round(degrees)})`);
    });
  if (bars.length > 0) keys.set(network.openEnd, bar());
  return bars.join('');
}

/** The branches, as one path for each pen. */
export function linesMarkup(plate: PicturePlate): string {
  const runs = runsOf(plate);
  const ties = runs.filter(({ look }) => hasMark(look, 'open')).length;
  const pens = new Map<string, { pen: Record<string, string | number>; runs: Stroke[] }>();
  for (const run of runs) {
    const isOpen = hasMark(run.look, 'open');
    const [stroke, width] = [colourOf(plate, run.look), lineWidth(plate, run.look)];
    const name = `${isOpen} ${stroke} ${width}`;
    const dashed = {
      'stroke-dasharray': DASH,
      'stroke-linecap': 'butt',
      opacity: plate.fit.isBusy && ties > MANY_TIES ? 0.45 : 1,
    };
    const group = pens.get(name) ?? {
      pen: { stroke, 'stroke-width': width, ...(isOpen && dashed) },
      runs: [],
    };
    pens.set(name, group);
    group.runs.push(run);
    plate.lettering.avoidLine(run.points, Math.max(width, 2));
  }
  const paths = [...pens.values()].map((group) => tag('path', { d: joined(group.runs), ...group.pen }));
  return (
    underlays(plate, runs) + tag('g', { class: 'lines', ...ROUNDED }, paths.join('\n')) + endBars(plate, runs)
  );
}
