import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankCase } from '../../src/core/edit/blank';
import type { Edit } from '../../src/core/edit/edit';
import { newBranch, newBus } from '../../src/core/edit/new';
import { decodeLink, encodeLink } from '../../src/core/io/link';
import { checksum, packCase } from '../../src/core/io/link-work';
import { scenarioNames } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { solve } from '../../src/index';
import { addCase, addRecord } from '../../src/state/cases';
import { toKept } from '../../src/state/kept';
import { useRecords } from '../../src/state/record/store';
import { isCurrent, useRuns } from '../../src/state/runs';
import { asRecord, fromRecord, rescued, toRecord } from '../../src/state/storage/record';
import { addPin, useStudy } from '../../src/state/study';
import { edit, redo, setLocked, undo, useWorkspace } from '../../src/state/workspace';
import { optionsOf, useSettings } from '../../src/ui/solve/controls/settings';
import { frozen } from '../released/match';
import { bundled } from '../support/cases';

const ring = bundled('ring5');
const everyField: Case = frozen('cases.json')['every-field.json'].case;
const source = () => useWorkspace.getState().draft.case;
const kept = () => toKept(useRecords.getState().records.get(useRecords.getState().open)!);
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

const NAMES = [
  'all',
  ' all ',
  'base',
  '',
  ' ',
  'day',
  'peak',
  '2',
  '3',
  'a',
  'a@to',
  '__proto__',
  'x*',
  'é, "',
];
const NUMBERS = [0, -1, 0.5, 2, 300, 1e308, -1e308, 1e-320, NaN, Infinity];

function editOf(now: Case, [kind, a, b]: number[]): Edit {
  const pick = <Item>(items: readonly Item[], n: number) => items[n % items.length];
  const [bus, branch] = [pick(now.buses, a).id, pick(now.branches, a)?.id ?? 'none'];
  const [scenario, name, value] = [pick(scenarioNames(now), a), pick(NAMES, b), pick(NUMBERS, b)];
  const at = { x: 40 * a, y: b % 7 ? 40 * b : value };
  const edits: Edit[] = [
    { type: 'add-scenario', name, copyOf: scenario },
    {
      type: 'add-scenarios',
      scenarios: [{ name, changes: [{ bus: b % 5 ? bus : name, pKw: pick(NUMBERS, a) }] }],
    },
    { type: 'rename-scenario', scenario, name },
    { type: 'delete-scenario', scenario },
    { type: 'delete-scenarios', names: [scenario, name] },
    { type: 'set-powers', scenario, changes: [{ bus, genKw: value }] },
    { type: 'scale-loads', scenario, factor: value },
    { type: 'set-limits', limits: a % 2 ? { vMinPu: value } : { vMaxPu: value } },
    { type: 'place', placements: [{ kind: 'capacitor', bus, kvar: value }] },
    { type: 'place', placements: [{ kind: 'generator', bus, kw: value }], outputs: new Map([[scenario, 9]]) },
    { type: 'add-bus', bus: newBus(now, { x: 0, y: 0 }), at },
    { type: 'add-branch', branch: newBranch(now, bus, pick(now.buses, b).id) },
    { type: 'move-buses', buses: [bus], by: at },
    { type: 'rename-bus', id: bus, name },
    { type: 'rename-branch', id: branch, name },
    { type: 'delete-items', buses: [bus], branches: [] },
    { type: 'delete-items', buses: [], branches: [branch] },
    { type: 'remove-device', bus, device: pick(['capacitor', 'generator', 'dispatch'] as const, b) },
    {
      type: 'set-buses',
      ids: [bus],
      values: pick([{ kv: value }, { source: b % 2 === 0 }, { qMaxKvar: value }], a),
    },
    {
      type: 'set-branches',
      ids: [branch],
      values: pick([{ tap: value }, { openEnd: 'any' as const }, { switchable: false }], a + b),
    },
    { type: 'set-about', values: { name, credit: name } },
    { type: 'toggle', branch },
    { type: 'make-today' },
    { type: 'all-switchable' },
  ];
  return edits[kind];
}

