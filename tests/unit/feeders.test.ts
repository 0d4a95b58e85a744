import { describe, expect, it } from 'vitest';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';
import { feederOfBuses, IN_SUBSTATION, NO_SUPPLY } from '../../src/core/topology/feeders';
import { feederFlows, feedersOf, flow } from '../../src/index';
import { bestColouring, colouringsFor } from '../../src/state/drawing';
import { keyOf, shadingOf } from '../../src/ui/network/colouring';
import { FEEDER_COLOURS, feederColours } from '../../src/ui/network/feeder-colours';
import { looksOf, scalesOf } from '../../src/ui/network/paint';
import { sketch } from '../support/build';
import type { BranchSketch, BusSketch } from '../support/build';
import { bundled, hasOutside, outside } from '../support/cases';
import { seeds } from '../support/random-case';

const LOAD = { pKw: 100, qKvar: 30 };
const names = (source: Case) => feedersOf(source).map(({ name }) => name);
const sum = (values: readonly (number | null)[]) =>
  values.reduce((all: number, one) => all + (one ?? NaN), 0);

/** Substations of three makes, with feeders whose heads are known because they were built so. */
function builtNetwork(seed: number) {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const [buses, branches]: [BusSketch[], BranchSketch[]] = [[], []];
  const [heads, loads]: [string[], number[]] = [[], []];
  const addBus = (bus: BusSketch) => buses.push({ source: false, ...bus });
  const join = (a: number, b: number, rest: BranchSketch[2] = {}) => {
    const line = { rOhm: 0.1 + random(), xOhm: 0.3, maxA: 50 + below(200), ...rest };
    return `${branches.push(random() < 0.5 ? [a, b, line] : [b, a, line])}`;
  };
  for (let stations = 1 + below(3); stations > 0; stations--) {
    const make = below(3);
    const top = addBus({ source: true, kv: make === 0 ? 10 : 110 });
    const busbars = [make === 0 ? top : addBus({})];
    if (make > 0) branches.push([top, busbars[0], { rOhm: 0.05, xOhm: 0.5, switchable: false }]);
    if (make === 2) busbars.push(addBus({}));
    if (make === 2) join(busbars[0], busbars[1], { rOhm: 0.001, xOhm: 0.001 });
    for (const busbar of busbars)
      for (let feeders = 2 + below(2); feeders > 0; feeders--) {
        const own = [addBus({ pKw: 20 + below(100) })];
        heads.push(join(busbar, own[0]));
        for (let more = below(6); more > 0; more--) {
          const bus = addBus({ pKw: below(3) * 40, qKvar: 10 });
          join(own[below(own.length)], bus);
          own.push(bus);
        }
        loads.push(...own);
      }
  }
  for (let ties = 2 + below(8); ties > 0; ties--) {
    const [a, b] = [loads[below(loads.length)], loads[below(loads.length)]];
    if (a !== b) join(a, b, { closed: false });
  }
  const source = sketch(buses, branches);
  // Any forest of the lines, which now and then leaves a part dark.
  const group = buses.map((_, i) => (loads.includes(i + 1) ? i + 1 : 0));
  const open = source.branches
    .map((branch) => ({ branch, order: random() }))
    .toSorted((a, b) => a.order - b.order)
    .filter(({ branch: { from, to } }) => {
      if (!loads.includes(+from) && !loads.includes(+to)) return false;
      const [a, b] = [group[+from - 1], group[+to - 1]];
      if (a === b || random() < 0.05) return true;
      group.forEach((each, i) => (group[i] = each === a ? b : each));
      return false;
    })
    .map(({ branch }) => branch.id);
  return { source, heads, open };
}

/** The branches from a bus to a source, by a search of its own for each bus. */
function pathUp(source: Case, open: readonly string[], bus: string, came?: string): string[] | undefined {
  if (source.buses.find(({ id }) => id === bus)?.source) return [];
  for (const { id, from, to } of source.branches) {
    if (id === came || open.includes(id) || (from !== bus && to !== bus)) continue;
    const rest = pathUp(source, open, from === bus ? to : from, id);
    if (rest) return [id, ...rest];
  }
  return undefined;
}

function suppliers(source: Case, heads: readonly string[], open: readonly string[]) {
  return source.buses.map(({ id }) => {
    const path = pathUp(source, open, id);
    return path ? (path.find((branch) => heads.includes(branch)) ?? 'substation') : 'dark';
  });
}

