import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
import { exportCase } from '../../src/core/io/export';
import { importCase, previewImport, textFile } from '../../src/core/io/import';
import type { ImportOptions, InputFile } from '../../src/core/io/import';
import { parseCase, serializeCase } from '../../src/core/io/json';
import { decodeLink, encodeLink } from '../../src/core/io/link';
import type { Case } from '../../src/core/model/case';
import { stepPowers } from '../../src/core/model/step-loading';
import { flow } from '../../src/index';
import { loadCase, readCase } from '../../src/node/load';
import { asRecord, fromRecord, toRecord } from '../../src/state/storage/record';
import { describeFault } from '../../src/words/faults';

const BUSES =
  'id,kv,p_kw,q_kvar,source,gen_kw,load_profile,q_profile,gen_profile\nS,11,0,0,1,0,,,\nA,11,300,90,0,0,homes,,\nB,11,100,50,0,80,homes,motors,sun';
const BRANCHES = 'id,from,to,r_ohm,x_ohm,remote\n1,S,A,1,1,1\n2,A,B,2,1,';
const PROFILES =
  'time,homes,motors,sun\n2016-03-27 01:30,0.5,0.25,0\n2016-03-27 01:45,1.125,-0.5,0.1\n2016-03-27 03:00,0.75,1,1';

const tables = (profiles = PROFILES, buses = BUSES): InputFile[] => [
  textFile('buses.csv', buses),
  textFile('branches.csv', BRANCHES),
  textFile('profiles.csv', profiles),
];
const read = async (files: readonly InputFile[], options?: ImportOptions): Promise<Case> =>
  (await importCase(files, { name: 'feeder', ...options })).case;
const complaint = async (files: readonly InputFile[], options?: ImportOptions): Promise<string> =>
  (await previewImport(files, options)).faults.map(describeFault).join('\n');
const loadsOf = (source: Case, step: number): number[] =>
  stepPowers(source, 'base', step).map(({ pKw }) => Number(pKw.toFixed(6)));

const feeder = await read(tables());
const plain = loadCase('feeder33');
const plainFile = textFile('plain.json', serializeCase(plain));
const workOf = (source: Case) => ({ case: source, open: [], locked: [], scenario: 'base' });

