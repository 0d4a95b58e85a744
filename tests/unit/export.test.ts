import { expect, it } from 'vitest';
import { toCsv } from '../../src/ui/export/csv';

it('defuses formulas in CSV, and leaves numbers as numbers', () => {
  expect(toCsv([['=1+1', ' @a\nb', '7, 9', -1.5, NaN, null]])).toBe(`"'=1+1","' @a\nb","7, 9",-1.5,,\r\n`);
});
