import { expect, test } from 'vitest';
import { todayOpen } from '../../src/core/model/case';
import type { Branch, Case } from '../../src/core/model/case';
import { flow } from '../../src/index';
import { frameOf, linePath, nearestBus, pixelOf } from '../../src/ui/profile/geometry';
import { basisOf, routeOf } from '../../src/ui/profile/route';
import { seriesOf } from '../../src/ui/profile/series';
import { profileOf } from '../../src/ui/profile/voltages';
import { bundled } from '../support/cases';

const town = bundled('town');
const BEST = ['S2', 'S5', 'S6', 'S9', 'S13', 'T4', 'T5'];

/** Passes over the branches until no more buses are reached. */
function walked(source: Case, open: readonly string[], lengthOf: (branch: Branch) => number): number[] {
  const known = new Map(source.buses.filter((bus) => bus.source).map(({ id }) => [id, 0]));
  for (let count = 0; count < known.size;) {
    count = known.size;
    for (const branch of source.branches.filter(({ id }) => !open.includes(id))) {
      const [near, far] = known.has(branch.from) ? [branch.from, branch.to] : [branch.to, branch.from];
      if (known.has(near) && !known.has(far)) known.set(far, known.get(near)! + lengthOf(branch));
    }
  }
  return source.buses.map(({ id }) => known.get(id) ?? NaN);
}

const profileIn = (source: Case, open: readonly string[]) =>
  profileOf(source, basisOf(source), flow(source), flow(source, { open }));

test.each([[todayOpen(town)], [BEST], [[...BEST, 'S17']]])(
  'distances follow the state with %j open',
  (open) => {
    const basis = basisOf(town);
    expect(basis.unit).toBe('km');
    expect([...routeOf(basis, open).distance]).toEqual(walked(town, open, ({ km }) => km ?? 0));
  },
);

test('without lengths, the distance is the impedance of the lines', () => {
  const feeder = bundled('feeder33');
  const open = ['7', '9', '14', '32', '37'];
  const basis = basisOf(feeder);
  expect(basis.unit).toBe('ohm');
  expect([...routeOf(basis, open).distance]).toEqual(
    walked(feeder, open, ({ rOhm, xOhm }) => Math.hypot(rOhm, xOhm)),
  );
});

test('a few lines without a length leave the axis in km, and many do not', () => {
  const feeder = bundled('feeder33');
  const measuredFrom = (first: number): Case => ({
    ...feeder,
    branches: feeder.branches.map((branch, e) => (e < first ? branch : { ...branch, km: 1 })),
  });
  expect([3, 4].map((first) => basisOf(measuredFrom(first)).unit)).toEqual(['km', 'ohm']);
});

test('a transformer is a step, and every closed branch is drawn once, in its feeder’s colour', () => {
  const profile = profileIn(town, BEST);
  const frame = frameOf(profile, 900, 300);
  const at = (id: string) => town.buses.findIndex((bus) => bus.id === id);
  const [grid, busbar] = ['West grid', 'West'].map((id) => pixelOf(frame, profile.shown, at(id))!);
  expect(busbar[0]).toBe(grid[0]);
  expect(busbar[1]).toBeLessThan(grid[1] - 10);

  const series = seriesOf(town, BEST, profile);
  const ends = (a: number, b: number) => String([Math.min(a, b), Math.max(a, b)]);
  const closed = town.branches.filter(({ id }) => !BEST.includes(id));
  expect(series.flatMap(({ spans }) => spans.map(([a, b]) => ends(a, b))).toSorted()).toEqual(
    closed.map(({ from, to }) => ends(at(from), at(to))).toSorted(),
  );
  expect(series.find(({ buses }) => buses.includes(at('Quarry solar')))?.feeders).toEqual(['Foundry']);
  expect(nearestBus(frame, profile, ...pixelOf(frame, profile.shown, at('Quarry solar'))!)).toBe(
    at('Quarry solar'),
  );
});

test('a branch that closes a loop is drawn too, and a dark one is not', () => {
  const ring = bundled('ring5');
  const strokes = (open: string[]) => {
    const profile = profileIn(ring, open);
    return linePath(frameOf(profile, 900, 300), profile.shown).match(/L/g)?.length ?? 0;
  };
  expect(strokes([])).toBe(ring.branches.length);
  expect(strokes(ring.branches.map(({ id }) => id))).toBe(0);
});
