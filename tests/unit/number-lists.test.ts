import { afterEach, expect, test } from 'vitest';
import { readBudgets } from '../../src/ui/compare/budgets';
import { cellValue, listCells, numberList } from '../../src/ui/solve/controls/lists';
import { measureOf } from '../../src/ui/solve/measure';
import { LANGUAGES, setLanguage } from '../../src/words/common/locale';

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
  expect(readBudgets('2.190').error).toContain('“2.190”');
});

test('thousands are read as the language groups them', () => {
  for (const typed of ['3,000, 5,760', '3,000 5,760', '3,000; 5,760', '3,000\n5,760', '3000,5760'])
    expect(read(typed)).toEqual([3000, 5760]);
  expect([read('3,000'), read('100,200'), listCells('8,760', 1)]).toEqual([[3000], [100, 200], ['8,760']]);
  setLanguage('pt-BR');
  expect(read('3.000; 5.760,5')).toEqual([3000, 5760.5]);
});

test('a measure follows a change of language', () => {
  expect(measureOf({}).title).toBe('Loss (kW)');
  setLanguage('pt-BR');
  expect(measureOf({}).title).toBe('Perdas (kW)');
});
