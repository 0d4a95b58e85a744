/** feeder33's losses are known by enumeration: 139.5513 kW is its least, and 139.9782 kW the next. */
import { describe, expect, test } from 'vitest';
import { compare, readPins } from '../../src/index';
import { ids } from '../support/build';
import { bundled } from '../support/cases';

const feeder33 = bundled('feeder33');
const BEST = ids('7,9,14,32,37');
const NEXT = ids('7,9,14,28,32');
const busesOf = (id: string) =>
  feeder33.branches.filter((one) => one.id === id).flatMap((b) => [b.from, b.to]);

describe('a list as papers print it', () => {
  test.each([
    '7, 9, 14, 32, 37',
    '7 9 14 32 37',
    '7;9;14;32;37',
    '7-9-14-32-37',
    '7 – 9 – 14 – 32 – 37',
    '7/9/14/32/37',
    '{7, 9, 14, 32, 37}',
    '[7 9 14 32 37]',
    "['7', '9', '14', '32', '37']",
    '7, 9, 14, 32 and 37.',
    '7, 9, 14, 32 e 37',
    's7, s9, s14, s32, s37',
    'S07-S09-S14-S32-S37',
    's₇, s₉, s₁₄, s₃₂, s₃₇',
    '$s_{7}$, $s_{9}$, $s_{14}$, $s_{32}$, $s_{37}$',
    '7.0 9.0 14.0 32.0 37.0',
    BEST.map((id) => busesOf(id).join('–')).join(', '),
    BEST.map((id) => `(${busesOf(id).toReversed().join(', ')})`).join(' '),
  ])('%s', (list) => {
    expect(readPins(feeder33, list)).toEqual({ pins: [{ name: 'Line 1', open: BEST }], notes: [] });
    for (const text of [`Mine: ${list}`, `Mine\t${list}`, `Mine ${list}`, `name,open\nMine,"${list}"`])
      expect(readPins(feeder33, text), text).toEqual({ pins: [{ name: 'Mine', open: BEST }], notes: [] });
  });
});

describe('a name and its list', () => {
  test.each([
    ['GA 7, 9, 14, 32, 37', 'GA'],
    ['GA,7,9,14,32,37', 'GA'],
    ['2) 7 9 14 32 37', '2'],
    ['1. GA: 7 9 14 32 37', 'GA'],
    ['Case 2    7 9 14 32 37    139.55', 'Case 2'],
    ['7\n9\n14\n32\n37', 'Line 1'],
    ['open,loss\n7 9 14 32 37,139.55', 'Line 2'],
    ['Case 2: 7 9 14 32 37', 'Case 2'],
    ['Case 2,"7,9,14,32,37"', 'Case 2'],
    ['Case 2 {7, 9, 14, 32, 37} 139.55 kW', 'Case 2'],
    ['Goswami and Basu (1992) 7, 9, 14, 32, 37', 'Goswami and Basu (1992)'],
    ['PSO [12] 7 9 14 32 37 139.55', 'PSO [12]'],
    ['PSO [12]\t7\t9\t14\t32\t37\t139,55', 'PSO [12]'],
    ['PSO & 7, 9, 14, 32, 37 & 139.55 \\\\ \\hline', 'PSO'],
  ])('%s', (text, name) => {
    expect(readPins(feeder33, text)).toEqual({ pins: [{ name, open: BEST }], notes: [] });
  });
});

describe('a table', () => {
  test.each([
    'name,open\nA,7,9,14,32,37\nB,7,9,14,28,32',
    'name,open,loss\nA,7,9,14,32,37,139.55\nB,7 9 14 28 32,140',
    'open,name\n7,9,14,32,37,A\n"7,9,\n14,28,32",B',
    '\uFEFFTabela 3\r\n\r\nMétodo;Perdas (kW);Chaves abertas\r\nA;139,55;7, 9, 14, 32, 37\r\n;;\r\nB;139,98;7-9-14-28-32\r\n',
    'Method\tOpen switches\t\t\t\t\tLoss\nA\t7\t9\t14\t32\t37\t14\nB\t7\t9\t14\t28\t32\t15',
    '```csv\nname,open\nA,7\nA,9\nA,14\nA,32\nA,37\nB,7 9 14 28 32\n```',
    'name,open1,open2,open3,open4,open5\nA,7,9,14,32,37\nB,7,9,14,28,32',
    '| Method | Tie switches |\n|---|---|\n| A | **7, 9, 14, 32, 37** |\n| B | 7, 9, 14, 28, 32 |',
    'Item\tA\tB\nLoss (kW)\t139.55\t139.98\nOpen switches\t7, 9, 14, 32, 37\t7, 9, 14, 28, 32',
    'Topology,Open branches,Status\nA,"7, 9, 14, 32, 37",proven\nB,"7, 9, 14, 28, 32",',
  ])('%j', (text) => {
    const pins = [
      { name: 'A', open: BEST },
      { name: 'B', open: NEXT },
    ];
    expect(readPins(feeder33, text)).toEqual({ pins, notes: [] });
  });
});

