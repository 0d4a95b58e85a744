/** A duration curve: for how many hours a figure is at or beyond each value. */

export interface DurationPoint {
  readonly hours: number;
  readonly value: number;
}

/** One point for each step that has a value, the highest first, or with a sign of −1 the lowest. */
export function durationCurve(
  values: readonly number[],
  hours: readonly number[],
  sign: 1 | -1 = 1,
): DurationPoint[] {
  let sum = 0;
  return [...values.keys()]
    .filter((at) => !Number.isNaN(values[at]))
    .toSorted((a, b) => sign * (values[b] - values[a]))
    .map((at) => ({ hours: (sum += hours[at]), value: values[at] }));
}
