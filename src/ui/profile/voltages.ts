/** What the profile shows of two power flows, bus by bus. */
import type { FlowResult } from '../../core/evaluation/limits/report';
import { outlineOf } from '../../core/layout/outline';
import type { Bus, Case } from '../../core/model/case';
import { drawnFlow } from '../folded/project';
import { routeOf } from './route';
import type { DistanceUnit, ProfileBasis, ProfileRoute } from './route';

export const PHASES = [1, 2, 3] as const;

/** In per unit, by bus; null where there is none. */
export type BusVoltages = readonly (number | null)[];

export interface ProfileState {
  readonly route: ProfileRoute;
  /** With phases, the lowest phase's. */
  readonly voltages: BusVoltages;
}

export interface Profile {
  readonly buses: readonly Bus[];
  readonly unit: DistanceUnit;
  readonly today: ProfileState;
  readonly shown: ProfileState;
  /** The state shown, on phases 1 to 3. */
  readonly phases?: readonly BusVoltages[];
  /** As the limit rule has moved them. */
  readonly lower: BusVoltages;
  readonly upper: BusVoltages;
  /** The buses at which the state shown breaks one of them, by the power flow's own tolerance. */
  readonly broken: readonly number[];
}

/** Where `no-worse` has put one kind of voltage limit in the scenario shown, by bus. */
export function movedTo(
  { movedLimits = [], scenarios }: FlowResult,
  side: 'vmin' | 'vmax',
): Map<string | undefined, number> {
  const moved = movedLimits.filter(({ kind, scenario }) => kind === side && scenario === scenarios[0].name);
  // Of a bus's phases, the one that moved furthest comes last, and stays.
  const ordered = moved.toSorted((a, b) => (side === 'vmin' ? b.value - a.value : a.value - b.value));
  return new Map(ordered.map(({ bus, value }) => [bus, value]));
}

/** By phase and bus, the place of its node among `ids`, or −1. Each flow of a case lists the same nodes. */
const nodePlaces = new WeakMap<readonly Bus[], { ids: readonly string[]; places: readonly number[][] }>();

function phaseVoltages(buses: readonly Bus[], { scenarios }: FlowResult): BusVoltages[] | undefined {
  const { nodes } = scenarios[0];
  if (!nodes) return undefined;
  let known = nodePlaces.get(buses);
  const { ids } = known ?? {};
  if (!known || ids?.length !== nodes.length || nodes.some(({ id }, n) => id !== ids[n])) {
    const index = new Map(nodes.map(({ id }, n) => [id, n]));
    const places = PHASES.map((phase) => buses.map(({ id }) => index.get(`${id}.${phase}`) ?? -1));
    nodePlaces.set(buses, (known = { ids: nodes.map(({ id }) => id), places }));
  }
  return known.places.map((phase) => phase.map((n) => (n >= 0 && nodes[n].vPu > 0 ? nodes[n].vPu : null)));
}

/** Of a case with phases, only what the drawing has. */
function outlined(whole: Case, flow: FlowResult): FlowResult {
  const outline = outlineOf(whole);
  if (!outline) return flow;
  const open = flow.open.filter((id) => {
    const place = outline.places.branch.get(id);
    return place?.kind === 'branch' && place.id === id;
  });
  return { ...drawnFlow(outline, flow), open };
}

function stateOf(basis: ProfileBasis, { open, scenarios: [{ buses }] }: FlowResult): ProfileState {
  const voltages = basis.network.case.buses.map((_, i) => buses.at(i)?.vPu ?? null);
  return { route: routeOf(basis, open), voltages };
}

export function profileOf(whole: Case, basis: ProfileBasis, today: FlowResult, now: FlowResult): Profile {
  const { buses } = basis.network.case;
  const shown = outlined(whole, now);
  const [lowered, raised] = [movedTo(shown, 'vmin'), movedTo(shown, 'vmax')];
  const broken = new Set(
    shown.scenarios[0].violations
      .filter(({ kind }) => kind === 'vmin' || kind === 'vmax')
      .map(({ bus }) => bus),
  );
  return {
    buses,
    unit: basis.unit,
    today: stateOf(basis, outlined(whole, today)),
    shown: stateOf(basis, shown),
    phases: phaseVoltages(buses, shown),
    lower: buses.map((bus) => (bus.source ? null : (lowered.get(bus.id) ?? bus.vMinPu))),
    upper: buses.map((bus) => (bus.source ? null : (raised.get(bus.id) ?? bus.vMaxPu))),
    broken: [...buses.keys()].filter((i) => broken.has(buses[i].id)),
  };
}