describe('on seeded networks', () => {
  it.each(seeds(40))('each bus has the feeder that a walk up to its source passes, seed %i', (seed) => {
    const { source, heads, open } = builtNetwork(seed);
    expect(names(source)).toEqual(heads);
    const nameOf = (f: number) => (f === IN_SUBSTATION ? 'substation' : f === NO_SUPPLY ? 'dark' : heads[f]);
    const [before, after] = [todayOpen(source), open].map((state) => suppliers(source, heads, state));
    expect(feederOfBuses(source, open).map(nameOf)).toEqual(after);

    const result = flow(source, { open });
    const [[balance], [solved]] = [feederFlows(source, result), result.scenarios];
    const busesOf = (name: string) => source.buses.filter((_, i) => after[i] === name);
    for (const feeder of balance.feeders) {
      const own = busesOf(feeder.name).map(({ id }) => id);
      const carrying = new Set(own.map((id) => pathUp(source, open, id)?.[0]));
      const lines = solved.branches.filter(({ id }) => carrying.has(id));
      expect(feeder.loadKw).toBe(sum(busesOf(feeder.name).map(({ pKw }) => pKw)));
      expect(feeder.lossKw).toBeCloseTo(sum(lines.map(({ lossKw }) => lossKw)), 8);
      expect(feeder.headKw).toBeCloseTo(sum([feeder.loadKw, feeder.lossKw]), 4);
      const voltages = solved.buses.filter(({ id }) => own.includes(id)).map(({ vPu }) => vPu ?? NaN);
      expect(feeder.vMinPu ?? Infinity).toBe(Math.min(...voltages));
      expect(feeder.loading ?? -Infinity).toBe(Math.max(...lines.map(({ loading }) => loading ?? NaN)));
    }
    expect(sum([...balance.feeders, balance.substations].map(({ lossKw }) => lossKw))).toBeCloseTo(
      solved.lossKw ?? NaN,
      8,
    );
    expect(balance.unfedKw).toBe(sum(busesOf('dark').map(({ pKw }) => pKw)));

    const moved = source.buses.flatMap(({ id, pKw }, i) =>
      pKw > 0 && after[i] !== before[i] && after[i] !== 'dark' ? `${id} ${before[i]} ${after[i]}` : [],
    );
    const listed = balance.transfers.flatMap(({ from, to, buses }) =>
      buses.map((id) => `${id} ${from} ${to}`),
    );
    expect(listed.toSorted()).toEqual(moved.toSorted());
    for (const { buses, loadKw } of balance.transfers)
      expect(loadKw).toBe(sum(buses.map((id) => source.buses[+id - 1].pKw)));

    const colours = feederColours(source);
    const colourAt = (bus: string) => colours[heads.indexOf(before[+bus - 1])];
    const ties = source.branches.filter(
      ({ closed, from, to }) => !closed && before[+from - 1] !== before[+to - 1],
    );
    expect(ties.filter(({ from, to }) => colourAt(from) === colourAt(to))).toEqual([]);
  });
});

describe('what counts as a feeder', () => {
  it.each([
    ['feeder33', 1],
    ['feeder69', 1],
    ['feeder16', 3],
    ['unbalanced30', 3],
  ])('%s has %i', (name, count) => {
    expect(names(bundled(name))).toHaveLength(count);
    expect(bestColouring(bundled(name))).toBe(count > 1 ? 'feeder' : 'voltage');
  });

  it.skipIf(!hasOutside)('real networks have them at their busbars', () => {
    expect(names(outside('mantovani136'))).toHaveLength(8);
    expect(new Set(feedersOf(outside('sweden533')).map(({ bus }) => bus))).toEqual(new Set(['1', '2', '3']));
  });

  it('starts behind subtransmission, a transformer and a regulator, at a breaker before a fork', () => {
    const source = sketch(
      [{ kv: 69 }, { kv: 69 }, {}, {}, {}, LOAD, LOAD],
      [
        [1, 2],
        [2, 3],
        [3, 4, { line: false }],
        [4, 5, { rOhm: 1e-6, xOhm: 0 }],
        [5, 6],
        [5, 7],
      ],
    );
    expect(names(source)).toEqual(['4']);
  });

  it('stays above a step-down transformer along the line, and takes parallel heads as one', () => {
    expect(
      feedersOf(
        sketch(
          [{}, LOAD, { kv: 4 }, { kv: 4, ...LOAD }],
          [
            [1, 2],
            [1, 2],
            [2, 3],
            [3, 4],
          ],
        ),
      ),
    ).toMatchObject([{ name: '1', heads: ['1', '2'] }]);
  });

  it('is a low-voltage line where the source feeds only a transformer', () => {
    const low = { kv: 0.4, pKw: 5 };
    expect(
      names(
        sketch(
          [{}, { kv: 0.4 }, low, low],
          [
            [1, 2],
            [2, 3],
            [2, 4],
          ],
        ),
      ),
    ).toEqual(['2', '3']);
  });
});

