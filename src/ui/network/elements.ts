import type { ElementDefinition } from 'cytoscape';
import { labelOf } from '../../core/layout/drawn';
import type { DrawnBranch, DrawnCase } from '../../core/layout/drawn';
import { distance, LABEL_CHARACTERS } from '../../core/layout/geometry';
import type { Layout, Point, Spot } from '../../core/layout/geometry';
import { placeNotes } from '../../core/layout/notes';
import type { DeviceMark } from '../devices/marks';
import type { ViewedPart } from './view';

export function elementId(kind: 'bus' | 'branch' | 'switch', id: string): string {
  return `${kind}:${id}`;
}

export function shortLabel(id: string): string {
  return id.length > LABEL_CHARACTERS ? `${id.slice(0, LABEL_CHARACTERS - 1)}…` : id;
}

export function elementsOf(source: DrawnCase, layout: Layout, part: ViewedPart): ElementDefinition[] {
  const buses = part.buses.map((i) =>
    symbol('bus', source.buses[i], layout.buses[i], {
      kind: 'bus',
      isSource: source.buses[i].source,
      isBlock: source.buses[i].block !== undefined,
    }),
  );
  const branches = part.branches.map((e) => ({ ...source.branches[e], route: layout.branches[e] }));
  const switches = branches.map((branch) =>
    symbol('switch', branch, branch.route, { kind: 'branch', switchable: branch.switchable }),
  );
  const lines = branches.map(({ id, from, to, switchable, route }) => ({
    classes: 'branch',
    data: {
      id: elementId('branch', id),
      kind: 'branch',
      name: id,
      switchable,
      source: elementId('bus', from),
      target: elementId('bus', to),
      ...bendsOf(route.points),
    },
  }));
  return [...buses, ...switches, ...lines];
}

/** Words beside some branches. */
export function notesOf(
  source: DrawnCase,
  layout: Layout,
  part: ViewedPart,
  notes: ReadonlyMap<string, string>,
): ElementDefinition[] {
  return Array.from(placeNotes(source, layout, part, notes), ([e, centre]) => {
    const [{ id }, { at }] = [source.branches[e], layout.branches[e]];
    const [labelX, labelY] = [centre.x - at.x, centre.y - at.y];
    const data = { id: `note:${id}`, kind: 'branch', name: id, label: notes.get(id), labelX, labelY };
    return { classes: 'note', position: { ...at }, pannable: true, data };
  });
}

/** Each device's symbol, and the stem that joins it to its bus. */
export function devicesOf(marks: readonly DeviceMark[]): ElementDefinition[] {
  return marks.flatMap(({ bus, glyph, placed, binds, words, at, label }) => {
    const id = `${glyph}:${bus}`;
    const device = glyph === 'reactor' ? 'capacitor' : glyph;
    const lettering = { label: words, labelX: label.x - at.x, labelY: label.y - at.y };
    return [
      {
        classes: `device ${glyph} ${placed ? 'placed' : ''} ${binds ? 'binding' : ''}`,
        position: { ...at },
        pannable: true,
        data: { id, kind: 'bus', name: bus, glyph, device, ...lettering },
      },
      { classes: 'stem', data: { id: `stem:${id}`, source: elementId('bus', bus), target: id } },
    ];
  });
}

function symbol(
  shape: 'bus' | 'switch',
  item: Pick<DrawnBranch, 'id' | 'label'>,
  { at, label }: Spot,
  data: object,
): ElementDefinition {
  const { id } = item;
  return {
    classes: shape,
    position: { ...at },
    data: {
      ...data,
      id: elementId(shape, id),
      name: id,
      label: shortLabel(labelOf(item)),
      labelX: label.x - at.x,
      labelY: label.y - at.y,
    },
  };
}

/** Cytoscape takes a bend as a share of the way along the chord and a distance from it. */
function bendsOf(points: readonly Point[]): { shares?: number[]; offsets?: number[] } {
  if (points.length <= 2) return {};
  const [a, b] = [points[0], points[points.length - 1]];
  const chord = distance(a, b);
  if (chord === 0) return {};
  const [ux, uy] = [(b.x - a.x) / chord, (b.y - a.y) / chord];
  const bends = points.slice(1, -1);
  return {
    shares: bends.map(({ x, y }) => ((x - a.x) * ux + (y - a.y) * uy) / chord),
    offsets: bends.map(({ x, y }) => (y - a.y) * ux - (x - a.x) * uy),
  };
}
