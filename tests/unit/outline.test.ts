import { describe, expect, test } from 'vitest';
import { editNetwork } from '../../src/core/edit/network';
import { distance } from '../../src/core/layout/geometry';
import { layOut } from '../../src/core/layout/layout';
import { outlineOf } from '../../src/core/layout/outline';
import type { Case } from '../../src/core/model/case';
import { flow } from '../../src/core/studies/flow';
import { laidOut } from '../../src/ui/network/laid-out';
import { outlineFacts } from '../../src/ui/folded/facts';
import { drawnFlow, drawnItems, wholeSelection } from '../../src/ui/folded/project';
import { bundled } from '../support/cases';
import { CircuitSketch, winding } from '../support/circuit-sketch';
import { randomCircuit } from '../support/random-circuit';

const ABC = [1, 2, 3];
const TIE = { switchable: true, closed: false };

/** A trunk b1-b2-b3-b4 with a bank of regulators, a lone-phase stub b3-b5 to a house at b7, and a shop at b8. */
function street() {
  const sketch = new CircuitSketch();
  const [b1, b2, b3, b4, b5] = [sketch.source(), sketch.bus(), sketch.bus(), sketch.bus(), sketch.bus()];
  const [b6, b7, b8] = [sketch.bus(0.416), sketch.bus(0.416), sketch.bus(0.48)];
  sketch.regulator(b1, b2);
  sketch.line(b2, b3, ABC, 1, { switchable: true });
  sketch.line(b3, b4, [1, 3], 1);
  sketch.line(b3, b5, [2], 1, { switchable: true, maxA: 1 });
  sketch.transformer(1, [winding(b5, [2, 0], 'wye', 7.2, 50), winding(b6, [1, 0], 'wye', 0.24, 50)]);
  sketch.line(b6, b7, [1], 0.05);
  sketch.transformer(3, [
    winding(b3, [...ABC, 0], 'wye', 12.47, 300),
    winding(b8, [...ABC, 0], 'wye', 0.48, 300),
  ]);
  sketch.load(b7, [1, 0], 0.24, 30);
  sketch.load(b8, [...ABC, 0], 0.48, 100);
  return sketch;
}

const drawnBuses = (source: Case) => outlineOf(source)!.case.buses.map(({ id }) => id);

/** The buses that can be reached from some, through any branch, without passing `wall`. */
function reach({ branches }: Case, starts: string[], wall: string) {
  const reached = new Set(starts);
  for (const bus of reached)
    for (const { from, to } of branches)
      if (from === bus || to === bus) for (const end of [from, to]) if (end !== wall) reached.add(end);
  return reached;
}

describe('what folds', () => {
  test('a balanced case is drawn whole', () => {
    expect(outlineOf(bundled('feeder33'))).toBeUndefined();
  });

  test('lone-phase stubs and service transformers fold, and a bank is one branch', () => {
    const { case: drawn, buses, branches, places } = outlineOf(street().toCase())!;
    expect(buses).toEqual([[0], [1], [2, 4, 5, 6, 7], [3]]);
    expect(branches).toEqual([[0, 1, 2], [3], [4]]);
    expect(drawn.buses.map(({ folds }) => folds)).toEqual([false, false, true, false]);
    expect(drawn.branches.map(({ label }) => label)).toEqual(['t1', 'l1', '']);
    expect(places.branch.get('transformer.t3')).toEqual({ kind: 'branch', id: 'transformer.t1' });
    expect(places.branch.get('line.l4')).toEqual({ kind: 'bus', id: 'b3' });
  });

  test.each([
    ['a tie', (sketch: CircuitSketch) => sketch.line('b5', 'b2', [2], 1, TIE)],
    ['a loop', (sketch: CircuitSketch) => sketch.line('b5', 'b2', [2], 1)],
    [
      'a switch in parallel',
      (sketch: CircuitSketch) => sketch.line('b5', 'b3', [2], 1, { switchable: true }),
    ],
    ['an open dead end', (sketch: CircuitSketch) => sketch.line('b5', sketch.bus(), [2], 1, TIE)],
    ['a source', (sketch: CircuitSketch) => sketch.line('b5', sketch.source(), [2], 1)],
  ])('a stub that leads to %s is drawn that far', (_, add) => {
    const sketch = street();
    add(sketch);
    const source = sketch.toCase();
    expect(drawnBuses(source)).toEqual(source.buses.map(({ id }) => id).filter((id) => !/b[678]/.test(id)));
  });

  test('a customer folds though the file gives it the feeder’s voltage base', () => {
    const whole = street().toCase();
    const source = { ...whole, buses: whole.buses.map((bus) => Object.assign({}, bus, { kv: 12.47 })) };
    expect(drawnBuses(source)).toEqual(['b1', 'b2', 'b3', 'b4']);
  });

  test('a feeder that is all at low voltage, or all on one phase, is drawn', () => {
    for (const [kv, nodes] of [
      [0.4, ABC],
      [12.47, [1]],
    ] as const) {
      const sketch = new CircuitSketch();
      const [source, head] = [sketch.source(), sketch.bus(kv)];
      const sides = [
        winding(source, [...nodes, 0], 'wye', 12.47, 300),
        winding(head, [...nodes, 0], 'wye', kv, 300),
      ];
      sketch.transformer(nodes.length, sides);
      for (let k = 0; k < 4; k++) sketch.line(head, sketch.bus(kv), [...nodes], 0.1);
      expect(drawnBuses(sketch.toCase())).toHaveLength(6);
    }
  });

  test('on random circuits, all that is folded is supplied through its host alone', () => {
    let folded = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const source = randomCircuit(seed);
      const { buses, case: drawn, places } = outlineOf(source)!;
      const ids = (indices: readonly number[]) => indices.map((i) => source.buses[i].id);
      expect(buses.flat().toSorted((a, b) => a - b)).toEqual([...source.buses.keys()]);
      for (const [host, ...stub] of buses.map(ids)) {
        expect(reach(source, stub, host)).toEqual(new Set(stub));
        folded += stub.length;
      }
      for (const { id } of source.branches.filter(({ closed }) => !closed))
        expect(places.branch.get(id)).toEqual({ kind: 'branch', id });
      expect(layOut(drawn).buses).toHaveLength(buses.length);
    }
    expect(folded).toBeGreaterThan(100);
  });
});

