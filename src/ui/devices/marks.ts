import { between, distance } from '../../core/layout/geometry';
import type { Box, Layout, Point } from '../../core/layout/geometry';
import { scenarioPowers } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import { hasRange } from '../../core/edit/device';
import type { Device } from '../../core/edit/device';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { text } from './text';

export type Glyph = Device | 'reactor';

/** Strokes in a box of 24 by 24 around the origin, inside a frame. */
export const GLYPHS: Record<Glyph, { readonly frame: string; readonly sign: string }> = {
  capacitor: { frame: 'M-10 -10H10V10H-10Z', sign: 'M0 -10V-2.5M-6.5 -2.5H6.5M-6.5 2.5H6.5M0 2.5V10' },
  reactor: { frame: 'M-10 -10H10V10H-10Z', sign: 'M-7.5 3c0 -9 5 -9 5 0c0 -9 5 -9 5 0c0 -9 5 -9 5 0' },
  generator: {
    frame: 'M-10.5 0a10.5 10.5 0 1 0 21 0a10.5 10.5 0 1 0 -21 0Z',
    sign: 'M-6 0q3 -8 6 0t6 0',
  },
  dispatch: { frame: 'M-6 -10H6L11 0L6 10H-6L-11 0Z', sign: 'M0 -6.5V2.5M-4.5 -2H4.5M-4.5 5.5H4.5' },
};

/** Where a symbol may stand around its bus, best first. */
const SLOTS = [
  [0, 29],
  [24, 27],
  [-24, 27],
  [0, -29],
  [27, -25],
  [-27, -25],
  [32, 0],
  [-32, 0],
];
const CLEAR = 25;

export interface DeviceMark {
  readonly bus: string;
  readonly glyph: Glyph;
  /** Placed by a run, and not yet part of the case. */
  readonly placed: boolean;
  /** At an end of its range. */
  readonly binds: boolean;
  readonly words: string;
  readonly foot: Point;
  readonly at: Point;
  readonly label: Point;
}

type Unplaced = Pick<DeviceMark, 'glyph' | 'placed' | 'binds' | 'words'>;

function devicesByBus(source: Case, flow: FlowResult, placements: readonly Placement[]): Unplaced[][] {
  const { name, dispatch, binding } = flow.scenarios[0];
  const powers = scenarioPowers(source, name);
  const injected = new Map(dispatch?.map(({ bus, qKvar }) => [bus, qKvar]));
  const atEnd = new Set(
    binding?.filter(({ kind }) => kind === 'qmin' || kind === 'qmax').map(({ bus }) => bus),
  );
  return source.buses.map((bus, i) => {
    const fixture = (glyph: Glyph, present: boolean): Unplaced[] => {
      const one = placements.find((each) => each.bus === bus.id && each.kind === glyph);
      const words = one ? (one.kind === 'capacitor' ? text.kvar(one.kvar) : text.kw(one.kw)) : '';
      return one || present ? [{ glyph, placed: one !== undefined, binds: false, words }] : [];
    };
    const devices = [
      ...fixture('capacitor', bus.shuntKvar > 0),
      ...fixture('reactor', bus.shuntKvar < 0),
      ...fixture(
        'generator',
        [bus, powers[i]].some(({ genKw, genKvar }) => genKw !== 0 || genKvar !== 0),
      ),
    ];
    if (!hasRange(bus)) return devices;
    const qKvar = injected.get(bus.id);
    const words = qKvar === undefined ? '' : text.injected(qKvar);
    return [{ glyph: 'dispatch', placed: false, binds: atEnd.has(bus.id), words }, ...devices];
  });
}

/** Each bus's name, and the start of each line that leaves it. */
function obstacles(source: Case, layout: Layout): Map<string, Point[]> {
  const near = new Map(source.buses.map(({ id }, i) => [id, [layout.buses[i].label]]));
  source.branches.forEach(({ from, to }, e) => {
    const { points, label } = layout.branches[e];
    const stubs = [points, points.toReversed()].map(([a, b]) =>
      between(a, b, Math.min(1, 28 / distance(a, b))),
    );
    for (const end of [from, to]) near.get(end)?.push(label, ...stubs);
  });
  return near;
}

/** The symbols of the devices, each in the clearest place beside its bus. Pure, for any renderer. */
export function deviceMarks(
  source: Case,
  flow: FlowResult,
  layout: Layout,
  placements: readonly Placement[] = [],
): DeviceMark[] {
  const devices = devicesByBus(source, flow, placements);
  if (devices.every((here) => here.length === 0)) return [];
  const near = obstacles(source, layout);
  return source.buses.flatMap(({ id }, i) => {
    const foot = layout.buses[i].at;
    const taken = near.get(id) ?? [];
    const room = (at: Point): number => Math.min(CLEAR, ...taken.map((other) => distance(at, other)));
    let free = SLOTS.map(([dx, dy]) => ({ x: foot.x + dx, y: foot.y + dy }));
    return devices[i].map((device) => {
      const at = free.reduce((best, slot) => (room(slot) > room(best) ? slot : best));
      free = free.filter((slot) => distance(slot, at) >= 22);
      const label = { x: at.x, y: at.y + (at.y < foot.y ? -1 : 1) * (device.placed ? 24 : 20) };
      return { ...device, bus: id, foot, at, label };
    });
  });
}

/** A box widened to hold the symbols and their words. */
export function boundsWith(box: Box, marks: readonly DeviceMark[]): Box {
  return marks.reduce(({ left, top, right, bottom }, { at, label, words }) => {
    const [half, y] = words ? [4 * words.length + 4, label.y] : [13, at.y];
    return {
      left: Math.min(left, at.x - half),
      right: Math.max(right, at.x + half),
      top: Math.min(top, y - 13),
      bottom: Math.max(bottom, y + 13),
    };
  }, box);
}

/** A symbol as SVG around the origin. A placed one is filled, so that it stands out without colour too. */
export function glyphMarkup(glyph: Glyph, ink: string, surface: string, filled: boolean = false): string {
  const { frame, sign } = GLYPHS[glyph];
  return (
    `<path d="${frame}" fill="${filled ? ink : surface}" stroke="${ink}" stroke-width="1.5"/>` +
    `<path d="${sign}" fill="none" stroke="${filled ? surface : ink}" stroke-width="2"/>`
  );
}