describe('profiles among the files of a case', () => {
  it('scale the buses that name them', () => {
    expect(stepPowers(feeder, 'base', 2)[2]).toEqual({ pKw: 112.5, qKvar: -25, genKw: 8, genKvar: 0 });
    expect(feeder.profiles?.hours).toBe(0.25);
    expect(feeder.branches.map(({ remote }) => remote)).toEqual([true, undefined]);
  });

  it('come in a zip, in a paste, and under any name', async () => {
    const zip = zipSync(Object.fromEntries(tables().map(({ name, bytes }) => [`f/${name}`, bytes])));
    for (const files of [
      [{ name: 'f.zip', bytes: zip }],
      [textFile('pasted.txt', [BUSES, BRANCHES, PROFILES].join('\n\n'))],
      [textFile('pasted.txt', [BUSES, `Profiles\n${PROFILES}`, BRANCHES].join('\n\n'))],
      [...tables().slice(0, 2), textFile('meters.csv', PROFILES)],
    ])
      expect(await read(files)).toEqual(feeder);
  });

  it('come in a workbook, with its own dates and percentages', async () => {
    const data = [
      ['time', 'homes'],
      ...[0, 1].map((k) => [
        { value: new Date(Date.UTC(2016, 0, 2, 7, 15 * k)), type: Date, format: 'dd/mm/yyyy hh:mm' },
        { value: 0.4 + k / 2, type: Number, format: '0%' },
      ]),
    ];
    const bytes = new Uint8Array(
      await (await writeXlsxFile([{ sheet: 'Sheet1', data }]).toBlob()).arrayBuffer(),
    );
    const first = Date.UTC(2016, 0, 2, 7) / 60_000;
    expect((await read([plainFile, { name: 'book.xlsx', bytes }])).profiles).toEqual({
      shapes: [{ name: 'homes', factors: [0.4, 0.9] }],
      hours: 0.25,
      minutes: [first, first + 15],
    });
  });

  it('are joined on their times', async () => {
    const one = textFile('one.csv', 'time,a\n2016-01-01,1\n2016-01-02,2\n2016-01-03,3');
    const other = textFile('other.csv', 'time,b\n02.01.2016,5\n03.01.2016,6\n04.01.2016,7');
    expect((await read([plainFile, one, other])).profiles?.shapes).toEqual([
      { name: 'a', factors: [2, 3] },
      { name: 'b', factors: [5, 6] },
    ]);
    expect(await complaint([plainFile, one, textFile('profiles.csv', 'c\n1\n2')])).toMatch(
      /2 steps, and one.csv has 3/,
    );
    expect(await complaint([plainFile, one, textFile('profiles.csv', PROFILES)])).toMatch(/last 15 min/);
  });

  it('in kW are drawn by the buses that follow them', async () => {
    const profiles = 'homes (kW),motors,sun\n200,1,1\n800,1,1';
    const shared = await read(tables(profiles));
    expect([1, 2].map((step) => loadsOf(shared, step))).toEqual([
      [0, 150, 50],
      [0, 600, 200],
    ]);
    expect(loadsOf(await read(tables(profiles), { values: 'peak' }), 1)).toEqual([0, 75, 25]);
    const metered = await read(
      tables('time,A (kWh),B (kWh)\n0:00,5,1\n0:15,10,2', 'id,kv,source\nS,11,1\nA,11,0\nB,11,0'),
    );
    expect(loadsOf(metered, 1)).toEqual([0, 20, 4]);
  });

  it('name an unknown shape at its row', async () => {
    expect(await complaint(tables(PROFILES.replace('sun', 'wind')))).toBe(
      'buses.csv, row 4, gen_profile: Unknown shape "sun". The shapes are homes, motors, wind.',
    );
    expect(await complaint(tables().slice(0, 2))).toMatch(
      /^buses.csv, row 3, load_profile: .*has no profiles/,
    );
    expect(await complaint(tables().slice(2))).toMatch(/belong to a case/);
  });

  it('may be LoadShapes', async () => {
    const script =
      'New LoadShape.Homes npts=2 interval=1 mult=(.5 1) qmult=(.1 .2)\nNew LoadShape.shops npts=4 interval=1 mult=(1 2 3 4)';
    const follow = [{ shape: 'shops', buses: ['2'] }, { shape: 'Homes' }];
    const { profiles, buses } = await read([plainFile, textFile('shapes.dss', script)], { follow });
    expect(profiles?.shapes.map(({ factors }) => factors)).toEqual([
      [0.5, 1, 0.5, 1],
      [0.1, 0.2, 0.1, 0.2],
      [1, 2, 3, 4],
    ]);
    const followed = (id: string) =>
      buses.filter((bus) => bus.id === id).flatMap((bus) => [bus.loadProfile, bus.qProfile]);
    expect([followed('2'), followed('3')]).toEqual([
      ['shops', undefined],
      ['homes_pload', 'homes_qload'],
    ]);
  });

  const simbench = join(process.env['OPENPOINT_DATA'] ?? '', 'files', 'simbench');
  it.skipIf(!existsSync(simbench))("may be SimBench's files as they are", async () => {
    const { case: source, report } = await readCase('feeder33', {
      profiles: [simbench],
      follow: [{ shape: 'H0-A' }],
    });
    expect(source.profiles?.hours).toBe(0.25);
    expect(source.profiles?.shapes.map(({ factors }) => factors.length)).toEqual(Array(13).fill(35_136));
    expect(report.notes.map(({ code }) => code).slice(1)).toEqual([
      'profiles-read',
      'clock-changes',
      'clock-changes',
      'q-paired',
    ]);
  });
});

