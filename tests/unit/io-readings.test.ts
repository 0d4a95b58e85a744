import { describe, expect, it } from 'vitest';
import { importCase, previewImport, textFile } from '../../src/core/io/import';
import type { ImportOptions } from '../../src/core/io/import';
import { readPaste } from '../../src/core/io/tables/paste';
import { todayOpen } from '../../src/core/model/case';
import { flow, solve } from '../../src/index';
import { readCase } from '../../src/node/load';
import { bundled } from '../support/cases';

const BUSES = 'id,kv,p_kw,q_kvar,source\n1,10,,,1\n2,10,1000,300,\n3,10,600,200,\n';
const BRANCHES = 'id,from,to,r_ohm,x_ohm,closed\na,1,2,1,1,1\nb,2,3,1,1,1\nc,1,3,1,1,0\n';

const files = (...texts: string[]) => texts.map((text, at) => textFile(`t${at}.csv`, text));
const read = async (texts: string[], options?: ImportOptions) =>
  (await importCase(files(...texts), options)).case;
const notes = async (texts: string[], options?: ImportOptions) =>
  (await importCase(files(...texts), options)).report.notes;
const faults = async (texts: string[], options?: ImportOptions) =>
  (await previewImport(files(...texts), options)).faults.map(({ code, place }) => `${code} ${place?.row}`);
const clean = await read([BUSES, BRANCHES]);

/** A table with one more column, or with another in place of `closed`. */
function withColumn(table: string, header: string, cells: string) {
  const column = [header, ...cells.split(',')];
  return table
    .trim()
    .split('\n')
    .map((line, at) => `${line},${column[at]}`)
    .join('\n');
}
const stated = (header: string, cells: string) => withColumn(BRANCHES.replace(/,\w+$/gm, ''), header, cells);

describe('the inputs', () => {
  it.each([
    ['commented-row', {}],
    ['no-nc', {}],
    ['percent.xlsx', { baseMva: 10 }],
    ['merged.xlsx', {}],
    ['chart.xlsx', {}],
  ])('%s loses 33.7922 kW', async (name, options) => {
    const { case: source } = await readCase(`tests/inputs/${name}`, options);
    expect(flow(source).scenarios[0].lossKw).toBeCloseTo(33.7922, 4);
  });

  it.each([
    ['vmin-percent', 85.4518],
    ['commented-row', 33.7922],
  ])('%s is solved at %d kW', async (name, lossKw) => {
    const result = await solve((await readCase(`tests/inputs/${name}`)).case);
    expect(result).toMatchObject({ status: 'optimal', objectiveKw: expect.closeTo(lossKw, 4) });
  });

  it.each([
    ['short-row', /buses.csv, row 3: The row has 4 cells and the header 5/],
    ['uncalculated.xlsx', /sheet buses, row 3, p_kw: .*formula has no result/],
  ])('%s is refused at its place', async (name, message) => {
    await expect(readCase(`tests/inputs/${name}`)).rejects.toThrow(message);
  });
});

describe('a column mapped by hand', () => {
  const mapped = (header: string, unit?: string): [string[], ImportOptions] => [
    [BUSES.replace('p_kw', header), BRANCHES],
    { headers: { [header]: { field: 'p_kw', unit } } },
  ];

  it.each([
    ['Peak MW', 1e6],
    ['PeakMW', 1e6],
    ['peak_mw', 1e6],
    ['MW in 2024', 1e6],
    ['MW at 11 kV', 1e6],
    ['Pico [W]', 1],
    ['Peak kW', 1000],
    ['Peak', 1000],
    ['Phase A', 1000],
  ])('takes the unit in %s', async (header, pKw) => {
    expect((await read(...mapped(header))).buses[1].pKw).toBe(pKw);
  });

  it('takes a unit per km, and refuses one per mile', async () => {
    const lines = (header: string): [string[], ImportOptions] => [
      [BUSES, withColumn(BRANCHES.replace('r_ohm', header), 'Length (m)', '500,2000,1000')],
      { headers: { [header]: { field: 'r_ohm' } } },
    ];
    for (const header of ['R1 (Ω/km)', 'r1_ohm_per_km'])
      expect((await read(...lines(header))).branches.map(({ rOhm }) => rOhm)).toEqual([0.5, 2, 1]);
    expect(await faults(...lines('R1 ohm/mile'))).toEqual(['unit-foreign 1']);
  });

  it('refuses a unit of another quantity, unless told the unit', async () => {
    expect(await faults(...mapped('Peak kVA'))).toEqual(['unit-foreign 1']);
    expect(await read(...mapped('Peak kVA', 'kW'))).toEqual(clean);
  });
});

