/** What is drawn of a case: with phases, its stubs and customers are folded away, and in the switching diagram its blocks. */
import type { Branch, Bus, Case } from '../model/case';
import type { Circuit } from '../model/circuit';
import { blocksOf } from './blocks';
import type { DrawnBranch, DrawnBus, DrawnCase } from './drawn';
import { GEOGRAPHIC } from './geographic';
import { isOnGlobe, layoutsFor } from './kinds';
import type { LayoutKind } from './kinds';
import { positionKindOf } from './positions';
import { hostsOf, linksOf } from './stubs';
import type { BusLink } from './stubs';
import { SWITCHING } from './switching';

/** A place in the outline's own case. */
export interface OutlinePlace {
  readonly kind: 'bus' | 'branch';
  readonly id: string;
}

export interface Outline {
  readonly whole: Case;
  /** For drawing only. Its ids are those of the whole case. */
  readonly case: DrawnCase;
  /** By drawn bus: its index in the whole case, and then those of the buses folded into it. */
  readonly buses: readonly (readonly number[])[];
  /** By drawn branch: the indices of those in parallel that it stands for. */
  readonly branches: readonly (readonly number[])[];
  /** Where each bus and each branch of the whole case is drawn, by id. */
  readonly places: Readonly<Record<OutlinePlace['kind'], ReadonlyMap<string, OutlinePlace>>>;
}

/** A box stands for all its buses, so it does not show the devices of the one that names it. */
const NO_DEVICES = { genKw: 0, genKvar: 0, shuntKvar: 0, qMinKvar: undefined, qMaxKvar: undefined };

const outlines = new WeakMap<Case, Map<LayoutKind, Outline | undefined>>();

/** Undefined where the case is drawn whole. It does not depend on the switch state shown. */
export function outlineOf(source: Case, layout: LayoutKind = 'single-line'): Outline | undefined {
  const known = outlines.get(source) ?? new Map<LayoutKind, Outline | undefined>();
  outlines.set(source, known);
  if (!known.has(layout)) known.set(layout, outlineIn(source, layout));
  return known.get(layout);
}

function outlineIn(source: Case, layout: LayoutKind): Outline | undefined {
  if (layout === 'switching') return foldBlocks(source);
  const { circuit } = source;
  if (layout === 'single-line' || !layoutsFor(source).includes(layout))
    return circuit && foldStubs(source, circuit, schematicBuses(source));
  // A few stray longitudes must not take the place of a whole plane drawing.
  const buses = isOnGlobe(source)
    ? source.buses
    : source.buses.map((bus) => ({ ...bus, lon: undefined, lat: undefined }));
  const outline = circuit ? foldStubs(source, circuit, () => buses) : unfolded(source, buses);
  return { ...outline, case: { ...outline.case, arrangement: GEOGRAPHIC } };
}

type BusPlacer = (drawn: readonly number[], links: readonly BusLink[]) => readonly Bus[];

function schematicBuses(source: Case): BusPlacer {
  return positionKindOf(source) === 'schematic'
    ? (drawn, links) => locate(source.buses, drawn, links)
    : () => source.buses.map(unplaced);
}

function unplaced(bus: Bus): Bus {
  return { ...bus, x: undefined, y: undefined };
}

function unfolded(source: Case, buses: readonly Bus[]): Outline {
  const links = linksOf(source).flatMap((link) => link.branches.map((e) => ({ ...link, branches: [e] })));
  const ordered = links.toSorted((a, b) => a.branches[0] - b.branches[0]);
  const outline = folded(source, Int32Array.from(buses.keys()), ordered, ordered, ([i]) => buses[i]);
  return { ...outline, case: { ...source, buses } };
}

