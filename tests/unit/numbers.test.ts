import { afterEach, expect, test } from 'vitest';
import { LANGUAGES, setLanguage } from '../../src/words/common/locale';
import { fixed, kw, parseNumber, parseSmallNumber, plain } from '../../src/words/common/numbers';

afterEach(() => setLanguage('en'));

test('numbers are written as the language writes them', () => {
  expect([kw(1234.5), plain(1234.5)]).toEqual(['1,234.50 kW', '1234.5']);
  setLanguage('pt-BR');
  expect([kw(1234.5), plain(1234.5)]).toEqual(['1.234,50 kW', '1234,5']);
});

test.each([
  ['1.500', 1.5, 1500],
  ['1,500', 1500, 1.5],
  ['0.950', 0.95, 0.95],
  [' −2,5 ', -2.5, -2.5],
  ['1,234.5', 1234.5, null],
  ['1.234,5', null, 1234.5],
  ['1.234.567', null, 1234567],
  ...['', '1,2,3', '0x10', '1e999', '2 kW'].map((typed) => [typed, null, null] as const),
])('"%s" is %s in English and %s in Portuguese', (typed, english, portuguese) => {
  expect(parseNumber(typed)).toBe(english);
  setLanguage('pt-BR');
  expect(parseNumber(typed)).toBe(portuguese);
});

test.each(LANGUAGES)('what a field shows reads back exactly in %s', (language) => {
  setLanguage(language);
  for (const value of [0, 1500, 1.125, -0.1 - 0.2, 1.5e-9, 2.5e30])
    expect(parseNumber(plain(value))).toBe(value);
});

test.each(LANGUAGES)('what a table shows, with its thousands grouped, reads back in %s', (language) => {
  setLanguage(language);
  for (const value of [3000, -8760, 123_456, 1_000_000])
    for (const decimals of [0, 1, 3]) expect(parseNumber(fixed(value, decimals))).toBe(value);
});

test('a small quantity is never taken for thousands', () => {
  expect(['1,050', '1.050', '0,950'].map(parseSmallNumber)).toEqual([null, 1.05, 0.95]);
  setLanguage('pt-BR');
  expect(['1,050', '1.050', '0.950'].map(parseSmallNumber)).toEqual([1.05, null, 0.95]);
});
