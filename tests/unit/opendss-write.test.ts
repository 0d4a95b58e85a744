import { describe, expect, it } from 'vitest';
import {
  applyState,
  exportCase,
  textFile,
  flow,
  parseCase,
  serializeCase,
  solve,
  switchingScript,
  withState,
} from '../../src/index';
import type { Exported } from '../../src/core/io/export';
import { writeModel } from '../../src/core/io/opendss/write/model';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { sketch } from '../support/build';
import { bundled } from '../support/cases';
import { faultsOf } from '../support/foreign';
import { dssCase } from '../support/opendss';
import { randomCase, seeds } from '../support/random-case';
import { EXAMPLE_TEXT, lines } from '../support/unbalanced';
import { untidy } from '../support/untidy';

const textOf = ({ files }: Exported) => new TextDecoder().decode(files[0].bytes);
const commandsOf = (exported: Exported) => textOf(exported).match(/^[^!\n].*/gm) ?? [];
const leftOut = ({ notes }: Exported) => notes.flatMap((note) => ('what' in note ? note.what : []));
const lossOf = (source: Case, options = {}) => flow(source, options).scenarios[0].lossKw;

function expectSame(kw: number | null, expectedKw: number | null, label: string) {
  expect(Math.abs((kw ?? NaN) - (expectedKw ?? NaN)), label).toBeLessThan(1e-4 + 2e-5 * (expectedKw ?? 0));
}

describe('a script', () => {
  const master = `${EXAMPLE_TEXT}
    edit line.t1 enabled=no
    open line.t2 2
    close line.t3 1
    new swtcontrol.tie switchedobj=line.t3 switchedterm=2 normal=open state=open lock=yes
    new swtcontrol.cut switchedobj=line.m6 switchedterm=2
    new recloser.r monitoredobj=line.s5 monitoredterm=1
    new fuse.f monitoredobj=line.a3 monitoredterm=1`;
  const source = dssCase(master);
  const open = lines('a3,m5,m6,s5');

  it('undoes each way of opening a line, and moves the controls with it', () => {
    expect(commandsOf(switchingScript(source, { open }))).toEqual([
      'enable line.t1',
      'close line.t1 1',
      'close line.t2 1',
      'close line.t2 2',
      'close line.t3 2',
      'edit swtcontrol.tie lock=no normal=close state=close',
      'close line.t4 1',
      'open line.a3 1',
      'edit fuse.f normal=[open] state=[open]',
      'open line.m5 1',
      'open line.m6 2',
      'edit swtcontrol.cut lock=no normal=open state=open',
      'open line.s5 1',
      'edit recloser.r normal=open state=open',
    ]);
  });

  it('gives the state and its loss when it is run after the master', () => {
    const after = dssCase(`${master}\n${textOf(switchingScript(source, { open }))}`);
    expect(todayOpen(after)).toEqual(open);
    expectSame(lossOf(after, { controls: 'off' }), lossOf(source, { open, controls: 'off' }), 'loss');
  });

  it("starts from the files' state, whatever a saved case has as today's", () => {
    const saved = parseCase(serializeCase(withState(source, { open })), 'saved.json');
    expect(textOf(switchingScript(saved, { open }))).toBe(textOf(switchingScript(source, { open })));
    expect(commandsOf(switchingScript(saved, { open: todayOpen(source) }))).toEqual([]);
  });

  it('lets no name become a command', () => {
    const named = (id: string): Case =>
      JSON.parse(JSON.stringify(source).replaceAll('"line.m5"', JSON.stringify(id)));
    const scriptFor = (id: string) =>
      switchingScript({ ...named(id), name: 'a\nclear' }, { open: [...todayOpen(source), id] });
    expect(commandsOf(scriptFor('line.a "b" !c'))).toEqual([`open 'line.a "b" !c' 1`]);
    expect(faultsOf(() => scriptFor('line.a\nclear'))).toMatchObject([{ code: 'state-not-kept' }]);
  });

  it('is only for a case with phases, which no balanced format takes', async () => {
    expect(faultsOf(() => switchingScript(bundled('ring5'), { open: [] }))).toEqual([
      { code: 'needs-phases' },
    ]);
    expect(faultsOf(() => applyState(textFile('a.dss', master), { open }))).toMatchObject([
      { code: 'state-not-writable' },
    ]);
    for (const format of ['tables', 'xlsx', 'matpower', 'opendss'] as const)
      await expect(exportCase(source, format)).rejects.toMatchObject({
        faults: [{ code: 'needs-balanced' }],
      });
  });
});

