import { describe, expect, it } from 'vitest';
import { editNetwork } from '../../src/core/edit/network';
import { decodeLink, encodeLink } from '../../src/core/io/link';
import { readPandapower } from '../../src/core/io/pandapower/read';
import { NEWEST_VERSIONS } from '../../src/core/io/saved/versions';
import type { Case, LonLat } from '../../src/core/model/case';
import { distanceKm, lengthsKm } from '../../src/core/model/geography';
import {
  describeFault,
  exportCase,
  importCase,
  parseCase,
  previewImport,
  serializeCase,
  textFile,
} from '../../src/index';
import { CASE_VERSION } from '../../src/core/io/json';
import { sameData } from '../../src/state/record/same-data';
import { MIGRATIONS } from '../../src/state/storage/migrations';
import { asRecord, fromRecord, toRecord } from '../../src/state/storage/record';
import { originalOf, writeBack } from '../../src/state/storage/write-back';
import { readPoints } from '../../src/ui/build/points';
import { sketch } from '../support/build';
import { network } from '../support/foreign';
import { dssRead } from '../support/opendss';

const BEND: LonLat[] = [
  [-46.628, -23.551],
  [-46.624, -23.552],
];
const PLACES = [
  { lon: -46.63, lat: -23.55 },
  { lon: -46.62, lat: -23.55 },
  { lon: -46.62, lat: -23.54 },
];
const LOCATED = sketch(
  PLACES.map((place, i) => ({ ...place, pKw: 100 * i })),
  [
    [1, 2, { path: BEND, km: 1.25 }],
    [2, 3, { path: [[-46.619, -23.545]] }],
    [1, 3, { closed: false }],
  ],
);
const PLAIN = sketch([{}, { pKw: 100 }], [[1, 2]]);

const work = (source: Case) => ({ case: source, open: [], locked: [], scenario: 'base' });
const recordOf = (source: Case) => toRecord('t', { ...work(source), edited: false, parts: {} });
const placesOf = ({ buses }: Case) => buses.map(({ lon, lat }) => ({ lon, lat }));
const tables = (buses: string, branches: string) => [
  textFile('buses.csv', buses),
  textFile('branches.csv', branches),
];

it('measures on the globe where no length is stated', () => {
  // A quarter of the equator on the sphere of 6,371.009 km, and a degree of longitude at 60° north.
  expect(distanceKm([0, 0], [90, 0])).toBeCloseTo(10_007.55, 1);
  expect(distanceKm([10, 60], [11, 60])).toBeCloseTo(55.597, 2);
  const [stated, bent, straight] = lengthsKm(LOCATED);
  expect(stated).toBe(1.25);
  expect(bent).toBeCloseTo(2 * Math.hypot(0.556, 0.1019), 3);
  expect(straight).toBeCloseTo(Math.hypot(1.112, 1.0194), 3);
  expect(
    lengthsKm(
      sketch(
        [{}, {}, { kv: 0.4 }],
        [
          [1, 2],
          [2, 3],
        ],
      ),
    ),
  ).toEqual([undefined, 0]);
});

describe('saved work', () => {
  it.each(['json', 'tables', 'xlsx'] as const)('keeps it all as %s', async (format) => {
    const { files } = await exportCase(LOCATED, format);
    expect({ ...(await importCase(files)).case, name: LOCATED.name }).toEqual(LOCATED);
  });

  it('takes a new version only where a new field is used', () => {
    const versions = (source: Case) => [
      JSON.parse(serializeCase(source)).version,
      Number(encodeLink({ ...work(source), settings: {} }).split('/')[1]),
      recordOf(source).version,
    ];
    expect(versions(PLAIN)).toEqual([1, 1, 2]);
    expect(versions(LOCATED)).toEqual([4, 3, 4]);
    expect(versions({ ...PLAIN, outOfService: [{ ...PLAIN.branches[0], id: 'old', km: 0 }] })).toEqual([
      4, 3, 4,
    ]);
    expect(NEWEST_VERSIONS).toMatchObject({ file: CASE_VERSION, record: MIGRATIONS.length + 1 });
  });

  it('comes back from a link and a record, and older records still open', () => {
    expect(decodeLink(encodeLink({ ...work(LOCATED), settings: {} })).case).toEqual(LOCATED);
    expect(fromRecord(asRecord(recordOf(LOCATED))!)?.case).toEqual(LOCATED);
    for (const version of [2, 3])
      expect(fromRecord(asRecord({ ...recordOf(PLAIN), version })!)?.case).toEqual(PLAIN);
  });

  it('leaves results current when only the geography differs', () => {
    const bare = sketch(
      [{}, { pKw: 100 }, { pKw: 200 }],
      [
        [1, 2],
        [2, 3],
        [1, 3, { closed: false }],
      ],
    );
    expect(sameData(LOCATED, bare)).toBe(true);
  });

  it.each([
    [', "lat": -23.55', '', 'buses[0].lat'],
    ['"lat": -23.55', '"lat": -123.55', 'may be swapped'],
    ['"lon": -46.63', '"lon": 333000', 'plane coordinates go in x and y'],
    ['"km": 1.25', '"km": -1', 'must not be negative'],
    ['[-46.628,-23.551]', '[-46.628,-23.551,7]', 'branches[0].path[0]'],
    ['[-46.628,-23.551]', '[-46.628,91]', 'is not a latitude'],
  ])('refuses %s changed to %s', (before, after, message) => {
    expect(() => parseCase(serializeCase(LOCATED).replace(before, after))).toThrow(message);
  });
});

