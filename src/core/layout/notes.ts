/** Where a boxed figure goes beside its branch: close to the switch, and over no symbol, name or other note. */
import { labelOf } from './drawn';
import type { DrawnCase } from './drawn';
import { distance, LABEL_HEIGHT, labelWidth } from './geometry';
import type { Box, Layout, Point } from './geometry';
import { boxAt } from './markers-room';

const NOTE_HEIGHT = 22;
const BUS_SIDE = 24;
const SWITCH_SIDE = 18;
/** How far a note's rim may stand from the switch's centre. */
const GAPS = [11, 34, 57];
/** A covered square unit costs as much as this length of distance. */
const COVER_PRICE = 1;
/** What it costs to lie closer to another branch's switch, where a reader would take the note for that one's. */
const ASTRAY_PRICE = 60;

export function noteBox(centre: Point, words: string): Box {
  return boxAt(centre, 9 * words.length + 6, NOTE_HEIGHT);
}

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

function gapTo(box: Box, { x, y }: Point): number {
  return Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
}

function choicesAround({ x, y }: Point, words: string): Point[] {
  const half = noteBox({ x: 0, y: 0 }, words);
  return GAPS.flatMap((gap) => {
    const [aside, above] = [half.right + gap, half.bottom + gap];
    const slid = half.right - SWITCH_SIDE / 2;
    return [
      ...[0, -slid, slid].flatMap((dx) => [-above, above].map((dy) => ({ x: x + dx, y: y + dy }))),
      ...[-aside, aside].map((dx) => ({ x: x + dx, y })),
    ];
  });
}

/** The centre of each note, by its branch's place. Only the buses and branches of `part` are placed or avoided. */
export function placeNotes(
  source: DrawnCase,
  layout: Layout,
  part: { readonly buses: readonly number[]; readonly branches: readonly number[] },
  notes: ReadonlyMap<string, string>,
): Map<number, Point> {
  const taken = [
    ...part.buses.flatMap((i) => [
      boxAt(layout.buses[i].at, BUS_SIDE),
      boxAt(layout.buses[i].label, labelWidth(labelOf(source.buses[i])), LABEL_HEIGHT),
    ]),
    ...part.branches.flatMap((e) => [
      boxAt(layout.branches[e].at, SWITCH_SIDE),
      boxAt(layout.branches[e].label, labelWidth(labelOf(source.branches[e])), LABEL_HEIGHT),
    ]),
  ];
  const centres = new Map<number, Point>();
  for (const e of part.branches) {
    const words = notes.get(source.branches[e].id);
    if (words === undefined) continue;
    const { at } = layout.branches[e];
    const others = part.branches.filter((other) => other !== e).map((other) => layout.branches[other].at);
    const priced = choicesAround(at, words).map((centre) => {
      const box = noteBox(centre, words);
      const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
      const isAstray = others.some((other) => gapTo(box, other) < gapTo(box, at));
      return { centre, price: distance(at, centre) + COVER_PRICE * covered + (isAstray ? ASTRAY_PRICE : 0) };
    });
    const { centre } = priced.reduce((best, choice) => (choice.price < best.price ? choice : best));
    centres.set(e, centre);
    taken.push(noteBox(centre, words));
  }
  return centres;
}
