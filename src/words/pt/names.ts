const NAMES = new Map([
  ['buses', 'barras'],
  ['branches', 'ramos'],
  ['scenarios', 'cenários'],
  ['numbers', 'números'],
  ['budget', 'orçamento de incerteza'],
  ['deviation', 'desvio'],
]);

/** The core names tables and options by English codes. */
export function named(code: string): string {
  return NAMES.get(code) ?? code;
}