describe('tables', () => {
  const BUSES =
    'Barra;kV;Fonte;Longitude (°);Latitude\n1;10;1;-46,63;-23,55\n2;10;0;-46,62;-23,55\n3;10;0;-46,62;-23,54';
  const read = (header: string, cell: string, buses = BUSES) =>
    previewImport(tables(buses, `De;Para;r_ohm;x_ohm;${header}\n1;2;1;1;${cell}\n2;3;1;1;`));

  it.each([
    'LINESTRING (-46.63 -23.55, -46.628 -23.551, -46.624 -23.552, -46.62 -23.55)',
    'linestring(-46.624 -23.552,-46.628 -23.551)',
    'MultiLineString Z ((-46.62 -23.55 700, -46.624 -23.552 701, -46.628 -23.551 702, -46.63 -23.55 703))',
  ])('read %s', async (cell) => {
    const source = (await read('Traçado', cell)).imported!.case;
    expect(placesOf(source)).toEqual(PLACES);
    expect(source.branches.map(({ path }) => path)).toEqual([BEND, undefined]);
  });

  it.each(['POINT (1 2)', 'LINESTRING (1,5 2,5, 3 4)', 'MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))'])(
    'refuse %s',
    async (cell) => {
      expect((await read('WKT', cell)).faults.map(describeFault)).toEqual([
        expect.stringContaining('must be one line'),
      ]);
    },
  );

  it('leave out of a workbook, by name, a path that no cell can hold', async () => {
    const path = Array.from({ length: 2000 }, (_, i): LonLat => [-46.63 + (i + 1) / 300_000, -23.551]);
    const [first, second] = LOCATED.branches;
    const source = { ...LOCATED, branches: [first, { ...second, path }] };
    const kept = async (format: 'xlsx' | 'tables') => {
      const { files, notes } = await exportCase(source, format);
      const { branches } = (await importCase(files)).case;
      return [
        branches.map((branch) => branch.path?.length),
        notes.filter(({ code }) => code === 'paths-too-long'),
      ];
    };
    expect(await kept('xlsx')).toMatchObject([[2, undefined], [{ ids: [second.id] }]]);
    expect(await kept('tables')).toEqual([[2, 2000], []]);
  });

  it('keep lengths, and pass over a column of them that cannot be read', async () => {
    expect((await read('Comprimento (m)', '1250')).imported!.case.branches[0]).toMatchObject({
      km: 1.25,
      rOhm: 1,
    });
    const { case: source, report } = (await read('length_km', 'n/a')).imported!;
    expect(source.branches[0].km).toBeUndefined();
    expect(report.notes).toContainEqual(
      expect.objectContaining({ code: 'columns-left-out', headers: ['length_km'] }),
    );
  });

  it('point out a row whose degrees seem swapped', async () => {
    const { imported } = await read('path', '', BUSES.replace('-46,62;-23,54', '-23,54;-46,62'));
    expect(imported!.report.notes).toContainEqual(
      expect.objectContaining({ code: 'seems-swapped', ids: ['3'] }),
    );
  });
});

describe('edits', () => {
  const pathAfter = (values: object) =>
    editNetwork(LOCATED, { type: 'set-branches', ids: ['1'], values }).case.branches[0].path;

  it('turn a path with its branch, and drop it when an end moves', () => {
    expect(pathAfter({ rOhm: 2 })).toEqual(BEND);
    expect(pathAfter({ from: '2', to: '1' })).toEqual([BEND[1], BEND[0]]);
    expect(pathAfter({ to: '3' })).toBeUndefined();
  });

  it('move a bus in the diagram only', () => {
    const outcome = editNetwork(LOCATED, { type: 'move-buses', buses: ['2'], by: { x: 900, y: 900 } });
    expect(outcome.case).not.toBe(LOCATED);
    expect(placesOf(outcome.case)).toEqual(PLACES);
  });

  it('read points as they are typed', () => {
    for (const typed of ['-46.63, -23.55', '-46,63 -23,55', '−46,63, −23,55', '-46.63,-23.55;'])
      expect(readPoints(typed)).toEqual([[-46.63, -23.55]]);
    for (const typed of ['-46,63', '1 2 3', 'a b']) expect(readPoints(typed)).toBeNull();
  });
});