describe('states and marks', () => {
  it.each([
    ['normally open', 'NC,NC,NO'],
    ['normally open', 'NO,NO,YES'],
    ['open', 'no,no,yes'],
    ['open', ',,N.O.'],
    ['open', 'closed,closed,NO'],
    ['closed', 'NC,NC,NO'],
    ['NO/NC', 'NC,NC,NO'],
    ['NA/NF', 'NF,NF,NA'],
    ['Estado', ',,NA'],
    ['status', 'N/F,N/F,N/A'],
    ['Aberta', 'NF,NF,NA'],
    ['NA', ',,x'],
    ['NF', 'X,X,'],
    ['NO', ',,x'],
    ['NO', '0,0,1'],
    ['closed', 'x,x,'],
    ['closed', '✓,✓,✗'],
  ])('under %s, %s opens the tie alone', async (header, cells) => {
    expect(await read([BUSES, stated(header, cells)])).toEqual(clean);
  });

  it.each([
    ['open', ',,NO'],
    ['open', 'NC,yes,NO'],
    ['closed', '1,1,NA'],
    ['Estado', '1,1,N/A'],
    ['status', ',,x'],
    ['closed', 'yes,yes,x'],
  ])('under %s, %s has two readings', async (header, cells) => {
    expect(await faults([BUSES, stated(header, cells)])).toEqual(['ambiguous-flag 4']);
  });

  it('reads an empty cell among marks as a no, and says so', async () => {
    const texts = [BUSES.replace(',,,1', ',,,x'), withColumn(BRANCHES, 'switchable', ',x,x')];
    expect((await read(texts)).branches.map(({ switchable }) => switchable)).toEqual([false, true, true]);
    expect((await notes(texts)).filter(({ code }) => code === 'marks-read')).toHaveLength(2);
  });
});

describe('rows that are no data', () => {
  it.each([
    ['Total,30,1600,500,1', ''],
    ['6,30,1600,500,1', ''],
    ['Total load,,1600,500,', ''],
    [',,1600,500,', ''],
    ['', 'Total,4,8,3,3,2'],
    ['', ',4,8,3,3,2'],
    ['# 4,10,50,20,', '# d,3,4,1,1,1'],
    ['', '#d,2,3,1,1,0'],
    ['', '// d,2,3,1,1,0'],
  ])('leaves out %j and %j, and says so', async (bus, branch) => {
    const texts = [BUSES + bus, BRANCHES + branch];
    expect(await read(texts)).toEqual(clean);
    expect(await notes(texts)).toContainEqual(expect.objectContaining({ code: 'rows-left-out', rows: [5] }));
  });

  it('leaves out a total whose sums happen to be buses', async () => {
    const buses = `${BUSES}5,10,1,1,`;
    const branches = 'id,from,to,r_ohm,x_ohm\na,1,2,1,1\nb,2,3,1,1\nTotal,3,5,2,2';
    expect(await faults([buses, branches])).toEqual(['unlinked-bus 5']);
  });

  it('keeps what only looks like a total or a comment', async () => {
    const source = await read(
      [
        'id,p_kw\n#1,0\n2,5\nTotal,5',
        'id,from,to,r_ohm,x_ohm\n#1,#1,2,1,1\n#2,2,Total,1,1\nSum,#1,Total,2,2',
      ],
      { kv: 10, sources: ['#1'] },
    );
    expect([source.buses.length, source.branches.length]).toEqual([3, 3]);
  });

  it('refuses a row that lost a cell, and notes one that left off its last', async () => {
    expect(await faults([BUSES.replace('2,10,1000,300,', '2,1000,300,0'), BRANCHES])).toEqual([
      'missing-cells 3',
    ]);
    const texts = [BUSES.replace('300,', '300'), BRANCHES];
    expect(await read(texts)).toEqual(clean);
    expect(await notes(texts)).toContainEqual(expect.objectContaining({ code: 'rows-short', rows: [3] }));
  });
});

