import { expect, it } from 'vitest';
import { layOut } from '../../src/core/layout/layout';
import { flow } from '../../src/core/studies/flow';
import { landmarksOf } from '../../src/ui/network/landmarks';
import { looksOf } from '../../src/ui/network/paint';
import { bundled } from '../support/cases';

it('gives a landmark to each switch that differs from another drawing, whatever its state', () => {
  const source = bundled('feeder33');
  const state = flow(source, { open: ['7', '34', '35', '36', '37'] });
  const looks = looksOf(source, state, { buses: [], branches: [] }, { marked: ['7', '9', '33', '34'] });
  const shapes = landmarksOf(source, layOut(source), looks)
    .filter(({ marks }) => marks.includes('marked'))
    .map(({ item, shape }) => [item.id, shape]);
  expect(Object.fromEntries(shapes)).toEqual({ 7: 'opened', 9: 'switch', 33: 'closed', 34: 'open' });
});
