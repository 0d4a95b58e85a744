/** An id without the zero decimals that a spreadsheet or a data frame gives a whole number. */
export function wholeId(id: string): string {
  return id.replace(/^(-?\d+)[.,]0+$/, '$1');
}

/** Finds the id that a reference means: itself, or else the only one that differs as `1.0` does from `1`. */
export function idMatcher(ids: Iterable<string>): (reference: string) => string {
  const exact = new Set(ids);
  const byWhole = new Map<string, string | undefined>();
  for (const id of exact) byWhole.set(wholeId(id), byWhole.has(wholeId(id)) ? undefined : id);
  return (reference) => (exact.has(reference) ? reference : (byWhole.get(wholeId(reference)) ?? reference));
}
