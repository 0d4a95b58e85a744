import { expect, test } from 'vitest';
import { importTextCase, textFile } from '../../src/core/io/import';
import { readPandapower } from '../../src/core/io/pandapower/read';
import { flow } from '../../src/index';
import { faultsOf, inputFile, network } from '../support/foreign';
import type { Tables } from '../support/foreign';

const buses = (...kvs: number[]) => kvs.map((kv) => ({ vn_kv: kv }));
const read = (tables: Tables) => readPandapower(network(tables));
const perSide = (column: (side: string) => string, values: number[]) =>
  Object.fromEntries(['hv', 'mv', 'lv'].map((side, k) => [column(side), values[k]]));

const THREE = {
  ...perSide((side) => `${side}_bus`, [0, 1, 2]),
  ...perSide((side) => `vn_${side}_kv`, [115, 21, 10.5]),
  ...perSide((side) => `sn_${side}_mva`, [40, 30, 15]),
  ...perSide((side) => `vk_${side}_percent`, [11, 6, 17]),
  ...perSide((side) => `vkr_${side}_percent`, [0.3, 0.31, 0.32]),
  pfe_kw: 30,
  i0_percent: 0.2,
  shift_mv_degree: 150,
};
const IMPEDANCE = {
  from_bus: 2,
  to_bus: 3,
  rft_pu: 0.02,
  xft_pu: 0.05,
  sn_mva: 10,
  gf_pu: 0.001,
  bf_pu: 0.01,
};
const STATION: Tables = {
  bus: buses(110, 20, 10, 10),
  ext_grid: [{ bus: 0, vm_pu: 1.02 }],
  trafo3w: [THREE],
  impedance: [IMPEDANCE],
  motor: [
    { bus: 3, pn_mech_mw: 4, cos_phi: 0.85, efficiency_percent: 93, loading_percent: 80, scaling: 0.9 },
  ],
  ward: [{ bus: 1, ps_mw: 12, qs_mvar: 3, pz_mw: 2, qz_mvar: -1 }],
};

// The figures are those of pandapower 3.3.2.
test.each([
  ['hv', false, 0, 106.3234, 0.960926, 0.927883, 50.9983],
  ['mv', false, 0, 105.7922, 1.037396, 0.968735, 48.1869],
  ['lv', false, 0, 104.7052, 0.999776, 1.006117, 49.5057],
  ['hv', true, 0, 106.778, 0.963499, 0.930573, 50.8951],
  ['mv', true, 20, 105.0794, 1.034853, 0.968526, 48.2724],
  ['mv', true, null, 105.327, 0.999646, 0.968294, 49.5104],
])(
  'three windings tapped at %s (star point %s, %s°), with an impedance, a motor and a ward',
  (side, star, degrees, lossKw, mv, far, percent) => {
    const tap = {
      tap_side: side,
      tap_pos: 3,
      tap_neutral: 0,
      tap_step_percent: 1.25,
      tap_step_degree: degrees,
    };
    const source = read({ ...STATION, trafo3w: [{ ...THREE, ...tap, tap_at_star_point: star }] }).case;
    const result = flow(source).scenarios[0];
    const v = result.buses.map(({ vPu }) => vPu ?? NaN);
    expect(result.lossKw).toBeCloseTo(lossKw, 3);
    expect(v[1]).toBeCloseTo(mv, 5);
    expect(v[3]).toBeCloseTo(far, 5);
    const loadings = result.branches.slice(0, 3).map(({ pFromKw, qFromKvar, pToKw, qToKvar }, k) => {
      const { maxA = NaN, maxFromA = NaN } = source.branches[k];
      const [kva, limit] =
        k === 0 ? [Math.hypot(pFromKw, qFromKvar), maxFromA] : [Math.hypot(pToKw, qToKvar), maxA];
      return (100 * kva) / (Math.sqrt(3) * source.buses[k].kv * v[k] * limit);
    });
    expect(Math.max(...loadings)).toBeCloseTo(percent, 3);
  },
);

test("a winding opens at its own terminal's switch", () => {
  const switches = [0, 2].map((bus) => ({ et: 't3', element: 0, bus, closed: bus === 0 }));
  expect(read({ ...STATION, switch: switches }).case.branches).toMatchObject([
    { id: 'trafo3w 0 hv', closed: true, openEnd: 'from', fromSwitch: 'switch 0' },
    { id: 'trafo3w 0 mv', switchable: false },
    { id: 'trafo3w 0 lv', closed: false, openEnd: 'to', toSwitch: 'switch 1' },
    { id: 'impedance 0', switchable: false, line: false },
  ]);
});

