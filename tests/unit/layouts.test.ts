import { describe, expect, test } from 'vitest';
import { editNetwork } from '../../src/core/edit/network';
import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../src/core/layout/drawn';
import { distance } from '../../src/core/layout/geometry';
import type { Layout, Point } from '../../src/core/layout/geometry';
import { bestLayout, layoutsFor } from '../../src/core/layout/kinds';
import type { LayoutKind } from '../../src/core/layout/kinds';
import { outlineOf } from '../../src/core/layout/outline';
import { pinned } from '../../src/core/layout/pin';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Bus, Case } from '../../src/core/model/case';
import { distanceKm } from '../../src/core/model/geography';
import { seededRandom } from '../../src/core/model/random';
import { flow } from '../../src/core/studies/flow';
import { outlineFacts } from '../../src/ui/folded/facts';
import { drawnFlow, drawnShading } from '../../src/ui/folded/project';
import { laidOut } from '../../src/ui/network/laid-out';
import { looksOf, scalesOf, voltageAndFlow } from '../../src/ui/network/paint';
import { bundled } from '../support/cases';

/** Each line is its two buses, then `o` if it is open today and `f` if it is fixed. */
type Line = readonly [number, number, string?];

function caseOf(count: number, lines: readonly Line[], sources = 1): Case {
  return {
    name: 'test',
    scenarios: [],
    buses: Array.from({ length: count }, (_, i) => ({
      ...BUS_DEFAULTS,
      id: `${i}`,
      kv: 10,
      source: i < sources,
      pKw: i < sources ? 0 : 100,
    })),
    branches: lines.map(([from, to, flags = ''], e) => ({
      ...BRANCH_DEFAULTS,
      id: `e${e}`,
      from: `${from}`,
      to: `${to}`,
      rOhm: 1,
      xOhm: 1,
      closed: !flags.includes('o'),
      switchable: !flags.includes('f'),
    })),
  };
}

function randomNetwork(seed: number, count: number, ties: number): Case {
  const random = seededRandom(seed);
  const below = (n: number) => Math.floor(random() * n);
  const sources = 1 + below(3);
  const tree = Array.from({ length: count - sources }, (_, k): Line => {
    const bus = k + sources;
    return [random() < 0.6 ? bus - 1 : below(bus), bus, random() < 0.45 ? 'f' : ''];
  });
  const open = Array.from({ length: ties }, (): Line => {
    const bus = below(count);
    return [bus, (bus + 1 + below(count - 1)) % count, random() < 0.1 ? 'of' : 'o'];
  });
  return caseOf(count, [...tree, ...open], sources);
}

function withBuses(source: Case, change: (bus: Bus, i: number) => Partial<Bus>): Case {
  return { ...source, buses: source.buses.map((bus, i) => ({ ...bus, ...change(bus, i) })) };
}

function drawingOf(source: Case, kind: LayoutKind): Layout {
  return laidOut(outlineOf(source, kind)?.case ?? source).layout;
}

function closest({ buses }: Layout): number {
  return Math.min(...buses.map((a, i) => Math.min(...buses.slice(0, i).map((b) => distance(a.at, b.at)))));
}

/** By trying every state of the switches: the open ones of each that feeds every bus by one path. */
function radialStates({ buses, branches }: Case): string[] {
  const switches = branches.filter(({ switchable }) => switchable);
  const states: string[] = [];
  for (let bits = 0; bits < 2 ** switches.length; bits++) {
    const open = switches.filter((_, k) => (bits >> k) & 1);
    const closed = branches.filter((one) => (one.switchable ? !open.includes(one) : one.closed));
    const fed = new Set(buses.filter(({ source }) => source).map(({ id }) => id));
    if (closed.length !== buses.length - fed.size) continue;
    for (const id of fed)
      for (const { from, to } of closed) if (from === id || to === id) fed.add(from).add(to);
    if (fed.size === buses.length) states.push(open.map(({ id }) => id).join(' '));
  }
  return states.toSorted();
}

