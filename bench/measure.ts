/** One line of the benchmark: a measured figure, and the target that it is held to, if any. */
export interface Figure {
  readonly name: string;
  readonly value: number | undefined;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function median(values: readonly number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of one call, in milliseconds, over batches of about 50 ms after a warm-up. */
export function millisecondsEach(work: () => void) {
  const batch = () => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 50; calls++) work();
    return (performance.now() - start) / calls;
  };
  return median(Array.from({ length: 13 }, batch).slice(4));
}

export function print({ name, value, unit, atMost, atLeast }: Figure) {
  if (value === undefined) return console.log(`${name.padEnd(60)} skipped`);
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target = atMost === undefined ? atLeast !== undefined && `≥ ${atLeast}` : `≤ ${atMost}`;
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(
    `${name.padEnd(60)} ${figure.padEnd(12)} ${target ? `${target}: ${met ? 'met' : 'MISSED'}` : ''}`,
  );
}
