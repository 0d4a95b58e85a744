import { describe, expect, it } from 'vitest';
import { importCase, textFile } from '../../src/core/io/import';
import { parseCase, serializeCase } from '../../src/core/io/json';
import { versionsOf } from '../../src/core/io/saved/versions';
import { withEnds } from '../../src/core/model/state';
import { toEnd } from '../../src/core/run/steps';
import { restoreAll } from '../../src/core/studies/outages/all';
import { reliabilityDataOf } from '../../src/core/studies/outages/data';
import { frontSteps } from '../../src/core/studies/outages/front';
import { cheapestOf } from '../../src/core/studies/outages/front-fold';
import { sharingRestorer } from '../../src/core/studies/outages/front-shared';
import { indicesFrom } from '../../src/core/studies/outages/indices';
import { outageChangeSteps } from '../../src/core/studies/outages/indices-change';
import { effectsOf } from '../../src/core/studies/outages/indices-effects';
import { failingIn, reliabilitySteps } from '../../src/core/studies/outages/indices-run';
import { OutageSetting } from '../../src/core/studies/outages/setting';
import { loadSolver } from '../../src/highs/solver';
import { isCurrent, sameOutageData } from '../../src/state/record/same-data';
import { describeFront, describeReliability } from '../../src/words/reliability';
import { bundled } from '../support/cases';
import { Oracle } from '../support/oracle';
import { seeds } from '../support/random-case';
import { finish } from '../support/random-outages';
import { indicesOnSeed, randomReliability } from '../support/simulated-faults';

const solver = await loadSolver();
const quiet = { solver, emit: () => undefined };

async function tables(buses: string, branches: string) {
  return (await importCase([textFile('buses.csv', buses), textFile('branches.csv', branches)])).case;
}

const BUSES = 'id,kv,source,p_kw\n1,10,1,\n2,10,,100\n3,10,,50';

describe('the data', () => {
  it('is read under Portuguese names, with a rate per km, and saved in a newer version', async () => {
    const source = await tables(
      'barra;kv;fonte;p_kw;Nº de consumidores;Prioridade\n1;10;1;;;\n2;10;;100;40;2,5\n3;10;;50;;',
      'de;para;r_ohm;x_ohm;Comprimento (km);Taxa de falhas (falhas/km.ano);Tempo de reparo (h);Proteção\n1;2;1;1;2;0,1;4;nenhuma\n2;3;1;1;3;0,2;;Chave fusível',
    );
    expect(source.buses[1]).toMatchObject({ customers: 40, priority: 2.5 });
    expect(source.branches.map((one) => [one.failuresPerYear, one.repairH, one.protection])).toEqual([
      [0.2, 4, undefined],
      [0.6, undefined, 'fuse'],
    ]);
    expect(parseCase(serializeCase(source))).toEqual(source);
    expect([versionsOf(source).file, versionsOf(bundled('ring5')).file]).toEqual([6, 1]);
  });

  it.each([
    ['protection', 'shield', 'protection'],
    ['repair_h', '-1', 'not-negative'],
  ])('refuses %s of %s', async (column, cell, expected) => {
    await expect(
      tables(BUSES, `from,to,r_ohm,x_ohm,${column}\n1,2,1,1,${cell}\n2,3,1,1,`),
    ).rejects.toMatchObject({
      faults: [{ code: 'bad-value', expected, place: { row: 2, field: column } }],
    });
  });

  it('takes defaults only where there is none, and states them', async () => {
    const source = await tables(
      BUSES,
      'from,to,r_ohm,x_ohm,length_km,failures_per_year\n1,2,1,1,2,0.3\n2,3,1,1,4,',
    );
    expect(reliabilityDataOf(source).failuresPerYear).toEqual([0.3, 0]);
    const result = toEnd(reliabilitySteps(source, { failuresPerKm: 0.1, repairH: 2 }));
    expect(result.ensKwh).toBeCloseTo(0.3 * 2 * 150 + 0.4 * (2 * 50 + 100));
    expect(describeReliability(result)).toContain(
      'Assumed where the case has no data: 0.1 failures a year per km on 1 branch; 2 h to repair 2 branches; 1 customer for each of 2 loads.',
    );
  });

  it("takes OpenDSS's rates, customers and fuses", async () => {
    const script = `new circuit.c basekv=10 bus1=a
      new line.main bus1=a bus2=b length=2 units=km faultrate=0.5 pctperm=40 repair=4
      new line.side bus1=b bus2=c length=1 units=km faultrate=0.5
      new fuse.f monitoredobj=line.side
      new load.one bus1=b kv=10 kw=100 numcust=9
      new load.two bus1=c kv=10 kw=50
      set voltagebases=[10]
      calcvoltagebases`;
    const { case: source } = await importCase([textFile('master.dss', script)]);
    const { saifi, saidiH } = toEnd(reliabilitySteps(source));
    // 0.4 faults of 4 h reach all ten customers, and 0.1 of 3 h the one behind the fuse.
    expect(saifi).toBeCloseTo(0.4 + 0.1 / 10);
    expect(saidiH).toBeCloseTo(1.6 + 0.3 / 10);
  });

  it('makes no loss run stale', () => {
    const source = bundled('rbts2');
    const edited = { ...source, branches: source.branches.map((one) => ({ ...one, repairH: 1 })) };
    expect(isCurrent({ case: source, options: { scenarios: ['base'] } }, edited)).toBe(true);
    expect(sameOutageData(source, edited)).toBe(false);
  });
});

