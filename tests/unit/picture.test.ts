import { describe, expect, it } from 'vitest';
import { layoutsFor } from '../../src/core/layout/kinds';
import type { LayoutKind } from '../../src/core/layout/kinds';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { flow } from '../../src/core/studies/flow';
import { scalesOf } from '../../src/ui/network/paint';
import { text } from '../../src/ui/network/text';
import { closeUpsOf } from '../../src/ui/picture/close-ups';
import { fitTo } from '../../src/ui/picture/fit';
import { scenePicture } from '../../src/ui/picture/network';
import { drawnScene } from '../../src/ui/picture/scene';
import { bundled } from '../support/cases';

const PALETTE = {
  surface: '#fff',
  text: '#000',
  muted: '#555',
  accent: '#00f',
  good: '#080',
  warn: '#a50',
  bad: '#f00',
};
/** The report's: 180 mm across. */
const PAGE = { width: 680, height: 800 };
const MM_A_PX = 180 / PAGE.width;

/** Feeders of ten laterals of ten buses, each tied to the next, under long names. */
function feeders(count: number): Case {
  const ring = bundled('ring5');
  const [source, load] = [true, false].map((is) => ring.buses.find((one) => one.source === is)!);
  const [buses, branches] = [ring.buses.slice(0, 0), ring.branches.slice(0, 0)];
  const line = (id: string, from: string, to: string, closed: boolean) =>
    branches.push({ ...ring.branches[0], id, from, to, closed, switchable: true, rOhm: 0.1, xOhm: 0.1 });
  for (let f = 0; f < count; f++) {
    for (let k = 0; k < 100; k++) {
      buses.push({
        ...(k ? load : source),
        id: `F${f}-${k}`,
        pKw: k ? 5 : 0,
        qKvar: 0,
        x: undefined,
        y: undefined,
      });
      if (k) line(`LINE ${f}-${k}`, `F${f}-${k - (k % 10 ? 1 : 10)}`, `F${f}-${k}`, true);
    }
    if (f) line(`TIE ${f}`, `F${f - 1}-99`, `F${f}-59`, false);
  }
  return { ...ring, buses, branches, scenarios: [] };
}

function drawn(source: Case, steps: readonly string[], layout: LayoutKind = 'single-line', title = '') {
  const today = todayOpen(source);
  const open = [...today, ...steps].filter((id) => today.includes(id) !== steps.includes(id));
  const solved = flow(source, { open });
  const scene = { case: source, flow: solved, scales: scalesOf(solved), title, steps };
  return drawnScene(scene, { colouring: 'feeder', layout });
}

const svgOf = (...given: Parameters<typeof drawn>) => scenePicture(drawn(...given), PALETTE, PAGE).svg;

function symbols(svg: string) {
  const all = svg.matchAll(
    /class="landmark (\w+)" transform="translate\((\S+) (\S+)\)(?: scale\((\S+)\))?"/g,
  );
  return [...all].map(([, shape, x, y, scale = '1']) => {
    const side = 14 * Number(scale);
    return { name: shape, x: Number(x), y: Number(y), width: side, height: side };
  });
}

/** The centred words, which are all but the legend's. Widths are Helvetica's: 0.556 em a digit, and 0.667 a common capital. */
function labels(svg: string) {
  const all = svg.matchAll(/<text x="(\S+)" y="(\S+)" font-size="(\S+)" text-anchor="middle"[^>]*>([^<]*)/g);
  return [...all]
    .map(([, x, y, size, name]) => {
      const ems = name.replace(/./g, (sign) =>
        /[ .,Iijlfrt-]/.test(sign) ? 'n' : /[A-Z]/.test(sign) ? 'w' : 'm',
      );
      const count = (kind: string) => ems.split(kind).length - 1;
      const width = Number(size) * (0.278 * count('n') + 0.556 * count('m') + 0.667 * count('w'));
      return { name, x: Number(x), y: Number(y) - 0.35 * Number(size), width, height: 0.9 * Number(size) };
    })
    .filter(({ x }) => x !== 0);
}

const large = feeders(30);
const LARGE_STEPS = [3, 4, 11, 20].flatMap((f) => [`TIE ${f}`, `LINE ${f}-59`]);
const town = bundled('town');
const SCENES = [
  ['feeder33', bundled('feeder33'), ['35', '9', '33', '7'], 'single-line'] as const,
  ['3,000 buses', large, LARGE_STEPS, 'single-line'] as const,
  ...layoutsFor(town).map(
    (layout) => [`the town, ${layout}`, town, ['T2', 'S5', 'T3', 'S9'], layout] as const,
  ),
];