describe('the switching diagram', () => {
  test('has the radial states of the network, and only switches that some state opens or a source has', () => {
    for (let seed = 1; seed <= 120; seed++) {
      const source = randomNetwork(seed, 12, seed % 4);
      const outline = outlineOf(source, 'switching')!;
      const states = radialStates(source);
      expect(radialStates(outline.case), `seed ${seed}`).toEqual(states);
      const opened = new Set(states.flatMap((state) => state.split(' ')));
      const atSource = (id: string) => source.buses[Number(id)].source;
      const idle = outline.case.branches.filter(
        ({ id, switchable, from, to }) => switchable && !opened.has(id) && !atSource(from) && !atSource(to),
      );
      expect(idle, `seed ${seed}`).toEqual([]);
      expect(outline.case.branches.filter(({ from, to }) => from === to)).toEqual([]);
      expect(outline.buses.flat().toSorted((a, b) => a - b)).toEqual([...source.buses.keys()]);
    }
  });

  test('keeps boxes apart, and lines and switches out of the boxes of others', () => {
    for (let seed = 1; seed <= 8; seed++) {
      const source = randomNetwork(seed, 20 * seed, 1 + seed);
      const drawn = outlineOf(source, 'switching')!.case;
      const { buses, branches } = drawingOf(source, 'switching');
      const boxes = drawn.buses.flatMap(({ id, block }, i) => (block ? { id, at: buses[i].at } : []));
      const under = (a: Point, b: Point, size = 0.5) =>
        boxes
          .filter(
            ({ at }) =>
              Math.min(a.x, b.x) < at.x + size * BLOCK_WIDTH &&
              Math.max(a.x, b.x) > at.x - size * BLOCK_WIDTH,
          )
          .filter(
            ({ at }) =>
              Math.min(a.y, b.y) < at.y + size * BLOCK_HEIGHT &&
              Math.max(a.y, b.y) > at.y - size * BLOCK_HEIGHT,
          )
          .map(({ id }) => id);
      for (const { id, at } of boxes) expect(under(at, at, 1)).toEqual([id]);
      for (const [e, { points, at }] of branches.entries()) {
        const { from, to } = drawn.branches[e];
        const passed = points.slice(1).flatMap((end, leg) => under(points[leg], end));
        expect(
          passed.filter((id) => id !== from && id !== to),
          `seed ${seed}`,
        ).toEqual([]);
        expect(under(at, at), `seed ${seed}`).toEqual([]);
      }
    }
  });

  // A ring 0-1-2-3, with a lateral 2-4-5 behind two switches, and an island 6-7.
  const ring = withBuses(
    caseOf(8, [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0, 'o'],
      [2, 4],
      [4, 5],
      [6, 7],
    ]),
    (_, i) => ({ vMinPu: i === 5 ? 0.999 : 0.9, pKw: i === 0 || i > 5 ? 0 : 100 }),
  );
  const outline = outlineOf(ring, 'switching')!;
  const block = outline.case.buses.findIndex(({ id }) => id === '2');

  test('folds a lateral into a box, and an island into another', () => {
    expect(outline.case.buses.map(({ id, block: box }) => [id, box])).toEqual([
      ['0', undefined],
      ['1', undefined],
      ['2', { buses: 3, pKw: 300 }],
      ['3', undefined],
      ['6', { buses: 2, pKw: 0 }],
    ]);
  });

  const linked = { ...ring, buses: ring.buses.slice(0, 6), branches: ring.branches.slice(0, 6) };
  const folded = outlineOf(linked, 'switching')!;

  test('a block shows its lowest voltage and the limit broken in it', () => {
    const solved = flow(linked);
    const shading = voltageAndFlow(solved, scalesOf(solved));
    const drawn = drawnShading(folded, shading);
    expect(drawn.buses[block]).toBe(shading.buses[5]);
    expect(looksOf(folded.case, drawnFlow(folded, solved), drawn, {}).buses[block].marks).toBe('broken');
    const facts = outlineFacts(folded, solved, { kind: 'bus', id: '2' }, true)!;
    expect(facts.title).toBe('Block at bus 2');
    expect(Object.fromEntries(facts.rows)).toMatchObject({
      Buses: '3',
      Load: expect.stringMatching(/^300/),
      Lowest: expect.stringMatching(/ at 5$/),
    });
    expect(facts.broken).toHaveLength(1);
    expect(outlineFacts(folded, solved, { kind: 'bus', id: '4' }, true)).toMatchObject({
      title: 'Bus 4',
      hint: 'In the block at bus 2',
    });
  });

  test('a block shows a switch that is opened inside it', () => {
    const solved = flow(linked, { open: ['e3', 'e5'] });
    const looks = looksOf(folded.case, drawnFlow(folded, solved), { buses: [], branches: [] }, {});
    expect(looks.buses.map(({ marks }) => marks.includes('moved'))).toEqual([false, false, true, false]);
    expect(outlineFacts(folded, solved, { kind: 'bus', id: '2' }, true)!.rows).toContainEqual([
      'Open inside',
      'e5',
    ]);
  });
});

