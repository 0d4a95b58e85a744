import { afterEach, expect, test } from 'vitest';
import { readBudgets } from '../../src/ui/compare/budgets';
import { cellValue, listCells, numberList } from '../../src/ui/solve/controls/lists';
import { measureOf } from '../../src/ui/solve/measure';
import { LANGUAGES, setLanguage } from '../../src/words/locale';

afterEach(() => setLanguage('en'));

const read = (typed: string) => listCells(typed).map(cellValue);

test.each(LANGUAGES)('a list written in %s reads back the same', (language) => {
  setLanguage(language);
  const values = [0, 0.5, 1.125, 2190];
  expect(read(numberList(values))).toEqual(values);
});

test('a comma parts numbers in English, and is a decimal mark in Portuguese', () => {
  expect(read('1,5')).toEqual([1, 5]);
  setLanguage('pt-BR');
  expect(read('1,5')).toEqual([1.5]);
  expect(read('0,5\n1,5')).toEqual([0.5, 1.5]);
  expect(read('0.5, 2, 4')).toEqual([0.5, 2, 4]);
});

test('a list that could mean two things is refused', () => {
  expect(readBudgets('1,500; 2').error).toContain('“1,500”');
  setLanguage('pt-BR');
  expect(readBudgets('1,2,3').error).toContain('“1,2,3”');
  expect(read('2.190')).toEqual([NaN]);
});

test('a measure follows a change of language', () => {
  expect(measureOf({}).title).toBe('Loss (kW)');
  setLanguage('pt-BR');
  expect(measureOf({}).title).toBe('Perdas (kW)');
});
