import type { Box, Point } from './geometry';
import { boxAt, contains, FreeSpace } from './markers-room';

/** Something that must be found at any scale. Everything here is in pixels. */
export interface DrawnLandmark {
  readonly at: Point;
  readonly kind: 'source' | 'open' | 'moved' | 'broken';
  readonly label: string;
  /** The higher has first choice of a place for its label. */
  readonly priority: number;
  /** The direction in which its label is best put, such as across its line. */
  readonly side?: Point;
}

export interface Marker<Of extends DrawnLandmark = DrawnLandmark> {
  readonly landmark: Of;
  /** The centre of its symbol. */
  readonly at: Point;
  /** It stands aside, and needs a leader to `landmark.at`. */
  readonly led: boolean;
  /** Missing where there is no room. */
  readonly label?: Box;
}

export interface MarkerPlan<Of extends DrawnLandmark = DrawnLandmark> {
  /** Highest priority first. */
  readonly markers: readonly Marker<Of>[];
  /** The side of every symbol: as asked, or less if the frame could not hold them all. */
  readonly size: number;
  /** What is left for other labels. */
  readonly space: FreeSpace;
}

export interface MarkerOptions {
  readonly size?: number;
  readonly labelHeight?: number;
  readonly labelWidth?: (label: string) => number;
  /** Parts of the frame to keep clear, such as a scale bar. */
  readonly reserved?: readonly Box[];
  /** What labels must keep clear of, and symbols need not. */
  readonly obstacles?: readonly Box[];
}

const MARKER_PX = 13;
/** From one symbol's centre to the next, in sides. */
const PITCH = 1.2;
/** Squares dropped at random jam at over half of an area, so with this share there is room for the last. */
const FULLEST = 0.2;
const MOST_BROKEN = 40;
/** Open and moved switches share a turn, so that toggling one leaves every symbol where it was. */
const TURNS = { source: 0, open: 1, moved: 1, broken: 2 };
const AROUND = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** A landmark's label may also stand a little higher or lower, to clear the boxes on either side of it. */
const FURTHER = [
  [0, -1.3],
  [0, 1.3],
];

/**
 * Gives a symbol to every source, open point and moved switch in the frame, none over another.
 * Broken limits come in thousands, so of those that lie close together the first stands for the rest.
 */
export function placeMarkers<Of extends DrawnLandmark>(
  landmarks: readonly Of[],
  frame: Box,
  options: MarkerOptions = {},
): MarkerPlan<Of> {
  const { size: asked = MARKER_PX, labelHeight = 13, reserved = [], obstacles = [] } = options;
  const { labelWidth = (label: string): number => 6.6 * label.length + 2 } = options;
  const inside = landmarks
    .filter(({ at }) => contains(frame, at))
    .toSorted((a, b) => TURNS[a.kind] - TURNS[b.kind]);
  const broken = inside.filter(({ kind }) => kind === 'broken');
  const standing = new Set(thinned(broken, frame, PITCH * asked));
  const shown = inside.filter((landmark) => landmark.kind !== 'broken' || standing.has(landmark));
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  const widest = Math.min(Math.sqrt((FULLEST * width * height) / (shown.length || 1)), width / 2, height / 2);
  const size = Math.min(asked, widest / PITCH);
  const pitch = PITCH * size;
  const space = new FreeSpace(frame);
  for (const box of reserved) space.take(box);
  const places = spread(shown, space, pitch);
  for (const box of obstacles) space.take(box);
  const ranked = [...shown.keys()].toSorted((a, b) => shown[b].priority - shown[a].priority);
  const markers = ranked.map((k): Marker<Of> => {
    const [landmark, at] = [shown[k], places[k]];
    const led = at !== landmark.at;
    const away = (!led && landmark.side) || { x: at.x - landmark.at.x, y: at.y - landmark.at.y };
    const words = { width: labelWidth(landmark.label), height: labelHeight };
    const label = landmark.label ? placeLabel(space, at, pitch / 2, words, away, true) : undefined;
    return { landmark, at, led, label };
  });
  return { markers, size, space };
}

/** Takes the first free place around a symbol of radius `clear`, beginning on the side that `towards` points to. */
export function placeLabel(
  space: FreeSpace,
  at: Point,
  clear: number,
  { width, height }: { readonly width: number; readonly height: number },
  towards: Point,
  far: boolean = false,
): Box | undefined {
  const lean = ([x, y]: number[]): number => (x * towards.x + y * towards.y) / Math.hypot(x, y);
  const sides = AROUND.toSorted((a, b) => lean(b) - lean(a));
  for (const [x, y] of far ? [...sides, ...FURTHER] : sides) {
    // At a corner the label comes nearer, or it would seem to belong to a neighbour.
    const rise = x === 0 ? clear + 0.5 + height / 2 : clear;
    const centre = { x: at.x + x * (clear + 0.5 + width / 2), y: at.y + y * rise };
    const box = boxAt(centre, width, height);
    if (!space.fits(box)) continue;
    space.take(box);
    return box;
  }
  return undefined;
}

/** The longest round length that takes at most `mostPx`. */
export function scaleBar(metresPerPx: number, mostPx: number = 120): { metres: number; px: number } {
  const most = metresPerPx * mostPx;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
  return { metres, px: metres / metresPerPx };
}

/** Keeps them ever further apart, until few are left. */
function thinned<Of extends DrawnLandmark>(all: readonly Of[], frame: Box, pitch: number): readonly Of[] {
  let kept = all;
  for (let apart = pitch; kept === all || kept.length > MOST_BROKEN; apart *= 1.5) {
    const space = new FreeSpace(frame);
    kept = kept.filter(({ at }) => {
      const free = space.fits(boxAt(at, 0));
      if (free) space.take(boxAt(at, 2 * apart));
      return free;
    });
  }
  return kept;
}

/** All that can stay in place do so before any is moved aside, so that one crowd does not push the next. */
function spread(landmarks: readonly DrawnLandmark[], space: FreeSpace, pitch: number): Point[] {
  const claim = (at: Point): boolean => {
    const box = boxAt(at, pitch);
    const free = space.fits(box);
    if (free) space.take(box);
    return free;
  };
  const stays = landmarks.map(({ at }) => claim(at));
  return landmarks.map(({ at }, k) => (stays[k] ? at : aside(at, pitch, space.frame, claim)));
}

/** Searches ring by ring. The first is wide enough for some of the leader to show. */
function aside(from: Point, pitch: number, frame: Box, claim: (at: Point) => boolean): Point {
  const furthest = Math.hypot(frame.right - frame.left, frame.bottom - frame.top);
  const step = pitch / 2;
  for (let radius = 1.5 * pitch; step > 0 && radius < furthest; radius += step) {
    const count = 8 * Math.ceil((Math.PI * radius) / (4 * step));
    for (let k = 0; k < count; k++) {
      // Upper right first, then to either side in turn: a slanted leader is not mistaken for a line of the diagram.
      const angle = -Math.PI / 4 + ((k % 2 === 0 ? k : -k - 1) * Math.PI) / count;
      const at = { x: from.x + radius * Math.cos(angle), y: from.y + radius * Math.sin(angle) };
      if (claim(at)) return at;
    }
  }
  return from;
}