test('no edits lead to a record or a link that cannot be opened, or that opens as something else', () => {
  const steps = fc.array(fc.tuple(fc.nat(25), fc.nat(40), fc.nat(69)), { maxLength: 20, size: 'max' });
  const property = fc.property(fc.constantFrom(ring, everyField, blankCase()), steps, (start, sequence) => {
    addCase(start);
    setLocked(start.branches.slice(0, 2).map(({ id }) => id));
    useSettings.setState({ scope: 'chosen', chosen: scenarioNames(start), weights: '1' });
    for (const step of sequence) {
      if (step[0] === 24) undo();
      else if (step[0] === 25) redo();
      else edit(editOf(source(), step));
      expect(plain(fromRecord(asRecord(toRecord('', kept()))!))).toEqual(plain(kept()));
    }
    const { case: last, open, locked, scenario } = kept();
    const work = { case: last, open, locked, scenario, settings: {} };
    expect(plain(decodeLink(encodeLink(work)))).toEqual(plain(work));
  });
  fc.assert(property, { seed: 12, numRuns: 150 });
});

test('a weight stays with its scenario through any renames, deletes, undos and redos', () => {
  // A scenario's load at bus 2 is its weight, whatever it is called.
  const scenarios = [2, 3, 4, 5].map((pKw) => ({ name: `s${pKw}`, changes: [{ bus: '2', pKw }] }));
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(4), fc.nat(6)), { maxLength: 20, size: 'max' });
  const property = fc.property(steps, (sequence) => {
    addCase({ ...ring, scenarios });
    useSettings.setState({ scope: 'chosen', chosen: ['base', 's2', 's4', 's5'], weights: '1, 2, 4, 5' });
    for (const [kind, a, b] of sequence) {
      const scenario = scenarioNames(source())[a] ?? 'base';
      if (kind === 0) edit({ type: 'rename-scenario', scenario, name: `s${b}` });
      else if (kind === 1) edit({ type: 'delete-scenario', scenario });
      else (kind === 2 ? undo : redo)();
      const ticked = source().scenarios.filter(({ changes }) => changes[0].pKw !== 3);
      expect(optionsOf(useSettings.getState(), useWorkspace.getState())).toMatchObject({
        scenarios: ['base', ...ticked.map(({ name }) => name)],
        weights: [1, ...ticked.map(({ changes }) => changes[0].pKw)],
      });
    }
  });
  fc.assert(property, { seed: 12, numRuns: 100 });
});

test('a new thing under a deleted one’s name has none of its locks or ticks', () => {
  addCase(ring);
  setLocked(['2']);
  useSettings.setState({ chosen: ['day'] });
  edit({ type: 'delete-items', buses: [], branches: ['2'] }, { type: 'delete-scenario', scenario: 'day' });
  edit(
    { type: 'add-branch', branch: ring.branches[1] },
    { type: 'add-scenario', name: 'day', copyOf: 'base' },
  );
  expect([useWorkspace.getState().locked, useSettings.getState().chosen]).toEqual([[], []]);
  undo();
  undo();
  expect([useWorkspace.getState().locked, useSettings.getState().chosen]).toEqual([['2'], ['day']]);
});

