import { describe, expect, it } from 'vitest';
import { parseCase, serializeCase } from '../../src/core/io/json';
import { CLASSES } from '../../src/core/io/opendss/classes/catalogue';
import { mastersAmong } from '../../src/core/io/opendss/masters';
import { calculate } from '../../src/core/io/opendss/syntax/arithmetic';
import { resolvePath } from '../../src/core/io/opendss/syntax/paths';
import type { Fault } from '../../src/core/model/faults';
import { seededRandom } from '../../src/core/model/random';
import { LANGUAGES, setLanguage } from '../../src/words/common/locale';
import { describeFault } from '../../src/words/faults';
import { describeNote } from '../../src/words/import';
import { faultsOf, inputFile, mutated } from '../support/foreign';
import { dssCase, dssRead } from '../support/opendss';

const HEAD = 'new circuit.c basekv=12.47 bus1=a\nnew line.l bus1=a bus2=b\n';
const LOAD = 'new load.d bus1=b kw=100 pf=1\n';
const loadsOf = (text: string, others = {}) => dssRead(HEAD + text, others).case.circuit!.loads;
const refusals = (text: string, others = {}) => faultsOf(() => dssRead(HEAD + text, others));

describe('the script language', () => {
  it.each([
    'New Load.D Bus1=B kW=250 PF=1',
    'new object="Load.d" bus1 = b,kw\t=\t250, pf=1',
    "n 'load.d' b=b kw=250 pf=1 ! kw=1",
    'new load.d 3 b 12.47 250 1// kw=1',
    'new load.d bus1=b kv=12.47 250 1',
    'new load.d\n~ bus1=b\n\n! gap\nmore kw=250\nm pf=1',
    'new load.d bus1=b kw=(100 25 + 2 *) pf={1}',
    `${LOAD}edit load.d kw=2.5e2`,
    `${LOAD}Load.D.kW=250`,
    `${LOAD}select line.l\nselect load.d\nkw=250`,
    `${LOAD}batchedit load..* kw=250`,
    `${LOAD}set loadmult=2.5`,
    'var @p=125 @b=b\nnew load.d bus1=@b.1.2.3 kw=(@p 2 *) pf=1',
    '/* new load.x\nnew load.y */\nnew load.d bus1=b kw=250 pf=1\r/* one line */\r\n',
    'new load.e bus1=a kw=250 pf=1 enabled=no\nnew load.d like=e bus1=b',
    `${LOAD}new load.e bus1=b\ndisable load.*\nenable load.d\n~ kw=250`,
    `new load.x bus1=b\nclear\n${HEAD}new load.d bus1=b kw=250 pf=1\nsolve\nshow voltages\nplot circuit`,
  ])('reads %j', (text) => {
    expect(loadsOf(text)).toMatchObject([
      { id: 'load.d', kw: 250, kvar: 0, terminal: { bus: 'b', nodes: [1, 2, 3, 0] } },
    ]);
  });

  it('does arithmetic in reverse Polish, with angles in degrees', () => {
    const value = (text: string) => calculate(text.split(' '));
    expect(['7 2 -', '2 7 swap /', '2 3 ^ sqr', '4 inv sqrt', '1 1 atan2'].map(value)).toEqual([
      5, 3.5, 64, 0.5, 45,
    ]);
    expect(value('30 SIN pi *')).toBeCloseTo(Math.PI / 2, 12);
    expect(['1 +', '1 two *', '0x10'].map(value)).toEqual([NaN, NaN, NaN]);
  });

  it.each([
    ['^a', ['a1', 'a22', 'ab']],
    ['\\d{2}$', ['a22']],
    ['^(B|a)[0-1b]$', ['a1', 'ab', 'b1']],
    ['^a.?$', ['a1', 'ab']],
    ['(a*)*z', []],
  ])('edits in a batch by the pattern %s', (pattern, edited) => {
    const names = ['a1', 'a22', 'ab', 'b1', `x${'a'.repeat(200)}`];
    const loads = loadsOf(
      `${names.map((name) => `new load.${name} bus1=b\n`).join('')}batchedit "load.${pattern}" kw=1`,
    );
    expect(loads.filter(({ kw }) => kw === 1).map(({ id }) => id.slice(5))).toEqual(edited);
  });
});

