import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { exportGeoJson, flow } from '../../src/index';
import { loadCase } from '../../src/node/load';
import { dssRead } from '../support/opendss';
import { folderOf, run, tables } from './program';

const hasGdal = spawnSync('ogr2ogr', ['--version']).status === 0;

const FILES = {
  'buses.csv': `id,kv,p_kw,source,lon,lat
sub,10,0,1,7.8,48.4
"Sé ""1""",10,0,0,7.81,48.4
mill,10,500,0,7.81,48.41
lost,10,0,0,,`,
  'branches.csv': `id,from,to,r_ohm,x_ohm,closed,max_a,path
a,sub,"Sé ""1""",1,0,1,,
b,"Sé ""1""",mill,1,0,1,,
tie,sub,mill,9,0,0,100,"LINESTRING (7.8 48.4, 7.8 48.41, 7.81 48.41)"
c,mill,lost,1,0,1,,`,
  'scenarios.csv': 'scenario,bus,p_kw\npeak,mill,1000',
};

/** The features as GDAL reads them, by id, with their geometry as WKT. */
function throughGdal(file: string) {
  const args = ['-f', 'CSV', '/vsistdout/', file, '-lco', 'GEOMETRY=AS_WKT'];
  const text = execFileSync('ogr2ogr', args, { encoding: 'utf8' });
  const { data } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  return Object.fromEntries(data.map((row) => [row.id, row]));
}

describe.skipIf(!hasGdal && !process.env.CI)('GDAL', () => {
  it('reads the geometry and the results of a state', async () => {
    const out = join(folderOf({}), 'map.geojson');
    const { code, stderr } = await run(
      'flow',
      folderOf(FILES),
      '--open',
      'b',
      '--scenarios',
      'peak',
      '--geojson',
      out,
    );
    expect(code).toBe(0);
    expect(stderr).toContain('without longitude and latitude (lost) and of their branches (c)');
    const summary = execFileSync('ogrinfo', ['-so', '-al', out], { encoding: 'utf8' });
    for (const part of ['Feature Count: 8', 'WGS 84', '(7.800000, 48.400000) - (7.810000, 48.410000)'])
      expect(summary).toContain(part);

    const { mill, tie, b, lost, 'Sé "1"': quoted } = throughGdal(out);
    expect(mill).toMatchObject({ WKT: 'POINT (7.81 48.41)', p_kw: '1000', feeder: 'tie', feeder_today: 'a' });
    expect(tie).toMatchObject({ WKT: 'LINESTRING (7.8 48.4,7.8 48.41,7.81 48.41)', open: '0', moved: '1' });
    expect(b).toMatchObject({ open: '1', moved: '1', loading: '' });
    expect([quoted.WKT, lost.WKT]).toEqual(['POINT (7.81 48.4)', '']);
    // 1 MW through 9 Ω from 10 kV: v (1 − v) = 0.09, so v = 0.9 and the line loses a ninth of the load.
    expect(Number(mill.v_pu)).toBeCloseTo(0.9, 7);
    expect(Number(tie.loss_kw)).toBeCloseTo(1000 / 9, 4);
    expect(Number(tie.p_from_kw)).toBeCloseTo(10_000 / 9, 4);
    expect(Number(tie.loading)).toBeCloseTo(1000 / (9 * Math.sqrt(3)) / 100, 6);
  });

  it('reads the voltage and the current of each phase', () => {
    const master = `New Circuit.c basekv=12.47 bus1=a
New Line.x bus1=a bus2=b
New Line.y bus1=b.2 bus2=c.2 phases=1
New Load.farm bus1=c.2 phases=1 kv=7.2 kw=400 kvar=0
LatLongCoords xy.csv`;
    const source = dssRead(master, { 'xy.csv': 'a,46.6,-119.1\nb,46.61,-119.1\nc,46.61,-119.11' }).case;
    const text = new TextDecoder().decode(exportGeoJson(source).files[0].bytes);
    const { c, 'line.y': line } = throughGdal(join(folderOf({ 'map.geojson': text }), 'map.geojson'));
    const { vPu } = flow(source).scenarios[0].nodes!.find(({ id }) => id === 'c.2')!;
    expect(c).toMatchObject({ WKT: 'POINT (-119.11 46.61)', v1_pu: '', v3_pu: '' });
    expect(Number(c.v2_pu)).toBeCloseTo(vPu, 9);
    expect(Number(line.i2_a)).toBeCloseTo(400 / ((vPu * 12.47) / Math.sqrt(3)), 1);
  });
});

it('refuses what it cannot map, and replaces no file unasked', async () => {
  const folder = folderOf({ 'old.geojson': 'mine' });
  const [out, old, located] = [join(folder, 'new.geojson'), join(folder, 'old.geojson'), folderOf(FILES)];
  for (const [message, ...args] of [
    ['needs longitudes and latitudes', tables({}), '--geojson', out],
    ['--scenarios: GeoJSON holds one scenario', located, '--scenarios', 'all', '--geojson', out],
    ['Add --force', located, '--geojson', old],
  ])
    expect(await run('flow', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect([existsSync(out), readFileSync(old, 'utf8')]).toEqual([false, 'mine']);
});

it("maps solve's answer as flow maps that state", async () => {
  const [folder, out] = [
    folderOf({ ...FILES, 'branches.csv': FILES['branches.csv'].replace('mill,9,', 'mill,0.5,') }),
    join(folderOf({}), 'map.geojson'),
  ];
  const { code, stdout } = await run('solve', folder, '--scenarios', 'peak', '--geojson', out, '--json');
  const { open } = JSON.parse(stdout);
  expect(open).not.toContain('tie');
  const [{ bytes }] = exportGeoJson(loadCase(folder), { open, scenarios: ['peak'] }).files;
  expect([code, JSON.parse(readFileSync(out, 'utf8'))]).toEqual([
    0,
    JSON.parse(Buffer.from(bytes).toString()),
  ]);
});
