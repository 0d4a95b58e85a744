/**
 * At most `most` of the points, in order. Each stretch keeps the lowest and highest of every series,
 * so that a spike survives, and both ends stay.
 */
export function thin<Point>(
  points: readonly Point[],
  most: number,
  series: readonly ((point: Point) => number | null)[],
): readonly Point[] {
  if (points.length <= most) return points;
  const stretches = Math.floor((most - 2) / (2 * series.length));
  const length = Math.ceil(points.length / stretches);
  const kept = new Set([0, points.length - 1]);
  for (const valueOf of series) {
    const values = points.map(valueOf);
    for (let start = 0; start < points.length; start += length) {
      for (const index of extremes(values.slice(start, start + length))) kept.add(start + index);
    }
  }
  return [...kept].toSorted((one, other) => one - other).map((index) => points[index]);
}

function extremes(values: readonly (number | null)[]): number[] {
  const known = values.filter((value) => value !== null);
  return known.length === 0 ? [] : [values.indexOf(Math.min(...known)), values.indexOf(Math.max(...known))];
}