describe('files', () => {
  it("follows redirects from each file's own folder, and stays in that of a compiled one", () => {
    const others = {
      'sub/one.dss': 'redirect ..\\Other\\TWO',
      'other/two.dss': 'new load.two bus1=b',
      'three.dss': 'new load.three bus1=b',
      'sub/four.dss': '',
      'sub/three.dss': 'new load.five bus1=b',
    };
    const loads = loadsOf(
      'redirect Sub\\One.dss\nredirect three.dss\ncompile (sub/four.dss)\nredirect three.dss',
      others,
    );
    expect(loads.map(({ id }) => id)).toEqual(['load.two', 'load.three', 'load.five']);
    expect(resolvePath('a', '..\\..\\b/./c')).toBe('../b/c');
  });

  it.each([
    ['a', '\\\\server\\share\\m.dss', '//server/share/m.dss'],
    ['', '//server/share/', '//server/share'],
    ['//server/share/a', '..\\b\\.\\m.dss', '//server/share/b/m.dss'],
    ['//server/share/a', '../../../m.dss', '//server/share/m.dss'],
    ['//server/share', 'C:\\m.dss', 'C:/m.dss'],
    ['/', 'a/b/m.dss', '/a/b/m.dss'],
    ['', '///a//b', '/a/b'],
    ['', '\\\\.\\pipe\\a', '/pipe/a'],
    ['', '\\\\?\\pipe\\a', '/?/pipe/a'],
  ])('keeps two slashes only for a network share: from %j, %j is %j', (folder, written, path) => {
    expect(resolvePath(folder, written)).toBe(path);
  });

  it('names every missing file, and not what they would have defined', () => {
    expect(refusals('redirect x.dss\nnew line.k linecode=x\nredirect y.dss')).toEqual([
      { code: 'dss-missing-file', path: 'x.dss', place: { file: 'master.dss', row: 3 } },
      { code: 'dss-missing-file', path: 'y.dss', place: { file: 'master.dss', row: 5 } },
    ]);
  });

  it('refuses loops, depth and endless work at once', () => {
    expect(refusals('redirect a.dss', { 'a.dss': '\nredirect MASTER.dss' })).toMatchObject([
      { code: 'dss-redirect-loop', place: { file: 'a.dss', row: 2 } },
    ]);
    const chain = (count: number, each: number) =>
      Object.fromEntries(
        Array.from({ length: count + 1 }, (_, k) => [
          `${k}.dss`,
          k < count ? `redirect ${k + 1}.dss\n`.repeat(each) : '',
        ]),
      );
    expect(refusals('redirect 0.dss', chain(40, 1))).toMatchObject([
      { code: 'dss-too-large', what: 'depth' },
    ]);
    expect(refusals('redirect 0.dss', chain(20, 10))).toMatchObject([
      { code: 'dss-too-large', what: 'files' },
    ]);
    expect(refusals('new loadshape.s npts=1e9')).toMatchObject([{ code: 'dss-out-of-range' }]);
  });

  it('refuses a file of a shape that is empty or has decimal commas', () => {
    const faults = ['', '1\n0,25'].flatMap((text) =>
      refusals('new loadshape.s csvfile=s.csv', { 's.csv': text }),
    );
    expect(faults).toMatchObject([
      { code: 'empty-file' },
      { code: 'dss-decimal-comma', place: { file: 's.csv', row: 2 } },
    ]);
  });

  it('passes over a stray zero byte', () => {
    expect(loadsOf('new load.d bus1=b kw=7\0\n')).toMatchObject([{ kw: 7 }]);
  });

  it('finds the masters', () => {
    const files = Object.entries({
      'f/Run.dss': 'Compile (Master.dss)\nsolve',
      'f/master.dss': 'redirect sub\\source.dss\nredirect lines',
      'f/sub/source.dss': 'New object="Circuit.x"',
      'f/lines.dss': 'new line.l',
      'g/alone.DSS': 'new circuit.y',
      'g/old.dss': '! new circuit.z\n/*\nnew circuit.z\n*/',
    }).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
    expect(mastersAmong(files)).toEqual(['f/Run.dss', 'g/alone.DSS']);
  });

  it('places buses, with y downwards and degrees as metres', () => {
    const flat = dssRead(`${HEAD}buscoords xy.csv`, { 'xy.csv': 'bus,x,y\nA, 1, 2\nb;30,0;-4\n' });
    expect(flat.case.buses).toMatchObject([
      { x: 1, y: -2 },
      { x: 30, y: 4 },
    ]);
    expect(flat.notes.at(-1)).toMatchObject({ code: 'dss-coordinates-skipped', rows: [1] });
    const [, b] = dssRead(`${HEAD}latlongcoords xy.csv`, { 'xy.csv': 'a,60.001,10\nb,59.999,10.002' }).case
      .buses;
    expect([b.x, b.y]).toEqual([111.32, 222.64]);
  });
});

