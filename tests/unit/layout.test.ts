import { describe, expect, it } from 'vitest';
import { nextInDirection } from '../../src/core/layout/geometry';
import type { Layout, Point } from '../../src/core/layout/geometry';
import { layOut, layoutKey } from '../../src/core/layout/layout';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';
import { bundled, hasOutside, outside } from '../support/cases';

function caseOf(count: number, closed: number[][], open: number[][] = [], sources = [0]): Case {
  return {
    name: 'test',
    scenarios: [],
    buses: Array.from({ length: count }, (_, i) => ({
      ...BUS_DEFAULTS,
      id: `${i}`,
      kv: 10,
      source: sources.includes(i),
    })),
    branches: [...closed, ...open].map(([from, to], e) => ({
      ...BRANCH_DEFAULTS,
      id: `${e}`,
      from: `${from}`,
      to: `${to}`,
      rOhm: 1,
      xOhm: 1,
      closed: e < closed.length,
    })),
  };
}

function randomCase(seed: number, ties: number) {
  const random = seededRandom(seed);
  const below = (n: number) => Math.floor(random() * n);
  const count = 5 + below(60);
  const tree = Array.from({ length: count - 1 }, (_, i) => [random() < 0.6 ? i : below(i + 1), i + 1]);
  const open = Array.from({ length: ties }, () => below(count)).map((a) => [
    a,
    (a + 1 + below(count - 1)) % count,
  ]);
  return caseOf(count, tree, open);
}

const moved = (source: Case, place: (at: Partial<Point>, i: number) => Partial<Point>): Case => ({
  ...source,
  buses: source.buses.map((bus, i) => ({ ...bus, x: undefined, y: undefined, ...place(bus, i) })),
});

const legs = (points: readonly Point[]) => points.slice(1).map((b, k) => [points[k], b]);

/** The distance between two level or upright legs; a point is a leg of no length. */
function gap([a, b]: Point[], [c, d]: Point[]) {
  const along = (axis: 'x' | 'y') =>
    Math.max(
      0,
      Math.min(a[axis], b[axis]) - Math.max(c[axis], d[axis]),
      Math.min(c[axis], d[axis]) - Math.max(a[axis], b[axis]),
    );
  return Math.hypot(along('x'), along('y'));
}

const touches = (points: readonly Point[], at: Point, within: number) =>
  legs(points).some((leg) => gap(leg, [at, at]) < within);

function flawsOf(source: Case, { buses, branches }: Layout) {
  const flaws: string[] = [];
  const index = new Map(source.buses.map(({ id }, i) => [id, i]));
  source.branches.forEach(({ id, from, to }, e) => {
    const { points, at } = branches[e];
    const ends = [buses[index.get(from)!], buses[index.get(to)!]];
    expect([points[0], points.at(-1)]).toEqual(ends.map((bus) => bus.at));
    if (legs(points).some(([a, b]) => a.x !== b.x && a.y !== b.y)) flaws.push(`${id} slants`);
    if (buses.some((bus) => !ends.includes(bus) && touches(points, bus.at, 15)))
      flaws.push(`${id} hits a bus`);
    if (!touches(points, at, 0.01)) flaws.push(`${id}'s switch is off its line`);
    if (branches.some((other, k) => k !== e && touches(other.points, at, 5)))
      flaws.push(`${id}'s switch is on another line`);
  });
  return flaws;
}

function crossings(source: Case, { branches }: Layout) {
  return source.branches.flatMap((a, e) =>
    source.branches
      .slice(0, e)
      .filter(
        (b, k) =>
          new Set([a.from, a.to, b.from, b.to]).size === 4 &&
          legs(branches[e].points).some((one) => legs(branches[k].points).some((two) => gap(one, two) === 0)),
      )
      .map((b) => `${a.id} × ${b.id}`),
  );
}

function closest({ buses }: Layout) {
  return Math.min(
    ...buses.map((a, i) => Math.min(...buses.slice(0, i).map((b) => gap([a.at, a.at], [b.at, b.at])))),
  );
}

