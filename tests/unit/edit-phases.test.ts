import { expect, test } from 'vitest';
import { applyEdit, applyNetworkEdit, draftOf } from '../../src/core/edit/edit';
import type { Edit } from '../../src/core/edit/edit';
import { fixedByCircuit } from '../../src/core/edit/fixed';
import type { FixedPart } from '../../src/core/edit/fixed';
import type { NetworkEdit } from '../../src/core/edit/network';
import type { Case } from '../../src/core/model/case';
import { withState } from '../../src/core/model/with-state';
import { flow } from '../../src/core/studies/flow';
import { bundled } from '../support/cases';
import { dssCase } from '../support/opendss';
import { EXAMPLE_TEXT } from '../support/unbalanced';

const source = bundled('unbalanced30');
const draft = draftOf(source);
const lossOf = (edited: Case, scenario = 'base') =>
  flow(edited, { scenarios: [scenario] }).scenarios[0].lossKw ?? NaN;

test.each<Edit>([
  { type: 'set-powers', scenario: 'base', changes: [{ bus: 'n2', genKw: 50 }] },
  { type: 'scale-loads', scenario: 'base', factor: 1.1 },
  { type: 'add-scenario', name: 'peak', copyOf: 'base' },
  { type: 'set-limits', limits: { vMinPu: 0.93 } },
  { type: 'set-buses', ids: ['sub'], values: { vPu: 1.02, pMaxKw: 9000 } },
  { type: 'set-branches', ids: ['line.n1'], values: { maxA: 200, switchable: true } },
  { type: 'make-today', open: ['line.m6', 'line.t2', 'line.t3', 'line.t4'] },
  { type: 'set-about', values: { name: 'mine' } },
])('$type works, and keeps the circuit', (edit) => {
  const edited = applyEdit(draft, edit).case;
  expect(edited).not.toEqual(source);
  expect(edited.circuit).toBe(source.circuit);
  expect(lossOf(edited)).toBeGreaterThan(100);
});

test('an edited load stays on its phase, as if the file had been changed', () => {
  const edited = applyEdit(draft, { type: 'scale-loads', scenario: 'base', factor: 1.5, buses: ['a5'] });
  const rewritten = dssCase(`${EXAMPLE_TEXT}\nedit load.a5 kw=600 kvar=202.5`);
  expect(lossOf(edited.case)).toBeCloseTo(lossOf(rewritten), 5);
  expect(lossOf(edited.case)).toBeGreaterThan(lossOf(source) + 10);
  expect(withState(source, { open: [] }).circuit).toBe(source.circuit);
});

test.each<[FixedPart, NetworkEdit]>([
  ['elements', { type: 'add-bus', bus: { ...source.buses[1], id: 'new' }, at: { x: -500, y: 0 } }],
  ['elements', { type: 'add-branch', branch: { ...source.branches[0], id: 'new' } }],
  ['elements', { type: 'delete-items', buses: ['a4'], branches: [] }],
  ['elements', { type: 'set-branches', ids: ['line.t1'], values: { to: 'm5' } }],
  ['ids', { type: 'rename-bus', id: 'a4', name: 'x' }],
  ['ids', { type: 'rename-branch', id: 'line.t1', name: 'x' }],
  ['impedance', { type: 'set-branches', ids: ['line.t1'], values: { maxA: 10, rOhm: 2 } }],
  ['voltage-level', { type: 'set-buses', ids: ['n1'], values: { kv: 23 } }],
  ['positions', { type: 'move-buses', buses: ['farm'], by: { x: 80, y: 0 } }],
  ['source', { type: 'set-buses', ids: ['n1'], values: { source: true } }],
  ['devices', { type: 'set-buses', ids: ['n1'], values: { shuntKvar: 300 } }],
  ['devices', { type: 'set-buses', ids: ['sub', 'n1'], values: { qMaxKvar: 300 } }],
  ['switch', { type: 'set-branches', ids: ['line.n1', 'transformer.mill'], values: { switchable: true } }],
])('what would change the %s is refused', (part, edit) => {
  const refusal = { code: 'fixed-by-circuit', part };
  expect(fixedByCircuit(source, edit)).toEqual(refusal);
  expect(applyNetworkEdit(draft, edit)).toEqual({ draft, refusal });
  expect(fixedByCircuit({ ...source, circuit: undefined }, edit)).toBeUndefined();
});

test('no device is placed, and not every line is freed', () => {
  const placements = [{ kind: 'capacitor', bus: 'n1', size: 300 }] as const;
  expect(applyEdit(draft, { type: 'place', placements })).toBe(draft);
  expect(applyEdit(draft, { type: 'all-switchable' })).toBe(draft);
});
