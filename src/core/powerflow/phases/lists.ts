/** A list of integers for each key: those of `key` are `items[start[key]]` up to `items[start[key + 1]]`. */
export interface PackedLists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** `each` is run twice, to count and to fill, and must add the same both times. */
export function packLists(
  keys: number,
  each: (add: (key: number, item: number) => void) => void,
): PackedLists {
  const start = new Int32Array(keys + 1);
  each((key) => {
    start[key + 1]++;
  });
  for (let key = 0; key < keys; key++) start[key + 1] += start[key];
  const items = new Int32Array(start[keys]);
  const next = start.slice();
  each((key, item) => {
    items[next[key]++] = item;
  });
  return { start, items };
}