describe('a model', () => {
  it.each(['ring5', 'feeder16', 'feeder33', 'feeder69'])(
    'of %s has the same losses and optimum',
    async (name) => {
      const source = bundled(name);
      const read = dssCase(textOf(await exportCase(source, 'opendss')));
      flow(source, { scenarios: ['all'] }).scenarios.forEach(({ lossKw }, k) =>
        expectSame(lossOf(read, { step: k || undefined }), lossKw, `scenario ${k}`),
      );
      const [own, found] = [await solve(source), await solve(read, { method: 'exchange', limits: 'strict' })];
      expectSame(found.objectiveKw, own.objectiveKw, 'optimum');
      const open = found.open?.map((id) => id.replace('line.', ''));
      expectSame(lossOf(source, { open }), own.objectiveKw, 'its state');
    },
  );

  it('of a random case has the same loss in every scenario', () => {
    let compared = 0;
    for (const seed of seeds(80)) {
      const source = seed % 2 ? untidy(randomCase(seed), seed) : randomCase(seed);
      const read = dssCase(textOf(writeModel(source)));
      flow(source, { scenarios: ['all'] }).scenarios.forEach(({ lossKw }, k) => {
        if (lossKw === null) return;
        expectSame(
          lossOf(read, { step: k && read.circuit?.shapes.length ? k : undefined }),
          lossKw,
          `seed ${seed}`,
        );
        compared++;
      });
    }
    expect(compared).toBeGreaterThan(100);
  });

  it('of a random case has the same optimum, where it leaves out nothing that binds', async () => {
    let compared = 0;
    for (const seed of seeds(120)) {
      const source = randomCase(seed);
      const model = writeModel(source);
      if (leftOut(model).some((what) => what === 'open-ends' || what === 'source-limits')) continue;
      const options = { method: 'enumerate', limits: 'strict', vMinPu: 0.6, vMaxPu: 1.4 } as const;
      const own = await solve(source, options);
      if (own.status !== 'optimal') continue;
      expectSame((await solve(dssCase(textOf(model)), options)).objectiveKw, own.objectiveKw, `seed ${seed}`);
      compared++;
    }
    expect(compared).toBeGreaterThan(50);
  });

  it('makes awkward ids plain and distinct, and keeps positions and ratings', () => {
    const ids = ['São João', 'a.1', 'A_1', 'a_1', 'x\nclear', '!'];
    const drawn = sketch(
      ids.map((id, i) => ({ id, pKw: 100, x: 10 * i, y: i * i })),
      ids.slice(1).map((id, i) => [0, 0, { id, from: ids[i], to: id, maxA: 80 }]),
    );
    const model = writeModel({ ...drawn, name: 'one\nnew load.x', description: 'two\rclear' });
    const read = dssCase(textOf(model));
    expect(read.buses.map(({ id }) => id)).toEqual(['sao_joao', 'a_1_2', 'a_1_3', 'a_1', 'x_clear', '_']);
    expect(read.buses.map(({ x, y }) => [x, (y ?? NaN) + 0])).toEqual(drawn.buses.map(({ x, y }) => [x, y]));
    expect(read.branches.map(({ maxA }) => maxA)).toEqual(Array(5).fill(80));
    expectSame(lossOf(read), lossOf(drawn), 'loss');
    expect(model.notes).toMatchObject([{ code: 'names-made-plain' }]);
  });

  it('notes what it cannot hold', () => {
    const source = sketch(
      [{ pMaxKw: 900 }, { pKw: 100, vMinPu: 0.95, qMaxKvar: 50 }, {}],
      [
        [1, 2, { maxKva: 500, openEnd: 'any', bUs: 10 }],
        [2, 3, { closed: false, switchable: false }],
      ],
    );
    expect(leftOut(writeModel(source)).join()).toBe(
      'voltage-limits,source-limits,dispatch,ratings,open-ends,idle,unlinked',
    );
    expect(writeModel(sketch([{}, { pKw: 100 }], [[1, 2]])).notes).toEqual([]);
  });
});
