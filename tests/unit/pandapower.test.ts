import { expect, test } from 'vitest';
import { readPandapower } from '../../src/core/io/pandapower/read';
import { flow } from '../../src/index';
import { faultsOf, mutated, network } from '../support/foreign';
import type { Tables } from '../support/foreign';
import { seeds } from '../support/random-case';

const line = { from_bus: 0, to_bus: 1, length_km: 4, parallel: 2, r_ohm_per_km: 0.5, x_ohm_per_km: 0.5 };
const trafo = { hv_bus: 0, lv_bus: 1, sn_mva: 10, vn_hv_kv: 10, vn_lv_kv: 10, vk_percent: 5, vkr_percent: 3 };
const PAIR: Tables = {
  bus: [
    { vn_kv: 10, geo: '{"coordinates": [8, 60]}' },
    { vn_kv: 10, geo: '{"coordinates": [8.02, 60.01]}' },
  ],
  ext_grid: [{ bus: 0, vm_pu: 1 }],
  load: [
    { bus: 1, p_mw: 3, scaling: 0.5 },
    { bus: 1, p_mw: 9, in_service: false },
  ],
  sgen: [{ bus: 1, p_mw: 0.5 }],
  line: [line, { ...line, in_service: false }],
};
const read = (tables: Tables) => readPandapower(network({ ...PAIR, ...tables })).case;

test('scaling, parallel lines and ties out of service', () => {
  expect(flow(read({})).scenarios[0].lossKw).toBeCloseTo(10.2062, 3);
  expect(read({}).branches[1]).toMatchObject({ closed: false, switchable: true });
});

test("Python's bare NaN is read, and other broken JSON is named", () => {
  const text = JSON.stringify({ sn_mva: 7, ...network(PAIR) }, null, 2);
  expect(readPandapower(text.replace('7', 'NaN')).case).toEqual(read({}));
  expect(faultsOf(() => readPandapower(text.slice(0, 99)))).toMatchObject([{ code: 'not-json' }]);
});

test('north is up, and a degree of longitude at 60° is half as long', () => {
  const [south, north] = read({}).buses;
  expect(north.y).toBe(0);
  expect(south.y).toBeCloseTo(1112, 0);
  expect(north.x).toBeCloseTo(1112, 0);
});

test('a line parts where it has switches, which are named', () => {
  const on = (element: number, bus: number, closed: boolean) => ({ et: 'l', element, bus, closed });
  const coupler = { et: 'b', element: 0, bus: 1, closed: false };
  const switches = [
    on(1, 1, true),
    on(1, 0, true),
    on(2, 1, true),
    on(2, 0, false),
    on(3, 0, false),
    on(3, 1, false),
  ];
  expect(read({ line: [line, line, line, line], switch: [...switches, coupler] }).branches).toMatchObject([
    { switchable: false },
    { switchable: true, closed: true, openEnd: 'any', fromSwitch: 'switch 1', toSwitch: 'switch 0' },
    { closed: false, openEnd: 'any', openAt: 'from' },
    { closed: false, openEnd: 'any', openAt: 'both' },
    { id: 'switch 6', closed: false, rOhm: 0 },
  ]);
});

test('a tap on the low side moves the ratio and the impedance', () => {
  const tapped = { ...trafo, tap_side: 'lv', tap_pos: 2, tap_neutral: 0, tap_step_percent: 5 };
  const [{ tap, rOhm, xOhm }] = read({ line: [], trafo: [tapped] }).branches;
  expect(tap).toBeCloseTo(1 / 1.1, 9);
  expect(rOhm).toBeCloseTo(0.3 * 1.21, 9);
  expect(xOhm).toBeCloseTo(0.4 * 1.21, 9);
});

test('a shunt draws for each step at its own voltage', () => {
  expect(read({ shunt: [{ bus: 1, p_mw: 0, q_mvar: -1, step: 2, vn_kv: 20 }] }).buses[1].shuntKvar).toBe(500);
});

test('refusals come at once', () => {
  const odd = { xward: [{ bus: 1, in_service: true }], gen: [{ bus: 1 }], load: [{ bus: 7, p_mw: 1 }] };
  expect(faultsOf(() => read(odd))).toMatchObject([
    { code: 'unknown-id', place: { field: 'load[0].bus' } },
    { table: 'xward' },
    { feature: 'voltage-control' },
  ]);
  expect(faultsOf(() => read({ trafo: [{ ...trafo, shift_degree: 150 }] }))).toMatchObject([
    { code: 'shift-conflict' },
  ]);
});

test('damaged files give only typed errors', () => {
  const pieces = ['', 'null', '{}', '[]', '"x"', 'true', '0', '1', '-1', '1e999', '{"toString":1}'];
  const tables = { ...PAIR, trafo: [trafo], switch: [{ et: 'l', element: 0, bus: 1, closed: true }] };
  const refused = seeds(3000).filter((seed) => {
    let table = 0;
    const damaged = network(tables, (text) => (table++ === seed % 7 ? mutated(text, pieces, seed) : text));
    return faultsOf(() => readPandapower(damaged)).length > 0;
  });
  expect(refused.length).toBeGreaterThan(1500);
});
