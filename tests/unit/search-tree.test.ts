import { expect, test } from 'vitest';
import catalogue from '../../public/cases/index.json' with { type: 'json' };
import { isTeachable } from '../../src/core/studies/teach/teachable';
import type { TreeStage } from '../../src/core/studies/teach/tree/events';
import { SectionPhysics, tangentKwAt } from '../../src/core/studies/teach/tree/physics';
import { countSolved, droppedAt, pathTo } from '../../src/core/studies/teach/tree/picture';
import { flow, foldTree, solve, solveWithTree } from '../../src/index';
import type { Case, RunEvent, TreeOptions } from '../../src/index';
import { loadCase } from '../../src/node';
import { bundled } from '../support/cases';
import { randomCase, randomLadder, seeds } from '../support/random-case';
import { randomFeeders } from '../support/random-feeders';

const ALL = { scenarios: ['all'] };
const feeder33 = bundled('feeder33');
const grown = await solveWithTree(feeder33);

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** The bounds that a run records, and its answer. */
function courseOf({ trace, status, open, objectiveKw, nodes }: Awaited<ReturnType<typeof solve>>) {
  return { status, open, objectiveKw, nodes, trace: trace.map(({ lowerKw, upperKw }) => [lowerKw, upperKw]) };
}

test('the recorded tree has exactly the nodes of an unrecorded run, and accounts for every topology', async () => {
  const jobs: (readonly [Case, TreeOptions])[] = [
    ...['ring5', 'feeder16', 'feeder33', 'feeder69', 'rbts2'].map((name) => [bundled(name), {}] as const),
    [feeder33, { vMinPu: 0.95 }],
    [feeder33, { lock: ['7'], gap: 0.01 }],
    [loadCase('tests/inputs/slow-sum.json'), ALL],
    ...seeds(20).map((seed) => [randomCase(seed), ALL] as const),
    ...[4, 5, 13, 22].map((seed) => [randomFeeders(seed), {}] as const),
    [randomLadder(6), {}],
  ];
  const met = new Set<string>();
  for (const [source, options] of jobs) {
    const plain = await solve(source, { ...options, threads: 1 });
    const { solution, tree, events } = await solveWithTree(source, options);
    expect(courseOf(solution)).toEqual(courseOf(plain));
    expect([countSolved(tree), tree.end?.nodes]).toEqual([plain.nodes, plain.nodes]);
    expect(JSON.parse(JSON.stringify(events))).toEqual(events);
    expect(sum(tree.nodes.map(({ removed }) => removed))).toBe(tree.stage.topologies);
    for (const { state, answer, parent } of tree.nodes)
      met.add(state).add(parent !== null && answer === null ? 'again' : state);
  }
  expect([...met].toSorted().join(' ')).toBe(
    'again apart bound divided infeasible listed listing priced skipped',
  );
});

test('the nodes of the search by moments are counted with those of the tree', async () => {
  const ladder = randomLadder(4);
  const scenarios = [0.5, 0.8, 1.2].map((factor) => ({
    name: `x${factor}`,
    changes: ladder.buses.map(({ id, pKw }, i) => ({ bus: id, pKw: pKw * (i % 2 ? factor : 1) })),
  }));
  // The two searches share the time by the clock, so only this run's own count can be expected.
  const { solution, tree, events } = await solveWithTree({ ...ladder, scenarios }, ALL);
  expect(events).toContainEqual(expect.objectContaining({ type: 'rival', search: 'moments' }));
  expect([solution.status, countSolved(tree), foldTree(events).topologiesLeft]).toEqual([
    'optimal',
    solution.nodes,
    0,
  ]);
});

/** By bus: the branch that feeds it. Null if the state is not a spanning forest. */
function feedsOf({ buses, branches }: Case, open: readonly string[]) {
  const feeds = new Map(buses.filter(({ source }) => source).map(({ id }) => [id, '']));
  for (const bus of feeds.keys())
    for (const { id, from, to } of branches) {
      if (open.includes(id) || id === feeds.get(bus) || (from !== bus && to !== bus)) continue;
      if (feeds.has(from === bus ? to : from)) return null;
      feeds.set(from === bus ? to : from, id);
    }
  return feeds.size === buses.length ? feeds : null;
}