test('what a case cannot hold is refused by name', () => {
  const odd = { trafo3w: [{ ...THREE, vkr_mv_percent: 2 }], impedance: [{ ...IMPEDANCE, xtf_pu: 0.06 }] };
  expect(faultsOf(() => read({ ...STATION, ...odd }))).toMatchObject([
    { feature: 'negative-winding', ids: ['trafo3w 0'] },
    { feature: 'uneven-impedance', ids: ['impedance 0'] },
  ]);
});

const PLATE = { sn_mva: 10, vn_hv_kv: 115, vn_lv_kv: 20, vk_percent: 10, vkr_percent: 1 };
const TIE = { from_bus: 2, to_bus: 3, length_km: 1, r_ohm_per_km: 1, x_ohm_per_km: 1, in_service: false };
const twoStations = (angles: number[], shifts: number[]): Tables => ({
  bus: buses(110, 110, 20, 20),
  ext_grid: angles.map((degrees, bus) => ({ bus, vm_pu: 1, va_degree: degrees })),
  trafo: shifts.map((degrees, k) => ({ ...PLATE, hv_bus: k, lv_bus: k + 2, shift_degree: degrees })),
  line: [TIE],
});

test.each([
  [[14, 16], [0, 0], 2],
  [[0, 153], [0, 150], 3],
  [[179, -179], [30, 30], 2],
  [[0, 0], [150, 155], -5],
])('sources at %j° behind shifts of %j° are %d° apart', (angles, shifts, apart) => {
  const [first, second] = read(twoStations(angles, shifts)).case.buses.map(({ angleDeg = 0 }) => angleDeg);
  expect(((second - first + 540) % 360) - 180).toBeCloseTo(apart, 9);
});

test('vector groups that clash are refused, unless only a line out of service joins them', () => {
  const clashing = twoStations([0, 2], [0, 30]);
  expect(faultsOf(() => read(clashing))).toMatchObject([
    { code: 'shift-conflict', branch: '0', degrees: 28 },
  ]);
  const { case: source, notes } = read({ ...clashing, switch: [{ et: 't', element: 0, bus: 0 }] });
  expect(source.outOfService).toBeUndefined();
  expect(notes).toContainEqual({ kind: 'left-out', code: 'clashing-lines', ids: ['0'] });
});

test('lines out of service and buses without supply stay in the case', () => {
  const tables = { ...twoStations([0, 0], [0, 0]), bus: buses(110, 110, 20, 20, 20) };
  const source = read({
    ...tables,
    line: [TIE, { ...TIE, length_km: null }],
    shunt: [{ bus: 4, p_mw: 0, q_mvar: 1 }],
    switch: [{ et: 't', element: 0, bus: 0 }],
  }).case;
  expect(source.outOfService).toMatchObject([{ id: '0', closed: false }]);
  expect(source.buses[4]).toMatchObject({ id: '4', shuntKvar: 0 });
  expect(source.branches[0].maxFromA).toBeCloseTo(10_000 / Math.sqrt(3) / 115, 9);
});

test('NaN and Infinity are read wherever Python writes them, and only there', () => {
  expect(flow(importTextCase([inputFile('nan-std-type.json')]).case).scenarios[0].lossKw).toBeCloseTo(
    61.4823,
    3,
  );
  const tables = { ...twoStations([0], [0]), line: [{ ...TIE, max_i_ka: 71, c_nf_per_km: 72 }] };
  const net = network({ ...tables, bus: buses(110, 110, 20, 20).map((bus) => ({ ...bus, max_vm_pu: 71 })) });
  const text = JSON.stringify({ ...net, _object: { ...net['_object'], name: 'a: NaN, b', extra: [72, -71] } })
    .replaceAll('71', 'Infinity')
    .replaceAll('72', 'NaN');
  const source = importTextCase([textFile('a.json', text)]).case;
  expect(source.name).toBe('a: NaN, b');
  expect(source.branches[0]).not.toHaveProperty('maxA');
  expect(source.buses[0].vMaxPu).toBe(2);
  const own = textFile('a.json', '{"format": "openpoint-case", "version": NaN}');
  expect(faultsOf(() => importTextCase([own]))).toMatchObject([{ code: 'not-json' }]);
});

test('a file of version 1 is named as that', () => {
  const old = textFile('a.json', '{"bus": {"vn_kv": {"0": 20}}, "ext_grid": {}, "version": 1.6}');
  expect(faultsOf(() => importTextCase([old]))).toMatchObject([{ code: 'foreign-version', version: '1.6' }]);
});
