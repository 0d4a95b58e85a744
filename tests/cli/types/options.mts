// Compiled against the built types, and never run.
import { exportModel, plan, solve } from 'openpoint';
import type { Case, MethodName, ObjectiveName, PlanOptions, SolveOptions } from 'openpoint';

declare const feeder: Case;
declare const method: MethodName;
declare const objective: ObjectiveName;
declare const held: SolveOptions;
declare const heldPlan: PlanOptions;
declare const perhaps: { options?: SolveOptions }['options'];
const set = { deviation: 0.4, budget: 2 };
const labelled = { label: 'Night run', gap: 0.01 };

await solve(feeder);
await solve(feeder, held);
await solve(feeder, perhaps);
await solve(feeder, labelled);
await solve(feeder, { ...held, objective: 'worst' });
await solve(feeder, { objective, weights: [1, 2] });
await solve(feeder, { method, multiCut: method === 'classic' });
await solve(feeder, { method: 'classic', multiCut: true, weights: [1, 2], hours: true });
await solve(feeder, { ...set, objective: 'worst', budgetCuts: 'dual', hours: false });
await solve(feeder, { ...set, capacitors: 0, capacitorKvar: 300 });
await solve(feeder, { generators: 1, generatorKw: 100, sites: ['2'], limits: 'no-worse' });
await plan(feeder, heldPlan);
await plan(feeder, { open: ['1'], price: 50, scenarios: ['all'] });
export const wrapped = <Options extends SolveOptions>(options: Options) => solve(feeder, options);
export const passed: Parameters<typeof solve>[1] = held;

// @ts-expect-error
await solve(feeder, { objective: 'worst', weights: [1, 2] });
// @ts-expect-error
await solve(feeder, { objective: 'regret', hours: true });
// @ts-expect-error
await solve(feeder, { budget: 2 });
// @ts-expect-error
await solve(feeder, { deviation: 0.4 });
// @ts-expect-error
await solve(feeder, { budgetCuts: 'dual' });
// @ts-expect-error
await solve(feeder, { ...set, weights: [1] });
// @ts-expect-error
await solve(feeder, { ...set, objective: 'sum' });
// @ts-expect-error
await solve(feeder, { ...set, limits: 'no-worse' });
// @ts-expect-error
await solve(feeder, { ...set, capacitors: 1, capacitorKvar: 300 });
// @ts-expect-error
await solve(feeder, { ...set, generators: 1, generatorKw: 300 });
// @ts-expect-error
await solve(feeder, { ...set, budgetCuts: 'dual', method: 'exchange' });
// @ts-expect-error
await solve(feeder, { multiCut: true });
// @ts-expect-error
await solve(feeder, { multiCut: true, method: 'benders' });
// @ts-expect-error
await solve(feeder, { method: 'ferreira', objective: 'worst' });
// @ts-expect-error
await solve(feeder, { method: 'classic', capacitors: 1, capacitorKvar: 300 });
// @ts-expect-error
await solve(feeder, { capacitors: 1 });
// @ts-expect-error
await solve(feeder, { generatorKw: 100 });
// @ts-expect-error
await solve(feeder, { sites: ['2'] });
// @ts-expect-error
await solve(feeder, { gap: 0.1, timeLimit: 5 });
// @ts-expect-error
await solve(feeder, { method: 'simplex' });
// @ts-expect-error
await plan(feeder, { budget: 2 });
// @ts-expect-error
await plan(feeder, { open: ['1'], gap: 0.1 });
// @ts-expect-error
exportModel(feeder, { objective: 'worst' });
