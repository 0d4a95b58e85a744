import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../core/layout/drawn';
import type { Pen } from './pen';
import { busPx, clamp } from './scene';
import type { ChartScene } from './scene';

/** Beyond so many open branches, their lines are faint and unbroken: long ties would hide the feeders. */
const FEW_OPEN = 80;
/** Beyond so many in view, lines are thinner, lest they run together. */
const MANY_LINES = 5000;
/** Closed switches show from this spacing. */
const SWITCH_SPACING_PX = 22;

/** The CSS variable for a mark, most telling first. */
const LINE_TONES = { zone: 'bad', broken: 'bad', loop: 'warn', unfed: 'diagram-unfed' };
const BUS_TONES = { zone: 'bad', raised: 'warn', lowered: 'accent', unfed: 'diagram-unfed' };
const LINE_HALOS = {
  chosen: 'accent',
  marked: 'diagram-marked',
  zone: 'bad',
  dark: 'diagram-loop',
  broken: 'bad',
  loop: 'diagram-loop',
  binding: 'diagram-loop',
};
const BUS_HALOS = {
  chosen: 'accent',
  zone: 'bad',
  dark: 'diagram-loop',
  binding: 'diagram-loop',
  site: 'good',
};

function toneOf(marks: string, tones: Readonly<Record<string, string>>): string | undefined {
  if (marks) for (const mark in tones) if (marks.includes(mark)) return tones[mark];
  return undefined;
}

/** A network from afar, in strokes whose widths are in pixels: a small fraction of the cost of the detail. */
export function drawSketch(pen: Pen, scene: ChartScene): void {
  drawHalos(pen, scene);
  drawOpenLines(pen, scene);
  drawLines(pen, scene);
  drawBuses(pen, scene);
  drawSwitches(pen, scene);
  if (!scene.near) drawDevices(pen, scene);
}

function drawHalos(pen: Pen, scene: ChartScene): void {
  const { source, layout, looks, sketched, spacing, view } = scene;
  const wide = clamp(spacing, 6, 16);
  const ring = (i: number, tone: string, diameter: number): void => {
    const { at } = layout.buses[i];
    if (source.buses[i].block)
      pen.block(at, pen.tone(tone), BLOCK_WIDTH * view.zoom + 8, BLOCK_HEIGHT * view.zoom + 8);
    else if (diameter < 8) pen.block(at, pen.tone(tone), diameter);
    else pen.disc(at, pen.tone(tone), diameter);
  };
  const marked = sketched.buses.filter((i) => looks.buses[i].marks);
  for (const i of marked) if (looks.buses[i].marks.includes('broken')) ring(i, 'bad', wide);
  pen.fade(0.6);
  for (const i of marked) if (looks.buses[i].marks.includes('transferred')) ring(i, 'diagram-marked', wide);
  for (const e of sketched.branches) {
    const tone = toneOf(looks.branches[e].marks, LINE_HALOS);
    if (tone) pen.line(layout.branches[e].points, pen.tone(tone), 9);
  }
  for (const i of marked) {
    const tone = toneOf(looks.buses[i].marks, BUS_HALOS);
    if (tone) ring(i, tone, /zone|dark/.test(looks.buses[i].marks) ? Math.max(wide, 9) : 18);
  }
  pen.fade(0.35);
}

function drawOpenLines(pen: Pen, { layout, looks, sketched, near, view }: ChartScene): void {
  const open = sketched.branches.filter((e) => looks.branches[e].marks.includes('open'));
  const few = near || open.length <= FEW_OPEN;
  pen.context.globalAlpha = near ? 1 : few ? 0.7 : 0.2;
  for (const e of open) {
    const [{ points }, { marks, colour }] = [layout.branches[e], looks.branches[e]];
    const ink = colour && marks.includes('tinted') ? colour : pen.tone('accent');
    if (few) pen.dashed(points, ink, near ? 1.8 * view.zoom : 1.2, near ? 6 * view.zoom : 4);
    else pen.line(points, ink, 1);
  }
  pen.context.globalAlpha = 1;
}

function drawLines(pen: Pen, { layout, looks, sketched, spacing, near, view }: ChartScene): void {
  const thinnest = sketched.branches.length > MANY_LINES ? clamp(0.8 + spacing / 5, 1, 1.7) : 1.7;
  const growth = clamp(0.2 + spacing / 50, 0, 0.4);
  for (const e of sketched.branches) {
    const { marks, colour, width = 2 } = looks.branches[e];
    if (marks.includes('open')) continue;
    const tone = toneOf(marks, LINE_TONES);
    const ink = tone ? pen.tone(tone) : (colour ?? pen.tone('muted'));
    pen.line(
      layout.branches[e].points,
      ink,
      near ? width * view.zoom : thinnest + growth * Math.max(width - 1.8, 0),
    );
  }
}

function drawBuses(pen: Pen, scene: ChartScene): void {
  const { source, layout, looks, sketched, view } = scene;
  const diameter = busPx(scene);
  // Where the lines are grey, the buses alone carry the colouring, and so must be seen.
  const least = looks.branches.some(({ colour }) => colour) ? 0 : 3;
  for (const i of sketched.buses) {
    const [{ at }, { marks, colour }] = [layout.buses[i], looks.buses[i]];
    const tone = toneOf(marks, BUS_TONES);
    const ink = tone ? pen.tone(tone) : (colour ?? pen.tone('muted'));
    if (source.buses[i].block) {
      const [width, height] = [Math.max(BLOCK_WIDTH * view.zoom, 5), Math.max(BLOCK_HEIGHT * view.zoom, 4)];
      pen.block(at, ink, width, height);
      pen.context.globalAlpha = 0.8;
      if (height > 8) pen.block(at, pen.tone('surface'), width - 4, height - 4);
      pen.context.globalAlpha = 1;
    } else if (tone && tone !== BUS_TONES.unfed) pen.disc(at, ink, Math.max(diameter, 3) + 3);
    else if (Math.max(diameter, least) >= 2.5) pen.disc(at, ink, Math.max(diameter, least));
  }
}

function drawSwitches(pen: Pen, { source, layout, looks, sketched, spacing }: ChartScene): void {
  for (const e of sketched.branches) {
    const [{ at }, { marks }] = [layout.branches[e], looks.branches[e]];
    if (marks.includes('open')) continue;
    if (marks.includes('movable')) {
      pen.block(at, pen.tone('diagram-marked'), 12, 2);
      pen.block(at, pen.tone('diagram-marked'), 2, 12);
    }
    if (marks.includes('locked')) pen.block(at, pen.tone('text'), 7);
    else if (spacing >= SWITCH_SPACING_PX && source.branches[e].switchable)
      pen.block(at, pen.tone(marks.includes('unfed') ? 'diagram-unfed' : 'text'), 4);
  }
}

function drawDevices(pen: Pen, { devices }: ChartScene): void {
  for (const { placed, foot } of devices) {
    if (!placed) continue;
    pen.block(foot, pen.tone('surface'), 12);
    pen.block(foot, pen.tone('good'), 9);
  }
}