describe('values', () => {
  it('reads Inf as no limit, and as nothing else', async () => {
    const buses = withColumn(withColumn(BUSES, 'q_min_kvar', '-Inf,-inf,'), 'q_max_kvar', '∞,Infinity,');
    expect(await read([buses, withColumn(BRANCHES, 'max_a', 'Inf,+INF,unlimited')])).toEqual(clean);
    const band = withColumn(withColumn(BUSES, 'vmin_pu', ',-Inf,'), 'vmax_pu', ',Inf,');
    expect((await read([band, BRANCHES])).buses[1]).toMatchObject({ vMinPu: 0, vMaxPu: 2 });
    expect(await faults([BUSES, withColumn(BRANCHES, 'max_a', ',,-Inf')])).toEqual(['bad-value 4']);
    expect(await faults([withColumn(BUSES, 'q_max_kvar', ',Inf,'), BRANCHES])).toEqual(['endless-range 3']);
  });

  it.each(['Vmin (%)', 'vmin_pu', 'Vmin'])('reads 93%% under %s as a share', async (header) => {
    expect((await read([withColumn(BUSES, header, ',93%,'), BRANCHES])).buses[1].vMinPu).toBe(0.93);
  });

  it('takes 1.0 for bus 1 and the reverse, unless both are buses', async () => {
    expect(await read([BUSES, BRANCHES.replace('a,1,2', 'a,1.0,2.00')])).toEqual(clean);
    const pointed = BUSES.replace(/^\d/gm, '$&.0');
    const source = await read([pointed, BRANCHES, 'scenario,bus,p_kw\ns,2,5'], { sources: ['1'] });
    expect([source.branches[0].to, source.scenarios[0].changes[0].bus]).toEqual(['2.0', '2.0']);
    expect((await read([`${BUSES}2.0,10,1,1,`, `${BRANCHES}d,2,2.0,1,1,1`])).branches[3].to).toBe('2.0');
    expect(readPaste('bus\tkW\n2.0\t5', clean).changes).toEqual([{ bus: '2', pKw: 5 }]);
  });

  it('says when scenarios differ only in spelling, or their table is empty', async () => {
    const scenarios = 'scenario,bus,p_kw\nnight,2,1\nNight.,3,1\nnoon,3,1';
    expect(await notes([BUSES, BRANCHES, scenarios])).toContainEqual({
      kind: 'assumed',
      code: 'names-alike',
      names: ['night', 'Night.'],
    });
    for (const text of ['', 'scenario,bus']) {
      const { report } = await importCase([...files(BUSES, BRANCHES), textFile('scenarios.csv', text)]);
      expect(report.notes.at(-1)).toMatchObject({ code: 'no-scenarios' });
    }
    expect(await faults([''])).toEqual(['empty-file undefined']);
  });

  it('keeps an unloaded bus without a branch, with a note', async () => {
    const texts = [`${BUSES}4,10,,,`, BRANCHES];
    expect((await read(texts)).buses).toHaveLength(4);
    expect(await notes(texts)).toContainEqual({ kind: 'left-out', code: 'buses-left-out', ids: ['4'] });
  });

  it.each([
    'Angle (°);Smax (MVA);Imax from (kA);Open end;Open at;From switch;Is line;In service;no',
    'Ângulo (graus);Potência nominal (MVA);Ampacidade na origem (kA);Extremidade aberta;Aberto em;Chave de origem;É linha;Fora de serviço;sim',
  ])('reads the columns %s', async (headers) => {
    const [angle, ...others] = headers.split(';');
    const cells = ['2', '0.1', 'qualquer', 'to', 'S1', '1', others.pop()];
    const branches = others.reduce(
      (table, header, at) => withColumn(table, header, `,,${cells[at]}`),
      BRANCHES,
    );
    const source = await read([withColumn(BUSES, angle, '-30,,'), branches]);
    expect(source.buses[0].angleDeg).toBe(-30);
    expect(source.branches).toEqual(clean.branches.slice(0, 2));
    expect(source.outOfService).toEqual([
      {
        ...clean.branches[2],
        maxKva: 2000,
        maxFromA: 100,
        openEnd: 'any',
        openAt: 'to',
        fromSwitch: 'S1',
        line: true,
      },
    ]);
  });

  it('finds a fault at its row when lines out of service stand among the others', async () => {
    const branches = withColumn(`${BRANCHES}d,2,3,-1,1,0`, 'out_of_service', ',,1,').replace(
      'c,1,3',
      'c,1,9',
    );
    expect(await faults([BUSES, branches])).toEqual(['unknown-id 4', 'bad-value 5']);
    expect(await faults([BUSES, withColumn(BRANCHES, 'open_at', ',,any')])).toEqual(['bad-value 4']);
  });
});