describe('saved profiles', () => {
  const names = ['hours', 'x (kW)', 'pv_kw', 'notes', '=1+1', 'a;"b",c', '12', 'day'];
  const awkward: Case = {
    ...feeder,
    profiles: {
      shapes: [
        ...(feeder.profiles?.shapes ?? []),
        ...names.map((name) => ({ name, factors: [1, 1e-9, 3] })),
        { name: 'large', factors: [1250, 1 / 3, 0] },
      ],
      hours: [1, 0.5, 700],
    },
  };

  it.each([feeder, awkward])('come back from every format that holds them', async (source) => {
    for (const [format, decimal] of [['json'], ['tables'], ['tables', ','], ['xlsx']] as const)
      expect(await read((await exportCase(source, format, { decimal })).files)).toEqual(source);
    expect(decodeLink(encodeLink({ ...workOf(source), settings: {} })).case).toEqual(source);
    const record = asRecord(toRecord('t', { ...workOf(source), edited: false, parts: {} }));
    expect(record && fromRecord(record)?.case).toEqual(source);
  });

  it('take a new version only where they are used, and a time only where it breaks', () => {
    const versions = (source: Case): unknown[] => [
      JSON.parse(serializeCase(source)).version,
      Number(encodeLink({ ...workOf(source), settings: {} }).split('/')[1]),
      toRecord('t', { ...workOf(source), edited: false, parts: {} }).version,
    ];
    expect([versions(plain), versions(feeder)]).toEqual([
      [1, 1, 2],
      [5, 4, 5],
    ]);
    expect(JSON.parse(serializeCase(feeder)).profiles.times).toEqual({
      1: '2016-03-27 01:30',
      3: '2016-03-27 03:00',
    });
    for (const version of [2, 3, 4, 5]) {
      expect(parseCase(serializeCase(plain).replace('"version": 1', `"version": ${version}`))).toEqual(plain);
      const record = toRecord('t', { ...workOf(plain), edited: false, parts: {} });
      expect(fromRecord({ ...record, version })?.case).toEqual(plain);
    }
  });

  it('are stored once, and not read again at an edit', () => {
    let reads = 0;
    const shapes = feeder.profiles?.shapes ?? [];
    const profiles = {
      hours: 1,
      get shapes() {
        reads++;
        return shapes;
      },
    };
    const store = (name: string): string =>
      toRecord('t', {
        ...workOf({ ...feeder, name, profiles }),
        edited: true,
        parts: { runs: { last: { case: { ...feeder, profiles } } } },
      }).body;
    expect(store('before').split('"factors"')).toHaveLength(4);
    reads = 0;
    expect(store('after')).toContain('"after"');
    expect(reads).toBe(0);
  });

  it.each([
    ['[0,0.1,1]', '[0,0.1]', /^profiles.shapes\[2\].factors: It has 2 values, and needs 3/],
    ['[0,0.1,1]', '[0,null,1]', /^profiles.shapes\[2\].factors\[1\]: "null" is not a number/],
    ['"hours": 0.25', '"hours": 0', /^profiles.hours.*above zero/],
    ['"name":"sun"', '"name":"homes"', /already a shape "homes"/],
    ['2016-03-27 03:00', '2016-02-30 03:00', /^profiles.times.3: "2016-02-30 03:00"/],
    ['"3":', '"4":', /^profiles.times.4: /],
    ['"1":', '"2":', /^profiles.times.1: A value is required/],
  ])('are refused with %s as %s', async (good, bad, message) => {
    const text = serializeCase(feeder).replace(good, bad);
    expect((await complaint([textFile('c.json', text)])).replace('c.json, ', '')).toMatch(message);
  });

  it('are yearly shapes in OpenDSS, and are said to be lost in MATPOWER', async () => {
    const phased = await read((await exportCase(feeder, 'opendss')).files);
    for (const step of [1, 2, 3])
      expect(flow(phased, { step }).scenarios[0].lossKw).toBeCloseTo(
        flow(feeder, { step }).scenarios[0].lossKw ?? NaN,
        4,
      );
    expect((await exportCase(feeder, 'matpower')).notes).toContainEqual({
      kind: 'left-out',
      code: 'dropped',
      what: 'profiles',
    });
  });
});
