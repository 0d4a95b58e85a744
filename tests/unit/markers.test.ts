import { describe, expect, it } from 'vitest';
import type { Box } from '../../src/core/layout/geometry';
import { placeMarkers, scaleBar } from '../../src/core/layout/markers';
import type { DrawnLandmark } from '../../src/core/layout/markers';
import { seededRandom } from '../../src/core/model/random';

const PRIORITIES = { moved: 4, source: 3, open: 2, broken: 1 };
const KINDS = ['moved', 'source', 'open', 'broken'] as const;

/** Clusters of landmarks, some on one spot and some at the very edge of the frame. */
function crowd(seed: number) {
  const random = seededRandom(seed);
  const frame = { left: 20, top: -30, right: 140 + 900 * random(), bottom: 60 + 500 * random() };
  const within = (at: number, low: number, high: number) => Math.min(Math.max(at, low), high);
  const clusters = Array.from({ length: 1 + (seed % 5) }, () => ({
    x: 1.1 * frame.right * random(),
    y: frame.bottom * random(),
    reach: random() < 0.3 ? 0 : 200 * random(),
  }));
  const landmarks = Array.from({ length: 1 + Math.floor(200 * random()) }, (_, k): DrawnLandmark => {
    const [{ x, y, reach }, kind] = [clusters[k % clusters.length], KINDS[Math.floor(4 * random())]];
    const at = {
      x: within(x + reach * (random() - 0.5), frame.left, frame.right),
      y: within(y + reach * (random() - 0.5), frame.top, frame.bottom),
    };
    return { at, kind, label: 'S'.repeat(k % 9), priority: PRIORITIES[kind] };
  });
  return { frame, landmarks };
}

const meet = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const FRAME = { left: 0, top: 0, right: 900, bottom: 400 };
const one = (kind: DrawnLandmark['kind'], x: number, y: number, label = ''): DrawnLandmark => ({
  at: { x, y },
  kind,
  label,
  priority: PRIORITIES[kind],
});

describe('markers', () => {
  it('places every source, open point and move inside the frame, with no symbol or label over another', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { frame, landmarks } = crowd(seed);
      const { markers, size } = placeMarkers(landmarks, frame);
      const placed = new Set(markers.map(({ landmark }) => landmark));
      expect(landmarks.filter((each) => each.kind !== 'broken' && !placed.has(each))).toEqual([]);
      const boxes = markers.flatMap(({ at: { x, y }, label }) => [
        { left: x - size / 2, top: y - size / 2, right: x + size / 2, bottom: y + size / 2 },
        ...(label ? [label] : []),
      ]);
      const outside = ({ left, top, right, bottom }: Box) =>
        left < frame.left || top < frame.top || right > frame.right || bottom > frame.bottom;
      expect(boxes.filter(outside), `seed ${seed}`).toEqual([]);
      expect(
        boxes.filter((a, k) => boxes.slice(0, k).some((b) => meet(a, b))),
        `seed ${seed}`,
      ).toEqual([]);
      expect(
        markers.filter(({ at, landmark, led }) => led === (at.x === landmark.at.x && at.y === landmark.at.y)),
      ).toEqual([]);
    }
  });

  it('keeps open points in place and at full size among thousands of broken limits', () => {
    const broken = Array.from({ length: 5000 }, (_, k) => one('broken', (k * 37) % 900, (k * 11) % 399));
    const open = [one('open', 100, 100), one('open', 450, 200)];
    const { markers, size } = placeMarkers([...broken, ...open], FRAME);
    expect(size).toBe(13);
    expect(markers.slice(0, 2).map(({ at }) => at)).toEqual(open.map(({ at }) => at));
    expect(markers.length).toBeGreaterThan(12);
    expect(markers.length).toBeLessThanOrEqual(42);
  });

  it('moves no symbol when a switch in a crowd is toggled', () => {
    const before = Array.from({ length: 9 }, (_, k) => one('open', 300 + k, 200, `T${k}`));
    const after = before.with(6, one('moved', 306, 200, 'T6'));
    const places = (all: DrawnLandmark[]) =>
      new Map(placeMarkers(all, FRAME).markers.map(({ landmark, at }) => [landmark.label, at]));
    expect(places(after)).toEqual(places(before));
  });

  it('gives the only room for a name to the moved switch', () => {
    const strip = { left: 0, top: 0, right: 130, bottom: 36 };
    const both = [one('open', 10, 18, 'open'), one('moved', 120, 18, 'moved')];
    const { markers } = placeMarkers(both, strip, { labelWidth: () => 80, labelHeight: 30 });
    expect(markers.filter(({ label }) => label).map(({ landmark }) => landmark.label)).toEqual(['moved']);
  });

  it('gives a scale bar a round length', () => {
    expect([0.1, 2, 4.2, 50].map((metresPerPx) => scaleBar(metresPerPx).metres)).toEqual([
      10, 200, 500, 5000,
    ]);
    expect(scaleBar(2).px).toBe(100);
  });
});