test('a bad line is named, and the rest are kept', () => {
  const lines = ['name,open', 'A,"7 9 14 32 37', '', 'Typo,7 9 14 32 73', 'Empty,', 'Loop,7 9 14 32'];
  const { pins, notes } = readPins(feeder33, [...lines, 'Dark,7 9 14 32 37 1', 'A,7 9 14 28 32'].join('\n'));
  expect(pins.map(({ name }) => name)).toEqual(['A', 'Loop', 'Dark', 'A (2)']);
  expect(notes).toMatchObject([
    { line: 4, kept: false, message: 'Line 4, "Typo": The case has no branch "73". It is left out.' },
    { line: 5, kept: false, code: 'no-branches' },
    { line: 6, kept: true, code: 'not-radial', loop: expect.arrayContaining(['37']), unfed: [] },
    { line: 7, kept: true, code: 'not-radial', loop: [], unfed: expect.objectContaining({ length: 32 }) },
  ]);
});

test('a wrong file is cut short, and says so', () => {
  const { pins, notes } = readPins(
    feeder33,
    `${'w '.repeat(100_000)}\nA: ${BEST.join()}${'\n'.repeat(6000)}B: ${NEXT.join()}`,
  );
  expect(pins).toEqual([{ name: 'A', open: BEST }]);
  expect(notes.map(({ line, code }) => `${line} ${code}`)).toEqual(['1 long-line', '5001 too-many-lines']);
});

test('with one loop, each line of one branch is a topology', () => {
  expect(readPins(bundled('ring5'), '2\n3').pins.map(({ open }) => open)).toEqual([['2'], ['3']]);
});

test('ids that are words are found in any letter case, and today is read as today', () => {
  for (const source of [bundled('town'), bundled('unbalanced30')]) {
    const open = source.branches.filter(({ closed }) => !closed).map(({ id }) => id);
    const typed = open.map((id) => id.replace('line.', '').toUpperCase()).join(', ');
    expect(readPins(source, `Today: ${typed}`)).toEqual({ pins: [{ name: 'Today', open }], notes: [] });
  }
});

describe('scores', () => {
  const pins = [
    { name: 'best', open: BEST },
    { name: 'next', open: NEXT },
    { name: 'meshed', open: [] },
  ];
  const scenarios = ['base'];

  test('are measured from the proven optimum, which a meshed state does not beat', async () => {
    const { scores } = await compare(feeder33, { scenarios, pins });
    expect(scores?.map(({ goals }) => goals[0])).toMatchObject([
      { placing: 'equal', excessKw: 0, proven: true, bestKw: expect.closeTo(139.5513, 3) },
      { placing: 'above', excessKw: expect.closeTo(0.4269, 3), share: expect.closeTo(0.00306, 5) },
      { placing: 'inadmissible', valueKw: expect.closeTo(123.2908, 3), excessKw: null },
    ]);
  });

  test.each([
    [{ lock: ['7', '9'] }, 143.7111, { code: 'moves-fixed', branches: ['7', '9'] }],
    [{ maxSwitchings: 2 }, 153.4933, { code: 'too-many-switchings', count: 8, most: 2 }],
  ])('a pin outside the rules %j is not the best, nor the conclusion', async (rules, leastKw, flaw) => {
    const study = await compare(feeder33, { scenarios, pins, ...rules });
    expect(study.scores?.[0]).toMatchObject({ flaw, goals: [{ placing: 'inadmissible' }] });
    expect(study.best.sumKw).toBeCloseTo(leastKw, 3);
    expect(study.conclusion).toMatchObject({ open: study.rows[0].losses?.open });
  });

  test('claim no optimum without a proof', async () => {
    const { scores } = await compare(feeder33, { scenarios, pins, method: 'exchange' });
    expect(scores?.[1].goals[0]).toMatchObject({ placing: 'above', proven: false });
  });

  test("give Table 4.4's differences", async () => {
    const options = { scenarios: ['s1', 's2'], pins: [{ name: 's1', open: ids('4,7,8') }] };
    const { scores } = await compare(bundled('feeder16'), options);
    const excesses = [0, 422.8837 - 390.2801, 694.7112 - 665.7479, 422.8837 - 390.2801];
    expect(scores?.[0].goals.map(({ excessKw }) => excessKw)).toEqual(
      excesses.map((kw) => expect.closeTo(kw, 3)),
    );
  });
});

describe('buses that a paper numbers otherwise', () => {
  test.each([
    ['7-8, 9-10, 14-15, 32-33, 25-29', BEST, false],
    ['(7,8) (9,10) (14,15) (28,29) (31,32)', ids('7,9,14,28,31'), true],
  ])('%s gets a suggestion, which is not pinned', (list, open, kept) => {
    const { pins, notes } = readPins(feeder33, list);
    expect(notes).toMatchObject([{ kept, shifted: { by: -1, open } }]);
    expect(notes[0].message).toContain(`one lower, it is radial, and opens ${open.join(', ')}.`);
    expect(pins.map((pin) => pin.open)).not.toContainEqual(open);
  });

  test.each(['7-8, 9-10, 14-15, 32-33', '8 10 15 33 38'])('%s gets none', (list) => {
    expect(readPins(feeder33, list).notes.map((note) => note.shifted)).toEqual([undefined]);
  });
});
