import { describe, expect, it } from 'vitest';
import type { LineCode } from '../../src/core/model/circuit';
import { dssCase, dssRead } from '../support/opendss';

const HEAD = 'new circuit.c basekv=12.47 bus1=a\n';
const MILE = 1609.344;
const circuitOf = (text: string, others = {}) => dssRead(HEAD + text, others).case.circuit!;
const near = (values: readonly number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));
const noteOf = (text: string, code: string) => dssRead(HEAD + text).notes.find((note) => note.code === code);

/** The last line's whole matrices. */
function wholeLine(text: string): LineCode {
  const { lines, codes } = circuitOf(text);
  const { code, length } = lines.at(-1)!;
  const whole = (matrix: readonly number[]) => matrix.map((each) => each * length);
  return { rOhm: whole(codes[code].rOhm), xOhm: whole(codes[code].xOhm), cNf: whole(codes[code].cNf) };
}

describe('sources', () => {
  it.each([
    'mvasc3=200 mvasc1=150',
    `isc3=${200_000 / 12.47 / Math.sqrt(3)} isc1=${150_000 / 12.47 / Math.sqrt(3)}`,
  ])('have the short-circuit levels %s', (levels) => {
    const [{ rOhm: r, xOhm: x }] = circuitOf(`~ ${levels} x1r1=6`).sources;
    expect(12.47 ** 2 / Math.hypot(r[0] - r[1], x[0] - x[1])).toBeCloseTo(200, 8);
    expect(12.47 ** 2 / Math.hypot(r[0], x[0])).toBeCloseTo(150, 8);
    expect((x[0] - x[1]) / (r[0] - r[1])).toBeCloseTo(6, 8);
  });

  it.each(['r1=1 x1=2 r0=4 x0=8', 'z1=[1 2] z0=[4 8]', 'basekv=10 basemva=50 puz1=[.5 1] puz0=[2 4]'])(
    'take %s',
    (text) => {
      const [{ rOhm, xOhm }] = circuitOf(`~ ${text}`).sources;
      expect([rOhm[0], rOhm[1], xOhm[0], xOhm[1]]).toEqual(near([2, 1, 4, 2]));
    },
  );
});