describe('states that are not radial', () => {
  const ring = sketch(
    [{}, LOAD, LOAD, LOAD, LOAD],
    [
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 5],
      [5, 1, { closed: false }],
    ],
  );

  it('an open head is a feeder that supplies nothing until it closes', () => {
    expect(feedersOf(ring)).toMatchObject([
      { standby: false, tiedTo: [1] },
      { name: '5', standby: true },
    ]);
    expect(feederFlows(ring, flow(ring))[0].feeders[1]).toMatchObject({ buses: 0, headKw: 0, vMinPu: null });
    expect(feederFlows(ring, flow(ring, { open: ['4'] }))[0].transfers).toEqual([
      { from: '1', to: '5', loadKw: 100, buses: ['5'] },
    ]);
  });

  it('a loop gives each bus to the nearest head, and says so', () => {
    expect(feederOfBuses(ring, [])).toEqual([IN_SUBSTATION, 0, 0, 1, 1]);
    const [{ meshed, feeders, total }] = feederFlows(ring, flow(ring, { open: [] }));
    expect(meshed).toBe(true);
    expect(sum(feeders.map(({ lossKw }) => lossKw))).toBeCloseTo(total.lossKw ?? NaN, 9);
  });

  it('a busbar that is fed backwards belongs to the feeder that feeds it', () => {
    const source = sketch(
      [{}, LOAD, { kv: 110, source: true }, LOAD, LOAD, LOAD],
      [
        [1, 2],
        [3, 4],
        [4, 5],
        [4, 6],
        [2, 5, { closed: false }],
      ],
    );
    expect(feederOfBuses(source, ['2'])).toEqual([IN_SUBSTATION, 0, IN_SUBSTATION, 0, 0, 0]);
    expect(feederFlows(source, flow(source, { open: ['2'] }))[0].transfers.map(({ from }) => from)).toEqual([
      null,
      '3',
      '4',
    ]);
  });

  it('a flow without a solution keeps the loads, and another case’s flow is refused', () => {
    const heavy = sketch([{}, { pKw: 1e6 }], [[1, 2]]);
    expect(feederFlows(heavy, flow(heavy))[0].feeders).toMatchObject([
      { loadKw: 1e6, lossKw: null, headKw: null },
    ]);
    expect(() => feederFlows(heavy, flow(ring))).toThrow(RangeError);
  });
});

it('three-phase figures add up to the flow’s own', () => {
  const source = bundled('unbalanced30');
  const result = flow(source);
  const [[{ feeders, substations }], [solved]] = [feederFlows(source, result), result.scenarios];
  expect(sum(feeders.map(({ lossKw }) => lossKw))).toBeCloseTo(solved.lossKw ?? NaN, 6);
  expect(substations.lossKw).toBe(0);
  expect(sum(feeders.map(({ headKw }) => headKw))).toBeCloseTo(solved.sources[0].pKw, 3);
  expect(Math.min(...feeders.map(({ vMinPu }) => vMinPu ?? NaN))).toBe(solved.vMinPu);
});

describe('colourings', () => {
  it('give more feeders than the palette has, all tied together, a colour each', () => {
    const ends = Array.from({ length: FEEDER_COLOURS.length + 3 }, (_, k) => k + 2);
    const ties = ends.flatMap((a) =>
      ends.filter((b) => b > a).map((b): BranchSketch => [a, b, { closed: false }]),
    );
    const source = sketch(
      [{}, ...ends.map(() => LOAD)],
      [...ends.map((bus): BranchSketch => [1, bus]), ...ties],
    );
    expect(new Set(feederColours(source)).size).toBe(ends.length);
  });

  it('show a transfer as a change of colour, and mark it and the switches moved', () => {
    const source = sketch(
      [{}, LOAD, LOAD, LOAD],
      [
        [1, 2],
        [2, 3],
        [1, 4],
        [3, 4, { closed: false }],
      ],
    );
    const [before, after] = [['4'], ['2']].map((open) => {
      const result = flow(source, { open });
      return looksOf(source, result, shadingOf(source, result, 'feeder', scalesOf(result)), {});
    });
    const [first, second] = feederColours(source);
    expect(before.buses.slice(1).map(({ colour }) => colour)).toEqual([first, first, second]);
    expect(after.buses.slice(1).map(({ colour }) => colour)).toEqual([first, second, second]);
    expect(after.buses.map(({ marks }) => marks.includes('transferred'))).toEqual([
      false,
      false,
      true,
      false,
    ]);
    expect(after.branches.map(({ marks }) => marks.includes('moved'))).toEqual([false, true, false, true]);
  });

  it('are offered only where they mean something', () => {
    expect(colouringsFor(bundled('feeder33'))).toEqual(['voltage', 'loss']);
    expect(colouringsFor(bundled('unbalanced30'))).toContain('phase');
  });

  it('give a line the colour that the key has for the phases that carry its current', () => {
    const source = bundled('unbalanced30');
    const result = flow(source);
    const key = keyOf(source, result, 'phase', scalesOf(result));
    const { branchColours = [] } = shadingOf(source, result, 'phase', scalesOf(result));
    const labels = branchColours.map(
      (own) => key.kind === 'swatches' && key.swatches.find(({ colour }) => colour === own)?.label,
    );
    const expected = result.scenarios[0].branches.map(({ currents = [] }) =>
      currents.length === 1 ? 'ABC'[currents[0].node - 1] : ['Two', 'Three'][currents.length - 2],
    );
    expect(labels).toEqual(expected);
    expect(new Set(labels).size).toBeGreaterThan(2);
  });
});