describe('where it is drawn', () => {
  test('the coordinates of the drawn buses are used, and a bus without any stands beside its neighbour', () => {
    const whole = street().toCase();
    const given: Record<string, object> = { b2: { x: 9, y: 9 }, b3: { x: 6, y: 5 }, b4: { x: 0, y: 1 } };
    const source = { ...whole, buses: whole.buses.map((bus) => Object.assign({}, bus, given[bus.id])) };
    const [b1, b2, b3, b4] = laidOut(outlineOf(source, 'geographic')!.case).layout.buses.map(({ at }) => at);
    expect(distance(b3, b4) / distance(b2, b3)).toBeCloseTo(Math.hypot(6, 4) / 5, 1);
    expect(distance(b1, b2)).toBeGreaterThan(0);
    expect(distance(b1, b2)).toBeLessThan(distance(b1, b3));
  });

  test('its buses cannot be moved', () => {
    const { refusal } = editNetwork(street().toCase(), {
      type: 'move-buses',
      buses: ['b2'],
      by: { x: 20, y: 0 },
    });
    expect(refusal).toEqual({ code: 'fixed-by-circuit', part: 'positions' });
  });
});

describe('what is said of it', () => {
  const source = street().toCase();
  const outline = outlineOf(source)!;
  const solved = flow(source, { limits: 'strict' });
  const [whole] = solved.scenarios;

  test('a bank carries all that the source gives, and a limit broken in a stub is broken at its host', () => {
    const [drawn] = drawnFlow(outline, solved).scenarios;
    expect(drawn.branches[0].pFromKw).toBeCloseTo(whole.sources[0].pKw, 2);
    expect(drawn.branches[0].currents?.map(({ node }) => node)).toEqual(ABC);
    expect(whole.violations).toMatchObject([{ kind: 'current', branch: 'line.l3' }]);
    expect(drawn.violations.map(({ bus, branch }) => [bus, branch])).toEqual([['b3', undefined]]);
  });

  test('a host tells its phases and what is folded into it, and a folded bus tells its host', () => {
    const host = outlineFacts(outline, solved, { kind: 'bus', id: 'b3' }, true)!;
    expect(host.rows.map(([name]) => name)).toEqual([
      'Base voltage',
      'Phase 1',
      'Phase 2',
      'Phase 3',
      'Unbalance',
    ]);
    expect(host.more).toEqual({
      title: '4 buses folded in here',
      rows: [
        ['Load', '130.0 kW, 52.0 kvar'],
        ['Lowest', `${whole.buses[6].vPu!.toFixed(4)} pu at b7`],
      ],
    });
    expect(host.broken).toEqual([expect.stringContaining('line.l3')]);
    expect(outlineFacts(outline, solved, { kind: 'bus', id: 'b7' }, true)!.hint).toBe('Folded into bus b3');
  });

  test('a selection leads to the host, and keeps what is folded when the drawing adds to it', () => {
    const before = { buses: ['b7'], branches: ['line.l3', 'transformer.t2'] };
    const drawn = drawnItems(outline, before);
    expect(drawn).toEqual({ buses: ['b3'], branches: ['transformer.t1'] });
    const added = wholeSelection(outline, before, { ...drawn, buses: ['b3', 'b4'] });
    expect(added).toEqual({ ...before, buses: ['b7', 'b4'] });
    expect(wholeSelection(outline, before, { buses: ['b3'], branches: [] }).buses).toEqual(['b3']);
  });
});
