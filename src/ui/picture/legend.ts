import { escapeXml, tag } from '../export/svg';
import type { Palette } from '../export/svg';
import type { ColourKey } from '../network/colouring';
import { colourAt } from '../network/paint';
import { text as network } from '../network/text';
import { round } from './fit';
import { shapeNames } from './landmarks';
import { textWidth } from './lettering';
import { standing } from './plate';
import type { PicturePlate } from './plate';
import { text } from './text';

const FONT_PX = 10;
const ROW_PX = 18;
const GAP_PX = 11;
const MARGIN_PX = 8;
const RAMP_PX = 72;
const RAMP_SLICES = 24;
const MOST_SWATCHES = 24;
const MOST_CHARACTERS = 32;

/** Markup from the origin rightwards, centred on its row. */
interface KeyItem {
  readonly markup: string;
  readonly width: number;
}

function phrase(words: string, x: number = 0, weight?: number): KeyItem {
  const markup = tag('text', { x: round(x), y: 3.5, 'font-weight': weight }, escapeXml(words));
  return { markup, width: x + textWidth(words, FONT_PX) * (weight ? 1 : 0.9) };
}

function keyed(symbol: string, words: string): KeyItem {
  const { markup, width } = phrase(words, 22);
  return { markup: standing({ x: 9, y: 0 }, symbol) + markup, width };
}

/** In slices, as a gradient would need an id, and several pictures may share a page. */
function ramp({ low, high, stops }: Extract<ColourKey, { kind: 'ramp' }>): KeyItem {
  const channels = stops.map((stop) => (stop.match(/\d+/g) ?? []).map(Number));
  const start = phrase(low);
  const slices = Array.from({ length: RAMP_SLICES }, (_, k) => {
    const x = round(start.width + 6 + (k * RAMP_PX) / RAMP_SLICES);
    const fill = colourAt(k / (RAMP_SLICES - 1), channels);
    return tag('rect', { x, y: -4, width: RAMP_PX / RAMP_SLICES + 0.5, height: 8, fill });
  });
  const end = phrase(high, start.width + RAMP_PX + 11);
  return { markup: start.markup + slices.join('') + end.markup, width: end.width };
}

function colourItems(key: ColourKey): KeyItem[] {
  const title = phrase(key.title, 0, 700);
  if (key.kind === 'ramp') return [title, ramp(key)];
  if (key.swatches.length > MOST_SWATCHES) return [title, phrase(text.manyFeeders(key.swatches.length))];
  const line = (stroke: string): string => tag('path', { d: 'M-9 0H9', stroke, 'stroke-width': 4 });
  return [
    title,
    ...key.swatches.map(({ label, colour }) =>
      keyed(line(colour), label.length > MOST_CHARACTERS ? `${label.slice(0, MOST_CHARACTERS - 1)}…` : label),
    ),
  ];
}

/** Each group starts a row, and runs on to as many as it needs. */
function inRows(
  groups: readonly KeyItem[][],
  width: number,
  palette: Palette,
): { markup: string; height: number } {
  const parts: string[] = [];
  let row = -1;
  for (const items of groups) {
    let x = Infinity;
    for (const item of items) {
      if (x + item.width > width - MARGIN_PX) [x, row] = [MARGIN_PX, row + 1];
      parts.push(standing({ x, y: (row + 0.5) * ROW_PX }, item.markup));
      x += item.width + GAP_PX;
    }
  }
  const markup = tag('g', { 'font-size': FONT_PX, fill: palette.text }, parts.join(''));
  return { markup, height: (row + 1) * ROW_PX + 4 };
}

/** The colours, the widths, and each symbol that the plate holds. */
export function legendOf({ drawn, fit, palette, keys }: PicturePlate): { markup: string; height: number } {
  const wedge = tag('path', { d: 'M-9 -.5L9 -2.5V2.5L-9 .5Z', fill: palette.muted });
  const colours = [...colourItems(drawn.colours), keyed(wedge, network.flow(drawn.scene.scales.mostKva))];
  const first: string[] = Object.values(shapeNames());
  const rank = (words: string): number => (first.includes(words) ? first.indexOf(words) : first.length);
  const symbols = [...keys].toSorted(([a], [b]) => rank(a) - rank(b));
  return inRows([colours, symbols.map(([words, symbol]) => keyed(symbol, words))], fit.width, palette);
}
