/** Carries what is known of a whole case over to its outline. */
import type { BranchFlow, FlowResult, Violation } from '../../core/evaluation/limits/report';
import type { Outline } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import { movesTo } from '../../core/model/state';
import type { DiagramItem, Items } from '../kit/items';
import type { DrawnFlow, Emphasis, Shading } from '../network/paint';

/** What stands for an item in the drawing: itself, the first of its parallel branches, or the bus that it is folded into. */
export function drawnItem({ places }: Outline, item: DiagramItem): DiagramItem {
  const place = places[item.kind].get(item.id);
  return !place || (place.kind === item.kind && place.id === item.id) ? item : place;
}

function listed({ buses, branches }: Items): DiagramItem[] {
  return [
    ...buses.map((id): DiagramItem => ({ kind: 'bus', id })),
    ...branches.map((id): DiagramItem => ({ kind: 'branch', id })),
  ];
}

function gathered(items: readonly DiagramItem[]): Items {
  const ids = (kind: DiagramItem['kind']): string[] => [
    ...new Set(items.filter((item) => item.kind === kind).map(({ id }) => id)),
  ];
  return { buses: ids('bus'), branches: ids('branch') };
}

export function drawnItems(outline: Outline, items: Items): Items {
  return gathered(listed(items).map((item) => drawnItem(outline, item)));
}

/** A selection made in the drawing. Where it extends the one before, what was folded stays selected in place of its host. */
export function wholeSelection(outline: Outline, before: Items, made: Items): Items {
  const keyOf = ({ kind, id }: DiagramItem): string => `${kind} ${id}`;
  const drawnKey = (item: DiagramItem): string => keyOf(drawnItem(outline, item));
  const chosen = new Set(listed(made).map(keyOf));
  if (chosen.size <= 1) return made;
  const kept = listed(before).filter((item) => chosen.has(drawnKey(item)));
  const covered = new Set(kept.map(drawnKey));
  return gathered([...kept, ...listed(made).filter((item) => !covered.has(keyOf(item)))]);
}

/** The flow through branches in parallel, from the first one's `from` bus. */
export function jointFlow(
  source: Case,
  flows: readonly BranchFlow[],
  indices: readonly number[],
): BranchFlow {
  const members = indices.map((e) => flows[e]);
  if (members.length === 1) return members[0];
  const isReversed = (k: number): boolean =>
    source.branches[indices[k]].from !== source.branches[indices[0]].from;
  const sum = (key: 'pFromKw' | 'qFromKvar' | 'pToKw' | 'qToKvar' | 'lossKw', reversed = key): number =>
    members.reduce((total, member, k) => total + member[isReversed(k) ? reversed : key], 0);
  const loadings = members.flatMap(({ loading }) => loading ?? []);
  return {
    ...members[0],
    pFromKw: sum('pFromKw', 'pToKw'),
    qFromKvar: sum('qFromKvar', 'qToKvar'),
    pToKw: sum('pToKw', 'pFromKw'),
    qToKvar: sum('qToKvar', 'qFromKvar'),
    lossKw: sum('lossKw'),
    currentA: Math.max(...members.map(({ currentA }) => currentA)),
    currents: members.flatMap(({ currents }) => currents ?? []).toSorted((a, b) => a.node - b.node),
    loading: loadings.length > 0 ? Math.max(...loadings) : undefined,
  };
}

function drawnLimit<Limit extends Pick<Violation, 'bus' | 'branch'>>(outline: Outline, limit: Limit): Limit {
  const { bus, branch } = limit;
  const { kind, id } = drawnItem(
    outline,
    branch === undefined ? { kind: 'bus', id: bus ?? '' } : { kind: 'branch', id: branch },
  );
  return { ...limit, bus: undefined, branch: undefined, [kind]: id };
}

/** The drawn buses into which a switch that has moved is folded. */
function movedWithin({ whole, places }: Outline, flow: DrawnFlow): string[] {
  return (flow.moved ?? movesTo(whole, flow).map(({ branch }) => branch)).flatMap((branch) => {
    const place = places.branch.get(branch);
    return place?.kind === 'bus' ? place.id : [];
  });
}

/** The first scenario's flow in the outline's order. A limit that is broken in a stub is broken at its host. */
export function drawnFlow(outline: Outline, flow: FlowResult): DrawnFlow {
  const [shown] = flow.scenarios;
  const isSolved = shown.buses.length > 0;
  return {
    ...flow,
    movedWithin: movedWithin(outline, flow),
    scenarios: [
      {
        ...shown,
        buses: isSolved ? outline.buses.map(([i]) => shown.buses[i]) : [],
        branches: isSolved
          ? outline.branches.map((members) => jointFlow(outline.whole, shown.branches, members))
          : [],
        violations: shown.violations.map((violation) => drawnLimit(outline, violation)),
        binding: shown.binding?.map((limit) => drawnLimit(outline, limit)),
      },
    ],
  };
}

/** Candidate sites and placed devices are shown at what stands for their buses. */
export function drawnEmphasis(
  outline: Outline,
  { sites, placements }: Pick<Emphasis, 'sites'> & { readonly placements?: readonly Placement[] },
): Pick<Emphasis, 'sites'> & { readonly placements?: readonly Placement[] } {
  const hostOf = (id: string): string => drawnItem(outline, { kind: 'bus', id }).id;
  return {
    sites: sites?.map(hostOf),
    placements: placements?.map((one) => ({ ...one, bus: hostOf(one.bus) })),
  };
}

/** A block has the colour of its lowest voltage. Widths go by the root of the flow, so those in parallel add as squares. */
export function drawnShading(outline: Outline, shading: Shading): Shading {
  const { buses, branches, busColours, branchColours, weights, busWeights, transferred, roles } = shading;
  const weightiest = (members: readonly number[], by?: readonly number[]): number =>
    members.reduce((best, k) => ((by?.[k] ?? 0) > (by?.[best] ?? 0) ? k : best), members[0]);
  const lowest = (members: readonly number[]): number | null => {
    const least = members.reduce((low, i) => Math.min(low, buses[i] ?? Infinity), Infinity);
    return least < Infinity ? least : null;
  };
  return {
    roles:
      roles &&
      Object.fromEntries(Object.entries(roles).map(([role, items]) => [role, drawnItems(outline, items)])),
    busColours: busColours && outline.buses.map((members) => busColours[weightiest(members, busWeights)]),
    branchColours:
      branchColours && outline.branches.map((members) => branchColours[weightiest(members, weights)]),
    transferred: transferred && outline.buses.map((members) => members.some((i) => transferred[i])),
    buses: outline.buses.map((members, k) =>
      outline.case.buses[k].block ? lowest(members) : (buses[members[0]] ?? null),
    ),
    branches: outline.branches.map((members) =>
      Math.sqrt(members.reduce((sum, e) => sum + (branches[e] ?? 0) ** 2, 0)),
    ),
  };
}