describe('layout', () => {
  it.each(['ring5', 'feeder16', 'feeder33', 'feeder33-day', 'feeder69'])(
    'draws %s with no line over a bus, a label or a line',
    (name) => {
      const source = bundled(name);
      const layout = layOut(source);
      expect(source.buses.every(({ x, y }) => x !== undefined && y !== undefined)).toBe(true);
      expect([...flawsOf(source, layout), ...crossings(source, layout)]).toEqual([]);
      const struck = [...layout.buses, ...layout.branches].filter(({ label }) =>
        layout.branches.some(({ points }) => touches(points, label, 10)),
      );
      expect(struck).toEqual([]);
    },
  );

  it('keeps the longest path straight', () => {
    const { buses } = layOut(moved(bundled('feeder69'), () => ({})));
    const trunk = buses.slice(0, 27).map(({ at }) => at);
    expect(trunk).toEqual(trunk.map((_, k) => ({ x: k * trunk[1].x, y: 0 })));
  });

  it('draws random trees without a crossing, and their ties clear of the buses', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const [tree, tied] = [randomCase(seed, 0), randomCase(seed, 5)];
      expect(crossings(tree, layOut(tree)), `seed ${seed}`).toEqual([]);
      expect(flawsOf(tied, layOut(tied)), `seed ${seed}`).toEqual([]);
    }
  });

  it('folds many feeders into bands that suit a screen, with their ties still clear of the buses', () => {
    const sources = Array.from({ length: 40 }, (_, feeder) => 20 * feeder);
    const closed = sources.flatMap((first) =>
      Array.from({ length: 19 }, (_, k) => [first + (k % 2 ? k : Math.max(k - 2, 0)), first + k + 1]),
    );
    const ties = [...sources.slice(1).map((first) => [first - 1, first + 9]), [7, 795]];
    const source = caseOf(800, closed, ties, sources);
    const layout = layOut(source);
    const { left, top, right, bottom } = layout.bounds;
    expect((right - left) / (bottom - top)).toBeGreaterThan(1);
    expect((right - left) / (bottom - top)).toBeLessThan(5);
    expect(closest(layout)).toBeGreaterThanOrEqual(60);
    expect(flawsOf(source, layout)).toEqual([]);
  });

  it('gives parallel branches a line and a switch each', () => {
    const source = caseOf(
      3,
      [
        [0, 1],
        [1, 2],
        [1, 0],
      ],
      [
        [0, 1],
        [1, 2],
      ],
    );
    expect(flawsOf(source, layOut(source))).toEqual([]);
    const map = layOut(moved(source, (_, i) => ({ x: i * 1.1, y: i * i + i })));
    expect(new Set(map.branches.map(({ at }) => `${at.x} ${at.y}`)).size).toBe(5);
  });

  it('places several sources, buses behind an open switch, and an island', () => {
    const source = caseOf(
      8,
      [
        [0, 1],
        [2, 3],
        [4, 5],
        [6, 7],
      ],
      [
        [1, 3],
        [3, 4],
      ],
      [0, 2],
    );
    const layout = layOut(source);
    expect(flawsOf(source, layout)).toEqual([]);
    expect(closest(layout)).toBeGreaterThanOrEqual(60);
  });

  it.each([1e-6, 1e4])('draws coordinates scaled by %d the same', (scale) => {
    const source = bundled('feeder33');
    expect(layOut(moved(source, ({ x, y }) => ({ x: 13.2 + x! * scale, y: 55.7 + y! * scale })))).toEqual(
      layOut(source),
    );
  });

  it.each([
    ['a few missing', ({ x, y }: Partial<Point>, i: number) => (i % 5 === 0 ? {} : { x, y })],
    ['most missing', ({ x, y }: Partial<Point>, i: number) => (i < 3 ? { x, y } : {})],
    ['all alike', () => ({ x: 0, y: 0 })],
    ['two alike', ({ x, y }: Partial<Point>, i: number) => ({ x: i === 3 ? x! - 60 : x, y })],
  ])('keeps buses apart with coordinates %s', (_, place) => {
    const layout = layOut(moved(bundled('feeder33'), place));
    expect(layout.buses).toHaveLength(33);
    expect(closest(layout)).toBeGreaterThanOrEqual(30);
  });

  it('lays out a path too long for recursion', () => {
    const count = 20_000;
    const { buses } = layOut(
      caseOf(
        count,
        Array.from({ length: count - 1 }, (_, i) => [i, i + 1]),
      ),
    );
    expect(new Set(buses.map(({ at }) => at.x)).size).toBe(count);
  });

  it('has a key that a load does not change and a position does', () => {
    const source = bundled('ring5');
    expect(layoutKey(moved(source, ({ x, y }) => ({ x, y, pKw: 1 })))).toBe(layoutKey(source));
    expect(layoutKey(moved(source, ({ x }, y) => ({ x, y })))).not.toBe(layoutKey(source));
  });

  it('steps to the nearest point ahead, in line before off it', () => {
    const points = [
      { x: 0, y: 0 },
      { x: 20, y: 30 },
      { x: 60, y: 0 },
    ];
    expect(nextInDirection(points, points[0], { x: 1, y: 0 })).toBe(2);
    expect(nextInDirection(points, points[0], { x: -1, y: 0 })).toBe(-1);
  });

  it.skipIf(!hasOutside).each(['taiwan84', 'mantovani136', 'bernal415', 'reds880'])(
    'draws %s cleanly (needs OPENPOINT_DATA)',
    (name) => {
      const source = outside(name);
      expect(flawsOf(source, layOut(source))).toEqual([]);
    },
  );
});
