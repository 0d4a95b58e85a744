import { describe, expect, it } from 'vitest';
import { scenarioNames, scenarioPowers } from '../../src/core/model/case';
import { applyEdit, draftOf } from '../../src/core/edit/edit';
import type { Edit } from '../../src/core/edit/edit';
import { drawFactors } from '../../src/core/model/draw';
import { bundled } from '../support/cases';

const start = draftOf(bundled('feeder33'));
const at = (id: string) => start.case.buses.findIndex((bus) => bus.id === id);
const edited = (...edits: Edit[]) => edits.reduce(applyEdit, start).case;

describe('scenario edits', () => {
  it('copies a scenario that then goes its own way, and renames and deletes', () => {
    const source = edited(
      { type: 'add-scenario', name: ' peak ', copyOf: 's1' },
      { type: 'set-powers', scenario: 'peak', changes: [{ bus: '18', pKw: 7 }] },
      { type: 'rename-scenario', scenario: 'peak', name: 'winter' },
      { type: 'delete-scenario', scenario: 's2' },
    );
    const s1 = scenarioPowers(start.case, 's1');
    expect(scenarioNames(source)).toEqual(['base', 's1', 'winter']);
    expect(scenarioPowers(source, 's1')).toEqual(s1);
    expect(scenarioPowers(source, 'winter')).toEqual(s1.with(at('18'), { ...s1[at('18')], pKw: 7 }));
  });

  it('scales the buses themselves in base, and only those named', () => {
    const source = edited({ type: 'scale-loads', scenario: 'base', factor: 1.1, buses: ['18'] });
    const bus = start.case.buses[at('18')];
    expect([bus.pKw, bus.qKvar]).toEqual([90, 40]);
    expect(source.buses).toEqual(start.case.buses.with(at('18'), { ...bus, pKw: 99, qKvar: 44 }));
  });

  it('sets one limit and keeps the other', () => {
    const loads = edited({ type: 'set-limits', limits: { vMinPu: 0.95 } }).buses.filter((bus) => !bus.source);
    expect(new Set(loads.map((bus) => `${bus.vMinPu} ${bus.vMaxPu}`))).toEqual(new Set(['0.95 1.1']));
  });

  it.each<Edit>([
    { type: 'add-scenario', name: 'base', copyOf: 's1' },
    { type: 'rename-scenario', scenario: 's1', name: 's2' },
    { type: 'rename-scenario', scenario: 's1', name: ' ' },
    { type: 'rename-scenario', scenario: 'base', name: 'other' },
    { type: 'delete-scenario', scenario: 'base' },
    { type: 'delete-scenario', scenario: 'missing' },
    { type: 'scale-loads', scenario: 's1', factor: 1 },
    {
      type: 'set-powers',
      scenario: 'base',
      changes: [
        { bus: '18', pKw: NaN },
        { bus: 'missing', pKw: 1 },
      ],
    },
    { type: 'set-limits', limits: { vMinPu: 1.2 } },
    { type: 'set-limits', limits: { vMinPu: 0.9 } },
  ])('leaves the draft alone after %j', (edit) => {
    expect(applyEdit(start, edit)).toBe(start);
  });
});

describe('random draws', () => {
  it('puts P and Q of each bus together at exactly +x% or −x%', () => {
    const { buses } = edited({
      type: 'draw-loads',
      scenario: 'base',
      draw: { spread: 'extremes', deviation: 0.4, seed: 3 },
    });
    const factors = start.case.buses.flatMap((bus, i) =>
      bus.pKw ? [`${(buses[i].pKw / bus.pKw).toFixed(9)} ${(buses[i].qKvar / bus.qKvar).toFixed(9)}`] : [],
    );
    expect(new Set(factors)).toEqual(new Set(['0.600000000 0.600000000', '1.400000000 1.400000000']));
  });

  it('fills the range evenly, and repeats with its seed alone', () => {
    const draw = { spread: 'uniform', deviation: 0.4, seed: 1 } as const;
    const factors = drawFactors(8000, draw);
    for (const from of [0.6, 0.8, 1, 1.2]) {
      expect(Math.abs(factors.filter((f) => f >= from && f < from + 0.2).length - 2000)).toBeLessThan(150);
    }
    expect(drawFactors(8000, draw)).toEqual(factors);
    expect(drawFactors(8000, { ...draw, seed: 2 })).not.toEqual(factors);
  });
});