test.each([
  {
    scenarios: ['base', 'peak'],
    objective: 'regret',
    lock: ['a'],
    capacitors: 1,
    capacitorKvar: 300,
    sites: ['3', '7'],
  },
  { scenarios: ['peak'], vMinPu: 0.9999 },
  { scenarios: ['peak'], best: 8, distinct: true, capacitors: 1, capacitorKvar: 300, sites: ['3', '7'] },
])('after renames a run is what solving the renamed case gives: %j', async (asked) => {
  // The library adds a sentence to a result, which the app's results do not have.
  const timeless = (value: unknown) =>
    JSON.parse(JSON.stringify(value, (key, inner) => (key === 'seconds' || key === 'message' ? 0 : inner)));
  const branches = everyField.branches.map((one) => (one.id === 'd' ? { ...one, openEnd: 'any' } : one));
  addCase({ ...everyField, branches } as Case);
  const options = { method: 'enumerate', ...asked } as any;
  const result = await solve(source(), options);
  useRuns.setState({
    runs: [{ id: 1, case: source(), options, running: false, result, priced: 0, failure: null }],
  });
  addPin({ name: 'pin', open: ['c', 'd@to'] });
  for (const { id } of source().buses) edit({ type: 'rename-bus', id, name: `bus ${id}` });
  for (const { id } of source().branches) edit({ type: 'rename-branch', id, name: `line ${id}` });
  edit({ type: 'rename-scenario', scenario: 'peak', name: 'top' });
  const [run] = useRuns.getState().runs;
  expect(isCurrent(run, source())).toBe(true);
  expect(timeless(run.result)).toEqual(timeless(await solve(source(), run.options)));
  expect(useStudy.getState().pins[0].open).toEqual(['line c', 'line d@to']);
});

test('a run is current again once a scenario’s load is typed back', () => {
  addCase(ring);
  const run = { case: ring, options: { scenarios: ['day'] } };
  edit({ type: 'set-powers', scenario: 'day', changes: [{ bus: '3', pKw: 301 }] });
  expect(isCurrent(run, source())).toBe(false);
  edit({ type: 'set-powers', scenario: 'day', changes: [{ bus: '3', pKw: 300 }] });
  expect(isCurrent(run, source())).toBe(true);
});

test('records of version 1 keep their runs and numbers, and are the same after a second save', () => {
  for (const stored of Object.values<any>(frozen('storage.json').databases[0].stores.cases)) {
    const { runs } = JSON.parse(stored.body);
    addRecord(fromRecord(asRecord(stored)!)!);
    addRecord(fromRecord(toRecord('', kept()))!);
    expect(useRuns.getState().runs.map(({ id, result }) => [id, result])).toEqual(
      runs.map(({ id, result }) => [id, result]),
    );
    expect(useRuns.getState().lastId).toBe(runs.at(-1).id);
  }
});

test('a scenario that 0.1.0 let be named "all" opens under a free name, from a rescue file and a link', async () => {
  const named = { ...ring, scenarios: [{ ...ring.scenarios[0], name: 'all' }, ring.scenarios[1]] };
  const screen = { open: ['5'], locked: [], scenario: 'all' };
  const parts = { solve: { scope: 'all', chosen: ['all'] } };
  const body = JSON.stringify({ ...screen, parts, cases: [packCase(named)], runs: [] });
  const record = { version: 1, revision: '', title: '', edited: true, checksum: checksum(body), body };
  const expected = {
    scenario: 'all1',
    case: { scenarios: [{ ...ring.scenarios[0], name: 'all1' }, ring.scenarios[1]] },
  };
  expect(await rescued(JSON.stringify({ ring5: record, other: 5 }))).toMatchObject([
    { ...expected, parts: { solve: { scope: 'all', chosen: ['all1'] } } },
  ]);
  expect(decodeLink(encodeLink({ ...screen, case: named, settings: {} }))).toMatchObject(expected);
});

test('the only stores beside the records are those that hold nothing of a case', () => {
  const stores = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(/(\w+) = create</g)])
    .map(([, name]) => name);
  // What belongs to a case is declared with `recordPart`. Set work has a copy of its feeder, which follows no edit.
  expect(stores.toSorted().join(' ')).toBe(
    'useBuild useCases useCoursework useDissertation useIntake useLanguage useLayout useLecture useLinkFault useMaking useMarking useOffered useOwnWorks usePhaseScreen useRecords useSitting useStorage useUnkept useUpdate useWorkDraft',
  );
});
