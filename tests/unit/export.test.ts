import { expect, it } from 'vitest';
import { flow } from '../../src/core/studies/flow';
import { toCsv } from '../../src/ui/export/csv';
import { scalesOf } from '../../src/ui/network/paint';
import { diagramPicture } from '../../src/ui/picture/diagram';
import { bundled } from '../support/cases';

it('defuses formulas in CSV, and leaves numbers as numbers', () => {
  expect(toCsv([['=1+1', ' @a\nb', '7, 9', -1.5, NaN, null]])).toBe(`"'=1+1","' @a\nb","7, 9",-1.5,,\r\n`);
});

it('keeps ids and titles as text in a drawing', () => {
  const ring = bundled('ring5');
  const source = { ...ring, branches: ring.branches.with(0, { ...ring.branches[0], id: '<b>&\u0001' }) };
  const solved = flow(source);
  const palette = { surface: '#fff', text: '#000', muted: '#555', accent: '#00f', warn: '#a50', bad: '#f00' };
  const { svg } = diagramPicture(
    { case: source, flow: solved, scales: scalesOf(solved), title: '<i>' },
    palette,
  );
  expect(svg).toContain('>&#60;b&#62;&#38;\uFFFD<');
  expect(svg).not.toMatch(/<[bi]>/);
  expect(svg.match(/<polyline/g)).toHaveLength(source.branches.length);
});
