import { framed } from './svg';
import type { LegendEntry, Palette, Picture } from './svg';

/** What the page's style sheets give a chart, and a file must carry itself. */
const PAINTED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'opacity',
  'font-size',
  'font-weight',
  'font-style',
  'text-anchor',
];

/** The colours of the theme in force. */
export function currentPalette(): Palette {
  const tokens = getComputedStyle(document.documentElement);
  const [surface, text, muted, accent, good, warn, bad] = [
    'surface',
    'text',
    'muted',
    'accent',
    'good',
    'warn',
    'bad',
  ].map((name) => tokens.getPropertyValue(`--${name}`).trim());
  return { surface, text, muted, accent, good, warn, bad };
}

function resolved(host: Element, colour: string): string {
  const probe = host.appendChild(document.createElement('span'));
  probe.style.color = colour;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** The widest SVG inside `host`, as it looks now; null if there is none. */
export function chartPicture(
  host: Element,
  title?: string,
  legend: readonly LegendEntry[] = [],
): Picture | null {
  const chart = [...host.querySelectorAll('svg')].toSorted((a, b) => b.clientWidth - a.clientWidth).at(0);
  if (!chart) return null;
  const copy = document.importNode(chart, true);
  const copies = copy.querySelectorAll('*');
  chart.querySelectorAll('*').forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const name of PAINTED) copies[index].setAttribute(name, style.getPropertyValue(name));
    copies[index].removeAttribute('style');
  });
  const { clientWidth: width, clientHeight: height } = chart;
  copy.removeAttribute('style');
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  const keys = legend.map(({ label, colour, dash }) => ({ label, dash, colour: resolved(host, colour) }));
  return framed(
    { svg: new XMLSerializer().serializeToString(copy), width, height },
    currentPalette(),
    title,
    keys,
  );
}
