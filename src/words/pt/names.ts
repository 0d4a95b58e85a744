const NAMES = new Map([
  ['buses', 'barras'],
  ['branches', 'ramos'],
  ['scenarios', 'cenários'],
  ['profiles', 'curvas'],
  ['benders', 'Benders'],
  ['ferreira', 'de Ferreira'],
  ['classic', 'Benders clássico'],
  ['exchange', 'de troca de ramos'],
  ['enumerate', 'de enumeração'],
  ['sum', 'a soma'],
  ['regret', 'o arrependimento'],
  ['numbers', 'números'],
  ['budget', 'orçamento de incerteza'],
  ['deviation', 'desvio'],
  ['devices', 'número de capacitores ou de geradores'],
  ['capacitors', 'número de capacitores'],
  ['generators', 'número de geradores'],
  ['capacitor-kvar', 'tamanho de cada capacitor, em kvar'],
  ['generator-kw', 'tamanho de cada gerador, em kW'],
]);

/** The core names tables, options, methods and objectives by English codes. */
export function named(code: string): string {
  return NAMES.get(code) ?? code;
}
