const NAMES = new Map([
  ['buses', 'barras'],
  ['branches', 'ramos'],
  ['scenarios', 'cenários'],
  ['numbers', 'números'],
  ['budget', 'orçamento de incerteza'],
  ['deviation', 'desvio'],
  ['devices', 'número de capacitores ou de geradores'],
  ['capacitors', 'número de capacitores'],
  ['generators', 'número de geradores'],
  ['capacitor-kvar', 'tamanho de cada capacitor, em kvar'],
  ['generator-kw', 'tamanho de cada gerador, em kW'],
]);

/** The core names tables and options by English codes. */
export function named(code: string): string {
  return NAMES.get(code) ?? code;
}