function foldStubs(source: Case, circuit: Circuit, place: BusPlacer): Outline {
  const links = linksOf(source);
  const host = hostsOf(source, circuit, links);
  const drawn = links.filter(({ from, to }) => host[from] === from && host[to] === to);
  const hosts = [...host.keys()].filter((i) => host[i] === i);
  const located = place(hosts, drawn);
  return folded(source, host, links, drawn, (members) => ({
    ...located[members[0]],
    folds: members.length > 1,
  }));
}

function foldBlocks(source: Case): Outline {
  const links = linksOf(source);
  const { host, drawn } = blocksOf(source, links);
  const outline = folded(source, host, links, drawn, (members) => {
    const bus = unplaced(source.buses[members[0]]);
    const pKw = members.reduce((sum, i) => sum + source.buses[i].pKw, 0);
    return members.length > 1
      ? { ...bus, ...NO_DEVICES, label: '', block: { buses: members.length, pKw } }
      : bus;
  });
  const alone = new Set(outline.case.buses.flatMap(({ id, block }) => (block ? [] : id)));
  const scenarios = source.scenarios.map(({ name, changes }) => ({
    name,
    changes: changes.filter(({ bus }) => alone.has(bus)),
  }));
  return { ...outline, case: { ...outline.case, scenarios, arrangement: SWITCHING } };
}

/** Draws each bus at its `host`, and each link that is not `drawn` at the host of its first bus. */
function folded(
  source: Case,
  host: Int32Array,
  links: readonly BusLink[],
  drawn: readonly BusLink[],
  busFor: (members: readonly number[]) => DrawnBus,
): Outline {
  const members = new Map<number, number[]>();
  for (const i of host.keys()) if (host[i] === i) members.set(i, [i]);
  for (const i of host.keys()) if (host[i] !== i) members.get(host[i])?.push(i);
  const places = { bus: new Map<string, OutlinePlace>(), branch: new Map<string, OutlinePlace>() };
  const hostOf = (i: number): OutlinePlace => ({ kind: 'bus', id: source.buses[host[i]].id });
  for (const [i, { id }] of source.buses.entries()) places.bus.set(id, hostOf(i));
  const isDrawn = new Set(drawn);
  for (const link of links) {
    const { id } = source.branches[link.branches[0]];
    const place: OutlinePlace = isDrawn.has(link) ? { kind: 'branch', id } : hostOf(link.from);
    for (const e of link.branches) places.branch.set(source.branches[e].id, place);
  }
  const branchFor = ({ from, to, branches: [e] }: BusLink): DrawnBranch => ({
    ...(source.circuit ? labelled(source.branches[e]) : source.branches[e]),
    from: hostOf(from).id,
    to: hostOf(to).id,
  });
  return {
    whole: source,
    case: {
      name: source.name,
      buses: [...members.values()].map(busFor),
      branches: drawn.map(branchFor),
      scenarios: source.scenarios,
    },
    buses: [...members.values()],
    branches: drawn.map(({ branches }) => branches),
    places,
  };
}

/** Only switches and transformers are named, and without their class. */
function labelled(branch: Branch): DrawnBranch {
  const isNamed = branch.switchable || branch.line === false;
  return { ...branch, label: isNamed ? branch.id.slice(branch.id.indexOf('.') + 1) : '' };
}

/** If most drawn buses have coordinates, the others take those of the nearest, and the layout then parts them. */
function locate(buses: readonly Bus[], drawn: readonly number[], links: readonly BusLink[]): readonly Bus[] {
  const known = drawn.filter((i) => buses[i].x !== undefined && buses[i].y !== undefined);
  if (2 * known.length < drawn.length) return buses;
  const neighbours = new Map(drawn.map((i): [number, number[]] => [i, []]));
  for (const { from, to } of links) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  const located = [...buses];
  const reached = new Set(known);
  for (const i of reached) {
    for (const next of neighbours.get(i) ?? []) {
      if (!reached.has(next)) located[next] = { ...buses[next], x: located[i].x, y: located[i].y };
      reached.add(next);
    }
  }
  return located;
}