describe('lines', () => {
  const CODE = 'new linecode.k nphases=2 units=km rmatrix=[2|1 3] xmatrix=[4 2|2 5] normamps=90\n';

  it.each([
    ['r1=1 r0=4 length=2', 4],
    ['phases=1 r1=1 r0=4 length=2', 2],
    ['linecode=k length=500 units=m', 1],
    ['units=mi length=1 linecode=k', 2 * 1.609344],
    ['linecode=k length=500', 1000],
    ['r1=5 r0=5 length=7 switch=y', 0.001],
    ['switch=y r1=5 r0=5 length=7', 35],
  ])('with %s have %f Ω', (text, ohm) => {
    expect(wholeLine(`${CODE}new line.l bus1=a bus2=b ${text}`).rOhm[0]).toBeCloseTo(ohm, 9);
  });

  it("reduce a code by Kron's method", () => {
    const line = wholeLine(
      'new linecode.k nphases=2 rmatrix=[3|1 2] xmatrix=[0|0 0] kron=y\nnew line.l a b k',
    );
    expect(line.rOhm).toEqual(near([2.5]));
  });

  it('are rated only where the file says', () => {
    const { branches } = dssCase(
      `${HEAD}${CODE}new line.x a b\nnew line.y b c k\nnew line.z c d k normamps=50`,
    );
    expect(branches.map(({ maxA }) => maxA)).toEqual([undefined, 90, 50]);
  });

  // Kersting, Distribution System Modeling and Analysis, examples 4.1 to 4.4 and 5.1: ohms and microsiemens a mile.
  const OVERHEAD = `new wiredata.p runits=mi rac=0.306 gmrunits=ft gmrac=0.0244 radunits=in diam=0.721
    new wiredata.n runits=mi rac=0.592 gmrunits=ft gmrac=0.00814 radunits=in diam=0.563
    new linespacing.s nconds=4 nphases=3 x=[0 2.5 7 4] h=[29 29 29 25]
    new linegeometry.g nconds=4 nphases=3 reduce=y spacing=s wires=[p p p n]\n`;
  const MILE_LONG = 'new line.l bus1=a bus2=b length=1 units=mi';

  it.each(['geometry=g', 'spacing=s wires=[p p p n]'])(
    'overhead by %s have the published matrices',
    (how) => {
      const { rOhm, xOhm, cNf } = wholeLine(`${OVERHEAD}set earthmodel=carson\n${MILE_LONG} ${how}`);
      expect(rOhm.slice(0, 3)).toEqual(near([0.4576, 0.156, 0.1535], 3));
      expect(xOhm.slice(0, 3)).toEqual(near([1.078, 0.5017, 0.3849], 3));
      expect(cNf.slice(0, 3).map((c) => c * 0.12 * Math.PI)).toEqual(near([5.6711, -1.8362, -0.7033], 1));
    },
  );

  it('differ a little by earth model, and gain reactance over drier earth', () => {
    const own = (text: string) => wholeLine(`${OVERHEAD}${MILE_LONG} geometry=g ${text}`).xOhm[0];
    for (const model of ['fullcarson', 'deri']) {
      const off = Math.abs(own(`earthmodel=${model}`) / own('earthmodel=carson') - 1);
      expect(off).toBeGreaterThan(1e-6);
      expect(off).toBeLessThan(0.005);
    }
    expect(own('rho=1000')).toBeGreaterThan(own('') + 0.01);
  });

  it('of cables with concentric neutrals have the published matrices', () => {
    const { rOhm, xOhm, cNf } = wholeLine(`set earthmodel=carson
      new cndata.c runits=mi radunits=in gmrunits=ft rac=0.41 gmrac=0.0171 diam=0.567 rstrand=14.8722 gmrstrand=0.00208
      ~ diastrand=0.0641 k=13 inslayer=0.22 diains=1.06 diacable=1.29
      new linespacing.s x=[0 0.5 1] h=[-4 -4 -4]\n${MILE_LONG} spacing=s cncables=[c c c]`);
    expect(rOhm.slice(0, 3)).toEqual(near([0.7981, 0.3191, 0.2849], 2));
    expect(xOhm.slice(0, 3)).toEqual(near([0.4463, 0.0328, -0.0143], 2));
    expect(cNf.slice(0, 2)).toEqual(near([(2 * Math.PI * 8.854e-3 * 2.3 * MILE) / Math.log(0.53 / 0.31), 0]));
  });

  it('of a taped cable and a neutral come near the published impedance', () => {
    const { rOhm, xOhm } = wholeLine(`set earthmodel=carson
      new tsdata.t runits=mi radunits=in gmrunits=ft rac=0.97 gmrac=0.0111 diam=0.368 diashield=0.88 tapelayer=0.005
      ~ tapelap=50 inslayer=0.22 diains=0.82
      new wiredata.n runits=mi rac=0.607 gmrunits=ft gmrac=0.01113 radunits=in diam=0.368
      new linespacing.s nconds=2 nphases=1 x=[0 0.25] h=[-4 -4]\n${MILE_LONG} spacing=s tscables=[t] wires=[n]`);
    expect([...rOhm, ...xOhm]).toEqual(near([1.3219, 0.6743], 2));
  });
});

describe('switches', () => {
  const TIE = 'new line.l a b\nnew line.s a b switch=y\n';

  it.each([
    ['', true, {}],
    ['open line.s 2', false, { openAt: 'to' }],
    ['open line.s', false, { openAt: 'from' }],
    ['open line.s 1\nclose line.s 1', true, {}],
    ['open line.s term=1 cond=2', true, { openConductors: [1] }],
    ['~ enabled=no', false, { disabled: true }],
    ['new swtcontrol.c line.s 2 state=open', false, { switchControls: [{ id: 'swtcontrol.c', end: 'to' }] }],
    ['new swtcontrol.c line.s 1 action=open', false, { openAt: 'from' }],
    ['new recloser.r line.s 2 state=open', false, { openAt: 'to' }],
    ['new fuse.f line.s state=[closed closed open]', true, { openConductors: [2] }],
  ])('after %j', (text, closed, line) => {
    const { branches, circuit } = dssCase(HEAD + TIE + text);
    expect(branches).toMatchObject([{ switchable: false }, { id: 'line.s', switchable: true, closed }]);
    expect(circuit!.lines[1]).toMatchObject(line);
  });

  it('include the lines under a control, unless it is locked', () => {
    const { branches } = dssCase(`${HEAD}${TIE}new swtcontrol.x line.l\nnew swtcontrol.y line.s lock=y`);
    expect(branches.map(({ switchable }) => switchable)).toEqual([true, false]);
  });

  it('side by side on different phases move together', () => {
    const text = ['a.1 b.1', 'b.2 a.2', 'a.1 b.1']
      .map((ends, k) => `new line.s${k} ${ends} phases=1 switch=y\n`)
      .join('');
    const { lines, protection } = circuitOf(`${text}new fuse.f line.s1 1`);
    expect(lines.map(({ branch }) => branch)).toEqual(['line.s0', 'line.s0', 'line.s2']);
    expect(protection).toEqual([{ id: 'fuse.f', kind: 'fuse', branch: 'line.s0', end: 'to' }]);
  });
});