function choose(items: readonly string[], count: number): string[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => choose(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

function usesMode({ modes, sections }: TreeStage, m: number, open: string[], feeds: Map<string, string>) {
  const mode = modes[m];
  return 'open' in mode
    ? open.includes(mode.open)
    : sections[mode.section].branches.includes(feeds.get(mode.feeds)!);
}

test('by brute force, a node holds the topologies that its answers say, and none is below its bound', async () => {
  const lock = [
    '2',
    '3',
    '4',
    '5',
    '10',
    '12',
    '15',
    '16',
    '18',
    '19',
    '20',
    '22',
    '23',
    '24',
    '25',
    '26',
    '29',
    '30',
  ];
  const { tree, solution } = await solveWithTree(feeder33, { lock });
  const { nodes, stage } = tree;
  const free = feeder33.branches.flatMap(({ id, switchable }) =>
    switchable && !lock.includes(id) ? [id] : [],
  );
  const states = choose(free, 5).flatMap((open) => {
    const feeds = feedsOf(feeder33, open);
    return feeds ? [{ open, feeds }] : [];
  });
  expect(stage.topologies).toBe(states.length);
  expect(nodes.length).toBeGreaterThan(4);
  for (const node of nodes.filter(({ children }) => children.length === 0)) {
    const dropped = [...droppedAt(nodes, node.id)];
    const own = states.filter(({ open, feeds }) => !dropped.some((m) => usesMode(stage, m, open, feeds)));
    expect(own.length).toBe(node.topologies);
    for (const { open, feeds } of own) {
      for (const { parent, answer } of pathTo(nodes, node.id)) {
        const question = parent === null ? null : nodes[parent].question;
        if (question) expect(feeds.get(question.bus) === question.branch).toBe(answer);
      }
      expect(flow(feeder33, { open }).scenarios[0].lossKw).toBeGreaterThanOrEqual(node.boundKw! - 1e-6);
    }
    expect(node.boundKw).toBeGreaterThan(0.9998 * solution.objectiveKw!);
  }
});

test('each tangent touches the true loss where it was made, and lies under it elsewhere', () => {
  const physics = new SectionPhysics(feeder33, {});
  const { tangents } = foldTree(grown.events);
  expect(tangents.length).toBeGreaterThan(100);
  let touching = 0;
  for (const tangent of tangents) {
    const { mode, at } = tangent;
    const [{ lossKw }] = physics.lossesAt(mode, ['base'], [at]);
    touching += Number(Math.abs(lossKw! - tangentKwAt(tangent, at)) < 1e-4);
    for (const point of physics.curve(mode, ['base'], at, [0, 1000]))
      expect(tangentKwAt(tangent, point)).toBeLessThanOrEqual((point.lossKw ?? Infinity) + 1e-6);
  }
  expect(touching).toBeGreaterThan(0.95 * tangents.length);
});

test("a whole solution's flows are those of its power flow, but for the losses within a section", () => {
  const at = grown.events.findIndex(({ type }) => type === 'priced');
  const { solution, best } = foldTree(grown.events.slice(0, at + 1));
  const flowsKw = new SectionPhysics(feeder33, {}).branchFlowsKw(solution!, 0, ['base']);
  for (const { id, pFromKw } of flow(feeder33, { open: best!.open }).scenarios[0].branches)
    expect(Math.abs((flowsKw.get(id) ?? 0) - pFromKw)).toBeLessThan(1 + 0.03 * Math.abs(pFromKw));
});

test('after any first events, LI has not fallen or passed the optimum, and no topology has come back', () => {
  const pictures = grown.events.map((_, k) => foldTree(grown.events.slice(0, k + 1)));
  expect([pictures[0].topologiesLeft, pictures.at(-1)!.topologiesLeft]).toEqual([50_751, 0]);
  for (const [k, { lowerKw, topologiesLeft }] of pictures.slice(1).entries()) {
    expect(lowerKw).toBeGreaterThanOrEqual(pictures[k].lowerKw!);
    expect(lowerKw).toBeLessThanOrEqual(grown.solution.objectiveKw!);
    expect(topologiesLeft).toBeLessThanOrEqual(pictures[k].topologiesLeft);
  }
});

test('a run that is stopped claims no proof, and leaves its nodes open', async () => {
  const heard: RunEvent[] = [];
  const { solution, tree, events } = await solveWithTree(
    feeder33,
    { mostNodes: 3 },
    { onEvent: (event) => heard.push(event) },
  );
  expect(tree.end).toMatchObject({ status: 'feasible', cutShort: true, nodes: 3 });
  expect([solution.status, heard.at(-1)?.type]).toEqual(['feasible', 'finished']);
  expect(foldTree(events).topologiesLeft).toBeGreaterThan(0);
});

test.each([
  ['feeder33', { objective: 'worst' }, 'not-with-tree'],
  ['feeder33', { maxSwitchings: 2 }, 'not-with-tree'],
  ['feeder33', { mostNodes: 0 }, 'count-range'],
  ['feeder33-day', ALL, 'too-large-to-teach'],
])('%s with %o is refused', async (name, options, code) => {
  await expect(solveWithTree(bundled(name), options)).rejects.toMatchObject({ faults: [{ code }] });
});

test('the catalogue marks just the cases that can be taught', () => {
  for (const { name, teachable = false } of catalogue.cases)
    expect([name, teachable]).toEqual([name, isTeachable(bundled(name))]);
});