describe('pandapower', () => {
  const line = { from_bus: 0, to_bus: 1, length_km: 2, r_ohm_per_km: 1, x_ohm_per_km: 1 };
  const ends = [
    [-46.63, -23.55],
    [-46.62, -23.55],
  ];
  const course = [ends[0], ...BEND, ends[1]];
  const geo = (type: string, coordinates: unknown) => JSON.stringify({ type, coordinates });
  const ext_grid = [{ bus: 0, vm_pu: 1 }];
  const third = (points: number[][]) =>
    network({
      bus: points.map((point) => ({ vn_kv: 10, geo: geo('Point', point) })),
      line: [{ ...line, geo: geo('LineString', course) }],
      ext_grid,
    });
  const second = network({
    bus: [{ vn_kv: 10 }, { vn_kv: 10 }],
    bus_geodata: ends.map(([x, y]) => ({ x, y })),
    line: [line],
    line_geodata: [{ coords: course.toReversed() }],
    ext_grid,
  });

  it.each([second, third(ends)])('keeps degrees, paths and lengths', (net) => {
    const source = readPandapower(net).case;
    expect(placesOf(source)).toEqual(PLACES.slice(0, 2));
    expect(source.buses[1].x).toBeCloseTo(1019, 0);
    expect(source.branches[0]).toMatchObject({ km: 2, path: BEND });
  });

  it.each([
    [0, 0, 1, 0.5],
    [333_000, 7_394_000, 334_000, 7_394_000],
  ])('takes %d, %d for a plane', (x, y, ...other) => {
    const { buses, branches } = readPandapower(third([[x, y], other])).case;
    expect([buses[1].x, buses[1].lon, branches[0].path]).toEqual([other[0], undefined, undefined]);
  });

  it('finds no edits in a case that was stored before geography was kept', async () => {
    const file = textFile('net.json', JSON.stringify(third(ends)));
    const source = (await importCase([file])).case;
    const stored = JSON.parse(
      JSON.stringify(source, (key, value) => (/^(lon|lat|km|path)$/.test(key) ? undefined : value)),
    );
    const { notes } = writeBack((await originalOf(file, source))!, stored, { open: [] });
    expect(notes.map(({ code }) => code)).not.toContain('edits-left-out');
  });
});

describe('OpenDSS', () => {
  const read = (command: string, rows: string) =>
    dssRead(
      `New Circuit.c basekv=10 bus1=a\nNew Line.x bus1=a bus2=b\nNew Line.y bus1=b bus2=c\n${command} xy.csv`,
      { 'xy.csv': rows },
    );
  const LON_FIRST = 'a,-46.63,-23.55\nb,-46.62,-23.55\nc,-46.62,-23.54';

  it('keeps degrees from either command, and says when it had to assume them', () => {
    const stated = read('LatLongCoords', 'a,−23.55,-46.63\nb,-23.55,-46.62\nc,-23.54,-46.62');
    const assumed = read('BusCoords', LON_FIRST);
    for (const { case: source } of [stated, assumed]) expect(placesOf(source)).toEqual(PLACES);
    expect(
      [stated, assumed].map(({ notes }) => notes.some(({ code }) => code === 'coordinates-projected')),
    ).toEqual([false, true]);
  });

  it.each(['BusCoords', 'LatLongCoords'])('takes no degrees from %s in feet', (command) => {
    const { buses } = read(command, 'a,1000,5000\nb,1200,5000\nc,1200,5300').case;
    expect(buses.map(({ lon }) => lon)).toEqual([undefined, undefined, undefined]);
  });

  it('takes the one coordinates file beside a model that names none', async () => {
    const model = 'new circuit.t bus1=a basekv=11\nnew line.l bus1=a bus2=b\n';
    const xOf = async (script: string, others: Record<string, string>) => {
      const files = Object.entries({ 'm/master.dss': script, ...others }).map(([name, text]) =>
        textFile(name, text),
      );
      const { case: source, report } = await importCase(files);
      return [source.buses[0].x, report.notes.some(({ code }) => code === 'dss-coordinates-adopted')];
    };
    const rows = 'a 700 1500\nb 900 1500';
    expect(await xOf(model, { 'm/BusCoords.dat': rows })).toEqual([700, true]);
    expect(await xOf(`${model}setbusxy a 5 5`, { 'm/BusCoords.dat': rows })).toEqual([5, false]);
    const unfit: Record<string, string>[] = [
      { 'other/BusCoords.dat': rows },
      { 'm/BusCoords.dat': rows, 'm/old_buscoords.dat': rows },
      { 'm/BusCoords.dat': '\0\0\0\u0001' },
    ];
    for (const others of unfit) expect(await xOf(model, others)).toEqual([undefined, false]);
  });

  it('gets them back from a model that it wrote', async () => {
    const { files, notes } = await exportCase(LOCATED, 'opendss');
    expect(placesOf((await importCase(files)).case)).toEqual(PLACES);
    expect(notes).toContainEqual(expect.objectContaining({ what: 'courses' }));
  });
});