describe('transformers and shunts', () => {
  const THREE =
    'new transformer.t windings=3 buses=[a b c] kvs=[12.47 4.16 0.48] conns=[d y y] kvas=[900 600 300]\n';

  it('give a third winding its own branch, and each bus its base', () => {
    const source = dssCase(
      `${HEAD}${THREE}new line.s c d switch=y enabled=no\nset voltagebases=[.48 4.2 12.5]\ncalcv\nsetkvbase b kvln=2`,
    );
    expect(source.branches.map(({ id, to, line }) => [id, to, line]).slice(1)).toEqual([
      ['transformer.t', 'b', false],
      ['transformer.t#3', 'c', false],
    ]);
    const bases = Object.fromEntries(source.buses.map(({ id, kv }) => [id, kv]));
    expect(bases).toEqual({ a: 12.5, b: 2 * Math.sqrt(3), c: 0.48, d: 0.48 });
  });

  it('give nominal bases where the file calculates none, and note bases that are far off', () => {
    expect(dssCase(`${HEAD}~ pu=1.05\n${THREE}`).buses.map(({ kv }) => kv)).toEqual([12.47, 4.16, 0.48]);
    expect(noteOf(`${THREE}set voltagebases=[12.47 4.16]\ncalcv`, 'dss-bases-far')).toMatchObject({
      ids: ['c'],
    });
  });

  it('take a code, a load loss and a tap number', () => {
    const { transformers, regulators } =
      circuitOf(`new xfmrcode.k phases=1 kvs=[7.2 7.2] kva=50 %loadloss=3 %imag=2
      new transformer.t xfmrcode=k buses=[a.2 b.2]\nnew regcontrol.r transformer=t winding=2 tapnum=-4 reversible=y`);
    expect(transformers[0]).toMatchObject({
      magnetisingPercent: 2,
      windings: [{ tap: 1 }, { kva: 50, rPercent: 1.5 }],
    });
    expect(transformers[0].windings[1]).toMatchObject({
      tap: expect.closeTo(0.975, 12),
      terminal: { nodes: [2, 0] },
    });
    expect(regulators).toMatchObject([{ winding: 1, tapWinding: 1, reverse: { thresholdKw: 100 } }]);
  });

  it.each([
    ['', [0, 0, 0], 1],
    ['conn=delta', [2, 3, 1], 3],
  ])('draw their rated kvar with %j', (text, nodes, squared) => {
    const rating = `bus1=a kv=10 kvar=600 ${text}`;
    const { capacitors, reactors } = circuitOf(
      `new capacitor.c ${rating} numsteps=2 states=[1 0]\nnew reactor.r ${rating}`,
    );
    const ohm = (squared * 10_000 ** 2) / 600_000;
    expect(reactors).toMatchObject([{ to: { nodes }, xOhm: near([ohm, 0, 0, 0, ohm, 0, 0, 0, ohm]) }]);
    const microfarads = expect.closeTo(1e6 / (120 * Math.PI * ohm) / 2, 9);
    expect(capacitors).toMatchObject([{ to: { nodes }, steps: [{ microfarads, on: true }, { on: false }] }]);
  });
});

