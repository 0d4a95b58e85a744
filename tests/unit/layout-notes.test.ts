import { expect, test } from 'vitest';
import { distance } from '../../src/core/layout/geometry';
import { layOut } from '../../src/core/layout/layout';
import { contains } from '../../src/core/layout/markers-room';
import { noteBox, placeNotes } from '../../src/core/layout/notes';
import { bundled } from '../support/cases';

test.each([
  ['ring5', { 1: '55.7', 2: '10.1', 3: '9.79', 4: '7.49', 5: '-404.1' }],
  ['feeder16', { 1: '-1204.5', 2: '88.1', 3: '-404.1', 7: '12.9', 14: '-3021.0', 15: '-950.2' }],
  ['feeder33', { 6: '-120.5', 7: '88.1', 8: '-404.1', 9: '12.9', 33: '-3021.0', 37: '-950.2' }],
])('on %s each note stands by its own switch, and covers no symbol, name or note', (name, figures) => {
  const source = bundled(name);
  const layout = layOut(source);
  const part = { buses: [...source.buses.keys()], branches: [...source.branches.keys()] };
  const notes = new Map(Object.entries(figures));
  const centres = placeNotes(source, layout, part, notes);
  expect(centres.size).toBe(notes.size);
  const drawn = [...layout.buses, ...layout.branches].flatMap(({ at, label }) => [at, label]);
  for (const [e, centre] of centres) {
    const box = noteBox(centre, notes.get(source.branches[e].id));
    const others = [...centres.values()].filter((other) => other !== centre);
    expect([...drawn, ...others].filter((point) => contains(box, point))).toEqual([]);
    const nearest = Math.min(...layout.branches.map(({ at }) => distance(at, centre)));
    expect(distance(layout.branches[e].at, centre)).toBeLessThanOrEqual(nearest + 1);
  }
});
