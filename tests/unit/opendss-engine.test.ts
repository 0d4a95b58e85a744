/** Small circuits, with what DSS C-API 0.14.5 finds for them at a tolerance of 1e-10. */
import { describe, expect, it } from 'vitest';
import { PhaseFlow } from '../../src/core/powerflow/phases/phase-flow';
import { densePhases } from '../support/dense-phases';
import { dssCase } from '../support/opendss';

const WIRE = 'length=3 r1=.3 x1=.4 r0=.7 x0=1.1 c1=10 c0=5';
const LINE = `new line.l bus1=a bus2=b ${WIRE}\n`;
const LOADS = 'new load.d bus1=b kw=900 pf=.9\nnew load.e bus1=b.1 phases=1 kv=7.2 kw=400 kvar=100\n';

function solved(text: string) {
  const source = dssCase(`new circuit.c basekv=12.47 bus1=a mvasc3=200 mvasc1=180\n${text}`);
  const flow = new PhaseFlow(source);
  const { re, im, live, lossKw } = flow.solve(flow.demand(source.buses), flow.fileControls)!;
  const { bus, number, baseVolts } = flow.nodes;
  const at = (name: string) => {
    const n = bus.findIndex((b, node) => `${source.buses[b].id}.${number[node]}` === name);
    const degrees = (Math.atan2(im[n], re[n]) * 180) / Math.PI;
    return { vPu: Math.hypot(re[n], im[n]) / baseVolts[n], degrees, live: live[n] };
  };
  return { source, lossKw, at };
}

describe('a neutral that no conductor joins to a source', () => {
  const fourWires = (neutral: number) =>
    `new line.l bus1=a.1.2.3.${neutral} bus2=b.1.2.3.4 phases=4 ${WIRE}\n`;
  const onNeutral = (kw: number, model: number) =>
    `new load.d bus1=b.1.2.3.4 kv=12.47 kw=900 pf=.9 model=${model}
    new load.e bus1=b.1.4 phases=1 kv=7.2 kw=${kw} kvar=10\n`;
  const STAR = 'new capacitor.c bus1=b bus2=b.4.4.4 kvar=600\n';

  it.each([
    ['a capacitor’s star', LINE + LOADS + STAR, 0.0134772, -136.082, 13.561225],
    ['a wire earthed at the source', fourWires(0) + onNeutral(400, 1), 0.0119627, 48.883, 16.363498],
    ['a wire earthed nowhere', fourWires(4) + onNeutral(40, 2), 0.0431616, 10.75, 6.149508],
  ])('has the engine’s voltage: %s', (_, text, vPu, degrees, lossKw) => {
    const found = solved(text);
    expect(found.at('b.4')).toEqual({
      vPu: expect.closeTo(vPu, 6),
      degrees: expect.closeTo(degrees, 2),
      live: 0,
    });
    expect(found.lossKw).toBeCloseTo(lossKw, 5);
  });

  it('is at 0 V on a dark bus, whatever it picks up', () => {
    const { at } = solved(`${LINE}${LOADS}${STAR}new line.n bus1=b.4 bus2=c.4 phases=1 ${WIRE}`);
    expect(at('b.4').vPu).toBeGreaterThan(0.01);
    expect(at('c.4').vPu).toBe(0);
  });

  it('is not a load’s dark phase that happens to be numbered 4', () => {
    const { at } = solved(`${LINE}${LOADS}${STAR}new load.f bus1=b.4 phases=1 kv=7.2 kw=1`);
    expect(at('b.4').vPu).toBe(0);
  });
});

describe('a limited current', () => {
  const GENERATOR = 'new generator.g bus1=b kv=12.47 model=7 kw=300';
  const PV = 'new pvsystem.p bus1=b kv=12.47 pmpp=300 limitcurrent=y';

  it.each([
    [`${GENERATOR} kvar=150`, 10.40243],
    [`${GENERATOR} kvar=0 vminpu=1.03`, 11.459741],
    [`${GENERATOR} kvar=0 vminpu=1.03 conn=delta`, 11.467932],
    [`${PV} kvar=150 vminpu=1.03`, 10.624169],
    [`${PV} kvar=150 vminpu=1.03 conn=delta`, 10.616475],
  ])('gives the engine’s loss: %s', (text, lossKw) => {
    expect(solved(LINE + LOADS + text).lossKw).toBeCloseTo(lossKw, 5);
  });

  it.each([
    { kvar: 150, engineAtOpposite: 10.624169 },
    { kvar: -150, engineAtOpposite: 12.544589 },
  ])('keeps $kvar kvar below vminpu, where the engine turns its sign', ({ kvar, engineAtOpposite }) => {
    const { source, lossKw } = solved(`${LINE}${LOADS}${GENERATOR} kvar=${kvar} vminpu=1.03`);
    expect(lossKw).toBeCloseTo(engineAtOpposite, 5);
    expect(densePhases(source, Uint8Array.of(1)).lossKw).toBeCloseTo(engineAtOpposite, 5);
  });
});
