// A user's program. It is compiled, and never run.
import * as op from 'openpoint';
import type { Branch, Bus, Case, CompareOptions, FlowOptions, RunEvent, SolveOptions } from 'openpoint';
import { bundledCases, loadCase, readCase } from 'openpoint/node';

const source: Bus = { ...op.BUS_DEFAULTS, id: '1', kv: 10, source: true, pMinKw: 0, pMaxKw: 9000 };
const load: Bus = {
  id: '2', kv: 10, source: false, vPu: 1, vMinPu: 0.9, vMaxPu: 1.1, pKw: 500, qKvar: 100, genKw: 0, genKvar: 0,
  shuntKvar: 0, shuntKw: 0, qMinKvar: -50, qMaxKvar: 50, x: 1, y: 2,
};
const line: Branch = {
  id: 'a', from: '1', to: '2', rOhm: 1, xOhm: 1, closed: true, switchable: true, maxA: 200, bUs: 0, gUs: 0,
  openEnd: 'from', tap: 1,
};
const feeder: Case = {
  name: 'Mine',
  description: 'Two buses',
  credit: 'Me',
  buses: [source, load],
  branches: [line, { ...op.BRANCH_DEFAULTS, id: 'b', from: '1', to: '2', rOhm: 2, xOhm: 1, closed: false }],
  scenarios: [{ name: 'peak', changes: [{ bus: '2', pKw: 900 }] }],
};

const flowOptions: FlowOptions = { open: ['a'], scenarios: ['peak'], vMinPu: 0.95, vMaxPu: 1.05 };
const solveOptions: SolveOptions = {
  scenarios: ['all'], vMinPu: 0.95, vMaxPu: 1.05, method: 'benders', objective: 'sum', weights: [1, 2], hours: true,
  deviation: 0.4, budget: 2, budgetCuts: 'dual', multiCut: false, capacitors: 1, capacitorKvar: 300, generators: 1,
  generatorKw: 100, sites: ['2'], generatorOutput: [1, 0], start: ['b'], lock: ['a'], maxSwitchings: 2, gap: 1e-3,
  timeLimitSeconds: 5,
};
const compareOptions: CompareOptions = {
  scenarios: ['all'], vMinPu: 0.9, vMaxPu: 1.1, method: 'enumerate', lock: [], maxSwitchings: 2, gap: 1e-3,
  timeLimitSeconds: 5, pins: [{ name: 'Mine', open: ['a'] }],
};
interface Job extends SolveOptions {
  readonly label: string;
}
const job: Job = { label: 'Night run', method: 'exchange' };

const numbers: (number | null | undefined)[] = [];
const texts: (string | null | undefined)[] = [];

function onEvent(event: RunEvent): void {
  numbers.push(event.run, event.parent, event.seconds);
  if (event.type === 'started') texts.push(event.method, event.objective);
  if (event.type === 'reference') numbers.push(event.reference.lossKw);
  if (event.type === 'counted') numbers.push(event.topologies, event.done);
  if (event.type === 'iteration') numbers.push(event.point.iteration, event.point.lowerKw, event.point.upperKw);
  if (event.type === 'incumbent') texts.push(...event.best.open);
  if (event.type === 'ranked') numbers.push(event.runnersUp[0].objectiveKw);
  if (event.type === 'closest') texts.push(...event.closest.open);
  if (event.type === 'searched') numbers.push(event.nodes, event.excluded);
  if (event.type === 'finished') texts.push(event.status, event.reason?.code);
}

export async function main(): Promise<void> {
  const [today] = op.flow(feeder, flowOptions).scenarios;
  numbers.push(today.lossKw, today.vMinPu, today.buses[0].vPu, today.branches[0].lossKw, today.sources[0].pKw);
  texts.push(today.name, today.vMinBus, ...today.violations.map((each) => op.describeViolation(each)));

  const best: op.Solution = await op.solve(feeder, solveOptions, { onEvent, signal: AbortSignal.abort(), wasmUrl: 'a' });
  const status: 'optimal' | 'feasible' | 'infeasible' | 'unknown' = best.status;
  const open: readonly string[] = best.open ?? op.todayOpen(feeder);
  numbers.push(best.objectiveKw, best.lowerBoundKw, best.gap, best.iterations, best.seconds, best.energyMwh);
  numbers.push(best.trace[0].upperKw, best.references?.[0].lossKw, best.closest?.objectiveKw, best.nodes);
  texts.push(status, best.reason?.message, best.scenarios[0].name, ...op.scenarioNames(feeder));
  op.flow(op.applyPlacements(feeder, best.placements ?? []), { open });
  op.flow(feeder, solveOptions);
  await op.solve(feeder, flowOptions);
  await op.solve(feeder, compareOptions);
  await op.solve(feeder, job);
  await op.solve(feeder, { ...solveOptions, method: op.METHOD_NAMES[0], objective: op.OBJECTIVE_NAMES[0] });
  await op.compare(feeder, solveOptions);

  const study: op.Study = await op.compare(feeder, compareOptions, {
    onEvent,
    onRun: ({ solution, done, total }) => numbers.push(solution.objectiveKw, done, total),
  });
  texts.push(study.conclusion.message, ...(study.rows[0].losses?.open ?? []));

  const scenarios: op.Scenario[] = [
    ...op.randomScenarios(feeder, { count: 5, spread: 'uniform', deviation: 0.4, seed: 1 }),
    ...op.correlatedScenarios(feeder, { count: 5, sigma: 0.1, correlation: 0.5, seed: 1 }),
    ...op.profileScenarios(feeder, [{ target: 'load', factors: op.dayShapes(1).homes }], 'h'),
    ...(best.worstPoint ? [op.worstPointScenario(feeder, 'base', best.worstPoint, 'worst')] : []),
  ];
  try {
    const options: op.ImportOptions = { kv: 10, baseMva: 1, sources: ['1'], sourceLimits: true, name: 'A' };
    const { files } = await op.exportCase(op.parseCase(op.serializeCase({ ...feeder, scenarios }), 'a.json'), 'xlsx');
    const { report } = await op.importCase([...files, op.textFile('buses.csv', '')], options);
    texts.push(...report.notes.map((note) => op.describeNote(note)));
    await op.previewImport([{ name: 'a.m', bytes: new Uint8Array() }], options);
    const cases: Case[] = [loadCase(bundledCases()[0], options), (await readCase(['a.xlsx'], options)).case];
    numbers.push(cases.length);
  } catch (error) {
    if (error instanceof op.InputError) texts.push(...error.faults.flatMap((fault) => [fault.code, op.describeFault(fault)]));
  }
}
