import { describe, expect, test } from 'vitest';
import { caseAtStep } from '../../src/core/edit/at-step';
import { applyEdit, draftOf } from '../../src/core/edit/edit';
import type { Edit } from '../../src/core/edit/edit';
import {
  addShapes,
  assignShape,
  canAddShapes,
  deleteShape,
  renameShape,
  replaceProfiles,
  shapeNameProblem,
} from '../../src/core/edit/profiles';
import { checkCase } from '../../src/core/model/check';
import { timelineOf } from '../../src/core/model/timeline';
import { flow } from '../../src/index';
import type { Case } from '../../src/index';
import { isCurrent } from '../../src/state/record/same-data';
import { ticksOf } from '../../src/ui/schedule/lanes';
import { marksOf, rangeAround } from '../../src/ui/shapes/spans';
import { inputMinutes, stepBefore, stepFrom } from '../../src/ui/shapes/when';
import { bundled } from '../support/cases';

const after = (source: Case, change: Edit): Case => applyEdit(draftOf(source), change).case;
const shape = (name: string, ...factors: number[]) => ({ name, factors });
const followed = ({ buses }: Case, id: string) => {
  const { loadProfile, qProfile, genProfile } = buses.find((bus) => bus.id === id)!;
  return [loadProfile, qProfile, genProfile];
};

const bare = bundled('feeder33');
const added = after(
  bare,
  addShapes(bare, { hours: 1, shapes: [shape('homes', 0.5, 1.2), shape('shops', 1, 0.3)] }),
);
const feeder = after(added, assignShape(added, { field: 'loadProfile', name: 'homes' }));

describe('edits of profiles', () => {
  test('all buses means those with such power, and a selection means just those', () => {
    expect(feeder.buses.filter((bus) => !bus.loadProfile).map(({ id }) => id)).toEqual(['33']);
    expect(after(feeder, assignShape(feeder, { field: 'genProfile', name: 'shops' }))).toBe(feeder);
    const own = after(feeder, assignShape(feeder, { field: 'qProfile', name: 'shops', buses: ['5'] }));
    expect([followed(own, '5'), followed(own, '6')]).toEqual([
      ['homes', 'shops', undefined],
      ['homes', undefined, undefined],
    ]);
    expect(after(own, assignShape(own, { field: 'loadProfile' })).buses).toStrictEqual(bare.buses);
    expect(after(feeder, assignShape(feeder, { field: 'loadProfile', name: 'none such' }))).toBe(feeder);
  });

  test('buses follow a rename, and deleting every shape gives the case without profiles', () => {
    const renamed = after(feeder, renameShape(feeder, 'homes', ' flats '));
    expect(followed(renamed, '5')[0]).toBe('flats');
    expect(checkCase(renamed)).toEqual([]);
    expect([' ', 'shops', 'Time'].map((name) => shapeNameProblem(feeder, name))).toEqual([
      'empty',
      'taken',
      'reserved',
    ]);
    expect(after(feeder, renameShape(feeder, 'homes', 'shops'))).toBe(feeder);
    const one = after(feeder, deleteShape(feeder, 'homes'));
    expect(after(one, deleteShape(one, 'shops'))).toStrictEqual(bare);
  });

  test('shapes are added only over the same steps, and replace those of their name', () => {
    const dated = { hours: 1, minutes: [0, 60], shapes: [shape('homes', 2, 3)] };
    const joined = after(feeder, addShapes(feeder, dated));
    expect(joined.profiles).toEqual({ ...dated, shapes: [shape('homes', 2, 3), shape('shops', 1, 0.3)] });
    const others = [
      { ...dated, minutes: [60, 120] },
      { ...dated, hours: 0.5 },
      { hours: 1, shapes: [shape('sun', 1)] },
    ];
    expect(others.map((profiles) => canAddShapes(joined, profiles))).toEqual([false, false, false]);
    expect(canAddShapes(joined, { hours: 1, shapes: [shape('sun', 0, 1)] })).toBe(true);
    expect(after(joined, replaceProfiles(joined, others[2])).buses).toStrictEqual(bare.buses);
  });

  test('a circuit keeps its own shapes', () => {
    const phased = bundled('unbalanced30');
    expect(after(phased, addShapes(phased, feeder.profiles!))).toBe(phased);
  });
});

test('an edit makes stale only the runs that it affects', () => {
  const current = (change: Edit) =>
    [{}, { step: 2 }, { steps: 'all' }].map((options) =>
      isCurrent(
        { case: feeder, options: { ...options, scenarios: ['base'] } },
        structuredClone(after(feeder, change)),
      ),
    );
  const replacing = (name: string) => addShapes(feeder, { hours: 1, shapes: [shape(name, 1, 1)] });
  expect(current(replacing('homes'))).toEqual([true, false, false]);
  expect(current(assignShape(feeder, { field: 'loadProfile', name: 'shops', buses: ['5'] }))).toEqual([
    true,
    false,
    false,
  ]);
  expect(current(replaceProfiles(feeder, { ...feeder.profiles!, hours: 2 }))).toEqual([true, false, false]);
  expect(current(replacing('shops'))).toEqual([true, true, true]);
  expect(current(renameShape(feeder, 'homes', 'flats'))).toEqual([true, true, true]);
  expect(current({ type: 'scale-loads', scenario: 'base', factor: 2 })).toEqual([false, false, false]);
});

test.each(['base', 'heavy'])('%s at a step is that scenario scaled by the factor', (scenario) => {
  const copied = after(feeder, { type: 'add-scenario', name: 'heavy', copyOf: 'base' });
  const source = after(copied, { type: 'scale-loads', scenario: 'heavy', factor: 1.5, buses: ['18'] });
  const lossOf = (one: Case) => flow(one, { scenarios: [scenario] }).scenarios[0].lossKw!;
  expect(lossOf(caseAtStep(source, scenario, 2))).toBeCloseTo(
    lossOf(after(source, { type: 'scale-loads', scenario, factor: 1.2 })),
    8,
  );
});

test('days, weeks and months follow the calendar', () => {
  const timeline = timelineOf(bundled('town'))!;
  const starts = timeline.minutes!;
  // 2025 starts on a Wednesday.
  expect(rangeAround(timeline, 'week', 1)).toEqual({ first: 1, last: 120 });
  expect(rangeAround(timeline, 'week', 121)).toEqual({ first: 121, last: 288 });
  expect(rangeAround(timeline, 'day', 8760)).toEqual({ first: 8737, last: 8760 });
  expect(marksOf(timeline, { first: 1, last: 8760 }).slice(0, 2)).toEqual([
    { step: 1, label: 'Jan' },
    { step: 745, label: 'Feb' },
  ]);
  expect(ticksOf(bundled('town'), { first: 1, last: 8760 }, 4.5)).toEqual([1, 2161, 4345, 6553]);
  const february = inputMinutes('2025-02-01');
  expect([stepFrom(starts, february), stepBefore(starts, february)]).toEqual([745, 744]);
  expect(rangeAround({ count: 1000, hoursOf: () => 0.25 }, 'week', 5)).toEqual({
    first: 1,
    last: 672,
  });
});
