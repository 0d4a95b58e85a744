/** What is drawn of a case with phases: the network that can be switched, with its stubs and customers folded away. */
import type { Branch, Bus, Case } from '../model/case';
import type { Circuit } from '../model/circuit';
import type { DrawnBranch, DrawnCase } from './drawn';
import { hostsOf, linksOf } from './stubs';
import type { BusLink } from './stubs';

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

const outlines = new WeakMap<Case, Outline>();

/** Undefined for a balanced case, which is drawn whole. It does not depend on the switch state shown. */
export function outlineOf(source: Case): Outline | undefined {
  if (source.circuit && !outlines.has(source)) outlines.set(source, foldStubs(source, source.circuit));
  return outlines.get(source);
}

function foldStubs(source: Case, circuit: Circuit): Outline {
  const links = linksOf(source);
  const host = hostsOf(source, circuit, links);
  const members = new Map<number, number[]>();
  for (const i of host.keys()) if (host[i] === i) members.set(i, [i]);
  for (const i of host.keys()) if (host[i] !== i) members.get(host[i])?.push(i);
  const isDrawn = ({ from, to }: BusLink): boolean => host[from] === from && host[to] === to;
  const drawn = links.filter(isDrawn);
  const located = locate(source.buses, [...members.keys()], drawn);
  const places = { bus: new Map<string, OutlinePlace>(), branch: new Map<string, OutlinePlace>() };
  const hostOf = (i: number): OutlinePlace => ({ kind: 'bus', id: source.buses[host[i]].id });
  for (const [i, { id }] of source.buses.entries()) places.bus.set(id, hostOf(i));
  for (const link of links) {
    const { id } = source.branches[link.branches[0]];
    const place: OutlinePlace = isDrawn(link) ? { kind: 'branch', id } : hostOf(link.from);
    for (const e of link.branches) places.branch.set(source.branches[e].id, place);
  }
  return {
    whole: source,
    case: {
      name: source.name,
      buses: [...members].map(([i, all]) => Object.assign({ folds: all.length > 1 }, located[i])),
      branches: drawn.map(({ branches }) => labelled(source.branches[branches[0]])),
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
