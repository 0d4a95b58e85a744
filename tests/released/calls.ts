import { readFileSync } from 'node:fs';
import type * as Library from '../../src/index';
import type * as NodeLibrary from '../../src/node/index';

/** The calls whose results `v1/library.json` holds, by name. */
export function callsOf(lib: typeof Library, node: typeof NodeLibrary): Record<string, () => unknown> {
  const path = 'tests/released/v1/files/every-field.json';
  const text = readFileSync(path, 'utf8');
  const own = () => lib.parseCase(text);
  const ring = () => node.loadCase('ring5');
  const buses = (load: string) => lib.textFile('buses.csv', `id,kv,p_kw,source\n1,10,0,1\n2,10,${load},0\n`);
  const branches = () => lib.textFile('branches.csv', 'id,from,to,r_ohm,x_ohm\na,1,2,1,1\n');
  const refusal = (call: () => unknown) => async () => {
    try {
      return { accepted: await call() };
    } catch (error: any) {
      const { name, message, faults } = error;
      const described = typeof lib.describeFault(faults[0]);
      return { isInputError: error instanceof lib.InputError, name, message, faults, described };
    }
  };
  const exported = (format: Library.ExportFormat) => async () => {
    const { files, notes } = await lib.exportCase(ring(), format);
    const { case: read } = await lib.importCase(files);
    const lossKw = lib.flow(read).scenarios[0].lossKw;
    return { names: files.map(({ name }) => name), notes: Array.isArray(notes), lossKw };
  };
  return {
    defaults: () => [lib.BUS_DEFAULTS, lib.BRANCH_DEFAULTS],
    names: () => [lib.todayOpen(own()), lib.scenarioNames(own())],
    loadCase: () => [ring(), node.loadCase(path).name],
    readCase: () => node.readCase(['ring5']),
    serializeCase: () => JSON.parse(lib.serializeCase(own())),
    importCase: () => lib.importCase([buses('1000'), branches()], { name: 'Line' }),
    'importCase with options': () =>
      lib.importCase([lib.textFile('buses.csv', 'id;Peak\n1;0\n2;1,5\n'), branches()], {
        kv: 10,
        sources: ['1'],
        headers: { Peak: { field: 'p_kw', unit: 'MW' } },
      }),
    previewImport: () => lib.previewImport([buses('much'), branches()]),
    'exportCase json': exported('json'),
    'exportCase tables': exported('tables'),
    'exportCase xlsx': exported('xlsx'),
    'exportCase matpower': exported('matpower'),
    flow: () => lib.flow(ring()),
    'flow with options': () =>
      lib.flow(ring(), { open: ['2'], scenarios: ['day'], vMinPu: 0.98, vMaxPu: 1.05 }),
    describeViolation: () => ({
      message: lib.describeViolation(lib.flow(ring(), { vMinPu: 0.98 }).scenarios[0].violations[0]),
    }),
    solve: () => lib.solve(ring()),
    'solve with options': () =>
      lib.solve(ring(), {
        method: 'enumerate',
        scenarios: ['day', 'night'],
        weights: [3, 1],
        hours: true,
        lock: ['2'],
        maxSwitchings: 2,
        timeLimitSeconds: 200,
      }),
    'solve, infeasible': () => lib.solve(ring(), { vMinPu: 0.99 }),
    'solve, aborted': async () => {
      const { reason } = await lib.solve(node.loadCase('feeder33'), {}, { signal: AbortSignal.abort() });
      return reason;
    },
    compare: async () => {
      const runs: unknown[] = [];
      const study = await lib.compare(
        ring(),
        { scenarios: ['base', 'day'], pins: [{ name: 'Mine', open: ['1'] }] },
        { onRun: ({ solution, ...run }) => runs.push({ ...run, status: solution.status }) },
      );
      return { study, runs };
    },
    applyPlacements: () =>
      lib.applyPlacements(ring(), [
        { kind: 'capacitor', bus: '2', kvar: 300 },
        { kind: 'generator', bus: '3', kw: 200 },
      ]),
    randomScenarios: () =>
      lib.randomScenarios(ring(), { count: 2, spread: 'uniform', deviation: 0.4, seed: 1 }),
    correlatedScenarios: () =>
      lib.correlatedScenarios(ring(), { count: 2, sigma: 0.2, correlation: 0.5, seed: 2, prefix: 'c' }),
    dayShapes: () => lib.dayShapes(3),
    profileScenarios: () => lib.profileScenarios(ring(), [{ target: 'load', factors: [0.5, 1.25] }], 'h'),
    worstPointScenario: async () => {
      const { worstPoint } = await lib.solve(ring(), { deviation: 0.4, budget: 1 });
      return lib.worstPointScenario(ring(), 'base', worstPoint!, 'worst');
    },
    'refused: not JSON': refusal(() => lib.parseCase('{', 'cut.json')),
    'refused: a cell': refusal(() => lib.importCase([buses('much'), branches()])),
    'refused: a branch': refusal(() => lib.flow(ring(), { open: ['99'] })),
    'refused: a scenario': refusal(() => lib.solve(ring(), { scenarios: ['noon'] })),
    'refused: a bus': refusal(() =>
      lib.solve({ ...ring(), branches: ring().branches.map((b) => (b.id === '2' ? { ...b, to: '99' } : b)) }),
    ),
  };
}

/** The events of runs that between them emit every type. */
export async function eventsOf(lib: typeof Library, node: typeof NodeLibrary) {
  const events: Library.RunEvent[] = [];
  const runs: Library.SolveOptions[] = [
    {},
    { method: 'enumerate' },
    { objective: 'regret', scenarios: ['day', 'night'] },
    { vMinPu: 0.99 },
  ];
  for (const options of runs)
    await lib.solve(node.loadCase('ring5'), options, { onEvent: (event) => events.push(event) });
  return events;
}