describe.each(SCENES)('a picture of %s', (_, source, steps, layout) => {
  const svg = svgOf(source, steps, layout);

  it('gives every source, open point and moved switch a symbol of 3 mm on the page', () => {
    const shown = symbols(svg).filter(({ name }) => name !== 'broken');
    const count = (shape: string) => shown.filter(({ name }) => name === shape).length;
    expect(['source', 'open', 'opened', 'closed'].map(count)).toEqual([
      source.buses.filter((bus) => bus.source).length,
      todayOpen(source).length - steps.length / 2,
      steps.length / 2,
      steps.length / 2,
    ]);
    const height = Number(/class="plate"[^>]* height="(\d+)"/.exec(svg)![1]);
    expect(height).toBeLessThanOrEqual(PAGE.height);
    for (const { x, y, width } of shown) {
      expect(width * MM_A_PX).toBeGreaterThanOrEqual(3);
      expect(Math.min(x, y, PAGE.width - x, height - y)).toBeGreaterThanOrEqual(width / 2);
    }
  });

  it('numbers each step once', () => {
    const numbers = [...svg.matchAll(/class="step"[^>]*>(\d+)</g)].map(([, step]) => Number(step));
    expect(numbers.toSorted((a, b) => a - b)).toEqual(steps.map((__, k) => k + 1));
  });

  it('has no label or symbol on another', () => {
    expect(labels(svg).length).toBeGreaterThan(2 * steps.length);
    const boxes = [...labels(svg), ...symbols(svg)];
    const clashes = boxes.flatMap((a, k) =>
      boxes
        .slice(0, k)
        .filter(
          (b) =>
            2 * Math.abs(a.x - b.x) < a.width + b.width - 0.5 &&
            2 * Math.abs(a.y - b.y) < a.height + b.height - 0.5,
        )
        .map((b) => `${a.name} on ${b.name}`),
    );
    expect(clashes).toEqual([]);
  });

  it('has no line under a quarter of a millimetre, and stays small', () => {
    const lines = /class="lines".*?<\/g>/s.exec(svg)![0];
    const widths = [...lines.matchAll(/stroke-width="(\S+?)"/g)].map(([, width]) => Number(width));
    expect(widths.length).toBeGreaterThan(1);
    expect(Math.min(...widths) * MM_A_PX).toBeGreaterThanOrEqual(0.25);
    expect(svg.length).toBeLessThan(40_000 + 50 * source.buses.length);
  });
});

it('names every bus of a small feeder', () => {
  const source = bundled('feeder33');
  const names = /font-weight="600">(.*?)<\/g>/s.exec(svgOf(source, []))![1];
  expect(labels(names).map(({ name }) => name)).toEqual(
    source.buses.filter((bus) => !bus.source).map(({ id }) => id),
  );
});

it('lists in the legend only what it draws, and has a scale bar only on a map', () => {
  const [before, after] = [svgOf(town, [], 'geographic'), svgOf(town, ['T2', 'S5'])];
  for (const words of [text.opened, text.newlyClosed, text.transferred, 'Step of the plan'])
    expect([before, after].map((svg) => svg.includes(`>${words}<`))).toEqual([false, true]);
  expect([before, after].map((svg) => svg.includes('scale-bar'))).toEqual([true, false]);
});

it('shows each switch of a crowded drawing in a close-up, and needs none for a small feeder', () => {
  const size = { width: 334, height: 250 };
  const [crowded, small] = [drawn(large, LARGE_STEPS), drawn(bundled('feeder33'), ['35', '9'])];
  const pictures = closeUpsOf(crowded, fitTo(crowded, PAGE), size).map(
    ({ part }) => scenePicture(crowded, PALETTE, size, { part }).svg,
  );
  const numbers = pictures.flatMap((svg) =>
    [...svg.matchAll(/class="step"[^>]*>(\d+)</g)].map(([, step]) => step),
  );
  expect(new Set(numbers).size).toBe(LARGE_STEPS.length);
  expect(closeUpsOf(small, fitTo(small, PAGE), size)).toEqual([]);
});

it('keeps ids and titles as text', () => {
  const ring = bundled('ring5');
  const source = { ...ring, branches: ring.branches.with(0, { ...ring.branches[0], id: '<b>&\u0001' }) };
  const svg = svgOf(source, [], 'single-line', '<i>');
  expect(svg).toContain('>&#60;b&#62;&#38;\uFFFD<');
  expect(svg).not.toMatch(/<[bi]>/);
});
