const MOST_STEPS = 6;

/** Round ticks from at or below `low` to at or above `high`, a step of 1, 2 or 5 times a power of ten apart. */
export function roundTicks(low: number, high: number, leastStep: number): number[] {
  const rough = Math.max((high - low) / MOST_STEPS, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: steps + 1 }, (_, index) => (first + index) * step);
}