/** A road that winds east from Oslo, where a degree of longitude is half one of latitude. */
function road(count = 100): Case {
  const lines = Array.from({ length: count - 1 }, (_, i): Line => [i, i + 1]);
  return withBuses(caseOf(count, lines), (_, i) => ({
    lon: 10.7 + i / 1000,
    lat: 60 + Math.sin(i / 7) / 300,
  }));
}

const widthOf = ({ bounds }: Layout) => bounds.right - bounds.left;

describe('the geographic layout', () => {
  test('is to scale, with north up', () => {
    const source = road();
    const { buses, metresPerUnit } = drawingOf(source, 'geographic');
    for (const [i, k] of [
      [0, 99],
      [11, 33],
      [5, 60],
    ]) {
      const [a, b] = [source.buses[i], source.buses[k]];
      const km = (distance(buses[i].at, buses[k].at) * metresPerUnit!) / 1000;
      expect(km / distanceKm([a.lon!, a.lat!], [b.lon!, b.lat!])).toBeCloseTo(1, 2);
    }
    expect(buses[11].at.y).toBeLessThan(buses[33].at.y);
  });

  test('follows a line along its path', () => {
    const plain = road();
    const branches = plain.branches.with(0, { ...plain.branches[0], path: [[10.7, 60.002]] });
    const layout = drawingOf({ ...plain, branches }, 'geographic');
    const [start, bend] = layout.branches[0].points;
    expect(bend.x).toBe(start.x);
    expect((start.y - bend.y) * layout.metresPerUnit!).toBeCloseTo(222, -1);
  });

  test.each([
    ['has no position', { lon: undefined, lat: undefined }],
    ['strays to the equator', { lon: 0, lat: 0 }],
  ])('puts a bus that %s between its neighbours', (_, place) => {
    const layout = drawingOf(
      withBuses(road(), (__, i) => (i === 50 ? place : {})),
      'geographic',
    );
    const [a, bus, b] = layout.buses.slice(49, 52).map(({ at }) => at);
    expect(distance(bus, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })).toBeLessThan(2);
    expect(widthOf(layout) / widthOf(drawingOf(road(), 'geographic'))).toBeCloseTo(1, 1);
  });

  test('takes 0, 0 for no position, however many buses have it', () => {
    const [zeroed, blank] = [0, undefined].map((degrees) =>
      drawingOf(
        withBuses(road(9), (_, i) => (i % 3 === 1 ? { lon: degrees, lat: degrees } : {})),
        'geographic',
      ),
    );
    expect(zeroed.metresPerUnit).toBe(blank.metresPerUnit);
    expect(zeroed.buses.map(({ at }) => at)).toEqual(blank.buses.map(({ at }) => at));
  });

  test('is not squeezed by a far island', () => {
    const far = withBuses(road(130), (bus, i) => (i < 100 ? {} : { lon: bus.lon! + 1 }));
    const layout = drawingOf({ ...far, branches: far.branches.toSpliced(99, 1) }, 'geographic');
    expect(widthOf(layout) / widthOf(drawingOf(road(), 'geographic'))).toBeLessThan(1.25);
  });

  test('crosses the 180th meridian', () => {
    const fiji = withBuses(road(), ({ lon }) => ({ lon: ((lon! + 169.25 + 180) % 360) - 180 }));
    expect(widthOf(drawingOf(fiji, 'geographic')) / widthOf(drawingOf(road(), 'geographic'))).toBeCloseTo(
      1,
      2,
    );
  });

  test('keeps buses apart, wherever they are said to be', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const random = seededRandom(seed);
      const source = withBuses(randomNetwork(seed, 80, 3), () =>
        random() < 0.1 ? {} : { lon: Math.floor(15 * random()) / 100, lat: Math.floor(15 * random()) / 100 },
      );
      expect(layoutsFor(source)).toContain('geographic');
      expect(closest(drawingOf(source, 'geographic')), `seed ${seed}`).toBeGreaterThanOrEqual(30);
    }
  });
});

