import { describe, expect, it } from 'vitest';
import { parseCsv } from '../../src/core/io/tables/csv';
import { decodeText } from '../../src/core/io/common/text';
import { InputError } from '../../src/core/model/faults';
import { describeFault } from '../../src/words/faults';
import { bundled, hasOutside, outside } from '../support/cases';
import { caseFromTables } from '../support/tables';

const BUSES = 'id,kv,p_kw,source\na,10,,1\nb,10,1000,0\n';
const BRANCHES = 'id,from,to,r_ohm,x_ohm,closed\n1,a,b,1,2,1\n';

function read({ buses = BUSES, branches = BRANCHES, scenarios = '' }) {
  return caseFromTables('test', {
    buses: parseCsv(buses, 'buses.csv'),
    branches: parseCsv(branches, 'branches.csv'),
    scenarios: scenarios ? parseCsv(scenarios, 'scenarios.csv') : undefined,
  });
}

function faultsOf(tables: Parameters<typeof read>[0]) {
  try {
    read(tables);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.faults) expect(describeFault(fault)).not.toMatch(/undefined|\n/);
    return error.faults.map(({ code, place }) =>
      [code, place?.file?.replace('.csv', ''), place?.row, place?.field].filter(Boolean).join(' '),
    );
  }
}

describe('a case as tables', () => {
  it('reads every column into its own field', () => {
    const { buses, branches } = read({
      buses:
        'id,kv,p_kw,q_kvar,source,v_pu,vmin_pu,vmax_pu,gen_kw,gen_kvar,shunt_kvar,shunt_kw,' +
        'p_min_kw,p_max_kw,q_min_kvar,q_max_kvar,x,y\na,20,-1,2,1,1.03,0.95,1.05,3,4,5,6,-7,8,-9,10,11,12\nb,10',
      branches:
        'id,from,to,r_ohm,x_ohm,closed,switchable,max_a,b_us,g_us,open_end,tap\n' +
        'x,a,b,0,-2,0,1,300,4,5,to,0.98\ny,b,a,1,1,1,0',
    });
    expect(buses[0]).toEqual({
      id: 'a',
      kv: 20,
      pKw: -1,
      qKvar: 2,
      source: true,
      vPu: 1.03,
      vMinPu: 0.95,
      vMaxPu: 1.05,
      genKw: 3,
      genKvar: 4,
      shuntKvar: 5,
      shuntKw: 6,
      pMinKw: -7,
      pMaxKw: 8,
      qMinKvar: -9,
      qMaxKvar: 10,
      x: 11,
      y: 12,
    });
    expect(buses[1]).toEqual({
      id: 'b',
      kv: 10,
      pKw: 0,
      qKvar: 0,
      source: false,
      vPu: 1,
      vMinPu: 0.9,
      vMaxPu: 1.1,
      genKw: 0,
      genKvar: 0,
      shuntKvar: 0,
      shuntKw: 0,
    });
    expect(branches[0]).toEqual({
      id: 'x',
      from: 'a',
      to: 'b',
      rOhm: 0,
      xOhm: -2,
      closed: false,
      switchable: true,
      maxA: 300,
      bUs: 4,
      gUs: 5,
      openEnd: 'to',
      tap: 0.98,
    });
    expect(branches[1]).toMatchObject({ closed: true, switchable: false, bUs: 0, openEnd: 'both', tap: 1 });
  });

  it('groups scenario rows in order of first mention, and tells an empty cell from a zero', () => {
    const scenarios = 'scenario,bus,p_kw,gen_kw\n2,b,0,\n1,b,,5\n2,a,7,8\n';
    expect(read({ scenarios }).scenarios).toEqual([
      {
        name: '2',
        changes: [
          { bus: 'b', pKw: 0 },
          { bus: 'a', pKw: 7, genKw: 8 },
        ],
      },
      { name: '1', changes: [{ bus: 'b', genKw: 5 }] },
    ]);
  });

  it('keeps ids as text', () => {
    const { buses } = read({
      buses: 'id,kv,source\n1,10,1\n01,10\n"a,""b""",10\n__proto__,10',
      branches: 'id,from,to,r_ohm,x_ohm\n1,1,01,1,1\n2,01,"a,""b""",1,1\n3,1,__proto__,1,1',
    });
    expect(buses.map((bus) => bus.id)).toEqual(['1', '01', 'a,"b"', '__proto__']);
  });

  it.each([
    '\uFEFFid,kv,p_kw,source\r\na,10,,1\r\nb,10,1000,0',
    '\n,,,\nSource, ID ,KV,P_kW\nTRUE, a ,10.0,\n\nfalse,b,1E1,+1e3\n,,,\n',
    'id,kv,p_kw,source,notes,\na,10,,1,"two\nlines",\nb,10,1000,0,,\n',
  ])('reads the same buses from %j', (buses) => {
    expect(read({ buses })).toEqual(read({}));
  });

  it.each(['ten', '0x10', 'Infinity', '1e999', '1.2.3', '10 00', '10kW', '#N/A'])(
    'refuses %s as a load',
    (cell) => {
      expect(faultsOf({ buses: BUSES.replace('1000', cell) })).toEqual(['bad-value buses 3 p_kw']);
    },
  );

  it.each([
    [{ buses: '' }, 'empty-table buses'],
    [{ buses: BUSES.replace('p_kw', 'p_hp') }, 'unknown-field buses 1'],
    [{ buses: BUSES.replace('p_kw', '') }, 'unnamed-column buses 1'],
    [{ buses: BUSES.replace('p_kw', 'KV') }, 'repeated-column buses 1'],
    [{ buses: 'id,source\na,1\nb,0' }, 'kv-needed buses 1'],
    [{ buses: `${BUSES}"c,10` }, 'unclosed-quote buses 4'],
    [{ buses: `${BUSES}\n\nc,10,5` }, 'unlinked-bus buses 6'],
    [{ buses: `${BUSES}c,10,1000,1` }, 'lone-source buses 4'],
    [{ buses: BUSES.replace(',,1', ',,2') }, 'bad-value buses 2 source'],
    [{ buses: BUSES.replace('b,10', 'b,0') }, 'bad-value buses 3 kv'],
    [{ buses: 'id,kv,source,vmin_pu\na,10,1\nb,10,0,95' }, 'crossed-limits buses 3 vmin_pu'],
    [{ buses: 'id,kv,source,v_pu\na,10,1\nb,10,0,1.02' }, 'source-only buses 3 v_pu'],
    [{ branches: `${BRANCHES}2,a,b,0,5,1,` }, 'extra-cells branches 3'],
    [{ branches: `${BRANCHES}2,a,b,1` }, 'missing-value branches 3 x_ohm'],
    [{ branches: `${BRANCHES}2,b,b,1,1` }, 'self-loop branches 3 to'],
    [{ scenarios: 'scenario,bus\nbase,b' }, 'reserved-name scenarios 2 scenario'],
    [{ scenarios: 'scenario,bus\ns,b\nt,b\ns,b' }, 'repeated-change scenarios 4 bus'],
  ])('refuses %j as %s', (tables, fault) => {
    expect(faultsOf(tables)).toEqual([fault]);
  });

  it('lists faults of form and of meaning together, in reading order', () => {
    const tables = {
      buses: `${BUSES}b,ten,0,0`,
      branches: `${BRANCHES}2,a,z,-1,1,1`,
      scenarios: 'scenario,bus,p_kw\ns,y,1',
    };
    expect(faultsOf(tables)).toEqual([
      'bad-value buses 4 kv',
      'repeated-id buses 4 id',
      'unknown-id branches 3 to',
      'bad-value branches 3 r_ohm',
      'unknown-id scenarios 2 bus',
    ]);
  });

  it('decodes UTF-8 and marked UTF-16, and says when it takes text for Windows text', () => {
    expect(decodeText(Buffer.from('\uFEFFSão')).text).toBe('São');
    expect(decodeText(Buffer.from('\uFEFFSão', 'utf16le')).text).toBe('São');
    expect(decodeText(Buffer.from('São', 'latin1'))).toMatchObject({
      text: 'São',
      notes: [{ kind: 'assumed' }],
    });
  });
});

describe.skipIf(!hasOutside)('outside tables (skipped without OPENPOINT_DATA)', () => {
  it.each(['ring5', 'feeder16', 'feeder33', 'feeder69', 'feeder33-day'])(
    '%s is bundled as tabulated',
    (name) => {
      const { buses, branches, scenarios } = outside(name);
      expect(bundled(name)).toMatchObject({ buses, branches, scenarios });
    },
  );
});
