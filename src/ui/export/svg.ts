/** A standalone SVG document and its size in pixels. */
export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** A line of a picture's legend. `colour` may be any CSS colour, a variable too. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
}

export interface Palette {
  readonly surface: string;
  readonly text: string;
  readonly muted: string;
  readonly accent: string;
  readonly good: string;
  readonly warn: string;
  readonly bad: string;
}

const TITLE_HEIGHT = 32;
const LINE_HEIGHT = 22;
const CHARACTER_WIDTH = 8.5;
const MARGIN = 12;
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function escapeXml(words: string): string {
  return words.replace(NOT_IN_XML, '\uFFFD').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Attributes are escaped here; `inner` is markup, so text must pass through `escapeXml` first. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  inner: string = '',
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${written.join('')}>${inner}</${name}>`;
}

export function pictureOf(width: number, height: number, inner: string): Picture {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return {
    width,
    height,
    svg: tag('svg', { ...frame, 'font-family': 'Helvetica, Arial, sans-serif' }, inner),
  };
}

function placed({ svg }: Picture, x: number, y: number): string {
  return tag('g', { transform: `translate(${x} ${y})` }, svg);
}

/** Puts a picture on a background, under its title and over its legend, so that it can be read alone. */
export function framed(
  picture: Picture,
  palette: Palette,
  title: string = '',
  legend: readonly LegendEntry[] = [],
): Picture {
  const top = title ? TITLE_HEIGHT : 0;
  const longest = Math.max(title.length, ...legend.map(({ label }) => label.length + 4));
  const width = Math.ceil(Math.max(picture.width, 2 * MARGIN + longest * CHARACTER_WIDTH));
  const height = Math.ceil(top + picture.height + legend.length * LINE_HEIGHT + MARGIN);
  const words = (x: number, y: number, size: number, content: string): string =>
    tag('text', { x, y, 'font-size': size, fill: palette.text }, escapeXml(content));
  const keys = legend.map(({ label, colour, dash }, line) => {
    const y = top + picture.height + (line + 0.5) * LINE_HEIGHT;
    const key = { d: `M${MARGIN} ${y}h26`, stroke: colour, 'stroke-width': 3, 'stroke-dasharray': dash };
    return tag('path', key) + words(MARGIN + 34, y + 5, 14, label);
  });
  const background = tag('rect', { width, height, fill: palette.surface });
  return pictureOf(
    width,
    height,
    background + words(MARGIN, 22, 16, title) + placed(picture, 0, top) + keys.join(''),
  );
}

export function sideBySide(pictures: readonly Picture[], columns: number, background: string): Picture {
  const across = Math.min(columns, pictures.length);
  const width = Math.max(...pictures.map((picture) => picture.width));
  const height = Math.max(...pictures.map((picture) => picture.height));
  const cells = pictures.map((picture, k) =>
    placed(picture, (k % across) * width, Math.floor(k / across) * height),
  );
  return pictureOf(
    across * width,
    Math.ceil(pictures.length / across) * height,
    tag('rect', { width: '100%', height: '100%', fill: background }) + cells.join(''),
  );
}