describe('the indices', () => {
  it('equal a simulation of each fault', () => {
    const found = seeds(40).map((seed) => indicesOnSeed(seed));
    expect(found.flatMap(({ differences }) => differences)).toEqual([]);
    expect(found.filter(({ kind }) => kind === 'limited').length).toBeGreaterThan(3);
  });

  it('are the same when folded from N-1, and say what a stopped job lacks', () => {
    const source = bundled('rbts2');
    const { start, faults } = finish(restoreAll(source, { brief: true }));
    expect(indicesFrom(source, start, faults)).toEqual(toEnd(reliabilitySteps(source)));
    expect(describeReliability(indicesFrom(source, start, faults.slice(6))).join()).toContain(
      'before 6 faults of 56',
    );
  });
});

describe('the front', () => {
  it('shares restorations between states without changing what stays dark', () => {
    for (const seed of seeds(25)) {
      const { source, options } = randomReliability(seed);
      const states = [...new Oracle(source, options).states()].slice(0, 5).map(({ open }) => open);
      const settings = states.map((open) => new OutageSetting(source, { ...options, open }));
      const data = reliabilityDataOf(source);
      const ahead = () => settings.map(({ outages }) => outages.start.closed);
      const restorer = sharingRestorer(new OutageSetting(source, options), data, { ahead, costlyWork: 0 });
      for (const [k, setting] of settings.entries()) {
        const effects = toEnd(effectsOf(setting, failingIn(setting, data), { restorer, seconds: Infinity }));
        const shared = indicesFrom(source, { open: states[k] }, effects, options);
        const alone = toEnd(reliabilitySteps(source, { ...options, open: states[k] }));
        expect(shared.ensKwh, `seed ${seed}`).toBeCloseTo(alone.ensKwh, 6);
        expect(shared.saidiH ?? 0, `seed ${seed}`).toBeCloseTo(alone.saidiH ?? 0, 9);
      }
    }
  });

  it('holds the states that none beats, and the cheapest', () => {
    const [source, options] = [bundled('feeder16'), { within: 0.3, transfer: 'unlimited' } as const];
    const { states, front, today, complete } = toEnd(frontSteps(source, options, quiet));
    const unbeaten = states.filter(
      (one) =>
        !states.some((other) => other.objectiveKw < one.objectiveKw && other.ensKwh <= one.ensKwh + 1e-9),
    );
    expect([complete, today?.switchings, states.length > front.length]).toEqual([true, 0, true]);
    expect(front).toEqual(unbeaten);
    for (const point of front)
      expect(point.ensKwh).toBeCloseTo(
        toEnd(reliabilitySteps(source, { ...options, open: withEnds(point) })).ensKwh,
      );
    expect(cheapestOf(front, { price: 100, ensPrice: 0 })?.open).toEqual(front[0].open);
    expect(cheapestOf(front, { price: 0, ensPrice: 100 })?.open).toEqual(front.at(-1)?.open);
  });

  it('says when it was stopped', () => {
    let judged = 0;
    const emit = ({ type }: { type: string }) => void (judged += Number(type === 'judged'));
    const result = toEnd(
      frontSteps(bundled('feeder16'), { within: 0.3 }, { solver, emit, stopped: () => judged === 2 }),
    );
    expect([result.states.length, result.complete]).toEqual([2, false]);
    expect(describeFront(result, { within: 0.3 }).join()).toContain('Only 2 of the');
  });
});

it("gives a plan's effect on faults, or says why not", () => {
  const source = bundled('rbts2');
  const change = (open: string[], seconds: number) => toEnd(outageChangeSteps(source, open, { seconds }));
  const { ensKwh } = toEnd(reliabilitySteps(source, { open: ['S10', 'N2'] }));
  expect(change(['S10', 'N2'], Infinity)).toMatchObject({
    today: { faults: 56 },
    after: { ensKwh: expect.closeTo(ensKwh, 6) },
  });
  expect([change(['S10', 'N2'], 0), change(['N2'], Infinity)]).toEqual([
    { status: 'unfinished' },
    { status: 'not-radial' },
  ]);
});
