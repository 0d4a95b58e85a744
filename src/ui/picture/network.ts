import type { Box } from '../../core/layout/geometry';
import { scaleBar } from '../../core/layout/markers';
import { boxAt } from '../../core/layout/markers-room';
import type { DrawingChoices } from '../../state/drawing';
import { escapeXml, pictureOf, tag } from '../export/svg';
import type { Palette, Picture } from '../export/svg';
import { busesMarkup } from './buses';
import { devicesMarkup, namesMarkup, switchesMarkup } from './details';
import { clamp, fitTo, round } from './fit';
import type { PageFit, PageSize } from './fit';
import { landmarksMarkup, spreadLandmarks } from './landmarks';
import { legendOf } from './legend';
import { centreOf, lettered, Typesetter, textWidth } from './lettering';
import { linesMarkup } from './lines';
import { rectangle, standing } from './plate';
import type { PicturePlate } from './plate';
import { drawnScene } from './scene';
import type { DrawnScene, Scene } from './scene';
import { text } from './text';

/** A sheet of A4 on its side, inside its margins, at 96 pixels an inch. */
const DOWNLOAD: PageSize = { width: 1010, height: 620 };
const TITLE_PX = 30;

/** A part of a drawing, in its own units, that is also shown on a larger scale. */
export interface CloseUp {
  readonly letter: string;
  readonly part: Box;
}

export interface PictureOptions {
  /** Draws only this part, without a legend. */
  readonly part?: Box;
  /** Without a legend, names or closed switches. */
  readonly bare?: boolean;
  /** Frames these parts. */
  readonly closeUps?: readonly CloseUp[];
}

function scaleBarOf({ layout }: DrawnScene, fit: PageFit, palette: Palette): { box: Box; markup: string }[] {
  if (!layout.metresPerUnit) return [];
  const { metres, px } = scaleBar(layout.metresPerUnit / fit.scale.x, fit.width / 6);
  const [words, y] = [text.length(metres), fit.height - 8];
  const box = { left: 4, top: y - 9, right: 18 + px + textWidth(words, 10), bottom: y + 5 };
  const pen = { fill: 'none', stroke: palette.text, 'stroke-width': 1.2 };
  const markup = [
    rectangle(box, { fill: palette.surface }),
    tag('path', { class: 'scale-bar', d: `M8 ${y - 5}v5h${round(px)}v-5`, ...pen }),
    lettered(words, { x: 14 + px + textWidth(words, 10) / 2, y: y - 2 }, 10, { fill: palette.text }),
  ];
  return [{ box, markup: markup.join('') }];
}

function closeUpFrame({ fit, palette, lettering, keys }: PicturePlate, { letter, part }: CloseUp): string {
  const [from, to] = [fit.toPx({ x: part.left, y: part.top }), fit.toPx({ x: part.right, y: part.bottom })];
  const pen = { fill: 'none', stroke: palette.muted, 'stroke-width': 0.8 };
  keys.set(text.closeUp, rectangle(boxAt({ x: 0, y: 0 }, 16, 11), pen));
  const corner = { x: Math.max(from.x, 0), y: Math.max(from.y, 0) };
  const label = lettering.anywhereBeside(corner, 0, { width: 14, height: 15 }, { x: 1, y: 1 });
  return (
    rectangle({ left: from.x, top: from.y, right: to.x, bottom: to.y }, pen) +
    (label ? lettered(letter, centreOf(label), 13, { fill: palette.muted, 'font-weight': 700 }) : '')
  );
}

/** The layers take their room in order of importance, and are then stacked with the most important on top. */
function plateMarkup(plate: PicturePlate, { closeUps = [], bare }: PictureOptions): string {
  const { drawn, fit, palette, lettering } = plate;
  const bars = scaleBarOf(drawn, fit, palette);
  const reserved = bars.map(({ box }) => box);
  const plan = spreadLandmarks(drawn, fit, reserved);
  for (const box of [...reserved, ...plan.markers.map(({ at }) => boxAt(at, plan.size))]) lettering.take(box);
  const lines = linesMarkup(plate) + (bare ? '' : switchesMarkup(plate));
  const buses = busesMarkup(plate);
  const landmarks = landmarksMarkup(plate, plan);
  const frames = closeUps.map((closeUp) => closeUpFrame(plate, closeUp));
  const devices = devicesMarkup(plate);
  const halo = {
    stroke: palette.surface,
    'stroke-width': 2.5,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  return [
    lines,
    devices.glyphs,
    buses,
    ...frames,
    bare ? '' : namesMarkup(plate),
    ...bars.map(({ markup }) => markup),
    landmarks.symbols,
    bare ? '' : tag('g', halo, landmarks.names + devices.words),
  ].join('\n');
}

/** Lines are scaled to the page. Symbols and words are not, so they can be read whatever the network's size. */
export function scenePicture(
  drawn: DrawnScene,
  palette: Palette,
  page: PageSize,
  options: PictureOptions = {},
): Picture {
  const fit = fitTo(drawn, page, options.part);
  const plate = { drawn, fit, palette, lettering: new Typesetter(fit), keys: new Map<string, string>() };
  const { title } = drawn.scene;
  const [width, top] = [fit.width, title ? TITLE_PX : 0];
  // An inner SVG clips what it holds.
  const drawing = tag(
    'svg',
    { class: 'plate', y: top, width, height: fit.height },
    plateMarkup(plate, options),
  );
  const legend = options.part || options.bare ? { markup: '', height: 0 } : legendOf(plate);
  const height = top + fit.height + legend.height;
  const heading = {
    x: 8,
    y: 21,
    'font-size': round(clamp((width - 16) / textWidth(title, 1), 8, 15)),
    fill: palette.text,
  };
  const parts = [
    tag('rect', { width, height, fill: palette.surface }),
    title && tag('text', heading, escapeXml(title)),
    drawing,
    standing({ x: 0, y: top + fit.height }, legend.markup),
  ];
  return pictureOf(width, height, parts.join('\n'));
}

/** A case as the app draws it, to be downloaded. */
export function networkPicture(scene: Scene, palette: Palette, choices: DrawingChoices): Picture {
  return scenePicture(drawnScene(scene, choices), palette, DOWNLOAD);
}