describe('one table with the loads on the branches', () => {
  const HEADER = 'Branch No.,Sending bus,Receiving bus,R (Ω),X (Ω),PL (kW),QL (kvar)';
  const PAPER = `${HEADER}\na,1,2,1,1,1000,300\nb,2,3,1,1,600,200\nTie lines\nc,1,3,1,1,-,-\n`;

  it.each(['feeder33', 'feeder69'])('gives the loss of %s, with its ties open', async (name) => {
    const original = bundled(name);
    const rows = original.branches.map(({ id, from, to, rOhm, xOhm, closed }) => {
      const bus = closed ? original.buses.find((other) => other.id === to) : undefined;
      return [id, from, to, rOhm, xOhm, bus?.pKw, bus?.qKvar].join();
    });
    const source = await read([[HEADER, ...rows].join('\n')], { kv: 12.66 });
    expect(todayOpen(source)).toEqual(todayOpen(original));
    expect(flow(source).scenarios[0].lossKw).toBeCloseTo(flow(original).scenarios[0].lossKw, 6);
  });

  it('asks for the voltage, and says what it assumed', async () => {
    expect(await faults([PAPER])).toEqual(['kv-needed undefined']);
    expect(await faults([PAPER.replace('PL (kW)', 'PL')])).toEqual(['unit-needed 1']);
    expect(await read([`${PAPER}Total,4,8,3,3,1600,500`], { kv: 10, name: 'feeder' })).toEqual(clean);
    expect(await notes([PAPER], { kv: 10 })).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: 'sources-assumed', ids: ['1'] }),
        expect.objectContaining({ code: 'ties-assumed', ids: ['c'] }),
      ]),
    );
  });

  it('takes a voltage and a state from the table', async () => {
    const table = withColumn(
      withColumn(withColumn(BRANCHES, 'kV', '10,10,10'), 'p_kw', '1000,600,0'),
      'q_kvar',
      '300,200,0',
    );
    expect(await read([table], { name: 'feeder' })).toEqual(clean);
  });

  it('refuses a load that is given twice', async () => {
    expect(await faults([PAPER.replace('-,-', '600,')], { kv: 10 })).toEqual(['repeated-load 5']);
    expect(await faults([BUSES, withColumn(BRANCHES, 'P (kW)', '1600,,')])).toEqual(['repeated-load 2']);
  });

  it('does not take a column named Bus for b_us', async () => {
    expect(await faults([BUSES, withColumn(BRANCHES, 'Bus', '2,3,3')])).toEqual(['unknown-field 1']);
  });
});
