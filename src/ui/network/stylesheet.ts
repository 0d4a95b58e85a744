import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import { BLOCK_HEIGHT, BLOCK_WIDTH } from '../../core/layout/drawn';
import { glyphMarkup } from '../devices/marks';
import type { DetailShown } from './detail';

const SMALLEST_TEXT_PX = 7;

/** In a box of 16 by 16. */
export const PADLOCK = 'M2.5 7H4V5a4 4 0 0 1 8 0v2h1.5v8h-11ZM6 7h4V5a2 2 0 0 0-4 0Zm1 2.5v3h2v-3Z';

function padlock(colour: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 16 16"><path d="${PADLOCK}" fill="${colour}" fill-rule="evenodd"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** The canvas cannot use CSS variables, so their values are read from `host`. `weight` thickens lines seen from afar. */
export function stylesheet(host: Element, weight: number, shown: DetailShown): StylesheetJson {
  const tokens = getComputedStyle(host);
  const [surface, ink, muted, accent, warn, bad, good, font] = [
    'surface',
    'text',
    'muted',
    'accent',
    'warn',
    'bad',
    'good',
    'font',
  ].map((name) => tokens.getPropertyValue(`--${name}`).trim());
  const grey = tokens.getPropertyValue('--diagram-unfed').trim();
  const grown = Math.min(weight, 2);
  const lettering = Math.min(weight, 1.2);
  const square = (side: number): object => ({ width: side * grown, height: side * grown });
  const halo = (colour: string, padding: number, opacity: number): object => ({
    'underlay-color': colour,
    'underlay-padding': padding * grown,
    'underlay-opacity': opacity,
  });
  const device = (colour: string, filled?: boolean): object => ({
    color: colour,
    'background-image': (node: NodeSingular): string => {
      const glyph = glyphMarkup(node.data('glyph'), colour, surface, filled);
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="-12 -12 24 24">${glyph}</svg>`;
      return `data:image/svg+xml,${encodeURIComponent(svg)}`;
    },
  });
  const frame = (colour: string, style: string): object => ({
    'outline-color': colour,
    'outline-style': style,
    'outline-width': 2.5 * grown,
    'outline-offset': 5 * grown,
  });
  const bar = (end: 'source' | 'target'): object => ({
    [`${end}-endpoint`]: 'outside-to-node',
    [`${end}-distance-from-node`]: 5,
    [`${end}-arrow-shape`]: 'tee',
    [`${end}-arrow-color`]: accent,
    'arrow-scale': 1.7,
  });
  const rules: Record<string, object> = {
    core: { 'active-bg-opacity': 0 },
    'node, edge': { 'overlay-opacity': 0 },
    node: {
      label: 'data(label)',
      'font-family': font.replaceAll("'", ''),
      'text-valign': 'center',
      'text-margin-x': 'data(labelX)',
      'text-margin-y': 'data(labelY)',
      'text-events': 'yes',
      'min-zoomed-font-size': SMALLEST_TEXT_PX,
      'underlay-shape': 'ellipse',
    },
    '.bus': {
      ...square(19),
      'background-color': (bus: NodeSingular): string => bus.data('colour') ?? surface,
      'border-width': 1.5,
      'border-color': ink,
      color: ink,
      'font-size': 17 * lettering,
      'font-weight': 600,
      'z-index': 2,
    },
    '.bus[?isSource]': { shape: 'rectangle', width: 16 * grown, height: 20 * grown, 'border-width': 3 },
    '.bus.folds': { 'outline-color': muted, 'outline-width': 1.5 * grown, 'outline-offset': 4 },
    '.bus.unfed': { 'background-color': grey, 'border-color': grey, color: muted, 'font-weight': 400 },
    '.bus.broken': { ...square(25), shape: 'diamond', 'border-color': bad, 'border-width': 3, color: bad },
    '.bus.raised, .bus.lowered': { ...square(28), shape: 'polygon', 'border-width': 2.5 },
    '.bus.raised': { 'shape-polygon-points': [0, -1, 1, 0.7, -1, 0.7], ...halo(warn, 6, 0.25) },
    '.bus.lowered': { 'shape-polygon-points': [0, 1, -1, -0.7, 1, -0.7], ...halo(accent, 6, 0.25) },
    '.bus.site': {
      'outline-color': good,
      'outline-width': 2.5 * grown,
      'outline-offset': 5,
      'outline-style': 'dotted',
    },
    '.bus[?isBlock]': {
      shape: 'round-rectangle',
      width: BLOCK_WIDTH,
      height: BLOCK_HEIGHT,
      'background-color': surface,
      'border-width': 3,
      'border-color': (bus: NodeSingular): string => bus.data('colour') ?? grey,
      'outline-width': 0,
      'underlay-shape': 'round-rectangle',
    },
    '.bus.transferred': halo(tokens.getPropertyValue('--diagram-marked').trim(), 7, 0.35),
    '.device': {
      ...square(24),
      ...device(ink),
      shape: 'rectangle',
      'background-opacity': 0,
      'background-fit': 'contain',
      'font-size': 14 * lettering,
      'font-weight': 700,
      'text-outline-color': surface,
      'text-outline-width': 2,
      'z-index': 1,
    },
    '.device.binding': device(warn),
    '.device.placed': { ...square(28), ...device(good, true), ...halo(good, 5, 0.2) },
    '.switch': {
      ...square(10 / grown),
      shape: 'rectangle',
      'background-color': ink,
      color: muted,
      'font-size': 14 * lettering,
      'font-style': 'italic',
    },
    '.switch[!switchable]': { 'background-opacity': 0 },
    '.switch.unfed': { 'background-color': grey },
    '.switch.loop': { 'background-color': warn, color: warn },
    '.switch.open': { color: accent, 'font-size': 17 * lettering, 'font-weight': 700 },
    '.switch.open[?switchable]': {
      ...square(15),
      'background-color': surface,
      'border-color': accent,
      'border-width': 2.5 * grown,
    },
    '.switch.locked[?switchable]': {
      ...square(22),
      'background-color': surface,
      'background-image': padlock(ink),
      'background-fit': 'contain',
      'border-width': 0,
    },
    '.switch.locked.open': { 'background-image': padlock(accent) },
    '.switch.steady': frame(ink, 'solid'),
    '.switch.movable': frame(tokens.getPropertyValue('--diagram-marked').trim(), 'dashed'),
    '.switch.broken': {
      ...square(20),
      shape: 'diamond',
      'background-color': bad,
      'background-opacity': 1,
      color: bad,
    },
    '.note': {
      ...square(1),
      'background-opacity': 0,
      color: ink,
      'font-size': 15 * lettering,
      'font-weight': 600,
      'text-background-color': surface,
      'text-background-opacity': 1,
      'text-background-padding': 2,
      'text-background-shape': 'roundrectangle',
      'text-border-color': muted,
      'text-border-width': 1,
      'text-border-opacity': 1,
      'z-index': 3,
    },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'inside-to-node',
      'target-endpoint': 'inside-to-node',
      'line-color': muted,
      width: (line: EdgeSingular): number => (line.data('width') ?? 2) * weight,
    },
    'edge[shares]': {
      'curve-style': 'segments',
      'edge-distances': 'node-position',
      'segment-weights': 'data(shares)',
      'segment-distances': 'data(offsets)',
    },
    'edge.stem': { 'line-color': ink, width: 1.5 * weight, events: 'no' },
    'edge.binding, .bus.binding': halo(tokens.getPropertyValue('--diagram-loop').trim(), 8, 0.5),
    'edge.unfed': { 'line-color': grey },
    'edge.open': {
      'line-color': accent,
      'line-style': 'dashed',
      'line-dash-pattern': [6 * weight, 5 * weight],
      width: 1.8 * weight,
    },
    'edge.parted-from': bar('source'),
    'edge.parted-to': bar('target'),
    'edge.tinted': { 'line-color': (line: EdgeSingular): string => line.data('colour') ?? muted },
    'edge.loop': { 'line-color': warn, ...halo(tokens.getPropertyValue('--diagram-loop').trim(), 9, 0.45) },
    'edge.broken': { 'line-color': bad, ...halo(bad, 9, 0.25) },
    'edge.dark, .bus.dark': halo(tokens.getPropertyValue('--diagram-loop').trim(), 8, 0.4),
    'edge.zone': { 'line-color': bad, ...halo(bad, 8, 0.3) },
    '.bus.zone': { 'border-color': bad, ...halo(bad, 8, 0.3) },
    '.bus.zone[!isBlock]': { 'background-color': bad },
    'edge.marked': halo(tokens.getPropertyValue('--diagram-marked').trim(), 9, 0.4),
    '.bus.broken, .switch.broken': halo(bad, 4, 0.2),
    'edge.chosen, .bus.chosen': halo(accent, 10, 0.4),
    '.pointed': {
      'overlay-color': accent,
      'overlay-opacity': 0.2,
      'overlay-padding': 8,
      'overlay-shape': 'ellipse',
    },
  };
  if (shown === 'symbols') rules['node.bus, node.switch'] = { label: '' };
  if (shown === 'nothing') rules['*'] = { visibility: 'hidden' };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