describe('the automatic single-line diagram', () => {
  test('fills a wide screen, with no two buses together', () => {
    for (let seed = 1; seed <= 4; seed++) {
      const layout = drawingOf(randomNetwork(seed, 300, 8), 'single-line');
      const shape = widthOf(layout) / (layout.bounds.bottom - layout.bounds.top);
      expect(shape, `seed ${seed}`).toBeGreaterThan(1.7);
      expect(shape, `seed ${seed}`).toBeLessThan(2.5);
      expect(closest(layout), `seed ${seed}`).toBeGreaterThanOrEqual(60);
    }
  });

  test('sets feeders that are tied to each other side by side', () => {
    const [feeders, length] = [16, 12];
    const end = (feeder: number) => length * (feeder + 1);
    const lines = Array.from({ length: feeders * length }, (_, k): Line => [k % length ? k : 0, k + 1]);
    const ties = Array.from({ length: feeders / 2 }, (_, k): Line => [end(k), end(feeders - 1 - k), 'o']);
    const { buses } = drawingOf(caseOf(feeders * length + 1, [...lines, ...ties]), 'single-line');
    const ends = Array.from({ length: feeders }, (_, feeder) => buses[end(feeder)].at);
    for (const [a, b] of ties) {
      const nearest = Math.min(...ends.map((at) => distance(at, buses[a].at)).filter(Boolean));
      expect(distance(buses[a].at, buses[b].at)).toBeLessThanOrEqual(nearest + 10);
    }
  });
});

describe('the choice of a layout', () => {
  const feeder = bundled('feeder33');
  const bare = withBuses(feeder, () => ({ x: undefined, y: undefined }));
  const knot = withBuses(feeder, (_, i) => ({ x: Math.cos(i / 2) * (9 + i), y: Math.sin(i / 2) * (9 + i) }));

  test('a schematic, or no position, offers no map', () => {
    for (const source of [feeder, bare, pinned(knot)]) {
      expect(layoutsFor(source)).toEqual(['single-line', 'switching']);
      expect(bestLayout(source)).toBe('single-line');
    }
  });

  test('a small plane drawing opens automatic, and is kept as a map without a scale', () => {
    expect(bestLayout(knot)).toBe('single-line');
    expect(drawingOf(knot, 'single-line')).toEqual(drawingOf(bare, 'single-line'));
    expect(layoutsFor(knot)).toContain('geographic');
    expect(drawingOf(knot, 'geographic').metresPerUnit).toBeUndefined();
  });

  test('a large network opens on its map, unless that is a tangle', () => {
    const random = seededRandom(1);
    expect(bestLayout(road())).toBe('geographic');
    const plane = (place: (bus: Bus) => Point) =>
      withBuses(road(), (bus) => ({ ...place(bus), lon: undefined, lat: undefined }));
    expect(bestLayout(plane(({ lon, lat }) => ({ x: lon!, y: lat! })))).toBe('geographic');
    expect(bestLayout(plane(() => ({ x: random(), y: random() })))).toBe('single-line');
  });

  test('an edit that places no bus leaves a map as it is', () => {
    const edited = editNetwork(knot, {
      type: 'delete-items',
      buses: [],
      branches: [knot.branches[4].id],
    }).case;
    expect(edited.branches).toHaveLength(36);
    expect(edited.buses).toEqual(knot.buses);
  });
});