describe('refusals', () => {
  it.each<[string, Partial<Fault>]>([
    ['frobnicate', { code: 'dss-unknown', what: 'command', name: 'frobnicate' }],
    ['new lode.d', { code: 'dss-unknown', what: 'class', name: 'lode' }],
    ['new load.d kilowatts=3', { code: 'dss-unknown', what: 'property', name: 'kilowatts' }],
    ['set speed=3', { code: 'dss-unknown', what: 'option', name: 'speed' }],
    ['new load.d kw=@p', { code: 'dss-unknown', what: 'variable', name: '@p' }],
    ['new load.d kw=1O', { code: 'dss-bad-value', value: '1O', expected: 'number' }],
    ['new load.d kw=(1 0 /)', { code: 'dss-bad-value', expected: 'number' }],
    ['new load.d kw=1 5', { code: 'dss-bad-value', expected: 'power-factor' }],
    ['new load.d kv=13,8 kw=1', { code: 'dss-decimal-comma', value: '13,8' }],
    ['new loadshape.s mult=(1 0,5 0,75)', { code: 'dss-decimal-comma', value: '0,5' }],
    ['new load.d bus1=b.A', { code: 'dss-bad-value', expected: 'bus' }],
    ['new load.d enabled=sim', { code: 'dss-bad-value', expected: 'yes-no' }],
    ['new load.d conn=star', { code: 'dss-bad-choice', value: 'star' }],
    ['new load.d kw=1,,pf=1', { code: 'dss-empty-value' }],
    ['new load.d bus1="b kw=1', { code: 'dss-unclosed', mark: '"' }],
    ['new load.d daily=s', { code: 'dss-undefined', id: 'loadshape.s' }],
    ['new load.d bus1=b model=8', { code: 'dss-needs', property: 'zipv' }],
    ['new line.L', { code: 'dss-redefined', id: 'line.l' }],
    ['~ rmatrix=[1 0 1 0 0 1]', { code: 'dss-bad-matrix', order: 3 }],
    ['~ rmatrix=[1|0 1|0 0 1] phases=1', { code: 'dss-phases-fixed', phases: 3 }],
    ['new line.k bus1=b bus2=c r1=0 x1=0', { code: 'dss-impossible', what: 'impedance' }],
    ['open line.l 3', { code: 'dss-out-of-range', most: 2 }],
    ['new isource.i bus1=b amps=3', { code: 'dss-unsupported', what: 'class', name: 'isource' }],
    ['allocateloads', { code: 'dss-unsupported', what: 'command', name: 'allocateloads' }],
    ['set cktmodel=positive', { code: 'dss-unsupported', name: 'cktmodel=positive' }],
    ['new transformer.t windings=4', { code: 'dss-unsupported', name: 'windings=4' }],
    ['new generator.g bus1=b model=6', { code: 'dss-unsupported', name: 'model=6' }],
  ])('of %j name the cause and the line', (text, fault) => {
    const faults = refusals(text);
    expect(faults).toMatchObject([{ ...fault, place: { file: 'master.dss', row: 3 } }]);
    expect(describeFault(faults[0])).toMatch(/^master\.dss, line 3.*: .+\.$/);
  });

  it('name a regulated bus that is not there', () => {
    const faults = refusals('new transformer.t buses=[b c]\nnew regcontrol.r transformer=t bus=z');
    expect(faults).toMatchObject([{ code: 'unknown-id', id: 'z', place: { row: 4, field: 'regcontrol.r' } }]);
  });

  it('spare what is disabled, and a script without a circuit says so', () => {
    expect(dssCase(`${HEAD}new invcontrol.i mode=voltvar\n~ enabled=no`).buses).toHaveLength(2);
    expect(faultsOf(() => dssCase('new linecode.k r1=1'))).toMatchObject([{ code: 'dss-no-circuit' }]);
  });
});

describe('a damaged script', () => {
  const whole = new TextDecoder().decode(inputFile('every-class.dss').bytes);
  const words =
    '0 -1 1 2 4 1e29 1e-29 1e999 .5 nan " ( ) [ ] | = , ~ ! /* . .. * @x like delta none yes no __proto__ b.0 b.4.4';
  const settings = 'phases=1 phases=2 enabled=no windings=3 interval=0 npts=1 nconds=2'.split(' ');
  const commands = ['', 'clear', 'solve mode=yearly', 'redirect master.dss'];
  const pieces = [
    '',
    ...words.split(' '),
    ...settings.map((each) => ` ${each} `),
    ...commands.map((each) => `\n${each}\n`),
  ];

  /** Damaged words seldom get past the parser, so half the scripts have a real property set to an odd value instead. */
  function edited(seed: number): string {
    const random = seededRandom(seed);
    const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
    const [, kind, name] = pick([...whole.matchAll(/^New (\w+)\.(\w+)/gm)]);
    const property = pick(CLASSES.get(kind.toLowerCase())?.properties?.list ?? ['enabled']);
    const value = pick('0;-1;1;2;4;1e29;.5;yes;no;delta;b.1.1;day;line.tie;[1 2]'.split(';'));
    return `${whole}edit ${kind}.${name} ${property}=${value}`;
  }

  it('gives a typed error in words, or a case that can be saved and opened', () => {
    let read = 0;
    for (let seed = 1; seed <= 600; seed++) {
      setLanguage(LANGUAGES[seed % 2]);
      let imported: ReturnType<typeof dssRead> | undefined;
      const faults = faultsOf(
        () => (imported = dssRead(seed % 4 < 2 ? mutated(whole, pieces, seed) : edited(seed))),
      );
      for (const fault of faults) expect(describeFault(fault), `seed ${seed}`).not.toContain(fault.code);
      if (!imported) continue;
      const { case: source, notes } = imported;
      read++;
      expect(notes.map(describeNote).join(), `seed ${seed}`).not.toMatch(/undefined|NaN/);
      expect(
        faultsOf(() => parseCase(serializeCase(source))),
        `seed ${seed}`,
      ).toEqual([]);
    }
    setLanguage('en');
    expect(read).toBeGreaterThan(100);
  }, 60_000);
});
