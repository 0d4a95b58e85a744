import { expect, test } from 'vitest';
import { thin } from '../../src/ui/charts/thin';
import { createBatcher } from '../../src/worker/batch';

test('events wait for 100 ms to pass, but an incumbent goes at once', () => {
  const sent = [];
  let clock = 0;
  const { add } = createBatcher(
    (events) => sent.push(events.map((event) => event.seconds)),
    () => clock,
  );
  const types = {
    0: 'started',
    10: 'iteration',
    20: 'incumbent',
    60: 'iteration',
    125: 'iteration',
    130: 'iteration',
  };
  for (const [time, type] of Object.entries(types)) {
    clock = Number(time);
    add({ type, seconds: clock });
  }
  expect(sent).toEqual([[0], [10, 20], [60, 125]]);
});

test('thinning keeps the order, both ends and each spike', () => {
  const points = Array.from({ length: 20_000 }, (_, at) => ({
    at,
    low: at < 99 ? null : Math.sin(at),
    high: Math.cos(at),
  }));
  points[777].low = -9;
  points[12_345].high = 9;
  const kept = thin(points, 500, [(point) => point.low, (point) => point.high]).map((point) => point.at);
  expect(kept.length).toBeLessThanOrEqual(500);
  expect(kept).toEqual(expect.arrayContaining([0, 777, 12_345, 19_999]));
  expect(kept).toEqual(kept.toSorted((one, other) => one - other));
});