describe('loads and generation', () => {
  it.each([
    ['load.x kw=80 pf=-0.8', 80, -60],
    ['load.x kw=80 kvar=10', 80, 10],
    ['load.x kvar=10 pf=0.8 kw=80', 80, 60],
    ['load.x kva=100 pf=0.6', 60, 80],
    ['load.x pf=0.8 xfkva=400 allocationfactor=0.25', 80, 60],
    ['load.x pf=0.8 kwh=9600 kwhdays=10 cfactor=2', 80, 60],
    ['load.x kw=80 pf=0.8 status=fixed\nset loadmult=2', 80, 60],
    ['load.x kw=80 pf=0.8\nset year=3 %growth=50', 180, 135],
    ['generator.x kw=80 pf=0.8\nset genmult=0.5', 40, 30],
    ['generator.x kw=40 kvar=30\n~ kw=80', 80, 60],
    ['pvsystem.x kva=100 pmpp=120 irradiance=0.5', 60, 0],
    ['pvsystem.x kva=100 pmpp=120 irradiance=0.1', 0, 0],
    ['pvsystem.x kva=100 pmpp=120 kvar=60', 80, 60],
    ['pvsystem.x kva=100 pmpp=120 kvar=60 wattpriority=y', 100, 0],
    ['pvsystem.x kva=100 pmpp=120 pf=0.6 kvarmax=200 pfpriority=y', 60, 80],
    ['storage.x kwrated=100 state=discharging %discharge=40', 40, 0],
    ['storage.x kwrated=100 %stored=50 kw=-30', -30, 0],
    ['storage.x kwrated=100 state=charging', -1, 0],
  ])('%j stands at %f kW and %f kvar', (text, kw, kvar) => {
    const [bus] = dssCase(`${HEAD}new ${text.replace(' ', ' bus1=a ')}`).buses;
    expect(text.startsWith('load') ? [bus.pKw, bus.qKvar] : [bus.genKw, bus.genKvar]).toEqual(
      near([kw, kvar]),
    );
  });

  it('are noted where a phase has no supply', () => {
    const text =
      'new line.l a.1 b.1 phases=1\nnew load.fed 1 b.1 7.2 5\nnew load.dark 1 b.2 7.2 7\nnew load.far 3 z 12.47 2';
    expect(noteOf(text, 'dss-unsupplied')).toMatchObject({ ids: ['load.dark', 'load.far'], kw: 9 });
  });
});

describe('shapes', () => {
  const others = {
    'p.csv': '0.25\n0.5\n1\n',
    'wide.csv': 'hour,p\n1,0.25\n2,0.5\n3,1\n',
    'timed.csv': '1,0.25\n2,0.5\n3,1\n',
    'p.sng': new Uint8Array(Float32Array.of(0.25, 0.5, 1).buffer),
    'p.dbl': new Uint8Array(Float64Array.of(0.25, 0.5, 1, 9).buffer),
  };

  it.each([
    'mult=(.25 .5 1 7)',
    'mult=[1 2 4] action=normalize',
    'csvfile=p.csv',
    'mult=(file=wide.csv col=2 header=yes)',
    'interval=0 csvfile=timed.csv',
    'sngfile=p.sng',
    'mult=(dblfile=p.dbl)',
  ])('are read from %s', (text) => {
    const { shapes, loads } = circuitOf(`new loadshape.s npts=3 ${text}\nnew load.x bus1=a daily=s`, others);
    expect(shapes[loads[0].daily!]).toEqual({ id: 'loadshape.s', hoursEach: 1, p: [0.25, 0.5, 1] });
  });

  const MIXED = `new loadshape.h npts=2 mult=[10 20]\nnew loadshape.q npts=4 minterval=30 mult=[1 2 3 4]
    new load.x bus1=a daily=h\nnew load.y bus1=a daily=q\n`;

  it("share the file's own step, or else the shortest interval", () => {
    const solved = circuitOf(`${MIXED}solve mode=daily hour=1 number=1`);
    expect(solved).toMatchObject({ ownStep: 2, shapes: [{ p: [10, 20] }, { p: [2, 4] }] });
    const unsolved = circuitOf(MIXED);
    expect(unsolved.ownStep).toBeUndefined();
    expect(unsolved.shapes.map(({ hoursEach, p }) => [hoursEach, p[1], p[3]])).toEqual([
      [0.5, 10, 20],
      [0.5, 2, 4],
    ]);
  });

  it("of actual power set the load's snapshot to their peak", () => {
    const { loads } = circuitOf(
      'new loadshape.s npts=2 mult=[9 5] qmult=[2 3] useactual=y\nnew load.x bus1=a kw=1 yearly=s',
    );
    expect(loads).toMatchObject([{ kw: 9, kvar: 2, yearly: 0 }]);
  });

  it('of PV follow its inverter', () => {
    const { shapes, generators } = circuitOf(
      'new loadshape.s npts=3 mult=[.05 .25 .75]\nnew pvsystem.x bus1=a kva=100 pmpp=200 daily=s',
    );
    expect(shapes[generators[0].daily!].p.map((share) => share * generators[0].kw)).toEqual([0, 50, 100]);
  });
});
