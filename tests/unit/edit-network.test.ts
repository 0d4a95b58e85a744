import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../src/core/layout/layout';
import { busPositions } from '../../src/core/layout/pin';
import { blankCase } from '../../src/core/edit/blank';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { checkCase } from '../../src/core/model/check';
import type { Edit } from '../../src/core/edit/edit';
import { isUnfinished } from '../../src/core/edit/network';
import { newBranch, newBus } from '../../src/core/edit/new';
import { addCase } from '../../src/state/cases';
import { edit, select, setLocked, tryEdit, undo, useWorkspace } from '../../src/state/workspace';

const state = () => useWorkspace.getState();

/** A ring of six without coordinates, so that it is laid out automatically. */
function ring(): Case {
  const { buses, branches } = blankCase();
  const ids = ['1', '2', '3', '4', '5', '6'];
  return {
    name: 'ring',
    buses: ids.map((id, i) => ({ ...buses[Math.min(i, 1)], id, x: undefined, y: undefined })),
    branches: ids.map((id, i) => ({ ...branches[0], id, from: id, to: ids[(i + 1) % 6], closed: i !== 3 })),
    scenarios: [{ name: 'peak', changes: ids.map((bus) => ({ bus, pKw: 200 })) }],
  };
}

function editOf(source: Case, [kind, a, b]: number[]): Edit {
  const bus = (n: number) => source.buses[n % source.buses.length].id;
  const branch = source.branches[a % source.branches.length]?.id ?? 'none';
  const at = { x: 20 * a - 200, y: 20 * b - 200 };
  const edits: Edit[] = [
    { type: 'add-bus', bus: newBus(source, at), at },
    { type: 'add-branch', branch: newBranch(source, bus(a), bus(b)) },
    { type: 'move-buses', buses: [bus(a)], by: at },
    { type: 'rename-bus', id: bus(a), name: b ? String(b) : ' ' },
    { type: 'rename-branch', id: branch, name: String(b) },
    { type: 'delete-items', buses: [bus(a)], branches: [] },
    { type: 'delete-items', buses: [], branches: [branch] },
    { type: 'set-buses', ids: [bus(a)], values: b % 3 ? { source: b % 2 === 0 } : { kv: b - 6, pMaxKw: b } },
    { type: 'set-branches', ids: [branch], values: b % 2 ? { switchable: false } : { to: bus(b), maxA: b } },
    { type: 'toggle', branch },
    { type: 'make-today' },
  ];
  return edits[kind];
}

test('any edits keep the draft consistent and other buses still, and undo returns to the start', () => {
  const steps = fc.array(fc.tuple(fc.nat(10), fc.nat(20), fc.nat(20)), { maxLength: 25, size: 'max' });
  const property = fc.property(fc.constantFrom(blankCase(), ring()), steps, (start, sequence) => {
    addCase(start);
    const first = state().draft;
    select({ buses: ['1', '2'], branches: ['1'] });
    setLocked(['1']);
    for (const step of sequence) {
      const before = state().draft.case;
      const places = new Map(busPositions(before).map((at, i) => [before.buses[i].id, at]));
      const next = editOf(before, step);
      edit(next);
      const { draft, selection, locked } = state();
      const { buses, branches } = draft.case;
      expect(checkCase(draft.case).filter((fault) => !isUnfinished(fault))).toEqual([]);
      expect(buses.map(({ id }) => id)).toEqual(expect.arrayContaining([...selection.buses]));
      expect(branches.map(({ id }) => id)).toEqual(
        expect.arrayContaining([...selection.branches, ...locked, ...draft.open]),
      );
      for (const { id, switchable, closed } of branches)
        if (!switchable) expect(draft.open.includes(id)).toBe(!closed);
      layOut(draft.case).buses.forEach(({ at }, i) => {
        const was = places.get(buses[i].id);
        if (!was || (next.type === 'move-buses' && next.buses.includes(buses[i].id))) return;
        expect(Math.hypot(at.x - was.x, at.y - was.y)).toBe(0);
      });
    }
    while (state().past.length > 0) undo();
    expect(state().draft).toEqual(first);
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
}, 60_000);

test('a rename carries scenarios, the selection and the switch state, and a clash is refused', () => {
  addCase(ring());
  select({ buses: ['2'], branches: ['2'] });
  edit({ type: 'set-open', open: ['2'] });
  expect(tryEdit({ type: 'rename-bus', id: '2', name: '3' })).toMatchObject({ code: 'repeated-id' });
  tryEdit({ type: 'rename-bus', id: '2', name: 'Mill' }, { type: 'rename-branch', id: '2', name: 'Lane' });
  expect(state().selection).toEqual({ buses: ['Mill'], branches: ['Lane'] });
  expect(state().draft.case.scenarios[0].changes[1]).toEqual({ bus: 'Mill', pKw: 200 });
  edit({ type: 'make-today' });
  expect(todayOpen(state().draft.case)).toEqual(['Lane']);
});
