import { describe, expect, test } from 'vitest';
import type { Case } from '../../src/core/model/case';
import type { CapacitorControl, RegulatorControl } from '../../src/core/model/circuit';
import { magnitude, plus, times } from '../../src/core/model/complex';
import { PhaseFlow } from '../../src/core/powerflow/phases/phase-flow';
import { ABC, CircuitSketch, KV, ROOT3 } from '../support/circuit-sketch';
import { densePhases } from '../support/dense-phases';

const today = (source: Case) => Uint8Array.from(source.branches, ({ closed }) => Number(closed));

function settled(source: Case, step?: number) {
  const flow = new PhaseFlow(source);
  return flow.settle(flow.demand(source.buses, step), flow.fileControls)!;
}

describe('regulators', () => {
  const forward = { volts: 122, bandVolts: 2, rVolts: 0, xVolts: 0 };
  const reverse = { ...forward, volts: 124, thresholdKw: 100 };

  /** b1, a line, b2, the regulators, b3, a line, and unbalanced loads at b4. Gives the dense solver's view of the taps found. */
  function regulated(control: Partial<RegulatorControl>, { backwards = false, closed = true } = {}) {
    const sketch = new CircuitSketch();
    const [b1, b2, b3, b4] = [sketch.source(1), sketch.bus(), sketch.bus(), sketch.bus()];
    sketch.line(b1, b2, ABC, 4, { closed });
    sketch.regulator(backwards ? b3 : b2, backwards ? b2 : b3, { forward, ...control });
    sketch.line(b3, b4, ABC, 3);
    for (const node of ABC) sketch.load(b4, [node, 0], KV / ROOT3, 500 + 100 * node);
    const { controls, hunting } = settled(sketch.toCase());
    sketch.parts.transformers = sketch.parts.transformers.map((each, r) => ({
      ...each,
      windings: [each.windings[0], { ...each.windings[1], tap: controls.taps[r] }],
    }));
    const source = sketch.toCase();
    const dense = densePhases(source, today(source));
    const volts = (bus: string) => ABC.map((node) => magnitude(dense.volts(`${bus}.${node}`)) / 60);
    return { taps: controls.taps, hunting, dense, volts };
  }

  function expectInBand(volts: number[], centre: number) {
    for (const each of volts) expect(Math.abs(each - centre)).toBeLessThanOrEqual(1);
  }

  test('each holds its own phase in its band, on whole steps', () => {
    const { volts, taps, hunting } = regulated({});
    expectInBand(volts('b3'), 122);
    expect(new Set(taps).size).toBeGreaterThan(1);
    for (const tap of taps) expect((tap - 1) * 160).toBeCloseTo(Math.round((tap - 1) * 160), 8);
    expect(hunting).toBe(false);
  });

  test('line-drop compensation holds the voltage beyond its impedance', () => {
    const { dense, volts } = regulated({ forward: { ...forward, rVolts: 4, xVolts: 6 } });
    const beyond = ABC.map((node) => {
      const drop = times([4, 6], times(dense.amperes('line.l2', `b3.${node}`), -1 / 300));
      return magnitude(plus(times(dense.volts(`b3.${node}`), 1 / 60), drop));
    });
    expectInBand(beyond, 122);
    expect(Math.min(...volts('b3'))).toBeGreaterThan(123);
  });

  test('a remote bus is held, unless that takes its own past its limit', () => {
    const remote = { bus: 'b4', nodes: [3, 0] };
    expectInBand([regulated({ remote, forward: { ...forward, volts: 119 } }).volts('b4')[2]], 119);
    const limited = regulated({ forward: { ...forward, rVolts: 8, xVolts: 8 }, limitVolts: 123 });
    expect(Math.max(...limited.volts('b3'))).toBeLessThan(126);
  });

  test('it ends at its stop when the band is out of reach', () => {
    expect(regulated({ forward: { ...forward, volts: 140 } })).toMatchObject({
      taps: [1.1, 1.1, 1.1],
      hunting: false,
    });
  });

  test('fed backwards it runs to its stop, unless it can turn round or go to neutral', () => {
    expect(regulated({}, { backwards: true }).taps).toEqual([1.1, 1.1, 1.1]);
    expectInBand(regulated({ reverse }, { backwards: true }).volts('b3'), 124);
    expect(regulated({ reverse: { ...reverse, toNeutral: true } }, { backwards: true }).taps).toEqual([
      1, 1, 1,
    ]);
  });

  test('without supply it stays where it is', () => {
    expect(regulated({}, { closed: false }).taps).toEqual([1, 1, 1]);
  });
});

describe('capacitors', () => {
  /** The line carries about 1,500 kW, 600 kvar and 73 A, and ends at 121.3 V. A step gives 120 kvar and 0.18 V. */
  function switched(control: Partial<CapacitorControl>, on = [false, false, false], step?: number) {
    const sketch = new CircuitSketch();
    const [source, bus] = [sketch.source(), sketch.bus()];
    const element = sketch.line(source, bus, ABC, 4);
    sketch.load(bus, [...ABC, 0], KV, 1500);
    sketch.parts.capacitorControls.push({
      id: 'capcontrol.c',
      capacitor: sketch.capacitor(bus, 2, on),
      element,
      terminal: 0,
      kind: 'kvar',
      on: 0,
      off: 0,
      ptRatio: 60,
      ctRatio: 1,
      ptPhase: 0,
      ctPhase: 0,
      delaySeconds: 15,
      offDelaySeconds: 15,
      ...control,
    });
    const { controls, hunting } = settled(sketch.toCase(), step);
    return hunting ? 'hunts' : controls.capacitors[0].filter(Boolean).length;
  }
  const allOn = [true, true, true];

  test('steps go in and out by kvar until it is between the settings', () => {
    expect([switched({ on: 450, off: -100 }), switched({ on: 700, off: 450 }, allOn)]).toEqual([2, 1]);
  });

  test('by voltage, current, power factor and the clock', () => {
    const voltage = { kind: 'voltage', terminal: 1, ptPhase: 'mean' } as const;
    expect([
      switched({ ...voltage, on: 125, off: 127 }),
      switched({ ...voltage, on: 115, off: 118 }, allOn),
    ]).toEqual([3, 0]);
    expect([60, 90].map((on) => switched({ kind: 'current', on, off: 40 }))).toEqual([3, 0]);
    expect(switched({ kind: 'pf', on: 0.96, off: -0.99 })).toBe(2);
    expect([7, 9, 21].map((hour) => switched({ kind: 'time', on: 8, off: 20 }, [false], hour))).toEqual([
      0, 1, 0,
    ]);
  });

  test('a low voltage overrides the setting', () => {
    expect(switched({ on: 900, off: -900, override: { minVolts: 125, maxVolts: 130 } }, [false])).toBe(1);
  });

  test('settings closer than a step hunt, and the point says so', () => {
    expect(switched({ on: 580, off: 560 }, [false])).toBe('hunts');
  });
});
